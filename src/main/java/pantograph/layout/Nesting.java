package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which cluster each vertex of a graph is in. */
final class Nesting {
    private final Map<String, Graph.Vertex> vertices = new HashMap<>();
    private final Map<String, List<String>> paths = new HashMap<>();

    Nesting(Graph graph) {
        graph.vertices().forEach(vertex -> add(vertex, List.of()));
    }

    private void add(Graph.Vertex vertex, List<String> around) {
        List<String> path =
                Stream.concat(around.stream(), Stream.of(vertex.id())).toList();
        vertices.put(vertex.id(), vertex);
        paths.put(vertex.id(), path);
        vertex.members().forEach(member -> add(member, path));
    }

    boolean contains(String id) {
        return vertices.containsKey(id);
    }

    Graph.Vertex vertex(String id) {
        return requireNonNull(vertices.get(id), id);
    }

    /** The clusters around a vertex, outermost first, and then the vertex. */
    List<String> path(String id) {
        return requireNonNull(paths.get(id), id);
    }

    List<String> around(String id) {
        return path(id).subList(0, path(id).size() - 1);
    }

    /** The start that the two paths have in common. */
    List<String> commonPath(String one, String other) {
        int length = 0;
        while (length < Math.min(path(one).size(), path(other).size())
                && path(one).get(length).equals(path(other).get(length))) {
            length++;
        }
        return path(one).subList(0, length);
    }

    /** Whether the two are one vertex, or one is in the other. */
    boolean areNested(String one, String other) {
        return path(one).contains(other) || path(other).contains(one);
    }

    /** The clusters whose border a line between the two would cross on its way out from the first. */
    List<String> left(String from, String to) {
        return around(from).stream().skip(commonPath(from, to).size()).toList();
    }
}
