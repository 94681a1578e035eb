package pantograph.edit;

import java.util.List;
import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Side;

/** Changes to one lane. Where it is in a pool, {@link Pools} then moves the others to suit. */
public final class LaneEdits {
    private LaneEdits() {}

    /** With the selection's lane above any lane that would cover a selected shape which lies across their border. */
    public static Page uncovered(Page page, Selection selection) {
        String id = selection.scope();
        if (id == null
                || selection.isEmpty()
                || !page.contains(id)
                || !page.node(id).isLane()) {
            return page;
        }
        Node lane = page.node(id);
        List<Box> shapes = selection.ids().stream()
                .map(page::node)
                .filter(shape -> !shape.isLane() && !shape.isConnector())
                .map(shape -> lane.transform().matrix().map(Pools.placeOf(shape)))
                .toList();
        String parent = page.parentOf(id);
        int above = page.childrenOf(parent).stream()
                .filter(other -> other.isLane()
                        && shapes.stream().anyMatch(Pools.placeOf(other).grown(-1)::meets))
                .mapToInt(other -> page.indexOf(other.id()))
                .max()
                .orElse(0);
        return above > page.indexOf(id) ? page.remove(id).insert(parent, above, List.of(lane)) : page;
    }

    /** With the lane that a shape is in grown to hold it. A lane outside a pool would cover its neighbour, so it only gets longer. */
    public static Page madeRoom(Page page, String id) {
        String parent = page.parentOf(id);
        if (parent == null || !page.node(parent).isLane()) {
            return page;
        }
        Node lane = page.node(parent);
        Affine turn = Pools.levelling(lane);
        Box now = turn.map(lane.content().box());
        Box room = turn.map(LaneRoom.around(lane, Pools.placeOf(page.node(id)))).union(now);
        boolean inPool = Pools.isInPool(page, parent);
        return page.replace(LaneRoom.spanning(
                lane, turn.map(inPool ? room : new Box(room.minX(), now.minY(), room.maxX(), now.maxY()))));
    }

    /** An empty lane like this one, on that side of it; outside a pool, beyond any lanes that are there already. */
    public static Outcome laneAdded(Page page, String id, boolean after, String newId) {
        Node lane = page.node(id);
        String parent = page.parentOf(id);
        Affine turn = Pools.levelling(lane);
        Vec stride = lane.transform()
                .matrix()
                .map(turn.map(new Vec(0, turn.map(lane.content().box()).height() * (after ? 1 : -1))));
        boolean inPool = Pools.isInPool(page, id);
        List<Box> others = page.childrenOf(parent).stream()
                .filter(Node::isLane)
                .map(Pools::placeOf)
                .toList();
        Vec step = stride.times(inPool ? 0.01 : 1);
        for (int passed = 0; passed < others.size() && !inPool; passed++) {
            Box place = Pools.placeOf(lane).moved(step).grown(-1);
            Optional<Box> inTheWay = others.stream().filter(place::meets).findFirst();
            if (inTheWay.isPresent()) {
                Side side = Side.facing(stride);
                step = side.on(inTheWay.get(), Point.ORIGIN)
                        .minus(side.opposite().on(Pools.placeOf(lane), Point.ORIGIN));
            }
        }
        Node added = lane.withId(newId)
                .withChildren(KeyedList.empty())
                .withMarks(Marks.NONE)
                .withLabel(lane.label().saying("Lane"))
                .withTransform(lane.transform().movedBy(step));
        return Outcome.selecting(page.insert(parent, page.indexOf(id), List.of(added)), List.of(newId));
    }
}
