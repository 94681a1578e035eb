package pantograph.scene;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.route.Terminal;

/** Connectors that are told to leave a shape by the same side, and have no arrowhead there, share one trunk. */
final class Trunks {
    /** The least room between a shape and the next for a trunk and its branches. */
    private static final double ROOM = 24;

    private Trunks() {}

    /** A hollow triangle is shared too: that is how subclasses point at their superclass. */
    static boolean mayJoin(End end) {
        return end.attachment() instanceof Attachment.Floating floating
                && floating.side() != null
                && end.label().isEmpty()
                && (end.arrow() == Arrow.NONE || end.arrow() == Arrow.TRIANGLE);
    }

    /** The terminal, fixed to the middle of its side if that is where a trunk starts. */
    static Terminal joined(Terminal terminal, Terminal opposite, Node node, boolean atStart, Page page, Wiring wiring) {
        End end = node.connector().end(atStart);
        if (!mayJoin(end) || !isBranch(node.connector())) {
            return terminal;
        }
        String leadsTo = node.connector().end(!atStart).node();
        boolean shared = wiring.boundTo(requireNonNull(end.node())).stream()
                .map(page::node)
                .filter(other -> isBranch(other.connector()) && looksAlike(node, other))
                .map(Node::connector)
                .anyMatch(other -> other.end(atStart).equals(end)
                        && !Objects.equals(other.end(!atStart).node(), leadsTo));
        return shared ? terminal.asTrunk(opposite.box(), ROOM) : terminal;
    }

    private static boolean isBranch(Connector connector) {
        return connector.routing() == Routing.ORTHOGONAL
                && connector.waypoints().isEmpty();
    }

    private static boolean looksAlike(Node one, Node other) {
        return one.style().equals(other.style());
    }
}
