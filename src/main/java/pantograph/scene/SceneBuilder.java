package pantograph.scene;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.BoxTree;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.route.Route;

/** Derives scene nodes from the difference between two versions of a tree. Nothing else keeps them current. */
final class SceneBuilder {
    private final @Nullable Scene previous;

    private final Expansions expansions;

    SceneBuilder(@Nullable Scene previous, Expansions expansions) {
        this.expansions = expansions;
        this.previous = previous;
    }

    /** {@code former} is what stood for a node of the same id before. A connector keeps its old route for now. */
    SceneNode derive(Node node, long key, @Nullable SceneNode former) {
        if (node.content().hasParts()) {
            return withParts(node, key, former);
        }
        if (former == null || former.parts() != null) {
            return new SceneNode(
                    node, key, node.children().map((childKey, child) -> arrived(child, childKey)), null, null, null);
        }
        if (Sharing.same(former.node(), node) && former.key() == key) {
            return former;
        }
        Children children = new Children(former);
        former.node().children().compareTo(node.children(), (childKey, before, after) -> {
            SceneNode old = before == null ? null : former.children().byKey(childKey);
            if (after == null) {
                children.replace(childKey, old, null);
            } else {
                children.replace(
                        childKey,
                        old,
                        old != null && old.id().equals(after.id())
                                ? derive(after, childKey, old)
                                : arrived(after, childKey));
            }
        });
        return new SceneNode(
                node, key, children.list, children.index, node.isConnector() ? former.route() : null, former);
    }

    private SceneNode withParts(Node node, long key, @Nullable SceneNode former) {
        Scene old = former == null ? null : former.parts();
        if (former == null || old == null || !former.node().content().equals(node.content())) {
            return SceneNode.showing(node, key, expansions.of(node, old), former);
        }
        return Sharing.same(former.node(), node) && former.key() == key
                ? former
                : SceneNode.showing(node, key, old, former);
    }

    /** After components have changed, with each instance showing its own as it is now. */
    SceneNode withCurrentParts(SceneNode node) {
        Scene old = node.parts();
        if (old != null) {
            Scene parts = expansions.of(node.node(), old);
            return Sharing.same(parts.root().children(), node.children())
                    ? node
                    : SceneNode.showing(node.node(), node.key(), parts, node);
        }
        if (node.children().isEmpty()) {
            return node;
        }
        KeyedList<SceneNode> children = node.children().map((key, child) -> withCurrentParts(child));
        return children.equals(node.children())
                ? node
                : new SceneNode(node.node(), node.key(), children, null, node.route(), node);
    }

    /** A node that only changed its parent or order brings its subtree and text layout along. */
    private SceneNode arrived(Node node, long key) {
        boolean known = previous != null && previous.page().contains(node.id());
        return derive(node, key, known ? requireNonNull(previous).node(node.id()) : null);
    }

    /** The tree with new routes, each in its connector's local space. */
    static SceneNode withRoutes(Page page, SceneNode root, Map<String, Route> routes) {
        Map<String, Set<String>> touchedChildren = new HashMap<>();
        for (String connector : routes.keySet()) {
            for (String id = connector; id != null; id = page.parentOf(id)) {
                touchedChildren
                        .computeIfAbsent(
                                Objects.requireNonNullElse(page.parentOf(id), root.id()), parent -> new HashSet<>())
                        .add(id);
            }
        }
        return routes.isEmpty() ? root : withRoutes(page, root, routes, touchedChildren);
    }

    private static SceneNode withRoutes(
            Page page, SceneNode node, Map<String, Route> routes, Map<String, Set<String>> touchedChildren) {
        Children children = new Children(node);
        for (String id : touchedChildren.getOrDefault(node.id(), Set.of())) {
            SceneNode old = node.children().byKey(page.keyOf(id));
            children.replace(old.key(), old, withRoutes(page, old, routes, touchedChildren));
        }
        Route route = routes.containsKey(node.id()) ? routes.get(node.id()) : node.route();
        return new SceneNode(node.node(), node.key(), children.list, children.index, route, node);
    }

    /** A node's children and their index while they are being changed. */
    private static final class Children {
        private KeyedList<SceneNode> list;
        private @Nullable BoxTree<SceneNode> index;
        private int changesUntilRepack;

        Children(SceneNode parent) {
            list = parent.children();
            index = parent.index();
            changesUntilRepack = list.size() / 16;
        }

        void replace(long key, @Nullable SceneNode old, @Nullable SceneNode fresh) {
            list = fresh == null ? list.without(key) : list.put(key, fresh);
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
