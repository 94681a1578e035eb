package pantograph.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One of the ways to lay out a graph in layers. Which is tidiest shows only once the connectors are routed.
 *
 * @param shuffle 0 keeps siblings in the order of their edges; any other number starts from a random order
 */
record Variant(Style style, int shuffle) {
    enum Style {
        /** By ELK where it can: it lines up the ends of edges. */
        USUAL,
        /** Without the edges that close a cycle. They push the main line aside, and the router finds room for them. */
        FORWARD_ONLY,
        /** By {@link ClusterLayers} even where ELK would do: it lines up the middles of shapes. */
        CENTRED,
        /** Like both, and with the longest path in one straight line, as a flowchart is drawn by hand. */
        SPINE
    }

    Embedding layOut(Graph graph, BooleanSupplier cancelled) {
        Graph used =
                switch (style) {
                    case USUAL, CENTRED -> graph;
                    case FORWARD_ONLY -> Cycles.opened(graph);
                    case SPINE -> Spine.stiffened(Cycles.opened(graph));
                };
        return new GraphLayout(part -> {
                    boolean own = ClusterLayers.isNeededFor(part)
                            || ((style == Style.CENTRED || style == Style.SPINE)
                                    && !part.edges().isEmpty());
                    Optional<Embedding> found = own ? ClusterLayers.of(part, shuffle, cancelled) : Optional.empty();
                    return found.orElseGet(() -> ElkLayers.of(part, shuffle, cancelled));
                })
                .of(used);
    }

    /** The styles that can make a difference to a graph. */
    static List<Style> stylesFor(Graph graph) {
        List<Style> styles = new ArrayList<>(List.of(Style.USUAL));
        Graph.Spacing spacing = graph.spacing();
        boolean hasCycle = Cycles.opened(graph).edges().size() < graph.edges().size();
        if (spacing.orthogonal() && hasCycle) {
            styles.add(Style.FORWARD_ONLY);
        }
        if (!(spacing.orthogonal() && spacing.keepsWays()) && !ClusterLayers.isNeededFor(graph)) {
            styles.add(Style.CENTRED);
        }
        // A tree looks best with each parent centred, though that takes more bends.
        if (spacing.orthogonal() && !graph.isForest() && (hasCycle || !spacing.keepsWays())) {
            styles.add(Style.SPINE);
        }
        return styles;
    }
}
