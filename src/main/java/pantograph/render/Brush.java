package pantograph.render;

import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;
import pantograph.route.Wire;
import pantograph.scene.SceneNode;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** What a shape is painted with, be it on the screen or in a file. The order of the marks stands here alone. */
public interface Brush {
    /** A gradient spans {@code box}, which holds the outline. */
    void fill(Outline outline, Ink ink, Box box, double opacity);

    void stroke(Outline outline, Ink ink, Box box, Pen pen);

    void picture(Content.Image image);

    /** The piece may be an emoji, which has a picture in place of letters. */
    void letters(Piece piece, PlacedLabel label);

    /** In the node's local space, without its shadow, labels and children. No mark is empty or invisible. */
    default void paintBody(SceneNode node) {
        Content content = node.node().content();
        Style style = node.node().style();
        Artwork art = node.artwork();
        Box box = node.localBounds();
        Wire wire = node.wire();
        Outline body = content.hasInside() ? art.body() : Outline.EMPTY;
        if (style.hatch() == Style.Hatch.NONE) {
            fillIfSeen(body, style.fill(), box, 1);
        } else if (!body.isEmpty()) {
            strokeIfSeen(
                    new HandDrawing(node.id(), style).hatch(body, style.hatch()),
                    style.fill(),
                    box,
                    HandDrawing.hatchPen());
        }
        if (content instanceof Content.Image image) {
            picture(image);
        }
        fillIfSeen(art.shade(), style.stroke(), box, Artwork.SHADE_OPACITY);
        fillIfSeen(art.solids(), style.stroke(), box, 1);
        if (style.hasStroke()) {
            Outline lines = wire == null ? art.stroked() : wire.line();
            strokeIfSeen(
                    style.roughness() == 0 ? lines : new HandDrawing(node.id(), style).lines(lines, style.pen()),
                    style.stroke(),
                    box,
                    style.pen());
        }
        if (style.hasStroke() && wire != null) {
            strokeIfSeen(wire.heads(), style.stroke(), box, Wire.headPen(style.pen()));
        }
    }

    /** The lines between compartments, in the space of the label's block. */
    default void paintRules(PlacedLabel label, Style style) {
        if (style.hasStroke()) {
            strokeIfSeen(
                    label.rules(),
                    style.stroke().mainColor(),
                    label.ink(),
                    style.pen().withCap(Pen.Cap.BUTT));
        }
    }

    /** In the space of the label's block. */
    default void paintText(PlacedLabel label) {
        for (Piece piece : label.block().highlighted()) {
            fill(Outline.rectangle(piece.backing(), 0), piece.style().highlight(), piece.backing(), 1);
        }
        for (Piece piece : label.block().pieces()) {
            letters(piece, label);
            if (piece.style().underline()) {
                fillIfSeen(
                        Outline.rectangle(piece.underline(), 0), piece.style().color(), piece.underline(), 1);
            }
            if (piece.style().strike()) {
                fillIfSeen(Outline.rectangle(piece.strike(), 0), piece.style().color(), piece.strike(), 1);
            }
        }
    }

    private void fillIfSeen(Outline outline, Ink ink, Box box, double opacity) {
        if (!outline.isEmpty() && ink.isVisible()) {
            fill(outline, ink, box, opacity);
        }
    }

    private void strokeIfSeen(Outline outline, Ink ink, Box box, Pen pen) {
        if (!outline.isEmpty() && ink.isVisible()) {
            stroke(outline, ink, box, pen);
        }
    }
}
