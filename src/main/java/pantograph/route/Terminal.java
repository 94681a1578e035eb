package pantograph.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.link.Side;

/**
 * An end of a connector as the routers see it, in the space that they route in.
 *
 * @param anchor the tip itself, or for a floating end the centre of its shape
 * @param box around the shape; just the tip for a free end
 * @param outline what a floating tip lies on; empty for the other kinds
 * @param sides the ways that it may leave, each with what it costs as a length
 * @param stub the straight run that its arrowhead needs
 * @param reach the part of the box that a floating tip stays level with, such as one row of a table
 */
public record Terminal(Point anchor, Box box, Outline outline, Map<Side, Double> sides, double stub, Box reach) {
    public Terminal(Point anchor, Box box, Outline outline, Map<Side, Double> sides, double stub) {
        this(anchor, box, outline, sides, stub, box);
    }

    /** A way to leave: from {@code tip} straight to {@code clear}, which is clear of the shape. */
    record Exit(Point tip, Point clear, Side side, double cost) {}

    public Terminal {
        sides = Collections.unmodifiableMap(new EnumMap<>(sides));
    }

    public static Map<Side, Double> anySide() {
        return new EnumMap<>(Map.of(Side.RIGHT, 0.0, Side.BOTTOM, 0.0, Side.LEFT, 0.0, Side.TOP, 0.0));
    }

    public static Terminal free(Point point, double stub) {
        return new Terminal(point, Box.around(point, 0), Outline.EMPTY, anySide(), stub);
    }

    boolean floats() {
        return !outline.isEmpty();
    }

    boolean isPoint() {
        return box.longerSide() == 0;
    }

    /** Whether a side is a corner, as on a diamond, so that only one connector can end well on it. */
    boolean isPointed(Side side) {
        Vec aside = side.outward().perpendicular().times(Math.min(Lanes.SPACING, play(side)));
        Point middle = tipLevelWith(anchor, side);
        return floats()
                && middle.minus(tipLevelWith(anchor.plus(aside), side)).dot(side.outward()) > aside.length() / 4;
    }

    /** The side that costs less than all the others, if there is one. */
    Optional<Side> favourite() {
        double least = Collections.min(sides.values());
        List<Side> cheapest = sides.keySet().stream()
                .filter(side -> sides.getOrDefault(side, least) == least)
                .toList();
        return cheapest.size() == 1 ? Optional.of(cheapest.get(0)) : Optional.empty();
    }

    /** By one side only, and off its middle by a vector given in shares of the box. */
    Terminal leaving(Side side, Vec offset) {
        return floats()
                ? new Terminal(
                        reach.at(0.5 + offset.x(), 0.5 + offset.y()), box, outline, Map.of(side, 0.0), stub, reach)
                : this;
    }

    /** Fixed to the middle of its favourite side, if {@code target} lies at least {@code room} beyond that. */
    public Terminal asTrunk(Box target, double room) {
        return favourite()
                .filter(side -> side.opposite()
                                .on(target, anchor)
                                .minus(side.on(box, anchor))
                                .dot(side.outward())
                        >= room)
                .map(side -> new Terminal(tipLevelWith(anchor, side), box, Outline.EMPTY, Map.of(side, 0.0), stub))
                .orElse(this);
    }

    /** The tip of a line that leaves from a point inside, in a direction of length 1. */
    Point tip(Point inside, Vec direction) {
        if (!floats()) {
            return anchor;
        }
        return outline.lastExit(inside, direction)
                .or(() -> Outline.rectangle(box, 0).lastExit(inside, direction))
                .orElse(inside);
    }

    Point tipTowards(Point target) {
        return target.equals(anchor)
                ? tip(anchor, Side.RIGHT.outward())
                : tip(anchor, target.minus(anchor).unit());
    }

    /** The tip on a side, level with {@code point}. */
    Point tipLevelWith(Point point, Side side) {
        return tip(side.opposite().on(box, point), side.outward());
    }

    /** Whether a line through {@code point} meets that side well away from its ends. */
    boolean spans(Point point, Side side) {
        Vec offset = point.minus(anchor);
        return floats()
                && (side.isHorizontal() ? Math.abs(offset.y()) <= play(side) : Math.abs(offset.x()) <= play(side));
    }

    /** How far a floating tip may slide from the middle of a side. */
    double play(Side side) {
        double room = side.isHorizontal()
                ? Math.min(anchor.y() - reach.minY(), reach.maxY() - anchor.y())
                : Math.min(anchor.x() - reach.minX(), reach.maxX() - anchor.x());
        return floats() ? 0.8 * room : 0;
    }

    List<Exit> exits(double clearance) {
        List<Exit> exits = new ArrayList<>();
        sides.forEach((side, cost) -> exits.add(exit(anchor, side, clearance, cost)));
        return exits;
    }

    Exit exit(Point levelWith, Side side, double clearance, double cost) {
        Point tip = tipLevelWith(levelWith, side);
        return new Exit(tip, isPoint() && sides.size() > 1 ? tip : side.on(box.grown(clearance), tip), side, cost);
    }
}
