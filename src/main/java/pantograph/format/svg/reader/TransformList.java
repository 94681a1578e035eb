package pantograph.format.svg.reader;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.Limits;
import pantograph.format.markup.Css;
import pantograph.geometry.Affine;
import pantograph.geometry.NumberScanner;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;

/** Reads a list of transforms, as an attribute or as CSS writes it. */
final class TransformList {
    private static final int MOST_ARGUMENTS = 6;
    private static final double STEEPEST_SKEW = 179.999;

    private final String list;
    private final NumberScanner text;
    private final double[] n = new double[MOST_ARGUMENTS];

    private TransformList(String list) {
        this.list = list;
        this.text = new NumberScanner(list);
    }

    /** Empty if it has a fault. */
    static Optional<Affine> parse(String list) {
        return list.isEmpty() ? Optional.of(Affine.IDENTITY) : Optional.ofNullable(new TransformList(list).all());
    }

    private @Nullable Affine all() {
        Affine matrix = Affine.IDENTITY;
        while (text.skipSeparators()) {
            String name = word();
            Affine next = text.skipSeparators() && text.take() == '(' ? step(name, arguments()) : null;
            if (next == null) {
                return null;
            }
            matrix = matrix.times(next);
        }
        return matrix;
    }

    private String word() {
        int start = text.position();
        while (Character.isLetterOrDigit(text.peek())) {
            text.take();
        }
        return list.substring(start, text.position());
    }

    /** Reads them up to the closing bracket, and gives their number; 0 if one cannot be read. */
    private int arguments() {
        for (int count = 0; text.skipSeparators(); count++) {
            if (text.peek() == ')') {
                text.take();
                return count;
            }
            double amount = text.number();
            if (Double.isNaN(amount) || count == MOST_ARGUMENTS) {
                return 0;
            }
            n[count] = Numbers.clamp(
                    Character.isLetter(text.peek()) ? inUnit(amount, word()) : amount, -Limits.NUMBER, Limits.NUMBER);
            if (Double.isNaN(n[count])) {
                return 0;
            }
        }
        return 0;
    }

    private static double inUnit(double amount, String unit) {
        return Css.degrees(amount + unit)
                .or(() -> Css.length(amount + unit, 16, 0))
                .orElse(Double.NaN);
    }

    private @Nullable Affine step(String name, int count) {
        return switch (count) {
            case 1 -> withOneArgument(name, n[0]);
            case 2 ->
                name.equals("translate")
                        ? Affine.translate(n[0], n[1])
                        : name.equals("scale") ? Affine.scale(n[0], n[1]) : null;
            case 3 ->
                name.equals("rotate")
                        ? Affine.rotate(n[0]).about(new Point(n[1], n[2]))
                        : name.equals("translate3d") ? Affine.translate(n[0], n[1]) : null;
            case MOST_ARGUMENTS -> name.equals("matrix") ? new Affine(n[0], n[1], n[2], n[3], n[4], n[5]) : null;
            default -> null;
        };
    }

    private static @Nullable Affine withOneArgument(String name, double amount) {
        return switch (name) {
            case "translate", "translateX" -> Affine.translate(amount, 0);
            case "translateY" -> Affine.translate(0, amount);
            case "scale" -> Affine.scale(amount, amount);
            case "scaleX" -> Affine.scale(amount, 1);
            case "scaleY" -> Affine.scale(1, amount);
            case "rotate" -> Affine.rotate(amount);
            case "skewX" -> Affine.skewX(Numbers.clamp(amount % 180, -STEEPEST_SKEW, STEEPEST_SKEW));
            case "skewY" -> Affine.skewY(Numbers.clamp(amount % 180, -STEEPEST_SKEW, STEEPEST_SKEW));
            default -> null;
        };
    }
}
