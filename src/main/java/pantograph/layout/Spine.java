package pantograph.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The main lines of a graph without cycles: from each shape, the edge behind which the longest path lies. */
final class Spine {
    private static final double WEIGHT = 12;

    private final Map<String, List<Graph.Edge>> leaving;
    private final Map<String, Integer> heights = new HashMap<>();

    private Spine(Graph graph) {
        this.leaving = graph.edges().stream()
                .collect(Collectors.groupingBy(edge -> edge.from().vertex(), LinkedHashMap::new, Collectors.toList()));
    }

    /** With those edges made the first to be straight. Where two lines meet, the first goes on. */
    static Graph stiffened(Graph graph) {
        Spine spine = new Spine(graph);
        Map<String, Graph.Edge> byTarget = new HashMap<>();
        for (List<Graph.Edge> edges : spine.leaving.values()) {
            Graph.Edge main = Collections.max(
                    edges,
                    Comparator.comparingInt(edge -> spine.heightOf(edge.to().vertex())));
            byTarget.putIfAbsent(main.to().vertex(), main);
        }
        return graph.withParts(
                graph.vertices(),
                graph.edges().stream()
                        .map(edge -> edge.equals(byTarget.get(edge.to().vertex())) ? edge.withWeight(WEIGHT) : edge)
                        .toList());
    }

    private int heightOf(String vertex) {
        Integer height = heights.get(vertex);
        if (height == null) {
            height = 0;
            for (Graph.Edge edge : leaving.getOrDefault(vertex, List.of())) {
                height = Math.max(height, 1 + heightOf(edge.to().vertex()));
            }
            heights.put(vertex, height);
        }
        return height;
    }
}
