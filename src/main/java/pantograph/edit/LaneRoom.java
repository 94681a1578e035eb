package pantograph.edit;

import java.util.Set;
import java.util.stream.Collectors;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.label.LabelFrame;

/** How much room the shapes in a lane need. Boxes are in the lane's own space. */
final class LaneRoom {
    private static final double MARGIN = 20;

    private LaneRoom() {}

    /** The lane's box if it held just {@code shapes}, with margins and its title. */
    static Box around(Node lane, Box shapes) {
        Box title = lane.content().labelFrame().area();
        Box room = shapes.grown(MARGIN);
        return lane.content().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS
                ? room.including(room.at(0, 0).plus(-title.width(), 0))
                : room.including(room.at(0, 0).plus(0, -title.height()));
    }

    /** What its shapes need, but no more than they had in {@code before}: one that stuck out may go on doing so. */
    static Box needed(Node before, Node lane) {
        Box had = room(before);
        Box has = room(lane);
        // A lane that has been pulled inside out has its shapes the other way round.
        if (!has.isEmpty() && Pools.isUpright(before) != Pools.isUpright(lane)) {
            return has;
        }
        if (!has.isEmpty() && !hasSameChildren(before, lane)) {
            return has.intersection(lane.content().box()).including(Point.ORIGIN);
        }
        return had.isEmpty() || has.isEmpty()
                ? Box.around(Point.ORIGIN, 0)
                : had.intersection(before.content().box())
                        .moved(has.at(0, 0).minus(had.at(0, 0)))
                        .intersection(has);
    }

    /** One that has lost a shape and gained another has as many, but in other places. */
    private static boolean hasSameChildren(Node before, Node lane) {
        return idsOf(before).equals(idsOf(lane));
    }

    private static Set<String> idsOf(Node lane) {
        return lane.children().stream().map(Node::id).collect(Collectors.toSet());
    }

    private static Box room(Node lane) {
        Box shapes = lane.children().stream()
                .filter(child -> !child.isConnector() && !child.isLane())
                .map(Pools::placeOf)
                .reduce(Box.EMPTY, Box::union);
        return shapes.isEmpty() ? shapes : around(lane, shapes);
    }

    /** A resize stops where it would leave shapes outside. */
    static Node kept(Node before, Node lane) {
        return before.content().equals(lane.content()) || !hasSameChildren(before, lane)
                ? lane
                : spanning(lane, lane.content().box().union(needed(before, lane)));
    }

    /** The lane over another box, with its shapes where they are. */
    static Node spanning(Node lane, Box box) {
        Vec step = lane.transform().matrix().map(box.at(0, 0).minus(Point.ORIGIN));
        return Reparenting.keepingChildren(
                lane, Pools.sized(lane, box).withTransform(lane.transform().movedBy(step)));
    }
}
