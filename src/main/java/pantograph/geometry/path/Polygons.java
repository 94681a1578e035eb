package pantograph.geometry.path;

import java.util.Arrays;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;

/** An outline as straight edges in a few flat arrays, for painting it small. */
public final class Polygons {
    public static final Polygons NONE = new Polygons(new float[0], new int[0], new boolean[0]);

    /** For each corner: x and y, then the step to the side that a stroke of width 2 takes there. */
    public static final int STRIDE = 4;

    /** A sharper corner, whose mitre would reach three half widths, is bevelled. */
    private static final double SHARPEST_COSINE = -7.0 / 9;

    private static final int MOST_STEPS = 32;

    private final float[] corners;
    private final int[] ends;
    private final boolean[] closed;

    private Polygons(float[] corners, int[] ends, boolean[] closed) {
        this.corners = corners;
        this.ends = ends;
        this.closed = closed;
    }

    /** Measured from {@code origin}, so that single precision is enough anywhere on the page. */
    public static Polygons of(Outline outline, Point origin, double tolerance) {
        if (outline.isEmpty()) {
            return NONE;
        }
        int count = outline.contours().size();
        int[] ends = new int[count];
        boolean[] closed = new boolean[count];
        Corners all = new Corners();
        for (int i = 0; i < count; i++) {
            Contour contour = outline.contours().get(i);
            closed[i] = contour.closed();
            all.addWithSides(flattened(contour, origin, tolerance), closed[i]);
            ends[i] = all.size;
        }
        return new Polygons(Arrays.copyOf(all.numbers, all.size), ends, closed);
    }

    /** Each corner with the normal of the edge that leads to it. */
    private static Corners flattened(Contour contour, Point origin, double tolerance) {
        Corners line = new Corners();
        Point first = contour.knots().get(0).point();
        line.add(first.x() - origin.x(), first.y() - origin.y(), 0, 0);
        for (int i = 0; i < contour.segmentCount(); i++) {
            Segment s = contour.segment(i);
            int steps = s.isLine() ? 1 : stepsFor(s, tolerance);
            for (int step = 1; step <= steps; step++) {
                double t = step / (double) steps;
                line.addEdgeTo(
                        cubic(
                                        s.start().x(),
                                        s.startControl().x(),
                                        s.endControl().x(),
                                        s.end().x(),
                                        t)
                                - origin.x(),
                        cubic(
                                        s.start().y(),
                                        s.startControl().y(),
                                        s.endControl().y(),
                                        s.end().y(),
                                        t)
                                - origin.y());
            }
        }
        return line;
    }

    private static int stepsFor(Segment s, double tolerance) {
        double bend = Math.max(
                bend(s.start(), s.startControl(), s.endControl()), bend(s.startControl(), s.endControl(), s.end()));
        return Math.max(1, Math.min(MOST_STEPS, (int) Math.ceil(Math.sqrt(0.75 * bend / tolerance))));
    }

    private static double bend(Point a, Point b, Point c) {
        double x = a.x() - 2 * b.x() + c.x();
        double y = a.y() - 2 * b.y() + c.y();
        return Math.sqrt(x * x + y * y);
    }

    private static double cubic(double a, double b, double c, double d, double t) {
        double u = 1 - t;
        return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
    }

    private static final class Corners {
        float[] numbers = new float[8 * STRIDE];
        int size;

        void add(double x, double y, double sideX, double sideY) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, 3 * size);
            }
            numbers[size++] = (float) x;
            numbers[size++] = (float) y;
            numbers[size++] = (float) sideX;
            numbers[size++] = (float) sideY;
        }

        void addEdgeTo(double x, double y) {
            double dx = (double) (float) x - numbers[size - STRIDE];
            double dy = (double) (float) y - numbers[size - STRIDE + 1];
            double length = Math.sqrt(dx * dx + dy * dy);
            if (length > 0) {
                add(x, y, dy / length, -dx / length);
            }
        }

        void addWithSides(Corners line, boolean isClosed) {
            float[] n = line.numbers;
            int last = line.size - STRIDE;
            for (int at = isClosed ? STRIDE : 0; last > 0 && at <= last; at += STRIDE) {
                int in = at == 0 ? STRIDE : at;
                int out = at < last ? at + STRIDE : isClosed ? STRIDE : last;
                double cosine = n[in + 2] * n[out + 2] + n[in + 3] * n[out + 3];
                if (cosine < SHARPEST_COSINE) {
                    add(n[at], n[at + 1], n[in + 2], n[in + 3]);
                    add(n[at], n[at + 1], n[out + 2], n[out + 3]);
                } else {
                    add(
                            n[at],
                            n[at + 1],
                            (n[in + 2] + n[out + 2]) / (1 + cosine),
                            (n[in + 3] + n[out + 3]) / (1 + cosine));
                }
            }
        }
    }

    public int count() {
        return ends.length;
    }

    /** Where the numbers of a polygon start in {@link #corners}. */
    public int start(int polygon) {
        return polygon == 0 ? 0 : ends[polygon - 1];
    }

    public int end(int polygon) {
        return ends[polygon];
    }

    public boolean isClosed(int polygon) {
        return closed[polygon];
    }

    /** The array itself, which must not be changed. */
    public float[] corners() {
        return corners;
    }

    /** What the edges enclose, the middle of that, and their length. */
    public record Measures(double area, double centreX, double centreY, double length) {}

    public Measures measures() {
        double twiceArea = 0;
        double momentX = 0;
        double momentY = 0;
        double length = 0;
        for (int polygon = 0; polygon < count(); polygon++) {
            int from = end(polygon) - STRIDE;
            for (int to = start(polygon); to < end(polygon); from = to, to += STRIDE) {
                double dx = (double) corners[to] - corners[from];
                double dy = (double) corners[to + 1] - corners[from + 1];
                double cross = corners[from] * dy - corners[from + 1] * dx;
                twiceArea += cross;
                momentX += cross * (corners[from] + corners[to]);
                momentY += cross * (corners[from + 1] + corners[to + 1]);
                length += closed[polygon] || to > from ? Math.sqrt(dx * dx + dy * dy) : 0;
            }
        }
        return twiceArea == 0
                ? new Measures(0, 0, 0, length)
                : new Measures(Math.abs(twiceArea) / 2, momentX / twiceArea / 3, momentY / twiceArea / 3, length);
    }
}
