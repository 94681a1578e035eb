package pantograph.route;

import java.util.List;
import pantograph.geometry.Point;
import pantograph.model.link.Routing;

/**
 * All that one connector's route depends on, apart from obstacles.
 *
 * @param loop whether both ends are on one shape
 * @param spread its place among the connectors between the same two shapes, counted from the middle one
 * @param rank its place among them, counted from the first
 */
public record Request(
        Terminal from, Terminal to, Routing routing, List<Point> waypoints, boolean loop, double spread, int rank) {}
