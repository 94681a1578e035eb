package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.link.Side;

/**
 * Lays out a {@link Graph}. A cluster whose border no edge crosses is laid out by itself first, and is then one
 * vertex among the rest.
 *
 * @param method lays out a graph that flows downwards
 */
record GraphLayout(Function<Graph, Embedding> method) {
    /** ELK follows a chain of shapes by recursion. */
    private static final long STACK_BYTES = 256L << 20;

    /** Does the work on a thread whose stack is deep enough, and waits for it. */
    static <T> T withDeepStack(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "Layout", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        }
    }

    Embedding of(Graph graph) {
        Nesting nesting = new Nesting(graph);
        List<Graph.Edge> edges = graph.edges().stream()
                .filter(edge ->
                        !nesting.areNested(edge.from().vertex(), edge.to().vertex()))
                .toList();
        Graph whole = graph.withParts(graph.vertices(), edges);
        Map<String, Embedding> insides = new LinkedHashMap<>();
        List<Graph.Vertex> vertices = collapsed(graph.vertices(), whole, openClusters(whole, nesting), insides);
        Affine back = Graph.toDownward(graph.flow()).inverse().orElseThrow();
        Embedding result =
                method.apply(part(whole, vertices, graph.flow()).downward()).mapped(back);
        insides.forEach((id, inside) ->
                result.include(inside.moved(result.boxOf(id).centre().minus(Point.ORIGIN))));
        return result;
    }

    private static Set<String> openClusters(Graph graph, Nesting nesting) {
        Set<String> open = new HashSet<>();
        for (Graph.Edge edge : graph.edges()) {
            open.addAll(nesting.left(edge.from().vertex(), edge.to().vertex()));
            open.addAll(nesting.left(edge.to().vertex(), edge.from().vertex()));
        }
        for (Sketch.Rank rank : graph.ranks()) {
            for (String shape : rank.shapes()) {
                open.addAll(nesting.left(shape, rank.shapes().get(0)));
                open.addAll(nesting.left(rank.shapes().get(0), shape));
            }
        }
        return open;
    }

    /** Adds to {@code insides} the layout of each closed cluster, around that cluster's centre. */
    private List<Graph.Vertex> collapsed(
            List<Graph.Vertex> vertices, Graph whole, Set<String> open, Map<String, Embedding> insides) {
        List<Graph.Vertex> result = new ArrayList<>();
        for (Graph.Vertex vertex : vertices) {
            if (!vertex.isCluster() || open.contains(vertex.id())) {
                result.add(vertex.withMembers(collapsed(vertex.members(), whole, open, insides)));
                continue;
            }
            Embedding inside =
                    of(part(whole, vertex.members(), Objects.requireNonNullElse(vertex.flow(), whole.flow())));
            Box box = vertex.padded(inside.bounds());
            insides.put(vertex.id(), inside.moved(Point.ORIGIN.minus(box.centre())));
            result.add(Graph.Vertex.leaf(
                    vertex.id(),
                    new Vec(
                            Math.ceil(Math.max(box.width(), vertex.size().x())),
                            Math.ceil(Math.max(box.height(), vertex.size().y())))));
        }
        return result;
    }

    private static Graph part(Graph whole, List<Graph.Vertex> vertices, Side flow) {
        Set<String> ids = vertices.stream()
                .flatMap(Graph.Vertex::tree)
                .map(Graph.Vertex::id)
                .collect(Collectors.toSet());
        return new Graph(
                vertices,
                whole.edges().stream()
                        .filter(edge -> ids.contains(edge.from().vertex())
                                && ids.contains(edge.to().vertex()))
                        .toList(),
                whole.ranks().stream()
                        .filter(rank -> !rank.shapes().isEmpty() && ids.containsAll(rank.shapes()))
                        .toList(),
                flow,
                whole.spacing());
    }
}
