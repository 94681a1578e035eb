package pantograph.format.mermaid;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes names that every kind of Mermaid diagram takes, and that a person can read. */
final class Names {
    private static final int LONGEST = 24;
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)end|graph|flowchart|subgraph|style|class|classDef|cssClass|linkStyle|click|call|callback|href|link|links|default|direction|interpolate|state|note|scale|as|namespace"
                    + "|participant|actor|create|destroy|box|loop|rect|opt|alt|else|par|par_over|and|critical|option|break|activate|deactivate|autonumber|off|over|title|properties|details|one|many|to|[uox]|root_(start|end)");

    private final Set<String> taken;

    Names(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** From the first words of a label. */
    String from(String label) {
        List<String> words = Stream.of(label.split("[^\\p{L}\\p{N}_]+", -1))
                .filter(word -> !word.isEmpty())
                .limit(3)
                .toList();
        String joined = words.size() == 1
                ? words.get(0)
                : words.stream()
                        .map(word -> Character.toString(Character.toUpperCase(word.codePointAt(0)))
                                + word.substring(Character.charCount(word.codePointAt(0))))
                        .collect(Collectors.joining());
        String stem = joined.codePoints()
                .limit(words.size() == 1 ? 3 * LONGEST : LONGEST)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceFirst("^(?!\\p{L})", "n");
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + number)
                .filter(name -> !taken.contains(name) && !KEYWORD.matcher(name).matches())
                .findFirst()
                .filter(taken::add)
                .orElseThrow();
    }

    /** Its id, unless that is one that a program has made up. */
    String of(String id, String label) {
        boolean readable = id.matches("\\p{L}[\\p{L}\\p{N}_]{0,23}")
                && (!id.matches("[a-z0-9]{8}") || label.toLowerCase(Locale.ROOT).contains(id));
        return from(readable ? id : label);
    }
}
