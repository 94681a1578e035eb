package pantograph.geometry;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what people type for a number: {@code 12,5}, {@code 12.5}, {@code 100/3}, {@code (4+2)*10 px}. */
public final class Arithmetic {
    private static final int LONGEST = 200;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");

    private final String text;
    private final Map<Character, Double> variables;
    private int position;

    private Arithmetic(String text, Map<Character, Double> variables) {
        this.variables = variables;
        this.text = text;
    }

    /** Empty for anything else, and for a result that a document could not hold. */
    public static OptionalDouble evaluate(String typed) {
        return evaluate(typed, Map.of());
    }

    /** With single lower-case letters standing for numbers. */
    public static OptionalDouble evaluate(String typed, Map<Character, Double> variables) {
        String text = typed.toLowerCase(Locale.ROOT)
                .replaceAll("px|deg|[°%\\h]", "")
                .replace(',', '.')
                .replace('−', '-')
                .replace('×', '*');
        if (text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        Arithmetic reader = new Arithmetic(text, variables);
        double value = reader.sum();
        return reader.position == text.length() && Math.abs(value) <= Numbers.LARGEST
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
    }

    private double sum() {
        double value = product();
        while (isAt('+') || isAt('-')) {
            value += product();
        }
        return value;
    }

    private double product() {
        double value = factor();
        while (isAt('*') || isAt('/')) {
            value = text.charAt(position++) == '*' ? value * factor() : value / factor();
        }
        return value;
    }

    /** NaN if there is none here. */
    private double factor() {
        if (isAt('+') || isAt('-')) {
            return text.charAt(position++) == '-' ? -factor() : factor();
        }
        if (isAt('(')) {
            position++;
            double value = sum();
            boolean closed = isAt(')');
            position += closed ? 1 : 0;
            return closed ? value : Double.NaN;
        }
        if (position < text.length() && Character.isLetter(text.charAt(position))) {
            return variables.getOrDefault(text.charAt(position++), Double.NaN);
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        if (!number.lookingAt()) {
            return Double.NaN;
        }
        position = number.end();
        return Double.parseDouble(number.group());
    }

    private boolean isAt(char symbol) {
        return position < text.length() && text.charAt(position) == symbol;
    }
}
