package pantograph.model.style;

import java.awt.BasicStroke;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The form of a stroke.
 *
 * @param dashes lengths of dashes and gaps in turn, as multiples of the width; empty for a solid line
 * @param dashOffset how far into the dashes a line starts, as a multiple of the width
 * @param miterLimit as in SVG: a corner that would stick out further than this many half widths is bevelled
 */
public record Pen(double width, List<Double> dashes, Cap cap, Join join, double dashOffset, double miterLimit) {
    public static final Pen DEFAULT = new Pen(1.5, List.of(), Cap.BUTT, Join.MITER);
    public static final double LARGEST_MITER_LIMIT = 50;

    public enum Cap {
        BUTT(BasicStroke.CAP_BUTT),
        ROUND(BasicStroke.CAP_ROUND),
        SQUARE(BasicStroke.CAP_SQUARE);

        private final int awt;

        Cap(int awt) {
            this.awt = awt;
        }
    }

    public enum Join {
        MITER(BasicStroke.JOIN_MITER),
        ROUND(BasicStroke.JOIN_ROUND),
        BEVEL(BasicStroke.JOIN_BEVEL);

        private final int awt;

        Join(int awt) {
            this.awt = awt;
        }
    }

    public Pen {
        dashes = List.copyOf(dashes);
    }

    public Pen(double width, List<Double> dashes, Cap cap, Join join) {
        this(width, dashes, cap, join, 0, 4);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pen pen
                && Double.compare(width, pen.width) == 0
                && dashes.equals(pen.dashes)
                && cap == pen.cap
                && join == pen.join
                && Double.compare(dashOffset, pen.dashOffset) == 0
                && Double.compare(miterLimit, pen.miterLimit) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Double.hashCode(width + dashOffset) + (dashes.isEmpty() ? 0 : dashes.hashCode()))
                + 3 * cap.awt
                + join.awt;
    }

    public Pen withWidth(double changed) {
        return new Pen(changed, dashes, cap, join, dashOffset, miterLimit);
    }

    public Pen withDashes(List<Double> changed) {
        return new Pen(width, changed, cap, join, dashOffset, miterLimit);
    }

    public Pen withCap(Cap changed) {
        return new Pen(width, dashes, changed, join, dashOffset, miterLimit);
    }

    public Pen withJoin(Join changed) {
        return new Pen(width, dashes, cap, changed, dashOffset, miterLimit);
    }

    public Pen withDashOffset(double changed) {
        return new Pen(width, dashes, cap, join, changed, miterLimit);
    }

    public Pen withMiterLimit(double changed) {
        return new Pen(width, dashes, cap, join, dashOffset, changed);
    }

    /** The furthest that ink can lie from the outline. */
    public double reach() {
        return width / 2 * Math.max(join == Join.MITER ? miterLimit : 0, Math.sqrt(2));
    }

    /** The length after which the dashes repeat; 0 for a solid line. */
    public double period() {
        if (dashes.isEmpty()) {
            return 0;
        }
        double sum = 0;
        for (double dash : dashes) {
            sum += dash;
        }
        return sum * width * (dashes.size() % 2 + 1);
    }

    /** A stroke whose dashes start as they would be after a length of {@code travelled}. */
    public BasicStroke toAwt(double travelled) {
        double period = period();
        if (!(period > 1e-30 && period < 1e30)) {
            return new BasicStroke((float) width, cap.awt, join.awt, (float) miterLimit);
        }
        float[] lengths = new float[dashes.size()];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = (float) (dashes.get(i) * width);
        }
        return new BasicStroke((float) width, cap.awt, join.awt, (float) miterLimit, lengths, (float)
                ((travelled + dashOffset * width) % period));
    }
}
