package pantograph.edit.shape;

import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Rgba;

/** Turns shapes into paths, and gives paths new curves. */
public final class Outlines {
    private Outlines() {}

    /** @deprecated Use {@link Content#canBecomePath}. */
    @Deprecated
    public static boolean canBecomePath(Content content) {
        return content.canBecomePath();
    }

    /** @deprecated Use {@link Content#editableOutline}. */
    @Deprecated
    public static Outline editable(Content content) {
        return content.editableOutline();
    }

    public static Node asPath(Node node) {
        return node.content().canBecomePath() ? withOutline(node, node.content().editableOutline()) : node;
    }

    /** The node as a path with this local outline. Its origin goes to the outline's corner, and nothing moves. */
    public static Node withOutline(Node node, Outline outline) {
        Vec shift = Point.ORIGIN.minus(outline.bounds().at(0, 0).tidied());
        Transform old = node.transform();
        Point anchor = old.anchor();
        Transform placed = old.withAnchor(
                        anchor == null ? null : anchor.plus(shift).tidied())
                .placing(Point.ORIGIN.plus(shift), old.matrix().map(Point.ORIGIN));
        Node path = node.withContent(new Content.Path(
                        outline.withPoints(point -> point.plus(shift).tidied())))
                .withTransform(placed)
                .withStyle(
                        node.content().hasInside() ? node.style() : node.style().withFill(Rgba.NONE));
        return Reparenting.keepingChildren(node, path);
    }
}
