package pantograph.format.dot;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.geometry.Numbers;
import pantograph.model.Annotations;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;

/** The attributes of a graph, node or edge. */
final class Attributes {
    /** {@code html} if it stood in angle brackets. */
    record Value(String text, boolean html) {}

    private final Map<String, Value> values = new HashMap<>();

    Attributes with(Attributes more) {
        Attributes both = new Attributes();
        both.putAll(this);
        both.putAll(more);
        return both;
    }

    void putAll(Attributes more) {
        values.putAll(more.values);
    }

    void put(String name, Value value) {
        values.put(name, value);
    }

    Optional<Value> value(String name) {
        return Optional.ofNullable(values.get(name));
    }

    String get(String name, String usual) {
        return value(name).map(Value::text).filter(text -> !text.isEmpty()).orElse(usual);
    }

    double number(String name, double usual) {
        return Numbers.clamp(Css.numbers(get(name, "")).stream().findFirst().orElse(usual), 0, 10_000);
    }

    boolean flag(String name, boolean usual) {
        return get(name, Boolean.toString(usual)).matches("(?i)true|yes|[1-9]\\d*");
    }

    boolean styled(String word) {
        return get("style", "").contains(word);
    }

    /** Of a list of colours, the first. */
    Rgba color(String name, Rgba usual, Import job) {
        String text = get(name, "").split("[:;]", -1)[0].strip();
        Optional<Rgba> color = color(text);
        if (color.isEmpty() && !text.isEmpty()) {
            job.lose("colours from numbered schemes, and unknown ones, are replaced by the default");
        }
        return color.orElse(usual);
    }

    static Optional<Rgba> color(String text) {
        List<Double> hsv = Css.numbers(text);
        if (hsv.size() == 3) {
            return Optional.of(
                    new Rgba(Color.HSBtoRGB(hsv.get(0).floatValue(), (float) Numbers.clamp(hsv.get(1), 0, 1), (float)
                            Numbers.clamp(hsv.get(2), 0, 1))));
        }
        // Graphviz reads as many pairs of digits as it needs, and ignores the rest.
        return text.startsWith("#") && text.length() > 9
                ? Colors.css(text.substring(0, 9))
                : Colors.x11(text.replaceFirst("^/\\w*/", "").replace("invis", "none"));
    }

    Pen pen() {
        return Pen.DEFAULT
                .withWidth(number("penwidth", styled("bold") ? 2 : 1))
                .withDashes(styled("dashed") ? List.of(5.0, 3.0) : styled("dotted") ? List.of(1.0, 3.0) : List.of());
    }

    /** A list of two colours is a gradient. */
    Ink fill(Rgba usual, Import job) {
        Rgba first = color("fillcolor", color("color", usual, job), job);
        String[] parts = get("fillcolor", "").split(":", -1);
        Optional<Rgba> second = parts.length > 1 ? color(parts[1].replaceFirst(";.*", "")) : Optional.empty();
        if (second.isEmpty()) {
            return first;
        }
        List<Gradient.Stop> stops = List.of(new Gradient.Stop(0, first), new Gradient.Stop(1, second.get()));
        return styled("radial") ? Gradient.radial(stops) : Gradient.linear(-number("gradientangle", 0), stops);
    }

    TextStyle font(Import job) {
        String name = get("fontname", "");
        String family = Css.family(
                name.replaceAll("(?i)[- :](bold|italic|oblique|roman).*", "").replaceFirst("(?i)^times new$", "Times"));
        return new TextStyle(
                family,
                Css.textSize(Math.max(1, number("fontsize", 14))),
                color("fontcolor", Rgba.INK, job),
                name.matches("(?i).*bold.*"),
                name.matches("(?i).*(italic|oblique).*"),
                false);
    }

    Annotations annotations() {
        return new Annotations(get("href", get("URL", "")), get("tooltip", ""), Map.of());
    }
}
