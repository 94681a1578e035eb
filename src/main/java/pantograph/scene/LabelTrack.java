package pantograph.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.route.Arrowhead;
import pantograph.route.Route;
import pantograph.text.PlacedLabel;

/**
 * The places along a connector where one of its labels can be, in the connector's space.
 *
 * @param course starts at the label's own end
 * @param half half the size of the text with its padding
 * @param usual how far along the course it is when nothing is in its way
 */
record LabelTrack(Node node, LabelSlot slot, Polyline course, Vec half, double usual) {
    /** Between a label's padding and the line beside it. */
    private static final double ASIDE = 1;

    private static final double FURTHER_ASIDE = 14;
    private static final double STEP = 6;
    private static final double MIDDLE_RANGE = 210;
    private static final double END_RANGE = 72;

    /** A centre for the label, and how much worse it is than the usual one for that alone. */
    record Place(Point centre, boolean onLine, double cost) {}

    static LabelTrack of(Node node, LabelSlot slot, Route route, PlacedLabel label) {
        Vec half = label.neededSize().times(0.5);
        Polyline course = slot == LabelSlot.END ? route.polyline().reversed() : route.polyline();
        double usual = share(node.connector(), slot) * course.length();
        if (slot != LabelSlot.MAIN && slot.get(node).place().shift().equals(Vec.ZERO)) {
            usual = Math.max(usual, head(node, slot == LabelSlot.START) + extentAlong(half, direction(course, 0)));
        }
        return new LabelTrack(node, slot, course, half, usual);
    }

    private static double share(Connector connector, LabelSlot slot) {
        return slot == LabelSlot.MAIN
                ? connector.labelAt()
                : connector.end(slot == LabelSlot.START).labelAt();
    }

    private static double head(Node node, boolean atStart) {
        return Arrowhead.of(node.connector().end(atStart), node.style().pen().width())
                .extent();
    }

    /** One that someone has placed stays. What a layout has placed is only a proposal. */
    boolean isMovable() {
        Connector connector = node.connector();
        boolean unplaced = share(connector, slot) == (slot == LabelSlot.MAIN ? 0.5 : 0) || connector.provisional();
        return unplaced && connector.avoids() && slot.get(node).place().shift().equals(Vec.ZERO);
    }

    /** The middle label sits on the line if that is long enough; an end label is beside it. A shift overrules both. */
    Place usualPlace() {
        Vec shift = slot.get(node).place().shift();
        if (!shift.equals(Vec.ZERO)) {
            return new Place(course.at(usual).plus(shift), false, 0);
        }
        boolean fits = slot == LabelSlot.MAIN
                && 2 * extentAlong(half, direction(course, usual))
                        <= course.length() - 2 * Math.max(head(node, true), head(node, false));
        return new Place(fits ? course.at(usual) : beside(usual, 1, 0), fits, 0);
    }

    /** Along the line and on both sides of it, the cheapest first. */
    List<Place> otherPlaces() {
        boolean middle = slot == LabelSlot.MAIN;
        double length = course.length();
        List<Place> places = new ArrayList<>();
        for (int step = 0; step * STEP <= range(); step++) {
            for (int way = 1; way >= (step == 0 ? 1 : -1); way -= 2) {
                double distance = usual + way * step * STEP;
                if (step == 0 || (distance > 0 && distance < (middle ? length : length / 2))) {
                    addPlaces(distance, step * (middle ? 1 : 3), places);
                }
            }
        }
        places.sort(Comparator.comparingDouble(Place::cost));
        return places;
    }

    private void addPlaces(double distance, double cost, List<Place> places) {
        double extent = extentAlong(half, direction(course, distance));
        if (slot == LabelSlot.MAIN
                && distance - extent >= head(node, true)
                && distance + extent <= course.length() - head(node, false)) {
            places.add(new Place(course.at(distance), true, cost));
        }
        for (int side = 1; side >= -1; side -= 2) {
            double aside = cost + (slot == LabelSlot.MAIN ? 14 : 0) + (side < 0 ? 0.5 : 0);
            places.add(new Place(beside(distance, side, 0), false, aside));
            places.add(new Place(beside(distance, side, FURTHER_ASIDE), false, aside + 60));
            places.add(new Place(beside(distance, side, 2 * FURTHER_ASIDE), false, aside + 120));
        }
    }

    private double range() {
        return slot == LabelSlot.MAIN ? MIDDLE_RANGE : END_RANGE;
    }

    /** Holds the label at any of its places. */
    Box reach() {
        Box usualBox = textAt(usualPlace().centre());
        if (!isMovable()) {
            return usualBox;
        }
        Box near = Box.around(course.at(usual), range())
                .intersection(course.outline().bounds());
        return near.grown(2 * half.length() + ASIDE + 2 * FURTHER_ASIDE).union(usualBox);
    }

    Box textAt(Point centre) {
        return Box.spanning(centre.plus(half), centre.plus(half.times(-1))).grown(-PlacedLabel.PADDING);
    }

    private static Vec direction(Polyline course, double distance) {
        return course.at(distance + 0.5).minus(course.at(distance - 0.5)).unit();
    }

    /** Side 1 is above a level line, and to the right of an upright one. */
    private Point beside(double distance, int side, double further) {
        Vec across = direction(course, distance).perpendicular();
        return course.at(distance)
                .plus(across.times(
                        side * Math.copySign(extentAlong(half, across) + ASIDE + further, across.x() - across.y())));
    }

    private static double extentAlong(Vec halfSize, Vec direction) {
        return Math.abs(direction.x()) * halfSize.x() + Math.abs(direction.y()) * halfSize.y();
    }
}
