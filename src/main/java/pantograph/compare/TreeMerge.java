package pantograph.compare;

import static pantograph.compare.TreeChanges.TOP;
import static pantograph.compare.TreeChanges.parentIn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.json.JsonForms;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;

/** Merges the nodes of two edits of one page or component. It works on what has changed, and shares the rest with ours. */
final class TreeMerge {
    /** A node of the result, whose children are yet to be found. */
    private record Placed(Node node, String parent) {}

    private final Owner owner;
    private final Page base;
    private final Page ours;
    private final Page theirs;
    private final Sides sides;
    private final Map<String, TreeChanges.Entry> ourChanges;
    private final Map<String, TreeChanges.Entry> theirChanges;
    private final Map<String, Placed> changed = new LinkedHashMap<>();
    private final Set<String> gone = new HashSet<>();

    /** The nodes that their side of a conflict needs, which must be there to be chosen. */
    private final List<String> alternatives = new ArrayList<>();

    /** The outermost nodes that stay although one side deleted them. */
    private final List<String> revived = new ArrayList<>();

    /** By the id of a shape, the connectors that were released or deleted when it was. */
    private final Map<String, List<String>> released = new HashMap<>();

    /** By node, the clash of draw.io's markup that was no conflict by itself. */
    private final Map<String, FieldMerge.Clash> markupClashes = new HashMap<>();

    private final List<Conflict> conflicts = new ArrayList<>();

    TreeMerge(Owner owner, Page base, Page ours, Page theirs) {
        this.owner = owner;
        this.base = base;
        this.ours = ours;
        this.ourChanges = new TreeChanges(base, ours).entries();
        this.theirs = IdClashes.avoided(base, ours, theirs, ourChanges.keySet());
        this.sides = new Sides(owner, base, ours, this.theirs);
        this.theirChanges = new TreeChanges(base, this.theirs).entries();
    }

    /** Their page, after its new nodes have been given ids that ours does not use. */
    Page theirs() {
        return theirs;
    }

    boolean bothSidesChanged() {
        return !ourChanges.isEmpty() && !theirChanges.isEmpty();
    }

    List<Conflict> conflicts() {
        return conflicts;
    }

    /** With our setup. */
    Page merged() {
        Set<String> ids = new LinkedHashSet<>(ourChanges.keySet());
        ids.addAll(theirChanges.keySet());
        ids.forEach(this::decide);
        ids.stream().filter(id -> gone.contains(id) && isEditedWhereKept(id)).forEach(this::revive);
        alternatives.forEach(this::revive);
        do {
            List.copyOf(changed.values()).forEach(this::reviveWhatItNeeds);
        } while (breakCycles());
        changed.forEach(this::noteReleased);
        List.copyOf(gone).forEach(this::reviveIfOnRevived);
        Page page = ours.withNodes(new Assembly(ids).childrenOf(TOP));
        for (String id : revived) {
            Conflict conflict = sides.deletion(id, page, released);
            conflicts.add(conflict);
            page = Resolution.applied(
                    page, conflict.patches(conflict.showsMine()), conflict.patches(!conflict.showsMine()));
        }
        Page whole = sides.withBoundParts(
                page, changed.values().stream().map(Placed::node).toList(), conflicts::add);
        List<Conflict> folded = sides.withoutThoseOnOrnaments(conflicts, whole, markupClashes);
        conflicts.clear();
        conflicts.addAll(folded);
        return whole;
    }

    private void decide(String id) {
        if (sides.isDeleted(id)) {
            gone.add(id);
        } else if (!base.contains(id) || !ourChanges.containsKey(id) || !theirChanges.containsKey(id)) {
            take(id, ourChanges.containsKey(id) ? ours : theirs);
        } else {
            mergeEdits(id);
        }
    }

    private void take(String id, Page side) {
        changed.put(id, new Placed(side.node(id), parentIn(side, id)));
    }

    private void mergeEdits(String id) {
        Node other = theirs.node(id);
        boolean weReparent = !parentIn(ours, id).equals(parentIn(base, id));
        boolean disputed =
                !parentIn(ours, id).equals(parentIn(theirs, id)) && isPlacedAnew(id, ours) && isPlacedAnew(id, theirs);
        if (disputed) {
            conflicts.add(sides.placing(id, List.of(id)));
            other = other.withTransform(ours.node(id).transform());
            alternatives.add(parentIn(theirs, id));
        }
        NodeMerge merge = NodeMerge.of(base.node(id), ours.node(id), other, sides::isDeleted);
        Node node = merge.merged();
        merge.markupClash().ifPresent(clash -> markupClashes.put(id, clash));
        boolean oneDetached =
                ours.node(id).content().hasParts() != other.content().hasParts();
        for (FieldMerge.Clash clash : merge.clashes()) {
            if (clash.about().matches("start|end") && other.isConnector()) {
                Optional.ofNullable(other.connector()
                                .end(clash.about().equals("start"))
                                .node())
                        .ifPresent(alternatives::add);
            }
            if (oneDetached && clash.about().equals(FieldMerge.SHAPE)) {
                conflicts.add(sides.detachment(id, clash));
                node = other.content().hasParts()
                        ? node
                        : JsonForms.node(Field.patched(JsonForms.of(node), clash.theirs()));
            } else {
                conflicts.add(Conflict.of(owner, id, clash));
            }
        }
        changed.put(id, new Placed(node, parentIn(weReparent || disputed ? ours : theirs, id)));
    }

    private boolean isPlacedAnew(String id, Page side) {
        return !parentIn(side, id).equals(parentIn(base, id))
                || !side.node(id).transform().equals(base.node(id).transform());
    }

    private boolean isEditedWhereKept(String id) {
        TreeChanges.Entry entry = (ours.contains(id) ? ourChanges : theirChanges).get(id);
        if (entry == null || entry.after() == null) {
            return false;
        }
        // The editor moves a connector to the container that holds its ends.
        boolean placed =
                (entry.reparented() || entry.reordered()) && !base.node(id).isConnector();
        Node edited =
                entry.reparented() ? entry.after().withTransform(base.node(id).transform()) : entry.after();
        return placed || NodeMerge.isEdited(base.node(id), edited, sides::isDeleted);
    }

    private void noteReleased(String id, Placed placed) {
        if (placed.node.isConnector() && base.contains(id) && base.node(id).isConnector()) {
            for (boolean atStart : new boolean[] {true, false}) {
                String shape = base.node(id).connector().end(atStart).node();
                if (shape != null && placed.node.connector().end(atStart).node() == null) {
                    released.computeIfAbsent(shape, key -> new ArrayList<>()).add(id);
                }
            }
        }
    }

    /** A connector that was deleted with a shape stays with it. */
    private void reviveIfOnRevived(String id) {
        Page keeper = sides.keeperOf(id);
        if (keeper.contains(id)
                && keeper.node(id).isConnector()
                && !keeper.node(id).hasChildren()
                && !gone.contains(parentIn(keeper, id))) {
            List<String> shapes = keeper.node(id).connector().targets();
            if (shapes.stream().noneMatch(gone::contains) && shapes.stream().anyMatch(sides::isDeleted)) {
                gone.remove(id);
                take(id, keeper);
                shapes.forEach(shape -> released.computeIfAbsent(shape, key -> new ArrayList<>())
                        .add(id));
            }
        }
    }

    private void reviveWhatItNeeds(Placed placed) {
        revive(placed.parent);
        if (placed.node.isConnector()) {
            placed.node.connector().targets().forEach(this::revive);
        }
    }

    /** With all that was deleted together with it. */
    private void revive(String id) {
        if (!gone.contains(id)) {
            return;
        }
        Page keeper = sides.keeperOf(id);
        String top = id;
        while (gone.contains(parentIn(keeper, top))) {
            top = parentIn(keeper, top);
        }
        revived.add(top);
        List<String> back = new ArrayList<>();
        bringBack(keeper.node(top), keeper, back);
        back.forEach(each -> reviveWhatItNeeds(placed(each)));
    }

    private void bringBack(Node node, Page keeper, List<String> back) {
        if (gone.remove(node.id())) {
            take(node.id(), keeper);
            back.add(node.id());
            node.children().forEach(child -> bringBack(child, keeper, back));
        }
    }

    private Placed placed(String id) {
        Placed placed = changed.get(id);
        return placed != null ? placed : new Placed(ours.node(id), parentIn(ours, id));
    }

    /** Takes back each of their changes of parent that puts a node inside itself. True if there was one. */
    private boolean breakCycles() {
        boolean found = false;
        for (String id : theirChanges.keySet()) {
            if (gone.contains(id) || !ours.contains(id) || placed(id).parent.equals(parentIn(ours, id))) {
                continue;
            }
            Set<String> chain = new LinkedHashSet<>();
            String above = id;
            while (!above.equals(TOP) && !gone.contains(above) && chain.add(above)) {
                above = placed(above).parent;
            }
            if (above.equals(id)) {
                chain.removeIf(each -> !ours.contains(each) || !theirs.contains(each));
                conflicts.add(sides.placing(id, chain));
                changed.put(
                        id,
                        new Placed(placed(id).node.withTransform(ours.node(id).transform()), parentIn(ours, id)));
                found = true;
            }
        }
        return found;
    }

    /** Builds the tree from the decisions. */
    private final class Assembly {
        /** The parents whose children are not simply ours. */
        private final Set<String> touched = new HashSet<>();

        Assembly(Set<String> ids) {
            for (String id : ids) {
                if (ours.contains(id)) {
                    touch(parentIn(ours, id));
                }
                if (!gone.contains(id)) {
                    touch(id);
                }
            }
        }

        private void touch(String id) {
            if (!gone.contains(id) && touched.add(id) && !id.equals(TOP)) {
                touch(placed(id).parent);
            }
        }

        List<Node> childrenOf(String parent) {
            List<String> mine = TreeChanges.childIds(ours, parent);
            List<String> other = TreeChanges.childIds(theirs, parent);
            Set<String> members = Stream.concat(mine.stream(), other.stream())
                    .filter(id -> changed.containsKey(id) ? placed(id).parent.equals(parent) : !gone.contains(id))
                    .collect(Collectors.toSet());
            SiblingOrder order = new SiblingOrder(TreeChanges.childIds(base, parent), mine, other, members, true);
            order.clashes().forEach(id -> conflicts.add(Conflict.ofOrder(owner, id, id, mine, other)));
            List<Node> nodes = new ArrayList<>();
            for (String id : order.merged()) {
                if (!touched.contains(id)) {
                    nodes.add(ours.node(id));
                    continue;
                }
                Node node = placed(id).node;
                List<Node> children = childrenOf(id);
                boolean holdsChildren = !node.content().hasParts();
                nodes.add(node.withChildren(holdsChildren ? KeyedList.of(children) : KeyedList.empty()));
                if (!holdsChildren) {
                    // It has become a table or an instance on one side, so what the other put in lies on it.
                    children.forEach(child -> nodes.add(
                            Reparenting.carried(child, node.transform().matrix())));
                }
            }
            return nodes;
        }
    }
}
