package pantograph.geometry;

import java.awt.geom.AffineTransform;
import java.util.Optional;

/**
 * An affine map. The six numbers list the matrix by columns, as SVG and {@link AffineTransform} do:
 *
 * <pre>
 * | a c e |   x' = a·x + c·y + e
 * | b d f |   y' = b·x + d·y + f
 * </pre>
 *
 * Points are columns, so products read right to left. Angles are degrees, clockwise when y runs down.
 */
public record Affine(double a, double b, double c, double d, double e, double f) {
    public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

    /** Exchanges x and y, so that code written for one axis serves the other. It is its own inverse. */
    public static final Affine SWAP_AXES = new Affine(0, 1, 1, 0, 0, 0);

    /** A map that squashes one direction this much more than another has lost it to rounding. */
    private static final double FLATTEST = 1e-12;

    private static final double ROUNDING = 1e-8;

    public Affine {
        a += 0.0;
        b += 0.0;
        c += 0.0;
        d += 0.0;
        e += 0.0;
        f += 0.0;
    }

    public static Affine translate(double dx, double dy) {
        return new Affine(1, 0, 0, 1, dx, dy);
    }

    public static Affine translate(Vec step) {
        return translate(step.x(), step.y());
    }

    public static Affine rotate(double degrees) {
        double cos = Angles.cos(degrees);
        double sin = Angles.sin(degrees);
        return new Affine(cos, sin, -sin, cos, 0, 0);
    }

    public static Affine scale(double factor) {
        return scale(factor, factor);
    }

    public static Affine scale(double sx, double sy) {
        return new Affine(sx, 0, 0, sy, 0, 0);
    }

    /** Slides each row sideways in proportion to its y. */
    public static Affine skewX(double degrees) {
        return new Affine(1, 0, Angles.tan(degrees), 1, 0, 0);
    }

    /** Slides each column up or down in proportion to its x. */
    public static Affine skewY(double degrees) {
        return new Affine(1, Angles.tan(degrees), 0, 1, 0, 0);
    }

    /** This map with {@code centre} in the role of the origin: {@code rotate(30).about(centre)}. */
    public Affine about(Point centre) {
        return translate(-centre.x(), -centre.y()).then(this).thenTranslate(centre.x(), centre.y());
    }

    /** The product {@code this · inner}: {@code inner} acts first. */
    public Affine times(Affine inner) {
        return new Affine(
                a * inner.a + c * inner.b,
                b * inner.a + d * inner.b,
                a * inner.c + c * inner.d,
                b * inner.c + d * inner.d,
                a * inner.e + c * inner.f + e,
                b * inner.e + d * inner.f + f);
    }

    /** The product {@code outer · this}: this acts first. */
    public Affine then(Affine outer) {
        return outer.times(this);
    }

    public Affine thenTranslate(double dx, double dy) {
        return new Affine(a, b, c, d, e + dx, f + dy);
    }

    public Affine thenRotate(double degrees) {
        return then(rotate(degrees));
    }

    public Affine thenScale(double factor) {
        return then(scale(factor));
    }

    public Point map(Point point) {
        return new Point(a * point.x() + c * point.y() + e, b * point.x() + d * point.y() + f);
    }

    public Vec map(Vec vector) {
        return new Vec(a * vector.x() + c * vector.y(), b * vector.x() + d * vector.y());
    }

    /** The smallest upright box around the image of {@code box}. */
    public Box map(Box box) {
        if (box.isEmpty()) {
            return Box.EMPTY;
        }
        return new Box(
                e + a * (a < 0 ? box.maxX() : box.minX()) + c * (c < 0 ? box.maxY() : box.minY()),
                f + b * (b < 0 ? box.maxX() : box.minX()) + d * (d < 0 ? box.maxY() : box.minY()),
                e + a * (a < 0 ? box.minX() : box.maxX()) + c * (c < 0 ? box.minY() : box.maxY()),
                f + b * (b < 0 ? box.minX() : box.maxX()) + d * (d < 0 ? box.minY() : box.maxY()));
    }

    public Vec xAxis() {
        return new Vec(a, b);
    }

    public Vec yAxis() {
        return new Vec(c, d);
    }

    /** The factor by which areas grow; negative for a mirror. */
    public double determinant() {
        return a * d - b * c;
    }

    public boolean mirrors() {
        return determinant() < 0;
    }

    /** Whether upright boxes stay upright, so that {@link #map(Box)} adds no slack. */
    public boolean keepsAxes() {
        return (b == 0 && c == 0) || (a == 0 && d == 0);
    }

    /** The one factor that would change areas as this does. */
    public double meanStretch() {
        return Math.sqrt(Math.abs(determinant()));
    }

    /** The most that any length grows. */
    public double largestStretch() {
        return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
    }

    /** The least that any length grows. */
    public double smallestStretch() {
        return Math.abs(Math.hypot(a + d, b - c) - Math.hypot(a - d, b + c)) / 2;
    }

    /** Whether right angles between the axes are lost. */
    public boolean shears() {
        return Math.abs(xAxis().unit().dot(yAxis().unit())) > 1e-9;
    }

    /** Judged against the matrix's own size: a tiny uniform scale is invertible. */
    public boolean isInvertible() {
        double determinant = Math.abs(determinant());
        return determinant > FLATTEST * (a * a + b * b + c * c + d * d)
                && determinant >= Double.MIN_NORMAL
                && Double.isFinite(determinant + e + f);
    }

    /** Whether the two differ by no more than rounding. */
    public boolean isCloseTo(Affine other) {
        double linear = ROUNDING * Math.max(largestStretch(), other.largestStretch());
        return Math.abs(a - other.a) + Math.abs(b - other.b) + Math.abs(c - other.c) + Math.abs(d - other.d) <= linear
                && Math.abs(e - other.e) + Math.abs(f - other.f)
                        <= linear * 100 + FLATTEST * (Math.abs(e) + Math.abs(f));
    }

    /** Empty for a singular map, never NaN. */
    public Optional<Affine> inverse() {
        if (!isInvertible()) {
            return Optional.empty();
        }
        double det = determinant();
        return Optional.of(
                new Affine(d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det));
    }

    public static Affine of(AffineTransform awt) {
        return new Affine(
                awt.getScaleX(),
                awt.getShearY(),
                awt.getShearX(),
                awt.getScaleY(),
                awt.getTranslateX(),
                awt.getTranslateY());
    }

    public AffineTransform toAwt() {
        return new AffineTransform(a, b, c, d, e, f);
    }
}
