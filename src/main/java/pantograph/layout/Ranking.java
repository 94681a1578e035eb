package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Gives each shape of a graph its rank: edges point downwards and are short, and clusters are compact. */
final class Ranking {
    private final Graph graph;
    private final Simplex simplex;

    /** Shapes that must be level share a variable. */
    private final Map<String, Integer> variables = new LinkedHashMap<>();

    private final Map<Sketch.Rank.Place, Integer> extremes = new EnumMap<>(Sketch.Rank.Place.class);

    private Ranking(Graph graph, BooleanSupplier cancelled) {
        this.graph = graph;
        this.simplex = new Simplex(cancelled);
        graph.everyVertex()
                .filter(vertex -> !vertex.isCluster())
                .forEach(shape -> variables.put(shape.id(), simplex.variable()));
        graph.ranks().forEach(this::level);
    }

    /** By id, from 0. No edge may end on a cluster. */
    static Map<String, Integer> of(Graph graph, BooleanSupplier cancelled) {
        return new Ranking(graph, cancelled).solve();
    }

    private void level(Sketch.Rank rank) {
        Set<Integer> joined = rank.shapes().stream()
                .filter(variables::containsKey)
                .map(this::variableOf)
                .collect(Collectors.toCollection(HashSet::new));
        Optional.ofNullable(extremes.get(rank.place())).ifPresent(joined::add);
        int common = simplex.variable();
        variables.replaceAll((id, variable) -> joined.contains(variable) ? common : variable);
        extremes.replaceAll((place, variable) -> joined.contains(variable) ? common : variable);
        if (rank.place() != Sketch.Rank.Place.ANY && !extremes.containsValue(common)) {
            extremes.put(rank.place(), common);
        }
    }

    private int variableOf(String shape) {
        return requireNonNull(variables.get(shape));
    }

    private Map<String, Integer> solve() {
        Set<Integer> used = new LinkedHashSet<>(variables.values());
        int first = extremes.getOrDefault(Sketch.Rank.Place.FIRST, -1);
        int last = extremes.getOrDefault(Sketch.Rank.Place.LAST, -1);
        List<Arc> arcs = new ArrayList<>();
        for (Graph.Edge edge : graph.edges()) {
            Arc arc = new Arc(
                    variableOf(edge.from().vertex()), variableOf(edge.to().vertex()), edge.span());
            if (arc.from != arc.to) {
                arcs.add(arc.to == first || arc.from == last ? arc.reversed() : arc);
            }
        }
        Set<Arc> closing = Cycles.closing(used, arcs, Arc::from, Arc::to);
        arcs.stream()
                .map(arc -> closing.contains(arc) ? arc.reversed() : arc)
                .forEach(arc -> simplex.keepApart(arc.from, arc.to, arc.span, 1));
        for (int variable : used) {
            if (first >= 0 && variable != first) {
                simplex.keepApart(first, variable, 0, 0);
            }
            if (last >= 0 && variable != last) {
                simplex.keepApart(variable, last, 0, 0);
            }
        }
        graph.everyVertex().filter(Graph.Vertex::isCluster).forEach(this::compact);
        int[] solution = simplex.lowest();
        int least = used.stream().mapToInt(variable -> solution[variable]).min().orElse(0);
        Map<String, Integer> ranks = new LinkedHashMap<>();
        variables.forEach((id, variable) -> ranks.put(id, solution[variable] - least));
        return ranks;
    }

    private void compact(Graph.Vertex cluster) {
        int top = simplex.variable();
        int bottom = simplex.variable();
        simplex.keepApart(top, bottom, 0, 2);
        cluster.tree().filter(member -> !member.isCluster()).forEach(member -> {
            simplex.keepApart(top, variableOf(member.id()), 0, 0);
            simplex.keepApart(variableOf(member.id()), bottom, 0, 0);
        });
    }

    private record Arc(int from, int to, int span) {
        Arc reversed() {
            return new Arc(to, from, span);
        }
    }
}
