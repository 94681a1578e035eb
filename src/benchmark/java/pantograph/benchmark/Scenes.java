package pantograph.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.link.Attachment;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.tool.StyleMemory;

/** The measured drawings, the same in every run. */
final class Scenes {
    private static final int[] FILLS = {0xe6194b, 0x3cb44b, 0xffe119, 0x4363d8, 0xf58231, 0x911eb4, 0x42d4f4, 0xf032e6};
    private static final List<Style> STYLES = IntStream.of(FILLS)
            .mapToObj(rgb -> Style.DEFAULT.withFill(Rgba.opaque(rgb)))
            .toList();
    private static final List<String> WORDS =
            List.of("Order", "Check", "stock", "invoice", "Send", "customer", "Approve", "payment", "Store", "report");

    private final Random random = new Random(1);
    private int ids;

    private Scenes() {}

    private double between(double low, double high) {
        return Numbers.roundTo(low + random.nextDouble() * (high - low), 0.01);
    }

    private Node leaf(Transform transform) {
        double width = between(40, 80);
        double height = between(25, 60);
        Content content =
                random.nextBoolean() ? new Content.Rect(width, height, 0) : new Content.Ellipse(width, height);
        return Node.of("s" + ++ids, content)
                .withTransform(transform)
                .withStyle(STYLES.get(random.nextInt(STYLES.size())));
    }

    /** Side by side on the page, unrotated. */
    static Document flat(int count) {
        Scenes maker = new Scenes();
        int columns = (int) Math.ceil(Math.sqrt(count * 1.6));
        return Document.of(IntStream.range(0, count)
                .mapToObj(i -> maker.leaf(Transform.at(i % columns * 100, Math.floorDiv(i, columns) * 100)))
                .toList());
    }

    /** Groups of ten, every level turned and scaled. */
    static Document nested(int count) {
        Scenes maker = new Scenes();
        List<Node> level = IntStream.range(0, count)
                .mapToObj(i -> maker.leaf(Transform.IDENTITY.withRotation(maker.between(-30, 30))))
                .toList();
        Vec cell = new Vec(100, 100);
        int columns = 5;
        while (level.size() > 1) {
            List<Node> groups = new ArrayList<>();
            for (int first = 0; first < level.size(); first += 10) {
                List<Node> members = new ArrayList<>();
                for (int i = 0; i < 10; i++) {
                    Node node = level.get(first + i);
                    members.add(node.withTransform(node.transform()
                            .movedBy(new Vec(i % columns * cell.x(), Math.floorDiv(i, columns) * cell.y()))));
                }
                double scale = maker.between(0.92, 1);
                groups.add(Node.group("g" + ++maker.ids, members)
                        .withTransform(Transform.IDENTITY
                                .withRotation(maker.between(-4, 4))
                                .withScale(scale, scale)));
            }
            level = groups;
            cell = new Vec(cell.x() * columns, cell.y() * 10 / columns);
            columns = 10 / columns;
        }
        return Document.of(level);
    }

    /** Labelled boxes, diamonds and ellipses on a loose grid, each joined to one up to three places away. */
    static Document realistic(int count) {
        Scenes maker = new Scenes();
        Random random = maker.random;
        int columns = (int) Math.ceil(Math.sqrt(count * 1.2));
        StyleMemory looks = new StyleMemory();
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Content content = List.<Content>of(
                            new Content.Rect(120, 60, 0),
                            new Content.Rect(120, 60, 8),
                            new Content.Ellipse(120, 70),
                            new Symbol(Catalogue.get("diamond"), 130, 80))
                    .get(random.nextInt(4));
            Node node = looks.dressed(Node.of("s" + i, content))
                    .withTransform(Transform.at(
                            i % columns * 220 + maker.between(-15, 15),
                            Math.floorDiv(i, columns) * 160 + maker.between(-10, 10)));
            nodes.add(node.withLabel(
                    node.label().saying(WORDS.get(random.nextInt(10)) + " " + WORDS.get(random.nextInt(10)))));
        }
        for (int i = 0; i < count; i++) {
            int other = i;
            while (other == i || other < 0 || other >= count || Math.abs(other % columns - i % columns) > 3) {
                other = i + random.nextInt(7) - 3 + columns * (random.nextInt(5) - 2);
            }
            nodes.add(looks.dressed(
                    Node.of("c" + i, looks.connector(Attachment.on("s" + i), Attachment.on("s" + other)))));
        }
        return Document.of(nodes);
    }

    /** The same rectangles and ellipses as SVG, for an independent renderer. */
    static String svgTwin(Document document, Box area) {
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='%f %f %f %f'>",
                area.minX(),
                area.minY(),
                area.width(),
                area.height()));
        document.pages().get(0).children().forEach(node -> append(svg, node));
        return svg.append("</svg>").toString();
    }

    private static void append(StringBuilder svg, Node node) {
        Transform t = node.transform();
        String common = " id='" + node.id() + "' transform='translate(" + t.x() + " " + t.y() + ") rotate("
                + t.rotation() + ") scale(" + t.scaleX() + ")'";
        if (node.isGroup()) {
            svg.append("<g").append(common).append(">\n");
            node.children().forEach(child -> append(svg, child));
            svg.append("</g>\n");
            return;
        }
        Box box = node.content().box();
        Point mid = box.centre();
        svg.append(
                        node.content() instanceof Content.Rect
                                ? "<rect width='" + box.width() + "' height='" + box.height() + "'"
                                : "<ellipse cx='" + mid.x() + "' cy='" + mid.y() + "' rx='" + mid.x() + "' ry='"
                                        + mid.y() + "'")
                .append(common)
                .append(" fill='")
                .append(node.style().fill().mainColor().notation())
                .append("' stroke='#222222' stroke-width='1.5'/>\n");
    }
}
