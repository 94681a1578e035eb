package pantograph.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;

/** Takes a route that someone has placed around the shapes that lie between its waypoints. The rest stays as it is. */
final class Bypasses {
    private final Request request;
    private final Obstacles obstacles;

    private Bypasses(Request request, Obstacles obstacles) {
        this.request = request;
        this.obstacles = obstacles;
    }

    static Track around(Track placed, Request request, Obstacles obstacles) {
        List<List<Point>> legs = legs(placed.corners(), request.waypoints());
        Bypasses bypasses = new Bypasses(request, obstacles);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            points.addAll(bypasses.cleared(legs, i, points));
        }
        List<Point> corners = Corners.simplified(points);
        return corners.equals(placed.corners()) ? placed : Track.fixed(corners, placed.from(), placed.to());
    }

    /** The corners, cut at each waypoint that they pass. */
    private static List<List<Point>> legs(List<Point> corners, List<Point> waypoints) {
        List<List<Point>> legs = new ArrayList<>();
        List<Point> leg = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size(); i++) {
            Point start = corners.get(i - 1);
            Box run = Box.spanning(start, corners.get(i)).grown(Corners.TINY);
            for (Point waypoint : waypoints.stream()
                    .filter(run::contains)
                    .sorted(Comparator.comparingDouble(start::distanceTo))
                    .toList()) {
                if (waypoint.distanceTo(leg.get(0)) > Corners.TINY) {
                    leg.add(waypoint);
                    legs.add(Corners.simplified(leg));
                    leg = new ArrayList<>(List.of(waypoint));
                }
            }
            leg.add(corners.get(i));
        }
        legs.add(Corners.simplified(leg));
        return legs;
    }

    private List<Point> cleared(List<List<Point>> legs, int index, List<Point> soFar) {
        List<Point> leg = legs.get(index);
        boolean first = index == 0;
        boolean last = index == legs.size() - 1;
        Point start = leg.get(0);
        Point end = leg.get(leg.size() - 1);
        // A shape that a waypoint was put on is meant to be crossed.
        Obstacles between = area -> obstacles.meeting(area).stream()
                .filter(box -> (first || !touches(box, start)) && (last || !touches(box, end)))
                .toList();
        if (isClear(leg, between)) {
            return leg;
        }
        Terminal from = first ? request.from() : at(start, soFar.get(soFar.size() - 2));
        Terminal to = last ? request.to() : at(end, legs.get(index + 1).get(1));
        List<Box> own = Stream.of(first ? null : request.from(), last ? null : request.to())
                .filter(Objects::nonNull)
                .map(Terminal::box)
                .filter(box -> !touches(box, start) && !touches(box, end))
                .toList();
        Obstacles all = area -> Stream.concat(
                        between.meeting(area).stream(), own.stream().filter(area::meets))
                .toList();
        List<Point> found = new OrthogonalRouter(new Request(from, to, Routing.ORTHOGONAL, List.of(), false, 0, 0), all)
                .route()
                .corners();
        return isClear(found, between) ? found : leg;
    }

    private static boolean touches(Box box, Point point) {
        return box.grown(Obstacles.LEAST_CLEARANCE).contains(point);
    }

    private static boolean isClear(List<Point> leg, Obstacles between) {
        return between.meeting(new Polyline(leg).outline().bounds()).stream().noneMatch(box -> Corners.cuts(leg, box));
    }

    /** A waypoint as an end, which may be left any way but along the neighbouring leg. */
    private static Terminal at(Point waypoint, Point neighbour) {
        Map<Side, Double> sides = Terminal.anySide();
        sides.remove(Side.facing(neighbour.minus(waypoint)));
        return new Terminal(waypoint, Box.around(waypoint, 0), Outline.EMPTY, sides, 0);
    }
}
