package pantograph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;

/** What differs between two versions of a page. Finding it costs what has changed, not what is on the page. */
final class Difference {
    /**
     * A node that is in both versions, and differs itself, in what is under it, or in its place in the tree.
     *
     * @param relocated whether it has another parent or key
     * @param moved whether it has been given another place or size on the page, and not just carried by its parent
     */
    record Change(Node before, Node after, boolean relocated, boolean moved) {
        String id() {
            return after.id();
        }

        boolean isResized() {
            return !before.content().box().equals(after.content().box());
        }
    }

    private final Page before;
    private final Page after;
    private final List<Change> changes = new ArrayList<>();
    private final List<Node> added = new ArrayList<>();
    private final List<Node> removed = new ArrayList<>();

    Difference(Page before, Page after) {
        this.before = before;
        this.after = after;
        compare(before.children(), after.children(), true);
    }

    /** A node comes after all that are under it. */
    List<Change> changes() {
        return changes;
    }

    /** The outermost new nodes. A new group may hold old ones. */
    List<Node> added() {
        return added;
    }

    /** At any depth. */
    List<Node> removed() {
        return removed;
    }

    /** {@code steady} says that the two lists are in one space. True if a node in them has moved. */
    private boolean compare(KeyedList<Node> old, KeyedList<Node> fresh, boolean steady) {
        int first = changes.size();
        old.compareTo(fresh, (key, was, is) -> {
            if (was != null && is != null && was.id().equals(is.id())) {
                changed(was, is, false, steady);
                return;
            }
            if (was != null) {
                left(was);
            }
            if (is != null && !before.contains(is.id())) {
                added.add(is);
            }
            if (is != null) {
                arrived(is);
            }
        });
        return changes.subList(first, changes.size()).stream().anyMatch(Change::moved);
    }

    private void left(Node node) {
        if (!after.contains(node.id())) {
            removed.add(node);
            node.children().forEach(this::left);
        }
    }

    private void arrived(Node node) {
        if (before.contains(node.id())) {
            changed(before.node(node.id()), node, true, false);
        } else {
            node.children().forEach(this::arrived);
        }
    }

    private void changed(Node was, Node is, boolean relocated, boolean steady) {
        boolean sameMatrix = was.transform().equals(is.transform())
                || was.transform().matrix().isCloseTo(is.transform().matrix());
        boolean membersMoved = !Sharing.same(was.children(), is.children())
                && compare(was.children(), is.children(), steady && sameMatrix);
        boolean carried =
                sameMatrix && (!relocated || Objects.equals(before.parentOf(is.id()), after.parentOf(is.id())));
        boolean shifted = !carried && (steady || !before.localToPage(is.id()).isCloseTo(after.localToPage(is.id())));
        boolean resized = !was.content().equals(is.content())
                && !was.content().box().equals(is.content().box());
        changes.add(new Change(was, is, relocated, shifted || resized || (membersMoved && is.isGroup())));
    }
}
