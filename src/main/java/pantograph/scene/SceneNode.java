package pantograph.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Sharing;
import pantograph.model.style.Shadow;
import pantograph.text.PlacedLabel;

/** A node with what painting and picking need. It is immutable, and shared by every scene in which it is unchanged. */
public final class SceneNode implements BoxTree.Item {
    /** With fewer children than this, looking at each is quicker than an index. */
    private static final int INDEXED_FROM = 48;

    private static final Comparator<SceneNode> PAINT_ORDER = Comparator.comparingLong(child -> child.key);

    private final Node node;
    private final long key;
    private final Affine localToParent;
    private final KeyedList<SceneNode> children;
    private final @Nullable BoxTree<SceneNode> index;
    private final @Nullable PlacedLabel label;
    private final Box reachInParent;

    /** Filled in on first use. Threads may race to do so: they all get the same value. */
    private @Nullable Box localBounds;

    SceneNode(
            Node node,
            long key,
            KeyedList<SceneNode> children,
            @Nullable BoxTree<SceneNode> index,
            @Nullable SceneNode former) {
        this.node = node;
        this.key = key;
        this.localToParent = node.transform().matrix();
        this.children = children;
        this.index = index != null || children.size() < INDEXED_FROM
                ? index
                : BoxTree.of(children.stream().filter(SceneNode::isVisible).toList());
        if (former != null
                && Sharing.same(former.children, children)
                && former.node.content().equals(node.content())) {
            this.localBounds = former.localBounds;
        }
        this.label = node.label().isEmpty() ? null : placeLabel(former == null ? null : former.label);
        this.reachInParent =
                node.marks().hidden() || !localToParent.isInvertible() ? Box.EMPTY : localToParent.map(localReach());
    }

    private PlacedLabel placeLabel(@Nullable PlacedLabel former) {
        Box area = node.isGroup()
                ? localBounds().isEmpty() ? Box.around(Point.ORIGIN, 0) : localBounds()
                : node.content().labelArea();
        boolean alongLine = node.content() instanceof Content.Line;
        return former != null
                        && former.label().equals(node.label())
                        && former.area().equals(area)
                        && former.alongLine() == alongLine
                ? former
                : PlacedLabel.of(node.label(), area, alongLine);
    }

    private Box localReach() {
        Box reach = node.content().box().grown(node.style().strokeReach());
        Shadow shadow = node.style().shadow();
        if (shadow != null) {
            reach = reach.union(reach.moved(new Vec(shadow.x(), shadow.y())).grown(shadow.spread()));
        }
        if (label != null) {
            reach = reach.union(label.reach());
        }
        if (index != null) {
            return reach.union(index.bounds());
        }
        for (SceneNode child : children) {
            reach = reach.union(child.reachInParent);
        }
        return reach;
    }

    public Node node() {
        return node;
    }

    public String id() {
        return node.id();
    }

    long key() {
        return key;
    }

    @Nullable
    BoxTree<SceneNode> index() {
        return index;
    }

    public Affine localToParent() {
        return localToParent;
    }

    public KeyedList<SceneNode> children() {
        return children;
    }

    public Outline outline() {
        return node.content().outline();
    }

    /** Null if there is no text. */
    public @Nullable PlacedLabel label() {
        return label;
    }

    /** The label even if it is empty, to put a caret in. */
    public PlacedLabel labelForEditing() {
        return label != null ? label : placeLabel(null);
    }

    /** A box in the parent's space that holds all the ink of this node and those under it, with slack. */
    @Override
    public Box box() {
        return reachInParent;
    }

    /** False if it is hidden, singular or an empty group. */
    public boolean isVisible() {
        return !reachInParent.isEmpty();
    }

    /** The visible children that may have ink in a local area, in paint order. */
    public List<SceneNode> childrenMeeting(Box localArea) {
        List<SceneNode> found = new ArrayList<>();
        if (index == null || localArea.contains(index.bounds())) {
            for (SceneNode child : children) {
                if (child.isVisible() && child.reachInParent.meets(localArea)) {
                    found.add(child);
                }
            }
        } else {
            index.search(localArea, found::add);
            found.sort(PAINT_ORDER);
        }
        return found;
    }

    /** A shape's own box; for a group, the tight box of the visible outlines in it. In local space. */
    public Box localBounds() {
        Box bounds = localBounds;
        if (bounds == null) {
            bounds = node.isGroup()
                    ? withChildren(Box.EMPTY, Affine.IDENTITY)
                    : node.content().box();
            localBounds = bounds;
        }
        return bounds;
    }

    /** The tight box around this outline and the visible ones under it, in the space that the matrix leads to. */
    public Box treeBounds(Affine localToTarget) {
        return node.isGroup() ? bounds(localToTarget) : withChildren(bounds(localToTarget), localToTarget);
    }

    /** Like {@link #treeBounds}, but a shape's children do not count. */
    public Box bounds(Affine localToTarget) {
        if (localToTarget.keepsAxes()) {
            return localToTarget.map(localBounds());
        }
        return node.isGroup()
                ? withChildren(Box.EMPTY, localToTarget)
                : outline().bounds(localToTarget);
    }

    private Box withChildren(Box start, Affine localToTarget) {
        Box bounds = start;
        for (SceneNode child : children) {
            if (child.isVisible() && !bounds.contains(localToTarget.map(child.reachInParent))) {
                bounds = bounds.union(child.treeBounds(localToTarget.times(child.localToParent)));
            }
        }
        return bounds;
    }
}
