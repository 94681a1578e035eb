package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Predicate;
import pantograph.format.json.JsonForms;
import pantograph.model.Node;
import pantograph.model.Page;

/** What one side of a conflict wants for one node, or for its owner. It is kept as the file has it. */
record Patch(JsonNode json) {
    static final Patch KEPT = new Patch(JsonNodeFactory.instance.objectNode());
    static final Patch DELETED = new Patch(JsonNodeFactory.instance.objectNode().put("deleted", true));

    static Patch setting(ObjectNode fields) {
        return new Patch(fields.objectNode().set("fields", fields));
    }

    /** Right after a sibling; first for an empty id. */
    static Patch after(String sibling) {
        return new Patch(JsonNodeFactory.instance.objectNode().put("after", sibling));
    }

    /** Some fields as one version of a node has them, where they may differ from another's. */
    static Patch of(Node wanted, Node other, Predicate<Field> chosen) {
        ObjectNode form = JsonForms.of(wanted);
        ObjectNode fields = form.objectNode();
        Field.of(form, JsonForms.of(other)).stream()
                .filter(chosen)
                .forEach(field -> field.note(fields, field.in(form)));
        return setting(fields);
    }

    /** The parent, place among the siblings and transform that a node has on one page. */
    static Patch placing(String id, Page wanted, Page other) {
        int place = wanted.indexOf(id);
        String predecessor = place == 0
                ? ""
                : wanted.childrenOf(wanted.parentOf(id)).get(place - 1).id();
        return placing(wanted.node(id), other.node(id), TreeChanges.parentIn(wanted, id), predecessor);
    }

    static Patch placing(Node wanted, Node other, String parent, String predecessor) {
        ObjectNode json = of(wanted, other, field -> field.section().equals("transform"))
                .json
                .deepCopy();
        return new Patch(json.put("parent", parent).put("after", predecessor));
    }

    /** Marks it as the side that is not shown, since it does away with a part. */
    Patch asDropping() {
        return new Patch(json.<ObjectNode>deepCopy().put("dropsPart", true));
    }

    Patch and(Patch other) {
        ObjectNode both = JsonNodeFactory.instance.objectNode();
        return new Patch(new JsonMerge(true).merged(both, (ObjectNode) json, (ObjectNode) other.json));
    }

    boolean drops() {
        return deletes() || json.path("dropsPart").asBoolean();
    }

    boolean deletes() {
        return json.path("deleted").asBoolean();
    }

    JsonNode fields() {
        return json.path("fields");
    }

    Optional<String> parent() {
        return Optional.ofNullable(json.path("parent").textValue());
    }

    Optional<String> predecessor() {
        return Optional.ofNullable(json.path("after").textValue());
    }

    /** Goes from the values that were shown to these, and keeps what has been edited in between. */
    ObjectNode appliedTo(ObjectNode form, Patch shown) {
        return new JsonMerge(false).merged(Field.patched(form, shown.fields()), form, Field.patched(form, fields()));
    }
}
