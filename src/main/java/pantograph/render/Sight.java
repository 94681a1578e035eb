package pantograph.render;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.scene.Scene;

/** All that the picture in a view depends on. Its size is in device pixels. */
public record Sight(Scene scene, Affine pageToDevice, int width, int height, Backdrop backdrop) {
    /** {@code scale} is the device pixels for each unit of the camera's screen. */
    public static Sight of(Scene scene, Camera camera, double scale, Backdrop backdrop) {
        Box screen = camera.screen();
        return new Sight(
                scene,
                camera.pageToScreen().thenScale(scale),
                (int) Math.ceil(screen.width() * scale) + 1,
                (int) Math.ceil(screen.height() * scale) + 1,
                backdrop);
    }

    Rectangle whole() {
        return new Rectangle(width, height);
    }

    /** Paints a band of an image whose corner is at {@code origin}. */
    void paint(BufferedImage image, Rectangle band, java.awt.Point origin) {
        backdrop.paint(image, band, origin, pageToDevice, scene.page().setup());
        ScenePainter.paint(
                Surface.of(image, band, origin, backdrop.lighting()), scene, pageToDevice, backdrop.lighting());
    }
}
