package pantograph.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.format.io.Import;
import pantograph.format.io.Limits;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polyline;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** One element of an Excalidraw drawing. A field that is missing or of the wrong kind has its default. */
final class Element {
    /** These serve editing and sharing, or repeat what other fields say. */
    private static final String BOOKKEEPING =
            "seed|version|versionNonce|index|updated|created|customData|status|name|locked"
                    + "|boundElements|boundElementIds|lastCommittedPoint|baseline|rawText|hasTextLink|autoResize"
                    + "|simulatePressure|polygon|fixedSegments|(?:start|end)IsSpecial";

    /** Excalidraw writes these on elements that make no use of them. They are read wherever they show. */
    private static final String COMMON = "x|y|width|height|angle|groupIds|frameId|strokeColor|backgroundColor|fillStyle"
            + "|strokeWidth|strokeStyle|roughness|(?:start|end)(?:Binding|Arrowhead)";

    /** For "type.field". */
    private static final Pattern HARMLESS = Pattern.compile("[^.]*\\.(?:" + BOOKKEEPING + "|" + COMMON + ")"
            + "|(?:ellipse|text|freedraw|arrow|frame|magicframe)\\.(?:roundness|strokeSharpness)");

    private final JsonNode json;
    private final Set<String> asked = new HashSet<>();
    private final Set<String> unknownValues = new HashSet<>();

    Element(JsonNode json) {
        this.json = json;
    }

    /** Reading from this does not count as using a field. */
    JsonNode json() {
        return json;
    }

    JsonNode field(String name) {
        asked.add(name);
        return json.path(name);
    }

    /** The fields and values that could change the picture, and that have not been used. */
    Stream<String> unused() {
        return Stream.concat(
                unknownValues.stream(),
                json.properties().stream()
                        .filter(field -> !asked.contains(field.getKey()) && !isUsual(field.getKey(), field.getValue()))
                        .map(field -> type() + "." + field.getKey())
                        .filter(name -> !HARMLESS.matcher(name).matches()));
    }

    private static boolean isUsual(String name, JsonNode value) {
        return switch (name) {
            case "opacity" -> value.asDouble(100) == 100;
            case "strokeSharpness" -> !value.asText().equals("round");
            default ->
                value.isContainerNode() ? value.isEmpty() : value.asText().matches("|null|false");
        };
    }

    /** Its value, which is noted as unused unless it is one that the pattern knows. */
    String choice(String field, String known) {
        String value = text(field);
        if (!value.isEmpty() && !value.matches(known)) {
            unknownValues.add(field + "=" + value);
        }
        return value;
    }

    String id() {
        return text("id");
    }

    String type() {
        return text("type");
    }

    String text(String field) {
        return field(field).isTextual() ? json.path(field).asText() : "";
    }

    double number(String field, double usual) {
        return number(field(field), usual);
    }

    static double number(JsonNode value, double usual) {
        return value.isNumber() ? Numbers.clamp(value.asDouble(), -Limits.NUMBER, Limits.NUMBER) : usual;
    }

    boolean flag(String field) {
        return field(field).asBoolean();
    }

    boolean isRounded() {
        boolean formerly = text("strokeSharpness").equals("round");
        return field("roundness").isObject() || formerly;
    }

    boolean isLinear() {
        return type().matches("arrow|line|draw|freedraw");
    }

    boolean isFrame() {
        return type().matches("frame|magicframe");
    }

    /** On the page, before it is turned. */
    Box box() {
        if (isLinear()) {
            return new Polyline(points()).outline().bounds();
        }
        Point corner = new Point(number("x", 0), number("y", 0));
        return Box.spanning(
                corner.roundedTo(0.01),
                corner.plus(number("width", 0), number("height", 0)).roundedTo(0.01));
    }

    Affine turn() {
        return Affine.rotate(Numbers.roundTo(Math.toDegrees(number("angle", 0)), 1e-3))
                .about(box().centre());
    }

    /** At least two; on the page, before they are turned. */
    List<Point> points() {
        Point origin = new Point(number("x", 0), number("y", 0));
        List<Point> points = new ArrayList<>();
        field("points")
                .forEach(pair -> points.add(origin.plus(number(pair.path(0), 0), number(pair.path(1), 0))
                        .roundedTo(0.01)));
        while (points.size() < 2) {
            points.add(points.isEmpty() ? origin : points.get(0));
        }
        return points;
    }

    Rgba color(String field, Rgba usual) {
        Optional<Rgba> color = Colors.css(text(field));
        if (color.isEmpty() && !text(field).isEmpty()) {
            unknownValues.add(field + "=" + text(field));
        }
        return color.orElse(usual);
    }

    double opacity() {
        return Numbers.clamp(number("opacity", 100) / 100, 0, 1);
    }

    Style style() {
        Style.Hatch hatch =
                switch (choice("fillStyle", "solid|hachure|cross-hatch")) {
                    case "hachure", "zigzag" -> Style.Hatch.LINES;
                    case "cross-hatch" -> Style.Hatch.CROSS;
                    default -> Style.Hatch.NONE;
                };
        Rgba fill = color("backgroundColor", Rgba.NONE);
        boolean drawn = type().matches("rectangle|ellipse|diamond|arrow|line|draw");
        double width = Math.max(0, number("strokeWidth", 1));
        Pen pen = Css.dashed(
                new Pen(width, List.of(), Pen.Cap.ROUND, Pen.Join.ROUND),
                switch (choice("strokeStyle", "solid|dashed|dotted")) {
                    case "dashed" -> List.of(8.0, 8 + width);
                    case "dotted" -> List.of(1.5, 6 + width);
                    default -> List.of();
                });
        return new Style(
                fill,
                color("strokeColor", Rgba.INK),
                pen,
                opacity(),
                null,
                drawn ? Numbers.clamp(number("roughness", 0), 0, Style.ROUGHEST) : 0,
                fill.isVisible() ? hatch : Style.Hatch.NONE);
    }

    /** Outermost first. */
    List<String> groups() {
        List<String> groups = new ArrayList<>();
        field("groupIds").forEach(id -> groups.add(id.asText()));
        Collections.reverse(groups);
        Import.checkDepth(groups.size());
        return groups;
    }
}
