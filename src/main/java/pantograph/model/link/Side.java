package pantograph.model.link;

import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/** A side of an upright box, clockwise from the right. */
public enum Side {
    RIGHT(1, 0),
    BOTTOM(0, 1),
    LEFT(-1, 0),
    TOP(0, -1);

    private final int dx;
    private final int dy;

    Side(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    /** The side that a direction points most nearly to. */
    public static Side facing(Vec direction) {
        if (Math.abs(direction.x()) >= Math.abs(direction.y())) {
            return direction.x() >= 0 ? RIGHT : LEFT;
        }
        return direction.y() > 0 ? BOTTOM : TOP;
    }

    public Vec outward() {
        return new Vec(dx, dy);
    }

    public Side opposite() {
        return facing(new Vec(-dx, -dy));
    }

    public boolean isHorizontal() {
        return dy == 0;
    }

    /** Where a line from {@code point} in this direction meets this side of the box. */
    public Point on(Box box, Point point) {
        Point corner = box.at((dx + 1) / 2.0, (dy + 1) / 2.0);
        return isHorizontal() ? new Point(corner.x(), point.y()) : new Point(point.x(), corner.y());
    }
}
