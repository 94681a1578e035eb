package pantograph.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import pantograph.geometry.Affine;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.Content;

/** Branches leave a diamond better by its side corners than crowded at one tip, and need room for that. */
final class Forks {
    private static final double BEYOND_CORNER = 36;

    private Forks() {}

    static boolean isPointed(Content content) {
        Outline body = content.artwork().body();
        return !body.isEmpty()
                && body.contours().get(0).knots().size() == 4
                && Math.abs(Polyline.along(body).area())
                        < 0.55 * content.box().width() * content.box().height();
    }

    /** With the branches of each diamond as far apart as its corners. They take that room as a label would. */
    static Graph spread(Graph graph, Function<String, Content> shapes) {
        if (!graph.spacing().orthogonal()) {
            return graph;
        }
        Map<String, Long> branches = graph.edges().stream()
                .collect(Collectors.groupingBy(edge -> edge.from().vertex(), Collectors.counting()));
        Affine turn = graph.flow().isHorizontal() ? Affine.SWAP_AXES : Affine.IDENTITY;
        List<Graph.Edge> edges = new ArrayList<>();
        for (Graph.Edge edge : graph.edges()) {
            Content source = shapes.apply(edge.from().vertex());
            long gaps = branches.getOrDefault(edge.from().vertex(), 0L) - 1;
            Vec label = turn.map(edge.label());
            if (gaps > 0 && isPointed(source)) {
                label = new Vec(
                        Math.max(label.x(), turn.map(source.box()).width() / gaps + BEYOND_CORNER),
                        Math.max(1, label.y()));
            }
            edges.add(edge.withLabel(turn.map(label)));
        }
        return graph.withParts(graph.vertices(), edges);
    }
}
