package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.json.JsonForms;
import pantograph.model.Document;
import pantograph.model.UnknownField;

/**
 * Something that two sides of a merge want differently. The drawing shows our side, or the side that deletes nothing,
 * and stores both until somebody chooses.
 */
public final class Conflict {
    static final String DELETION = "deletion";
    static final String DELETED_PART = "deleted part";
    static final String PARENT = "parent";
    static final String ORDER = "order";

    /** Stands for the owner where the id of a node is asked for. */
    static final String OWNER = "";

    private final JsonNode json;

    private Conflict(JsonNode json) {
        this.json = json;
    }

    /** The patches are by node id. */
    static Conflict of(Owner owner, String id, String about, Map<String, Patch> mine, Map<String, Patch> theirs) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        if (owner.type() != Owner.Type.DRAWING) {
            json.put(owner.type().word(), owner.id());
        }
        json.put("id", id).put("about", about);
        ObjectNode ours = json.putObject("mine");
        mine.forEach((node, patch) -> ours.set(node, patch.json()));
        ObjectNode other = json.putObject("theirs");
        theirs.forEach((node, patch) -> other.set(node, patch.json()));
        return new Conflict(json);
    }

    static Conflict of(Owner owner, String id, String about, Patch mine, Patch theirs) {
        return of(owner, id, about, Map.of(id, mine), Map.of(id, theirs));
    }

    static Conflict of(Owner owner, String id, FieldMerge.Clash clash) {
        return of(owner, id, clash.about(), Patch.setting(clash.mine()), Patch.setting(clash.theirs()));
    }

    /** {@code item} is the id that the two lists have in different places. */
    static Conflict ofOrder(Owner owner, String id, String item, List<String> mine, List<String> theirs) {
        return of(
                owner,
                id,
                ORDER,
                Patch.after(SiblingOrder.predecessor(mine, item)),
                Patch.after(SiblingOrder.predecessor(theirs, item)));
    }

    static Conflict deletion(Owner owner, String id, boolean byUs) {
        return of(owner, id, DELETION, byUs ? Patch.DELETED : Patch.KEPT, byUs ? Patch.KEPT : Patch.DELETED);
    }

    /** With what another conflict wants for other nodes, or for other fields. */
    Conflict including(Conflict other) {
        Map<String, Patch> mine = patches(true);
        Map<String, Patch> theirs = patches(false);
        other.patches(true).forEach((node, patch) -> mine.merge(node, patch, Patch::and));
        other.patches(false).forEach((node, patch) -> theirs.merge(node, patch, Patch::and));
        return of(owner(), id(), about(), mine, theirs);
    }

    /** Those that a drawing holds. */
    public static List<Conflict> in(Document document) {
        List<UnknownField> stored =
                document.unknown().stream().filter(Conflict::isStore).toList();
        return stored.isEmpty()
                ? List.of()
                : JsonForms.of(stored)
                        .path(Document.CONFLICTS)
                        .valueStream()
                        .filter(json -> json.path("mine").isObject()
                                && json.path("theirs").isObject())
                        .map(Conflict::new)
                        .toList();
    }

    static boolean isStore(UnknownField field) {
        return field.name().equals(Document.CONFLICTS);
    }

    /** With these in place of the ones that it holds. */
    static Document stored(Document document, List<Conflict> conflicts) {
        List<UnknownField> fields = new ArrayList<>(document.unknown());
        fields.removeIf(Conflict::isStore);
        if (!conflicts.isEmpty()) {
            fields.add(new UnknownField(
                    "",
                    Document.CONFLICTS,
                    conflicts.stream().map(Conflict::toString).collect(Collectors.joining(",", "[", "]"))));
        }
        return new Document(document.pages(), fields);
    }

    public Owner owner() {
        return Stream.of(Owner.Type.values())
                .filter(type -> json.has(type.word()))
                .findFirst()
                .map(type -> new Owner(type, json.path(type.word()).asText()))
                .orElse(Owner.DRAWING);
    }

    /** Of the node; empty if it is about the owner itself. */
    public String id() {
        return json.path("id").asText();
    }

    String about() {
        return json.path("about").asText();
    }

    Map<String, Patch> patches(boolean mine) {
        Map<String, Patch> patches = new LinkedHashMap<>();
        json.path(mine ? "mine" : "theirs").forEachEntry((id, patch) -> patches.put(id, new Patch(patch)));
        return patches;
    }

    Patch patch(boolean mine) {
        return patches(mine).getOrDefault(id(), Patch.KEPT);
    }

    boolean showsMine() {
        return !patch(true).drops();
    }

    /** What it is about, for people. */
    public String sentence(Document document) {
        String subject = Names.of(owner(), id(), document);
        return switch (about()) {
            case DELETION ->
                subject
                        + (showsMine()
                                ? " is deleted in theirs, but changed or used in mine"
                                : " is deleted in mine, but changed or used in theirs");
            case DELETED_PART -> subject + ": one side deleted a part that the other connected";
            case PARENT -> subject + " was put in two different places";
            default -> subject + ": both changed the " + Names.printable(about());
        };
    }

    /** What one side wants, in a few words; empty if only a picture can say it. */
    public String choice(boolean mine) {
        if (about().equals(DELETION) || about().equals(DELETED_PART)) {
            return patch(mine).drops() ? "Delete" : "Keep";
        }
        return Field.differing(patch(true).fields(), patch(false).fields()).stream()
                .filter(field -> !field.in(patch(mine).fields()).isContainerNode())
                .map(field -> (field.section().equals("transform") ? field.name() + " " : "")
                        + Names.value(field.in(patch(mine).fields())))
                .collect(Collectors.joining(", "));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conflict conflict && toString().equals(conflict.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return json.toString();
    }
}
