package pantograph.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a node says beyond its picture: where it leads, a tooltip, and data by key. Each may be empty. */
public record Annotations(String link, String tooltip, Map<String, String> data) {
    public static final Annotations NONE = new Annotations("", "", Map.of());

    private static final String PAGE = "#";
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(https?://[^\\s/?#\\p{Cc}]|mailto:[^\\s\\p{Cc}])[^\\p{Cc}]*");

    public Annotations {
        data = Collections.unmodifiableMap(new LinkedHashMap<>(data));
    }

    public static String linkTo(Page page) {
        return PAGE + page.id();
    }

    /** The id of the page that the link leads to. */
    public Optional<String> page() {
        return link.startsWith(PAGE) ? Optional.of(link.substring(1)) : Optional.empty();
    }

    /** The link if it is http, https or mailto. Any other is kept as text, but never followed or exported as a link. */
    public Optional<String> address() {
        return Optional.of(link.strip()).filter(ADDRESS.asMatchPredicate());
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** All of it, a piece to a line, for searching. */
    public String words() {
        return Stream.concat(
                        Stream.of(link, tooltip),
                        data.entrySet().stream().map(entry -> entry.getKey() + ": " + entry.getValue()))
                .collect(Collectors.joining("\n"));
    }

    public Annotations withLink(String changed) {
        return new Annotations(changed, tooltip, data);
    }

    public Annotations withTooltip(String changed) {
        return new Annotations(link, changed, data);
    }

    public Annotations withData(Map<String, String> changed) {
        return new Annotations(link, tooltip, changed);
    }
}
