package pantograph.geometry.path;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;

/** The curves of a shape. Its inside follows the non-zero winding rule, with open contours taken as closed. */
public record Outline(List<Contour> contours) {
    public static final Outline EMPTY = new Outline(List.of());

    public Outline {
        contours = List.copyOf(contours);
    }

    public static Outline of(Contour contour) {
        return new Outline(List.of(contour));
    }

    public static Outline polygon(List<Point> corners) {
        return of(Contour.through(corners, true));
    }

    public static Outline line(Point start, Point end) {
        return of(Contour.through(List.of(start, end), false));
    }

    /** The radius is cut down to what fits. */
    public static Outline rectangle(Box box, double cornerRadius) {
        double radius = Math.min(cornerRadius, Math.min(box.width(), box.height()) / 2);
        if (radius <= 0) {
            return polygon(box.corners());
        }
        List<Knot> knots = new ArrayList<>(8);
        Vec along = new Vec(0, -radius);
        for (Point corner : box.corners()) {
            Point enter = corner.plus(along.times(-1));
            along = along.perpendicular();
            Point leave = corner.plus(along);
            knots.add(Knot.corner(enter).withOut(enter.towards(corner, handleLength(90))));
            knots.add(Knot.corner(leave).withIn(leave.towards(corner, handleLength(90))));
        }
        return of(new Contour(knots, true));
    }

    /** Four arcs stay within 3 parts in 10,000 of the true ellipse, and eight within 5 in a million. */
    public static Outline ellipse(Box box, int arcs) {
        Point centre = box.centre();
        Affine circleToBox = Affine.scale(box.width() / 2, box.height() / 2).thenTranslate(centre.x(), centre.y());
        double handle = handleLength(360.0 / arcs);
        List<Knot> knots = new ArrayList<>(arcs);
        for (int i = 0; i < arcs; i++) {
            Vec radius = Vec.polar(1, 360.0 * i / arcs);
            Point point = Point.ORIGIN.plus(radius);
            knots.add(Knot.smooth(point, point.plus(radius.perpendicular().times(handle)))
                    .mapped(circleToBox::map));
        }
        return of(new Contour(knots, true));
    }

    /** Of the cubic that follows an arc of the unit circle. */
    private static double handleLength(double degrees) {
        return 4.0 / 3 * Angles.tan(degrees / 4);
    }

    public static Outline of(Shape shape) {
        OutlineBuilder builder = new OutlineBuilder();
        double[] c = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int step = steps.currentSegment(c);
            Point first = new Point(c[0], c[1]);
            switch (step) {
                case PathIterator.SEG_MOVETO -> builder.moveTo(first);
                case PathIterator.SEG_LINETO -> builder.lineTo(first);
                case PathIterator.SEG_QUADTO -> builder.quadTo(first, new Point(c[2], c[3]));
                case PathIterator.SEG_CUBICTO -> builder.curveTo(first, new Point(c[2], c[3]), new Point(c[4], c[5]));
                default -> builder.close();
            }
        }
        return builder.build();
    }

    public boolean isEmpty() {
        return contours.isEmpty();
    }

    public boolean isClosed() {
        return contours.stream().allMatch(Contour::closed);
    }

    public List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        for (Contour contour : contours) {
            for (int i = 0; i < contour.segmentCount(); i++) {
                segments.add(contour.segment(i));
            }
        }
        return segments;
    }

    public Outline mapped(Affine matrix) {
        return withPoints(matrix::map);
    }

    /** With every knot and handle passed through {@code change}. */
    public Outline withPoints(UnaryOperator<Point> change) {
        List<Contour> changed = new ArrayList<>(contours.size());
        for (Contour contour : contours) {
            changed.add(new Contour(
                    contour.knots().stream().map(knot -> knot.mapped(change)).toList(), contour.closed()));
        }
        return new Outline(changed);
    }

    /** Refused if a file could not hold one of its numbers. */
    public Outline storable() {
        for (Contour contour : contours) {
            for (Knot knot : contour.knots()) {
                check(knot.in());
                check(knot.point());
                check(knot.out());
            }
        }
        return this;
    }

    private static void check(Point point) {
        Numbers.storable(point.x());
        Numbers.storable(point.y());
    }

    public Outline withContour(int index, Contour contour) {
        List<Contour> changed = new ArrayList<>(contours);
        changed.set(index, contour);
        return new Outline(changed);
    }

    public Box bounds() {
        Box box = Box.EMPTY;
        for (Contour contour : contours) {
            for (int i = 0; i < contour.segmentCount(); i++) {
                box = box.union(contour.segment(i).bounds());
            }
        }
        return box;
    }

    /** The tight box around the mapped curves. */
    public Box bounds(Affine matrix) {
        Box box = Box.EMPTY;
        for (Segment segment : segments()) {
            box = box.union(segment.mapped(matrix).bounds());
        }
        return box;
    }

    public boolean contains(Point point) {
        return !isEmpty() && toAwt().contains(point.x(), point.y());
    }

    /** The distance to the nearest curve, or infinity if that is more than {@code limit}. */
    public double distanceTo(Point point, double limit) {
        return segments().stream()
                .flatMap(segment -> segment.nearest(point, limit).stream())
                .mapToDouble(Segment.Nearest::distance)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Where a ray leaves the outline for the last time, if it meets it at all. {@code direction} has length 1. */
    public Optional<Point> lastExit(Point origin, Vec direction) {
        Affine toRay = new Affine(direction.x(), -direction.y(), direction.y(), direction.x(), 0, 0)
                .times(Affine.translate(-origin.x(), -origin.y()));
        double distance = Double.NEGATIVE_INFINITY;
        for (Segment segment : segments()) {
            distance = Math.max(distance, segment.mapped(toRay).lastCrossing());
        }
        return distance >= 0 ? Optional.of(origin.plus(direction.times(distance))) : Optional.empty();
    }

    /** With the contours of both. */
    public Outline plus(Outline other) {
        return other.isEmpty()
                ? this
                : new Outline(Stream.concat(contours.stream(), other.contours.stream())
                        .toList());
    }

    /** Whether a curve runs through the box; the inside does not count. */
    public boolean crosses(Box box) {
        return segments().stream().anyMatch(segment -> segment.meets(box));
    }

    public Path2D toAwt() {
        Path2D path = new Path2D.Double();
        for (Contour contour : contours) {
            Point start = contour.knots().get(0).point();
            path.moveTo(start.x(), start.y());
            for (int i = 0; i < contour.segmentCount(); i++) {
                Segment s = contour.segment(i);
                if (s.isLine()) {
                    path.lineTo(s.end().x(), s.end().y());
                } else {
                    path.curveTo(
                            s.startControl().x(),
                            s.startControl().y(),
                            s.endControl().x(),
                            s.endControl().y(),
                            s.end().x(),
                            s.end().y());
                }
            }
            if (contour.closed()) {
                path.closePath();
            }
        }
        return path;
    }
}
