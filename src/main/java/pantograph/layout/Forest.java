package pantograph.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pantograph.edit.tree.TidyTree;
import pantograph.geometry.Vec;
import pantograph.model.link.Side;

/** Lays out a graph that flows downwards as trees side by side. Edges that would close a cycle are left out. */
final class Forest {
    private final Graph graph;
    private final Nesting nesting;
    private final Map<String, List<Graph.Edge>> children = new HashMap<>();
    private final List<String> roots = new ArrayList<>();

    private Forest(Graph graph) {
        this.graph = graph;
        this.nesting = new Nesting(graph);
        Map<String, List<Graph.Edge>> leaving = graph.edges().stream()
                .collect(Collectors.groupingBy(edge -> edge.from().vertex()));
        Set<String> targets =
                graph.edges().stream().map(edge -> edge.to().vertex()).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        for (String root : graph.vertices().stream()
                .map(Graph.Vertex::id)
                .sorted(Comparator.comparing(targets::contains))
                .toList()) {
            if (seen.add(root)) {
                roots.add(root);
                grow(root, leaving, seen);
            }
        }
    }

    /** {@code twoSided} puts about half of each root's branches before it, as in a mind map. */
    static Embedding of(Graph whole, boolean twoSided) {
        return new Forest(whole).sideBySide(twoSided);
    }

    /** With each edge between the outermost vertices that part its ends, since a tree sees one level at a time. */
    static Graph byLevel(Graph graph) {
        Nesting nesting = new Nesting(graph);
        List<Graph.Edge> edges = new ArrayList<>();
        for (Graph.Edge edge : graph.edges()) {
            String from = edge.from().vertex();
            String to = edge.to().vertex();
            int depth = nesting.commonPath(from, to).size();
            if (!nesting.areNested(from, to)) {
                edges.add(edge.between(
                        Graph.Tip.on(nesting.path(from).get(depth)),
                        Graph.Tip.on(nesting.path(to).get(depth))));
            }
        }
        return graph.withParts(graph.vertices(), edges);
    }

    private void grow(String root, Map<String, List<Graph.Edge>> leaving, Set<String> seen) {
        Deque<String> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            String parent = waiting.remove();
            for (Graph.Edge edge : leaving.getOrDefault(parent, List.of())) {
                if (seen.add(edge.to().vertex())) {
                    children.computeIfAbsent(parent, key -> new ArrayList<>()).add(edge);
                    waiting.add(edge.to().vertex());
                }
            }
        }
    }

    private TidyTree.Branch branch(String id, Vec label) {
        return new TidyTree.Branch(
                id,
                nesting.vertex(id).size(),
                label,
                children.getOrDefault(id, List.of()).stream()
                        .map(edge -> branch(edge.to().vertex(), edge.label()))
                        .toList());
    }

    private Embedding sideBySide(boolean twoSided) {
        Embedding result = Embedding.empty();
        double left = 0;
        for (String id : roots) {
            TidyTree.Branch root = branch(id, Vec.ZERO);
            int split = twoSided ? half(root) : root.children().size();
            Embedding tree = Embedding.empty();
            tree.boxes().putAll(TidyTree.of(withChildren(root, 0, split), Side.BOTTOM));
            tree.boxes()
                    .putAll(TidyTree.of(
                            withChildren(root, split, root.children().size()), Side.TOP));
            result.include(tree.moved(new Vec(
                    left - tree.bounds().minX(), twoSided ? 0 : root.size().y() / 2)));
            left += tree.bounds().width() + graph.spacing().betweenLayers();
        }
        return result;
    }

    private static TidyTree.Branch withChildren(TidyTree.Branch root, int from, int to) {
        return new TidyTree.Branch(
                root.id(), root.size(), root.label(), root.children().subList(from, to));
    }

    /** How many of the first branches come nearest to half of all shapes. */
    private static int half(TidyTree.Branch root) {
        int all = root.count() - 1;
        int taken = 0;
        int split = 0;
        for (TidyTree.Branch child : root.children()) {
            if (split > 0 && 2 * taken + child.count() > all) {
                break;
            }
            taken += child.count();
            split++;
        }
        return split;
    }
}
