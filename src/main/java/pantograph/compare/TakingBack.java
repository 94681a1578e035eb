package pantograph.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import pantograph.edit.Dimensions;
import pantograph.edit.Links;
import pantograph.edit.Theming;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.RefusedException;
import pantograph.model.Component;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.link.End;
import pantograph.scene.Scene;

/** Undoes one change, and leaves all others as they are. */
public final class TakingBack {
    private TakingBack() {}

    public static Document of(Comparison comparison, Change change) {
        Document before = comparison.before();
        Document now = comparison.after();
        Owner owner = change.owner();
        if (change.id().isEmpty()) {
            return change.type() == Change.Type.ADDED ? Resolution.without(now, owner) : ofOwner(before, now, change);
        }
        if (change.type() == Change.Type.ADDED) {
            return Resolution.applied(
                    now, owner, removal(owner.treeIn(now).orElseThrow(), owner.treeIn(before), change.id()), Map.of());
        }
        Page old = owner.treeIn(before).orElseThrow();
        Page page = owner.treeIn(now)
                .orElseThrow(() -> new RefusedException(
                        "Take back the removal of its " + owner.type().word() + " first."));
        Page restored =
                change.type() == Change.Type.REMOVED ? restored(old, page, change.id()) : reverted(old, page, change);
        Document result = owner.withTree(
                now,
                Dimensions.refreshed(
                        Links.repaired(rebound(old, page, withLostEndsFree(old, page, restored)), warning -> {})));
        return withComponents(result, before, restored);
    }

    private static Document ofOwner(Document before, Document now, Change change) {
        Owner owner = change.owner();
        if (owner.type() == Owner.Type.DRAWING) {
            return DrawingForm.applied(now, DrawingForm.of(before));
        }
        if (owner.type() == Owner.Type.STYLE) {
            return Theming.following(
                    now, now.resources().with(owner.styleIn(before).orElseThrow()));
        }
        Page old = owner.treeIn(before).orElseThrow();
        Page tree = owner.treeIn(now).map(page -> page.withSetup(old.setup())).orElse(old);
        boolean placed = owner.type() == Owner.Type.PAGE
                && (change.type() == Change.Type.REMOVED || change.fields().contains(Conflict.ORDER));
        return withComponents(
                placed
                        ? Resolution.withPageAfter(
                                now,
                                tree,
                                SiblingOrder.predecessor(
                                        before.pages().stream().map(Page::id).toList(), owner.id()))
                        : owner.withTree(now, tree),
                before,
                tree);
    }

    private static Document withComponents(Document document, Document before, Page tree) {
        Resources resources = document.resources();
        for (Component needed : before.resources().neededBy(tree.children())) {
            resources = resources.component(needed.id()).isPresent() ? resources : resources.with(needed);
        }
        return document.withResources(resources);
    }

    /** What a new group holds that was there before stays, where it was. */
    private static Map<String, Patch> removal(Page page, Optional<Page> old, String id) {
        Map<String, Patch> patches = new LinkedHashMap<>();
        old.ifPresent(before -> page.node(id).forEachInTree(node -> {
            if (before.contains(node.id()) && !before.contains(TreeChanges.parentIn(page, node.id()))) {
                Node outside = Reparenting.seenFrom(page, node.id(), page.parentOf(id));
                patches.put(node.id(), Patch.placing(outside, node, TreeChanges.parentIn(page, id), id));
            }
        }));
        // Each goes right after the group, so the last must go first.
        List<String> ids = new ArrayList<>(patches.keySet());
        Collections.reverse(ids);
        Map<String, Patch> ordered = new LinkedHashMap<>();
        ids.forEach(each -> ordered.put(each, patches.get(each)));
        ordered.put(id, Patch.DELETED);
        return ordered;
    }

    private static boolean canHold(Page page, String parent) {
        return parent.equals(TreeChanges.TOP)
                || (page.contains(parent) && !page.node(parent).content().hasParts());
    }

    /** With what was in it. A group takes back the shapes that it let go, where they are now. */
    private static Page restored(Page old, Page start, String id) {
        String parent = TreeChanges.parentIn(old, id);
        Node alone = old.node(id).withChildren(KeyedList.empty());
        Page page = canHold(start, parent)
                ? Resolution.inserted(start, alone, parent, predecessor(old, start, id))
                : start.add(null, List.of(Reparenting.carried(alone, old.parentToPage(id))));
        for (Node child : old.node(id).children()) {
            if (!page.contains(child.id())) {
                page = restored(old, page, child.id());
            } else if (!page.isWithin(id, child.id())) {
                Node inside = Reparenting.seenFrom(page, child.id(), id);
                page = page.remove(child.id()).add(id, List.of(inside));
            }
        }
        return page;
    }

    /** The nearest of its earlier siblings that is still in that parent; empty if there is none. */
    private static String predecessor(Page old, Page page, String id) {
        List<Node> siblings = old.childrenOf(old.parentOf(id));
        for (int i = old.indexOf(id) - 1; i >= 0; i--) {
            String sibling = siblings.get(i).id();
            if (page.contains(sibling) && Objects.equals(page.parentOf(sibling), old.parentOf(id))) {
                return sibling;
            }
        }
        return "";
    }

    private static Page reverted(Page old, Page start, Change change) {
        String id = change.id();
        Node was = old.node(id);
        // Its ornaments, or the shapes that its parts have become, go with the change.
        Predicate<Node> goes =
                child -> child.marks().ornament() || (was.content().hasParts() && !old.contains(child.id()));
        Page page = start.removeAll(
                start.node(id).children().stream().filter(goes).map(Node::id).toList());
        page = Resolution.replaced(page, was.withChildren(KeyedList.empty()));
        Page bare = page;
        page = page.insert(
                id,
                0,
                was.children().stream()
                        .filter(child -> child.marks().ornament() && !bare.contains(child.id()))
                        .toList());
        if (!change.fields().contains(Conflict.PARENT) && !change.fields().contains(Conflict.ORDER)) {
            return page;
        }
        Node node = page.node(id);
        String parent = TreeChanges.parentIn(old, id);
        Page without = page.remove(id);
        return canHold(without, parent)
                ? Resolution.inserted(without, node, parent, predecessor(old, without, id))
                : without.add(null, List.of(Reparenting.carried(node, old.parentToPage(id))));
    }

    /** An end that comes back without its shape is left where it was. */
    private static Page withLostEndsFree(Page old, Page page, Page restored) {
        Scene scene = Scene.of(old);
        Predicate<End> lost = end -> !restored.contains(String.valueOf(end.node()));
        return restored.updateEach(
                new TreeChanges(page, restored)
                        .entries().keySet().stream()
                                .filter(id -> restored.contains(id)
                                        && old.contains(id)
                                        && old.node(id).isConnector())
                                .toList(),
                node -> Links.freed(node, scene, restored.localToPage(node.id()), lost));
    }

    /** Connectors that were released when a shape went take hold of it again. */
    private static Page rebound(Page old, Page page, Page restored) {
        return restored.updateEach(
                restored.idsWhere(node -> node.isConnector()
                        && old.contains(node.id())
                        && old.node(node.id()).isConnector()),
                node -> Connector.change(node, connector -> {
                    Connector result = connector;
                    for (boolean atStart : new boolean[] {true, false}) {
                        End was = old.node(node.id()).connector().end(atStart);
                        String shape = was.node();
                        if (shape != null
                                && connector.end(atStart).node() == null
                                && !page.contains(shape)
                                && restored.contains(shape)) {
                            result = result.attached(atStart, was.attachment());
                        }
                    }
                    return result;
                }));
    }
}
