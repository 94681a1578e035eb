package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pantograph.format.drawio.KeptMerge;
import pantograph.format.json.JsonForms;
import pantograph.model.Node;

/** One field of a JSON form: at its top, or in a section such as {@code style}. */
record Field(String section, String name) {
    static final Set<String> SECTIONS = Set.of("transform", "style", "textStyle", "from", "to", "data", "overrides");
    static final Field DRAWIO = new Field("", KeptMerge.FIELD);

    /** All that either form has. */
    static Set<Field> of(JsonNode one, JsonNode other) {
        Set<Field> fields = new LinkedHashSet<>();
        for (JsonNode form : List.of(one, other)) {
            form.forEachEntry((name, value) -> {
                if (SECTIONS.contains(name) && isSection(one.path(name)) && isSection(other.path(name))) {
                    value.fieldNames().forEachRemaining(inner -> fields.add(new Field(name, inner)));
                } else {
                    fields.add(new Field("", name));
                }
            });
        }
        return fields;
    }

    static boolean isSection(JsonNode value) {
        return value.isObject() || value.isMissingNode();
    }

    static List<Field> differing(JsonNode one, JsonNode other) {
        return of(one, other).stream()
                .filter(field -> !field.in(one).equals(field.in(other)))
                .toList();
    }

    /** The same without draw.io's markup, unless that alone differs, in a way that cannot be seen here. */
    static List<Field> edited(JsonNode before, JsonNode after) {
        List<Field> fields = new ArrayList<>(differing(before, after));
        if (fields.remove(DRAWIO)
                && fields.isEmpty()
                && !KeptMerge.unseenDifferences(DRAWIO.in(before), DRAWIO.in(after))
                        .isEmpty()) {
            fields.add(DRAWIO);
        }
        return fields;
    }

    static List<Field> edited(Node before, Node after) {
        return before.equalsApartFromChildren(after) ? List.of() : edited(JsonForms.of(before), JsonForms.of(after));
    }

    /** A missing node if the form leaves it out. */
    JsonNode in(JsonNode form) {
        return (section.isEmpty() ? form : form.path(section)).path(name);
    }

    void set(ObjectNode form, JsonNode value) {
        if (!value.isMissingNode()) {
            (section.isEmpty() ? form : form.withObjectProperty(section)).set(name, value);
        } else if ((section.isEmpty() ? form : form.path(section)) instanceof ObjectNode holder) {
            holder.remove(name);
        }
    }

    /** Into a patch, where null stands for a field that is left out. */
    void note(ObjectNode patch, JsonNode value) {
        set(patch, value.isMissingNode() ? patch.nullNode() : value);
    }

    static ObjectNode patched(ObjectNode form, JsonNode patch) {
        ObjectNode result = form.deepCopy();
        of(patch, patch)
                .forEach(field ->
                        field.set(result, field.in(patch).isNull() ? MissingNode.getInstance() : field.in(patch)));
        return result;
    }

    @Override
    public String toString() {
        return section.isEmpty() ? name : section + "." + name;
    }
}
