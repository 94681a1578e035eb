package pantograph.format.dot;

import java.awt.Color;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

/** The attributes of a graph, node or edge, which know what has been used of them. */
final class Attributes {
    /** {@code html} if it stood in angle brackets. */
    record Value(String text, boolean html) {}

    /** A value as the file states it once. All that inherit it share this, so it is used if one of them uses it. */
    private static final class Stated {
        final Value value;
        boolean asked;

        Stated(Value value) {
            this.value = value;
        }
    }

    private static final Pattern KNOWN_STYLE =
            Pattern.compile("solid|dashed|dotted|bold|invis(ible)?|filled|radial|rounded|setlinewidth\\(.*");
    private static final Pattern LINE_WIDTH = Pattern.compile("setlinewidth\\(([^)]*+)");

    private final Map<String, Stated> values = new HashMap<>();

    /** Those that were asked for, but whose value could not be shown. */
    private final Set<String> declined = new HashSet<>();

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
        values.put(name, new Stated(value));
    }

    Optional<Value> value(String name) {
        Stated stated = values.get(name);
        if (stated == null) {
            return Optional.empty();
        }
        stated.asked = true;
        return Optional.of(stated.value);
    }

    /** In lower case. A value that is not one of those {@code known} counts as unused, and gives the usual one. */
    String choice(String name, String known, String usual) {
        String value = get(name, usual).toLowerCase(Locale.ROOT);
        if (value.equals(usual) || value.matches(known)) {
            return value;
        }
        decline(name);
        return usual;
    }

    /** Notes that the value does not show as it should. */
    void decline(String name) {
        declined.add(name + "=" + get(name, ""));
    }

    /** What could change the picture and has not been used, as "name" or "name=value". */
    Stream<String> unused() {
        Stream<String> unasked = values.entrySet().stream()
                .filter(entry -> !entry.getValue().asked
                        && !Harmless.attribute(
                                entry.getKey(), entry.getValue().value.text()))
                .map(Map.Entry::getKey);
        Stream<String> styles = Css.split(get("style", "").replace(" ", ","), ',').stream()
                .filter(word -> !word.isEmpty() && !KNOWN_STYLE.matcher(word).matches())
                .map(word -> "style=" + word);
        return Stream.of(unasked, styles, declined.stream()).flatMap(Function.identity());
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
        if (get(name, "").contains(":")) {
            job.lose("of a list of colours, only the first is shown");
        }
        return firstColor(name, usual, job);
    }

    /** For an outline, where Graphviz too shows only the first of a list. */
    Rgba firstColor(String name, Rgba usual, Import job) {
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
        double styledWidth = LINE_WIDTH
                .matcher(get("style", ""))
                .results()
                .findFirst()
                .flatMap(found -> Css.number(found.group(1)))
                .orElse(styled("bold") ? 2.0 : 1.0);
        return Pen.DEFAULT
                .withWidth(number("penwidth", styledWidth))
                .withDashes(styled("dashed") ? List.of(5.0, 3.0) : styled("dotted") ? List.of(1.0, 3.0) : List.of());
    }

    /** A list of two colours is a gradient. */
    Ink fill(Rgba usual, Import job) {
        String name = get("fillcolor", "").isEmpty() ? "color" : "fillcolor";
        Rgba first = firstColor(name, usual, job);
        String[] parts = get(name, "").split(":", -1);
        // Shares make bands of colour, with no blend between them.
        if (parts.length > 2 || (parts.length == 2 && get(name, "").contains(";"))) {
            decline(name);
        }
        Optional<Rgba> second = parts.length > 1 ? color(parts[1].replaceFirst(";.*", "")) : Optional.empty();
        if (second.isEmpty()) {
            return first;
        }
        List<Gradient.Stop> stops = List.of(new Gradient.Stop(0, first), new Gradient.Stop(1, second.get()));
        return styled("radial") ? Gradient.radial(stops) : Gradient.linear(-number("gradientangle", 0), stops);
    }

    TextStyle font(Import job) {
        return font("", job);
    }

    /** The attributes that start with {@code prefix} come before the plain ones. */
    TextStyle font(String prefix, Import job) {
        String name = get(prefix + "fontname", get("fontname", ""));
        String family = Css.family(
                name.replaceAll("(?i)[- :](bold|italic|oblique|roman).*", "").replaceFirst("(?i)^times new$", "Times"));
        return new TextStyle(
                family,
                Css.textSize(Math.max(1, number(prefix + "fontsize", number("fontsize", 14)))),
                color(prefix + "fontcolor", color("fontcolor", Rgba.INK, job), job),
                name.matches("(?i).*bold.*"),
                name.matches("(?i).*(italic|oblique).*"),
                false);
    }

    Annotations annotations() {
        return new Annotations(get("href", get("URL", "")), get("tooltip", ""), Map.of());
    }
}
