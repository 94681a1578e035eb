package pantograph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Room;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Arrow;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.scene.Scene;

/** A part of a page as a {@link Graph}. A group is one vertex, and so is an {@link Assemblies assembly}; a container is a cluster. */
final class PageGraph {
    private static final double BETWEEN_NEIGHBOURS = 44;
    private static final double BETWEEN_LAYERS = 56;
    private static final double INSIDE_CONTAINER = 24;

    /** A label no longer than this fits into the usual gap. */
    private static final double SHORT_LABEL = BETWEEN_LAYERS / 2;

    final Graph graph;
    final Assemblies assemblies;

    /** The connectors that are edges. */
    final List<Node> links = new ArrayList<>();

    final Loops loops;

    private final Scene scene;
    private final Affine pageToPlane;
    private final Set<String> vertices = new HashSet<>();

    PageGraph(Scene scene, List<String> ids, Affine pageToPlane, Arrangement arrangement) {
        Side flow = arrangement.flow();
        this.scene = scene;
        this.pageToPlane = pageToPlane;
        this.assemblies = new Assemblies(scene);
        List<Node> connectors = scene.connectors().stream()
                .sorted(scene.page().paintOrder())
                .map(scene.page()::node)
                .toList();
        this.loops = new Loops(connectors, flow);
        List<Graph.Vertex> top = verticesOf(ids);
        List<Graph.Edge> edges = new ArrayList<>();
        connectors.forEach(link -> edgeOf(link, flow).ifPresent(edges::add));
        // Siblings keep the order that they have on the page, whether they stand in a row or a column.
        edges.sort(Comparator.comparingDouble(
                edge -> roomOf(edge.to().vertex()).centre().minus(Point.ORIGIN).dot(new Vec(1, 1))));
        boolean orthogonal = links.stream().anyMatch(link -> link.connector().routing() == Routing.ORTHOGONAL);
        Graph plain = new Graph(
                top, edges, List.of(), flow, new Graph.Spacing(BETWEEN_NEIGHBOURS, BETWEEN_LAYERS, orthogonal, false));
        this.graph = arrangement.isTree()
                ? plain
                : Forks.spread(
                        plain.withParts(
                                top,
                                edges.stream().map(PageGraph::withoutShortLabel).toList()),
                        id -> scene.page().node(id).content());
    }

    /** Titles and loose lines are not part of the graph, and stay where they are. */
    static boolean takesPart(Scene scene, String id) {
        Node node = scene.page().node(id);
        boolean decoration = (node.content().isFreeText() || node.content().isStraightLine())
                && scene.connectorsOn(id).isEmpty();
        return !node.isConnector() && !node.marks().locked() && scene.node(id).isVisible() && !decoration;
    }

    /** A hollow triangle points at a superclass, which readers expect to come first. */
    static boolean startsFirst(Connector connector) {
        return connector.to().arrow() != Arrow.TRIANGLE;
    }

    /** The room that a vertex takes now. */
    Box roomOf(String vertex) {
        return assemblies.partsOf(vertex).stream().map(this::roomOfPart).reduce(Box.EMPTY, Box::union);
    }

    /** Whether the shapes stand apart as they are, and most of the edges run with the flow. */
    boolean isInLayers() {
        record Taken(Box box) implements BoxTree.Item {}
        List<Taken> rooms = graph.everyVertex()
                .filter(vertex -> !vertex.isCluster())
                .map(vertex -> new Taken(roomOf(vertex.id())))
                .toList();
        BoxTree<Taken> index = BoxTree.of(rooms);
        List<Taken> met = new ArrayList<>();
        rooms.forEach(room -> index.search(room.box, met::add));
        long along = graph.edges().stream()
                .filter(edge -> Side.facing(roomOf(edge.to().vertex())
                                .centre()
                                .minus(roomOf(edge.from().vertex()).centre()))
                        == graph.flow())
                .count();
        return met.size() == rooms.size() && 2 * along > graph.edges().size();
    }

    private Box roomOfPart(String id) {
        return Room.ofShape(scene, id, pageToPlane);
    }

    private List<Graph.Vertex> verticesOf(List<String> siblings) {
        List<String> shapes = siblings.stream()
                .filter(id -> takesPart(scene, id) && !roomOfPart(id).isEmpty())
                .toList();
        return assemblies.among(shapes).stream().map(this::vertex).toList();
    }

    private Graph.Vertex vertex(String id) {
        vertices.add(id);
        Node node = scene.page().node(id);
        Vec size = new Vec(roomOf(id).width(), roomOf(id).height());
        Affine localToPlane = pageToPlane.times(scene.page().localToPage(id));
        boolean opens = node.isContainer()
                && localToPlane.b() == 0
                && localToPlane.c() == 0
                && assemblies.partsOf(id).size() == 1;
        List<Graph.Vertex> members =
                opens ? verticesOf(node.children().stream().map(Node::id).toList()) : List.of();
        if (members.isEmpty()) {
            return Graph.Vertex.leaf(id, size.plus(loops.roomAround(id)));
        }
        Box title = localToPlane.map(node.content().labelFrame().area());
        boolean sideways = node.content().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS;
        Box padding =
                new Box(sideways ? -title.width() : 0, sideways ? 0 : -title.height(), 0, 0).grown(INSIDE_CONTAINER);
        Box text = scene.node(id).labels().values().stream()
                .map(label -> label.bounds(scene.page().localToPage(id), pageToPlane))
                .reduce(Box.around(title.centre(), 0), Box::union);
        return new Graph.Vertex(
                id,
                new Vec(text.width(), text.height()).plus(new Vec(INSIDE_CONTAINER, INSIDE_CONTAINER)),
                members,
                padding,
                null);
    }

    private @Nullable String vertexFor(@Nullable String id) {
        if (id == null || !scene.page().contains(id)) {
            return null;
        }
        return vertices.contains(assemblies.leaderOf(id))
                ? assemblies.leaderOf(id)
                : vertexFor(scene.page().parentOf(id));
    }

    private Optional<Graph.Edge> edgeOf(Node link, Side flow) {
        Connector connector = link.connector();
        String from = vertexFor(connector.end(startsFirst(connector)).node());
        String to = vertexFor(connector.end(!startsFirst(connector)).node());
        if (from == null
                || to == null
                || scene.page().isWithin(from, to)
                || scene.page().isWithin(to, from)) {
            return Optional.empty();
        }
        links.add(link);
        return Optional.of(
                new Graph.Edge(link.id(), Graph.Tip.on(from), Graph.Tip.on(to), Room.ofLabels(link, flow), 1));
    }

    private static Graph.Edge withoutShortLabel(Graph.Edge edge) {
        return Math.max(edge.label().x(), edge.label().y()) > SHORT_LABEL ? edge : edge.withLabel(Vec.ZERO);
    }
}
