package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import pantograph.geometry.Vec;

/** A ranked graph cut into layers, with a {@link Slot} wherever an edge or a cluster's border passes through one. */
final class Layering {
    final Graph graph;
    final Nesting nesting;
    final List<List<Slot>> layers = new ArrayList<>();
    final Map<String, Slot> shapes = new LinkedHashMap<>();

    /** The pieces of each edge, from the top. */
    final Map<Graph.Edge, List<Slot.Piece>> chains = new LinkedHashMap<>();

    /** The edges within one layer. */
    final List<Graph.Edge> level = new ArrayList<>();

    /** The left border of each cluster, from the top. */
    final Map<String, List<Slot>> borders = new LinkedHashMap<>();

    /** Layers to a rank: labels get a layer between each two ranks. */
    final int step;

    private final Map<String, Integer> degrees = new HashMap<>();

    Layering(Graph graph, Map<String, Integer> ranks) {
        this.graph = graph;
        this.nesting = new Nesting(graph);
        this.step = stepOf(graph);
        ranks.forEach((id, rank) -> shapes.put(
                id,
                add(new Slot(
                        Slot.Role.SHAPE, id, step * rank, nesting.vertex(id).size(), nesting.around(id)))));
        graph.edges().stream()
                .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                .forEach(tip -> degrees.merge(tip.vertex(), 1, Integer::sum));
        graph.edges().forEach(this::cut);
        graph.everyVertex().filter(Graph.Vertex::isCluster).forEach(this::fence);
    }

    static int stepOf(Graph graph) {
        return graph.edges().stream().anyMatch(Graph.Edge::isLabelled) ? 2 : 1;
    }

    Slot shape(Graph.Tip tip) {
        return requireNonNull(shapes.get(tip.vertex()));
    }

    private Slot add(Slot slot) {
        while (layers.size() <= slot.layer) {
            layers.add(new ArrayList<>());
        }
        layers.get(slot.layer).add(slot);
        return slot;
    }

    /** The passage that holds the label of an edge with this many pieces. It is never in a layer of shapes. */
    static int labelled(int pieces) {
        return (pieces / 2 - 1) / 2 * 2 + 1;
    }

    private void cut(Graph.Edge edge) {
        boolean forwards = isForwards(edge);
        Graph.Tip start = forwards ? edge.from() : edge.to();
        Graph.Tip end = forwards ? edge.to() : edge.from();
        int pieces = shape(end).layer - shape(start).layer;
        if (pieces == 0) {
            level.add(edge);
            return;
        }
        List<String> clusters = nesting.commonPath(start.vertex(), end.vertex());
        // An edge bends beside the shape that has more of them, and one that leads back gives way to all others.
        int bending = degrees.getOrDefault(start.vertex(), 0) < degrees.getOrDefault(end.vertex(), 0) ? pieces : 1;
        List<Slot.Piece> chain = new ArrayList<>();
        Slot upper = shape(start);
        for (int i = 1; i <= pieces; i++) {
            Slot lower = i == pieces
                    ? shape(end)
                    : add(new Slot(
                            Slot.Role.PASSAGE,
                            edge.id(),
                            upper.layer + 1,
                            i == labelled(pieces) ? edge.label() : Vec.ZERO,
                            clusters));
            chain.add(upper.join(lower, edge.weight() * (forwards ? 1 : 0.25) * (i == bending ? 0.875 : 1)));
            upper = lower;
        }
        chain.get(0).upperOffset = start.port().x();
        chain.get(pieces - 1).lowerOffset = end.port().x();
        chains.put(edge, chain);
    }

    boolean isForwards(Graph.Edge edge) {
        return shape(edge.from()).layer <= shape(edge.to()).layer;
    }

    private void fence(Graph.Vertex cluster) {
        IntSummaryStatistics span = cluster.tree()
                .map(member -> shapes.get(member.id()))
                .filter(Objects::nonNull)
                .mapToInt(slot -> slot.layer)
                .summaryStatistics();
        for (Slot.Role side : List.of(Slot.Role.RIGHT_BORDER, Slot.Role.LEFT_BORDER)) {
            List<Slot> posts = new ArrayList<>();
            for (int layer = span.getMin(); layer <= span.getMax(); layer++) {
                Slot post = add(new Slot(side, cluster.id(), layer, Vec.ZERO, nesting.path(cluster.id())));
                if (!posts.isEmpty()) {
                    posts.get(posts.size() - 1).join(post, 0);
                }
                posts.add(post);
            }
            borders.put(cluster.id(), posts);
        }
    }
}
