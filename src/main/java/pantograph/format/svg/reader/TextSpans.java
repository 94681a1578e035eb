package pantograph.format.svg.reader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.label.Label;
import pantograph.model.label.TextStyle;

/** Flattens a {@code text} element into spans, each in one style and with the jump that comes before it. */
final class TextSpans {
    /** Null for {@code x} or {@code y} means that it goes on from the span before. */
    record Span(
            String text,
            TextStyle style,
            Label.Align anchor,
            @Nullable Double x,
            @Nullable Double y,
            Vec step,
            double drop) {}

    /** The positions that an open element still has for its characters. */
    private record Places(Deque<Double> x, Deque<Double> y, Deque<Double> dx, Deque<Double> dy) {}

    private final SvgFile file;
    private final List<Span> spans = new ArrayList<>();
    private final Deque<Places> open = new ArrayDeque<>();
    private boolean afterSpace = true;

    private TextSpans(SvgFile file) {
        this.file = file;
    }

    static List<Span> of(SvgFile file, Scope text) {
        TextSpans reader = new TextSpans(file);
        reader.read(text, 0);
        return reader.spans;
    }

    static boolean keepsSpaces(Scope scope) {
        String rule = scope.inherited("white-space");
        return scope.inherited("xml:space").equals("preserve") || rule.startsWith("pre") || rule.equals("break-spaces");
    }

    private void read(Scope scope, double outerRise) {
        XmlElement element = scope.element();
        Places places = new Places(
                list(element.get("x"), scope::across),
                list(element.get("y"), scope::down),
                list(element.get("dx"), scope::across),
                list(element.get("dy"), scope::down));
        if (element.is("textPath")) {
            file.job.lose("text on a path is set straight");
            file.linkedFrom(element)
                    .flatMap(path -> Figure.of(file.scope(path, scope)))
                    .map(figure -> Polyline.along(figure.outline()))
                    .ifPresent(course -> {
                        Point start =
                                course.at(Css.length(element.get("startOffset"), scope.fontSize(), course.length())
                                        .orElse(0.0));
                        places.x.push(start.x());
                        places.y.push(start.y());
                    });
        }
        open.push(places);
        double rise = outerRise
                + switch (scope.own("baseline-shift")) {
                    case "baseline" -> 0;
                    case "super" -> 0.5 * scope.fontSize();
                    case "sub" -> -0.25 * scope.fontSize();
                    default ->
                        scope.length(scope.own("baseline-shift"), scope.fontSize())
                                .orElse(0.0);
                };
        for (int i = 0; i <= element.children().size(); i++) {
            add(element.textBefore(i), scope, rise);
            if (i < element.children().size()
                    && element.children().get(i).name().matches("tspan|textPath|a")) {
                Scope inner = file.scope(element.children().get(i), scope);
                if (inner.isDisplayed()) {
                    read(inner, rise);
                }
            } else if (i < element.children().size()) {
                file.leftovers.element(element.children().get(i));
            }
        }
        open.pop();
    }

    private static Deque<Double> list(String text, Function<String, Optional<Double>> length) {
        Deque<Double> lengths = new ArrayDeque<>(1);
        StringTokenizer parts = new StringTokenizer(text, " ,\t\n\r");
        while (parts.hasMoreTokens()) {
            length.apply(parts.nextToken()).ifPresent(lengths::add);
        }
        return lengths;
    }

    private void add(String raw, Scope scope, double rise) {
        String text = raw.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
        if (!keepsSpaces(scope)) {
            text = text.contains("  ") ? text.replaceAll(" +", " ") : text;
            text = afterSpace && text.startsWith(" ") ? text.substring(1) : text;
        }
        if (text.isEmpty()) {
            return;
        }
        afterSpace = text.endsWith(" ");
        TextStyle style = file.lettering.styleOf(scope);
        Label.Align anchor = Lettering.anchorOf(scope);
        double drop = baselineDrop(scope) * scope.fontSize() - rise;
        int end;
        for (int start = 0; start < text.length(); start = end) {
            Double x = next(Places::x);
            Double y = next(Places::y);
            Vec step = new Vec(
                    Objects.requireNonNullElse(next(Places::dx), 0.0),
                    Objects.requireNonNullElse(next(Places::dy), 0.0));
            end = hasMorePlaces() ? text.offsetByCodePoints(start, 1) : text.length();
            file.job.spend(1);
            spans.add(new Span(text.substring(start, end), style, anchor, x, y, step, drop));
        }
    }

    private boolean hasMorePlaces() {
        for (Places places : open) {
            if (!(places.x.isEmpty() && places.y.isEmpty() && places.dx.isEmpty() && places.dy.isEmpty())) {
                return true;
            }
        }
        return false;
    }

    /** A character uses up a position of every open element, and takes that of the innermost. */
    private @Nullable Double next(Function<Places, Deque<Double>> kind) {
        Double found = null;
        for (Places places : open) {
            Double value = kind.apply(places).poll();
            found = found == null ? value : found;
        }
        return found;
    }

    /** How far the alphabetic baseline lies below the given y, in font sizes. */
    private static double baselineDrop(Scope scope) {
        return switch (scope.own("alignment-baseline").isEmpty()
                ? scope.inherited("dominant-baseline")
                : scope.own("alignment-baseline")) {
            case "middle" -> 0.26;
            case "central", "mathematical" -> 0.35;
            case "hanging" -> 0.73;
            case "text-before-edge", "before-edge", "text-top" -> 0.9;
            case "text-after-edge", "after-edge", "text-bottom", "ideographic" -> -0.22;
            default -> 0;
        };
    }
}
