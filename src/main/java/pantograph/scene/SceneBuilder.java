package pantograph.scene;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pantograph.geometry.BoxTree;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Sharing;

/** Derives scene nodes from the difference between two versions of a tree. Nothing else keeps them current. */
final class SceneBuilder {
    private final @Nullable Scene previous;

    SceneBuilder(@Nullable Scene previous) {
        this.previous = previous;
    }

    /** {@code former} is what stood for a node of the same id before. */
    SceneNode derive(Node node, long key, @Nullable SceneNode former) {
        if (former == null) {
            return new SceneNode(
                    node, key, node.children().map((childKey, child) -> arrived(child, childKey)), null, null);
        }
        if (Sharing.same(former.node(), node) && former.key() == key) {
            return former;
        }
        ChildUpdate update = new ChildUpdate(former);
        former.node().children().compareTo(node.children(), update);
        return new SceneNode(node, key, update.children, update.index, former);
    }

    /** A node that only changed its parent or order brings its subtree and text layout along. */
    private SceneNode arrived(Node node, long key) {
        boolean known = previous != null && previous.page().contains(node.id());
        return derive(node, key, known ? requireNonNull(previous).node(node.id()) : null);
    }

    private final class ChildUpdate implements KeyedList.Difference<Node> {
        private KeyedList<SceneNode> children;
        private @Nullable BoxTree<SceneNode> index;
        private int changesUntilRepack;

        ChildUpdate(SceneNode parent) {
            children = parent.children();
            index = parent.index();
            changesUntilRepack = children.size() / 16;
        }

        @Override
        public void at(long key, @Nullable Node before, @Nullable Node after) {
            SceneNode old = before == null ? null : children.byKey(key);
            SceneNode fresh = null;
            if (after == null) {
                children = children.without(key);
            } else {
                fresh = old != null && old.id().equals(after.id()) ? derive(after, key, old) : arrived(after, key);
                children = children.put(key, fresh);
            }
            if (changesUntilRepack-- <= 0) {
                index = null;
            }
            if (index != null && old != null && old.isVisible()) {
                index = index.without(old);
            }
            if (index != null && fresh != null && fresh.isVisible()) {
                index = index.with(fresh);
            }
        }
    }
}
