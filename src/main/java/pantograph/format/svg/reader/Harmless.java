package pantograph.format.svg.reader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.XmlElement;

/** Knows, from {@code harmless.txt}, when an attribute or property cannot change the picture. */
final class Harmless {
    private static final Set<String> NEUTRAL_VALUES =
            Set.of("", "none", "normal", "auto", "0", "0px", "0%", "initial", "inherit", "unset", "revert");
    private static final int LONGEST_NAME = 40;
    private static final Map<String, Rule> RULES = load();

    private record Rule(Set<String> places, Set<String> neutralValues) {
        boolean hasEffectOn(Declared declared) {
            XmlElement element = declared.element();
            return places.contains("anywhere")
                    || places.contains(element.name())
                    || (places.contains("root") && element.parent() == null)
                    || (places.contains("html") && isHtml(element))
                    || Stream.of(Drawn.values()).anyMatch(what -> declared.draws(what) && places.contains(what.name()));
        }
    }

    private Harmless() {}

    private static Map<String, Rule> load() {
        try (InputStream file = requireNonNull(Harmless.class.getResourceAsStream("harmless.txt"))) {
            Map<String, Rule> rules = new HashMap<>();
            new String(file.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> {
                        String[] columns = (line + "|").split("\\|", -1);
                        Rule rule = new Rule(words(columns[1]), words(columns[2]));
                        words(columns[0]).forEach(name -> rules.put(name, rule));
                    });
            return rules;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Set<String> words(String column) {
        return Set.of(column.strip().split(" ", -1));
    }

    static boolean isNeutral(String value) {
        return NEUTRAL_VALUES.contains(value);
    }

    static boolean is(String name, String value, Declared where) {
        String plain = value.strip().toLowerCase(Locale.ROOT);
        Rule rule = ruleFor(name.toLowerCase(Locale.ROOT));
        if (rule == null) {
            return isNeutral(plain) || isOfAnEditor(name);
        }
        return isNeutral(plain) || rule.neutralValues.contains(plain) || !rule.hasEffectOn(where);
    }

    /** The rule for the name itself, or else for the longest start of it. */
    private static @Nullable Rule ruleFor(String name) {
        Rule rule = RULES.get(name);
        for (int end = Math.min(name.length(), LONGEST_NAME); rule == null && end > 0; end--) {
            rule = RULES.get(name.substring(0, end) + "*");
        }
        return rule;
    }

    /** Viewers pass over elements and attributes of other namespaces. */
    static boolean isOfAnEditor(String name) {
        return name.contains(":") && !name.startsWith("xlink:") && !name.startsWith("xml:");
    }

    private static boolean isHtml(XmlElement element) {
        XmlElement parent = element.parent();
        return parent != null && (parent.is("foreignObject") || isHtml(parent));
    }
}
