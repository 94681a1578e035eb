package pantograph.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
record Element(JsonNode json) {
    String id() {
        return text("id");
    }

    String type() {
        return text("type");
    }

    String text(String field) {
        return json.path(field).isTextual() ? json.path(field).asText() : "";
    }

    double number(String field, double usual) {
        return number(json.path(field), usual);
    }

    static double number(JsonNode value, double usual) {
        return value.isNumber() ? Numbers.clamp(value.asDouble(), -Limits.NUMBER, Limits.NUMBER) : usual;
    }

    boolean flag(String field) {
        return json.path(field).asBoolean();
    }

    boolean isRounded() {
        return json.path("roundness").isObject() || text("strokeSharpness").equals("round");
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
        json.path("points")
                .forEach(pair -> points.add(origin.plus(number(pair.path(0), 0), number(pair.path(1), 0))
                        .roundedTo(0.01)));
        while (points.size() < 2) {
            points.add(points.isEmpty() ? origin : points.get(0));
        }
        return points;
    }

    Rgba color(String field, Rgba usual) {
        return Colors.css(text(field)).orElse(usual);
    }

    double opacity() {
        return Numbers.clamp(number("opacity", 100) / 100, 0, 1);
    }

    Style style() {
        Style.Hatch hatch =
                switch (text("fillStyle")) {
                    case "hachure", "zigzag" -> Style.Hatch.LINES;
                    case "cross-hatch" -> Style.Hatch.CROSS;
                    default -> Style.Hatch.NONE;
                };
        Rgba fill = color("backgroundColor", Rgba.NONE);
        boolean drawn = type().matches("rectangle|ellipse|diamond|arrow|line|draw");
        double width = Math.max(0, number("strokeWidth", 1));
        Pen pen = Css.dashed(
                new Pen(width, List.of(), Pen.Cap.ROUND, Pen.Join.ROUND),
                switch (text("strokeStyle")) {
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
        json.path("groupIds").forEach(id -> groups.add(id.asText()));
        Collections.reverse(groups);
        Import.checkDepth(groups.size());
        return groups;
    }
}
