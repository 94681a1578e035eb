package pantograph.edit.shape;

import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.style.Rgba;

/** Turns shapes into paths, and gives paths new curves. */
public final class Outlines {
    private Outlines() {}

    public static boolean canBecomePath(Content content) {
        return content instanceof Content.Rect
                || content instanceof Content.Ellipse
                || content instanceof Content.Line
                || (content instanceof Symbol && content.artwork().equals(Artwork.of(content.outline())));
    }

    /** The curves that editing points starts from. An ellipse has the four points that people expect. */
    public static Outline editable(Content content) {
        return content instanceof Content.Ellipse ? Outline.ellipse(content.box(), 4) : content.outline();
    }

    public static Node asPath(Node node) {
        return canBecomePath(node.content()) ? withOutline(node, editable(node.content())) : node;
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
