package pantograph.stencil;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** All library shapes, in the order of {@code catalogue.txt}. */
public final class Catalogue {
    private static final Map<String, Entry> ENTRIES = read(Catalogue.class, "catalogue.txt");

    private Catalogue() {}

    public static Collection<Entry> entries() {
        return Collections.unmodifiableCollection(ENTRIES.values());
    }

    /** An id that is not in the catalogue gives a plain box that remembers it. */
    public static Entry get(String id) {
        Entry known = ENTRIES.get(id);
        return known != null ? known : new Entry(id, "", Map.of("title", id, "body", "R 0 0 w h 0"));
    }

    /** The entries, by id, of a resource beside {@code owner} that is written as the catalogue is. */
    public static Map<String, Entry> read(Class<?> owner, String resource) {
        try (InputStream file = requireNonNull(owner.getResourceAsStream(resource))) {
            return parse(new String(file.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Entry> parse(String text) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        Map<String, String> fields = new LinkedHashMap<>();
        String category = "";
        for (String line : text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList()) {
            String[] parts = line.strip().split("\\s+", 2);
            if (parts[0].equals("==")) {
                category = parts[1];
            } else if (line.startsWith(" ")) {
                fields.merge(parts[0], parts[1], (first, more) -> first + " " + more);
            } else {
                fields = new LinkedHashMap<>(Map.of("title", parts[1]));
                entries.put(parts[0], new Entry(parts[0], category, fields));
            }
        }
        return entries;
    }
}
