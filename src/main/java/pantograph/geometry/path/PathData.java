package pantograph.geometry.path;

import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;

/** Reads and writes outlines in the notation of SVG's {@code d} attribute. */
public final class PathData {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");

    private final String text;
    private final Matcher numbers;
    private final OutlineBuilder builder = new OutlineBuilder();
    private int position;
    private char previous;
    private Point lastControl = Point.ORIGIN;

    private PathData(String text) {
        this.text = text;
        this.numbers = NUMBER.matcher(text);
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
            return reader.builder.build();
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
        while (skipSeparators()) {
            char next = text.charAt(position);
            if (command == 0 && next != 'M' && next != 'm') {
                throw expected("M");
            }
            if ("MLHVCSQTAZmlhvcsqtaz".indexOf(next) >= 0) {
                command = next;
                position++;
            } else if (previous == 'Z' || Character.isLetter(next)) {
                throw expected("a path command");
            } else if (previous == 'M') {
                command = command == 'M' ? 'L' : 'l';
            }
            char absolute = Character.toUpperCase(command);
            read(absolute, command == absolute ? Point.ORIGIN : builder.current());
            previous = absolute;
        }
        return builder.build();
    }

    private void read(char command, Point origin) {
        Point current = builder.current();
        switch (command) {
            case 'M' -> builder.moveTo(point(origin));
            case 'L' -> builder.lineTo(point(origin));
            case 'H' -> builder.lineTo(new Point(origin.x() + number(), current.y()));
            case 'V' -> builder.lineTo(new Point(current.x(), origin.y() + number()));
            case 'C', 'S' -> {
                Point first = command == 'C' ? point(origin) : mirroredControlAfter("CS");
                lastControl = point(origin);
                builder.curveTo(first, lastControl, point(origin));
            }
            case 'Q', 'T' -> {
                lastControl = command == 'Q' ? point(origin) : mirroredControlAfter("QT");
                builder.quadTo(lastControl, point(origin));
            }
            case 'A' -> builder.arcTo(new Vec(number(), number()), number(), flag(), flag(), point(origin));
            default -> builder.close();
        }
    }

    private Point mirroredControlAfter(String commands) {
        return commands.indexOf(previous) < 0 ? builder.current() : lastControl.towards(builder.current(), 2);
    }

    private Point point(Point origin) {
        return origin.plus(number(), number());
    }

    private double number() {
        skipSeparators();
        if (!numbers.region(position, text.length()).lookingAt()) {
            throw expected("a number");
        }
        double value = Double.parseDouble(numbers.group());
        if (Math.abs(value) > Numbers.LARGEST) {
            throw expected("a smaller number");
        }
        position = numbers.end();
        return value;
    }

    private boolean flag() {
        if (!skipSeparators() || "01".indexOf(text.charAt(position)) < 0) {
            throw expected("0 or 1");
        }
        return text.charAt(position++) == '1';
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
