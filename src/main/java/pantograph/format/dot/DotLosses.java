package pantograph.format.dot;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.format.io.NamedKeys;

/** Tells what a graph states and its drawing does not show. */
final class DotLosses {
    private DotLosses() {}

    /** To be called once all has been read. What is invisible has no look to lose. */
    static void tell(DotGraph graph, Collection<DotGraph.Part> frames, Import job) {
        Attributes whole = graph.whole.own;
        if (!whole.annotations().isEmpty()) {
            job.lose(Loss.LINKS);
        }
        if (!whole.get("label", "").isEmpty() && whole.get("labeljust", "").matches("[lr].*")) {
            whole.decline("labeljust");
        }
        List<Attributes> shown = Stream.of(
                        Stream.of(whole),
                        frames.stream().map(frame -> frame.own),
                        graph.vertices.values().stream().map(vertex -> vertex.attributes),
                        graph.edges.stream().map(DotGraph.Edge::attributes))
                .flatMap(Function.identity())
                .filter(attributes -> !attributes.styled("invis"))
                .toList();
        for (Attributes attributes : shown) {
            if (!attributes.get("image", "").isEmpty()) {
                job.lose("pictures in nodes are left out");
            }
            if (attributes.value("pos").isPresent()
                    || !attributes.get("layout", "dot").equals("dot")) {
                job.lose("the graph is laid out anew, in layers, whatever positions or engine it names");
            }
        }

        NamedKeys.tellIgnored(
                "attribute", shown.stream().flatMap(Attributes::unused).toList(), job);
    }
}
