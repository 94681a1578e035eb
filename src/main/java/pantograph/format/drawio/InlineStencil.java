package pantograph.format.drawio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.format.markup.XmlInput;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Artwork;
import pantograph.model.style.Rgba;

/** A shape that a style spells out as {@code stencil(…)}, in draw.io's language for drawing. */
final class InlineStencil {
    private static final String START = "stencil(";

    private InlineStencil() {}

    static boolean isOne(String shape) {
        return shape.startsWith(START) && shape.endsWith(")");
    }

    /** Stretched to {@code box}. Colours that it sets for its parts are passed over. */
    static Optional<Artwork> read(String shape, Box box, Rgba stroke, Import job) {
        XmlElement root;
        try {
            root = XmlInput.parse(job.name(), Packed.unpack(shape.substring(START.length(), shape.length() - 1), job));
        } catch (FileProblem | IOException damaged) {
            return Optional.empty();
        }
        Affine toBox = Affine.scale(box.width() / side(root, "w"), box.height() / side(root, "h"));
        List<Contour> body = new ArrayList<>();
        List<Contour> lines = new ArrayList<>();
        List<Contour> solids = new ArrayList<>();
        List<Contour> filled = body;
        Outline figure = Outline.EMPTY;
        for (XmlElement step : root.children().stream()
                .flatMap(layer -> layer.children().stream())
                .toList()) {
            switch (step.name()) {
                case "path", "rect", "roundrect", "ellipse" ->
                    figure = figure(step).mapped(toBox);
                case "fill", "fillstroke" -> filled.addAll(figure.contours());
                case "stroke" -> lines.addAll(figure.contours());
                case "fillcolor" ->
                    filled = step.get("color").equalsIgnoreCase(StyleText.hex(stroke))
                                    || step.get("color").equals("stroke")
                            ? solids
                            : body;
                case "text", "image", "strokecolor" ->
                    job.lose("custom shapes keep their lines, but not colours or text of their own");
                default -> {}
            }
        }
        return Optional.of(new Artwork(new Outline(body), Outline.EMPTY, new Outline(lines), new Outline(solids)))
                .filter(art -> !art.all().isEmpty());
    }

    private static double side(XmlElement root, String attribute) {
        return Css.number(root.get(attribute)).filter(length -> length > 1e-6).orElse(100.0);
    }

    private static Outline figure(XmlElement step) {
        Point corner = Cell.pointOf(step);
        Box box = Box.spanning(corner, corner.plus(Cell.number(step, "w"), Cell.number(step, "h")));
        return switch (step.name()) {
            case "path" ->
                PathData.parseUntilFault(
                        step.children().stream().map(InlineStencil::command).collect(Collectors.joining(" ")));
            case "ellipse" -> Outline.ellipse(box, 4);
            default ->
                Outline.rectangle(
                        box, Math.min(box.width(), box.height()) * Math.max(0, Cell.number(step, "arcsize")) / 100);
        };
    }

    private static String command(XmlElement step) {
        String form =
                switch (step.name()) {
                    case "move" -> "M x y";
                    case "line" -> "L x y";
                    case "quad" -> "Q x1 y1 x2 y2";
                    case "curve" -> "C x1 y1 x2 y2 x3 y3";
                    case "arc" -> "A rx ry x-axis-rotation large-arc-flag sweep-flag x y";
                    default -> "Z";
                };
        return Stream.of(form.split(" ", -1))
                .map(word -> Character.isUpperCase(word.charAt(0)) ? word : Numbers.display(Cell.number(step, word), 6))
                .collect(Collectors.joining(" "));
    }

    /** The value for {@code shape=} that draws {@code art}, which lies in a box of the given size. */
    static String write(Artwork art, boolean filled, Rgba stroke, Vec size) {
        StringBuilder xml = new StringBuilder("<shape w=\"" + Numbers.display(size.x(), 3) + "\" h=\""
                + Numbers.display(size.y(), 3) + "\" aspect=\"variable\" strokewidth=\"inherit\"><foreground>");
        append(xml, art.body(), filled ? "<fillstroke/>" : "<stroke/>");
        append(xml, art.lines(), "<stroke/>");
        if (!art.solids().isEmpty()) {
            append(xml.append("<fillcolor color=\"" + StyleText.hex(stroke) + "\"/>"), art.solids(), "<fill/>");
        }
        return START + Packed.pack(xml.append("</foreground></shape>").toString()) + ")";
    }

    private static void append(StringBuilder xml, Outline outline, String painting) {
        if (outline.isEmpty()) {
            return;
        }
        xml.append("<path>");
        for (Contour contour : outline.contours()) {
            xml.append("<move")
                    .append(place("", contour.knots().get(0).point()))
                    .append("/>");
            for (Segment segment : Outline.of(contour).segments()) {
                xml.append(
                                segment.isLine()
                                        ? "<line" + place("", segment.end())
                                        : "<curve" + place("1", segment.startControl())
                                                + place("2", segment.endControl()) + place("3", segment.end()))
                        .append("/>");
            }
            xml.append(contour.closed() ? "<close/>" : "");
        }
        xml.append("</path>").append(painting);
    }

    private static String place(String number, Point point) {
        return " x" + number + "=\"" + Numbers.display(point.x(), 3) + "\" y" + number + "=\""
                + Numbers.display(point.y(), 3) + '"';
    }
}
