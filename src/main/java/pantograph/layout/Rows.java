package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The y of each layer, with room between layers for the borders of clusters and for edges that run across. */
final class Rows {
    /** The least gap that holds a bend and an arrowhead. */
    private static final double AROUND_CHANNELS = 36;

    private static final double MOST_FOR_SLANTS = 30;

    private final Layering layering;
    private final Columns columns;
    private final double[] heights;
    private final double[] tops;

    private final List<Channels> channels;

    /** What a cluster needs at each end, beyond its padding, to reach its least size. */
    private final Map<String, Double> stretch = new HashMap<>();

    Rows(Layering layering, Columns columns) {
        this.layering = layering;
        this.columns = columns;
        this.heights = layering.layers.stream()
                .mapToDouble(layer ->
                        layer.stream().mapToDouble(slot -> slot.size.y()).max().orElse(0))
                .toArray();
        this.tops = new double[heights.length];
        this.channels = layering.layers.stream()
                .map(layer -> new Channels(layer, columns))
                .toList();
        stack();
        layering.graph
                .everyVertex()
                .filter(Graph.Vertex::isCluster)
                .forEach(cluster -> stretch.put(
                        cluster.id(),
                        Math.max(0, cluster.size().y() - (edgeOf(cluster, false) - edgeOf(cluster, true))) / 2));
        stack();
    }

    double top(int layer) {
        return tops[layer];
    }

    double bottom(int layer) {
        return tops[layer] + heights[layer];
    }

    double middle(int layer) {
        return tops[layer] + heights[layer] / 2;
    }

    /** The y at which an orthogonal piece runs across, clear of the borders of clusters; empty if it is upright. */
    Optional<Double> channelOf(Slot.Piece piece) {
        int layer = piece.upper.layer;
        double middle = (bottom(layer) + margins(layer, false) + top(layer + 1) - margins(layer + 1, true)) / 2;
        return channels.get(layer)
                .offsetOf(piece)
                .map(offset -> Math.floor(middle - channels.get(layer).depth() / 2) - 2 + offset);
    }

    /** The top or bottom of a shape or cluster. */
    double edgeOf(Graph.Vertex vertex, boolean top) {
        if (!vertex.isCluster()) {
            return middle(layering.shape(Graph.Tip.on(vertex.id())).layer)
                    + (top ? -0.5 : 0.5) * vertex.size().y();
        }
        DoubleStream edges = vertex.members().stream().mapToDouble(member -> edgeOf(member, top));
        return top
                ? edges.min().orElseThrow() - margin(vertex, true)
                : edges.max().orElseThrow() + margin(vertex, false);
    }

    private double margin(Graph.Vertex cluster, boolean top) {
        return (top ? -cluster.padding().minY() : cluster.padding().maxY()) + stretch.getOrDefault(cluster.id(), 0.0);
    }

    private void stack() {
        for (int layer = 1; layer < tops.length; layer++) {
            double borders = margins(layer - 1, false) + margins(layer, true);
            double usual = layering.graph.spacing().betweenLayers() / layering.step;
            // A cluster's padding is part of the gap, but two borders must not come close.
            double free = Math.max(
                    usual * 0.6,
                    layering.graph.spacing().orthogonal()
                                    && !channels.get(layer - 1).isEmpty()
                            ? AROUND_CHANNELS
                            : 0);
            tops[layer] = Math.ceil(bottom(layer - 1) + Math.max(usual, borders + free) + extraBelow(layer - 1));
        }
    }

    /** The depth of the borders that begin, or end, at a layer. */
    private double margins(int layer, boolean top) {
        double most = 0;
        for (Slot slot : layering.layers.get(layer)) {
            most = Math.max(
                    most,
                    slot.clusters.stream()
                            .filter(cluster -> endsAt(cluster, layer, top))
                            .mapToDouble(cluster -> margin(layering.nesting.vertex(cluster), top))
                            .sum());
        }
        return most;
    }

    private boolean endsAt(String cluster, int layer, boolean top) {
        List<Slot> posts = requireNonNull(layering.borders.get(cluster));
        return posts.get(top ? 0 : posts.size() - 1).layer == layer;
    }

    /** Orthogonal edges need a channel each where they overlap. Slanted ones need height not to lie flat. */
    private double extraBelow(int layer) {
        if (layering.graph.spacing().orthogonal()) {
            return channels.get(layer).depth();
        }
        double widest = layering.layers.get(layer).stream()
                .flatMap(slot -> slot.below.stream())
                .mapToDouble(piece -> Math.abs(columns.of(piece.upper) - columns.of(piece.lower)))
                .max()
                .orElse(0);
        return Math.min(MOST_FOR_SLANTS, widest / 16);
    }
}
