package pantograph.render;

import java.awt.Color;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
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
        if (!node.node().isGroup()) {
            Shadow shadow = node.node().style().shadow();
            if (shadow != null) {
                Box localInk = node.localBounds().grown(node.node().style().strokeReach());
                ShadowPainter.paint(
                        shadow,
                        localInk,
                        localToDevice,
                        surface,
                        (mask, localToMask) -> paintBody(node, localToMask, mask));
            }
            paintBody(node, localToDevice, surface);
        }
        PlacedLabel label = node.label();
        if (label != null) {
            paintLabel(label, localToDevice, surface);
        }
    }

    private void paintBody(SceneNode node, Affine localToDevice, Surface surface) {
        Content content = node.node().content();
        Style style = node.node().style();
        Outline outline = node.outline();
        Box box = node.localBounds();
        surface.use(localToDevice);
        if (content.hasInside() && style.fill().isVisible()) {
            surface.fill(outline, box, lighting.show(style.fill(), box));
        }
        if (content instanceof Content.Image image) {
            Pictures.paint(image, localToDevice, surface);
            surface.use(localToDevice);
        }
        if (style.hasStroke()) {
            surface.stroke(outline, box, style.pen(), lighting.show(style.stroke(), box));
        }
    }

    private void paintLabel(PlacedLabel label, Affine localToDevice, Surface surface) {
        surface.use(localToDevice.times(label.blockToLocal(localToDevice.then(deviceToPage))));
        boolean huge = surface.isHuge(label.ink());
        for (Piece piece : label.block().pieces()) {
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
