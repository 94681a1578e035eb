package pantograph.compare;

import static pantograph.compare.TreeChanges.TOP;
import static pantograph.compare.TreeChanges.parentIn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.format.json.JsonForms;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.End;

/** The three versions of one page, and the conflicts between them that reach beyond the fields of one node. */
record Sides(Owner owner, Page base, Page ours, Page theirs) {
    boolean isDeleted(String id) {
        return base.contains(id) && !(ours.contains(id) && theirs.contains(id));
    }

    /** The side that has a node, if only one has. */
    Page keeperOf(String id) {
        return ours.contains(id) ? ours : theirs;
    }

    /** About one node, with the places of all that are involved. */
    Conflict placing(String id, Collection<String> involved) {
        return Conflict.of(
                owner, id, Conflict.PARENT, placings(involved, ours, theirs), placings(involved, theirs, ours));
    }

    private static Map<String, Patch> placings(Collection<String> ids, Page wanted, Page other) {
        Map<String, Patch> patches = new LinkedHashMap<>();
        ids.forEach(id -> patches.put(id, Patch.placing(id, wanted, other)));
        return patches;
    }

    /** One side has turned a table or an instance into a group, which is shown. Choosing the other removes its shapes. */
    Conflict detachment(String id, FieldMerge.Clash clash) {
        boolean byUs = !ours.node(id).content().hasParts();
        Map<String, Patch> group = Map.of(id, Patch.setting(byUs ? clash.mine() : clash.theirs()));
        Map<String, Patch> whole = new LinkedHashMap<>();
        whole.put(id, Patch.setting(byUs ? clash.theirs() : clash.mine()).asDropping());
        (byUs ? ours : theirs)
                .node(id).children().stream()
                        .filter(child -> !base.contains(child.id()))
                        .forEach(child -> whole.put(child.id(), Patch.DELETED));
        return Conflict.of(owner, id, clash.about(), byUs ? group : whole, byUs ? whole : group);
    }

    /** It also covers what the deletion did to others: children that it let go, and connectors that it released. */
    Conflict deletion(String top, Page merged, Map<String, List<String>> released) {
        Page keeper = keeperOf(top);
        Page deleter = ours.contains(top) ? theirs : ours;
        Map<String, Patch> keeping = new LinkedHashMap<>();
        Map<String, Patch> deleting = new LinkedHashMap<>();
        keeper.node(top).forEachInTree(node -> {
            String id = node.id();
            if (deleter.contains(id) && isDeleted(parentIn(keeper, id))) {
                keeping.put(id, Patch.placing(id, keeper, deleter));
                deleting.put(id, Patch.placing(id, deleter, keeper));
            }
            for (String link : released.getOrDefault(id, List.of())) {
                if (!deleter.contains(link) && isDeleted(id)) {
                    deleting.put(link, Patch.DELETED);
                } else if (merged.contains(link)
                        && keeper.contains(link)
                        && deleter.contains(link)
                        && !keeper.isWithin(link, top)) {
                    Node bound = keeper.node(link);
                    Predicate<Field> onKept = field -> FieldMerge.topic(field).matches("start|end")
                            && bound.isConnector()
                            && Optional.ofNullable(bound.connector()
                                            .end(field.section().equals("from"))
                                            .node())
                                    .filter(shape -> isDeleted(shape) && keeper.isWithin(shape, top))
                                    .isPresent();
                    keeping.put(link, Patch.of(bound, deleter.node(link), onKept));
                    deleting.put(link, Patch.of(deleter.node(link), bound, onKept));
                }
            }
        });
        keeping.put(top, Patch.KEPT);
        deleting.put(top, Patch.DELETED);
        return ours.contains(top)
                ? Conflict.of(owner, top, Conflict.DELETION, keeping, deleting)
                : Conflict.of(owner, top, Conflict.DELETION, deleting, keeping);
    }

    /** A row or participant stays as well when one side deletes it and the other binds a connector to it. */
    Page withBoundParts(Page merged, List<Node> changed, Consumer<Conflict> conflicts) {
        Page page = merged;
        List<End> ends = changed.stream()
                .filter(Node::isConnector)
                .flatMap(node ->
                        Stream.of(node.connector().from(), node.connector().to()))
                .toList();
        for (End end : ends) {
            String id = Objects.requireNonNullElse(end.node(), TOP);
            Predicate<Page> hasPart = side -> side.contains(id)
                    && side.node(id).content().composite().isPresent()
                    && side.part(id, end.attachment().part()).isPresent();
            if (page.contains(id)
                    && !page.node(id).hasChildren()
                    && !hasPart.test(page)
                    && hasPart.test(ours) != hasPart.test(theirs)) {
                boolean weKeep = hasPart.test(ours);
                Node without = page.node(id);
                Node with =
                        without.withContent((weKeep ? ours : theirs).node(id).content());
                List<Field> fields = Field.differing(JsonForms.of(with), JsonForms.of(without));
                Patch keeping = Patch.of(with, without, fields::contains);
                Patch dropping = Patch.of(without, with, fields::contains).asDropping();
                conflicts.accept(Conflict.of(
                        owner, id, Conflict.DELETED_PART, weKeep ? keeping : dropping, weKeep ? dropping : keeping));
                page = page.replace(with);
            }
        }
        return page;
    }

    /** People choose between shapes, not between the pieces that draw them. */
    List<Conflict> withoutThoseOnOrnaments(
            List<Conflict> all, Page merged, Map<String, FieldMerge.Clash> markupClashes) {
        Function<Conflict, String> shapeOf =
                conflict -> merged.contains(conflict.id()) ? Comparison.shapeOf(merged, conflict.id()) : conflict.id();
        List<Conflict> folded = new ArrayList<>(all.stream()
                .filter(conflict -> shapeOf.apply(conflict).equals(conflict.id()))
                .toList());
        for (Conflict conflict : all) {
            String shape = shapeOf.apply(conflict);
            if (!shape.equals(conflict.id())) {
                int place = IntStream.range(0, folded.size())
                        .filter(i -> folded.get(i).id().equals(shape))
                        .findFirst()
                        .orElse(folded.size());
                if (place == folded.size()) {
                    FieldMerge.Clash markup = markupClashes.get(shape);
                    folded.add(Conflict.of(
                            owner,
                            shape,
                            FieldMerge.SHAPE,
                            markup == null ? Patch.KEPT : Patch.setting(markup.mine()),
                            markup == null ? Patch.KEPT : Patch.setting(markup.theirs())));
                }
                folded.set(place, folded.get(place).including(conflict));
            }
        }
        return folded;
    }
}
