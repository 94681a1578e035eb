package pantograph.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.scene.SceneNode;

/** A few neighbours in the paint order of a large group, with their common box, and their specks once those are needed. */
final class Batch {
    final SceneNode[] nodes;
    final Box reach;

    /** At a larger scale none of them is a speck. */
    private final double largestScale;

    /** Threads may race to fill it in. */
    private volatile @Nullable Speck @Nullable [] specks;

    Batch(List<SceneNode> members) {
        nodes = members.stream().filter(SceneNode::isVisible).toArray(SceneNode[]::new);
        Box all = Box.EMPTY;
        double largest = 0;
        for (SceneNode node : nodes) {
            all = all.union(node.box());
            largest = Math.max(largest, node.children().isEmpty() ? Speck.scaleLimit(node, node.localToParent()) : 0);
        }
        reach = all;
        largestScale = largest;
    }

    /** Null unless that node can be a speck, though perhaps only at a smaller scale. */
    @Nullable
    Speck speckOf(int index, double scale) {
        if (scale > largestScale) {
            return null;
        }
        @Nullable Speck[] known = specks;
        if (known == null) {
            known = new Speck[nodes.length];
            for (int i = 0; i < nodes.length; i++) {
                known[i] = Speck.ofNode(nodes[i], 0);
            }
            specks = known;
        }
        return known[index];
    }
}
