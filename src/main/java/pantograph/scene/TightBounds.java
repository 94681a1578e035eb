package pantograph.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Node;

/** The exact box around the outlines under a node, without measuring each of them. */
final class TightBounds {
    private TightBounds() {}

    /** The outermost children go first; after them, most of the others can be ruled out by their boxes alone. */
    static Box withChildren(SceneNode parent, Box start, Affine localToTarget) {
        SceneNode[] outermost = new SceneNode[4];
        double[] furthest = {
            Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY
        };
        for (SceneNode child : parent.children()) {
            Box box = localToTarget.map(child.box());
            for (int side = 0; side < 4; side++) {
                double reach = side == 0 ? box.maxX() : side == 1 ? box.maxY() : side == 2 ? -box.minX() : -box.minY();
                if (reach > furthest[side]) {
                    furthest[side] = reach;
                    outermost[side] = child;
                }
            }
        }
        List<SceneNode> first =
                Arrays.stream(outermost).filter(Objects::nonNull).distinct().toList();
        Box bounds = start;
        for (SceneNode child : first) {
            bounds = addTo(child, bounds, localToTarget);
        }
        for (SceneNode child : parent.children()) {
            bounds = first.contains(child) ? bounds : addTo(child, bounds, localToTarget);
        }
        return bounds;
    }

    private static Box addTo(SceneNode shown, Box bounds, Affine parentToTarget) {
        if (!shown.isVisible() || bounds.contains(parentToTarget.map(shown.box()))) {
            return bounds;
        }
        Node node = shown.node();
        Affine localToTarget = parentToTarget.times(shown.localToParent());
        if (node.isGroup()) {
            return localToTarget.keepsAxes() || !node.clip().isEmpty()
                    ? bounds.union(localToTarget.map(shown.localBounds()))
                    : withChildren(shown, bounds, localToTarget);
        }
        // Routes depend on the boxes of groups, so those count only what a connector stores.
        Box withOwn = bounds.union(
                node.isConnector() ? node.content().outline().bounds(localToTarget) : shown.bounds(localToTarget));
        return shown.children().isEmpty() ? withOwn : withChildren(shown, withOwn, localToTarget);
    }
}
