package pantograph.geometry.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/** Collects pen movements into an {@link Outline}. A contour without a segment is left out. */
public final class OutlineBuilder {
    private final List<Contour> contours = new ArrayList<>();
    private final List<Knot> knots = new ArrayList<>();
    private Point current = Point.ORIGIN;

    public Point current() {
        return current;
    }

    public void moveTo(Point point) {
        endContour(false);
        current = point;
    }

    public void lineTo(Point end) {
        curveTo(current, end, end);
    }

    void quadTo(Point control, Point end) {
        curveTo(current.towards(control, 2.0 / 3), end.towards(control, 2.0 / 3), end);
    }

    public void curveTo(Point startControl, Point endControl, Point end) {
        if (knots.isEmpty()) {
            knots.add(new Knot(current, current, startControl));
        } else if (!startControl.equals(current)) {
            knots.set(knots.size() - 1, knots.get(knots.size() - 1).withOut(startControl));
        }
        knots.add(new Knot(endControl, end, end));
        current = end;
    }

    /** An elliptical arc by its end point, with the meaning that SVG gives the arguments. */
    void arcTo(Vec radii, double tilt, boolean large, boolean clockwise, Point end) {
        if (end.equals(current)) {
            return;
        }
        Affine circleToUser =
                Affine.scale(Math.abs(radii.x()), Math.abs(radii.y())).thenRotate(tilt);
        Optional<Affine> userToCircle = circleToUser.inverse();
        if (userToCircle.isEmpty()) {
            lineTo(end);
            return;
        }
        Vec half = userToCircle.get().map(end.minus(current)).times(0.5);
        double radius = Math.max(1, half.length());
        double rise = Math.sqrt(Math.max(0, radius * radius - half.dot(half)));
        Vec toCentre = half.plus(half.unit().perpendicular().times(large == clockwise ? -rise : rise));
        Point centre = current.plus(circleToUser.map(toCentre));
        double shortSweep = 2 * Math.toDegrees(Math.atan2(half.length(), rise));
        double sweep = (large ? 360 - shortSweep : shortSweep) * (clockwise ? 1 : -1);
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / 90 - 1e-9));
        double handle = 4.0 / 3 * Angles.tan(sweep / pieces / 4);
        Vec spoke = toCentre.times(-1);
        for (int i = 1; i <= pieces; i++) {
            Vec next = Affine.rotate(sweep / pieces).map(spoke);
            Point to = i == pieces ? end : centre.plus(circleToUser.map(next));
            curveTo(
                    current.plus(circleToUser.map(spoke.perpendicular().times(handle))),
                    to.plus(circleToUser.map(next.perpendicular().times(-handle))),
                    to);
            spoke = next;
        }
    }

    public void close() {
        if (knots.isEmpty()) {
            return;
        }
        current = knots.get(0).point();
        if (knots.size() > 1 && knots.get(knots.size() - 1).point().equals(current)) {
            knots.set(0, knots.get(0).withIn(knots.remove(knots.size() - 1).in()));
        }
        endContour(true);
    }

    void add(Outline figure) {
        endContour(false);
        contours.addAll(figure.contours());
    }

    public Outline build() {
        endContour(false);
        return new Outline(contours);
    }

    private void endContour(boolean closed) {
        if (!knots.isEmpty()) {
            contours.add(new Contour(knots, closed));
            knots.clear();
        }
    }
}
