package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.outlineOnPage;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shapesOf;

import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.drawio.DrawioWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.picture.PngWriter;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;
import pantograph.testing.Imported;
import pantograph.testing.Likeness;
import pantograph.testing.RandomDrawings;

/** These run without a display, as on a build server. */
class ExportTest {
    private static final ExportOptions EDITABLE = new ExportOptions(null, null, null, 1, Rgba.NONE, false, true);

    @TempDir
    Path folder;

    private Path export(Document document, ExportOptions options, String extension) throws FileProblem {
        Path file = folder.resolve("out." + extension);
        Formats.export(document, options, file);
        return file;
    }

    private Imported through(String extension, Document document, ExportOptions options)
            throws IOException, FileProblem {
        return Imported.of("out." + extension, Files.readAllBytes(export(document, options, extension)));
    }

    private PDDocument pdfOf(Document document) throws IOException, FileProblem {
        return Loader.loadPDF(export(document, ExportOptions.DEFAULT, "pdf").toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"svg", "png"})
    void aPictureThatCarriesTheDrawingOpensAsThatDrawing(String extension) throws IOException, FileProblem {
        assertThat(GraphicsEnvironment.isHeadless()).isTrue();
        Document document = Imported.example("version-1.panto.json").document();
        assertThat(through(extension, document, EDITABLE)).isEqualTo(new Imported(document, List.of()));
        assertThat(through(extension, document, EDITABLE.withPage(2)).document().pages())
                .containsExactly(document.pages().get(1));
        assertThat(through(extension, document, ExportOptions.DEFAULT)
                        .document()
                        .pages())
                .hasSize(1);
    }

    @Test
    void anSvgThatAnotherEditorHasSavedOpensAsItNowIs() throws IOException, FileProblem {
        String svg = Files.readString(export(document(rect("a", 0, 0, 50, 50)), EDITABLE, "svg"));
        Imported changed = Imported.of(
                "a.svg",
                svg.replace("<svg ", "<svg version=\"1.1\" ")
                        .replace("</svg>", "<circle id=\"added\" r=\"4\"/></svg>"));
        assertThat(changed.page().contains("added")).isTrue();
        assertThat(changed.warnings()).singleElement().asString().startsWith("another program has changed this SVG");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "samples/robot-arm.panto.json",
                "samples/uml-classes.panto.json",
                "src/test/resources/pantograph/files/poster.svg"
            })
    void aPdfLooksAsTheCanvasDoes(Path file) throws IOException, FileProblem {
        Document document = Formats.read(file, warning -> {});
        BufferedImage ours = PngWriter.paint(
                Scene.of(document.pages().get(0)), new ExportOptions(null, null, null, 2, Rgba.WHITE, false, false));
        try (PDDocument pdf = pdfOf(document)) {
            BufferedImage theirs = new PDFRenderer(pdf).renderImageWithDPI(0, 192.01f);
            assertThat(List.of(theirs.getWidth(), theirs.getHeight()))
                    .containsExactly(ours.getWidth(), ours.getHeight());
            assertThat(Likeness.differingShare(ours, theirs)).isLessThan(0.03);
        }
    }

    @Test
    void aPdfHasAPageEachWithEmbeddedFontsAndSelectableText() throws IOException, FileProblem {
        String many = IntStream.range(0x4e00, 0x4e00 + 300)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        Page second = Page.of(
                PageSetup.endless("two", "Two").withPaper(new PageSetup.Paper(8000, 400)),
                List.of(labelled(rect("b", 0, 0, 8000, 300), many)));
        try (PDDocument pdf = pdfOf(new Document(
                List.of(page(labelled(rect("a", 0, 0, 300, 50), "office Größe (1) שלום")), second), List.of()))) {
            assertThat(new PDFTextStripper().getText(pdf).lines()).containsExactly("office Größe (1) שלום", many);
            assertThat(pdf.getPage(1).getMediaBox().getWidth()).isEqualTo(6000);
            for (var name : pdf.getPage(0).getResources().getFontNames()) {
                assertThat(pdf.getPage(0).getResources().getFont(name).isEmbedded())
                        .isTrue();
            }
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
        }
    }

    @Property(seed = "3", tries = 25, shrinking = ShrinkingMode.OFF)
    void drawioGetsEveryShapeWhereItIsUnderAnyTransform(@ForAll long seed) throws IOException, FileProblem {
        RandomDrawings random = new RandomDrawings(seed);
        Page page = random.connected(random.page(8), 4);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DrawioWriter().write(Document.of(page.children()), ExportOptions.DEFAULT, bytes);
        Imported back = Imported.of("a.drawio", bytes.toByteArray());
        for (Node shape : shapesOf(page)) {
            Outline there = outlineOnPage(back.page(), shape.id());
            assertThat(outlineOnPage(page, shape.id()).segments())
                    .allSatisfy(part -> assertThat(there.distanceTo(part.at(0.5), 99))
                            .as(shape.id())
                            .isLessThan(0.3));
        }
        assertThat(back.links())
                .containsExactlyInAnyOrderElementsOf(new Imported(Document.of(page.children()), List.of()).links());
    }

    @Test
    void drawioGetsLabelsHeadsAndRoutesAndALevelLineWithSomeHeight() throws IOException, FileProblem {
        Imported classes = Imported.of("a.json", Files.readAllBytes(Path.of("samples/uml-classes.panto.json")));
        Imported back = through("drawio", classes.document(), ExportOptions.DEFAULT);
        for (Node node : nodesOf(classes.page())) {
            assertThat(back.words(node.id())).isEqualTo(classes.words(node.id()));
            if (node.content() instanceof Connector link) {
                assertThat(back.connector(node.id()).to().arrow())
                        .isEqualTo(link.to().arrow());
                assertThat(back.scene().route(node.id()).polyline().length())
                        .isCloseTo(classes.scene().route(node.id()).polyline().length(), within(1.0));
            }
        }
        assertThat(export(document(Node.of("l", new Content.Line(80, 0))), ExportOptions.DEFAULT, "drawio"))
                .content()
                .contains("width=\"80\" height=\"10\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "</text><script>alert(1)</script>",
                "]]>",
                "<html><img src=x onerror=\"a\">",
                "a;shape=ellipse;&amp;",
                ") Tj ET \\"
            })
    void markupInALabelNameOrIdStaysText(String text) throws IOException, FileProblem {
        Node node = labelled(rect(text, 0, 0, 600, 50), text).withMarks(Marks.NONE.withName(text));
        node = node.withLabel(node.label().withText(node.label().text().restyled(style -> style.withFont(text))));
        Document document = new Document(List.of(Page.of(PageSetup.endless(text, text), List.of(node))), List.of());
        Imported drawio = through("drawio", document, ExportOptions.DEFAULT);
        assertThat(List.of(
                        drawio.words(text),
                        drawio.page().setup().name(),
                        drawio.node(text).content().type()))
                .containsExactly(text, text, "rect");
        assertThat(nodesOf(through("svg", document, ExportOptions.DEFAULT).page()))
                .extracting(LabelSlot::allText)
                .containsOnly("", text);
        try (PDDocument pdf = pdfOf(document)) {
            assertThat(new PDFTextStripper().getText(pdf).strip()).isEqualTo(text);
        }
    }

    @Test
    void controlCharactersLeaveADrawioFileWellFormed() throws IOException, FileProblem {
        assertThat(through(
                                "drawio",
                                document(labelled(rect("a\u0001", 0, 0, 50, 50), "x\u0000\u0007y")),
                                ExportOptions.DEFAULT)
                        .page()
                        .children())
                .singleElement()
                .extracting(LabelSlot::allText)
                .asString()
                .startsWith("x")
                .endsWith("y");
    }

    @Test
    void allPagesGoToNumberedPicturesOrOneFile() throws IOException, FileProblem {
        Document document = Imported.example("version-1.panto.json").document();
        Formats.exportAllPages(document, ExportOptions.DEFAULT, folder.resolve("a.b.png"));
        Formats.exportAllPages(document, ExportOptions.DEFAULT, folder.resolve("a.pdf"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.b-1.png", "a.b-2.png", "a.pdf");
        assertThat(ImageIO.read(folder.resolve("a.b-1.png").toFile()).getWidth())
                .isEqualTo(800);
    }
}
