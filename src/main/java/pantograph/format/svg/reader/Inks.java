package pantograph.format.svg.reader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Numbers;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Reads the fill and stroke of one element. */
record Inks(SvgFile file, Scope scope) {
    /** A colour, or the element that paints in its place. */
    private record Paint(Rgba color, @Nullable XmlElement server) {}

    private Paint paint(String property) {
        return scope.inherited(property, this::read)
                .orElse(new Paint(property.equals("fill") ? Colors.BLACK : Rgba.NONE, null));
    }

    private Optional<Paint> read(String value) {
        if (value.startsWith("context-")) {
            return Optional.of(new Paint(scope.inherited(value, Colors::css).orElse(Colors.BLACK), null));
        }
        Optional<String> fallback = SvgFile.fallback(value);
        if (fallback.isEmpty()) {
            return scope.color(value).map(color -> new Paint(color, null));
        }
        return Optional.of(new Paint(
                scope.color(fallback.get()).orElse(Rgba.NONE),
                file.target(value)
                        .filter(server -> server.name().matches("(linear|radial)Gradient|pattern"))
                        .orElse(null)));
    }

    double opacity(String property) {
        return scope.inherited(property + "-opacity", Css::share).orElse(1.0);
    }

    Optional<XmlElement> pattern(String property) {
        return Optional.ofNullable(paint(property).server).filter(server -> server.is("pattern"));
    }

    /** {@code property} is "fill" or "stroke". A pattern gives no ink. */
    Ink ink(String property, Figure figure) {
        Paint paint = paint(property);
        Rgba plain = Colors.faded(paint.color, opacity(property));
        if (paint.server == null) {
            return plain.isVisible() ? plain : Rgba.NONE;
        }
        return paint.server.is("pattern")
                ? Rgba.NONE
                : new Gradients(file, scope, file.withTemplates(paint.server))
                        .on(figure, opacity(property), width())
                        .orElse(plain);
    }

    double width() {
        return scope.inherited("stroke-width", text -> scope.length(text).filter(width -> width >= 0))
                .orElse(1.0);
    }

    Pen pen() {
        Pen pen = new Pen(
                width(),
                List.of(),
                switch (scope.inherited("stroke-linecap")) {
                    case "round" -> Pen.Cap.ROUND;
                    case "square" -> Pen.Cap.SQUARE;
                    default -> Pen.Cap.BUTT;
                },
                switch (scope.inherited("stroke-linejoin")) {
                    case "round" -> Pen.Join.ROUND;
                    case "bevel" -> Pen.Join.BEVEL;
                    default -> Pen.Join.MITER;
                });
        double limit = scope.inherited(
                        "stroke-miterlimit", text -> Css.number(text).filter(ratio -> ratio >= 1))
                .orElse(pen.miterLimit());
        pen = Css.dashed(
                pen.withMiterLimit(Math.min(limit, Pen.LARGEST_MITER_LIMIT)),
                Stream.of(scope.inherited("stroke-dasharray").split("[\\s,]+", -1))
                        .map(part -> scope.length(part).orElse(-1.0))
                        .toList());
        double period = pen.period();
        double offset = scope.inherited("stroke-dashoffset", scope::length).orElse(0.0);
        return period > 0
                ? pen.withDashOffset(Numbers.roundTo((offset % period + period) % period / pen.width(), 1e-6))
                : pen;
    }

    Style style(Figure figure) {
        if (scope.own("vector-effect").equals("non-scaling-stroke")) {
            file.job.lose("strokes that should not scale do scale");
        }
        Ink stroke = ink("stroke", figure);
        if (pattern("stroke").isPresent()) {
            file.job.lose(Patterns.AS_COLOR);
            stroke = Patterns.colorOf(file, scope, pattern("stroke").get());
        }
        return new Style(
                figure.content().hasInside() ? ink("fill", figure) : Rgba.NONE,
                stroke,
                stroke.isVisible() ? pen() : Pen.DEFAULT,
                1,
                null);
    }
}
