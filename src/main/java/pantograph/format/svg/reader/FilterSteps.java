package pantograph.format.svg.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.format.svg.reader.FilterLayer.Kind;
import pantograph.geometry.Numbers;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;

/** Follows the steps of a filter in layers instead of pixels, which tells a drop shadow from an inner one however it is built. */
final class FilterSteps {
    private static final int MOST_LAYERS = 16;
    private static final List<FilterLayer> UNKNOWN = List.of(FilterLayer.UNKNOWN);

    private final SvgFile file;
    private final Scope user;
    private final Map<String, List<FilterLayer>> results = new HashMap<>(Map.of(
            "SourceGraphic",
            List.of(FilterLayer.GRAPHIC),
            "SourceAlpha",
            List.of(FilterLayer.SILHOUETTE),
            "BackgroundImage",
            List.of()));
    private List<FilterLayer> last = List.of(FilterLayer.GRAPHIC);

    private FilterSteps(SvgFile file, Scope user) {
        this.file = file;
        this.user = user;
    }

    /** What a value of the {@code filter} property makes of a shape, from the bottom up. */
    static List<FilterLayer> of(String value, Scope user, SvgFile file) {
        FilterSteps steps = new FilterSteps(file, user);
        for (String call : Css.split(value, ' ')) {
            if (call.startsWith("url(")) {
                file.target(call).filter(target -> target.is("filter")).ifPresent(steps::follow);
            } else if (!call.isBlank()) {
                steps.keep(steps.function(call.strip()));
            }
        }
        return steps.last;
    }

    private void keep(List<FilterLayer> layers) {
        last = layers.size() > MOST_LAYERS ? UNKNOWN : layers;
    }

    private void follow(XmlElement filter) {
        if (filter.get("primitiveUnits").equals("objectBoundingBox")
                || filter.children().isEmpty()) {
            keep(UNKNOWN);
            return;
        }
        file.job.spend(filter.children().size() / MOST_LAYERS);
        results.put("SourceGraphic", last);
        for (XmlElement step : filter.children()) {
            if (step.name().startsWith("fe")) {
                keep(step(step));
                if (!step.get("result").isEmpty()) {
                    results.put(step.get("result"), last);
                }
            }
        }
    }

    private List<FilterLayer> function(String call) {
        if (!call.endsWith(")") || call.indexOf('(') < 0) {
            return UNKNOWN;
        }
        List<String> parts = Css.split(call.substring(call.indexOf('(') + 1, call.length() - 1), ' ');
        List<Double> lengths = parts.stream()
                .flatMap(part -> Css.length(part, user.fontSize(), 0).stream())
                .toList();
        if (call.startsWith("blur(") && lengths.size() == 1) {
            return each(last, layer -> layer.blurred(lengths.get(0)));
        }
        Rgba color = parts.stream()
                .flatMap(part -> user.color(part).stream())
                .findFirst()
                .or(() -> user.color("currentColor"))
                .orElseThrow();
        return call.startsWith("drop-shadow(") && lengths.size() >= 2
                ? shaded(
                        last,
                        new Shadow(
                                lengths.get(0),
                                lengths.get(1),
                                lengths.size() > 2 ? Math.abs(lengths.get(2)) : 0,
                                color))
                : UNKNOWN;
    }

    private List<FilterLayer> input(XmlElement step, String attribute) {
        return results.getOrDefault(step.get(attribute), last);
    }

    private List<FilterLayer> step(XmlElement step) {
        List<FilterLayer> input = input(step, "in");
        return switch (step.name()) {
            case "feFlood" -> floodOf(step).isVisible() ? List.of(FilterLayer.flood(floodOf(step))) : List.of();
            case "feOffset" -> each(input, layer -> layer.moved(number(step, "dx", 0), number(step, "dy", 0)));
            case "feGaussianBlur" -> each(input, layer -> layer.blurred(number(step, "stdDeviation", 0)));
            case "feDropShadow" ->
                shaded(
                        input,
                        new Shadow(
                                number(step, "dx", 2),
                                number(step, "dy", 2),
                                Math.abs(number(step, "stdDeviation", 2)),
                                floodOf(step)));
            case "feColorMatrix" -> each(input, layer -> recoloured(layer, step));
            case "feComponentTransfer" -> each(input, layer -> transferred(layer, step));
            case "feMorphology" -> each(input, this::spread);
            case "feMerge" ->
                step.children("feMergeNode").stream()
                        .flatMap(node -> input(node, "in").stream())
                        .toList();
            case "feBlend" -> {
                if (!step.get("mode").matches("|normal")) {
                    file.job.lose(Effects.NO_BLENDING);
                }
                yield laid(input, input(step, "in2"));
            }
            case "feComposite" -> composite(step, input, input(step, "in2"));
            default -> UNKNOWN;
        };
    }

    private static double number(XmlElement step, String attribute, double usual) {
        return Css.numbers(step.get(attribute)).stream().findFirst().orElse(usual);
    }

    private Rgba floodOf(XmlElement step) {
        Scope scope = file.scopeInPlace(step, user.viewport());
        return Colors.faded(
                scope.own("flood-color", scope::color).orElse(Colors.BLACK),
                scope.own("flood-opacity", Css::share).orElse(1.0));
    }

    private static List<FilterLayer> each(List<FilterLayer> layers, UnaryOperator<FilterLayer> change) {
        return layers.stream().map(change).toList();
    }

    private static List<FilterLayer> laid(List<FilterLayer> top, List<FilterLayer> bottom) {
        return Stream.concat(bottom.stream(), top.stream()).toList();
    }

    private static List<FilterLayer> shaded(List<FilterLayer> layers, Shadow shadow) {
        return laid(layers, List.of(new FilterLayer(Kind.SILHOUETTE, shadow)));
    }

    private FilterLayer spread(FilterLayer layer) {
        if (layer.kind() == Kind.GRAPHIC) {
            return FilterLayer.UNKNOWN;
        }
        file.job.lose("shadows do not spread beyond the size of their shape");
        return layer;
    }

    /** Known where the matrix scales the alpha, and either keeps the colours or sets one. */
    private static FilterLayer recoloured(FilterLayer layer, XmlElement step) {
        List<Double> matrix = Css.numbers(step.get("values"));
        if (matrix.size() != 20 || matrix.get(15) != 0 || matrix.get(16) != 0 || matrix.get(17) != 0) {
            return FilterLayer.UNKNOWN;
        }
        int old = layer.look().color().argb();
        int color = 0;
        boolean dependsOnColours = false;
        boolean keepsColours = true;
        for (int row = 0; row < 3; row++) {
            double level = matrix.get(5 * row + 3) + matrix.get(5 * row + 4);
            keepsColours &= level == 0;
            for (int column = 0; column < 3; column++) {
                double factor = matrix.get(5 * row + column);
                dependsOnColours |= factor != 0;
                keepsColours &= factor == (row == column ? 1 : 0);
                level += factor * ((old >> (16 - 8 * column)) & 0xff) / 255;
            }
            color = (color << 8) | (int) Math.round(255 * Numbers.clamp(level, 0, 1));
        }
        if (layer.kind() == Kind.GRAPHIC && dependsOnColours) {
            // A copy that is tinted on its way to being a shadow is near enough to the tint alone.
            if (keepsColours || layer.isInPlace()) {
                return keepsColours ? layer.faded(matrix.get(18)) : FilterLayer.UNKNOWN;
            }
        }
        return layer.tinted(Rgba.opaque(color)).faded(matrix.get(18));
    }

    private static FilterLayer transferred(FilterLayer layer, XmlElement step) {
        if (step.children().size() != 1 || !step.children().get(0).is("feFuncA")) {
            return FilterLayer.UNKNOWN;
        }
        XmlElement alpha = step.children().get(0);
        if (alpha.get("type").equals("linear") && number(alpha, "intercept", 0) == 0) {
            return layer.faded(number(alpha, "slope", 1));
        }
        List<Double> table = Css.numbers(alpha.get("tableValues"));
        if (table.equals(List.of(1.0, 0.0)) && layer.hasTheShape()) {
            return layer.as(Kind.SURROUND);
        }
        return table.size() == 2 && table.get(0) == 0 ? layer.faded(table.get(1)) : FilterLayer.UNKNOWN;
    }

    private static List<FilterLayer> composite(XmlElement step, List<FilterLayer> first, List<FilterLayer> second) {
        String operator = step.get("operator");
        if (operator.matches("|over")) {
            return laid(first, second);
        }
        if (first.size() != 1 || second.size() != 1) {
            return UNKNOWN;
        }
        FilterLayer a = first.get(0);
        FilterLayer b = second.get(0);
        List<Double> factors = Stream.of("k1", "k2", "k3", "k4")
                .map(name -> number(step, name, 0))
                .toList();
        return switch (operator) {
            case "in" -> List.of(within(a, b));
            case "atop" -> List.of(b, within(a, b));
            case "out" -> List.of(without(a, b));
            case "arithmetic" ->
                factors.equals(List.of(0.0, -1.0, 1.0, 0.0))
                        ? List.of(without(b, a))
                        : factors.equals(List.of(0.0, 1.0, -1.0, 0.0)) ? List.of(without(a, b)) : UNKNOWN;
            default -> UNKNOWN;
        };
    }

    private static FilterLayer within(FilterLayer paint, FilterLayer stencil) {
        if (paint.kind() == Kind.FLOOD) {
            return stencil.tinted(paint.look().color());
        }
        boolean inner = paint.kind() == Kind.SURROUND || paint.kind() == Kind.INNER;
        return inner && stencil.isInPlace() ? paint.as(Kind.INNER) : FilterLayer.UNKNOWN;
    }

    private static FilterLayer without(FilterLayer paint, FilterLayer hole) {
        if (!hole.hasTheShape()) {
            return FilterLayer.UNKNOWN;
        }
        FilterLayer around = new FilterLayer(
                Kind.SURROUND, hole.look().withColor(paint.look().color()));
        if (paint.kind() == Kind.FLOOD) {
            return around;
        }
        // The shape hides that part of its shadow anyway.
        if (hole.isInPlace()) {
            return paint;
        }
        return paint.isInPlace() ? around.as(Kind.INNER) : FilterLayer.UNKNOWN;
    }
}
