package pantograph.geometry.path;

import java.util.function.UnaryOperator;
import pantograph.geometry.Angles;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;

/** A point on a path with its two control handles. A handle that lies on the point is not drawn out. */
public record Knot(Point in, Point point, Point out) {
    public static Knot corner(Point point) {
        return new Knot(point, point, point);
    }

    /** With the incoming handle opposite the outgoing one. */
    public static Knot smooth(Point point, Point out) {
        return new Knot(out.towards(point, 2), point, out);
    }

    public Knot withIn(Point handle) {
        return new Knot(handle, point, out);
    }

    public Knot withOut(Point handle) {
        return new Knot(in, point, handle);
    }

    public boolean hasHandles() {
        return !in.equals(point) || !out.equals(point);
    }

    /** Whether both handles are drawn out along one line, to within two degrees. */
    public boolean isSmooth() {
        return point.minus(in).unit().dot(out.minus(point).unit()) > Angles.cos(2);
    }

    public Knot mapped(UnaryOperator<Point> change) {
        Point moved = change.apply(point);
        return new Knot(
                in.equals(point) ? moved : change.apply(in), moved, out.equals(point) ? moved : change.apply(out));
    }

    Segment segmentTo(Knot next) {
        return new Segment(point, out, next.in, next.point);
    }
}
