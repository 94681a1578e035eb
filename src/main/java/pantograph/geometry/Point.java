package pantograph.geometry;

import org.jspecify.annotations.Nullable;

/** A place in the plane. Unlike a {@link Vec}, it is moved by a translation. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public Point {
        // Adding zero turns -0.0 into 0.0, which a record would tell apart.
        x += 0.0;
        y += 0.0;
    }

    /** Written out, as what a record gets by default is slow until the optimising compiler has been there. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Point point
                && Double.doubleToLongBits(x) == Double.doubleToLongBits(point.x)
                && Double.doubleToLongBits(y) == Double.doubleToLongBits(point.y);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }

    public Point plus(Vec step) {
        return new Point(x + step.x(), y + step.y());
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Vec minus(Point other) {
        return new Vec(x - other.x, y - other.y);
    }

    public double distanceTo(Point other) {
        return minus(other).length();
    }

    /** The point that lies the given share of the way to {@code other}. */
    public Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    public Point roundedTo(double step) {
        return new Point(Numbers.roundTo(x, step), Numbers.roundTo(y, step));
    }

    public Point tidied() {
        return new Point(Numbers.tidy(x), Numbers.tidy(y));
    }
}
