package pantograph.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounding that keeps stored and displayed numbers short. */
public final class Numbers {
    /** The largest magnitude that a document may hold. Products of a few such numbers stay finite. */
    public static final double LARGEST = 1e30;

    private static final double NOISE = 1e-11;

    private Numbers() {}

    /** Refuses what a file could not hold, so that no edit makes a drawing that cannot be opened again. */
    public static double storable(double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw new RefusedException("That would make a number too large to keep.");
        }
        return value + 0.0;
    }

    /** Removes rounding noise from a length or angle: 29.999999999999996 becomes 30, a third stays a third. */
    public static double tidy(double value) {
        double rounded = Math.rint(value * 1e6) / 1e6;
        return Math.abs(rounded - value) <= Math.max(NOISE, 8 * Math.ulp(value)) ? rounded + 0.0 : value;
    }

    /** Like {@link #tidy}, for a factor: one that is merely tiny never becomes zero. */
    public static double tidyFactor(double value) {
        double rounded = Math.rint(value * 1e9) / 1e9;
        return Math.abs(rounded - value) <= Math.abs(value) * 1e-13 ? rounded + 0.0 : value;
    }

    public static double roundTo(double value, double step) {
        return step < 1 ? tidy(Math.rint(value / step) / (1 / step)) : Math.rint(value / step) * step + 0.0;
    }

    /** The largest power of ten that is not above {@code size}. */
    public static double decimalStep(double size) {
        return Math.pow(10, Math.floor(Math.log10(size) + 1e-9));
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    /** For people: at most so many decimals, but a small number keeps two digits. Independent of the locale. */
    public static String display(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "∞";
        }
        BigDecimal exact = BigDecimal.valueOf(tidy(value));
        int shown = Math.max(decimals, Math.min(9, exact.scale() - exact.precision() + 2));
        return exact.setScale(shown, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }
}
