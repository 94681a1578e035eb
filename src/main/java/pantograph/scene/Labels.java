package pantograph.scene;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.End;
import pantograph.route.Arrowhead;
import pantograph.route.Route;
import pantograph.text.PlacedLabel;

/** Sets the labels of a node. A layout that has not changed is taken over, as text is slow to measure. */
final class Labels {
    /** Between an end label and its line. */
    private static final double ASIDE = 1;

    private Labels() {}

    static PlacedLabel in(Label label, LabelFrame frame, @Nullable PlacedLabel former) {
        return former != null && former.label().equals(label) && former.frame().equals(frame)
                ? former
                : PlacedLabel.of(label, frame);
    }

    /** The middle label sits on the line if that is long enough; an end label is beside it. A shift overrules both. */
    static PlacedLabel along(
            Node node, Connector connector, LabelSlot slot, Route route, @Nullable PlacedLabel former) {
        Label label = slot.get(node);
        PlacedLabel set = former != null && former.label().equals(label)
                ? former
                : PlacedLabel.of(label, LabelFrame.plain(Box.sized(0, 0, 160, 0)));
        Vec half = set.neededSize().times(0.5);
        ToDoubleFunction<End> head =
                end -> Arrowhead.of(end.arrow(), node.style().pen().width()).extent();
        Polyline course = slot == LabelSlot.END ? route.polyline().reversed() : route.polyline();
        Vec shift = label.place().shift();
        if (!shift.equals(Vec.ZERO)) {
            double share = slot == LabelSlot.MAIN
                    ? connector.labelAt()
                    : connector.end(slot == LabelSlot.START).labelAt();
            return set.centredOn(course.at(share * course.length()).plus(shift));
        }
        if (slot == LabelSlot.MAIN) {
            double distance = connector.labelAt() * course.length();
            double room = course.length()
                    - 2 * Math.max(head.applyAsDouble(connector.from()), head.applyAsDouble(connector.to()));
            boolean fits = 2 * extentAlong(half, direction(course, distance)) <= room;
            return set.centredOn(fits ? course.at(distance) : beside(course, distance, half));
        }
        End end = connector.end(slot == LabelSlot.START);
        double nearest = head.applyAsDouble(end) + extentAlong(half, direction(course, 0));
        return set.centredOn(beside(course, Math.max(end.labelAt() * course.length(), nearest), half));
    }

    private static Vec direction(Polyline course, double distance) {
        return course.at(distance + 0.5).minus(course.at(distance - 0.5)).unit();
    }

    /** Above a level line, and to the right of an upright one. */
    private static Point beside(Polyline course, double distance, Vec halfSize) {
        Vec across = direction(course, distance).perpendicular();
        return course.at(distance)
                .plus(across.times(Math.copySign(extentAlong(halfSize, across) + ASIDE, across.x() - across.y())));
    }

    private static double extentAlong(Vec halfSize, Vec direction) {
        return Math.abs(direction.x()) * halfSize.x() + Math.abs(direction.y()) * halfSize.y();
    }
}
