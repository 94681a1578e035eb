package pantograph.geometry;

import org.jspecify.annotations.Nullable;

/**
 * A node's placement in its parent, kept as the numbers that people type:
 *
 * <pre>
 * translate(x + anchorX, y + anchorY) · rotate(rotation) · skewX(skew) · scale(scaleX, scaleY) · translate(−anchor)
 * </pre>
 *
 * No anchor gives the same matrix as an anchor at the origin, but the editor then turns the node about its centre.
 */
public record Transform(
        double x,
        double y,
        double rotation,
        double skew,
        double scaleX,
        double scaleY,
        @Nullable Point anchor) {
    public static final Transform IDENTITY = at(0, 0);

    public Transform {
        x = Numbers.storable(x);
        y = Numbers.storable(y);
        rotation = Numbers.storable(rotation);
        skew = Numbers.storable(skew);
        scaleX = Numbers.storable(scaleX);
        scaleY = Numbers.storable(scaleY);
        if (anchor != null) {
            anchor = new Point(Numbers.storable(anchor.x()), Numbers.storable(anchor.y()));
        }
    }

    public static Transform at(double x, double y) {
        return new Transform(x, y, 0, 0, 1, 1, null);
    }

    /** Decomposes a matrix. If it is invertible, {@link #matrix()} gives it back, mirror and shear included. */
    public static Transform of(Affine matrix) {
        return IDENTITY.withMatrix(matrix);
    }

    public Affine matrix() {
        double cos = Angles.cos(rotation);
        double sin = Angles.sin(rotation);
        double shear = skew == 0 ? 0 : Angles.tan(skew);
        double a = cos * scaleX;
        double b = sin * scaleX;
        double c = (cos * shear - sin) * scaleY;
        double d = (sin * shear + cos) * scaleY;
        Point pivot = anchorOrOrigin();
        return new Affine(
                a,
                b,
                c,
                d,
                x + (pivot.x() - a * pivot.x() - c * pivot.y()),
                y + (pivot.y() - b * pivot.x() - d * pivot.y()));
    }

    /**
     * Decomposes {@code matrix}, keeping this anchor. Every matrix has two decompositions, half a turn apart; this
     * takes the one that keeps the signs of the scales or, when a mirror comes or goes, the nearer rotation.
     */
    public Transform withMatrix(Affine matrix) {
        double length = Math.hypot(matrix.a(), matrix.b());
        double determinant = matrix.determinant();
        double angle = length > 0 ? matrix.xAxis().angle() : matrix.yAxis().angle() - 90;
        double height = length > 0 ? determinant / length : matrix.yAxis().length();
        double shear = determinant == 0 ? 0 : matrix.xAxis().dot(matrix.yAxis()) / determinant;
        boolean sameHand = (determinant < 0) == (scaleX * scaleY < 0);
        boolean negateX = sameHand ? scaleX < 0 : Math.abs(Angles.normalize(angle - rotation)) > 90;
        double sign = negateX ? -1 : 1;
        Point pivot = anchorOrOrigin();
        Vec position = matrix.map(pivot).minus(pivot);
        double slant = Math.toDegrees(Math.atan(shear));
        return new Transform(
                Numbers.tidy(position.x()),
                Numbers.tidy(position.y()),
                keptIfSame(rotation, Angles.normalize(Numbers.tidy(Angles.normalize(negateX ? angle + 180 : angle)))),
                keptIfSame(skew, Math.abs(slant) < 89 ? Numbers.tidy(slant) : slant),
                keptIfSame(scaleX, Numbers.tidyFactor(sign * length)),
                keptIfSame(scaleY, Numbers.tidyFactor(sign * height)),
                anchor);
    }

    /** So that a field which an edit does not concern keeps its last digit, and its line in a diff. */
    private static double keptIfSame(double old, double fresh) {
        return Math.abs(old - fresh) <= 4 * Math.ulp(old) ? old : fresh;
    }

    public Transform movedBy(Vec step) {
        return new Transform(
                Numbers.tidy(x + step.x()), Numbers.tidy(y + step.y()), rotation, skew, scaleX, scaleY, anchor);
    }

    public Transform withRotation(double degrees) {
        return new Transform(x, y, degrees, skew, scaleX, scaleY, anchor);
    }

    public Transform withSkew(double degrees) {
        return new Transform(x, y, rotation, degrees, scaleX, scaleY, anchor);
    }

    public Transform withScale(double sx, double sy) {
        return new Transform(x, y, rotation, skew, sx, sy, anchor);
    }

    /** Sets or clears the anchor without changing the matrix. */
    public Transform withAnchor(@Nullable Point localAnchor) {
        return new Transform(x, y, rotation, skew, scaleX, scaleY, localAnchor)
                .placing(Point.ORIGIN, matrix().map(Point.ORIGIN));
    }

    /** Moved so that {@code localPoint} lands on {@code parentPoint}. */
    public Transform placing(Point localPoint, Point parentPoint) {
        return movedBy(parentPoint.minus(matrix().map(localPoint)));
    }

    private Point anchorOrOrigin() {
        return anchor == null ? Point.ORIGIN : anchor;
    }

    /** How steeply its x axis rises or falls, if its y axis is upright in the parent; else 0. */
    public double verticalSkew() {
        Affine matrix = matrix();
        boolean upright = Math.abs(matrix.c()) <= 1e-9 * Math.abs(matrix.d()) && matrix.a() != 0;
        return upright ? Numbers.tidy(Math.toDegrees(Math.atan(matrix.b() / matrix.a()))) : 0;
    }
}
