package pantograph.compare;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.edit.Detaching;
import pantograph.edit.Dimensions;
import pantograph.edit.Links;
import pantograph.edit.Theming;
import pantograph.format.json.JsonForms;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.Resources;
import pantograph.model.look.Look;
import pantograph.model.look.NamedStyle;

/** Two edits of one drawing, made into one. The result is always a valid drawing, and holds its conflicts. */
public final class Merge {
    private final Document document;
    private final List<Conflict> conflicts = new ArrayList<>();

    /** For two drawings that have no common past. */
    public static Merge of(Document ours, Document theirs) {
        Page none = Page.of(PageSetup.endless("", ""), List.of());
        return of(new Document(List.of(none), List.of()), ours, theirs);
    }

    /** Throws a {@link RefusedException} if the result would be past a limit, such as that on nesting. */
    public static Merge of(Document base, Document ours, Document theirs) {
        List<Document> all = List.of(base, ours, theirs);
        for (int side : new int[] {2, 1}) {
            Map<String, String> ids = IdClashes.newPageIds(all.get(0), all.get(side), false);
            all = all.stream().map(each -> IdClashes.withPageIds(each, ids)).toList();
        }
        return new Merge(all.get(0), all.get(1), IdClashes.avoided(all.get(0), all.get(1), all.get(2)));
    }

    private Merge(Document original, Document mine, Document other) {
        ObjectNode own = fields(
                Owner.DRAWING, DrawingForm.of(original), DrawingForm.of(mine), DrawingForm.of(other), form -> {});
        Resources looks = new Resources(List.of(), styles(original, mine, other), DrawingForm.theme(own));
        // With all three in the merged theme, a change of theme is no edit of any shape, and reaches new shapes too.
        Document base = Theming.following(original, looks);
        Document ours = Theming.following(mine, looks);
        Document theirs = Theming.following(other, looks);
        List<Page> pages = trees(Owner.Type.PAGE, base, ours, theirs);
        if (pages.isEmpty()) {
            pages = List.of(ours.pages().get(0), theirs.pages().get(0));
            conflicts.add(
                    Conflict.deletion(new Owner(Owner.Type.PAGE, pages.get(0).id()), Conflict.OWNER, false));
            conflicts.add(
                    Conflict.deletion(new Owner(Owner.Type.PAGE, pages.get(1).id()), Conflict.OWNER, true));
        }
        Resources resources = looks.withComponents(components(base, ours, theirs, pages));
        Document merged = new Document(pages, DrawingForm.unknown(own)).withResources(resources);

        Set<Conflict> earlier = new LinkedHashSet<>(Conflict.in(ours));
        earlier.addAll(Conflict.in(theirs));
        Conflict.in(base).stream()
                .filter(old ->
                        !Conflict.in(ours).contains(old) || !Conflict.in(theirs).contains(old))
                .forEach(earlier::remove);
        earlier.addAll(conflicts);
        document = Conflict.stored(merged, List.copyOf(earlier));
    }

    public Document document() {
        return document;
    }

    /** Those that this merge has left. The drawing may hold older ones too. */
    public List<Conflict> conflicts() {
        return Collections.unmodifiableList(conflicts);
    }

    private ObjectNode fields(
            Owner owner, ObjectNode base, ObjectNode ours, ObjectNode theirs, Consumer<ObjectNode> reader) {
        FieldMerge merge = FieldMerge.of(base, ours, theirs, reader);
        merge.clashes().forEach(clash -> conflicts.add(Conflict.of(owner, Conflict.OWNER, clash)));
        return merge.merged();
    }

    /** How one kind of thing with an id is merged. The base is empty if both sides have added it. */
    private interface Both<T> {
        T merged(Optional<T> base, T ours, T theirs);
    }

    private <T> List<T> list(
            Owner.Type type,
            List<List<T>> versions,
            Function<T, String> idOf,
            BiPredicate<T, T> isEdited,
            Both<T> both) {
        List<List<String>> ids = versions.stream()
                .map(items -> items.stream().map(idOf).toList())
                .toList();
        Map<String, T> merged = new HashMap<>();
        for (String id : Stream.concat(ids.get(1).stream(), ids.get(2).stream())
                .distinct()
                .toList()) {
            List<Optional<T>> found = IntStream.range(0, 3)
                    .mapToObj(i -> Optional.of(ids.get(i).indexOf(id))
                            .filter(place -> place >= 0)
                            .map(versions.get(i)::get))
                    .toList();
            T any = found.get(1).or(() -> found.get(2)).orElseThrow();
            if (found.get(1).isPresent() && found.get(2).isPresent()) {
                merged.put(id, both.merged(found.get(0), any, found.get(2).orElseThrow()));
            } else if (found.get(0).isEmpty()) {
                merged.put(id, any);
            } else if (isEdited.test(found.get(0).orElseThrow(), any)) {
                merged.put(id, any);
                conflicts.add(Conflict.deletion(
                        new Owner(type, id), Conflict.OWNER, found.get(1).isEmpty()));
            }
        }
        SiblingOrder order = new SiblingOrder(ids.get(0), ids.get(1), ids.get(2), merged.keySet(), true);
        if (type == Owner.Type.PAGE) {
            order.clashes()
                    .forEach(id -> conflicts.add(
                            Conflict.ofOrder(new Owner(type, id), Conflict.OWNER, id, ids.get(1), ids.get(2))));
        }
        return order.merged().stream().map(id -> requireNonNull(merged.get(id))).toList();
    }

    private List<NamedStyle> styles(Document base, Document ours, Document theirs) {
        return list(
                Owner.Type.STYLE,
                Stream.of(base, ours, theirs)
                        .map(each -> each.resources().ownStyles())
                        .toList(),
                NamedStyle::id,
                (old, style) -> !old.equals(style),
                (old, mine, other) -> JsonForms.style(fields(
                        new Owner(Owner.Type.STYLE, mine.id()),
                        JsonForms.of(
                                base.resources().style(mine.id()).orElse(new NamedStyle(mine.id(), "", Look.DEFAULT))),
                        JsonForms.of(mine),
                        JsonForms.of(other),
                        JsonForms::style)));
    }

    private List<Page> trees(Owner.Type type, Document base, Document ours, Document theirs) {
        return list(
                type,
                Stream.of(base, ours, theirs)
                        .map(each -> Owner.treesOf(type, each))
                        .toList(),
                Page::id,
                (old, tree) -> !Comparison.changesOn(new Owner(type, tree.id()), old, tree)
                        .isEmpty(),
                (old, mine, other) -> tree(
                        new Owner(type, mine.id()),
                        old.orElseGet(() -> Page.of(PageSetup.endless(mine.id(), ""), List.of())),
                        mine,
                        other));
    }

    private Page tree(Owner owner, Page base, Page ours, Page theirs) {
        TreeMerge nodes = new TreeMerge(owner, base, ours, theirs);
        PageSetup other = nodes.theirs().setup();
        PageSetup setup = ours.setup().equals(base.setup()) ? other : ours.setup();
        if (!ours.setup().equals(base.setup()) && !other.equals(base.setup())) {
            setup = JsonForms.setup(fields(
                    owner, JsonForms.of(base.setup()), JsonForms.of(setup), JsonForms.of(other), JsonForms::setup));
        }
        Page merged = nodes.merged().withSetup(setup);
        conflicts.addAll(nodes.conflicts());
        Page repaired = Links.repaired(merged, warning -> {});
        boolean bothEdited =
                nodes.bothSidesChanged() || !ours.setup().drafting().equals(other.drafting());
        return bothEdited ? Dimensions.refreshed(repaired.withResources(ours.resources())) : repaired;
    }

    /** A component stays while anything shows it. */
    private List<Component> components(Document base, Document ours, Document theirs, List<Page> pages) {
        Map<String, Page> bodies = new LinkedHashMap<>();
        trees(Owner.Type.COMPONENT, base, ours, theirs).forEach(body -> bodies.put(body.id(), body));
        Deque<Page> users = new ArrayDeque<>(base.resources().components().isEmpty() ? List.of() : pages);
        users.addAll(bodies.values());
        while (!users.isEmpty()) {
            for (String id :
                    new LinkedHashSet<>(Instance.componentsIn(users.remove().children()))) {
                Owner owner = new Owner(Owner.Type.COMPONENT, id);
                owner.treeIn(ours)
                        .or(() -> owner.treeIn(theirs))
                        .filter(body -> !bodies.containsKey(id))
                        .ifPresent(body -> {
                            bodies.put(id, body);
                            users.add(body);
                            conflicts.add(Conflict.deletion(
                                    owner, Conflict.OWNER, owner.treeIn(ours).isEmpty()));
                        });
            }
        }
        bodies.replaceAll((id, body) -> withoutCycle(body, bodies, ours, theirs));
        return bodies.values().stream().map(Component::new).toList();
    }

    /** Where each side has put one component into the other, their instance becomes plain shapes. */
    private Page withoutCycle(Page body, Map<String, Page> bodies, Document ours, Document theirs) {
        Owner owner = new Owner(Owner.Type.COMPONENT, body.id());
        List<String> ourUses = owner.treeIn(ours)
                .map(mine -> Instance.componentsIn(mine.children()))
                .orElse(List.of());
        Predicate<Node> closesCycle = node -> node.isInstance()
                && !ourUses.contains(node.instance().component())
                && reaches(node.instance().component(), body.id(), bodies, new HashSet<>());
        List<String> closing = body.idsWhere(closesCycle);
        closing.forEach(id -> conflicts.add(Conflict.deletion(owner, id, true)));
        return closing.isEmpty()
                ? body
                : Detaching.writtenOut(
                        body.withResources(theirs.resources()), (node, matrix) -> !closesCycle.test(node));
    }

    private static boolean reaches(String from, String to, Map<String, Page> bodies, Set<String> seen) {
        Page body = bodies.get(from);
        return from.equals(to)
                || (body != null
                        && seen.add(from)
                        && Instance.componentsIn(body.children()).stream()
                                .anyMatch(inner -> reaches(inner, to, bodies, seen)));
    }
}
