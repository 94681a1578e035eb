package pantograph.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The Mermaid or DOT text that some nodes of a page came from.
 *
 * @param ids for each name in the text, the id of its node
 */
public record DiagramText(String text, Map<String, String> ids) {
    public DiagramText {
        ids = Collections.unmodifiableMap(new LinkedHashMap<>(ids));
    }

    /** After its nodes have been given other ids. Those that {@code renamed} lacks are dropped. */
    public DiagramText following(Map<String, String> renamed) {
        Map<String, String> changed = new LinkedHashMap<>(ids);
        changed.values().retainAll(renamed.keySet());
        changed.replaceAll((name, id) -> requireNonNull(renamed.get(id)));
        return new DiagramText(text, changed);
    }
}
