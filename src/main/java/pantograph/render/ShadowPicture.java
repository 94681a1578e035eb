package pantograph.render;

import java.awt.image.BufferedImage;
import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.style.Shadow;
import pantograph.scene.SceneNode;

/** A node's shadow alone, for a format that cannot blur. The image fills {@code localBox}. */
public record ShadowPicture(BufferedImage image, Box localBox) {
    private static final double LARGEST_SIDE = 1500;

    public static Optional<ShadowPicture> of(SceneNode node) {
        Shadow shadow = node.node().style().shadow();
        Box box = shadow == null
                ? Box.EMPTY
                : ShapePainter.inkOf(node).grown(shadow.spread()).moved(new Vec(shadow.x(), shadow.y()));
        if (shadow == null || box.isEmpty() || !(box.longerSide() > 1e-9)) {
            return Optional.empty();
        }
        double resolution = Math.min(
                LARGEST_SIDE / box.longerSide(), Math.max(200 / box.longerSide(), 3 / Math.max(0.75, shadow.blur())));
        Affine localToImage = Affine.translate(-box.minX(), -box.minY()).thenScale(resolution);
        Surface.Layer layer =
                Surface.Layer.over(Box.sized(0, 0, box.width() * resolution, box.height() * resolution), Lighting.DAY);
        new ShapePainter(Lighting.DAY, Affine.IDENTITY, 0).paintShadow(node, localToImage, layer.surface());
        return Optional.of(new ShadowPicture(
                layer.image(),
                Box.sized(
                        box.minX(),
                        box.minY(),
                        layer.image().getWidth() / resolution,
                        layer.image().getHeight() / resolution)));
    }
}
