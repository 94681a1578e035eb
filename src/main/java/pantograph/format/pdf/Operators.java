package pantograph.format.pdf;

import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.path.Outline;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;

/** The text of a PDF content stream. PDFBox's own writer keeps too few digits for deeply scaled shapes. */
final class Operators {
    private static final MathContext PRECISION = new MathContext(8);

    private final StringBuilder text = new StringBuilder();

    /** The operands, and then the operator. */
    Operators add(String operator, double... operands) {
        for (double operand : operands) {
            text.append(
                            operand == (int) operand
                                    ? Integer.toString((int) operand)
                                    : BigDecimal.valueOf(operand)
                                            .round(PRECISION)
                                            .setScale(20, RoundingMode.HALF_EVEN)
                                            .stripTrailingZeros()
                                            .toPlainString())
                    .append(' ');
        }
        text.append(operator).append('\n');
        return this;
    }

    Operators matrix(String operator, Affine m) {
        return add(operator, m.a(), m.b(), m.c(), m.d(), m.e(), m.f());
    }

    Operators color(String operator, Rgba color) {
        return add(
                operator,
                DoubleStream.of(channels(color))
                        .map(level -> Numbers.roundTo(level, 1e-4))
                        .toArray());
    }

    static double[] channels(Rgba color) {
        return IntStream.of(16, 8, 0)
                .mapToDouble(shift -> ((color.argb() >> shift) & 0xff) / 255.0)
                .toArray();
    }

    Operators path(Outline outline) {
        double[] at = new double[6];
        for (PathIterator step = outline.toAwt().getPathIterator(null); !step.isDone(); step.next()) {
            switch (step.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> add("m", at[0], at[1]);
                case PathIterator.SEG_LINETO -> add("l", at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> add("c", at);
                // An outline has no quadratic curves.
                default -> add("h");
            }
        }
        return this;
    }

    Operators pen(Pen pen) {
        add("w", pen.width())
                .add("J", pen.toAwt(0).getEndCap())
                .add("j", pen.toAwt(0).getLineJoin())
                .add("M", pen.miterLimit());
        return pen.period() > 0
                ? add("[").add(
                                "]",
                                pen.dashes().stream()
                                        .mapToDouble(dash -> dash * pen.width())
                                        .toArray())
                        .add("d", pen.dashOffset() * pen.width())
                : this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
