package pantograph.geometry.path;

import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;

/** Reads and writes outlines in the notation of SVG's {@code d} attribute. */
public final class PathData {
    /** A double holds every whole number of this many digits. */
    private static final int EXACT_DIGITS = 15;

    private final String text;
    private final PathCommands commands = new PathCommands();
    private int position;

    private PathData(String text) {
        this.text = text;
    }

    /** Throws {@link IllegalArgumentException}, naming the character at fault, if the text is not path data. */
    public static Outline parse(String text) {
        return new PathData(text).readAll();
    }

    /** As much as comes before the first fault, which is how SVG is shown. */
    public static Outline parseUntilFault(String text) {
        PathData reader = new PathData(text);
        try {
            return reader.readAll();
        } catch (IllegalArgumentException fault) {
            return reader.commands.build();
        }
    }

    /** With absolute M, L, C and Z only. */
    public static String format(Outline outline, DoubleFunction<String> digits) {
        StringJoiner out = new StringJoiner(" ");
        Function<Point, String> pair = point -> digits.apply(point.x()) + "," + digits.apply(point.y());
        for (Contour contour : outline.contours()) {
            out.add("M" + pair.apply(contour.knots().get(0).point()));
            for (int i = 0; i < contour.segmentCount(); i++) {
                Segment s = contour.segment(i);
                // Z draws the last line, unless it has no length: then the reader would merge its two knots.
                boolean drawnByZ = i == contour.knots().size() - 1 && !s.start().equals(s.end());
                if (!s.isLine()) {
                    out.add("C" + pair.apply(s.startControl()))
                            .add(pair.apply(s.endControl()))
                            .add(pair.apply(s.end()));
                } else if (!drawnByZ) {
                    out.add("L" + pair.apply(s.end()));
                }
            }
            if (contour.closed()) {
                out.add("Z");
            }
        }
        return out.toString();
    }

    private Outline readAll() {
        char command = 0;
        boolean relative = false;
        double[] numbers = new double[PathCommands.MOST_NUMBERS];
        while (skipSeparators()) {
            char next = text.charAt(position);
            char upper = next >= 'a' && next <= 'z' ? (char) (next - 'a' + 'A') : next;
            if (command == 0 && upper != 'M') {
                throw expected("M");
            }
            if (PathCommands.numbersOf(upper) >= 0) {
                command = upper;
                relative = next != upper;
                position++;
            } else if (command == 'Z' || Character.isLetter(next)) {
                throw expected("a path command");
            } else if (command == 'M') {
                command = 'L';
            }
            for (int i = 0; i < PathCommands.numbersOf(command); i++) {
                numbers[i] = command == 'A' && (i == 3 || i == 4) ? flag() : number();
            }
            commands.run(command, relative, numbers);
        }
        return commands.build();
    }

    /** Short decimals, as nearly all are, come from one division, which rounds them just as the library would. */
    private double number() {
        skipSeparators();
        int start = position;
        int at = afterSign(start);
        long digits = 0;
        int count = 0;
        double divisor = 1;
        for (boolean fraction = false; isDigit(at) || (!fraction && charAt(at) == '.'); at++) {
            if (isDigit(at)) {
                digits = 10 * digits + charAt(at) - '0';
                count++;
                divisor *= fraction ? 10 : 1;
            } else {
                fraction = true;
            }
        }
        if (count == 0) {
            throw expected("a number");
        }
        int end = at;
        if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigit(afterSign(at + 1))) {
            for (end = afterSign(at + 1); isDigit(end); ) {
                end++;
            }
        }
        double value = end == at && count <= EXACT_DIGITS
                ? (charAt(start) == '-' ? -digits : digits) / divisor
                : Double.parseDouble(text.substring(start, end));
        if (Math.abs(value) > Numbers.LARGEST) {
            throw expected("a smaller number");
        }
        position = end;
        return value;
    }

    private char charAt(int at) {
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private boolean isDigit(int at) {
        return charAt(at) >= '0' && charAt(at) <= '9';
    }

    private int afterSign(int at) {
        return charAt(at) == '-' || charAt(at) == '+' ? at + 1 : at;
    }

    private int flag() {
        if (!skipSeparators() || "01".indexOf(text.charAt(position)) < 0) {
            throw expected("0 or 1");
        }
        return text.charAt(position++) - '0';
    }

    private boolean skipSeparators() {
        while (position < text.length()
                && (text.charAt(position) == ',' || Character.isWhitespace(text.charAt(position)))) {
            position++;
        }
        return position < text.length();
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException("expected " + what + " at character " + (position + 1));
    }
}
