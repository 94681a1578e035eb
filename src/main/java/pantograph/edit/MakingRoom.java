package pantograph.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.geometry.Box;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;

/** The rule that a container grows for the next step of a chain in it, and for a shape that its label has enlarged. */
final class MakingRoom {
    private MakingRoom() {}

    static Page apply(Edit edit) {
        Page page = edit.after();
        for (Node node : edit.difference().added()) {
            if (node.isConnector() && leadsToNewShape(edit, node.connector())) {
                page = following(page, node.connector());
            }
        }
        for (Difference.Change change : edit.difference().changes()) {
            boolean grewWithText = change.isResized()
                    && !change.before().label().equals(change.after().label())
                    && !change.after().isConnector();
            if (grewWithText && isInside(edit.before(), change.id()) && !isInside(page, change.id())) {
                page = around(page, change.id());
            }
        }
        return page;
    }

    private static boolean leadsToNewShape(Edit edit, Connector connector) {
        List<String> ends = connector.targets();
        return ends.size() == 2
                && edit.before().contains(ends.get(0))
                && edit.placed().contains(ends.get(1))
                && !edit.before().contains(ends.get(1));
    }

    /** The new shape stays with the one before it, unless it has landed in another container. */
    private static Page following(Page page, Connector connector) {
        String id = connector.targets().get(1);
        String room = page.parentOf(connector.targets().get(0));
        String landedIn = page.parentOf(id);
        boolean strayed = room != null
                && page.node(room).isContainer()
                && !room.equals(landedIn)
                && page.isWithin(room, landedIn);
        return around(strayed ? Containers.moved(page, Map.of(id, Optional.ofNullable(room))) : page, id);
    }

    private static boolean isInside(Page page, String id) {
        String parent = page.parentOf(id);
        return parent != null && page.node(parent).content().box().contains(Pools.placeOf(page.node(id)));
    }

    /** With the containers that a shape is in grown to hold it. Pools follow their lanes by a rule of their own. */
    static Page around(Page page, String id) {
        String parent = page.parentOf(id);
        if (parent == null
                || !page.node(parent).isContainer()
                || Pools.isInPool(page, id)
                || wouldPushALockedLane(page, parent)) {
            return page;
        }
        Node container = page.node(parent);
        Box room = LaneRoom.around(container, Pools.placeOf(page.node(id)))
                .union(container.content().box());
        return room.equals(container.content().box())
                ? page
                : around(page.replace(LaneRoom.spanning(container, room)), parent);
    }

    private static boolean wouldPushALockedLane(Page page, String container) {
        return page.node(container).isLane()
                && page.childrenOf(page.parentOf(container)).stream()
                        .anyMatch(other -> other.isLane() && other.marks().locked());
    }
}
