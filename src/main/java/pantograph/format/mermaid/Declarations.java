package pantograph.format.mermaid;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;

/** The CSS of one shape or link, which knows what has been used of it. */
final class Declarations {
    /** These show nowhere on a shape of Mermaid's, or state what is usual. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?:!.*|cursor|pointer-events|transition|background(?:-color)?):.*|text-align:center|[\\w-]+:(?:none|normal|inherit|0|0px|)");

    private final Map<String, String> values;
    private final Set<String> used = new HashSet<>();

    Declarations(Map<String, String> values) {
        this.values = values;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** The declaration counts as used only if {@code reading} can make something of it. */
    <T> Optional<T> read(String name, Function<String, Optional<T>> reading) {
        Optional<T> value = Optional.ofNullable(values.get(name)).flatMap(reading);
        if (value.isPresent()) {
            used.add(name);
        }
        return value;
    }

    Optional<Rgba> color(String name) {
        return read(name, Colors::css);
    }

    Optional<Double> length(String name) {
        return read(
                name, value -> Css.length(value, TextStyle.DEFAULT.size(), 0).filter(length -> length >= 0));
    }

    /** Whether its value is one of some words. */
    boolean is(String name, String... words) {
        return read(name, value -> Optional.of(value).filter(List.of(words)::contains))
                .isPresent();
    }

    Stream<String> unused() {
        return values.entrySet().stream()
                .filter(entry -> !used.contains(entry.getKey()))
                .map(entry -> entry.getKey() + ":" + entry.getValue())
                .filter(declaration -> !HARMLESS.matcher(declaration).matches());
    }
}
