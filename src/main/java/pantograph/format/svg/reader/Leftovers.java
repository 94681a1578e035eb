package pantograph.format.svg.reader;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pantograph.format.io.Import;
import pantograph.format.markup.XmlElement;

/**
 * Collects what a file says and the reader has not used. All of it is warned of unless it is known to be
 * {@link Harmless}, so a feature that nobody has thought of cannot change the picture silently.
 */
final class Leftovers {
    private static final int MOST_NAMED = 8;
    private static final int LONGEST_NAME = 40;

    /** Elements that draw nothing where they stand. */
    private static final Set<String> NOT_DRAWN =
            Set.of(("defs title desc metadata style script view cursor symbol marker pattern clipPath mask filter "
                            + "linearGradient radialGradient stop animate animateColor animateMotion animateTransform set")
                    .split(" ", -1));

    private final Set<String> inherited = new HashSet<>();
    private final Set<String> properties = new TreeSet<>();
    private final Set<String> values = new TreeSet<>();
    private final Set<String> elements = new TreeSet<>();

    /** Notes a property that the reader inherits, so that a value of it which is overridden further in is not missed. */
    void inherits(String property) {
        inherited.add(property);
    }

    void property(String name) {
        properties.add(name);
    }

    void value(String text) {
        if (!Harmless.isNeutral(text.strip().toLowerCase(Locale.ROOT))) {
            values.add(text.strip());
        }
    }

    /** The same where the property is known, which tells more. */
    void value(String property, String text) {
        if (!Harmless.isNeutral(text.toLowerCase(Locale.ROOT))) {
            values.remove(text);
            values.add(property + "=" + text);
        }
    }

    /** Notes an element that the reader has no use for where it stands. */
    void element(XmlElement element) {
        if (!NOT_DRAWN.contains(element.name()) && !Harmless.isOfAnEditor(element.name())) {
            elements.add("<" + element.name() + ">");
        }
    }

    void tell(Collection<Declared> all, Set<String> rules, Import job) {
        for (Declared declared : all) {
            declared.forEachUnread((name, value) -> {
                if (!inherited.contains(name) && !Harmless.is(name, value, declared)) {
                    properties.add(name);
                }
            });
        }
        tell("these elements are left out", elements, job);
        tell("these properties are ignored", properties, job);
        tell("these values are not understood, and are ignored", values, job);
        tell("these style rules are ignored", rules, job);
    }

    private static void tell(String sentence, Set<String> names, Import job) {
        if (!names.isEmpty()) {
            String list =
                    names.stream().limit(MOST_NAMED).map(Leftovers::shortened).collect(Collectors.joining(", "));
            job.lose(sentence + ": " + list
                    + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : ""));
        }
    }

    private static String shortened(String name) {
        String line = name.replaceAll("[\\s\\p{Cc}]+", " ");
        return line.codePointCount(0, line.length()) > LONGEST_NAME
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME)) + "…"
                : line;
    }
}
