package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import pantograph.render.ScenePainter;

class SvgExportTest {
    @TempDir
    Path folder;

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("samples"))) {
            return files.sorted().toList();
        }
    }

    private Document drawing(String children) throws Exception {
        return Formats.read(
                Files.writeString(
                        folder.resolve("in.json"),
                        "{\"format\": \"pantograph\", \"version\": 1, \"pages\": [{\"id\": \"p\", \"children\": ["
                                + children + "]}]}"),
                warning -> {});
    }

    private Path export(Document document, String name, boolean outlines) throws FileProblem {
        Path file = folder.resolve(name);
        Formats.export(document, new ExportOptions(null, null, null, 1, Rgba.WHITE, outlines, false), file);
        return file;
    }

    private List<Element> elements(Document document, String tag) throws Exception {
        NodeList found = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(export(document, "out.svg", false).toFile())
                .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    /** The largest difference of a channel between the PNG and JSVG's picture of the SVG, in means of 4 by 4 pixels. */
    private double worstDifference(Document document) throws Exception {
        BufferedImage ours = ImageIO.read(export(document, "out.png", false).toFile());
        SVGDocument svg =
                new SVGLoader().load(export(document, "out.svg", true).toUri().toURL());
        BufferedImage theirs = new BufferedImage(ours.getWidth(), ours.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = theirs.createGraphics();
        ScenePainter.smooth(graphics);
        svg.render(null, graphics);
        double worst = 0;
        for (int y = 0; y + 4 <= ours.getHeight(); y += 4) {
            for (int x = 0; x + 4 <= ours.getWidth(); x += 4) {
                for (int shift = 0; shift <= 16; shift += 8) {
                    worst = Math.max(worst, Math.abs(mean(ours, x, y, shift) - mean(theirs, x, y, shift)));
                }
            }
        }
        return worst;
    }

    private static double mean(BufferedImage image, int x, int y, int shift) {
        return IntStream.of(image.getRGB(x, y, 4, 4, null, 0, 4))
                        .map(argb -> (argb >> shift) & 0xff)
                        .sum()
                / 16.0;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anotherRendererPaintsEachSampleAsTheCanvasDoes(Path sample) throws Exception {
        assertThat(worstDifference(Formats.read(sample, warning -> {}))).isLessThan(24);
    }

    @Test
    void stylesSurviveMirrorsAndShear() throws Exception {
        assertThat(worstDifference(drawing("""
    {"id": "linearGradient1", "type": "group",
     "transform": {"rotation": 20, "skew": 15, "scaleX": -1.5}, "children": [
      {"id": "a", "type": "rect", "width": 120, "height": 40, "radius": 50, "text": "Mirrored",
       "style": {"fill": {"stops": [[0, "#ff000080"], [1, "#0000ff80"]]}}},
      {"id": "b", "type": "ellipse", "width": 90, "height": 60, "transform": {"y": 70},
       "style": {"fill": {"type": "radial", "stops": [[0, "#ffffff"], [1, "#008000"]]},
                 "strokeWidth": 5, "dashes": [3, 2], "cap": "round"}},
      {"id": "c", "type": "rect", "width": 80, "height": 0, "transform": {"y": 160}, "style": {"strokeWidth": 4, "opacity": 0.5}}]},
    {"id": "d", "type": "rect", "width": 60, "height": 60, "transform": {"x": 100},
     "style": {"shadow": {"x": 9, "y": 9, "blur": 3, "color": "#000080c0"}}},
    {"id": "e", "type": "rect", "width": 60, "height": 60, "hidden": true}
    """))).isLessThan(24);
    }

    @Test
    void groupsKeepTheirIdsMatricesAndOpacity() throws Exception {
        Document document = drawing("""
    {"id": "outer", "type": "group", "transform": {"x": 5, "rotation": 90}, "style": {"opacity": 0.8}, "children": [
      {"id": "inner", "type": "rect", "width": 40, "height": 30, "transform": {"scaleX": -2}}]}
    """);
        List<Element> groups = elements(document, "g");
        assertThat(groups)
                .extracting(g -> g.getAttribute("id") + " " + g.getAttribute("transform"))
                .containsExactly("outer matrix(0 1 -1 0 5 0)", "inner matrix(-2 0 0 1 0 0)");
        // Not compared by picture: JSVG fades a group's members one by one.
        assertThat(groups).extracting(g -> g.getAttribute("opacity")).containsExactly("0.8", "");
        assertThat(groups.get(1).getParentNode()).isSameAs(groups.get(0));
        assertThat(groups.get(1).getElementsByTagName("rect").getLength()).isEqualTo(1);
    }

    @Test
    void markupAndControlCharactersStayText() throws Exception {
        Document document = drawing("""
    {"id": "a\\"><script>\\u0001", "type": "text", "width": 300, "height": 40,
     "text": "</text><script>&amp;\\n]]>\\u0000x", "textStyle": {"font": "x\\"/><script>"}}
    """);
        assertThat(elements(document, "text"))
                .extracting(Element::getTextContent)
                .containsExactly("</text><script>&amp;", "]]> x");
        assertThat(elements(document, "*")).extracting(Element::getTagName).containsOnly("svg", "rect", "g", "text");
        assertThat(elements(document, "g").get(0).getAttribute("id")).isEqualTo("a\"><script>\uFFFD");
    }

    @Test
    void mixedDirectionsAreWrittenInTheOrderShown() throws Exception {
        List<Element> pieces = elements(drawing("""
    {"id": "a", "type": "text", "width": 300, "height": 40, "text": "שלום abc"}
    """), "text");
        assertThat(pieces)
                .extracting(text -> text.getTextContent() + "/" + text.getAttribute("direction"))
                .containsExactly("abc/", "שלום/rtl");
        assertThat(pieces)
                .extracting(text -> Double.parseDouble(text.getAttribute("x")))
                .isSorted();
    }
}
