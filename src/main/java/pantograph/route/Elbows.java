package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polyline;

/** Orthogonal routes that ignore other shapes: the course through waypoints, and the last resort. */
final class Elbows {
    private static final double STUB = 12;
    private static final double THROUGH_OWN_SHAPE = 1000;

    /** From a tip to a point, and what choosing it costs beyond its length and bends. */
    private record Leg(List<Point> points, double cost) {}

    private Elbows() {}

    static Track through(Request request) {
        return Track.fixed(through(request.from(), request.waypoints(), request.to()), request.from(), request.to());
    }

    /** By way of the point halfway between the two ends. */
    static Track simple(Terminal from, Terminal to) {
        return Track.fixed(through(from, List.of(from.anchor().towards(to.anchor(), 0.5)), to), from, to);
    }

    private static List<Point> through(Terminal from, List<Point> waypoints, Terminal to) {
        List<Point> middle = squared(waypoints);
        List<Point> best = List.of(from.anchor(), to.anchor());
        double cheapest = Double.POSITIVE_INFINITY;
        List<Leg> lastLegs = legs(to, middle.get(middle.size() - 1));
        for (Leg first : legs(from, middle.get(0))) {
            for (Leg last : lastLegs) {
                List<Point> points = new ArrayList<>(first.points);
                points.addAll(middle);
                points.addAll(new Polyline(last.points).reversed().points());
                List<Point> corners = Corners.simplified(points);
                // A spur is cut off, but it counts against the route: it means that a waypoint is missed.
                double spurs = new Polyline(points).length() - new Polyline(corners).length();
                double cost = Corners.cost(corners) + first.cost + last.cost + spurs * (waypoints.size() == 1 ? 50 : 1);
                if (cost < cheapest - Corners.TINY) {
                    cheapest = cost;
                    best = corners;
                }
            }
        }
        return best;
    }

    /** With a corner between any two that are not in line. */
    private static List<Point> squared(List<Point> waypoints) {
        List<Point> points = new ArrayList<>(List.of(waypoints.get(0)));
        for (Point next : waypoints.subList(1, waypoints.size())) {
            Point last = points.get(points.size() - 1);
            boolean wasLevel = points.size() > 1 && Corners.isLevel(points.get(points.size() - 2), last);
            points.add(wasLevel ? new Point(last.x(), next.y()) : new Point(next.x(), last.y()));
            points.add(next);
        }
        return points;
    }

    private static List<Leg> legs(Terminal terminal, Point target) {
        // Once the course is set by hand, a preferred side only breaks ties.
        List<Leg> legs = new ArrayList<>();
        terminal.sides().forEach((side, cost) -> {
            Terminal.Exit exit =
                    terminal.exit(terminal.spans(target, side) ? target : terminal.anchor(), side, STUB, cost);
            Point clear = exit.clear();
            for (Point corner : List.of(new Point(target.x(), clear.y()), new Point(clear.x(), target.y()))) {
                boolean through = Corners.cuts(List.of(clear, corner, target), terminal.box());
                legs.add(new Leg(
                        List.of(exit.tip(), clear, corner, target), cost / 10 + (through ? THROUGH_OWN_SHAPE : 0)));
            }
        });
        return legs;
    }
}
