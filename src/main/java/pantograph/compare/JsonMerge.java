package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.drawio.KeptMerge;

/**
 * Merges two edits of a JSON form. Where they clash, the preferred side's value is taken, so a conflict is whatever
 * differs between the merge that prefers one side and the merge that prefers the other.
 */
record JsonMerge(boolean preferOurs) {
    /** Lists of objects with ids. */
    static final Set<String> LISTS = Set.of("columns", "rows", "participants", "steps", "groups", "sources");

    /** Half of one gradient and half of another would be neither. */
    private static final Set<String> INDIVISIBLE = Set.of("fill", "stroke");

    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    ObjectNode merged(ObjectNode base, ObjectNode ours, ObjectNode theirs) {
        if (Stream.of(base, ours, theirs)
                .allMatch(form -> form.path("type").asText().equals("table"))) {
            KeyedTable mine = new KeyedTable(ours, base);
            KeyedTable other = new KeyedTable(theirs, base);
            return KeyedTable.restored(
                    object(new KeyedTable(base, base).form(), mine.form(), other.form()), mine, other);
        }
        if (ours.has("sources") && theirs.has("sources") && !ours.has("type")) {
            ObjectNode merged =
                    object(withSourceIds(base, base), withSourceIds(ours, base), withSourceIds(theirs, base));
            merged.path("sources").forEach(source -> ((ObjectNode) source).remove("id"));
            return merged;
        }
        return object(base, ours, theirs);
    }

    /** A diagram's text has no id, so it is known by the shapes that came from it. */
    private static ObjectNode withSourceIds(ObjectNode page, ObjectNode base) {
        ObjectNode copy = page.deepCopy();
        Set<String> taken = new HashSet<>();
        for (JsonNode source : copy.path("sources")) {
            Set<JsonNode> shapes = source.path("nodes").valueStream().collect(Collectors.toSet());
            String id = base.path("sources")
                    .valueStream()
                    .filter(old -> old.path("nodes").valueStream().anyMatch(shapes::contains))
                    .findFirst()
                    .orElse(source)
                    .toString();
            while (!taken.add(id)) {
                id += "_";
            }
            if (source instanceof ObjectNode object) {
                object.put("id", id);
            }
        }
        return copy;
    }

    private JsonNode value(String name, JsonNode base, JsonNode ours, JsonNode theirs) {
        if (ours.equals(theirs) || theirs.equals(base)) {
            return ours;
        }
        if (ours.equals(base)) {
            return theirs;
        }
        JsonNode preferred = preferOurs ? ours : theirs;
        List<JsonNode> all = List.of(base, ours, theirs);
        if (name.equals(KeptMerge.FIELD) && ours.isObject() && theirs.isObject()) {
            return new KeptMerge(preferOurs).merged(base, ours, theirs);
        }
        if (name.equals("text")) {
            return text(base, ours, theirs).orElse(preferred);
        }
        if (LISTS.contains(name) && all.stream().allMatch(JsonMerge::isKeyed)) {
            return list(byId(base), byId(ours), byId(theirs));
        }
        if (INDIVISIBLE.contains(name) || !all.stream().allMatch(Field::isSection)) {
            return preferred;
        }
        ObjectNode merged = object(base, ours, theirs);
        return merged.isEmpty() && (ours.isMissingNode() || theirs.isMissingNode()) ? JSON.missingNode() : merged;
    }

    private ObjectNode object(JsonNode base, JsonNode ours, JsonNode theirs) {
        ObjectNode merged = JSON.objectNode();
        for (JsonNode side : List.of(ours, theirs)) {
            side.fieldNames().forEachRemaining(name -> {
                if (!merged.has(name)) {
                    new Field("", name).set(merged, value(name, base.path(name), ours.path(name), theirs.path(name)));
                }
            });
        }
        return merged;
    }

    private static Optional<JsonNode> text(JsonNode base, JsonNode ours, JsonNode theirs) {
        List<JsonNode> all = List.of(base, ours, theirs);
        if (all.stream().allMatch(JsonNode::isTextual)) {
            return LineMerge.merged(
                            LineMerge.linesOf(base.asText()),
                            LineMerge.linesOf(ours.asText()),
                            LineMerge.linesOf(theirs.asText()))
                    .map(lines -> TextNode.valueOf(String.join("\n", lines)));
        }
        return all.stream()
                        .allMatch(
                                lines -> lines.isArray() && lines.valueStream().allMatch(JsonNode::isTextual))
                ? LineMerge.merged(
                                base.valueStream().toList(),
                                ours.valueStream().toList(),
                                theirs.valueStream().toList())
                        .map(lines -> JSON.arrayNode().addAll(lines))
                : Optional.empty();
    }

    private static boolean isKeyed(JsonNode list) {
        return list.isMissingNode()
                || (list.isArray()
                        && byId(list).size() == list.size()
                        && list.valueStream().allMatch(item -> item.path("id").isTextual()));
    }

    static Map<String, JsonNode> byId(JsonNode list) {
        Map<String, JsonNode> items = new LinkedHashMap<>();
        list.forEach(item -> items.put(item.path("id").asText(), item));
        return items;
    }

    private JsonNode list(Map<String, JsonNode> base, Map<String, JsonNode> ours, Map<String, JsonNode> theirs) {
        Map<String, JsonNode> items = new HashMap<>();
        Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .forEach(id -> {
                    JsonNode item = item(
                            base.getOrDefault(id, JSON.missingNode()),
                            ours.getOrDefault(id, JSON.missingNode()),
                            theirs.getOrDefault(id, JSON.missingNode()));
                    if (!item.isMissingNode()) {
                        items.put(id, item);
                    }
                });
        ArrayNode merged = JSON.arrayNode();
        new SiblingOrder(
                        List.copyOf(base.keySet()),
                        List.copyOf(ours.keySet()),
                        List.copyOf(theirs.keySet()),
                        items.keySet(),
                        preferOurs)
                .merged()
                .forEach(id -> merged.add(items.get(id)));
        return merged;
    }

    /** One that a side has added or deleted is taken whole. */
    private JsonNode item(JsonNode base, JsonNode ours, JsonNode theirs) {
        if (base.isObject() && ours.isObject() && theirs.isObject()) {
            return value("", base, ours, theirs);
        }
        return ours.equals(base) || (!theirs.equals(base) && !preferOurs) ? theirs : ours;
    }
}
