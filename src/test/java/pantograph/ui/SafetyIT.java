package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTree;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.Test;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Progress;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.Symbol;
import pantograph.stencil.Catalogue;
import pantograph.ui.file.OpenedFile;

/** What happens to the drawing when the disk, another program or this one misbehaves. */
class SafetyIT extends WindowTestBase {
    private static final byte[] THEIRS = bytesOf(document(rect("theirs", 0, 0, 50, 50)));

    private Path openAndEdit() throws IOException {
        Path file = open(rect("a", 100, 100, 80, 40));
        key("ctrl A", "RIGHT");
        return file;
    }

    /** Like a recovered drawing, it does not know what the file held when the edits began. */
    private Path openWithoutBasisAndEdit() throws IOException, FileProblem {
        Path file = open(rect("a", 100, 100, 80, 40));
        OpenedFile copy = OpenedFile.read(file, Progress.UNWATCHED).orElseThrow();
        act(() -> window.file().showUnsaved(file, copy));
        key("ctrl A", "RIGHT");
        return file;
    }

    private void awaitNotice(String part) {
        JLabel status = frame.label("status").target();
        await(() -> status.getText().contains(part));
    }

    private void answer(String button) {
        dialog().buttonWithText(button).click();
        await(() -> canvas().isFocusOwner());
    }

    @Test
    void aFileThatChangesIsReloadedIfThereAreNoEdits() throws IOException {
        Files.write(open(rect("a", 100, 100, 80, 40)), THEIRS);
        await(() -> bench().editor().page().contains("theirs"));
        assertThat(title()).isEqualTo("drawing.panto.json – Pantograph");
        key("ctrl Z");
        assertThat(page().contains("a")).isTrue();
    }

    @Test
    void editsThatCannotBeMergedAreAskedAboutAndNeverOverwriteUnasked() throws IOException, FileProblem {
        Path file = Files.write(openWithoutBasisAndEdit(), THEIRS);
        answer("Keep Mine");
        key("ctrl S");
        answer("Cancel");
        assertThat(file).hasBinaryContent(THEIRS);
        key("ctrl S");
        answer("Overwrite");
        await(() -> !bench().editor().isModified());
        assertThat(read(Files.readAllBytes(file))).isEqualTo(document(rect("a", 101, 100, 80, 40)));
    }

    @Test
    void aStrayKeyInTheQuestionKeepsTheEdits() throws IOException, FileProblem {
        Files.write(openWithoutBasisAndEdit(), THEIRS);
        JButton keep = dialog().buttonWithText("Keep Mine").target();
        await(keep::isFocusOwner);
        key("SPACE");
        awaitNotice("Kept your version");
        assertThat(page().contains("a")).isTrue();
    }

    @Test
    void anEditablePictureIsSavedInPlace() throws FileProblem {
        Path picture = folder.resolve("a.svg");
        Formats.save(document(rect("a", 100, 100, 80, 40)), picture);
        open(picture);
        key("ctrl A", "RIGHT", "ctrl S");
        await(() -> !bench().editor().isModified());
        assertThat(picture).content().contains("<svg");
        assertThat(Formats.read(picture, warning -> {})).isEqualTo(document(rect("a", 101, 100, 80, 40)));
    }

    @Test
    void aMergeConflictLeavesTheDrawingAloneUntilItIsResolved() throws IOException {
        Path file = Files.writeString(open(rect("a", 100, 100, 80, 40)), "{\n<<<<<<< HEAD\n");
        awaitNotice("Git conflict marker");
        assertThat(page().contains("a")).isTrue();
        assertThat(title()).contains("•");
        Files.write(file, THEIRS);
        await(() -> bench().editor().page().contains("theirs"));
    }

    @Test
    void aSaveThatFailsSaysWhyAndKeepsTheWork() throws IOException {
        Path file = openAndEdit();
        Files.delete(file);
        Files.createDirectory(file);
        key("ctrl S");
        assertThat(dialog().textBox("message").text()).contains("it is a folder", "Your work is still open");
        answer("OK");
        assertThat(title()).contains("•");
    }

    @Test
    void anUnexpectedFaultCancelsTheDragAndIsLoggedOnce() throws IOException {
        open(rect("a", 100, 100, 80, 40));
        Page before = page();
        robot.pressMouse(canvas(), pixel(onScreen("a", 20, 20)));
        robot.moveMouse(canvas(), pixel(new Point(300, 300)));
        await(() -> bench().editor().isPreviewing());
        RuntimeException fault = new IllegalStateException("a fault that this test makes up");
        act(() -> application.report(fault));
        act(() -> application.report(fault));
        robot.releaseMouse(MouseButton.LEFT_BUTTON);
        awaitNotice("The drawing is safe");
        assertThat(page()).isSameAs(before);
        assertThat(folder.resolve("home/errors.log")).content().containsOnlyOnce("makes up");
    }

    @Test
    void markupInNamesStaysTextInEveryComponent() throws IOException {
        String markup = "<html><img src=x><b>bold";
        Node node = labelled(rect(markup, 100, 100, 80, 40), markup).withMarks(Marks.NONE.withName(markup));
        node = node.withLabel(node.label().withText(node.label().text().restyled(style -> style.withFont(markup))));
        Node unknown = Node.of("b", new Symbol(Catalogue.get(markup), 40, 40));
        open(Files.write(
                folder.resolve("a.json"),
                bytesOf(new Document(
                        List.of(Page.of(PageSetup.endless("p", markup), List.of(node, unknown))), List.of()))));
        outline();
        for (String id : List.of(markup, "b")) {
            act(() -> bench().editor().select(List.of(id)));
            act(() -> window.actions().bench().notices().tell(markup));
            assertThat(ask(() -> renderedAsHtml(window.frame()))).isEmpty();
        }
    }

    /** With the cells of trees and lists, which are not in the component tree. */
    private static List<String> renderedAsHtml(Component component) {
        List<String> found = new ArrayList<>();
        if (component instanceof JComponent part
                && (part.getClientProperty("html") != null
                        || String.valueOf(part.getToolTipText()).startsWith("<html>"))) {
            found.add(part.toString());
        }
        if (component instanceof JTree tree) {
            IntStream.range(0, tree.getRowCount())
                    .forEach(row -> found.addAll(renderedAsHtml(tree.getCellRenderer()
                            .getTreeCellRendererComponent(
                                    tree,
                                    tree.getPathForRow(row).getLastPathComponent(),
                                    false,
                                    false,
                                    true,
                                    row,
                                    false))));
        } else if (component instanceof JTabbedPane tabs) {
            IntStream.range(0, tabs.getTabCount())
                    .mapToObj(tabs::getTitleAt)
                    .filter(title -> title.startsWith("<html>"))
                    .forEach(found::add);
        }
        if (component instanceof Container container) {
            Stream.of(container.getComponents()).forEach(child -> found.addAll(renderedAsHtml(child)));
        }
        return found;
    }
}
