package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells what has happened to the rows, columns and cells of a table, or to the steps of a sequence diagram. */
final class PartStory {
    private final Set<String> phrases = new LinkedHashSet<>();
    private final List<String> ids = new ArrayList<>();

    PartStory(JsonNode before, JsonNode after) {
        if (!after.has("rows") && !after.has("steps") && !after.has("overrides") && !before.has("overrides")) {
            return;
        }
        Field.differing(before, after).stream()
                .filter(field -> field.section().equals("overrides"))
                .forEach(field -> ids.add(field.name()));
        if (before.has("rows") && after.has("rows")) {
            compare("row", JsonMerge.byId(before.path("rows")), JsonMerge.byId(after.path("rows")));
            compare("column", columns(before, before), columns(after, before));
            Map<String, JsonNode> old = cells(before);
            cells(after).forEach((id, cell) -> {
                if (!cell.equals(old.get(id))) {
                    ids.add(id);
                    Optional.ofNullable(old.get(id)).ifPresent(was -> changed("cell", was, cell));
                }
            });
        }
        compare("participant", JsonMerge.byId(before.path("participants")), JsonMerge.byId(after.path("participants")));
        compare("message", JsonMerge.byId(before.path("steps")), JsonMerge.byId(after.path("steps")));
        compare("box", JsonMerge.byId(before.path("groups")), JsonMerge.byId(after.path("groups")));
    }

    Set<String> phrases() {
        return phrases;
    }

    /** Of the parts that are new or have changed. */
    List<String> ids() {
        return ids;
    }

    private static Map<String, JsonNode> cells(JsonNode table) {
        Map<String, JsonNode> cells = new LinkedHashMap<>();
        table.path("rows").forEach(row -> cells.putAll(JsonMerge.byId(row.path("cells"))));
        return cells;
    }

    private static Map<String, JsonNode> columns(JsonNode table, JsonNode base) {
        Map<String, JsonNode> columns = new LinkedHashMap<>();
        for (String key : KeyedTable.columnKeys(table, base)) {
            int place = columns.size();
            ObjectNode column = JsonNodeFactory.instance
                    .objectNode()
                    .set("width", table.path("columns").path(place));
            column.putArray("cells")
                    .addAll(table.path("rows")
                            .valueStream()
                            .map(row -> row.path("cells").path(place))
                            .toList());
            columns.put(key, column);
        }
        return columns;
    }

    private void compare(String noun, Map<String, JsonNode> before, Map<String, JsonNode> after) {
        Map<String, Integer> places = new HashMap<>();
        before.keySet().forEach(id -> places.put(id, places.size()));
        Set<String> displaced = SiblingOrder.displaced(
                after.keySet().stream().filter(places::containsKey).toList(), id -> places.getOrDefault(id, 0));
        after.forEach((id, item) -> {
            JsonNode was = before.get(id);
            if (was == null || displaced.contains(id)) {
                phrases.add(name(noun, item) + (was == null ? " added" : " moved"));
            }
            if (was != null) {
                changed(noun, was, item);
            }
            if (!item.has("cells") && (!item.equals(was) || displaced.contains(id))) {
                ids.add(id);
            }
        });
        before.forEach((id, item) -> {
            if (!after.containsKey(id)) {
                phrases.add(name(noun, item) + " removed");
            }
        });
    }

    private void changed(String noun, JsonNode before, JsonNode after) {
        if (!after.has("cells") && !text(before).equals(text(after))) {
            phrases.add(after.path("type").asText(noun) + " " + Names.replacement(text(before), text(after)));
        }
        Field.differing(before, after).stream()
                .filter(field -> !field.name().equals("cells")
                        && !(field.name().equals("text") && !text(before).equals(text(after))))
                .forEach(field -> phrases.add(name(noun, after) + " " + NodeStory.phrase(field, before, after)));
    }

    private static String name(String noun, JsonNode item) {
        String words = text(item);
        return item.path("type").asText(noun) + (words.isBlank() ? "" : " " + Names.quoted(words));
    }

    static String text(JsonNode item) {
        if (item.has("cells")) {
            return item.path("cells")
                    .valueStream()
                    .map(PartStory::text)
                    .filter(words -> !words.isBlank())
                    .collect(Collectors.joining(" | "));
        }
        JsonNode text = item.path("text");
        return text.isArray() ? text.valueStream().map(PartStory::text).collect(Collectors.joining()) : text.asText();
    }
}
