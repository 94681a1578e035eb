package pantograph.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Side;

/**
 * A layered layout whose ranks run across clusters, as in Graphviz and Mermaid. ELK's own puts each cluster as a whole
 * into a layer, and knows neither equal ranks nor the length of an edge, so this takes only its solver.
 */
final class ClusterLayers {
    /** The solver takes quadratic time, so a graph with more slots goes to ELK. */
    private static final int MOST_SLOTS = 2500;

    /** How far an edge runs straight out of a port. */
    private static final double STUB = 16;

    private static final double BETWEEN_ENDS = 14;

    private final Layering layering;
    private final Columns columns;
    private final Rows rows;
    private final Embedding result = Embedding.empty();

    private ClusterLayers(Layering layering, int shuffle, BooleanSupplier cancelled) {
        this.layering = layering;
        List<List<Slot>> layers = Ordering.of(layering, shuffle, cancelled);
        if (layering.graph.spacing().orthogonal() && layering.graph.spacing().keepsWays()) {
            layering.shapes.values().forEach(shape -> shape.spreadEnds(BETWEEN_ENDS));
        }
        this.columns = new Columns(layering, layers, cancelled);
        this.rows = new Rows(layering, columns);
        layering.graph.everyVertex().forEach(vertex -> result.boxes().put(vertex.id(), boxOf(vertex)));
        layering.chains.forEach((edge, chain) -> result.ways().put(edge.id(), wayOf(edge, chain)));
    }

    /** Whether the graph asks for something that ELK cannot do. */
    static boolean isNeededFor(Graph graph) {
        return !graph.ranks().isEmpty()
                || graph.vertices().stream().anyMatch(Graph.Vertex::isCluster)
                || graph.edges().stream()
                        .anyMatch(edge -> edge.span() != 1
                                || !edge.from().port().equals(Vec.ZERO)
                                || !edge.to().port().equals(Vec.ZERO));
    }

    /** Empty if the graph is too large. */
    static Optional<Embedding> of(Graph whole, int shuffle, BooleanSupplier cancelled) {
        if (whole.everyVertex().count() + whole.edges().size() > MOST_SLOTS) {
            return Optional.empty();
        }
        Graph graph = betweenShapes(whole);
        Map<String, Integer> ranks = Ranking.of(graph, cancelled);
        ToIntFunction<Graph.Tip> rankOf = tip -> ranks.getOrDefault(tip.vertex(), 0);
        long pieces = graph.edges().stream()
                .mapToLong(edge -> Math.abs(rankOf.applyAsInt(edge.from()) - (long) rankOf.applyAsInt(edge.to())))
                .sum();
        if (pieces * Layering.stepOf(graph) > MOST_SLOTS) {
            return Optional.empty();
        }
        return Optional.of(new ClusterLayers(new Layering(graph, ranks), shuffle, cancelled).result);
    }

    /** An edge on a cluster is laid out as if it went to the cluster's first shape, or came from its last. */
    private static Graph betweenShapes(Graph graph) {
        Nesting nesting = new Nesting(graph);
        return graph.withParts(
                graph.vertices(),
                graph.edges().stream()
                        .map(edge -> edge.between(
                                standIn(edge.from(), false, graph, nesting), standIn(edge.to(), true, graph, nesting)))
                        .toList());
    }

    private static Graph.Tip standIn(Graph.Tip tip, boolean first, Graph graph, Nesting nesting) {
        Graph.Vertex vertex = nesting.vertex(tip.vertex());
        if (!vertex.isCluster()) {
            return tip;
        }
        List<String> shapes = vertex.tree()
                .filter(member -> !member.isCluster())
                .map(Graph.Vertex::id)
                .toList();
        Set<String> inner = graph.edges().stream()
                .filter(edge -> shapes.contains(edge.from().vertex())
                        && shapes.contains(edge.to().vertex()))
                .map(edge -> (first ? edge.to() : edge.from()).vertex())
                .collect(Collectors.toSet());
        return Graph.Tip.on(shapes.stream()
                .filter(shape -> !inner.contains(shape))
                .findFirst()
                .orElse(shapes.get(0)));
    }

    private Box boxOf(Graph.Vertex vertex) {
        double top = rows.edgeOf(vertex, true);
        if (vertex.isCluster()) {
            return new Box(
                    columns.ofBorder(vertex.id(), Slot.Role.LEFT_BORDER),
                    top,
                    columns.ofBorder(vertex.id(), Slot.Role.RIGHT_BORDER),
                    rows.edgeOf(vertex, false));
        }
        double middle = columns.of(layering.shape(Graph.Tip.on(vertex.id())));
        return Box.sized(
                middle - vertex.size().x() / 2,
                top,
                vertex.size().x(),
                vertex.size().y());
    }

    private Embedding.Way wayOf(Graph.Edge edge, List<Slot.Piece> chain) {
        boolean forwards = layering.isForwards(edge);
        Polyline downwards = layering.graph.spacing().orthogonal()
                ? square(chain)
                : slanted(forwards ? edge.from() : edge.to(), chain, forwards ? edge.to() : edge.from());
        Optional<Point> label = Optional.of(edge)
                .filter(Graph.Edge::isLabelled)
                .map(any -> chain.get(Layering.labelled(chain.size())).upper)
                .map(slot -> new Point(columns.of(slot), rows.middle(slot.layer)));
        return new Embedding.Way((forwards ? downwards : downwards.reversed()).points(), label);
    }

    private Polyline square(List<Slot.Piece> chain) {
        List<Point> points = new ArrayList<>(List.of(new Point(
                columns.ofEnd(chain.get(0), true),
                result.boxOf(chain.get(0).upper.id).maxY())));
        for (Slot.Piece piece : chain) {
            rows.channelOf(piece).ifPresent(y -> {
                points.add(new Point(points.get(points.size() - 1).x(), y));
                points.add(new Point(columns.ofEnd(piece, false), y));
            });
        }
        points.add(new Point(
                points.get(points.size() - 1).x(),
                result.boxOf(chain.get(chain.size() - 1).lower.id).minY()));
        return new Polyline(points);
    }

    private Polyline slanted(Graph.Tip upper, List<Slot.Piece> chain, Graph.Tip lower) {
        List<Point> points = new ArrayList<>(leaving(upper, true).points());
        for (Slot.Piece piece : chain.subList(1, chain.size())) {
            points.add(new Point(columns.of(piece.upper), rows.top(piece.upper.layer)));
            points.add(new Point(columns.of(piece.upper), rows.bottom(piece.upper.layer)));
        }
        points.addAll(leaving(lower, false).reversed().points());
        return new Polyline(points.stream().distinct().toList());
    }

    /** From a tip to the edge of its layer. From a port on another side, it goes round the shape. */
    private Polyline leaving(Graph.Tip tip, boolean downwards) {
        Box box = result.boxOf(tip.vertex());
        Side onwards = downwards ? Side.BOTTOM : Side.TOP;
        Point start = box.centre().plus(tip.port());
        Vec shares =
                new Vec(tip.port().x() / Math.max(1, box.width()), tip.port().y() / Math.max(1, box.height()));
        Side side = Math.max(Math.abs(shares.x()), Math.abs(shares.y())) < 0.49 ? onwards : Side.facing(shares);
        List<Point> points = new ArrayList<>(List.of(side.on(box, start)));
        if (side != onwards) {
            points.add(side.on(box.grown(STUB), start));
        }
        if (side == onwards.opposite()) {
            points.add((shares.x() < 0 ? Side.LEFT : Side.RIGHT).on(box.grown(STUB), points.get(1)));
        }
        points.add(new Point(
                points.get(points.size() - 1).x(),
                downwards ? rows.bottom(layering.shape(tip).layer) : rows.top(layering.shape(tip).layer)));
        return new Polyline(points);
    }
}
