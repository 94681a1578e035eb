package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

class SvgWarningsTest {
    /** As a plain picture, without the drawing inside. */
    static Imported exported(Document document, Path folder) throws IOException, FileProblem {
        Path file = folder.resolve("out.svg");
        Formats.export(document, new ExportOptions(null, null, null, 1, Rgba.WHITE, false, false), file);
        return Imported.of("out.svg", Files.readAllBytes(file));
    }

    @Test
    void whatNobodyHasThoughtOfIsNamedOnceInAFewLines() throws FileProblem {
        assertThat(Imported.svg(
                                "<style>rect{corner-shape:scoop} g ~ rect{fill:red}</style><mesh/><mesh/>"
                                        + "<rect width='5' height='5' shimmer='1' fill='oklch(1 0 0)'/><rect width='6' height='5' shimmer='2'/><text word-spacing='9'>a b</text>")
                        .warnings())
                .containsExactly(
                        "these elements are left out: <mesh>",
                        "these properties are ignored: corner-shape, shimmer, word-spacing",
                        "these values are not understood, and are ignored: fill=oklch(1 0 0)",
                        "these style rules are ignored: g ~ rect");
    }

    @Test
    void aLongListIsCutShort() throws FileProblem {
        assertThat(Imported.svg("<rect width='5' height='5' style='a:1;b:1;c:1;e:1;f:1;g:1;h:1;i:1;j:1;k:1'/>")
                        .warnings())
                .containsExactly("these properties are ignored: a, b, c, e, f, g, h, i and 2 more");
    }

    @Test
    void whatCannotChangeThePictureIsPassedOver() throws FileProblem {
        assertThat(Imported.svg(
                                "<style>@font-face{font-family:A;src:url(data:font/ttf;base64,AA==)} @media (prefers-color-scheme: dark){rect{fill:red}} rect:hover{fill:red}</style>"
                                        + "<sodipodi:namedview/><defs><rect shimmer='1'/></defs><rect id='r' width='5' height='5' data-x='1' aria-label='a' inkscape:x='1' "
                                        + "style='cursor:pointer;word-spacing:9px;stroke-linecap:round;text-shadow:none'/><text dx='0 1' opacity='0'>ab</text>")
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cloud", "flowchart", "floor-plan", "mind-map", "sequence", "uml-classes"})
    void ourOwnExportGivesNone(String sample, @TempDir Path folder) throws IOException, FileProblem {
        Document drawing = Formats.read(Path.of("samples", sample + Formats.NATIVE_SUFFIX), warning -> {});
        assertThat(exported(drawing, folder).warnings()).isEmpty();
    }

    @Test
    void aShadowOfOurOwnExportComesBack(@TempDir Path folder) throws IOException, FileProblem {
        Node card = Drawings.rect("card", 0, 0, 40, 20).withStyle(Drawings.SOLID.withShadow(Shadow.SOFT));
        assertThat(Drawings.nodesOf(exported(Drawings.document(card), folder).page()))
                .extracting(node -> node.style().shadow())
                .containsOnlyOnce(Shadow.SOFT);
    }
}
