package pantograph.compare;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.format.json.JsonForms;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.look.NamedStyle;

/** All that differs between two versions of a drawing. */
public final class Comparison {
    private final Document before;
    private final Document after;
    private final List<Change> changes = new ArrayList<>();

    public Comparison(Document old, Document after) {
        this.before = IdClashes.withPageIds(old, IdClashes.newPageIds(old, after, true));
        this.after = after;
        ofFields(Owner.DRAWING, "The drawing", DrawingForm.of(before), DrawingForm.of(after), false)
                .ifPresent(changes::add);
        Stream.of(after, before)
                .flatMap(each -> each.resources().ownStyles().stream())
                .map(NamedStyle::id)
                .distinct()
                .forEach(id -> compareStyle(new Owner(Owner.Type.STYLE, id)));
        for (Owner.Type type : List.of(Owner.Type.PAGE, Owner.Type.COMPONENT)) {
            List<String> oldIds =
                    Owner.treesOf(type, before).stream().map(Page::id).toList();
            List<String> ids = Owner.treesOf(type, after).stream().map(Page::id).toList();
            Set<String> displaced =
                    SiblingOrder.displaced(ids.stream().filter(oldIds::contains).toList(), oldIds::indexOf);
            Stream.concat(ids.stream(), oldIds.stream())
                    .distinct()
                    .forEach(id -> compareTree(new Owner(type, id), type == Owner.Type.PAGE && displaced.contains(id)));
        }
    }

    /** Its pages have the ids of their counterparts. */
    public Document before() {
        return before;
    }

    public Document after() {
        return after;
    }

    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    /** The sentence of a change, after the page or component that it is in wherever that could be in doubt. */
    public String line(Change change) {
        boolean onlyPage = change.owner().type() == Owner.Type.PAGE
                && before.pages().size() == 1
                && after.pages().size() == 1;
        Document holder = change.owner().treeIn(after).isPresent() ? after : before;
        return change.id().isEmpty() || onlyPage
                ? change.sentence()
                : Names.of(change.owner(), Conflict.OWNER, holder) + ": " + change.sentence();
    }

    private void compareStyle(Owner owner) {
        Optional<NamedStyle> old = owner.styleIn(before);
        Optional<NamedStyle> fresh = owner.styleIn(after);
        if (old.isPresent() && fresh.isPresent()) {
            ofFields(
                            owner,
                            Names.of(owner, Conflict.OWNER, before),
                            JsonForms.of(old.get()),
                            JsonForms.of(fresh.get()),
                            false)
                    .ifPresent(changes::add);
        } else {
            changes.add(ofWhole(owner, fresh.isPresent()));
        }
    }

    private Change ofWhole(Owner owner, boolean added) {
        return new Change(
                owner,
                Conflict.OWNER,
                added ? Change.Type.ADDED : Change.Type.REMOVED,
                List.of(),
                List.of(),
                Names.of(owner, Conflict.OWNER, added ? after : before),
                (added ? " added" : " removed"));
    }

    private void compareTree(Owner owner, boolean displaced) {
        Optional<Page> old = owner.treeIn(before);
        Optional<Page> fresh = owner.treeIn(after);
        Page empty = old.or(() -> fresh)
                .map(tree -> Page.of(tree.setup(), List.of()))
                .orElseThrow();
        if (old.isEmpty() || fresh.isEmpty()) {
            changes.add(ofWhole(owner, fresh.isPresent()));
        }
        changes.addAll(changesOn(owner, old.orElse(empty), fresh.orElse(empty), displaced));
    }

    static List<Change> changesOn(Owner owner, Page before, Page after) {
        return changesOn(owner, before, after, false);
    }

    private static List<Change> changesOn(Owner owner, Page before, Page after, boolean displaced) {
        String subject = (owner.type() == Owner.Type.PAGE ? "Page " : "Component ")
                + Names.quoted(before.setup().name());
        Map<String, TreeChanges.Entry> entries = new TreeChanges(before, after).entries();
        // What only helps to draw a shape counts as that shape.
        Map<String, TreeChanges.Entry> shapes = new LinkedHashMap<>();
        Set<String> redrawn = new HashSet<>();
        entries.forEach((id, entry) -> {
            Page page = entry.after() == null ? before : after;
            String shape = shapeOf(page, id);
            if (shape.equals(id)) {
                shapes.put(id, entry);
            } else if (before.contains(shape) && after.contains(shape)) {
                redrawn.add(shape);
                shapes.putIfAbsent(shape, new TreeChanges.Entry(before.node(shape), after.node(shape), false, false));
            }
        });
        return Stream.concat(
                        ofFields(owner, subject, JsonForms.of(before.setup()), JsonForms.of(after.setup()), displaced)
                                .stream(),
                        List.copyOf(shapes.entrySet()).parallelStream()
                                .flatMap(shape -> new NodeStory(
                                                before, after, shape.getValue(), redrawn.contains(shape.getKey()))
                                        .change(owner).stream())
                                .toList()
                                .stream())
                .toList();
    }

    static String shapeOf(Page page, String id) {
        List<Node> chain = page.chain(id);
        for (int i = 1; i < chain.size(); i++) {
            if (chain.get(i).marks().ornament()) {
                return chain.get(i - 1).id();
            }
        }
        return id;
    }

    private static Optional<Change> ofFields(
            Owner owner, String subject, ObjectNode before, ObjectNode after, boolean displaced) {
        List<Field> fields = Field.edited(before, after);
        List<String> names =
                new ArrayList<>(fields.stream().map(Field::toString).toList());
        List<String> phrases = new ArrayList<>(fields.stream()
                .map(field -> NodeStory.phrase(field, before, after))
                .distinct()
                .toList());
        if (displaced) {
            names.add(Conflict.ORDER);
            phrases.add("moved among the pages");
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change(
                        owner,
                        Conflict.OWNER,
                        Change.Type.CHANGED,
                        names,
                        List.of(),
                        subject,
                        ": " + String.join(", ", phrases)));
    }
}
