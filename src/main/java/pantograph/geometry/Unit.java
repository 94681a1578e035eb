package pantograph.geometry;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of length, and how people write and type lengths in it. */
public enum Unit {
    PX(1, 2),
    MM(96 / 25.4, 2),
    CM(96 / 2.54, 2),
    M(9600 / 2.54, 3),
    IN(96, 3),
    FT(1152, 2),
    PT(96 / 72.0, 2);

    private static final String NUMBER =
            "(?:\\d+\\h+(?=\\d+/))?\\d+/\\d+(?=\\h*(?:\"|in))|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?";
    private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")\\h*(?:(?:'|ft|feet)[\\h-]?\\h*(" + NUMBER
            + ")\\h*(?:\"|in(?:ch(?:es)?)?)|(?:'|ft|feet)\\h*(\\d+\\.?\\d*)$|(['\"]|[a-df-zµ][a-z]*))");
    private static final Map<String, Unit> ALIASES = Map.of("'", FT, "feet", FT, "\"", IN, "inch", IN, "inches", IN);
    private static final int LONGEST = 200;

    private final double pixels;
    private final int decimals;

    Unit(double pixels, int decimals) {
        this.pixels = pixels;
        this.decimals = decimals;
    }

    /** At 96 to the inch. */
    public double pixels() {
        return pixels;
    }

    /** Its symbol. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Pixels are a bare number, and feet come with inches. */
    public String format(double amount) {
        if (this != FT) {
            return Numbers.display(amount, decimals) + (this == PX ? "" : " " + this);
        }
        double inches = Numbers.roundTo(Math.abs(amount) * 12, 0.01);
        double feet = Math.floor(inches / 12);
        String rest = Numbers.display(Numbers.roundTo(inches - 12 * feet, 0.01), decimals) + '"';
        String whole = Numbers.display(feet, 0) + "'";
        return (amount < 0 && inches > 0 ? "-" : "")
                + (feet == 0 ? rest : inches == 12 * feet ? whole : whole + " " + rest);
    }

    /**
     * The amount of this unit in a text such as {@code 2.4 m}, {@code 3' 6"} or {@code 1 m / 3}. A bare number is in this unit.
     *
     * @throws RefusedException saying what is wrong with it
     */
    public double parse(String typed) {
        String text = typed.strip()
                .toLowerCase(Locale.ROOT)
                .replace(',', '.')
                .replaceAll("[″”“]|''", "\"")
                .replaceAll("[′’]", "'");
        String plain = text.length() > LONGEST
                ? ""
                : LENGTH.matcher(text).replaceAll(length -> "(" + pixelsOf(length) / pixels + ")");
        return Arithmetic.evaluate(plain).stream()
                .map(Numbers::tidyFactor)
                .findFirst()
                .orElseThrow(() -> new RefusedException("Type a length, such as 2.4 m or 3' 6\"."));
    }

    private static double pixelsOf(MatchResult length) {
        double first = number(length.group(1));
        if (length.group(4) == null) {
            return first * FT.pixels + number(length.group(length.group(2) != null ? 2 : 3)) * IN.pixels;
        }
        String word = length.group(4);
        Unit unit = Stream.of(values())
                .filter(each -> each.toString().equals(word))
                .findFirst()
                .orElse(ALIASES.get(word));
        if (unit == null) {
            throw new RefusedException("“" + word + "” is not a unit. Use px, mm, cm, m, in, ft or pt.");
        }
        return first * unit.pixels;
    }

    /** It may have a fraction, as in 6 1/2. */
    private static double number(String text) {
        return Arithmetic.evaluate(text.replaceAll("\\h+", "+")).orElse(Double.NaN);
    }
}
