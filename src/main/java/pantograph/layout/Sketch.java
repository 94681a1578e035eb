package pantograph.layout;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import pantograph.model.Connector;
import pantograph.model.Node;

/**
 * A diagram that comes from text, and so has no positions yet. Its shapes have their sizes, except for containers.
 *
 * @param ownFlows for containers that run another way than the rest; honoured if no connector crosses their edge
 */
public record Sketch(
        List<Node> shapes, List<Link> links, Arrangement flow, Map<String, Arrangement> ownFlows, List<Rank> ranks) {
    /** Shapes that belong in one layer.  */
    public record Rank(List<String> shapes, Place place) {
        public enum Place {
            ANY,
            FIRST,
            LAST
        }
    }
    /** What a connector means to the layout. */
    public enum Role {
        /** Its end comes in a later layer than its start. */
        ORDERING,
        /** The same, but it is not drawn. */
        UNSEEN,
        /** It is drawn, wherever its shapes come to lie. */
        LOOSE
    }

    /**
     * A connector, with what it asks of the layout.
     *
     * @param span how many layers its end comes after its start, at least
     * @param between the two shapes that it orders; they may be inside the frames that it is bound to
     */
    public record Link(Node node, Role role, int span, List<String> between) {
        private static final int LONGEST_SPAN = 50;

        public Link {
            span = Math.max(0, Math.min(LONGEST_SPAN, span));
        }

        public Link(Node node, Role role) {
            this(node, role, 1, node.connector().targets());
        }

        Connector connector() {
            return node.connector();
        }
    }

    /** The shapes in their places, and then the connectors. It gives up soon after {@code cancelled} turns true. */
    public List<Node> laidOut(BooleanSupplier cancelled) {
        return GraphLayout.withDeepStack(
                () -> new SketchLayout(this).best(cancelled).children().stream().toList());
    }
}
