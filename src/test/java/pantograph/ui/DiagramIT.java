package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shapesOf;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.swing.JList;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.scene.Scene;
import pantograph.ui.look.NodeNames;
import pantograph.ui.look.Popover;

class DiagramIT extends WindowTestBase {
    /** Each connector as "from>to", by the labels of its shapes. */
    private List<String> links() {
        Page page = page();
        return nodesOf(page).stream()
                .map(Node::content)
                .filter(Connector.class::isInstance)
                .map(Connector.class::cast)
                .map(link -> page.node(link.from().node()).label().text().plain() + ">"
                        + page.node(link.to().node()).label().text().plain())
                .toList();
    }

    private void write(String text) {
        robot.enterText(text);
        key("ESCAPE");
    }

    private void awaitPopover() {
        await(Popover::hasKeyboard);
    }

    @Test
    void aFlowchartByMouse() {
        JList<?> flowchart = frame.list("library.Flowchart").target();
        robot.pressMouse(flowchart, new java.awt.Point(24, 22));
        robot.moveMouse(flowchart, 80, 22);
        robot.moveMouse(canvas(), pixel(new Point(200, 100)));
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
        // The system delivers a drop some time after the release, and swallows clicks until then.
        await(() -> !bench().editor().page().children().isEmpty() && canvas().isFocusOwner());
        doubleClick(new Point(200, 100));
        write("Start");
        String start = selected().id();

        drag(onScreen(start, 60, 68), new Point(200, 220));
        awaitPopover();
        frame.list("chooser.shapes").clickItem(2);
        write("Ready");
        assertThat(NodeNames.kind(selected())).isEqualTo("Diamond");
        click(onScreen(selected().id(), 138, 40));
        write("Wait");
        Point wait = onScreen(selected().id(), 60, 30);

        frame.toggleButton("tool.connector").click();
        drag(wait, onScreen(start, 60, 25));
        frame.comboBox("arrow.end").click();
        frame.comboBox("arrow.end").selectItem("Hollow triangle");
        assertThat(((Connector) selected().content()).to().arrow()).isEqualTo(Arrow.TRIANGLE);
        assertThat(links()).containsExactly("Start>Ready", "Ready>Wait", "Wait>Start");
    }

    @Test
    void aFlowchartByKeysLaidOutInOneUndoStep() {
        key("S");
        robot.enterText("terminator\n");
        key("ENTER");
        write("Start");
        key("ctrl DOWN");
        write("Ready");
        key("C");
        awaitPopover();
        robot.enterText("decision\n");
        assertThat(NodeNames.kind(selected())).isEqualTo("Diamond");
        key("ctrl RIGHT");
        write("Go");
        key("TAB", "ENTER");
        write("yes");
        assertThat(selected().isConnector()).isTrue();
        assertThat(links()).containsExactly("Start>Ready", "Ready>Go");

        Page before = page();
        key("ESCAPE", "ctrl K");
        robot.enterText("lay left to right\n");
        await(() -> bench().editor().undoName().equals(Optional.of("Lay Out")));
        Scene scene = ask(() -> bench().editor().scene());
        assertThat(shapesOf(page()).stream()
                        .map(shape -> scene.pageBounds(shape.id()).centre().x())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        key("ctrl Z");
        assertThat(page()).isSameAs(before);
    }

    @Test
    void aTreeIsTypedAndAStepTakenOutOfIt() throws IOException {
        open(labelled(rect("root", 300, 60, 100, 50), "top"));
        click(new Point(350, 85));
        key("ctrl T");
        robot.enterText("one");
        key("ctrl shift ENTER");
        robot.enterText("two");
        key("ctrl T");
        write("deep");
        key("alt UP", "alt LEFT");
        assertThat(selected().title()).isEqualTo("one");
        assertThat(links()).containsExactly("top>one", "top>two", "two>deep");
        key("alt RIGHT", "ctrl DELETE");
        assertThat(links()).containsExactly("top>one", "top>deep");
    }

    @Test
    void aSavedSelectionIsInTheLibraryOfTheNextRun() throws IOException {
        open(
                labelled(rect("a", 100, 100, 80, 40), "A"),
                labelled(rect("b", 300, 100, 80, 40), "B"),
                link("c", "a", "b"));
        key("ctrl A");
        menu("Shape", "library.save");
        dialog().textBox().setText("Pair");
        dialog().okButton().click();
        await(() -> application.ownShapes().items().get().size() == 1);
        act(() -> window.close(() -> {}));
        await(() -> application.windows().isEmpty());

        launch();
        await(() -> application.ownShapes().items().get().size() == 1);
        frame.list("library.My shapes").clickItem(0);
        assertThat(links()).containsExactly("A>B");
    }

    @Test
    void aTemplateOpensAsANewDrawing() {
        menu("File", "file.template");
        awaitPopover();
        frame.button("template.Swimlanes").click();
        assertThat(page().node("assess").label().isEmpty()).isFalse();
        assertThat(title()).isEqualTo("Untitled – Pantograph");
    }

    @Test
    void theLetterOfAShortcutIsNotTypedEvenIfItComesLate() {
        long now = System.currentTimeMillis();
        EventQueue queue = canvas().getToolkit().getSystemEventQueue();
        queue.postEvent(new KeyEvent(canvas(), KeyEvent.KEY_PRESSED, now, 0, KeyEvent.VK_S, 's'));
        Component field = frame.textBox("library.query").target();
        await(field::isFocusOwner);
        queue.postEvent(
                new KeyEvent(field, KeyEvent.KEY_TYPED, System.currentTimeMillis() + 5, 0, KeyEvent.VK_UNDEFINED, 's'));
        queue.postEvent(
                new KeyEvent(field, KeyEvent.KEY_RELEASED, System.currentTimeMillis() + 5, 0, KeyEvent.VK_S, 's'));
        robot.waitForIdle();
        robot.enterText("star");
        frame.textBox("library.query").requireText("star");
    }
}
