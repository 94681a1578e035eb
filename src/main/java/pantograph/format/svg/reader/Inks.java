package pantograph.format.svg.reader;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
final class Inks {
    private static final Set<String> SERVERS = Set.of("linearGradient", "radialGradient", "pattern");
    private static final Map<String, Pen.Cap> CAPS =
            Map.of("butt", Pen.Cap.BUTT, "round", Pen.Cap.ROUND, "square", Pen.Cap.SQUARE);
    private static final Map<String, Pen.Join> JOINS =
            Map.of("miter", Pen.Join.MITER, "round", Pen.Join.ROUND, "bevel", Pen.Join.BEVEL);

    /** A colour, or the element that paints in its place. */
    private record Paint(Rgba color, @Nullable XmlElement server) {}

    private final SvgFile file;
    private final Scope scope;
    private final Paint fillPaint;
    private final Paint strokePaint;

    Inks(SvgFile file, Scope scope) {
        this.file = file;
        this.scope = scope;
        this.fillPaint = inherited("fill");
        this.strokePaint = inherited("stroke");
    }

    private Paint paint(String property) {
        return property.equals("fill") ? fillPaint : strokePaint;
    }

    private Paint inherited(String property) {
        return scope.inherited(property, this::read).orElse(usual(property));
    }

    private Optional<Paint> read(String value) {
        if (value.startsWith("context-")) {
            return Optional.of(scope.inherited(value, Colors::css)
                    .map(color -> new Paint(color, null))
                    .orElseGet(() -> ofUse(scope, value.endsWith("stroke") ? "stroke" : "fill")));
        }
        Optional<String> fallback = SvgFile.fallback(value);
        if (fallback.isEmpty()) {
            return file.color(value, scope).map(color -> new Paint(color, null));
        }
        Optional<XmlElement> target = file.target(value);
        Optional<XmlElement> server = target.filter(element -> SERVERS.contains(element.name()));
        if (server.isEmpty()) {
            target.ifPresent(file.leftovers::element);
        }
        return Optional.of(new Paint(scope.color(fallback.get()).orElse(Rgba.NONE), server.orElse(null)));
    }

    /** Outside a marker, the context is the {@code use} that shows the element. */
    private Paint ofUse(Scope shown, String property) {
        Scope use = shown.outer();
        while (use != null && !use.element().is("use")) {
            use = use.outer();
        }
        if (use == null) {
            return new Paint(Rgba.NONE, null);
        }
        String value = use.inherited(property);
        return value.startsWith("context-")
                ? ofUse(use, value.endsWith("stroke") ? "stroke" : "fill")
                : read(value).orElse(usual(property));
    }

    private static Paint usual(String property) {
        return new Paint(property.equals("fill") ? Colors.BLACK : Rgba.NONE, null);
    }

    double opacity(String property) {
        return scope.inherited(property.equals("fill") ? "fill-opacity" : "stroke-opacity", Css::share)
                .orElse(1.0);
    }

    Optional<XmlElement> pattern(String property) {
        return Optional.ofNullable(paint(property).server).filter(server -> server.is("pattern"));
    }

    /** The colour that is named to stand in for a gradient or pattern. */
    Rgba fallback(String property) {
        return paint(property).color;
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
                scope.keyword("stroke-linecap", CAPS).orElse(Pen.Cap.BUTT),
                scope.keyword("stroke-linejoin", JOINS).orElse(Pen.Join.MITER));
        double limit = scope.inherited(
                        "stroke-miterlimit", text -> Css.number(text).filter(ratio -> ratio >= 1))
                .orElse(pen.miterLimit());
        pen = pen.withMiterLimit(Math.min(limit, Pen.LARGEST_MITER_LIMIT));
        String dashes = scope.inherited("stroke-dasharray");
        if (!dashes.isEmpty() && !dashes.equals("none")) {
            pen = Css.dashed(
                    pen,
                    Stream.of(dashes.split("[\\s,]+", -1))
                            .map(part -> scope.length(part).orElse(-1.0))
                            .toList());
        }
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

        Ink fill = figure.content().hasInside() ? ink("fill", figure) : Rgba.NONE;
        scope.declared().show();
        if (fill.isVisible() || pattern("fill").isPresent()) {
            scope.draws(Drawn.FILL);
        }
        if (stroke.isVisible() || pattern("stroke").isPresent()) {
            scope.draws(Drawn.STROKE);
        }
        return file.shared(new Style(fill, stroke, stroke.isVisible() ? pen() : Pen.DEFAULT, 1, null));
    }
}
