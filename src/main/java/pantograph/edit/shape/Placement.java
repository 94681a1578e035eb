package pantograph.edit.shape;

import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Stretching;
import pantograph.scene.SceneNode;

/**
 * One node's place and size as numbers to read and type.
 *
 * @param box the node's box in its local space
 */
public record Placement(Node node, Box box) {
    /** A size of 0 would lose the proportions of what is inside, so this stands in for it. */
    static final double SMALLEST_SIZE = 0.01;

    private static final double STEEPEST_SKEW = 89.9;

    public static Placement of(SceneNode node) {
        Box box = node.localBounds();
        return new Placement(node.node(), box.isEmpty() ? Box.around(Point.ORIGIN, 0) : box);
    }

    public static Placement ofShape(Node shape) {
        return new Placement(shape, shape.content().box());
    }

    /** Where the top left corner of the box is in the parent. */
    public Point position() {
        return node.transform().matrix().map(box.at(0, 0));
    }

    public Node withPosition(Point parentPoint) {
        return node.withTransform(node.transform().placing(box.at(0, 0), parentPoint));
    }

    /** In local space: the anchor, else the centre of the box. */
    public Point pivot() {
        Point anchor = node.transform().anchor();
        return anchor == null ? box.centre() : anchor;
    }

    public Node withRotation(double degrees) {
        return aboutPivot(node.transform().withRotation(Numbers.tidy(Angles.normalize(degrees))));
    }

    public Node withSkew(double degrees) {
        return aboutPivot(node.transform().withSkew(Numbers.clamp(degrees, -STEEPEST_SKEW, STEEPEST_SKEW)));
    }

    public Node withVerticalSkew(double degrees) {
        Affine change = Affine.skewY(-node.transform().verticalSkew())
                .then(Affine.skewY(Numbers.clamp(degrees, -STEEPEST_SKEW, STEEPEST_SKEW)));
        return aboutPivot(node.transform().withMatrix(node.transform().matrix().then(change)));
    }

    /** Neither turned, skewed nor scaled, with its pivot where it was. */
    public Node untransformed() {
        return aboutPivot(node.transform().withRotation(0).withSkew(0).withScale(1, 1));
    }

    public Node withMatrix(Affine matrix) {
        if (!matrix.isInvertible()) {
            throw new RefusedException("That matrix is singular: it would flatten the shape to a line.");
        }
        return node.withTransform(node.transform().withMatrix(matrix));
    }

    public Node withScale(double sx, double sy) {
        return aboutPivot(node.transform().withScale(sx, sy));
    }

    private Node aboutPivot(Transform changed) {
        return node.withTransform(
                changed.placing(pivot(), node.transform().matrix().map(pivot())));
    }

    /** Keeps the top left corner in place, and any pivot. */
    public Node withSize(double width, double height) {
        // A link stays on its joint.
        return Stretching.isRigid(node) && node.transform().anchor() != null
                ? withSize(width, height, pivot())
                : Reparenting.keepingPivot(node, withSize(width, height, box.at(0, 0)));
    }

    public Node withSize(double width, double height, Point fixedLocalPoint) {
        double sx = factor(box.width(), width);
        double sy = factor(box.height(), height);
        Node resized = Stretching.locally(node, sx, sy);
        if (node.content() instanceof Content.Sized sized && (sized.width() == 0 || sized.height() == 0)) {
            // No factor can open a side of length 0.
            resized = resized.withContent(sized.withSize(
                    sized.width() == 0 ? Math.max(0, width) : sized.width() * sx,
                    sized.height() == 0 ? Math.max(0, height) : sized.height() * sy));
        }
        Point fixedInParent = node.transform().matrix().map(fixedLocalPoint);
        return resized.withTransform(
                resized.transform().placing(Stretching.following(node, fixedLocalPoint, sx, sy), fixedInParent));
    }

    /** What takes one length to another that was typed; never 0. */
    public static double factor(double from, double to) {
        return from == 0 || from == to ? 1 : (to > 0 ? to : SMALLEST_SIZE) / from;
    }
}
