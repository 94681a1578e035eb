package pantograph.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.composite.table.Tables;
import pantograph.geometry.Numbers;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.PathData;
import pantograph.model.Component;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.IconArt;
import pantograph.model.IconShape;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.Symbol;
import pantograph.model.link.Attachment;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.stencil.IconSets;
import pantograph.tool.StyleMemory;

/** The measured drawings, the same in every run. */
final class Scenes {
    private static final int[] FILLS = {0xe6194b, 0x3cb44b, 0xffe119, 0x4363d8, 0xf58231, 0x911eb4, 0x42d4f4, 0xf032e6};
    private static final List<Style> STYLES = IntStream.of(FILLS)
            .mapToObj(rgb -> Style.DEFAULT.withFill(Rgba.opaque(rgb)))
            .toList();
    private static final List<String> WORDS =
            List.of("Order", "Check", "stock", "invoice", "Send", "customer", "Approve", "payment", "Store", "report");

    private static final List<String> SYMBOLS = List.of("diamond", "triangle", "pentagon");

    private final Random random = new Random(1);
    private final boolean mixed;
    private int ids;

    private Scenes(boolean mixed) {
        this.mixed = mixed;
    }

    private double between(double low, double high) {
        return Numbers.roundTo(low + random.nextDouble() * (high - low), 0.01);
    }

    private Node leaf(Transform transform) {
        double width = between(40, 80);
        double height = between(25, 60);
        Content content =
                random.nextBoolean() ? new Content.Rect(width, height, 0) : new Content.Ellipse(width, height);
        int kind = mixed ? random.nextInt(6) : -1;
        content = switch (kind) {
            case 0, 1, 2 -> new Symbol(Catalogue.get(SYMBOLS.get(kind)), width, height);
            case 3 -> new Content.Rect(width, height, 8);
            case 4 ->
                new Content.Path(PathData.parse("M0 " + height + "C0 0 " + between(0, width) + " 0 " + width + " 0Q"
                        + width + " " + height + " 0 " + height + "Z"));
            default -> content;
        };
        Node node = Node.of("s" + ++ids, content)
                .withTransform(transform)
                .withStyle(STYLES.get(random.nextInt(STYLES.size())));
        return kind == 0 || kind == 3
                ? node.withLabel(node.label().saying(String.valueOf(random.nextInt(1000))))
                : node;
    }

    /** Side by side on the page, unrotated. */
    static Document flat(int count) {
        return sideBySide(new Scenes(false), count);
    }

    /** The same with library shapes, rounded boxes and curves of all sizes, a third of them labelled. */
    static Document mixed(int count) {
        return sideBySide(new Scenes(true), count);
    }

    /** Captioned icons, instances of a card of five shapes, and every fiftieth a table of twelve cells. */
    static Document furnished(int count) {
        Scenes maker = new Scenes(true);
        List<IconArt> icons = IconSets.get().listings().stream()
                .limit(200)
                .map(IconSets.get()::art)
                .toList();
        Component card = Component.of("card", "Card", mixed(5).pages().get(0).children());
        int columns = (int) Math.ceil(Math.sqrt(count * 1.6));
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double side = maker.between(90, 180);
            Node node = Node.of(
                    "n" + i,
                    i % 50 == 0
                            ? Tables.ofTexts(Stream.generate(() -> Stream.generate(maker::word)
                                            .limit(3)
                                            .toList())
                                    .limit(4)
                                    .toList())
                            : i % 3 == 0
                                    ? Instance.of(card.id())
                                    : new IconShape(
                                            icons.get(maker.random.nextInt(icons.size())), side, side, i % 2 == 0));
            nodes.add((node.isGroup() ? node : node.withLabel(node.label().saying(maker.word() + " " + i)))
                    .withTransform(Transform.at(i % columns * 300, Math.floorDiv(i, columns) * 240)));
        }
        return Document.of(nodes).withResources(Resources.NONE.with(card));
    }

    private String word() {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    private static Document sideBySide(Scenes maker, int count) {
        int columns = (int) Math.ceil(Math.sqrt(count * 1.6));
        return Document.of(IntStream.range(0, count)
                .mapToObj(i -> maker.leaf(Transform.at(i % columns * 100, Math.floorDiv(i, columns) * 100)))
                .toList());
    }

    /** Groups of ten, every level turned and scaled. */
    static Document nested(int count) {
        Scenes maker = new Scenes(false);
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
        Scenes maker = new Scenes(false);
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
            nodes.add(node.withLabel(node.label().saying(maker.word() + " " + maker.word())));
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
}
