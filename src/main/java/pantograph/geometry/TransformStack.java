package pantograph.geometry;

import java.util.Arrays;

/**
 * The matrices from the device down to the node being painted. Operations change the top in place and act on local
 * coordinates first, as those of {@code Graphics2D} do. A push allocates nothing unless the storage has to grow.
 */
public final class TransformStack {
    private static final int STRIDE = 6;
    private static final int INITIAL_LEVELS = 32;

    private double[] cells = new double[INITIAL_LEVELS * STRIDE];
    private int top;

    public TransformStack(Affine base) {
        cells[0] = 1;
        cells[3] = 1;
        concatenate(base);
    }

    /** Copies the top, for {@link #pop} to come back to. */
    public void push() {
        if (top + 2 * STRIDE > cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length);
        }
        System.arraycopy(cells, top, cells, top + STRIDE, STRIDE);
        top += STRIDE;
    }

    public void pop() {
        if (top == 0) {
            throw new IllegalStateException("pop without a push");
        }
        top -= STRIDE;
    }

    public void translate(double dx, double dy) {
        concatenate(1, 0, 0, 1, dx, dy);
    }

    public void rotate(double degrees) {
        double cos = Angles.cos(degrees);
        double sin = Angles.sin(degrees);
        concatenate(cos, sin, -sin, cos, 0, 0);
    }

    public void scale(double sx, double sy) {
        concatenate(sx, 0, 0, sy, 0, 0);
    }

    public void concatenate(Affine inner) {
        concatenate(inner.a(), inner.b(), inner.c(), inner.d(), inner.e(), inner.f());
    }

    /** The six numbers of {@link Affine}, for a caller that has no such object. */
    public void concatenate(double a, double b, double c, double d, double e, double f) {
        for (int row = top; row < top + 2; row++) {
            double first = cells[row];
            double second = cells[row + 2];
            cells[row] = first * a + second * b;
            cells[row + 2] = first * c + second * d;
            cells[row + 4] += first * e + second * f;
        }
    }

    /** Whether the image of a box under the top matrix, or the upright box around it, meets {@code area}. */
    public boolean meets(double minX, double minY, double maxX, double maxY, Box area) {
        return spans(top, minX, minY, maxX, maxY, area.minX(), area.maxX())
                && spans(top + 1, minX, minY, maxX, maxY, area.minY(), area.maxY());
    }

    private boolean spans(int row, double minX, double minY, double maxX, double maxY, double from, double to) {
        double byX = cells[row];
        double byY = cells[row + 2];
        double centre = (byX * (minX + maxX) + byY * (minY + maxY)) / 2 + cells[row + 4];
        double half = (Math.abs(byX) * (maxX - minX) + Math.abs(byY) * (maxY - minY)) / 2;
        return centre - half <= to && centre + half >= from;
    }

    public Affine top() {
        return new Affine(cells[top], cells[top + 1], cells[top + 2], cells[top + 3], cells[top + 4], cells[top + 5]);
    }
}
