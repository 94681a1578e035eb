package pantograph.format.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.composite.Pairing;
import pantograph.model.LabelSlot;
import pantograph.model.Node;

/** A connector of a diagram, with the names of the shapes that it joins. */
public record Edge(Node node, String from, String to) {
    /** For one of a draft, whose ends name their shapes. */
    public static Edge of(Node connector) {
        return new Edge(
                connector,
                requireNonNull(connector.connector().from().node()),
                requireNonNull(connector.connector().to().node()));
    }

    /** For each of {@code newer}, the index of the one in {@code older} that it is a version of; else {@link Pairing#NONE}. */
    public static int[] paired(List<Edge> older, List<Edge> newer) {
        Map<List<String>, List<Integer>> before = byEnds(older);
        int[] sources = new int[newer.size()];
        byEnds(newer).forEach((ends, after) -> {
            List<Integer> candidates = before.getOrDefault(ends, List.of());
            int[] found = Pairing.ofEdited(texts(older, candidates), texts(newer, after));
            IntStream.range(0, found.length)
                    .forEach(i ->
                            sources[after.get(i)] = found[i] == Pairing.NONE ? Pairing.NONE : candidates.get(found[i]));
        });
        return sources;
    }

    private static Map<List<String>, List<Integer>> byEnds(List<Edge> edges) {
        return IntStream.range(0, edges.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> List.of(edges.get(index).from, edges.get(index).to)));
    }

    private static List<String> texts(List<Edge> edges, List<Integer> indexes) {
        return indexes.stream()
                .map(index -> LabelSlot.allText(edges.get(index).node))
                .toList();
    }
}
