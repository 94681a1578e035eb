package pantograph.layout;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the edges that lead back to an earlier step of a walk from the sources. Without them there is no cycle. */
final class Cycles<N, E> {
    private final Map<N, List<E>> leaving;
    private final Function<E, N> target;
    private final Map<N, Boolean> finished = new HashMap<>();
    private final Set<E> closing = new HashSet<>();

    private Cycles(Map<N, List<E>> leaving, Function<E, N> target) {
        this.leaving = leaving;
        this.target = target;
    }

    static <N, E> Set<E> closing(Collection<N> nodes, List<E> edges, Function<E, N> source, Function<E, N> target) {
        Cycles<N, E> cycles = new Cycles<>(edges.stream().collect(Collectors.groupingBy(source)), target);
        Set<N> targets = edges.stream().map(target).collect(Collectors.toSet());
        nodes.stream().sorted(Comparator.comparing(targets::contains)).forEach(cycles::walk);
        return cycles.closing;
    }

    static Graph opened(Graph graph) {
        Set<Graph.Edge> closing = closing(
                graph.everyVertex().map(Graph.Vertex::id).toList(),
                graph.edges(),
                edge -> edge.from().vertex(),
                edge -> edge.to().vertex());
        return graph.withParts(
                graph.vertices(),
                graph.edges().stream().filter(edge -> !closing.contains(edge)).toList());
    }

    private void walk(N node) {
        if (finished.putIfAbsent(node, false) != null) {
            return;
        }
        for (E edge : leaving.getOrDefault(node, List.of())) {
            if (!finished.getOrDefault(target.apply(edge), true)) {
                closing.add(edge);
            }
            walk(target.apply(edge));
        }
        finished.put(node, true);
    }
}
