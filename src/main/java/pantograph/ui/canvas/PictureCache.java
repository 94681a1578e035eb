package pantograph.ui.canvas;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.render.Camera;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;

/** The pixels of the drawing, kept so that a change of hover or handles does not paint it again. */
final class PictureCache {
    private record Subject(Scene scene, Camera camera, Backdrop backdrop, double scale) {}

    private @Nullable Subject painted;
    private BufferedImage pixels = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);

    void paint(Graphics2D screen, Scene scene, Camera camera, Backdrop backdrop) {
        AffineTransform screenToDevice = screen.getTransform();
        Subject subject = new Subject(scene, camera, backdrop, screenToDevice.getScaleX());
        if (!subject.equals(painted)) {
            render(subject);
            painted = subject;
        }
        // Pixel for pixel, or a fractional UI scale would blur it.
        screen.setTransform(AffineTransform.getTranslateInstance(
                Math.floor(screenToDevice.getTranslateX()), Math.floor(screenToDevice.getTranslateY())));
        screen.drawImage(pixels, 0, 0, null);
        screen.setTransform(screenToDevice);
    }

    private void render(Subject subject) {
        Box view = subject.camera.screen();
        int width = (int) Math.ceil(view.width() * subject.scale) + 1;
        int height = (int) Math.ceil(view.height() * subject.scale) + 1;
        if (pixels.getWidth() != width || pixels.getHeight() != height) {
            pixels = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        Graphics2D graphics = pixels.createGraphics();
        graphics.scale(subject.scale, subject.scale);
        subject.backdrop.paint(
                graphics, subject.camera, subject.scene.page().setup().paper());
        ScenePainter.paint(
                graphics, view.grown(1), subject.scene, subject.camera.pageToScreen(), subject.backdrop.lighting());
        graphics.dispose();
    }
}
