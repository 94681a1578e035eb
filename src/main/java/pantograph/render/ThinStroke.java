package pantograph.render;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.style.Pen;

/**
 * A stroke under an uneven scale, where it is wide in one direction and too thin for Java2D in another. Each straight
 * piece is painted by itself, the thin ones wider and fainter, so that it has its true amount of ink.
 */
final class ThinStroke {
    /** In pixels. Java2D samples eight rows to a pixel, so it gets the ink of anything thinner badly wrong. */
    static final double WIDENED = 0.5;

    private static final double FLATNESS = 0.05;

    /** Receives an area in local space, and how much of its ink to give it. */
    interface Marks {
        void fill(Shape area, double opacity);
    }

    private final Pen pen;
    private final Affine localToDevice;
    private final Affine deviceToLocal;
    private final Marks marks;
    private Path2D wide = new Path2D.Double();
    private double wideFrom;

    ThinStroke(Pen pen, Affine localToDevice, Marks marks) {
        this.pen = pen;
        this.localToDevice = localToDevice;
        this.deviceToLocal = localToDevice.inverse().orElseThrow();
        this.marks = marks;
    }

    static boolean isNeeded(Pen pen, Affine localToDevice) {
        double least = localToDevice.smallestStretch();
        return pen.width() * least < WIDENED / 2
                && localToDevice.largestStretch() > 1.5 * least
                && localToDevice.isInvertible();
    }

    /** How wide a stroke is on the device where it runs along this local vector. */
    static double widthAlong(Vec local, double strokeWidth, Affine localToDevice) {
        return strokeWidth
                * Math.abs(localToDevice.determinant())
                / localToDevice.map(local.unit()).length();
    }

    void paint(VisiblePart.Run run) {
        double travelled = run.travelled();
        double[] at = new double[6];
        Point start = Point.ORIGIN;
        Point last = start;
        for (PathIterator path = run.path().getPathIterator(localToDevice.toAwt(), FLATNESS);
                !path.isDone();
                path.next()) {
            int kind = path.currentSegment(at);
            Point next = kind == PathIterator.SEG_CLOSE ? start : deviceToLocal.map(new Point(at[0], at[1]));
            if (kind == PathIterator.SEG_MOVETO) {
                flush();
                start = next;
                travelled = run.travelled();
            } else if (!next.equals(last)) {
                piece(last, next, travelled);
                travelled += last.distanceTo(next);
            }
            last = next;
        }
        flush();
    }

    private void piece(Point from, Point to, double travelled) {
        double width = widthAlong(to.minus(from), pen.width(), localToDevice);
        if (width >= WIDENED) {
            if (wide.getCurrentPoint() == null) {
                wide.moveTo(from.x(), from.y());
                wideFrom = travelled;
            }
            wide.lineTo(to.x(), to.y());
            return;
        }
        flush();
        double stretch = localToDevice.map(to.minus(from).unit()).length();
        double toWidths = pen.width() * stretch / WIDENED;
        Pen widened = new Pen(
                        WIDENED,
                        pen.dashes().stream().map(length -> length * toWidths).toList(),
                        Pen.Cap.BUTT,
                        pen.join())
                .withDashOffset(pen.dashOffset() * toWidths);
        Shape onDevice = widened.toAwt(travelled * stretch)
                .createStrokedShape(Outline.line(from, to).mapped(localToDevice).toAwt());
        marks.fill(deviceToLocal.toAwt().createTransformedShape(onDevice), width / WIDENED);
    }

    private void flush() {
        if (wide.getCurrentPoint() != null) {
            marks.fill(pen.toAwt(wideFrom).createStrokedShape(wide), 1);
            wide = new Path2D.Double();
        }
    }
}
