package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.awt.KeyboardFocusManager;
import java.awt.event.InputMethodEvent;
import java.awt.event.KeyEvent;
import java.io.FilenameFilter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.AttributedString;
import java.util.List;
import java.util.Optional;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.assertj.swing.finder.JFileChooserFinder;
import org.junit.jupiter.api.Test;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.tool.Tool;
import pantograph.tool.select.Handle;

class EditingIT extends WindowTestBase {
    @Test
    void drawClickRotateGroupUndoSaveAndReopen() {
        frame.toggleButton("tool.rectangle").click();
        drag(new Point(100, 100), new Point(220, 160));
        String box = selected().id();
        key("O");
        drag(new Point(300, 100), new Point(380, 180));
        click(new Point(160, 130));
        assertThat(selected().id()).isEqualTo(box);

        drag(handle(Handle.Kind.ROTATE), new Point(260, 130));
        assertThat(selected().transform()).isEqualTo(Transform.at(190, 70).withRotation(90));
        frame.textBox("rotation").requireText("90°");

        key("ctrl A", "ctrl G");
        assertThat(page().children()).singleElement().matches(Node::isGroup);
        menu("Edit", "undo");
        assertThat(page().children()).hasSize(2);
        key("ctrl shift Z");
        assertThat(title()).isEqualTo("Untitled • – Pantograph");

        Page drawn = page();
        key("ctrl S");
        choose(folder.resolve("first"));
        await(() -> window.frame().getTitle().equals("first.panto.json – Pantograph"));
        EditorWindow first = window;
        key("ctrl N");
        use(ask(() -> application.windows().get(1)));
        act(() -> first.close(() -> {}));
        await(() -> application.windows().size() == 1);
        menu("File", "file.open");
        choose(folder.resolve("first.panto.json"));
        await(() -> window.file().path().isPresent());
        assertThat(page()).isEqualTo(drawn);
    }

    @Test
    void aShapeDeepInASampleTurnsAboutItsJointAndIsSavedSo() throws IOException, FileProblem {
        Path file = Files.copy(Path.of("samples/robot-arm.panto.json"), folder.resolve("arm.json"));
        open(file);
        Point joint = onScreen("hand", 16, 16);
        holding(KeyEvent.VK_CONTROL, () -> click(onScreen("hand", 60, 16)));
        outline().requireSelection("Base/Upper arm/Forearm/Hand");
        Point knob = handle(Handle.Kind.ROTATE);
        holding(
                KeyEvent.VK_SHIFT,
                () -> drag(knob, Affine.rotate(-57).about(joint).map(knob)));
        key("ctrl S");
        await(() -> !bench().editor().isModified());
        assertThat(read(Files.readAllBytes(file))
                        .pages()
                        .get(0)
                        .node("hand")
                        .transform()
                        .rotation())
                .isEqualTo(-15);
        assertClose(onScreen("hand", 16, 16), joint);
    }

    @Test
    void aBadFileGetsAMessageAndClosingAsksFirst() throws IOException {
        key("R", "ENTER");
        Page drawn = page();
        key("ctrl O");
        choose(Files.writeString(folder.resolve("bad.json"), "{\n\"format\": \"pantograph\", \"version\": 7}"));
        assertThat(dialog().textBox("message").text()).contains("bad.json: line 2, column 36", "version 7");
        dialog().okButton().click();
        assertThat(page()).isSameAs(drawn);

        menu("File", "file.close");
        dialog().buttonWithText("Cancel").click();
        frame.requireVisible();
        menu("File", "file.close");
        dialog().buttonWithText("Don't Save").click();
        await(() -> application.windows().isEmpty());
    }

    @Test
    void aDrawingIsMadeLabelledSizedAndSavedByKeyboardAlone() throws IOException, FileProblem {
        key("R", "ENTER", "ENTER");
        robot.enterText("Rover v2");
        key("ESCAPE", "F6");
        JTextComponent width = frame.textBox("width").target();
        for (int tabs = 0; tabs < 60 && !ask(width::isFocusOwner); tabs++) {
            key("TAB");
        }
        robot.enterText("600/4");
        key("ENTER", "ctrl S");
        JFileChooserFinder.findFileChooser().withTimeout(15_000).using(robot).setCurrentDirectory(folder.toFile());
        await(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() instanceof JTextField);
        key("ctrl A");
        robot.enterText("keys\n");
        await(() -> window.file().path().isPresent());
        Node saved = read(Files.readAllBytes(folder.resolve("keys.panto.json")))
                .pages()
                .get(0)
                .children()
                .get(0);
        assertThat(saved.label().text().plain()).isEqualTo("Rover v2");
        assertThat(saved.content()).isEqualTo(new Content.Rect(150, 60, 0));
    }

    @Test
    void typingThatStartsWithADeadKeyOrInputMethodKeepsItsFirstCharacter() throws IOException {
        open(rect("a", 100, 100, 120, 60));
        click(new Point(150, 130));
        act(() -> {
            canvas().dispatchEvent(new KeyEvent(
                    canvas(), KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_DEAD_CIRCUMFLEX, KeyEvent.CHAR_UNDEFINED));
            canvas().dispatchEvent(new KeyEvent(canvas(), KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_O, 'o'));
            canvas().dispatchEvent(new KeyEvent(canvas(), KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, 'ô'));
        });
        key("ESCAPE");
        assertThat(selected().label().text().plain()).isEqualTo("ô");

        inputMethod("r", 0);
        inputMethod("らん", 0);
        inputMethod("蘭", 1);
        key("ESCAPE");
        assertThat(selected().label().text().plain()).isEqualTo("蘭");
        assertThat(ask(() -> bench().tool().get())).isEqualTo(Tool.SELECT);
    }

    private void inputMethod(String text, int committed) {
        act(() -> canvas().dispatchEvent(new InputMethodEvent(
                canvas(),
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                new AttributedString(text).getIterator(),
                committed,
                null,
                null)));
    }

    @Test
    void theWheelZoomsAtThePointerAndTheStatusBarTurnsTheView() throws IOException {
        open(rect("a", 100, 100, 120, 60));
        click(new Point(150, 130));
        holding(KeyEvent.VK_CONTROL, () -> robot.rotateMouseWheel(-2));
        frame.textBox("view.zoom").requireText("144%");
        assertClose(onScreen("a", 50, 30), new Point(150, 130));

        enter("view.angle", "30");
        key("shift 2");
        robot.moveMouse(canvas(), pixel(onScreen("a", 120, 30)));
        await(() -> canvas().getCursor().getName().equals("resize 30"));
        frame.button("view.level").click();
        frame.textBox("view.angle").requireText("0°");
    }

    @Test
    void unsavedWorkIsCopiedAsideAndOfferedBackIfItsEditorIsGone() throws IOException {
        Path file = open(rect("a", 100, 100, 120, 60));
        key("TAB", "shift RIGHT");
        Path recovery = folder.resolve("home/recovery");
        FilenameFilter copies = (directory, name) -> name.endsWith(".json");
        await(() -> Files.isDirectory(recovery) && recovery.toFile().list(copies).length == 1);
        String copy = recovery.toFile().list(copies)[0];
        for (String suffix : List.of(".panto.json", ".origin")) {
            Files.copy(recovery.resolve(copy.replace(".panto.json", suffix)), recovery.resolve("left-behind" + suffix));
        }
        key("ctrl W");
        dialog().buttonWithText("Don't Save").click();
        await(() -> recovery.toFile().list(copies).length == 1);

        launch();
        act(() -> new Opening(application, window).offerRecovery());
        dialog().buttonWithText("Recover").click();
        await(() -> window.file().path().equals(Optional.of(file)));
        assertThat(page().node("a").transform()).isEqualTo(Transform.at(110, 100));
        assertThat(title()).contains("•");
        menu("File", "file.save");
        await(() -> recovery.toFile().list().length == 0);
    }
}
