package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pantograph.composite.table.Table;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.IconShape;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

class DrawioImportTest {
    private Imported order;

    @BeforeEach
    void read() throws IOException, FileProblem {
        order = Imported.example("order.drawio");
    }

    private static Imported cells(String cells) throws FileProblem {
        return Imported.of("a.xml", model(cells));
    }

    private static String model(String cells) {
        return "<mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/>" + cells + "</root></mxGraphModel>";
    }

    private static String box(String id, int x, int y) {
        return "<mxCell id='" + id + "' value='" + id + "' vertex='1' parent='1'><mxGeometry x='" + x + "' y='" + y
                + "' width='100' height='40' as='geometry'/></mxCell>";
    }

    @Test
    void pagesLayersGroupsAndLanesKeepTheirTreeAndPlaces() {
        assertThat(order.document().pages())
                .extracting(page -> page.setup().name())
                .containsExactly("Größe", "Details");
        assertThat(order.page().children())
                .extracting(
                        Node::isLayer,
                        node -> node.marks().name(),
                        node -> node.marks().hidden())
                .containsExactly(tuple(true, "Main", false), tuple(true, "Notes", true));
        assertThat(order.node("g").isGroup()).isTrue();
        assertThat(order.node("lane").content().labelFrame().area()).isEqualTo(Box.sized(0, 0, 30, 200));
        assertThat(order.page().parentOf("take")).isEqualTo("lane");
        assertThat(order.scene().pageBounds("take")).isEqualTo(Box.sized(150, 70, 120, 60));
        assertThat(order.scene().pageBounds("ok")).isEqualTo(Box.sized(430, 120, 40, 100));
        assertThat(order.node("pic").content()).isInstanceOf(Content.Image.class);
    }

    @Test
    void aFlippedTrianglePointsLeft() {
        assertThat(Polyline.along(Drawings.outlineOnPage(order.page(), "tri")).points())
                .containsOnly(new Point(100, 330), new Point(160, 300), new Point(160, 360));
    }

    @Test
    void htmlBecomesStyledTextAndPlainTextStaysAsItIs() {
        RichText text = order.node("take").label().text();
        assertThat(text.plain()).isEqualTo("Take the\norder");
        assertThat(List.of(text.styleAt(0).bold(), text.styleAt(5).bold())).containsExactly(false, true);
        assertThat(text.styleAt(10).color()).isEqualTo(Rgba.opaque(0xff0000));
        assertThat(order.words("ok")).isEqualTo("a < b?");
    }

    @Test
    void whiteTextKeepsTheColourBehindIt() throws FileProblem {
        Imported marked = cells(box("a", 0, 0)
                .replace(
                        "value='a'",
                        "style='html=1' value='&lt;span style=\"background-color:#00f;color:#fff\">MM&lt;/span>'"));
        assertThat(marked.node("a").label().text().styleAt(0).highlight()).isEqualTo(Rgba.opaque(0xff));
        assertThat(Drawings.picture(marked.page()).getRGB(50, 13)).isEqualTo(0xff0000ff);
    }

    @Test
    void anEdgeKeepsItsPortCornersHeadsAndLabels() {
        assertThat(order.route("e1")).containsExactly(new Point(180, 130), new Point(180, 180), new Point(434, 180));
        Connector edge = order.connector("e1");
        assertThat(edge.from().attachment()).isEqualTo(new Attachment.Port("take", new Point(0.25, 1)));
        assertThat(List.of(edge.from().arrow(), edge.to().arrow()))
                .containsExactly(Arrow.FILLED_DIAMOND, Arrow.TRIANGLE);
        assertThat(order.words("e1")).isEqualTo("yes\n0..*");
        assertThat(edge.to().label().place().shift().y()).isCloseTo(-10, within(1.0));
    }

    @Test
    void anEdgeThatTheRouterWouldDrawTheSameIsLeftToIt() {
        assertThat(order.connector("e2").routing()).isEqualTo(Routing.ORTHOGONAL);
        assertThat(order.connector("e2").waypoints()).isEmpty();
        assertThat(order.route("e2")).hasSize(2).startsWith(new Point(160, 330)).allMatch(point -> point.y() == 330);
    }

    @Test
    void anEdgeThatDrawioRunsThroughAShapeGoesAroundIt() throws FileProblem {
        Imported row = cells(box("a", 0, 0) + box("b", 200, 0) + box("c", 400, 0)
                + "<mxCell id='e' edge='1' parent='1' source='a' target='c' style='edgeStyle=orthogonalEdgeStyle'/>");
        assertThat(row.scene().route("e").path().crosses(row.scene().pageBounds("b")))
                .isFalse();
    }

    @Test
    void anEdgeWithoutAnEndIsKeptHidden() {
        assertThat(order.node("stub").marks().hidden()).isTrue();
        assertThat(order.connector("e3").to().attachment()).isEqualTo(new Attachment.Free(new Point(600, 400)));
    }

    @Test
    void aMessageBetweenLifelinesIsLevelAndATableHasItsLines() {
        Imported details =
                new Imported(order.document().withPages(order.document().pages().subList(1, 2)), List.of());
        assertThat(details.route("call")).containsExactly(new Point(50, 180), new Point(200, 180), new Point(300, 180));
        assertThat(Table.of(details.node("t")).orElseThrow().geometry().edge(true, 1))
                .isEqualTo(80);
        assertThat(details.page().setup().background()).isEqualTo(Rgba.opaque(0xffffcc));
    }

    @Test
    void aVendorsIconIsTheNearestOfOursAndAnyOtherShapeABoxWithItsName() throws FileProblem {
        assertThat(order.words("fn")).isEqualTo("Billing");
        assertThat(((IconShape) order.node("fn").content()).art().id()).isEqualTo("tabler/lambda");
        assertThat(order.node("fn").label().place().position()).isEqualTo(LabelPlace.Position.BELOW);
        Imported pump = cells(
                "<mxCell id='p' vertex='1' parent='1' style='shape=mxgraph.pid.pumps.gas_blower'><mxGeometry width='80' height='80'/></mxCell>");
        assertThat(pump.words("p-name")).isEqualTo("gas blower");
        assertThat(pump.warnings()).containsExactly("shapes that the library lacks are boxes with the shape's name");
    }

    @Test
    void eachLossIsToldOnce() {
        assertThat(order.warnings())
                .containsExactly(
                        "vendors' icons are shown as similar ones, until you add the shapes of your own copy of draw.io");
    }

    @Test
    void compressedAndEmbeddedDiagramsAreTheSameAsPlainOnes() throws IOException, FileProblem {
        String plain = model(box("ä+b", 10, 20));
        String escaped = URLEncoder.encode(plain, StandardCharsets.UTF_8).replace("+", "%20");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream output = new DeflaterOutputStream(packed, new Deflater(6, true))) {
            output.write(escaped.getBytes(StandardCharsets.US_ASCII));
        }
        String file =
                "<mxfile><diagram>" + Base64.getEncoder().encodeToString(packed.toByteArray()) + "</diagram></mxfile>";
        List<Node> expected = Imported.of("a.xml", plain).page().children();

        assertThat(List.of(
                        Imported.of("a.drawio", file),
                        Imported.of(
                                "a.svg",
                                "<svg content='" + file.replace("<", "&lt;") + "'><rect width='9' height='9'/></svg>"),
                        Imported.of("a.png", pngWith("mxfile\0" + escaped)),
                        Imported.of("clipboard", escaped),
                        Imported.of(
                                "a.html",
                                "<!DOCTYPE html><body><div data-mxgraph='{\"xml\": \"" + file + "\"}'></div>")))
                .allSatisfy(each -> assertThat(each.page().children()).isEqualTo(expected));
        assertThatThrownBy(() -> Imported.of("a.drawio", file.substring(0, 40) + "</diagram></mxfile>"))
                .hasMessage("a.drawio: line 1: the compressed page 1 is damaged or cut short");
    }

    private static byte[] pngWith(String text) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", plain);
        byte[] chunk = ("tEXt" + text).getBytes(StandardCharsets.ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(chunk);
        int afterHeader = 33;
        return ByteBuffer.allocate(plain.size() + chunk.length + 8)
                .put(plain.toByteArray(), 0, afterHeader)
                .putInt(chunk.length - 4)
                .put(chunk)
                .putInt((int) checksum.getValue())
                .put(plain.toByteArray(), afterHeader, plain.size() - afterHeader)
                .array();
    }

    @Test
    void cellsWithLostParentsLoopsAndTwinIdsAllSurvive() throws FileProblem {
        Imported tangled = cells(box("a", 0, 0).replace("parent='1'", "parent='b'")
                + box("b", 0, 0).replace("parent='1'", "parent='a'")
                + box("c", 0, 0).replace("parent='1'", "parent='gone'")
                + box("d", 0, 0)
                + box("d", 0, 0));
        assertThat(Drawings.shapesOf(tangled.page()))
                .extracting(LabelSlot::allText)
                .containsExactlyInAnyOrder("a", "b", "c", "d", "d");
    }

    @Test
    void aLabelThatAnEdgeIsBoundToStaysAShapeEvenUnderATwinId() throws FileProblem {
        Imported twins = cells(box("t", 0, 0).replace("parent='1'", "parent='later'")
                + "<mxCell id='e' edge='1' parent='1' source='a' target='t'/><mxCell id='t' value='x' vertex='1' parent='e'/>"
                + box("a", 0, 90) + box("later", 200, 0));
        assertThat(twins.words(twins.connector("e").to().node())).isEqualTo("x");
    }
}
