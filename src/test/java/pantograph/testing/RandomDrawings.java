package pantograph.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import pantograph.edit.Selection;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;

/** Seeded trees with mirrors, shear, uneven scales and anchors at every level. */
public final class RandomDrawings {
    private final Random random;
    private int nextId;

    public RandomDrawings(long seed) {
        // Close seeds give Random close first values.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public Random random() {
        return random;
    }

    public double between(double low, double high) {
        return low + random.nextDouble() * (high - low);
    }

    public <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    public Point point(double radius) {
        return new Point(between(-radius, radius), between(-radius, radius));
    }

    public Transform transform() {
        return new Transform(
                between(-60, 60),
                between(-60, 60),
                between(-180, 180),
                between(-35, 35),
                scale(),
                scale(),
                random.nextBoolean() ? point(30) : null);
    }

    private double scale() {
        return between(0.7, 1.4) * (random.nextInt(3) == 0 ? -1 : 1);
    }

    /** Every shape has its own opaque colour. */
    public Page page(int shapes) {
        return Document.of(nodes(shapes)).pages().get(0);
    }

    private List<Node> nodes(int shapes) {
        List<Node> nodes = new ArrayList<>();
        int left = shapes;
        while (left > 0) {
            int share = 1 + random.nextInt(left);
            left -= share;
            Node node = share == 1 || random.nextInt(4) == 0 ? shape() : Node.of("g" + nextId++, Content.Group.PLAIN);
            nodes.add(node.withTransform(transform())
                    .withChildren(KeyedList.of(nodes(node.isGroup() ? share : share - 1))));
        }
        return nodes;
    }

    private Node shape() {
        Content content =
                switch (random.nextInt(5)) {
                    case 0 -> new Content.Ellipse(between(20, 90), between(20, 90));
                    case 1 ->
                        new Content.Path(Outline.of(new Contour(
                                List.of(
                                        Knot.corner(point(50)),
                                        Knot.smooth(point(50), point(50)),
                                        Knot.corner(point(50))),
                                random.nextBoolean())));
                    case 2 -> new Content.Line(between(20, 90), 0);
                    default -> new Content.Rect(between(20, 90), between(20, 90), 0);
                };
        Rgba color = Rgba.opaque((++nextId * 0x9e3779) & 0xffffff);
        boolean stroked = !content.hasInside() || random.nextBoolean();
        return Node.of("s" + nextId, content)
                .withStyle(new Style(color, stroked ? color : Rgba.NONE, Pen.DEFAULT.withWidth(6), 1, null));
    }

    /** The page with connectors of every kind between its nodes, some of them inside groups. */
    public Page connected(Page page, int count) {
        List<Node> nodes = Drawings.nodesOf(page).stream()
                .filter(node -> !node.isConnector())
                .toList();
        List<Node> holders =
                nodes.stream().filter(node -> !node.content().hasParts()).toList();
        Page linked = page;
        for (int i = 0; i < count; i++) {
            Connector connector = Connector.between(
                            attachment(nodes),
                            attachment(nodes),
                            oneOf(List.of(Routing.ORTHOGONAL, Routing.ORTHOGONAL, Routing.STRAIGHT, Routing.CURVED)))
                    .withEnds(end -> end.withArrow(oneOf(List.of(Arrow.values())))
                            .withLabel(end.label().saying(oneOf(List.of("", "", "n")))))
                    .withWaypoints(random.nextInt(5) == 0 ? List.of(point(200), point(200)) : List.of())
                    .withRounded(random.nextBoolean())
                    .withJumps(random.nextBoolean());
            linked = linked.add(
                    random.nextInt(4) == 0 ? oneOf(holders).id() : null,
                    List.of(Node.of("link" + nextId++, connector)));
        }
        return linked;
    }

    private Attachment attachment(List<Node> nodes) {
        String id = oneOf(nodes).id();
        return oneOf(List.of(
                Attachment.on(id),
                Attachment.on(id),
                new Attachment.Floating(id, Side.TOP),
                new Attachment.Port(id, new Point(1, 0.25)),
                new Attachment.Free(point(200))));
    }

    /** Turned boxes and ellipses on a loose grid, joined at random by orthogonal connectors. */
    public Page diagram(int columns, int rows, int connectors) {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < columns * rows; i++) {
            double x = i % columns * 190 + between(-25, 25);
            double y = Math.floorDiv(i, columns) * 190 + between(-25, 25);
            Node shape = random.nextBoolean()
                    ? Drawings.rect("s" + i, x, y, 70, 45)
                    : Drawings.ellipse("s" + i, x, y, 70, 45);
            nodes.add(Drawings.turned(shape, oneOf(List.of(0.0, between(0, 360)))));
        }
        for (int i = 0; i < connectors; i++) {
            int from = random.nextInt(columns * rows);
            nodes.add(Drawings.link(
                    "c" + i, "s" + from, "s" + (from + 1 + random.nextInt(columns * rows - 1)) % (columns * rows)));
        }
        return Document.of(nodes).pages().get(0);
    }

    /** The node with a random look and label. */
    public Node decorated(Node node) {
        List<Gradient.Stop> stops = List.of(new Gradient.Stop(0, color()), new Gradient.Stop(between(0, 1), color()));
        Ink fill = oneOf(List.of(color(), Rgba.NONE, Gradient.linear(between(0, 360), stops), Gradient.radial(stops)));
        Pen pen = new Pen(
                between(0, 5),
                oneOf(List.of(List.of(), List.of(4.0, 2.5))),
                oneOf(List.of(Pen.Cap.values())),
                oneOf(List.of(Pen.Join.values())));
        List<RichText.Run> runs = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            TextStyle style = new TextStyle(
                    oneOf(List.of("Inter", "Serif")),
                    between(8, 20),
                    color(),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    random.nextBoolean());
            runs.add(new RichText.Run(oneOf(List.of("", "Größe", "a\nb", "\"\\ </text>", "שלום 😀", "\u0001")), style));
        }
        Label label = new Label(
                new RichText(runs),
                oneOf(List.of(Label.Align.values())),
                oneOf(List.of(Label.VerticalAlign.values())),
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextBoolean(),
                oneOf(List.of(
                        LabelPlace.USUAL,
                        new LabelPlace(
                                oneOf(List.of(LabelPlace.Position.values())),
                                new Vec(3, -2),
                                4,
                                random.nextBoolean()))));
        return node.withStyle(new Style(
                        fill,
                        color(),
                        pen,
                        oneOf(List.of(1.0, 0.5)),
                        random.nextBoolean() ? null : new Shadow(between(-5, 5), 3, 2, color())))
                .withLabel(label)
                .withMarks(new Marks(
                        oneOf(List.of("", "<html>name")), random.nextInt(9) == 0, random.nextInt(9) == 0, List.of()));
    }

    private Rgba color() {
        return new Rgba(random.nextInt());
    }

    public Selection selection(Page page) {
        return Selection.of(
                        page,
                        Drawings.idsOf(Drawings.nodesOf(page)).stream()
                                .filter(id -> random.nextInt(4) == 0)
                                .toList())
                .toggled(page, oneOf(Drawings.nodesOf(page)).id());
    }
}
