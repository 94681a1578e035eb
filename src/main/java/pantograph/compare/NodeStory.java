package pantograph.compare;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.drawio.KeptMerge;
import pantograph.format.json.JsonForms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.End;

/** Tells what has happened to one node, as a person would. */
final class NodeStory {
    private static final int MOST_PHRASES = 8;

    private final Page before;
    private final Page after;
    private final TreeChanges.Entry entry;
    private final boolean redrawn;

    /** What it did, such as "moved 40 right", and then what it has, such as "fill #ffffff → #ff0000". */
    private final Set<String> deeds = new LinkedHashSet<>();

    private final Set<String> facts = new LinkedHashSet<>();

    /** {@code redrawn} is whether its ornaments have changed. */
    NodeStory(Page before, Page after, TreeChanges.Entry entry, boolean redrawn) {
        this.before = before;
        this.after = after;
        this.entry = entry;
        this.redrawn = redrawn;
    }

    /** Empty if nothing differs that anybody has done. */
    Optional<Change> change(Owner owner) {
        Node old = entry.before();
        Node fresh = entry.after();
        if (old == null || fresh == null) {
            boolean added = old == null;
            Node node = requireNonNull(added ? fresh : old);
            String words = node.isConnector() && !node.label().isEmpty()
                    ? " " + Names.quoted(node.label().text().plain())
                    : "";
            return Optional.of(new Change(
                    owner,
                    node.id(),
                    added ? Change.Type.ADDED : Change.Type.REMOVED,
                    List.of(),
                    List.of(),
                    Names.of(node, added ? after : before),
                    (node.isConnector() ? ": connector" + words : "") + (added ? " added" : " removed")));
        }
        ObjectNode was = JsonForms.of(withoutCommon(old, fresh));
        ObjectNode is = JsonForms.of(withoutCommon(fresh, old));
        List<Field> fields = Field.edited(was, is);
        List<String> names = new ArrayList<>(fields.stream()
                .map(Field::toString)
                .filter(name -> !name.equals(JsonForms.ARTWORK))
                .toList());
        if (entry.reparented()) {
            names.add(Conflict.PARENT);
            deeds.add(
                    after.parentOf(fresh.id()) == null
                            ? "taken out of " + Names.of(before.node(TreeChanges.parentIn(before, old.id())), before)
                            : "put into " + Names.of(after.node(TreeChanges.parentIn(after, fresh.id())), after));
        }
        tellTransform(old, fresh);
        PartStory parts = new PartStory(was, is);
        fields.forEach(field -> tell(field, old, fresh, was, is, parts));
        if (entry.reordered()) {
            names.add(Conflict.ORDER);
            deeds.add(reordering(fresh.id()));
        }
        if (names.isEmpty() && (redrawn || !fields.isEmpty())) {
            names.add("artwork");
            facts.add("artwork changed");
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change(
                        owner,
                        fresh.id(),
                        Change.Type.CHANGED,
                        names,
                        parts.ids(),
                        Names.of(old, before),
                        predicate(old)));
    }

    /** Writing out what two versions have in common would take most of the time. */
    private static Node withoutCommon(Node node, Node other) {
        if (!node.content().equals(other.content())) {
            return node;
        }
        boolean sameStyle = node.style().equals(other.style());
        boolean sameLabel = node.label().equals(other.label());
        Content content =
                sameStyle && sameLabel && node.marks().equals(other.marks()) ? Content.Group.PLAIN : node.content();
        return new Node(
                node.id(),
                node.transform().equals(other.transform()) ? Transform.IDENTITY : node.transform(),
                content,
                sameStyle ? content.defaultStyle() : node.style(),
                sameLabel ? content.defaultLabel() : node.label(),
                node.marks().equals(other.marks()) ? Marks.NONE : node.marks(),
                KeyedList.empty());
    }

    private String predicate(Node old) {
        List<String> phrases = new ArrayList<>(deeds);
        phrases.addAll(facts);
        if (phrases.size() > MOST_PHRASES + 1) {
            int more = phrases.size() - MOST_PHRASES;
            phrases = new ArrayList<>(phrases.subList(0, MOST_PHRASES));
            phrases.add("and " + more + " more changes");
        }
        return (deeds.isEmpty() || old.isConnector() ? ": " : " ")
                + (phrases.isEmpty() ? "transform restated" : String.join(", ", phrases));
    }

    /** Moves are along the page's axes, and leave out what the node only shares with its parent. */
    private void tellTransform(Node old, Node fresh) {
        Transform was = old.transform();
        Transform is = fresh.transform();
        Affine parentToPage = after.parentToPage(fresh.id());
        Affine oldToPage =
                entry.reparented() ? before.localToPage(old.id()) : was.matrix().then(parentToPage);
        Affine toPage = is.matrix().then(parentToPage);
        if (oldToPage.isCloseTo(toPage)) {
            if (!entry.reparented() && !Objects.equals(was.anchor(), is.anchor())) {
                facts.add("pivot moved");
            }
            return;
        }
        if (!entry.reparented()
                && after.parentOf(fresh.id()) != null
                && before.localToPage(old.id()).isCloseTo(toPage)) {
            deeds.add("stayed in place as " + Names.of(after.node(TreeChanges.parentIn(after, fresh.id())), after)
                    + " changed around it");
            return;
        }
        Transform from = entry.reparented() ? Transform.of(oldToPage) : was;
        Transform to = entry.reparented() ? Transform.of(toPage) : is;
        Box box = old.content().box();
        boolean sameBox = !box.isEmpty() && box.equals(fresh.content().box());
        Point still = Objects.requireNonNullElse(was.anchor(), sameBox ? box.centre() : Point.ORIGIN);
        Vec step = toPage.map(still).minus(oldToPage.map(still));
        String way = Stream.of(along(step.x(), "right", "left"), along(step.y(), "down", "up"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" and "));
        if (!way.isEmpty()) {
            deeds.add("moved " + way);
        }
        if (differ(from.rotation(), to.rotation())) {
            deeds.add("turned from " + number(from.rotation()) + "° to " + number(to.rotation()) + "°");
        }
        if (oldToPage.mirrors() != toPage.mirrors()) {
            deeds.add("flipped");
        }
        if (differ(100 * Math.abs(from.scaleX()), 100 * Math.abs(to.scaleX()))
                || differ(100 * Math.abs(from.scaleY()), 100 * Math.abs(to.scaleY()))) {
            deeds.add("scaled to " + number(100 * Math.abs(to.scaleX())) + "% × " + number(100 * Math.abs(to.scaleY()))
                    + "%");
        }
        if (differ(from.skew(), to.skew())) {
            deeds.add("skewed to " + number(to.skew()) + "°");
        }
        if (deeds.isEmpty()) {
            deeds.add("moved slightly");
        }
    }

    private static boolean differ(double one, double other) {
        return one != other && !number(one).equals(number(other));
    }

    private static String along(double distance, String forwards, String backwards) {
        return differ(Math.abs(distance), 0)
                ? number(Math.abs(distance)) + " " + (distance > 0 ? forwards : backwards)
                : "";
    }

    private static String number(double value) {
        return Numbers.display(value, 2);
    }

    private String reordering(String id) {
        List<Node> siblings = after.childrenOf(after.parentOf(id));
        int place = after.indexOf(id);
        if (place == 0 || place == siblings.size() - 1) {
            return place == 0 ? "sent to the back" : "brought to the front";
        }
        return (place > before.indexOf(id)
                ? "brought in front of " + Names.of(siblings.get(place - 1), after)
                : "sent behind " + Names.of(siblings.get(place + 1), after));
    }

    private void tell(Field field, Node old, Node fresh, ObjectNode was, ObjectNode is, PartStory parts) {
        boolean sameKind = old.content().kind() == fresh.content().kind();
        String topic = FieldMerge.topic(field);
        switch (field.section().isEmpty() || topic.matches("position|start|end") ? topic : "") {
            case "position" -> {}
            case "size", "path" -> {
                if (!size(old).equals(size(fresh))) {
                    deeds.add("resized from " + size(old) + " to " + size(fresh));
                } else if (sameKind) {
                    deeds.add("reshaped");
                }
            }
            case "type", "shape" ->
                facts.add(old.content().title().toLowerCase(Locale.ROOT) + " → "
                        + fresh.content().title().toLowerCase(Locale.ROOT));
            case "text" ->
                tellText(old.label().text().plain(), fresh.label().text().plain());
            case "hidden" -> deeds.add(fresh.marks().hidden() ? "hidden" : "shown");
            case "locked" -> deeds.add(fresh.marks().locked() ? "locked" : "unlocked");
            case "route" -> deeds.add("rerouted");
            case "start", "end" -> {
                if (sameKind && old.isConnector()) {
                    tellEnd(
                            topic,
                            old.connector().end(topic.equals("start")),
                            fresh.connector().end(topic.equals("start")));
                }
            }
            case "cells", "steps" ->
                facts.addAll(sameKind && !parts.phrases().isEmpty() ? parts.phrases() : List.of(topic + " changed"));
            default -> facts.add(phrase(field, was, is, lookOf(old, field), lookOf(fresh, field)));
        }
    }

    /** The value of a field of the look that a file leaves out, where that is worth saying. */
    private static String lookOf(Node node, Field field) {
        return switch (field.toString()) {
            case "style.fill" -> node.style().fill().mainColor().notation();
            case "style.stroke" -> node.style().stroke().mainColor().notation();
            case "style.strokeWidth" -> number(node.style().pen().width());
            case "style.opacity" -> number(node.style().opacity());
            case "textStyle.size" -> number(node.label().text().styleAt(0).size());
            case "textStyle.color" -> node.label().text().styleAt(0).color().notation();
            default -> "";
        };
    }

    private static String size(Node node) {
        Box box = node.content().box();
        return box.isEmpty() ? "" : number(box.width()) + " × " + number(box.height());
    }

    private void tellEnd(String which, End old, End fresh) {
        if (old.node() != null && fresh.node() == null) {
            deeds.add(which + " let go");
        } else {
            deeds.add(
                    old.path().equals(fresh.path())
                            ? which + " moved"
                            : which + " attached to " + Names.of(fresh, after));
        }
    }

    private void tellText(String old, String fresh) {
        if (old.equals(fresh)) {
            facts.add("text restyled");
        } else if (old.isEmpty() || fresh.isEmpty()) {
            facts.add("text " + Names.quoted(old + fresh) + (old.isEmpty() ? " added" : " removed"));
        } else {
            List<String> lines = LineMerge.linesOf(old);
            for (LineMerge.Edit<String> edit : LineMerge.edits(lines, LineMerge.linesOf(fresh))) {
                String gone = String.join(" / ", lines.subList(edit.start(), edit.end()));
                String come = String.join(" / ", edit.lines());
                if (edit.start() == edit.end() || edit.lines().isEmpty()) {
                    facts.add(
                            "line " + Names.quoted(gone + come) + (edit.lines().isEmpty() ? " removed" : " added"));
                } else {
                    facts.add("text " + Names.replacement(gone, come));
                }
            }
        }
    }

    static String phrase(Field field, JsonNode before, JsonNode after) {
        return phrase(field, before, after, "", "");
    }

    private static String phrase(Field field, JsonNode before, JsonNode after, String oldDefault, String newDefault) {
        JsonNode old = field.in(before);
        JsonNode fresh = field.in(after);
        String topic = Names.printable(FieldMerge.topic(field).replaceFirst("^size$", field.name()));
        if (field.equals(Field.DRAWIO)) {
            return topic + " changed (" + Names.printable(String.join(", ", KeptMerge.unseenDifferences(old, fresh)))
                    + ")";
        }
        if (old.isBoolean() || fresh.isBoolean()) {
            return topic + (fresh.asBoolean(!old.asBoolean()) ? " on" : " off");
        }
        if (old.isContainerNode() || fresh.isContainerNode() || field.name().equals("image")) {
            return topic + " changed";
        }
        if (old.isMissingNode() && oldDefault.isEmpty()) {
            return topic + " set to " + Names.value(fresh);
        }
        if (fresh.isMissingNode() && newDefault.isEmpty()) {
            return topic + " " + Names.value(old) + " removed";
        }
        return topic + " " + (old.isMissingNode() ? oldDefault : Names.value(old)) + " → "
                + (fresh.isMissingNode() ? newDefault : Names.value(fresh));
    }
}
