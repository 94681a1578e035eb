package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.Test;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.LabelSlot;
import pantograph.testing.Imported;
import pantograph.testing.Offer;
import pantograph.tool.transfer.Delivery;
import pantograph.ui.file.FileDrop;

/** Drawings coming in from other programs, and going out. */
class ExchangeIT extends WindowTestBase {
    private DialogFixture exportDialog() {
        return WindowFinder.findDialog("export").withTimeout(15_000).using(robot);
    }

    private void export(DialogFixture dialog, String name, String expected) {
        dialog.button("export.go").click();
        choose(folder.resolve(name));
        await(() -> Files.exists(folder.resolve(expected)) && canvas().isFocusOwner());
    }

    private List<String> labels() {
        return nodesOf(page()).stream()
                .map(LabelSlot::allText)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @Test
    void aFirstDiagramIsMadeFromTheEmptyCanvasAndExported() throws IOException {
        frame.button("start.file.template").requireVisible();
        key("R", "ENTER", "ENTER");
        robot.enterText("Rover");
        key("ESCAPE");
        assertThat(ask(() -> robot.finder().findByName("start", false).isVisible()))
                .isFalse();
        frame.button("toolbar.export").click();
        DialogFixture dialog = exportDialog();
        // 120 by 60, with its stroke and margins 154 by 94.
        await(() -> dialog.label("export.summary").target().getText().equals("308 × 188 pixels"));
        dialog.toggleButton("export.All pages").requireDisabled();
        export(dialog, "out", "out.png");
        assertThat(ImageIO.read(folder.resolve("out.png").toFile()).getWidth()).isEqualTo(308);
    }

    @Test
    void aSelectionIsExportedAsAnEditableSvgAndAllPagesAsPdf() throws IOException, FileProblem {
        open(labelled(rect("a", 100, 100, 80, 40), "A"), labelled(rect("b", 300, 100, 80, 40), "B"));
        click(onScreen("b", 10, 10));
        key("ctrl E");
        DialogFixture dialog = exportDialog();
        dialog.toggleButton("export.SVG").click();
        dialog.toggleButton("export.Selection").click();
        dialog.checkBox("export.editable").check();
        export(dialog, "part", "part.svg");
        assertThat(Formats.read(folder.resolve("part.svg"), warning -> {})).isEqualTo(document(page().node("b")));

        menu("Page", "page.add");
        key("ctrl E");
        dialog = exportDialog();
        dialog.toggleButton("export.PDF").click();
        dialog.toggleButton("export.All pages").click();
        dialog.label("export.summary").requireVisible();
        export(dialog, "all", "all.pdf");
        try (var pdf =
                org.apache.pdfbox.Loader.loadPDF(folder.resolve("all.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
        }
    }

    @Test
    void anOpenedImportIsSavedElsewhere() throws IOException {
        Path source = Files.writeString(folder.resolve("order.dot"), "digraph { a -> b [color=\"red:blue\"] }");
        act(() -> window.open(source));
        assertThat(dialog().textBox("message").text()).contains("Of a list of colours, only the first is shown.");
        dialog().okButton().click();
        assertThat(title()).isEqualTo("order.dot (imported) – Pantograph");
        await(() -> canvas().isFocusOwner());
        key("ctrl S");
        JFileChooserFinder.findFileChooser().withTimeout(15_000).using(robot).approve();
        await(() -> Files.exists(folder.resolve("order.panto.json")));
        assertThat(source).content().startsWith("digraph");
    }

    @Test
    void aDrawioFileIsSavedInPlaceAndWhatItCannotHoldIsAskedOnce() throws IOException {
        Path file = Files.copy(Imported.file("team.drawio"), folder.resolve("team.drawio"));
        act(() -> window.open(file));
        assertThat(dialog().textBox("message").text()).contains("Saving keeps all of it");
        dialog().okButton().click();
        await(() -> canvas().isFocusOwner());
        click(onScreen("cart", 30, 15));
        key("shift DOWN", "ctrl S");
        String moved = Imported.text("team.drawio").replace("x=\"40\" y=\"40\"", "x=\"40\" y=\"50\"");
        await(() -> Files.readString(file).equals(moved)
                && window.frame().getTitle().equals("team.drawio – Pantograph"));

        act(() -> bench().editor()
                .apply(
                        "Skew",
                        bench().editor()
                                .page()
                                .update(
                                        "cart",
                                        node -> node.withTransform(
                                                node.transform().withSkew(20)))));
        key("ctrl S");
        assertThat(dialog().textBox("message").text()).contains("Skewed shapes");
        dialog().buttonWithText("Save for draw.io").click();
        await(() -> Files.readString(file).contains("stencil(") && canvas().isFocusOwner());
        key("shift DOWN");
        await(() -> bench().editor().isModified());
        key("ctrl S");
        await(() -> !bench().editor().isModified());
    }

    @Test
    void anOpenedLibraryBecomesASection() {
        act(() -> window.open(Imported.file("shapes.xml")));
        dialog().okButton().click();
        await(() -> !robot.finder()
                .findAll(window.frame(), part -> "library.shapes".equals(part.getName()) && part.isShowing())
                .isEmpty());
        frame.list("library.shapes").clickItem(0);
        await(() -> bench().editor().isModified());
        assertThat(labels()).containsExactly("Größe", "Größe");
    }

    @Test
    void pastedMermaidBecomesADiagramInOneUndoStep() {
        canvas().getToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection("```mermaid\ngraph LR\n a[Cat] --> b[Dog]\n```"), null);
        key("ctrl V");
        await(() -> bench().editor().scene().connectors().size() == 1);
        assertThat(labels()).containsExactly("Cat", "Dog");
        key("ctrl Z");
        assertThat(page().children()).isEmpty();

        canvas().getToolkit().getSystemClipboard().setContents(new StringSelection("gantt\n title Plan"), null);
        key("ctrl V");
        assertThat(dialog().textBox("message").text()).contains("gantt");
    }

    @Test
    void importedAndDroppedFilesJoinTheDrawing() throws IOException {
        open(labelled(rect("a", 0, 0, 80, 40), "Mine"));
        menu("File", "file.import");
        choose(Files.writeString(folder.resolve("two.gv"), "graph { One } graph { Two }"));
        await(() -> bench().editor().document().pages().size() == 2);

        Path icon = Files.writeString(
                folder.resolve("icon.svg"),
                "<svg width='40' height='40'><rect width='40' height='40'/><circle r='5' cx='20' cy='20'/></svg>");
        act(() -> ((FileDrop) window.frame().getTransferHandler())
                .drop(
                        new Delivery(new Offer(DataFlavor.javaFileListFlavor, List.of(icon.toFile()))),
                        pixel(new Point(200, 150))));
        await(() -> bench().editor().page().children().size() == 3);
        assertThat(labels()).containsExactly("Mine", "One");
        String dropped = selected().id();
        assertThat(ask(() -> bench().editor().scene().pageBounds(dropped)))
                .isEqualTo(Box.around(new Point(200, 150), 20));
    }

    @Test
    void anExportNeverReplacesTheOpenDrawing() throws IOException, FileProblem {
        Path picture = folder.resolve("a.png");
        Formats.save(document(rect("a", 100, 100, 80, 40)), picture);
        byte[] saved = Files.readAllBytes(picture);
        open(picture);
        key("ctrl E");
        exportDialog().button("export.go").click();
        choose(picture);
        dialog().buttonWithText("Replace").click();
        await(() -> !robot.finder()
                .findAll(part -> part.isShowing()
                        && part instanceof JButton button
                        && button.getText().equals("OK"))
                .isEmpty());
        dialog().okButton().click();
        export(exportDialog(), "b", "b.png");
        assertThat(picture).hasBinaryContent(saved);
    }
}
