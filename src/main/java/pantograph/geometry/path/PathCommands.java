package pantograph.geometry.path;

import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/** Carries out the commands of SVG's path notation, whoever supplies their numbers. */
public final class PathCommands {
    /** An arc takes this many. */
    public static final int MOST_NUMBERS = 7;

    private final OutlineBuilder builder = new OutlineBuilder();
    private char previous;
    private Point lastControl = Point.ORIGIN;

    /** For a command in upper case; -1 if there is no such command. */
    public static int numbersOf(char command) {
        return switch (command) {
            case 'Z' -> 0;
            case 'H', 'V' -> 1;
            case 'M', 'L', 'T' -> 2;
            case 'Q', 'S' -> 4;
            case 'C' -> 6;
            case 'A' -> MOST_NUMBERS;
            default -> -1;
        };
    }

    /** {@code command} is in upper case. */
    public void run(char command, boolean relative, double[] n) {
        Point current = builder.current();
        Point origin = relative ? current : Point.ORIGIN;
        switch (command) {
            case 'M' -> builder.moveTo(origin.plus(n[0], n[1]));
            case 'L' -> builder.lineTo(origin.plus(n[0], n[1]));
            case 'H' -> builder.lineTo(new Point(origin.x() + n[0], current.y()));
            case 'V' -> builder.lineTo(new Point(current.x(), origin.y() + n[0]));
            case 'C' -> curve(origin.plus(n[0], n[1]), origin.plus(n[2], n[3]), origin.plus(n[4], n[5]));
            case 'S' -> curve(mirroredControlAfter("CS"), origin.plus(n[0], n[1]), origin.plus(n[2], n[3]));
            case 'Q' -> quadratic(origin.plus(n[0], n[1]), origin.plus(n[2], n[3]));
            case 'T' -> quadratic(mirroredControlAfter("QT"), origin.plus(n[0], n[1]));
            case 'A' -> builder.arcTo(new Vec(n[0], n[1]), n[2], n[3] != 0, n[4] != 0, origin.plus(n[5], n[6]));
            default -> builder.close();
        }
        previous = command;
    }

    private void curve(Point first, Point second, Point end) {
        lastControl = second;
        builder.curveTo(first, second, end);
    }

    private void quadratic(Point control, Point end) {
        lastControl = control;
        builder.quadTo(control, end);
    }

    private Point mirroredControlAfter(String commands) {
        return commands.indexOf(previous) < 0 ? builder.current() : lastControl.towards(builder.current(), 2);
    }

    /** A whole figure between commands. */
    public void add(Outline figure) {
        builder.add(figure);
    }

    public Outline build() {
        return builder.build();
    }
}
