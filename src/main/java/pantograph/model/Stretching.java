package pantograph.model;

import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;

/** Resizes a node by its widths and heights, so that strokes and text keep their size. */
public final class Stretching {
    private Stretching() {}

    /**
     * Splits the changed matrix into one with the old scales and a stretch along the local axes. The stretch goes
     * into the content, and down to the children; a turned child takes the skew that it needs to follow.
     */
    public static Node inParent(Node node, Affine parentChange) {
        Transform old = node.transform();
        Affine target = old.matrix().then(parentChange);
        if (!target.isInvertible()) {
            return node;
        }
        Transform whole = old.withMatrix(target);
        double sx = Math.abs(whole.scaleX() / old.scaleX());
        double sy = Math.abs(whole.scaleY() / old.scaleY());
        Node inner = locally(node, sx, sy);
        return inner.withTransform(inner.transform().withMatrix(target.times(Affine.scale(1 / sx, 1 / sy))));
    }

    /** Stretches content, anchor and children about the local origin. The caller puts the node in its place. */
    public static Node locally(Node node, double sx, double sy) {
        if (Numbers.tidyFactor(sx) == 1 && Numbers.tidyFactor(sy) == 1) {
            return node;
        }
        Affine stretch = Affine.scale(sx, sy);
        if (isRigid(node)) {
            return rigidly(node, sx, sy);
        }
        Point anchor = node.transform().anchor();
        return node.withContent(node.content().stretched(sx, sy))
                .withTransform(
                        anchor == null
                                ? node.transform()
                                : node.transform()
                                        .withAnchor(stretch.map(anchor).tidied()))
                .withChildren(node.children().map((key, child) -> inParent(child, stretch)));
    }

    public static boolean isRigid(Node node) {
        return node.marks().rigging().rigid() && !node.isGroup();
    }

    /** Where a local point is after {@link #locally}. */
    public static Point following(Node node, Point point, double sx, double sy) {
        Box box = node.content().box();
        return isRigid(node)
                ? new Point(
                                attached(point.x(), box.minX(), box.maxX(), sx),
                                attached(point.y(), box.minY(), box.maxY(), sy))
                        .tidied()
                : Affine.scale(sx, sy).map(point);
    }

    /** In an outer third it keeps its distance from that end, and in the middle one from the centre. */
    private static double attached(double place, double start, double end, double factor) {
        double share = end > start ? (place - start) / (end - start) : 0.5;
        double hold = share < 1.0 / 3 ? start : share > 2.0 / 3 ? end : (start + end) / 2;
        return place + hold * (factor - 1);
    }

    private static Node rigidly(Node node, double sx, double sy) {
        Point anchor = node.transform().anchor();
        return node.withContent(node.content().stretched(sx, sy))
                .withTransform(
                        anchor == null
                                ? node.transform()
                                : node.transform().withAnchor(following(node, anchor, sx, sy)))
                .withChildren(node.children().map((key, child) -> {
                    Point hold = holdOf(child);
                    return child.withTransform(child.transform()
                            .movedBy(following(node, hold, sx, sy).minus(hold)));
                }));
    }

    /** The point of its parent that a child hangs on: its pivot, else its centre. */
    private static Point holdOf(Node child) {
        Point anchor = child.transform().anchor();
        Box box = boundsOf(child);
        return child.transform().matrix().map(anchor != null ? anchor : box.isEmpty() ? Point.ORIGIN : box.centre());
    }

    private static Box boundsOf(Node node) {
        return node.content().box().isEmpty()
                ? node.children().stream()
                        .map(child -> child.transform().matrix().map(boundsOf(child)))
                        .reduce(Box.EMPTY, Box::union)
                : node.content().box();
    }
}
