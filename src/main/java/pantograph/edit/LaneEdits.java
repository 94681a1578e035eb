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
import pantograph.scene.Scene;

/** Changes to one lane. Where it is in a pool, {@link Pools} then moves the others to suit. */
public final class LaneEdits {
    private LaneEdits() {}

    /** @deprecated {@link Rules#settled} uncovers whatever an edit has moved. */
    @Deprecated
    public static Page uncovered(Page page, Selection selection) {
        return Uncovering.of(Scene.of(page), selection.ids());
    }

    /** @deprecated {@link Rules#settled} makes room for each shape that is added with its connector. */
    @Deprecated
    public static Page madeRoom(Page page, String id) {
        return MakingRoom.around(page, id);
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
