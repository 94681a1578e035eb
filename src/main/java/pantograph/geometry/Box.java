package pantograph.geometry;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** An upright rectangle that includes its edges, so one of zero height still meets things. */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** Holds nothing, meets nothing, and leaves a union unchanged. */
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Box sized(double x, double y, double width, double height) {
        return new Box(x, y, x + width, y + height);
    }

    public static Box spanning(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Box around(Point centre, double radius) {
        return spanning(centre, centre).grown(radius);
    }

    public boolean isEmpty() {
        return !(minX <= maxX && minY <= maxY);
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public double longerSide() {
        return Math.max(width(), height());
    }

    /** The point at these shares of the width and height: (0, 0) is the top left corner. */
    public Point at(double across, double down) {
        return new Point(minX + across * width(), minY + down * height());
    }

    public Point centre() {
        return at(0.5, 0.5);
    }

    /** Clockwise from the top left. */
    public List<Point> corners() {
        return List.of(new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public Box moved(Vec step) {
        return new Box(minX + step.x(), minY + step.y(), maxX + step.x(), maxY + step.y());
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX), Math.min(minY, other.minY),
                Math.max(maxX, other.maxX), Math.max(maxY, other.maxY));
    }

    public Box including(Point point) {
        return union(spanning(point, point));
    }

    public Box intersection(Box other) {
        Box common = new Box(
                Math.max(minX, other.minX), Math.max(minY, other.minY),
                Math.min(maxX, other.maxX), Math.min(maxY, other.maxY));
        return common.isEmpty() ? EMPTY : common;
    }

    public boolean meets(Box other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    public boolean contains(Point point) {
        return minX <= point.x() && point.x() <= maxX && minY <= point.y() && point.y() <= maxY;
    }

    public boolean contains(Box other) {
        return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
    }

    /** The point of this box that is closest to the given one. */
    public Point nearest(Point point) {
        return new Point(Numbers.clamp(point.x(), minX, maxX), Numbers.clamp(point.y(), minY, maxY));
    }

    public static Box of(Rectangle2D rectangle) {
        return new Box(rectangle.getMinX(), rectangle.getMinY(), rectangle.getMaxX(), rectangle.getMaxY());
    }

    public Rectangle2D toAwt() {
        return new Rectangle2D.Double(minX, minY, width(), height());
    }
}
