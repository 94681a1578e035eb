package pantograph.render;

import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.scene.SceneNode;
import pantograph.text.PlacedLabel;

/** Paints one node without its children: shadow, fill, picture, stroke and label, in that order. */
final class ShapePainter {
    private final Lighting lighting;
    private final Affine deviceToPage;
    private final double thinnest;

    /** {@code thinnest} is the least width of an outline in a thumbnail, in pixels; 0 paints a true picture. */
    ShapePainter(Lighting lighting, Affine deviceToPage, double thinnest) {
        this.lighting = lighting;
        this.deviceToPage = deviceToPage;
        this.thinnest = thinnest;
    }

    void paint(SceneNode node, Affine localToDevice, Surface surface) {
        if (!localToDevice.isInvertible() || (node.node().isConnector() && node.wire() == null)) {
            return;
        }
        if (needsClearOutline(node, localToDevice)) {
            new ThumbnailBrush(new SurfaceBrush(surface, lighting, localToDevice), thinnest).paintBody(node);
        } else if (!node.node().isGroup() && !surface.paintSmall(node, localToDevice)) {
            paintShadow(node, localToDevice, surface);
            paintBody(node, localToDevice, surface);
        }
        if (node.hasLabels()) {
            for (PlacedLabel label : node.labels().values()) {
                paintLabel(label, node.node().style(), localToDevice, surface);
            }
        }
    }

    /** A smaller shape would be all outline. */
    private boolean needsClearOutline(SceneNode node, Affine localToDevice) {
        return thinnest > 0
                && !node.node().isGroup()
                && localToDevice.map(node.localBounds()).longerSide() > 5 * thinnest;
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
        new SurfaceBrush(surface, lighting, localToDevice).paintBody(node);
    }

    private void paintLabel(PlacedLabel label, Style style, Affine localToDevice, Surface surface) {
        Affine blockToDevice = localToDevice.times(label.blockToLocal(localToDevice.then(deviceToPage)));
        boolean greeked = surface.paintSmall(label.block(), blockToDevice);
        if (greeked && label.rules().isEmpty()) {
            return;
        }
        Brush brush = new SurfaceBrush(surface, lighting, blockToDevice);
        brush.paintRules(label, style);
        if (!greeked) {
            brush.paintText(label);
        }
    }
}
