package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polyline;

/** Helpers for lists of points joined by level and upright runs. */
final class Corners {
    /** What one bend is worth, as a length. */
    static final double BEND = 70;

    static final double TINY = 1e-7;

    /** Keeps a comparison of round numbers from depending on rounding errors. */
    static final double SLACK = 1e-4;

    private Corners() {}

    /** Without repeated points, and without points that lie in line with their neighbours: spurs go too. */
    static List<Point> simplified(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            while (kept.size() > 1 && inLine(kept.get(kept.size() - 2), kept.get(kept.size() - 1), point)) {
                kept.remove(kept.size() - 1);
            }
            if (kept.isEmpty() || kept.get(kept.size() - 1).distanceTo(point) > TINY) {
                kept.add(point);
            }
        }
        return kept.size() > 1 ? kept : List.of(points.get(0), points.get(points.size() - 1));
    }

    private static boolean inLine(Point a, Point b, Point c) {
        Box box = Box.spanning(a, b).including(c);
        return Math.min(box.width(), box.height()) <= TINY;
    }

    static boolean isLevel(Point from, Point to) {
        return Math.abs(to.x() - from.x()) >= Math.abs(to.y() - from.y());
    }

    static double cost(List<Point> corners) {
        return new Polyline(corners).length() + BEND * (corners.size() - 2);
    }

    /** Whether the run goes through the inside of the box; along its edge does not count. */
    static boolean cuts(Point from, Point to, Box box) {
        Box inside = box.grown(-TINY);
        return !inside.isEmpty() && inside.meets(Box.spanning(from, to));
    }

    static boolean cuts(List<Point> corners, Box box) {
        return IntStream.range(1, corners.size()).anyMatch(i -> cuts(corners.get(i - 1), corners.get(i), box));
    }
}
