package pantograph.ui.canvas;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Random;
import javax.swing.JPopupMenu;
import pantograph.model.Document;
import pantograph.tool.Aids;
import pantograph.tool.Workbench;
import pantograph.tool.control.Controller;
import pantograph.ui.system.Preferences;

/** The real canvas, tools and scene at 1920 by 1080, painting into an image instead of a window. */
public final class CanvasRig {
    public static final int WIDTH = 1920;
    public static final int HEIGHT = 1080;

    public final Workbench bench;
    public final Controller controller;

    private final CanvasView canvas;
    private final BufferedImage screen = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);

    /** With the grid and snapping on, as a new user has them. */
    public CanvasRig(Document document) {
        bench = Workbench.of(document, Aids.all(true), new Random(1));
        controller = new Controller(bench);
        canvas =
                new CanvasView(controller, new Preferences(Path.of("target", "benchmark.properties")), JPopupMenu::new);
        canvas.setBounds(0, 0, WIDTH, HEIGHT);
        bench.viewport().fitAll();
    }

    /** What Swing does for one repaint. */
    public void frame() {
        Graphics2D graphics = screen.createGraphics();
        canvas.paintComponent(graphics);
        graphics.dispose();
    }

    /** Waits for the exact picture and shows it. */
    public BufferedImage settle() {
        bench.editor().catchUp();
        canvas.picture().settled(canvas.sight(1));
        frame();
        return screen;
    }

    public void forgetPixels() {
        canvas.picture().clear();
    }
}
