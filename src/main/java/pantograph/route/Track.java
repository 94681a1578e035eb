package pantograph.route;

import java.util.List;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Routing;

/**
 * A route before overlapping runs are moved apart.
 *
 * @param play for each run of an orthogonal route, the box that it may be shifted in; otherwise empty
 */
public record Track(Outline path, List<Box> play, Terminal from, Terminal to) {
    public static Track of(Request request, Obstacles obstacles) {
        if (request.routing() != Routing.ORTHOGONAL) {
            return new Track(LooseRoutes.of(request), List.of(), request.from(), request.to());
        }
        return request.waypoints().isEmpty()
                ? new OrthogonalRouter(request, obstacles).route()
                : Bypasses.around(Elbows.through(request), request, obstacles);
    }

    /** With runs that must stay where they are. */
    static Track fixed(List<Point> corners, Terminal from, Terminal to) {
        List<Box> play = IntStream.range(1, corners.size())
                .mapToObj(i -> Box.spanning(corners.get(i - 1), corners.get(i)))
                .toList();
        return new Track(new Polyline(corners).outline(), play, from, to);
    }

    List<Point> corners() {
        return path.contours().get(0).knots().stream().map(Knot::point).toList();
    }
}
