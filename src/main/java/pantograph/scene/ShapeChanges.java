package pantograph.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Node;

/** What differs between two trees, as far as routes care: the areas in which shapes changed, and the connectors. */
final class ShapeChanges {
    final List<Box> areas = new ArrayList<>();
    /** The groups that something changed in. Their box can grow towards a change far outside it. */
    final List<String> holders = new ArrayList<>();

    final List<Node> connectorsBefore = new ArrayList<>();
    final List<Node> connectorsAfter = new ArrayList<>();

    ShapeChanges(@Nullable SceneNode oldRoot, SceneNode newRoot) {
        if (oldRoot == null) {
            collectConnectors(newRoot.node(), connectorsAfter);
        } else {
            compareChildren(oldRoot, newRoot, Affine.IDENTITY);
        }
    }

    /** {@code localToPage} is null under a node whose whole area has been noted already. */
    private void compareChildren(SceneNode before, SceneNode after, @Nullable Affine localToPage) {
        before.children().compareTo(after.children(), (key, old, fresh) -> {
            if (old != null && fresh != null && old.id().equals(fresh.id())) {
                compare(old, fresh, localToPage);
                return;
            }
            if (old != null) {
                note(old, localToPage);
                collectConnectors(old.node(), connectorsBefore);
            }
            if (fresh != null) {
                note(fresh, localToPage);
                collectConnectors(fresh.node(), connectorsAfter);
            }
        });
    }

    private void compare(SceneNode old, SceneNode fresh, @Nullable Affine parentToPage) {
        boolean itself = !old.node().equalsApartFromChildren(fresh.node());
        if (itself) {
            note(old, parentToPage);
            note(fresh, parentToPage);
            Stream.of(old.node()).filter(Node::isConnector).forEach(connectorsBefore::add);
            Stream.of(fresh.node()).filter(Node::isConnector).forEach(connectorsAfter::add);
        }
        if (fresh.node().isGroup()) {
            holders.add(fresh.id());
        }
        compareChildren(old, fresh, itself || parentToPage == null ? null : parentToPage.times(fresh.localToParent()));
    }

    private void note(SceneNode node, @Nullable Affine parentToPage) {
        if (parentToPage != null) {
            // A connector is in nobody's way; only the points that it stores can change its group's box.
            boolean bare = node.node().isConnector() && !node.node().hasChildren();
            areas.add(parentToPage.map(
                    bare ? node.localToParent().map(node.node().content().box()) : node.box()));
        }
    }

    private static void collectConnectors(Node tree, List<Node> connectors) {
        tree.forEachInTree(node -> {
            if (node.isConnector()) {
                connectors.add(node);
            }
        });
    }
}
