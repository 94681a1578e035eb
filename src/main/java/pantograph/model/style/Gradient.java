package pantograph.model.style;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;

/**
 * A blend of colours. Its points are shares of the shape's box, so it follows a resize. A linear one runs from
 * {@code from} to {@code to}; a radial one is centred on {@code from} and ends at the distance of {@code to}.
 *
 * @param across makes a radial one an ellipse, by ending its second radius there
 * @param focus where a radial one starts, if not at its centre
 */
public record Gradient(
        Kind kind,
        Point from,
        Point to,
        List<Stop> stops,
        @Nullable Point across,
        @Nullable Point focus) implements Ink {
    public static final int MOST_STOPS = 1024;

    public enum Kind {
        LINEAR,
        RADIAL
    }

    /** A colour at an offset from 0 to 1. */
    public record Stop(double offset, Rgba color) {}

    public Gradient {
        if (stops.size() < 2) {
            throw new IllegalArgumentException("a gradient needs at least two stops");
        }
        stops = stops.stream().sorted(Comparator.comparingDouble(Stop::offset)).toList();
    }

    public Gradient(Kind kind, Point from, Point to, List<Stop> stops) {
        this(kind, from, to, stops, null, null);
    }

    private Affine unitToShares() {
        Vec first = to.minus(from);
        Vec second = across == null || kind == Kind.LINEAR ? first.perpendicular() : across.minus(from);
        return new Affine(first.x(), first.y(), second.x(), second.y(), from.x(), from.y());
    }

    /** From the space in which it runs from (0, 0) to (1, 0), or fills the unit circle, to that of a shape's box. */
    public Affine unitToLocal(Box box) {
        return unitToShares().then(sharesToLocal(box));
    }

    /** Where a radial one starts, inside the unit circle. */
    public Point unitFocus() {
        Vec spoke = focus == null
                ? Vec.ZERO
                : unitToShares().inverse().orElse(Affine.IDENTITY).map(focus).minus(Point.ORIGIN);
        return Point.ORIGIN.plus(spoke.length() > 0.99 ? spoke.unit().times(0.99) : spoke);
    }

    /** From shares of a box to its space. A line's box is given a little thickness. */
    public static Affine sharesToLocal(Box box) {
        double thinnest = box.longerSide() / 1000;
        return Affine.scale(Math.max(thinnest, box.width()), Math.max(thinnest, box.height()))
                .thenTranslate(box.minX(), box.minY());
    }

    /** Whether there is no room to blend in, so that only the last colour shows. */
    public boolean isFlatOn(Box box) {
        return from.distanceTo(to) < 1e-9 || !unitToLocal(box).isInvertible();
    }

    /** Across the whole box, in the direction of {@code degrees}. */
    public static Gradient linear(double degrees, List<Stop> stops) {
        Vec direction = Vec.polar(1, degrees);
        Vec half = direction.times((Math.abs(direction.x()) + Math.abs(direction.y())) / 2);
        Point centre = new Point(0.5, 0.5);
        return new Gradient(
                Kind.LINEAR,
                centre.plus(half.times(-1)).tidied(),
                centre.plus(half).tidied(),
                stops);
    }

    public static Gradient radial(List<Stop> stops) {
        return new Gradient(Kind.RADIAL, new Point(0.5, 0.5), new Point(1, 0.5), stops);
    }

    public double angle() {
        return Numbers.tidy(to.minus(from).angle());
    }

    public Rgba lastColor() {
        return stops.get(stops.size() - 1).color();
    }

    public Gradient withStop(int index, Stop stop) {
        List<Stop> changed = new ArrayList<>(stops);
        changed.set(index, stop);
        return withStops(changed);
    }

    public Gradient withoutStop(int index) {
        if (stops.size() == 2) {
            throw new RefusedException("A gradient needs two stops.");
        }
        List<Stop> changed = new ArrayList<>(stops);
        changed.remove(index);
        return withStops(changed);
    }

    private Gradient withStops(List<Stop> changed) {
        return new Gradient(kind, from, to, changed, across, focus);
    }

    /** An ellipse's second radius and a focus go along. */
    public Gradient between(Point start, Point end) {
        Gradient plain = new Gradient(kind, from, to, stops);
        Affine change = plain.unitToShares()
                .inverse()
                .orElse(Affine.IDENTITY)
                .then(new Gradient(kind, start, end, stops).unitToShares());
        return new Gradient(
                kind,
                start,
                end,
                stops,
                across == null ? null : change.map(across),
                focus == null ? null : change.map(focus));
    }

    /** With one more stop, of the colour that it has there. */
    public Gradient withStopAt(double offset) {
        if (stops.size() >= MOST_STOPS) {
            throw new RefusedException("A gradient has up to 1,024 stops.");
        }
        int next = (int) stops.stream().filter(stop -> stop.offset <= offset).count();
        Stop before = stops.get(Math.max(0, next - 1));
        Stop after = stops.get(Math.min(stops.size() - 1, next));
        double share = after.offset > before.offset ? (offset - before.offset) / (after.offset - before.offset) : 0;

        List<Stop> more = new ArrayList<>(stops);
        more.add(next, new Stop(offset, before.color.towards(after.color, share)));
        return withStops(more);
    }

    public Gradient withColor(int stop, Rgba color) {
        return withStop(stop, new Stop(stops.get(stop).offset(), color));
    }

    @Override
    public boolean isVisible() {
        return stops.stream().anyMatch(stop -> stop.color().isVisible());
    }

    @Override
    public Rgba mainColor() {
        return stops.get(0).color();
    }
}
