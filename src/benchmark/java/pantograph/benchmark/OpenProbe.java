package pantograph.benchmark;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.function.Consumer;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Progress;
import pantograph.render.Camera;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;
import pantograph.ui.canvas.CanvasRig;
import pantograph.ui.file.OpenedFile;

/** Opens a drawing after a small one, and prints the milliseconds until its first picture and until all its routes. */
public final class OpenProbe {
    private OpenProbe() {}

    public static void main(String[] args) throws FileProblem {
        paint(OpenedFile.read(Path.of("samples", "flowchart.panto.json"), Progress.UNWATCHED)
                .orElseThrow()
                .firstPage());
        long start = System.nanoTime();
        Consumer<Scene> show = scene -> {
            paint(scene);
            System.out.println((System.nanoTime() - start) / 1e6);
        };
        show.accept(OpenedFile.read(Path.of(args[0]), Progress.UNWATCHED, show)
                .orElseThrow()
                .firstPage());
    }

    private static void paint(Scene scene) {
        Camera camera = Camera.ofSize(CanvasRig.WIDTH, CanvasRig.HEIGHT)
                .fitting(scene.root().localBounds(), 0);
        ScenePainter.paint(
                new BufferedImage(CanvasRig.WIDTH, CanvasRig.HEIGHT, BufferedImage.TYPE_INT_RGB),
                scene,
                camera.pageToScreen(),
                Lighting.DAY);
    }
}
