package pantograph.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Side;

/** The sides that the connectors of a layout prefer: an edge that goes with the flow arrives along it. */
final class Sides {
    private final Map<String, Graph.Edge> edges = new HashMap<>();
    private final Embedding embedding;
    private final Side flow;
    private final Map<String, Long> fanOut;

    /** In a tree the branches of a shape share a trunk. Elsewhere it would hide which edge leads where. */
    final boolean isTree;

    Sides(Graph graph, Embedding embedding, Side flow) {
        graph.edges().forEach(edge -> edges.put(edge.id(), edge));
        this.embedding = embedding;
        this.flow = flow;
        this.fanOut = graph.edges().stream()
                .filter(edge -> follows(edge, flow))
                .collect(Collectors.groupingBy(edge -> edge.from().vertex(), Collectors.counting()));
        this.isTree = graph.isForest() && graph.edges().stream().noneMatch(Graph.Edge::isLabelled);
    }

    static End preferring(End end, @Nullable Side side) {
        return end.attachment() instanceof Attachment.Floating floating
                ? end.withAttachment(new Attachment.Floating(floating.node(), side, floating.part()))
                : end;
    }

    boolean follows(String edge, Side direction) {
        return edges.containsKey(edge) && follows(edges.get(edge), direction);
    }

    private boolean follows(Graph.Edge edge, Side direction) {
        Point exit = direction.on(embedding.boxOf(edge.from().vertex()), Point.ORIGIN);
        return direction
                        .opposite()
                        .on(embedding.boxOf(edge.to().vertex()), Point.ORIGIN)
                        .minus(exit)
                        .dot(direction.outward())
                > 0;
    }

    /** {@code startsFirst} is false for a connector that points against its edge. */
    Connector layered(String id, Connector connector, boolean startsFirst, Content source) {
        Graph.Edge edge = edges.get(id);
        if (edge == null || !follows(edge, flow)) {
            return connector.withEnds(end -> preferring(end, null));
        }
        boolean forks = fanOut.getOrDefault(edge.from().vertex(), 0L) > 1;
        boolean shares = (isTree || !startsFirst) && !Forks.isPointed(source);
        return connector
                .withEnd(startsFirst, end -> preferring(end, !forks || shares ? flow : null))
                .withEnd(!startsFirst, end -> preferring(end, flow.opposite()));
    }
}
