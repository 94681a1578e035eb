package pantograph.render;

import java.awt.Color;
import java.awt.Paint;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
import pantograph.model.style.Pen;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.route.Wire;
import pantograph.scene.SceneNode;
import pantograph.text.Piece;
import pantograph.text.PlacedLabel;

/** Paints one node without its children: shadow, fill, picture, stroke and label, in that order. */
final class ShapePainter {
    private final Lighting lighting;
    private final Affine deviceToPage;

    ShapePainter(Lighting lighting, Affine deviceToPage) {
        this.lighting = lighting;
        this.deviceToPage = deviceToPage;
    }

    void paint(SceneNode node, Affine localToDevice, Surface surface) {
        if (!localToDevice.isInvertible()) {
            return;
        }
        if (!node.node().isGroup() && !surface.paintSmall(node, localToDevice)) {
            paintShadow(node, localToDevice, surface);
            paintBody(node, localToDevice, surface);
        }
        if (node.hasLabels()) {
            node.labels()
                    .values()
                    .forEach(label -> paintLabel(label, node.node().style(), localToDevice, surface));
        }
    }

    static Box inkOf(SceneNode node) {
        return (node.node().isConnector() ? node.artwork().all().bounds() : node.localBounds())
                .grown(node.node().style().strokeReach());
    }

    void paintShadow(SceneNode node, Affine localToDevice, Surface surface) {
        Shadow shadow = node.node().style().shadow();
        if (shadow != null) {
            ShadowPainter.paint(
                    shadow,
                    inkOf(node),
                    localToDevice,
                    surface,
                    (mask, localToMask) -> paintBody(node, localToMask, mask));
        }
    }

    private void paintBody(SceneNode node, Affine localToDevice, Surface surface) {
        Content content = node.node().content();
        Style style = node.node().style();
        Artwork art = node.artwork();
        Box box = node.localBounds();
        surface.use(localToDevice);
        if (content.hasInside() && style.fill().isVisible()) {
            surface.fill(art.body(), box, lighting.show(style.fill(), box));
        }
        if (content instanceof Content.Image image) {
            Pictures.paint(image, localToDevice, surface);
            surface.use(localToDevice);
        }
        if (!style.stroke().isVisible()) {
            return;
        }
        Paint ink = lighting.show(style.stroke(), box);
        if (!art.shade().isEmpty()) {
            surface.faded(Artwork.SHADE_OPACITY, () -> surface.fill(art.shade(), box, ink));
        }
        if (!art.solids().isEmpty()) {
            surface.fill(art.solids(), box, ink);
        }
        Wire wire = node.wire();
        if (style.hasStroke()) {
            surface.stroke(wire == null ? art.stroked() : wire.line(), box, style.pen(), ink);
        }
        if (style.hasStroke() && wire != null) {
            surface.stroke(wire.heads(), box, Wire.headPen(style.pen()), ink);
        }
    }

    private void paintLabel(PlacedLabel label, Style style, Affine localToDevice, Surface surface) {
        Affine blockToDevice = localToDevice.times(label.blockToLocal(localToDevice.then(deviceToPage)));
        boolean greeked = surface.paintSmall(label.block(), blockToDevice);
        if (greeked && label.rules().isEmpty()) {
            return;
        }
        surface.use(blockToDevice);
        if (style.hasStroke() && !label.rules().isEmpty()) {
            surface.stroke(
                    label.rules(),
                    label.ink(),
                    style.pen().withCap(Pen.Cap.BUTT),
                    lighting.show(style.stroke().mainColor()));
        }
        boolean huge = surface.isHuge(label.ink());
        for (Piece piece : greeked ? List.<Piece>of() : label.block().highlighted()) {
            surface.fill(
                    Outline.rectangle(piece.backing(), 0),
                    piece.backing(),
                    lighting.show(piece.style().highlight()));
        }
        for (Piece piece : greeked ? List.<Piece>of() : label.block().pieces()) {
            Color color = lighting.show(piece.style().color());
            if (huge) {
                surface.fill(Outline.of(piece.glyphs()), label.ink(), color);
            } else {
                surface.fill(piece.glyphs(), color);
            }
            if (piece.style().underline()) {
                surface.fill(Outline.rectangle(piece.underline(), 0), piece.underline(), color);
            }
        }
    }
}
