package pantograph.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.scene.Scene;

/**
 * All that the picture in a view depends on. Its size is in device pixels.
 *
 * @param behind shown dimmed under the scene, as the page is while a component is edited
 */
public record Sight(
        Scene scene,
        Affine pageToDevice,
        int width,
        int height,
        Backdrop backdrop,
        @Nullable Scene behind) {
    private static final int VEIL = 0xb0;

    public Sight(Scene scene, Affine pageToDevice, int width, int height, Backdrop backdrop) {
        this(scene, pageToDevice, width, height, backdrop, null);
    }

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

    public Sight over(@Nullable Scene dimmed) {
        return new Sight(scene, pageToDevice, width, height, backdrop, dimmed);
    }

    Rectangle whole() {
        return new Rectangle(width, height);
    }

    /** Paints a band of an image whose corner is at {@code origin}. */
    void paint(BufferedImage image, Rectangle band, java.awt.Point origin) {
        backdrop.paint(image, band, origin, pageToDevice, scene.page().setup());
        if (behind != null) {
            ScenePainter.paint(
                    Surface.of(image, band, origin, backdrop.lighting()), behind, pageToDevice, backdrop.lighting());
            Graphics2D veil = image.createGraphics();
            veil.setColor(new Color((VEIL << 24) | (backdrop.paper().getRGB() & 0xffffff), true));
            veil.fillRect(band.x - origin.x, band.y - origin.y, band.width, band.height);
            veil.dispose();
        }
        ScenePainter.paint(
                Surface.of(image, band, origin, backdrop.lighting()), scene, pageToDevice, backdrop.lighting());
    }
}
