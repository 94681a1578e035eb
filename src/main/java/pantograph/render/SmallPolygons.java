package pantograph.render;

import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.path.Polygons;

/**
 * Paints small polygons by the exact area that they cover of each pixel. Each edge notes how the coverage changes where
 * it passes, and a sum along each row gives the rest. One object serves for all the shapes of a tile.
 */
final class SmallPolygons {
    private static final int STRIDE = Polygons.STRIDE;

    /** In pixels. Artwork that reaches further from its box than this is cut off. */
    private static final int MARGIN = 3;

    private final Pixels pixels;
    private float[] changes = new float[0];

    // The pixels around the shape.
    private int left;
    private int top;
    private int width;
    private int height;

    // From the polygons' space to those pixels.
    private float a;
    private float b;
    private float c;
    private float d;
    private float e;
    private float f;

    // The rows and columns that edges have passed.
    private int firstRow;
    private int lastRow;
    private int firstColumn;
    private int lastColumn;

    SmallPolygons(Pixels pixels) {
        this.pixels = pixels;
    }

    /** For the polygons of a shape with this box. */
    void place(Affine toDevice, Box box) {
        Box around = toDevice.map(box);
        left = (int) Math.floor(around.minX()) - MARGIN;
        top = (int) Math.floor(around.minY()) - MARGIN;
        width = (int) around.width() + 2 * MARGIN + 4;
        height = (int) around.height() + 2 * MARGIN + 2;
        if (changes.length < width * height) {
            changes = new float[2 * width * height];
        }
        a = (float) toDevice.a();
        b = (float) toDevice.b();
        c = (float) toDevice.c();
        d = (float) toDevice.d();
        e = (float) (toDevice.a() * box.minX() + toDevice.c() * box.minY() + toDevice.e() - left);
        f = (float) (toDevice.b() * box.minX() + toDevice.d() * box.minY() + toDevice.f() - top);
        forgetEdges();
    }

    private void forgetEdges() {
        firstRow = height;
        lastRow = -1;
        firstColumn = width;
        lastColumn = -1;
    }

    void addInside(Polygons polygons) {
        float[] n = polygons.corners();
        for (int polygon = 0; polygon < polygons.count(); polygon++) {
            int end = polygons.end(polygon);
            if (end == polygons.start(polygon)) {
                continue;
            }
            float x = across(a * n[end - STRIDE] + c * n[end - STRIDE + 1] + e);
            float y = down(b * n[end - STRIDE] + d * n[end - STRIDE + 1] + f);
            for (int at = polygons.start(polygon); at < end; at += STRIDE) {
                float nextX = across(a * n[at] + c * n[at + 1] + e);
                float nextY = down(b * n[at] + d * n[at + 1] + f);
                edge(x, y, nextX, nextY);
                x = nextX;
                y = nextY;
            }
        }
    }

    /** A band along the edges: up one side and down the other. A capped one goes on beyond its ends. */
    void addStroke(Polygons polygons, float half, boolean capped) {
        float[] n = polygons.corners();
        for (int polygon = 0; polygon < polygons.count(); polygon++) {
            int start = polygons.start(polygon);
            int last = polygons.end(polygon) - STRIDE;
            boolean closed = polygons.isClosed(polygon);
            float outerX = 0;
            float outerY = 0;
            float innerX = 0;
            float innerY = 0;
            for (int next = start; last >= start && next <= (closed ? last + STRIDE : last); next += STRIDE) {
                int at = next > last ? start : next;
                float beyond = closed || !capped ? 0 : at == start ? -half : at == last ? half : 0;
                float localX = n[at] - beyond * n[at + 3];
                float localY = n[at + 1] + beyond * n[at + 2];
                float x = a * localX + c * localY + e;
                float y = b * localX + d * localY + f;
                float sideX = half * (a * n[at + 2] + c * n[at + 3]);
                float sideY = half * (b * n[at + 2] + d * n[at + 3]);
                float x1 = across(x + sideX);
                float y1 = down(y + sideY);
                float x2 = across(x - sideX);
                float y2 = down(y - sideY);
                if (next > start) {
                    edge(outerX, outerY, x1, y1);
                    edge(x2, y2, innerX, innerY);
                } else if (!closed) {
                    edge(x2, y2, x1, y1);
                }
                outerX = x1;
                outerY = y1;
                innerX = x2;
                innerY = y2;
            }
            if (!closed) {
                edge(outerX, outerY, innerX, innerY);
            }
        }
    }

    private float across(float x) {
        float inside = x > 0 ? (x < width - 2 ? x : width - 2) : 0;
        firstColumn = Math.min(firstColumn, (int) inside);
        lastColumn = Math.max(lastColumn, (int) inside);
        return inside;
    }

    private float down(float y) {
        float inside = y > 0 ? (y < height - 1 ? y : height - 1) : 0;
        firstRow = Math.min(firstRow, (int) inside);
        lastRow = Math.max(lastRow, (int) inside);
        return inside;
    }

    private void edge(float fromX, float fromY, float toX, float toY) {
        boolean falls = fromY < toY;
        float x = falls ? fromX : toX;
        float y = falls ? fromY : toY;
        float endX = falls ? toX : fromX;
        float endY = falls ? toY : fromY;
        for (int row = (int) y; y < endY; row++) {
            boolean ends = endY <= row + 1;
            float exitY = ends ? endY : row + 1;
            float exitX = ends ? endX : x + (endX - x) * ((exitY - y) / (endY - y));
            crossRow(row * width, x < exitX ? x : exitX, x < exitX ? exitX : x, falls ? exitY - y : y - exitY);
            x = exitX;
            y = exitY;
        }
    }

    /** {@code rise} is the height of the edge within the row, with the sign of its direction. */
    private void crossRow(int rowStart, float from, float to, float rise) {
        int column = (int) from;
        float x = from;
        float rest = rise;
        for (; to > column + 1; column++) {
            float part = rise * (column + 1 - x) / (to - from);
            note(rowStart + column, part, (x - column + 1) / 2);
            rest -= part;
            x = column + 1;
        }
        note(rowStart + column, rest, (x + to) / 2 - column);
    }

    private void note(int index, float rise, float meanX) {
        changes[index] += rise * (1 - meanX);
        changes[index + 1] += rise * meanX;
    }

    /** Paints all that was added since the last time. */
    void paint(int argb, float opacity, int seed) {
        float strength = (argb >>> 24) * opacity / 255;
        int noise = Pixels.noiseFor(seed);
        for (int row = firstRow; row <= lastRow; row++) {
            boolean shown = top + row >= pixels.top && top + row < pixels.bottom;
            float sum = 0;
            for (int column = firstColumn; column <= lastColumn; column++) {
                sum += changes[row * width + column];
                changes[row * width + column] = 0;
                float coverage = sum < 0 ? -sum : sum;
                if (shown && coverage > 1e-4f && left + column >= pixels.left && left + column < pixels.right) {
                    pixels.blend(left + column, top + row, argb, strength * (coverage < 1 ? coverage : 1), noise);
                }
            }
            changes[row * width + lastColumn + 1] = 0;
        }
        forgetEdges();
    }
}
