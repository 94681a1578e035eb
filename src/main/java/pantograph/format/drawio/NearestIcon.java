package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.model.IconArt;
import pantograph.stencil.Catalogue;
import pantograph.stencil.IconSets;

/** Finds the icon of the editor's own that comes nearest to one of a vendor, by the words of its name. */
final class NearestIcon {
    private static final String LAST_RESORT = "box";
    private static final Map<String, IconSets.Listing> BY_NAME = new HashMap<>();

    /** For some words, the name of the icon that they stand for. */
    private static final Map<String, String> MEANINGS = new HashMap<>();

    static {
        IconSets.get()
                .listings()
                .forEach(listing ->
                        BY_NAME.putIfAbsent(listing.id().substring(listing.id().indexOf('/') + 1), listing));
        Catalogue.read(NearestIcon.class, "icons.txt")
                .values()
                .forEach(entry ->
                        Stream.of(entry.title().split(" ", -1)).forEach(phrase -> MEANINGS.put(phrase, entry.id())));
    }

    private NearestIcon() {}

    /** The last part of the name counts first, and then the folders that it is in. */
    static IconArt to(String name) {
        List<String> parts =
                Arrays.asList(name.replaceFirst("(?i)\\.(svg|png|jpe?g)$", "").split("[./]", -1));
        Collections.reverse(parts);
        return named(parts.stream()
                .limit(3)
                .flatMap(part -> match(part).stream())
                .findFirst()
                .orElse(LAST_RESORT));
    }

    static IconArt named(String name) {
        return IconSets.get().art(requireNonNull(BY_NAME.get(name), name));
    }

    static Collection<String> meant() {
        return MEANINGS.values();
    }

    /** More words count before fewer, and a meaning that is listed before an icon that merely has the name. */
    private static Optional<String> match(String part) {
        List<String> words = Stream.of(part.replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                        .toLowerCase(Locale.ROOT)
                        .split("[^a-z0-9]+", -1))
                .filter(word -> !word.matches("|aws\\d?|azure\\d?|amazon|google|mxgraph|lib|img|and|of|\\d|alt\\d?"))
                .limit(12)
                .toList();
        List<String> phrases = new ArrayList<>();
        for (int length = words.size(); length > 0; length--) {
            for (int start = words.size() - length; start >= 0; start--) {
                String phrase = String.join("-", words.subList(start, start + length));
                phrases.addAll(List.of(phrase, phrase.replaceFirst("(?<=\\w{3})(s|\\d+)$", "")));
            }
        }
        return phrases.stream()
                .filter(MEANINGS::containsKey)
                .map(MEANINGS::get)
                .findFirst()
                .or(() -> phrases.stream()
                        .flatMap(phrase -> Stream.of(phrase, "brand-" + phrase))
                        .filter(BY_NAME::containsKey)
                        .findFirst());
    }
}
