package pantograph.geometry;

import java.awt.geom.QuadCurve2D;
import java.util.Optional;

/** A cubic Bézier curve. It is a straight line when both controls lie on their ends. */
public record Segment(Point start, Point startControl, Point endControl, Point end) {
    private static final int DEEPEST_SPLIT = 32;

    public static Segment line(Point start, Point end) {
        return new Segment(start, start, end, end);
    }

    public boolean isLine() {
        return start.equals(startControl) && end.equals(endControl);
    }

    public Segment mapped(Affine matrix) {
        return new Segment(matrix.map(start), matrix.map(startControl), matrix.map(endControl), matrix.map(end));
    }

    public Point at(double t) {
        return before(t).end;
    }

    /** The derivative by {@code t}. */
    public Vec tangent(double t) {
        return isLine()
                ? end.minus(start)
                : startControl
                        .minus(start)
                        .times(3 * (1 - t) * (1 - t))
                        .plus(endControl.minus(startControl).times(6 * t * (1 - t)))
                        .plus(end.minus(endControl).times(3 * t * t));
    }

    /** Where it crosses another near a point, to the last digits; empty if they do not cross within {@code limit}. */
    public Optional<Point> crossingNear(Segment other, Point point, double limit) {
        Optional<Nearest> own = nearest(point, limit);
        Optional<Nearest> theirs = other.nearest(point, limit);
        if (own.isEmpty() || theirs.isEmpty()) {
            return Optional.empty();
        }
        double t = own.get().t;
        double u = theirs.get().t;
        // Newton's method. For two lines its first step is exact.
        for (int round = 0; round < 12; round++) {
            Vec gap = other.at(u).minus(at(t));
            Vec along = tangent(t);
            Vec across = other.tangent(u);
            if (Math.abs(along.unit().cross(across.unit())) < 1e-6) {
                return Optional.empty();
            }
            t = Numbers.clamp(t + gap.cross(across) / along.cross(across), 0, 1);
            u = Numbers.clamp(u + gap.cross(along) / along.cross(across), 0, 1);
        }
        Point found = at(t);
        boolean meets = found.distanceTo(other.at(u)) <= limit * 1e-9 && found.distanceTo(point) <= limit;
        return meets ? Optional.of(found) : Optional.empty();
    }

    /** The part from the start to parameter {@code t}. */
    public Segment before(double t) {
        if (isLine()) {
            return line(start, start.towards(end, t));
        }
        Point first = start.towards(startControl, t);
        Point middle = startControl.towards(endControl, t);
        Point second = first.towards(middle, t);
        return new Segment(start, first, second, second.towards(middle.towards(endControl.towards(end, t), t), t));
    }

    /** The part from parameter {@code t} to the end. */
    public Segment after(double t) {
        return reversed().before(1 - t).reversed();
    }

    public Segment reversed() {
        return new Segment(end, endControl, startControl, start);
    }

    /** A quick box that holds the curve, with slack. */
    public Box hull() {
        return Box.spanning(start, end).union(Box.spanning(startControl, endControl));
    }

    /** The tight box: control points do not count. */
    public Box bounds() {
        Box box = Box.spanning(start, end);
        if (box.contains(startControl) && box.contains(endControl)) {
            return box;
        }
        box = withExtremes(box, start.x(), startControl.x(), endControl.x(), end.x());
        return withExtremes(box, start.y(), startControl.y(), endControl.y(), end.y());
    }

    private Box withExtremes(Box box, double p0, double p1, double p2, double p3) {
        double[] roots = {p1 - p0, 2 * (p0 - 2 * p1 + p2), p3 - p0 + 3 * (p1 - p2)};
        int count = QuadCurve2D.solveQuadratic(roots);
        Box grown = box;
        for (int i = 0; i < count; i++) {
            if (roots[i] > 0 && roots[i] < 1) {
                grown = grown.including(at(roots[i]));
            }
        }
        return grown;
    }

    /** How far the curve can be from its chord. */
    public double bulge() {
        return Math.max(
                startControl.distanceTo(start.towards(end, chordShare(startControl))),
                endControl.distanceTo(start.towards(end, chordShare(endControl))));
    }

    private double chordShare(Point point) {
        Vec chord = end.minus(start);
        double squared = chord.dot(chord);
        return squared == 0 ? 0 : Numbers.clamp(point.minus(start).dot(chord) / squared, 0, 1);
    }

    public double length() {
        return length(0);
    }

    private double length(int depth) {
        double chord = start.distanceTo(end);
        double polygon =
                start.distanceTo(startControl) + startControl.distanceTo(endControl) + endControl.distanceTo(end);
        return polygon - chord > 1e-5 * polygon && depth < 12
                ? before(0.5).length(depth + 1) + after(0.5).length(depth + 1)
                : (chord + polygon) / 2;
    }

    /** A point of a curve, by parameter, and its distance from some other point. */
    public record Nearest(double t, double distance) {}

    /** The closest point, to within a thousandth of {@code limit}; nothing if it is further away than that limit. */
    public Optional<Nearest> nearest(Point point, double limit) {
        Nearest none = new Nearest(-1, limit);
        Nearest found = nearest(point, none, limit / 1000, 0, 0);
        return found.t < 0 ? Optional.empty() : Optional.of(found);
    }

    private Nearest nearest(Point point, Nearest best, double tolerance, double from, int depth) {
        if (!(hull().nearest(point).distanceTo(point) <= best.distance)) {
            return best;
        }
        double span = Math.scalb(1.0, -depth);
        if (isLine() || depth == DEEPEST_SPLIT || (depth >= 6 && bulge() <= tolerance)) {
            double share = chordShare(point);
            double distance = start.towards(end, share).distanceTo(point);
            return distance <= best.distance ? new Nearest(from + share * span, distance) : best;
        }
        Nearest first = before(0.5).nearest(point, best, tolerance, from, depth + 1);
        return after(0.5).nearest(point, first, tolerance, from + span / 2, depth + 1);
    }

    /** The largest x at which the curve crosses the x axis; negative infinity if it does not. */
    public double lastCrossing() {
        return lastCrossing(hull().longerSide() * 1e-7, 0);
    }

    private double lastCrossing(double tolerance, int depth) {
        Box hull = hull();
        if (hull.minY() > tolerance || hull.maxY() < -tolerance) {
            return Double.NEGATIVE_INFINITY;
        }
        if (hull.height() <= tolerance) {
            return Math.max(start.x(), end.x());
        }
        if (isLine() || depth == DEEPEST_SPLIT || bulge() <= tolerance) {
            return start.towards(
                            end, start.y() == end.y() ? 0.5 : Numbers.clamp(start.y() / (start.y() - end.y()), 0, 1))
                    .x();
        }
        return Math.max(
                before(0.5).lastCrossing(tolerance, depth + 1), after(0.5).lastCrossing(tolerance, depth + 1));
    }

    /** Whether any point of the curve itself lies in the box. */
    public boolean meets(Box box) {
        return meets(box, 0);
    }

    private boolean meets(Box box, int depth) {
        if (!hull().meets(box)) {
            return false;
        }
        if (box.contains(start) || box.contains(end) || depth == DEEPEST_SPLIT) {
            return true;
        }
        return before(0.5).meets(box, depth + 1) || after(0.5).meets(box, depth + 1);
    }
}
