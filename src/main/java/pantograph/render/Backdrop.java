package pantograph.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.PageSetup;
import pantograph.model.style.Rgba;

/**
 * What lies behind the drawing: paper, the desk around it, and the grid.
 *
 * @param gridStep in the grid's own space; 0 for no grid
 * @param isometric whether a third set of lines cuts its cells into triangles
 */
public record Backdrop(
        Lighting lighting, Color paper, Color desk, double gridStep, Affine gridToPage, boolean isometric) {
    private static final int LINES_PER_MAJOR = 10;
    private static final int MOST_LINES = 5000;
    private static final Rgba GRID = Rgba.opaque(0x7c8698);
    private static final Affine DIAGONAL = new Affine(1, 0, 1, 1, 0, 0);

    public Backdrop(Lighting lighting, Color paper, Color desk, double gridStep) {
        this(lighting, paper, desk, gridStep, Affine.IDENTITY, false);
    }

    Color outermost(PageSetup setup) {
        return setup.paper() == null ? paper : desk;
    }

    /** Paints {@code band} of an image whose corner is at {@code origin} in device space. */
    void paint(BufferedImage image, Rectangle band, java.awt.Point origin, Affine pageToDevice, PageSetup setup) {
        Graphics2D device = image.createGraphics();
        device.translate(-origin.x, -origin.y);
        device.clip(band);
        device.setColor(outermost(setup));
        device.fill(band);
        Box area = pageToDevice.inverse().orElseThrow().map(Box.of(band).grown(8));
        PageSetup.Paper sheet = setup.paper();
        if (sheet != null) {
            area = area.intersection(sheet.box());
            if (area.isEmpty()) {
                return;
            }
            Shape outline = Outline.rectangle(area, 0).mapped(pageToDevice).toAwt();
            Graphics2D smooth = (Graphics2D) device.create();
            ScenePainter.smooth(smooth);
            smooth.setColor(new Color(0x30808080, true));
            smooth.setStroke(new BasicStroke(2));
            smooth.draw(outline);
            smooth.setColor(paper);
            smooth.fill(outline);
        }
        if (gridStep > 0) {
            Pixels pixels = new Pixels(image, band, origin);
            paintLines(device, pixels, pageToDevice, area, gridStep, 0.07);
            paintLines(device, pixels, pageToDevice, area, gridStep * LINES_PER_MAJOR, 0.16);
        }
    }

    private void paintLines(
            Graphics2D device, Pixels pixels, Affine pageToDevice, Box area, double spacing, double strength) {
        int rgb = new Rgba(paper.getRGB()).towards(GRID, strength).argb() & 0xffffff;
        device.setColor(new Color(rgb));
        for (Affine lines : isometric
                ? List.of(Affine.IDENTITY, Affine.SWAP_AXES, DIAGONAL)
                : List.of(Affine.IDENTITY, Affine.SWAP_AXES)) {
            // The lines of each set are upright in a space of their own.
            Affine toPage = lines.then(gridToPage);
            Box span = toPage.inverse().map(inverse -> inverse.map(area)).orElse(area);
            double first = Math.ceil(span.minX() / spacing);
            for (int i = 0; i <= Math.min(MOST_LINES, Math.floor(span.maxX() / spacing) - first); i++) {
                Point origin = toPage.map(new Point((first + i) * spacing, 0));
                Vec way = toPage.yAxis();
                double[] across = within(origin.x(), way.x(), area.minX(), area.maxX());
                double[] down = within(origin.y(), way.y(), area.minY(), area.maxY());
                double start = Math.max(across[0], down[0]);
                double end = Math.min(across[1], down[1]);
                if (start > end) {
                    continue;
                }
                Point from = pageToDevice.map(origin.plus(way.times(start)));
                Point to = pageToDevice.map(origin.plus(way.times(end)));
                if (Math.min(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) < 1e-6) {
                    // On whole pixels: smoothing would only blur a level line.
                    Box box = Box.spanning(
                            from.plus(-0.01, -0.01).roundedTo(1),
                            to.plus(-0.01, -0.01).roundedTo(1));
                    device.fillRect(
                            (int) box.minX(), (int) box.minY(), Math.max(1, (int) box.width()), Math.max(1, (int)
                                    box.height()));
                } else {
                    pixels.line(from, to, 1, rgb, 1);
                }
            }
        }
    }

    /** From and to how many steps a coordinate lies between two bounds. */
    private static double[] within(double origin, double step, double low, double high) {
        if (Math.abs(step) < 1e-12) {
            return new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        }
        return new double[] {((step > 0 ? low : high) - origin) / step, ((step > 0 ? high : low) - origin) / step};
    }
}
