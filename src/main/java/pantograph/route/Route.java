package pantograph.route;

import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;

/**
 * Where a connector runs, from tip to tip.
 *
 * @param hops the crossings with other connectors that it jumps over
 * @param shown false if the connector, or a shape that it is bound to, is hidden
 */
public record Route(Outline path, List<Point> hops, boolean shown) {
    public Route mapped(Affine matrix) {
        return new Route(path.mapped(matrix), hops.stream().map(matrix::map).toList(), shown);
    }

    public Polyline polyline() {
        return Polyline.along(path);
    }

    public Point tip(boolean atStart) {
        List<Knot> knots = path.contours().get(0).knots();
        return knots.get(atStart ? 0 : knots.size() - 1).point();
    }
}
