package pantograph.render;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import pantograph.geometry.Point;

/**
 * A rectangle of premultiplied pixels, addressed in device space, to blend into directly. Java2D needs about 20 µs to
 * start on any shape, which is a hundred times what a shape of a few pixels costs this way.
 */
final class Pixels {
    final int left;
    final int top;

    /** One past the last column and row. */
    final int right;

    final int bottom;

    private final int[] data;
    private final int stride;
    private final int offset;

    /** {@code area} is the part to paint, and {@code origin} where the image's corner is; both in device space. */
    Pixels(BufferedImage image, Rectangle area, java.awt.Point origin) {
        data = of(image);
        stride = image.getWidth();
        offset = -origin.y * stride - origin.x;
        left = area.x;
        top = area.y;
        right = area.x + area.width;
        bottom = area.y + area.height;
    }

    static int[] of(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    static int noiseFor(int seed) {
        return (seed * 0x9e3779b9) >>> 24;
    }

    /**
     * Lays an opaque colour over a pixel with the given coverage. {@code noise}, from 0 to 255, decides how to round,
     * so that a thousand shapes too faint to change a pixel alone still add up.
     */
    void blend(int x, int y, int rgb, float coverage, int noise) {
        int index = offset + y * stride + x;
        data[index] = gathered(mixed(spread(data[index]), rgb, coverage, noise));
    }

    /** The same for one colour and then another. */
    void blend(int x, int y, int rgb, float coverage, int secondRgb, float secondCoverage, int noise) {
        int index = offset + y * stride + x;
        data[index] =
                gathered(mixed(mixed(spread(data[index]), rgb, coverage, noise), secondRgb, secondCoverage, noise));
    }

    private static long mixed(long below, int rgb, float coverage, int noise) {
        int share = Math.min(256, Math.max(0, (int) (coverage * 65536 + noise) >> 8));
        return (spread(rgb | 0xff000000) * share + below * (256 - share) + noise * 0x0001000100010001L) >>> 8
                & 0x00ff00ff00ff00ffL;
    }

    private static int gathered(long spread) {
        return (int) (spread | spread >>> 24);
    }

    /** Each channel in 16 bits of its own, so that one multiplication serves all four. */
    private static long spread(int pixel) {
        return (pixel & 0x00ff00ffL) | (pixel & 0xff00ff00L) << 24;
    }

    /** A line at most a pixel wide. Each column or row that it passes gets its ink, shared between two pixels. */
    void line(Point from, Point to, double width, int rgb, double opacity) {
        boolean steep = Math.abs(to.y() - from.y()) > Math.abs(to.x() - from.x());
        Point a = steep ? new Point(from.y(), from.x()) : from;
        Point b = steep ? new Point(to.y(), to.x()) : to;
        if (a.x() == b.x()) {
            return;
        }
        double slope = (b.y() - a.y()) / (b.x() - a.x());
        double start = Math.min(a.x(), b.x());
        double end = Math.max(a.x(), b.x());
        double ink = opacity * width * Math.sqrt(1 + slope * slope);
        int last = (int) Math.min(Math.floor(end), (steep ? bottom : right) - 1);
        for (int along = (int) Math.max(Math.floor(start), steep ? top : left); along <= last; along++) {
            double entry = Math.max(along, start);
            double exit = Math.min(along + 1, end);
            double upper = a.y() + slope * ((entry + exit) / 2 - a.x()) - 0.5;
            int across = (int) Math.floor(upper);
            for (int side = 0; side < 2; side++) {
                int x = steep ? across + side : along;
                int y = steep ? along : across + side;
                if (x >= left && x < right && y >= top && y < bottom) {
                    blend(
                            x,
                            y,
                            rgb,
                            (float) Math.min(
                                    1, ink * (exit - entry) * (side == 0 ? across + 1 - upper : upper - across)),
                            128);
                }
            }
        }
    }
}
