package pantograph.geometry.path;

import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import pantograph.geometry.NumberScanner;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;

/** Reads and writes outlines in the notation of SVG's {@code d} attribute. */
public final class PathData {
    private final NumberScanner text;
    private final PathCommands commands = new PathCommands();

    private PathData(String text) {
        this.text = new NumberScanner(text);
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
        while (text.skipSeparators()) {
            char next = text.peek();
            char upper = next >= 'a' && next <= 'z' ? (char) (next - 'a' + 'A') : next;
            if (command == 0 && upper != 'M') {
                throw expected("M");
            }
            if (PathCommands.numbersOf(upper) >= 0) {
                command = upper;
                relative = text.take() != upper;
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

    private double number() {
        text.skipSeparators();
        int start = text.position();
        double value = text.number();
        if (!(Math.abs(value) <= Numbers.LARGEST)) {
            throw expected(Double.isNaN(value) ? "a number" : "a smaller number", start);
        }
        return value;
    }

    private int flag() {
        if (!text.skipSeparators() || "01".indexOf(text.peek()) < 0) {
            throw expected("0 or 1");
        }
        return text.take() - '0';
    }

    private IllegalArgumentException expected(String what) {
        return expected(what, text.position());
    }

    private static IllegalArgumentException expected(String what, int position) {
        return new IllegalArgumentException("expected " + what + " at character " + (position + 1));
    }
}
