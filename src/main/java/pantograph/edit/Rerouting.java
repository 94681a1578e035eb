package pantograph.edit;

import java.util.List;
import pantograph.geometry.Transform;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;

/** Changes to how a connector finds its way. */
public final class Rerouting {
    private Rerouting() {}

    /** Waypoints that suit one kind of route make nonsense of another, so they go when the kind changes. */
    public static Connector routed(Connector connector, Routing routing) {
        boolean alike = (connector.routing() == Routing.ORTHOGONAL) == (routing == Routing.ORTHOGONAL);
        return alike
                ? connector.withRouting(routing)
                : connector.withRouting(routing).withWaypoints(List.of());
    }

    /** Left to the router. It also takes back any turn of its own that a connector between two shapes has picked up. */
    public static Node reset(Node node) {
        Node reset = Connector.change(
                node,
                connector -> connector
                        .withWaypoints(List.of())
                        .withEnds(Rerouting::withoutPreference)
                        .withLabelAt(0.5));
        return node.isConnector() && reset.content().box().isEmpty() && !node.hasChildren()
                ? reset.withTransform(Transform.IDENTITY)
                : reset;
    }

    private static End withoutPreference(End end) {
        return end.attachment() instanceof Attachment.Floating floating
                ? end.withAttachment(Attachment.on(floating.node()))
                : end;
    }
}
