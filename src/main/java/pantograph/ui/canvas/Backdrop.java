package pantograph.ui.canvas;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.PageSetup;
import pantograph.render.Camera;
import pantograph.render.Lighting;
import pantograph.render.ScenePainter;
import pantograph.tool.snap.Grid;
import pantograph.ui.look.Theme;

/** What lies behind the drawing: paper, the desk around it, and the grid. */
record Backdrop(Lighting lighting, boolean showGrid, Color desk) {
    private static final int LINES_PER_MAJOR = 10;

    void paint(Graphics2D screen, Camera camera, PageSetup.@Nullable Paper paper) {
        Box area = camera.visibleArea().grown(8 / camera.zoom());
        screen.setColor(paper == null ? Theme.paper(lighting) : desk);
        screen.fill(camera.screen().grown(2).toAwt());
        ScenePainter.smooth(screen);
        if (paper != null) {
            area = area.intersection(paper.box());
            if (area.isEmpty()) {
                return;
            }
            Shape sheet =
                    Outline.rectangle(area, 0).mapped(camera.pageToScreen()).toAwt();
            screen.setColor(new Color(0x30808080, true));
            screen.setStroke(new BasicStroke(2));
            screen.draw(sheet);
            screen.setColor(Theme.paper(lighting));
            screen.fill(sheet);
        }
        if (showGrid) {
            paintGrid(screen, camera, area);
        }
    }

    private void paintGrid(Graphics2D screen, Camera camera, Box area) {
        double step = Grid.at(camera.zoom()).step();
        Affine screenToDevice = Affine.of(screen.getTransform());
        Affine pageToDevice = camera.pageToScreen().then(screenToDevice);
        screen.setTransform(new AffineTransform());
        screen.setStroke(new BasicStroke(1));
        for (boolean major : new boolean[] {false, true}) {
            double spacing = major ? step * LINES_PER_MAJOR : step;
            screen.setColor(ColorFunctions.mix(new Color(0x7c8698), Theme.paper(lighting), major ? 0.16f : 0.07f));
            for (double x : multiples(spacing, area.minX(), area.maxX())) {
                line(screen, pageToDevice, new Point(x, area.minY()), new Point(x, area.maxY()));
            }
            for (double y : multiples(spacing, area.minY(), area.maxY())) {
                line(screen, pageToDevice, new Point(area.minX(), y), new Point(area.maxX(), y));
            }
        }
        screen.setTransform(screenToDevice.toAwt());
    }

    private static double[] multiples(double spacing, double from, double to) {
        double first = Math.ceil(from / spacing);
        return IntStream.rangeClosed(0, (int) Math.min(5000, Math.floor(to / spacing) - first))
                .mapToDouble(i -> (first + i) * spacing)
                .toArray();
    }

    /** A level line lies on whole pixels: smoothing would only blur it. */
    private static void line(Graphics2D device, Affine pageToDevice, Point from, Point to) {
        Point start = pageToDevice.map(from);
        Point end = pageToDevice.map(to);
        if (pageToDevice.keepsAxes()) {
            Box box = Box.spanning(
                    start.plus(-0.01, -0.01).roundedTo(1),
                    end.plus(-0.01, -0.01).roundedTo(1));
            device.fillRect((int) box.minX(), (int) box.minY(), Math.max(1, (int) box.width()), Math.max(1, (int)
                    box.height()));
        } else {
            device.draw(new Line2D.Double(start.x(), start.y(), end.x(), end.y()));
        }
    }
}
