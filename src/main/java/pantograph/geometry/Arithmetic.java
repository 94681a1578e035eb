package pantograph.geometry;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what people type for a number: {@code 12,5}, {@code 12.5}, {@code 100/3}, {@code (4+2)*10 px}. */
public final class Arithmetic {
    private static final int LONGEST = 200;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");

    private static final Pattern UNITS = Pattern.compile("px|deg|[°%\\h]");
    private static final Formula UNREADABLE = Formula.number(Double.NaN);

    private final String text;

    private int position;

    private Arithmetic(String text) {
        this.text = text;
    }

    /** Empty for anything else, and for a result that a document could not hold. */
    public static OptionalDouble evaluate(String typed) {
        return evaluate(typed, Map.of());
    }

    /** With single lower-case letters standing for numbers. */
    public static OptionalDouble evaluate(String typed, Map<Character, Double> variables) {
        double[] letters = new double[Formula.LETTERS];
        Arrays.setAll(letters, i -> variables.getOrDefault((char) ('a' + i), Double.NaN));
        double value = read(typed).valueFor(letters);
        return Math.abs(value) <= Numbers.LARGEST ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public static Formula read(String typed) {
        String text = UNITS.matcher(typed.toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(',', '.')
                .replace('−', '-')
                .replace('×', '*');
        if (text.length() > LONGEST) {
            return UNREADABLE;
        }
        Arithmetic reader = new Arithmetic(text);
        Formula formula = reader.sum();
        return reader.position == text.length() ? formula : UNREADABLE;
    }

    private Formula sum() {
        Formula value = product();
        while (isAt('+') || isAt('-')) {
            value = value.with(text.charAt(position++), product());
        }
        return value;
    }

    private Formula product() {
        Formula value = factor();
        while (isAt('*') || isAt('/')) {
            value = value.with(text.charAt(position++), factor());
        }
        return value;
    }

    private Formula factor() {
        if (isAt('+') || isAt('-')) {
            return text.charAt(position++) == '-' ? Formula.number(-1).with('*', factor()) : factor();
        }
        if (isAt('(')) {
            position++;
            Formula value = sum();
            boolean closed = isAt(')');
            position += closed ? 1 : 0;
            return closed ? value : UNREADABLE;
        }
        if (position < text.length() && text.charAt(position) >= 'a' && text.charAt(position) <= 'z') {
            return Formula.letter(text.charAt(position++));
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        if (!number.lookingAt()) {
            return UNREADABLE;
        }
        position = number.end();
        return Formula.number(Double.parseDouble(number.group()));
    }

    private boolean isAt(char symbol) {
        return position < text.length() && text.charAt(position) == symbol;
    }
}
