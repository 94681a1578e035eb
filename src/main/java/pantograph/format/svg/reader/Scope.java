package pantograph.format.svg.reader;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.style.Rgba;

/**
 * An element where it is drawn: with its own properties, and the chain that it inherits from, which through a
 * {@code use} is not that of the file.
 *
 * @param viewport what percentages refer to
 */
record Scope(
        XmlElement element,
        Map<String, String> declared,
        @Nullable Scope outer,
        double fontSize,
        Vec viewport,
        int depth) {
    private static final double USUAL_FONT_SIZE = 16;
    private static final Pattern VARIABLE = Pattern.compile("var\\(\\s*(--[\\w-]+)\\s*(?:,(.*))?\\)");

    static Scope of(XmlElement element, Map<String, String> declared, @Nullable Scope outer, Vec viewport) {
        double inherited = outer == null ? USUAL_FONT_SIZE : outer.fontSize;
        double size = Css.fontSize(declared.getOrDefault("font-size", element.get("font-size")), inherited)
                .orElse(inherited);
        return new Scope(element, declared, outer, size, viewport, outer == null ? 0 : outer.depth + 1);
    }

    Scope withViewport(Vec changed) {
        return new Scope(element, declared, outer, fontSize, changed, depth);
    }

    /** A property of this very element; empty if it has none. */
    String own(String property) {
        String value = declared.getOrDefault(property, element.get(property)).strip();
        if (value.startsWith("var(")) {
            Matcher variable = VARIABLE.matcher(value);
            return variable.matches()
                    ? variable(variable.group(1))
                            .orElse(Objects.requireNonNullElse(variable.group(2), "")
                                    .strip())
                    : "";
        }
        return value.equals("inherit") && outer != null ? outer.own(property) : value;
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(declared.get(name.toLowerCase(Locale.ROOT)))
                .or(() -> outer == null ? Optional.empty() : outer.variable(name));
    }

    /** The nearest value that can be read. */
    <T> Optional<T> inherited(String property, Function<String, Optional<T>> reader) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            String text = scope.own(property);
            Optional<T> value = text.isEmpty() || text.equals("inherit") ? Optional.empty() : reader.apply(text);
            if (value.isPresent()) {
                return value;
            }
        }
        return Optional.empty();
    }

    String inherited(String property) {
        return inherited(property, Optional::of).orElse("");
    }

    Optional<Rgba> color(String text) {
        return text.equalsIgnoreCase("currentColor")
                ? Optional.of(inherited("color", Colors::css).orElse(Colors.BLACK))
                : Colors.css(text);
    }

    Optional<Double> across(String text) {
        return Css.length(text, fontSize, viewport.x());
    }

    Optional<Double> down(String text) {
        return Css.length(text, fontSize, viewport.y());
    }

    Optional<Double> length(String text) {
        return Css.length(text, fontSize, viewport.length() / Math.sqrt(2));
    }

    /** From two attributes, each 0 by default. */
    Point point(String x, String y) {
        return new Point(
                across(element.get(x)).orElse(0.0), down(element.get(y)).orElse(0.0));
    }

    /** From {@code x}, {@code y}, {@code width} and {@code height}; empty if it has no area. */
    Box box(Vec usualSize) {
        Point corner = point("x", "y");
        double width = across(own("width")).orElse(usualSize.x());
        double height = down(own("height")).orElse(usualSize.y());
        return width > 0 && height > 0 ? Box.sized(corner.x(), corner.y(), width, height) : Box.EMPTY;
    }

    boolean isDisplayed() {
        return !own("display").equals("none");
    }

    boolean isVisible() {
        return !inherited("visibility").matches("hidden|collapse");
    }

    boolean showsOverflow() {
        return own("overflow").matches("visible|auto");
    }
}
