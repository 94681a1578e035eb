package pantograph.geometry;

import java.util.stream.DoubleStream;

/** Reads numbers from a text, written as in SVG and CSS. Large drawings hold millions, so it does without patterns. */
public final class NumberScanner {
    /** Up to this many digits, and their power of ten, are exact as doubles, so one division rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final String text;
    private int position;

    public NumberScanner(String text) {
        this.text = text;
    }

    public int position() {
        return position;
    }

    /** The next character, which stays unread; 0 at the end. */
    public char peek() {
        return at(position);
    }

    public char take() {
        return text.charAt(position++);
    }

    /** Passes commas and white space, and says whether anything follows. */
    public boolean skipSeparators() {
        while (peek() == ',' || Character.isWhitespace(peek())) {
            position++;
        }
        return position < text.length();
    }

    /** The number that starts here. If none does it gives NaN, and stays where it is. */
    public double number() {
        int end = afterSign(position);
        long digits = 0;
        int count = 0;
        int point = -1;
        for (char c = at(end); isDigit(c) || (c == '.' && point < 0); c = at(++end)) {
            if (c == '.') {
                point = count;
            } else {
                digits = digits * 10 + (c - '0');
                count++;
            }
        }
        if (count == 0) {
            return Double.NaN;
        }
        int start = position;
        position = afterExponent(end);
        if (position > end || count > EXACT_DIGITS) {
            return Double.parseDouble(text.substring(start, position));
        }
        double size = point < 0 ? (double) digits : digits / POWERS_OF_TEN[count - point];
        return at(start) == '-' ? -size : size;
    }

    /** An "e" without digits is the start of a unit. */
    private int afterExponent(int start) {
        if ((at(start) != 'e' && at(start) != 'E') || !isDigit(at(afterSign(start + 1)))) {
            return start;
        }
        int end = afterSign(start + 1);
        while (isDigit(at(end))) {
            end++;
        }
        return end;
    }

    private int afterSign(int index) {
        return at(index) == '-' || at(index) == '+' ? index + 1 : index;
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
