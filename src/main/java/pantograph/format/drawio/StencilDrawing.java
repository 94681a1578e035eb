package pantograph.format.drawio;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.text.TextBlock;

/** Follows a shape in draw.io's language for drawing, and gives a node for each thing that it paints. */
final class StencilDrawing {
    /** What {@code save} puts aside. */
    private record Pencil(Style style, double fillAlpha, double strokeAlpha, boolean dashed, TextStyle font) {
        Pencil with(Style changed) {
            return new Pencil(changed, fillAlpha, strokeAlpha, dashed, font);
        }

        Pencil with(UnaryOperator<Pen> change) {
            return with(style.withPen(change.apply(style.pen())));
        }

        Pencil with(TextStyle changed) {
            return new Pencil(style, fillAlpha, strokeAlpha, dashed, changed);
        }

        Pencil withAlpha(double fill, double stroke) {
            return new Pencil(style, fill, stroke, dashed, font);
        }
    }

    private final Import job;
    private final CellStyle cell;
    private final Affine toBox;
    private final double scale;
    private final List<Node> figures = new ArrayList<>();
    private final Deque<Pencil> saved = new ArrayDeque<>();
    private Pencil pencil;
    private Outline figure = Outline.EMPTY;

    private StencilDrawing(XmlElement shape, Box box, Style look, CellStyle cell, Import job) {
        this.job = job;
        this.cell = cell;
        double across = box.width() / side(shape, "w");
        double down = box.height() / side(shape, "h");
        this.scale = Math.min(across, down);
        this.toBox = Affine.translate(-side(shape, "w") / 2, -side(shape, "h") / 2)
                .then(shape.get("aspect").equals("fixed") ? Affine.scale(scale) : Affine.scale(across, down))
                .thenTranslate(box.centre().x(), box.centre().y());
        double width = shape.get("strokewidth").equals("inherit")
                ? look.pen().width()
                : Css.number(shape.get("strokewidth")).orElse(1.0) * scale;
        this.pencil = new Pencil(
                look.withPen(look.pen().withWidth(Math.max(0, width))),
                1,
                1,
                look.pen().period() > 0,
                CellLabels.fontOf(cell, false).withHighlight(Rgba.NONE));
    }

    /** The nodes have no ids yet. It starts with {@code look}, and takes colours that it names from {@code cell}. */
    static List<Node> of(XmlElement shape, Box box, Style look, CellStyle cell, Import job) {
        StencilDrawing drawing = new StencilDrawing(shape, box, look, cell, job);
        shape.children().stream()
                .filter(layer -> layer.name().matches("background|foreground"))
                .flatMap(layer -> layer.children().stream())
                .forEach(drawing::follow);
        job.spend(drawing.figures.size());
        return drawing.figures;
    }

    static double side(XmlElement shape, String attribute) {
        return Css.number(shape.get(attribute)).filter(length -> length > 1e-6).orElse(100.0);
    }

    private void follow(XmlElement step) {
        switch (step.name()) {
            case "path", "rect", "roundrect", "ellipse" -> {
                figure = outline(step).mapped(toBox).withPoints(point -> point.roundedTo(0.001));
                job.spend(step.children().size() / 50);
            }
            case "fill", "stroke", "fillstroke" ->
                paint(step.name().contains("fill"), step.name().contains("stroke"));
            case "text" -> write(step);
            case "save" -> saved.push(pencil);
            case "restore" -> pencil = saved.isEmpty() ? pencil : saved.pop();
            case "image", "include-shape" -> job.lose("pictures and other shapes inside a custom shape are left out");
            default -> pencil = changed(step);
        }
    }

    private Pencil changed(XmlElement step) {
        double alpha = Numbers.clamp(Cell.number(step, "alpha"), 0, 1);
        return switch (step.name()) {
            case "fillcolor" -> pencil.with(pencil.style.withFill(color(step)));
            case "strokecolor" -> pencil.with(pencil.style.withStroke(color(step)));
            case "alpha" -> pencil.withAlpha(alpha, alpha);
            case "fillalpha" -> pencil.withAlpha(alpha, pencil.strokeAlpha);
            case "strokealpha" -> pencil.withAlpha(pencil.fillAlpha, alpha);
            case "strokewidth" ->
                pencil.with(pen -> pen.withWidth(Math.max(
                        0, Cell.number(step, "width") * (step.get("fixed").equals("1") ? 1 : scale))));
            case "dashed" ->
                new Pencil(
                        pencil.style,
                        pencil.fillAlpha,
                        pencil.strokeAlpha,
                        step.get("dashed").equals("1"),
                        pencil.font);
            case "dashpattern" ->
                pencil.with(pen -> Css.dashed(
                        pen,
                        Css.numbers(step.get("pattern")).stream()
                                .map(dash -> dash * scale * pen.width())
                                .toList()));
            case "linecap" ->
                pencil.with(pen -> pen.withCap(step.get("cap").equals("round") ? Pen.Cap.ROUND : Pen.Cap.BUTT));
            case "linejoin" ->
                pencil.with(pen -> pen.withJoin(step.get("join").equals("round") ? Pen.Join.ROUND : Pen.Join.MITER));
            case "fontcolor" -> pencil.with(pencil.font.withColor(color(step)));
            case "fontsize" -> pencil.with(pencil.font.withSize(Css.textSize(Cell.number(step, "size") * scale)));
            case "fontstyle" -> pencil.with(pencil.font.withBold(Cell.number(step, "style") % 2 == 1));
            default -> pencil;
        };
    }

    /** A colour may also be given as a key of the cell's style. */
    private Rgba color(XmlElement step) {
        String name = step.get("color");
        return Colors.css(name)
                .orElseGet(() -> cell.color(
                        name.matches("fill|stroke|font") ? name + "Color" : name,
                        Colors.css(step.get("default")).orElse(Colors.BLACK)));
    }

    private static Ink faded(Ink ink, double alpha) {
        return alpha == 1 ? ink : Colors.faded(ink.mainColor(), alpha);
    }

    private void paint(boolean filled, boolean stroked) {
        Style style = pencil.style;
        Pen pen = style.pen()
                .withDashes(
                        !pencil.dashed
                                ? List.of()
                                : style.pen().period() > 0 ? style.pen().dashes() : List.of(3.0, 3.0));
        style = style.withFill(filled ? faded(style.fill(), pencil.fillAlpha) : Rgba.NONE)
                .withStroke(stroked ? faded(style.stroke(), pencil.strokeAlpha) : Rgba.NONE)
                .withPen(pen)
                .withShadow(figures.isEmpty() ? style.shadow() : null);
        if (!figure.isEmpty()
                && figure.bounds().longerSide() > 0
                && (style.fill().isVisible() || style.hasStroke())) {
            figures.add(Node.of("", new Content.Path(figure)).withStyle(style));
        }
        figure = Outline.EMPTY;
    }

    private void write(XmlElement step) {
        RichText words = RichText.of(RichText.withLineFeeds(step.get("str")), pencil.font);
        Box box =
                TextBlock.of(words, Label.Align.LEFT, Double.POSITIVE_INFINITY).box();
        Point held = box.at(
                Math.max(0, List.of("left", "center", "right").indexOf(step.get("align"))) / 2.0,
                Math.max(0, List.of("top", "middle", "bottom").indexOf(step.get("valign"))) / 2.0);
        Vec corner = toBox.map(Cell.pointOf(step)).minus(held);
        if (!words.isEmpty()) {
            figures.add(Node.of("", new Content.Text(box.width(), box.height()))
                    .withTransform(Transform.at(corner.x(), corner.y()))
                    .withLabel(Label.CENTRED.withWrap(false).withGrow(false).withText(words)));
        }
    }

    private static Outline outline(XmlElement step) {
        Point corner = Cell.pointOf(step);
        Box box = Box.spanning(corner, corner.plus(Cell.number(step, "w"), Cell.number(step, "h")));
        return switch (step.name()) {
            case "path" ->
                PathData.parseUntilFault(
                        step.children().stream().map(StencilDrawing::command).collect(Collectors.joining(" ")));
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
}
