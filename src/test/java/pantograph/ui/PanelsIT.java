package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertSamePlaces;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.turned;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.JTreeFixture;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Page;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;

class PanelsIT extends WindowTestBase {
    @Test
    void theInspectorShowsMixedValuesAndEditsAllAtOnce() throws IOException {
        open(rect("a", 100, 100, 120, 60), ellipse("b", 300, 100, 80, 60).withStyle(SOLID));
        key("ctrl A");
        frame.textBox("width").requireText("280");
        frame.textBox("height").requireText("60");
        frame.button("fill").requireText("Mixed");
        enter("height", "12,5");
        frame.button("fill").click();
        robot.click(robot.finder().findByName("color.#e5484d", true));
        assertThat(page().children())
                .allMatch(node -> node.content().box().height() == 12.5
                        && node.style().fill().equals(Rgba.opaque(0xe5484d)));

        frame.button("fill").click();
        robot.finder().findByName("recent.#e5484d", true);
        robot.enterText("10203080\n");
        frame.comboBox("fill.kind").click();
        frame.comboBox("fill.kind").selectItem("Radial");
        assertThat(page().node("b").style().fill())
                .isInstanceOf(Gradient.class)
                .extracting(Ink::mainColor)
                .isEqualTo(new Rgba(0x80102030));
    }

    @Test
    void aHalfTypedNumberGoesToTheShapeThatItWasTypedFor() throws IOException {
        open(rect("a", 100, 100, 120, 60), rect("b", 300, 100, 120, 60));
        click(new Point(150, 130));
        frame.textBox("rotation").click().selectAll();
        robot.enterText("45");
        click(new Point(350, 130));
        assertThat(page().children())
                .extracting(node -> node.transform().rotation())
                .containsExactly(45.0, 0.0);
        assertThat(page().node("a")).isEqualTo(turned(rect("a", 100, 100, 120, 60), 45));
        frame.button("section.matrices").click();
        frame.label("matrix.page.e").requireText("300");
    }

    @Test
    void theOutlineRenamesLocksAndReparentsWithoutMovingAnything() throws IOException {
        open(
                group("g", new Transform(300, 200, 30, 10, -1, 2, null), rect("a", 0, 0, 40, 40)),
                ellipse("b", 50, 50, 60, 60));
        Page before = page();
        JTreeFixture outline = outline();
        outline.clickRow(0);
        key("F2", "ctrl A");
        robot.enterText("Wheel\n");
        await(() -> bench().editor().page().node("b").marks().name().equals("Wheel"));

        Rectangle from = ask(() -> outline.target().getRowBounds(0));
        Rectangle to = ask(() -> outline.target().getRowBounds(1));
        robot.pressMouse(outline.target(), new java.awt.Point(from.x + 20, from.y + 4));
        for (int y = from.y + 4; y <= to.getCenterY(); y += 2) {
            robot.moveMouse(outline.target(), from.x + 20, y);
        }
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
        await(() -> "g".equals(bench().editor().page().parentOf("b")));
        assertSamePlaces(page(), before, Affine.IDENTITY);

        robot.click(outline.target(), new java.awt.Point(outline.target().getWidth() - 40, from.y + 10));
        assertThat(page().node("g").marks().locked()).isTrue();
    }

    @Test
    void theOutlineFollowsSelectedRowsIntoAGroup() {
        JTreeFixture outline = outline();
        key("R", "ENTER", "R", "ENTER", "R", "ENTER", "ctrl A", "ctrl G");
        outline.requireSelection("Group");
        assertThat(ask(() -> outline.target().getRowCount())).isEqualTo(1);
    }

    @Test
    void findAndReplaceCrossesPagesAndThePaletteRunsCommands() throws IOException {
        open(labelled(rect("a", 100, 100, 120, 60), "old pump"));
        key("ctrl K");
        await(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextField);
        robot.enterText("dupl page\n");
        await(() ->
                canvas().isFocusOwner() && bench().editor().document().pages().size() == 2);
        frame.tabbedPane("pages").requireTabTitles("Page 1", "Page 1 copy");

        key("ctrl F");
        robot.enterText("old");
        frame.label("find.count").requireText("1 of 2");
        frame.tabbedPane("pages").requireSelectedTab(org.assertj.swing.data.Index.atIndex(0));
        enter("find.replacement", "older");
        frame.label("find.count").requireText("2 of 2");
        frame.button("find.replaceAll").click();
        assertThat(ask(() -> bench().editor().document().pages()))
                .extracting(page -> page.node("a").label().text().plain())
                .containsExactly("olderer pump", "older pump");
    }

    @Test
    void theContextMenuActsOnWhatIsUnderThePointerAndTheMinimapMovesTheView() throws IOException {
        open(rect("a", 100, 100, 120, 60), rect("far", 5000, 3000, 120, 60));
        robot.click(canvas(), pixel(new Point(150, 130)), MouseButton.RIGHT_BUTTON, 1);
        menu("duplicate");
        assertThat(page().children()).hasSize(3);
        Component map = frame.panel("minimap").target();
        Pause.pause(
                new org.assertj.swing.timing.Condition("the minimap to move the view") {
                    @Override
                    public boolean test() {
                        robot.click(map, new java.awt.Point(map.getWidth() * 3 / 4, map.getHeight() * 3 / 4));
                        return ask(() -> bench().viewport().camera().position().x()) > 3000;
                    }
                },
                15_000);
    }

    @Test
    void themePanelsWindowAndRecentFilesAreRemembered() throws IOException {
        Path file = open(rect("a", 100, 100, 120, 60));
        menu("View", "theme.dark");
        key("F8");
        frame.resizeTo(new Dimension(1000, 700));
        key("ctrl W");
        await(() -> application.windows().isEmpty());

        launch();
        assertThat(ask(FlatLaf::isLafDark)).isTrue();
        frame.requireSize(new Dimension(1000, 700)).toggleButton("panel.right").requireNotSelected();
        menu("File", "Open_Recent");
        robot.click(robot.finder().findByName("recent.0", true));
        await(() -> window.file().path().equals(Optional.of(file)));
    }

    @Test
    void everyControlHasAnAccessibleNameAndToolsShowTheirKeys() throws IOException {
        open(labelled(rect("a", 0, 0, 50, 50), "A"), rect("b", 200, 0, 50, 50), link("c", "a", "b"));
        key("ctrl A");
        Collection<Component> controls = robot.finder()
                .findAll(
                        window.frame(),
                        part -> (part instanceof AbstractButton
                                        || part instanceof JTextField
                                        || part instanceof JComboBox)
                                && !(part instanceof javax.swing.plaf.UIResource)
                                && !(part.getParent() instanceof JComboBox
                                        || part.getParent() instanceof JTextField
                                        || part.getParent() instanceof JScrollBar
                                        || part.getClass().getName().startsWith("com.formdev")));
        assertThat(controls.size()).isGreaterThan(80);
        assertThat(ask(() -> controls.stream()
                        .filter(control -> Objects.toString(
                                        control.getAccessibleContext().getAccessibleName(), "")
                                .isBlank())
                        .map(control -> control.getClass().getName() + " " + control.getName())
                        .toList()))
                .isEmpty();
        frame.toggleButton("tool.pencil").requireToolTip("Pencil  (Shift+P)");
        List<String> keys = window.actions().commands().all().stream()
                .flatMap(command -> command.keys().stream())
                .toList();
        assertThat(keys).doesNotHaveDuplicates();
        robot.enterText("?");
        WindowFinder.findDialog("shortcuts").withTimeout(15_000).using(robot).requireVisible();
    }

    @Test
    void theManualListsTheKeysThatTheWindowDoes() throws IOException {
        act(() -> window.actions().commands().run("shortcuts"));
        Container list = WindowFinder.findDialog("shortcuts").using(robot).target();
        List<String> rows = ask(() -> shortcutRows(list));
        assertThat(Files.readAllLines(Path.of("docs/shortcuts.md")).stream()
                        .dropWhile(line -> !line.equals("## Canvas")))
                .filteredOn(line -> line.matches("## .*|\\| (?!Do |---).*"))
                .hasSizeGreaterThan(50)
                .containsExactlyInAnyOrderElementsOf(rows);
    }

    /** As Markdown. A heading is the label that spans both columns. */
    private static List<String> shortcutRows(Container parent) {
        List<String> rows = new ArrayList<>();
        for (Iterator<Component> parts = List.of(parent.getComponents()).iterator(); parts.hasNext(); ) {
            Component part = parts.next();
            if (part instanceof JLabel label && parent.getLayout() instanceof MigLayout layout) {
                rows.add(
                        String.valueOf(layout.getComponentConstraints(label)).contains("span")
                                ? "## " + label.getText()
                                : "| " + label.getText() + " | " + ((JLabel) parts.next()).getText() + " |");
            } else if (part instanceof Container inner) {
                rows.addAll(shortcutRows(inner));
            }
        }
        return rows;
    }

    @Test
    void aSectionThatIsFirstShownAfterAChangeOfThemeHasItsColours() throws IOException {
        open(Drawings.rect("a", 100, 100, 80, 40));
        menu("View", "theme.dark");
        act(() -> bench().editor().select(List.of("a")));
        Container section = frame.button("section.style").target().getParent();
        assertThat(section.getComponents()).hasSize(2);
        assertThat(ask(() -> section.getComponent(1).getBackground().getRed())).isLessThan(80);
    }
}
