package pantograph.compare;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pantograph.format.drawio.KeptMerge;
import pantograph.format.json.JsonForms;
import pantograph.geometry.RefusedException;

/** Merges two edits of one JSON form. The result has our values where they clash, and each clash has both. */
final class FieldMerge {
    /** The patches hold the fields that are in dispute. */
    record Clash(String about, ObjectNode mine, ObjectNode theirs) {}

    static final String SHAPE = "shape";
    private static final Set<String> OF_EVERY_NODE = Set.of(
            "id",
            "name",
            "hidden",
            "locked",
            "ornament",
            "rigid",
            "limits",
            "styleName",
            "text",
            "link",
            "tooltip",
            KeptMerge.FIELD);
    private static final Set<String> ATTACHMENT = Set.of("node", "part", "port", "side", "point");

    /** Topics whose fields mean something only together, so that any two changes to one clash. */
    private static final Set<String> INDIVISIBLE = Set.of("start", "end", "route", "icon");

    /** Topics whose fields merge, but which are one side's as a whole once any of them clash. */
    private static final Set<String> CHOSEN_WHOLE = Set.of("position", "size", SHAPE);

    private final ObjectNode merged;
    private final List<Clash> clashes = new ArrayList<>();
    private final boolean shapeIsOneTopic;
    private Optional<Clash> markupClash = Optional.empty();

    /** {@code reader} refuses a form that makes no sense, such as messages to a participant that has gone. */
    static FieldMerge of(ObjectNode base, ObjectNode ours, ObjectNode theirs, Consumer<ObjectNode> reader) {
        try {
            FieldMerge merge = new FieldMerge(base, ours, theirs, false);
            reader.accept(merge.merged);
            merge.clashes.forEach(clash -> reader.accept(Field.patched(merge.merged, clash.theirs)));
            return merge;
        } catch (RefusedException misfit) {
            return new FieldMerge(base, ours, theirs, true);
        }
    }

    private FieldMerge(ObjectNode base, ObjectNode ours, ObjectNode theirs, boolean shapesClash) {
        shapeIsOneTopic = shapesClash || !ours.path("type").equals(theirs.path("type"));
        merged = new JsonMerge(true).merged(base, ours, theirs).deepCopy();
        ObjectNode other = new JsonMerge(false).merged(base, ours, theirs).deepCopy();
        Set<String> whole = topicsOf(Field.differing(merged, other));
        whole.retainAll(CHOSEN_WHOLE);
        Set<String> changedByBoth = topicsOf(Field.differing(base, ours));
        changedByBoth.retainAll(topicsOf(Field.differing(base, theirs)));
        changedByBoth.stream()
                .filter(topic -> INDIVISIBLE.contains(topic) || (shapesClash && topic.equals(SHAPE)))
                .forEach(whole::add);
        for (Field field : Field.of(ours, theirs)) {
            if (whole.contains(topicOf(field))) {
                field.set(merged, field.in(ours));
                field.set(other, field.in(theirs));
            }
        }
        List<Field> disputed = new ArrayList<>(Field.differing(merged, other));
        boolean explained = disputed.equals(List.of(Field.DRAWIO))
                && KeptMerge.bothChangedWhatShows(
                        Field.DRAWIO.in(base), Field.DRAWIO.in(ours), Field.DRAWIO.in(theirs));
        // The markup of draw.io goes with whatever else is in dispute.
        boolean markupFollows = disputed.size() > 1 && disputed.remove(Field.DRAWIO);
        for (String topic : topicsOf(disputed)) {
            Clash clash = new Clash(topic, merged.objectNode(), merged.objectNode());
            for (Field field : Field.of(merged, other)) {
                if (topicOf(field).equals(topic)
                        || (markupFollows && clashes.isEmpty() && field.equals(Field.DRAWIO))) {
                    field.note(clash.mine, field.in(merged));
                    field.note(clash.theirs, field.in(other));
                }
            }
            if (explained) {
                markupClash = Optional.of(clash);
            } else {
                clashes.add(clash);
            }
        }
    }

    ObjectNode merged() {
        return merged;
    }

    List<Clash> clashes() {
        return clashes;
    }

    /** A clash in draw.io's markup alone, about something that has merged here or that the ornaments show. */
    Optional<Clash> markupClash() {
        return markupClash;
    }

    private Set<String> topicsOf(List<Field> fields) {
        return fields.stream().map(this::topicOf).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private String topicOf(Field field) {
        if (field.section().isEmpty() && shapeIsOneTopic && !OF_EVERY_NODE.contains(field.name())) {
            return SHAPE;
        }
        return topic(field);
    }

    /** What a person would call the matter that a field belongs to. */
    static String topic(Field field) {
        return switch (field.section()) {
            case "transform" -> "position";
            case "from", "to" ->
                (field.section().equals("from") ? "start" : "end")
                        + (ATTACHMENT.contains(field.name()) ? "" : " " + words(field.name()));
            case "textStyle" -> "text " + words(field.name());
            case "data" -> "property " + field.name();
            case "overrides" -> "part " + field.name();
            default ->
                switch (field.name()) {
                    case "width", "height" -> "size";
                    case "waypoints", "provisional" -> "route";
                    case "icon", JsonForms.ARTWORK -> "icon";
                    case "columns", "rows" -> "cells";
                    case "participants", "steps", "groups" -> "steps";
                    case "sources" -> "source text";
                    case KeptMerge.FIELD -> "draw.io settings";
                    default -> words(field.name());
                };
        };
    }

    private static String words(String camelCase) {
        return camelCase
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replace("color", "colour");
    }
}
