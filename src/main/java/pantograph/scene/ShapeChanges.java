package pantograph.scene;

import java.util.ArrayList;
import java.util.List;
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

    final List<String> dimensionsBefore = new ArrayList<>();
    final List<String> dimensionsAfter = new ArrayList<>();

    /** Negative if there are fewer. */
    int containersGained;

    ShapeChanges(@Nullable SceneNode oldRoot, SceneNode newRoot) {
        if (oldRoot == null) {
            newRoot.node().forEachInTree(this::came);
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
            replaced(old, fresh, localToPage);
        });
    }

    private void replaced(@Nullable SceneNode old, @Nullable SceneNode fresh, @Nullable Affine parentToPage) {
        if (old != null) {
            note(old, parentToPage);
            old.node().forEachInTree(this::went);
        }
        if (fresh != null) {
            note(fresh, parentToPage);
            fresh.node().forEachInTree(this::came);
        }
    }

    private void compare(SceneNode old, SceneNode fresh, @Nullable Affine parentToPage) {
        if (old.parts() != null || fresh.parts() != null) {
            replaced(old, fresh, parentToPage);
            return;
        }
        boolean itself = !old.node().equalsApartFromChildren(fresh.node());
        if (itself) {
            note(old, parentToPage);
            note(fresh, parentToPage);
            went(old.node());
            came(fresh.node());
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

    private void went(Node node) {
        if (node.isConnector()) {
            connectorsBefore.add(node);
        } else if (node.isContainer()) {
            containersGained--;
        } else if (node.isDimension()) {
            dimensionsBefore.add(node.id());
        }
    }

    private void came(Node node) {
        if (node.isConnector()) {
            connectorsAfter.add(node);
        } else if (node.isContainer()) {
            containersGained++;
        } else if (node.isDimension()) {
            dimensionsAfter.add(node.id());
        }
    }
}
