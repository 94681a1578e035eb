package pantograph.geometry.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;

/** Points joined by straight lines, measured by the distance along them. */
public record Polyline(List<Point> points) {
    private static final int STEPS_PER_CURVE = 24;

    public Polyline {
        points = List.copyOf(points);
    }

    /** Follows the outline's first contour closely. */
    public static Polyline along(Outline outline) {
        Contour contour = outline.contours().get(0);
        List<Point> points = new ArrayList<>(List.of(contour.knots().get(0).point()));
        for (int i = 0; i < contour.segmentCount(); i++) {
            Segment segment = contour.segment(i);
            for (int step = 1; step < STEPS_PER_CURVE && !segment.isLine(); step++) {
                points.add(segment.at(step / (double) STEPS_PER_CURVE));
            }
            points.add(segment.end());
        }
        return new Polyline(points);
    }

    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    public Polyline reversed() {
        List<Point> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Polyline(backwards);
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distanceTo(points.get(i - 1));
        }
        return length;
    }

    /** Of the polygon that it would make if closed; positive if that runs clockwise. */
    public double area() {
        double twice = 0;
        for (int i = 2; i < points.size(); i++) {
            twice += points.get(i - 1).minus(first()).cross(points.get(i).minus(first()));
        }
        return twice / 2;
    }

    /** Held to the two ends. */
    public Point at(double distance) {
        double left = Math.max(0, distance);
        for (int i = 1; i < points.size(); i++) {
            double length = points.get(i).distanceTo(points.get(i - 1));
            if (left < length) {
                return points.get(i - 1).towards(points.get(i), left / length);
            }
            left -= length;
        }
        return last();
    }

    /** The distance along it of the place that is nearest to a point. */
    public double distanceAlong(Point point) {
        double nearest = Double.POSITIVE_INFINITY;
        double found = 0;
        double travelled = 0;
        for (int i = 1; i < points.size(); i++) {
            Segment segment = Segment.line(points.get(i - 1), points.get(i));
            Optional<Segment.Nearest> near = segment.nearest(point, nearest);
            if (near.isPresent()) {
                nearest = near.get().distance();
                found = travelled + near.get().t() * segment.length();
            }
            travelled += segment.length();
        }
        return found;
    }

    public Outline outline() {
        return Outline.of(Contour.through(points, false));
    }
}
