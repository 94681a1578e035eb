package pantograph.format.svg.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.markup.Css;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.EvenOdd;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;

/** A circle, ellipse, inset, polygon or path of CSS, whose lengths refer to {@code box}. */
record CssShapes(Scope scope, Box box) {
    private static final Pattern CALL =
            Pattern.compile("(?:([a-z]++-box)\\s++)?([a-z]++)\\(([^()]*+)\\)\\s*+([a-z]++-box)?");
    private static final Map<String, String> PLACES =
            Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");

    /** {@code bounds} gives the box of what is clipped, without its stroke. */
    static Optional<Outline> of(String value, Scope scope, Supplier<Box> bounds) {
        Matcher call = CALL.matcher(value);
        if (!call.matches()) {
            return Optional.empty();
        }
        boolean inView = "view-box".equals(call.group(1)) || "view-box".equals(call.group(4));
        Box box =
                inView ? Box.sized(0, 0, scope.viewport().x(), scope.viewport().y()) : bounds.get();
        if (box.isEmpty()) {
            return Optional.of(Outline.EMPTY);
        }
        CssShapes shapes = new CssShapes(scope, box);
        String arguments = call.group(3).strip();
        return Optional.ofNullable(
                switch (call.group(2)) {
                    case "circle", "ellipse" ->
                        shapes.round(arguments, call.group(2).equals("circle"));
                    case "inset" -> shapes.inset(arguments);
                    case "polygon" -> shapes.polygon(arguments);
                    case "path" ->
                        PathData.parseUntilFault(arguments.replaceAll("[\"']", ""))
                                .mapped(Affine.translate(box.minX(), box.minY()));
                    default -> null;
                });
    }

    static List<String> words(String text) {
        return List.of(text.strip().split("\\s+", -1));
    }

    private double length(String text, double whole) {
        return scope.length(PLACES.getOrDefault(text, text), whole).orElse(0.0);
    }

    /** From one or two lengths or words, such as {@code top} or {@code 20% 5px}. */
    Point point(List<String> place) {
        String first = place.get(0);
        String second = place.size() > 1 ? place.get(1) : "center";
        boolean swapped = first.matches("top|bottom") || second.matches("left|right");
        return box.at(0, 0)
                .plus(length(swapped ? second : first, box.width()), length(swapped ? first : second, box.height()));
    }

    private Outline round(String arguments, boolean circle) {
        String[] radiiAndCentre = arguments.split("\\bat\\b", -1);
        List<String> radii = words(radiiAndCentre[0]);
        Point centre = radiiAndCentre.length > 1 ? point(words(radiiAndCentre[1])) : box.centre();
        double[] across = {centre.x() - box.minX(), box.maxX() - centre.x()};
        double[] down = {centre.y() - box.minY(), box.maxY() - centre.y()};
        double rx = circle
                ? radius(
                        radii.get(0),
                        Math.hypot(box.width(), box.height()) / Math.sqrt(2),
                        across[0],
                        across[1],
                        down[0],
                        down[1])
                : radius(radii.get(0), box.width(), across);
        double ry = circle ? rx : radius(radii.get(radii.size() - 1), box.height(), down);
        return rx > 0 && ry > 0
                ? Outline.ellipse(Box.sized(centre.x() - rx, centre.y() - ry, 2 * rx, 2 * ry), 4)
                : Outline.EMPTY;
    }

    private double radius(String text, double whole, double... toSides) {
        return switch (text) {
            case "", "closest-side" ->
                Arrays.stream(toSides).map(Math::abs).min().orElseThrow();
            case "farthest-side" -> Arrays.stream(toSides).map(Math::abs).max().orElseThrow();
            default -> length(text, whole);
        };
    }

    private Outline inset(String arguments) {
        String[] sidesAndRadius = arguments.split("\\bround\\b", -1);
        List<String> sides = words(sidesAndRadius[0]);
        Box inner = new Box(
                box.minX() + length(side(sides, 3), box.width()),
                box.minY() + length(side(sides, 0), box.height()),
                box.maxX() - length(side(sides, 1), box.width()),
                box.maxY() - length(side(sides, 2), box.height()));
        double radius =
                sidesAndRadius.length > 1 ? length(words(sidesAndRadius[1]).get(0), box.width()) : 0;
        return inner.isEmpty() ? Outline.EMPTY : Outline.rectangle(inner, Math.max(0, radius));
    }

    /** Of up to four values that go clockwise from the top; a side that is missing is like the one opposite. */
    static String side(List<String> values, int index) {
        return values.get(index < values.size() ? index : index == 3 && values.size() > 1 ? 1 : 0);
    }

    private Outline polygon(String arguments) {
        List<Point> corners = Css.split(arguments, ',').stream()
                .map(CssShapes::words)
                .filter(place -> place.size() == 2)
                .map(this::point)
                .toList();
        Outline outline = corners.size() < 3 ? Outline.EMPTY : Outline.polygon(corners);
        return arguments.startsWith("evenodd") ? EvenOdd.asNonzero(outline) : outline;
    }
}
