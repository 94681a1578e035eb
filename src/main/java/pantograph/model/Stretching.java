package pantograph.model;

import pantograph.geometry.Affine;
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
        Point anchor = node.transform().anchor();
        return node.withContent(node.content().stretched(sx, sy))
                .withTransform(
                        anchor == null
                                ? node.transform()
                                : node.transform()
                                        .withAnchor(stretch.map(anchor).tidied()))
                .withChildren(node.children().map((key, child) -> inParent(child, stretch)));
    }
}
