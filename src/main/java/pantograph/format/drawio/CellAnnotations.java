package pantograph.format.drawio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import pantograph.format.markup.XmlElement;
import pantograph.model.Annotations;

/** A cell's link, tooltip and properties, which draw.io keeps as attributes of an object around it. */
final class CellAnnotations {
    private static final String PAGE = "data:page/id,";
    private static final Set<String> RESERVED = Set.of("id", "label", "placeholders", "link", "tooltip");

    private CellAnnotations() {}

    static Annotations read(XmlElement holder) {
        return holder.is("mxCell") ? Annotations.NONE : read(holder.attributes());
    }

    static Annotations read(Map<String, String> attributes) {
        Map<String, String> data = new TreeMap<>(attributes);
        data.keySet().removeAll(RESERVED);
        String link = attributes.getOrDefault("link", "");
        return new Annotations(
                link.startsWith(PAGE) ? "#" + link.substring(PAGE.length()) : link,
                attributes.getOrDefault("tooltip", ""),
                data);
    }

    /** A key that XML would not take as a name is changed until it is one. What the cell {@code had} passes as it is. */
    static Map<String, String> attributesOf(Annotations notes, Annotations had) {
        Map<String, String> attributes = new LinkedHashMap<>();
        notes.address()
                .or(() -> notes.page().map(id -> PAGE + id))
                .or(() -> Optional.of(notes.link()).filter(link -> !link.isEmpty() && link.equals(had.link())))
                .ifPresent(link -> attributes.put("link", link));
        if (!notes.tooltip().isEmpty()) {
            attributes.put("tooltip", notes.tooltip());
        }
        notes.data().forEach((key, value) -> {
            String name = had.data().containsKey(key)
                    ? key
                    : key.replaceAll(
                                    "[^A-Za-z0-9_.\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u00ff\\u0410-\\u044f\\u4e00-\\u9fa5-]",
                                    "_")
                            .replaceFirst("(?i)^(?=[\\d.-]|xml|$)", "_");
            while (RESERVED.contains(name) || attributes.containsKey(name)) {
                name += "_";
            }
            attributes.put(name, value);
        });
        return attributes;
    }
}
