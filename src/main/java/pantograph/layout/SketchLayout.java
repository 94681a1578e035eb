package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import pantograph.edit.shape.Room;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.scene.Scene;
import pantograph.scene.Tangle;
import pantograph.text.PlacedLabel;

/** Makes a graph of a sketch, and a page of its layout. */
final class SketchLayout {
    private static final double INSIDE_CONTAINER = 18;

    private static final double TITLE_MARGIN = 12;

    private static final int MOST_FOR_A_SECOND_PASS = 300;
    private static final double BETWEEN_NEIGHBOURS = 32;
    private static final double BETWEEN_LAYERS = 48;

    private final Sketch sketch;
    private final Map<String, Node> shapes = new HashMap<>();

    private final Map<String, Vec> titles = new HashMap<>();
    private final Loops loops;
    private final Graph graph;

    SketchLayout(Sketch sketch) {
        this.sketch = sketch;
        this.loops = new Loops(
                sketch.links().stream().map(Sketch.Link::node).toList(),
                sketch.flow().flow());
        List<Graph.Vertex> vertices = sketch.shapes().stream().map(this::vertex).toList();
        boolean orthogonal =
                sketch.links().stream().allMatch(link -> link.connector().routing() == Routing.ORTHOGONAL);
        List<Graph.Edge> edges = sketch.links().stream()
                .filter(link -> link.role() != Sketch.Role.LOOSE)
                .map(this::edge)
                .toList();
        this.graph = Forks.spread(
                new Graph(
                        vertices,
                        edges,
                        sketch.ranks(),
                        sketch.flow().flow(),
                        new Graph.Spacing(BETWEEN_NEIGHBOURS, BETWEEN_LAYERS, orthogonal, true)),
                id -> requireNonNull(shapes.get(id)).content());
    }

    Page best(BooleanSupplier cancelled) {
        return Trials.best(graph, variant -> page(withRoomForTitles(variant, cancelled)), page -> {
            Scene scene = Scene.of(page);
            return Tangle.of(scene, scene.connectors());
        });
    }

    /** A frame whose title would be struck through on either side is widened, and the graph laid out again. */
    private Embedding withRoomForTitles(Variant variant, BooleanSupplier cancelled) {
        Embedding first = variant.layOut(graph, cancelled);
        if (graph.edges().size() > MOST_FOR_A_SECOND_PASS) {
            return first;
        }
        List<Graph.Vertex> widened =
                graph.vertices().stream().map(vertex -> widened(vertex, first)).toList();
        return widened.equals(graph.vertices())
                ? first
                : variant.layOut(graph.withParts(widened, graph.edges()), cancelled);
    }

    private Graph.Vertex widened(Graph.Vertex vertex, Embedding embedding) {
        Vec title = titles.getOrDefault(vertex.id(), Vec.ZERO);
        if (!vertex.isCluster() || title.equals(Vec.ZERO)) {
            return vertex.withMembers(vertex.members().stream()
                    .map(member -> widened(member, embedding))
                    .toList());
        }
        Box frame = embedding.boxOf(vertex.id());
        Box band = Box.sized(frame.minX(), frame.minY(), frame.width(), title.y());
        Box struck = embedding.ways().values().stream()
                .flatMap(way -> new Polyline(way.points()).outline().segments().stream())
                .filter(run -> run.meets(band))
                .map(run -> run.hull().intersection(band))
                .reduce(Box.EMPTY, Box::union);
        double left = struck.isEmpty() ? frame.width() : struck.minX() - frame.minX();
        double right = struck.isEmpty() ? 0 : frame.maxX() - struck.maxX();
        double lacking =
                Numbers.clamp(Math.ceil(title.x() + TITLE_MARGIN - Math.max(left, right)), 0, title.x() + TITLE_MARGIN);
        List<Graph.Vertex> members = vertex.members().stream()
                .map(member -> widened(member, embedding))
                .toList();
        if (lacking == 0) {
            return vertex.withMembers(members);
        }
        Box inside = vertex.members().stream()
                .map(member -> embedding.boxOf(member.id()))
                .reduce(Box.EMPTY, Box::union);
        Point reach = left >= right
                ? new Point(frame.minX() - inside.minX() - lacking, 0)
                : new Point(frame.maxX() - inside.maxX() + lacking, 0);
        return new Graph.Vertex(
                vertex.id(), vertex.size(), members, vertex.padding().including(reach), vertex.flow());
    }

    private Graph.Vertex vertex(Node shape) {
        shapes.put(shape.id(), shape);
        Vec size = new Vec(shape.content().box().width(), shape.content().box().height());
        if (!shape.isContainer()) {
            return Graph.Vertex.leaf(shape.id(), size.plus(loops.roomAround(shape.id())));
        }
        Vec title = shape.label().isEmpty()
                ? Vec.ZERO
                : PlacedLabel.of(shape.label(), shape.labelFrame()).neededSize();
        titles.put(shape.id(), title);
        Box padding = new Box(
                -INSIDE_CONTAINER, -INSIDE_CONTAINER - Math.ceil(title.y()), INSIDE_CONTAINER, INSIDE_CONTAINER);
        Arrangement own = sketch.ownFlows().get(shape.id());
        return new Graph.Vertex(
                shape.id(),
                new Vec(Math.max(size.x(), Math.ceil(title.x()) + TITLE_MARGIN), size.y()),
                shape.children().stream().map(this::vertex).toList(),
                padding,
                own == null ? null : own.flow());
    }

    private Graph.Edge edge(Sketch.Link link) {
        return new Graph.Edge(
                link.node().id(),
                tip(link.connector().from(), link.between().get(0)),
                tip(link.connector().to(), link.between().get(1)),
                Room.ofLabels(link.node(), sketch.flow().flow()),
                link.span());
    }

    private Graph.Tip tip(End end, String shape) {
        Box box = requireNonNull(shapes.get(shape)).content().box();
        return end.attachment() instanceof Attachment.Port port && port.node().equals(shape)
                ? new Graph.Tip(
                        shape, box.at(port.shares().x(), port.shares().y()).minus(box.centre()))
                : Graph.Tip.on(shape);
    }

    private Page page(Embedding found) {
        Embedding embedding = found.boxes().isEmpty()
                ? found
                : found.moved(new Point(12, 12).minus(found.bounds().at(0, 0)));
        Map<String, Box> boxes = new HashMap<>();
        List<Node> nodes = new ArrayList<>();
        sketch.shapes().forEach(shape -> nodes.add(placed(shape, Point.ORIGIN, embedding, boxes)));
        SketchRoutes routes = new SketchRoutes(boxes, shapes, new Sides(graph, embedding, graph.flow()));
        for (Sketch.Link link : sketch.links()) {
            if (link.role() != Sketch.Role.UNSEEN) {
                nodes.add(routes.routed(
                        loops.beside(link.node()),
                        embedding.ways().get(link.node().id())));
            }
        }
        return Document.of(nodes).pages().get(0);
    }

    /** Adds to {@code boxes} where each shape is on the page. */
    private Node placed(Node shape, Point parentCorner, Embedding embedding, Map<String, Box> boxes) {
        Box room = embedding.boxOf(shape.id());
        Content content = shape.isContainer()
                ? shape.content()
                        .stretched(
                                Math.rint(room.width()) / shape.content().box().width(),
                                Math.rint(room.height()) / shape.content().box().height())
                : shape.content();
        Point corner =
                Point.ORIGIN.plus(room.centre().minus(content.box().centre())).roundedTo(0.01);
        boxes.put(shape.id(), content.box().moved(corner.minus(Point.ORIGIN)));
        Point local = Point.ORIGIN.plus(corner.minus(parentCorner)).tidied();
        Node moved = shape.withContent(content).withTransform(Transform.at(local.x(), local.y()));
        return shape.isContainer()
                ? moved.withChildren(shape.children().map((key, child) -> placed(child, corner, embedding, boxes)))
                : moved;
    }
}
