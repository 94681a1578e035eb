package pantograph.compare;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;

/** The nodes that differ between two versions of a page, by id. A node does not change because its children do. */
final class TreeChanges {
    /** Stands for the page where the id of a parent is asked for. No node has this id. */
    static final String TOP = "";

    /** {@code reordered} is whether it has left its place among the siblings that it had. */
    record Entry(@Nullable Node before, @Nullable Node after, boolean reparented, boolean reordered) {}

    private final Page before;
    private final Page after;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    TreeChanges(Page before, Page after) {
        this.before = before;
        this.after = after;
        compare(TOP, before.children(), after.children());
    }

    /** Roughly in paint order. */
    Map<String, Entry> entries() {
        return entries;
    }

    static String parentIn(Page page, String id) {
        return Objects.requireNonNullElse(page.parentOf(id), TOP);
    }

    static @Nullable String orNull(String parent) {
        return parent.equals(TOP) ? null : parent;
    }

    /** Empty if the page lacks that parent. */
    static List<String> childIds(Page page, String parent) {
        return parent.equals(TOP) || page.contains(parent)
                ? page.childrenOf(orNull(parent)).stream().map(Node::id).toList()
                : List.of();
    }

    private void compare(String parent, List<Node> old, List<Node> fresh) {
        if (Sharing.same(old, fresh)) {
            return;
        }
        // Most siblings are where they were, and walking beside them is quicker than looking each up.
        Iterator<Node> olds = old.iterator();
        Node next = olds.hasNext() ? olds.next() : null;
        boolean inOrder = true;
        for (Node node : fresh) {
            while (next != null && !next.id().equals(node.id()) && !isChild(after, next.id(), parent)) {
                left(next);
                next = olds.hasNext() ? olds.next() : null;
            }
            if (next != null && next.id().equals(node.id())) {
                arrived(next, node, false);
                next = olds.hasNext() ? olds.next() : null;
            } else {
                Node was = before.contains(node.id()) ? before.node(node.id()) : null;
                boolean stayed = isChild(before, node.id(), parent);
                inOrder &= !stayed;
                arrived(was, node, was != null && !stayed);
            }
        }
        if (next != null) {
            left(next);
            olds.forEachRemaining(this::left);
        }
        if (!inOrder) {
            List<String> stayed = fresh.stream()
                    .map(Node::id)
                    .filter(id -> isChild(before, id, parent))
                    .toList();
            Set<String> displaced = SiblingOrder.displaced(stayed, before::keyOf);
            stayed.stream()
                    .filter(displaced::contains)
                    .forEach(id -> entries.put(id, new Entry(before.node(id), after.node(id), false, true)));
        }
    }

    private static boolean isChild(Page page, String id, String parent) {
        return page.contains(id) && parentIn(page, id).equals(parent);
    }

    private void arrived(@Nullable Node was, Node node, boolean reparented) {
        if (was == null || reparented || !was.equalsApartFromChildren(node)) {
            entries.put(node.id(), new Entry(was, node, reparented, false));
        }
        compare(node.id(), was == null ? List.of() : was.children(), node.children());
    }

    private void left(Node node) {
        if (!after.contains(node.id())) {
            entries.put(node.id(), new Entry(node, null, false, false));
            node.children().forEach(this::left);
        }
    }
}
