package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;

/** Where one route's straight stretches cross another route. */
final class Crossings {
    private Crossings() {}

    /** If both routes jump, the one that is more nearly level at a crossing does. */
    static List<Point> toJump(Outline path, Polyline other, boolean otherJumps) {
        List<Point> crossings = new ArrayList<>();
        for (Segment own : path.segments()) {
            Vec along = own.end().minus(own.start());
            for (int i = 1; i < other.points().size() && own.isLine(); i++) {
                Point start = other.points().get(i - 1);
                Vec across = other.points().get(i).minus(start);
                double here = start.minus(own.start()).cross(across) / along.cross(across);
                double there = start.minus(own.start()).cross(along) / along.cross(across);
                boolean yields = otherJumps
                        && Math.abs(across.unit().x()) > Math.abs(along.unit().x());
                if (here > 1e-6 && here < 1 - 1e-6 && there > 1e-6 && there < 1 - 1e-6 && !yields) {
                    crossings.add(own.start().towards(own.end(), here));
                }
            }
        }
        return crossings;
    }
}
