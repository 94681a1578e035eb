package pantograph.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Placement;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** Operations on the tree. None of them moves anything on the page. */
public final class Structure {
    private Structure() {}

    /** Puts the nodes under {@code parent}, behind the child now at {@code index}. */
    public static Outcome reparent(Page page, Selection selection, @Nullable String parent, int index) {
        if (selection.ids().stream().anyMatch(id -> page.isWithin(parent, id))) {
            throw new RefusedException("A shape cannot go inside itself.");
        }
        if (parent != null && page.node(parent).content().hasParts()) {
            throw new RefusedException("Nothing can go into an instance. Double-click it to edit its component.");
        }
        List<Node> moved = seenFrom(page, selection, parent);
        Page changed = inserted(page, selection, parent, index, moved);
        return Outcome.selecting(withoutEmptiedGroups(changed, page, selection), selection.ids());
    }

    private static List<Node> seenFrom(Page page, Selection selection, @Nullable String parent) {
        return selection.ids().stream()
                .map(id -> Reparenting.seenFrom(page, id, parent))
                .toList();
    }

    /** Takes the selection out and puts {@code nodes} in; the index counts the children before either. */
    private static Page inserted(Page page, Selection selection, @Nullable String parent, int index, List<Node> nodes) {
        int position = index;
        for (String id : selection.ids()) {
            position -= Objects.equals(page.parentOf(id), parent) && page.indexOf(id) < index ? 1 : 0;
        }
        return page.removeAll(selection.ids()).insert(parent, position, nodes);
    }

    /** The group stands where its topmost member stood, with its origin at the members' top left corner. */
    public static Outcome group(Scene scene, Selection selection, Ids ids) {
        Page page = scene.page();
        String parent = selection.scope();
        Box bounds = page.localToPage(parent)
                .inverse()
                .map(toParent -> scene.treeBounds(selection.ids(), toParent))
                .orElse(Box.EMPTY);
        Point origin = bounds.isEmpty()
                ? Point.ORIGIN
                : bounds.at(0, 0).roundedTo(Numbers.decimalStep(Math.max(bounds.longerSide(), 1e-9)) / 100);
        Affine parentToGroup = Affine.translate(Point.ORIGIN.minus(origin));
        List<Node> members = seenFrom(page, selection, parent).stream()
                .map(node -> Reparenting.carried(node, parentToGroup))
                .toList();
        Node group = Node.group(ids.freshOn(page), members).withTransform(Transform.at(origin.x(), origin.y()));
        String topmost = page.chain(members.get(members.size() - 1).id())
                .get(page.chain(parent).size())
                .id();
        Page changed = inserted(page, selection, parent, page.indexOf(topmost) + 1, List.of(group));
        return Outcome.selecting(withoutEmptiedGroups(changed, page, selection), List.of(group.id()));
    }

    /** A group gives way to its children. A shape with children stays, and they come to lie above it. */
    public static Outcome ungroup(Page page, Selection selection) {
        Page changed = page;
        List<String> released = new ArrayList<>();
        for (String id : selection.ids()) {
            Node node = page.node(id);
            String parent = page.parentOf(id);
            if (!node.hasChildren() || !node.transform().matrix().isInvertible()) {
                released.add(id);
                continue;
            }
            List<Node> children = new ArrayList<>();
            for (Node child : node.children()) {
                Node freed = Reparenting.carried(child, node.transform().matrix());
                children.add(freed.withStyle(child.style()
                                .withOpacity(Numbers.tidyFactor(
                                        child.style().opacity() * node.style().opacity())))
                        .withMarks(child.marks()
                                .withHidden(
                                        child.marks().hidden() || node.marks().hidden())));
                released.add(child.id());
            }
            changed = changed.replace(node.withChildren(KeyedList.empty()))
                    .insert(parent, changed.indexOf(id) + 1, children);
            if (node.isGroup() && node.label().isEmpty()) {
                changed = changed.remove(id);
            } else {
                changed = node.isGroup() ? changed.replace(labelAlone(node)) : changed;
                released.add(id);
            }
        }
        return Outcome.selecting(changed, released);
    }

    /** A group's label as free text in the same place. */
    private static Node labelAlone(Node group) {
        Placement placement = Placement.of(
                Scene.of(Document.of(List.of(group)).pages().get(0)).node(group.id()));
        return group.withChildren(KeyedList.empty())
                .withContent(new Content.Text(
                        placement.box().width(), placement.box().height()))
                .withTransform(group.transform().placing(Point.ORIGIN, placement.position()));
    }

    public static Outcome delete(Page page, Selection selection) {
        Page changed = withoutEmptiedGroups(page.removeAll(selection.ids()), page, selection);
        return new Outcome(changed, selection.on(changed));
    }

    /** An empty group could be neither seen nor clicked, so it goes with its last member. */
    private static Page withoutEmptiedGroups(Page changed, Page before, Selection taken) {
        Page page = changed;
        for (String id : taken.ids()) {
            String group = before.parentOf(id);
            while (group != null && page.contains(group) && isSpent(page.node(group))) {
                page = page.remove(group);
                group = before.parentOf(group);
            }
        }
        return page;
    }

    private static boolean isSpent(Node node) {
        return node.isGroup()
                && !node.content().hasParts()
                && !node.isLayer()
                && !node.hasChildren()
                && node.label().isEmpty();
    }

    /** Copies in the same places, above the topmost original of their parent. */
    public static Outcome duplicate(Scene scene, Selection selection, Ids ids) {
        Page page = scene.page();
        List<Node> originals = selection.ids().stream()
                .map(Links.selfContained(scene, selection)::node)
                .toList();
        Iterator<Node> copies = ids.renewed(page, originals).iterator();
        Map<Optional<String>, List<Node>> copiesByParent = new HashMap<>();
        List<String> made = new ArrayList<>();
        for (Node original : originals) {
            Node copy = copies.next();
            copiesByParent
                    .computeIfAbsent(Optional.ofNullable(page.parentOf(original.id())), parent -> new ArrayList<>())
                    .add(copy);
            made.add(copy.id());
        }
        Page changed = page;
        for (List<String> siblings : bySiblings(page, selection)) {
            String topmost = siblings.get(siblings.size() - 1);
            String parent = page.parentOf(topmost);
            changed = changed.insert(
                    parent, page.indexOf(topmost) + 1, requireNonNull(copiesByParent.get(Optional.ofNullable(parent))));
        }
        return new Outcome(changed, Selection.of(changed, made).copiedFrom(selection));
    }

    /** One list for each parent, in paint order. */
    static Collection<List<String>> bySiblings(Page page, Selection selection) {
        return selection.ids().stream()
                .collect(Collectors.groupingBy(
                        id -> Optional.ofNullable(page.parentOf(id)), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
