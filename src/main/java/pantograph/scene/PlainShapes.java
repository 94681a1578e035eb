package pantograph.scene;

import java.util.List;
import java.util.stream.IntStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.style.Style;

/**
 * Rectangles and ellipses measured by arithmetic alone. They are most of any large drawing, and building their
 * outlines and strokes would take twenty times as long as the rest of a pick.
 */
final class PlainShapes {
    private static final int CORNERS_OF_ELLIPSE = 32;

    /** In pixels. Up to this size the polygon is within a fifth of a pixel of the ellipse. */
    private static final double LARGEST_ELLIPSE = 90;

    /** In pixels. Up to this width the corners and unevenness of a stroke make no difference to the mouse. */
    private static final double WIDEST_STROKE = 3;

    private static final List<Point> UNIT_SQUARE = Box.sized(0, 0, 1, 1).corners();
    private static final List<Point> UNIT_CIRCLE = IntStream.range(0, CORNERS_OF_ELLIPSE)
            .mapToObj(i -> new Point(0.5, 0.5).plus(Vec.polar(0.5, 360.0 * i / CORNERS_OF_ELLIPSE)))
            .toList();

    private PlainShapes() {}

    static boolean isPlain(SceneNode node) {
        Content content = node.node().content();
        return content instanceof Content.Ellipse || (content instanceof Content.Rect rect && rect.radius() == 0);
    }

    static boolean contains(Content.Sized shape, Point localPoint) {
        double across = 2 * localPoint.x() / shape.width() - 1;
        double down = 2 * localPoint.y() / shape.height() - 1;
        return shape instanceof Content.Ellipse
                ? across * across + down * down <= 1
                : Math.abs(across) <= 1 && Math.abs(down) <= 1;
    }

    /** In pixels, to the edge of the stroke; NaN if only the real outline can tell. */
    static double distance(Content.Sized shape, Style style, Affine localToScreen, Point screenPoint) {
        double xLength = localToScreen.xAxis().length();
        double yLength = localToScreen.yAxis().length();
        double stroke = style.hasStroke() ? style.pen().width() * Math.max(xLength, yLength) : 0;
        boolean ellipse = shape instanceof Content.Ellipse;
        if (stroke > WIDEST_STROKE
                || (ellipse && Math.max(shape.width() * xLength, shape.height() * yLength) > LARGEST_ELLIPSE)) {
            return Double.NaN;
        }
        Affine unitToPointer = localToScreen
                .times(Affine.scale(shape.width(), shape.height()))
                .thenTranslate(-screenPoint.x(), -screenPoint.y());
        List<Point> corners = ellipse ? UNIT_CIRCLE : UNIT_SQUARE;
        Point last = unitToPointer.map(corners.get(corners.size() - 1));
        double x = last.x();
        double y = last.y();
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            Point next = unitToPointer.map(corners.get(i));
            double dx = next.x() - x;
            double dy = next.y() - y;
            double along = -(x * dx + y * dy);
            double squared = dx * dx + dy * dy;
            double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
            nearest = Math.min(nearest, (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy));
            x = next.x();
            y = next.y();
        }
        return Math.max(0, Math.sqrt(nearest) - stroke / 2);
    }
}
