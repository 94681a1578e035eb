package pantograph.format.svg.reader;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
record Scope(Declared declared, @Nullable Scope outer, double fontSize, Vec viewport, int depth, Leftovers leftovers) {
    private static final double USUAL_FONT_SIZE = 16;
    private static final int MOST_VARIABLES = 8;
    private static final int LONGEST_WITH_VARIABLES = 2000;

    static Scope ofRoot(Declared declared, Vec viewport, Leftovers leftovers) {
        return new Scope(declared, null, USUAL_FONT_SIZE, viewport, 0, leftovers).withOwnFontSize();
    }

    Scope inner(Declared child) {
        return new Scope(child, this, fontSize, viewport, depth + 1, leftovers).withOwnFontSize();
    }

    private Scope withOwnFontSize() {
        return own(
                        "font-size",
                        text -> text.endsWith("rem") ? length(text).map(Css::textSize) : Css.fontSize(text, fontSize))
                .map(size -> new Scope(declared, outer, size, viewport, depth, leftovers))
                .orElse(this);
    }

    Scope withViewport(Vec changed) {
        return new Scope(declared, outer, fontSize, changed, depth, leftovers);
    }

    XmlElement element() {
        return declared.element();
    }

    /** Notes that this is drawn here, for the element and all that it inherits from. */
    void draws(Drawn what) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            scope.declared.show(what);
        }
    }

    /** A property of this very element; empty if it has none. */
    String own(String property) {
        String value = declared.value(property);
        if (value.isEmpty()) {
            return value;
        }
        value = withVariables(value).strip();
        return switch (value) {
            case "inherit" -> outer == null ? "" : outer.own(property);
            case "unset", "revert" -> "";
            default -> value;
        };
    }

    /** The same, if it can be read. Where the CSS cannot, the attribute stands in. */
    <T> Optional<T> own(String property, Function<String, Optional<T>> reader) {
        String text = own(property);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Optional<T> value = reader.apply(text);
        if (value.isPresent()) {
            return value;
        }
        leftovers.value(property, text);
        String attribute = element().get(property).strip();
        return attribute.isEmpty() ? value : reader.apply(attribute);
    }

    private String withVariables(String given) {
        String value = given;
        for (int round = 0;
                round < MOST_VARIABLES && value.contains("var(") && value.length() < LONGEST_WITH_VARIABLES;
                round++) {
            int start = value.indexOf("var(");
            String rest = value.substring(start + "var(".length());
            String call = Css.split(rest, ')').get(0);
            String[] nameAndFallback = call.split(",", 2);
            value = value.substring(0, start)
                    + variable(nameAndFallback[0].strip().toLowerCase(Locale.ROOT))
                            .orElse(nameAndFallback.length > 1 ? nameAndFallback[1] : "")
                    + rest.substring(Math.min(rest.length(), call.length() + 1));
        }
        return value;
    }

    private Optional<String> variable(String name) {
        return Optional.of(declared.value(name))
                .filter(value -> !value.isEmpty())
                .or(() -> outer == null ? Optional.empty() : outer.variable(name));
    }

    /** The nearest value that can be read. */
    <T> Optional<T> inherited(String property, Function<String, Optional<T>> reader) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            String text = scope.own(property);
            if (!text.isEmpty()) {
                leftovers.inherits(property);
                if (text.equals("initial")) {
                    break;
                }
                Optional<T> value = scope.own(property, reader);
                if (value.isPresent()) {
                    return value;
                }
            }
        }
        return Optional.empty();
    }

    /** What the nearest value that is one of these words means. */
    <T> Optional<T> keyword(String property, Map<String, T> meanings) {
        return inherited(property, text -> Optional.ofNullable(meanings.get(text.toLowerCase(Locale.ROOT))));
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
        return length(text, viewport.x());
    }

    Optional<Double> down(String text) {
        return length(text, viewport.y());
    }

    Optional<Double> length(String text) {
        return length(text, viewport.length() / Math.sqrt(2));
    }

    /** {@code whole} is what 100% means. */
    Optional<Double> length(String text, double whole) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Optional<Double> length = text.endsWith("rem")
                ? Css.length(text.replace("rem", "em"), root().fontSize, whole)
                : Css.length(text, fontSize, text.indexOf('v') < 0 ? whole : viewportSide(text));
        if (length.isEmpty()) {
            leftovers.value(text);
        }
        return length;
    }

    /** What a length in vw, vh, vmin or vmax refers to. */
    private double viewportSide(String length) {
        return switch (length.substring(length.indexOf('v'))) {
            case "vw" -> viewport.x();
            case "vh" -> viewport.y();
            case "vmin" -> Math.min(viewport.x(), viewport.y());
            default -> Math.max(viewport.x(), viewport.y());
        };
    }

    private Scope root() {
        return outer == null ? this : outer.root();
    }

    /** From two attributes, each 0 by default. */
    Point point(String x, String y) {
        return new Point(across(own(x)).orElse(0.0), down(own(y)).orElse(0.0));
    }

    /** From {@code x}, {@code y}, {@code width} and {@code height}; empty if it has no area. */
    Box box(Vec usualSize) {
        Point corner = point("x", "y");
        double width = across(own("width")).orElse(usualSize.x());
        double height = down(own("height")).orElse(usualSize.y());
        return width > 0 && height > 0 ? Box.sized(corner.x(), corner.y(), width, height) : Box.EMPTY;
    }

    /** Whether it is drawn through a {@code use}. */
    boolean isCopy() {
        return outer != null && (outer.element().is("use") || outer.isCopy());
    }

    boolean isDisplayed() {
        return !own("display").equals("none");
    }

    boolean isVisible() {
        String visibility = inherited("visibility");
        return !visibility.equals("hidden") && !visibility.equals("collapse");
    }

    boolean showsOverflow() {
        return own("overflow").matches("visible|auto");
    }
}
