package pantograph.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Connector;
import pantograph.model.KeyedList;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Sharing;
import pantograph.model.label.LabelFrame;
import pantograph.model.style.Shadow;
import pantograph.route.Route;
import pantograph.route.Wire;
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
    private final Map<LabelSlot, PlacedLabel> labels;
    private final @Nullable Wire wire;
    private final Box reachInParent;

    /** Filled in on first use. Threads may race to do so: they all get the same value. */
    private @Nullable Box localBounds;

    SceneNode(
            Node node,
            long key,
            KeyedList<SceneNode> children,
            @Nullable BoxTree<SceneNode> index,
            @Nullable Route route,
            @Nullable SceneNode former) {
        this.node = node;
        this.key = key;
        this.localToParent = node.transform().matrix();
        this.children = children;
        this.index = index != null || children.size() < INDEXED_FROM
                ? index
                : BoxTree.of(children.stream().filter(SceneNode::isVisible).toList());
        if (former != null
                && route == null
                && Sharing.same(former.children, children)
                && former.node.content().equals(node.content())) {
            this.localBounds = former.localBounds;
        }
        this.labels = placeLabels(route, former);
        PlacedLabel middle = labels.get(LabelSlot.MAIN);
        this.wire = route != null && node.content() instanceof Connector connector
                ? Wire.of(
                        connector,
                        route,
                        node.style().pen().width(),
                        middle == null ? Box.EMPTY : middle.frame().area().grown(-1))
                : null;
        this.reachInParent =
                node.marks().hidden() || !localToParent.isInvertible() ? Box.EMPTY : localToParent.map(localReach());
    }

    private Map<LabelSlot, PlacedLabel> placeLabels(@Nullable Route route, @Nullable SceneNode former) {
        if (node.isConnector() ? route == null : node.label().isEmpty()) {
            return Map.of();
        }
        Map<LabelSlot, PlacedLabel> placed = new EnumMap<>(LabelSlot.class);
        for (LabelSlot slot : LabelSlot.of(node)) {
            if (!slot.get(node).isEmpty()) {
                placed.put(slot, placeLabel(slot, route, former == null ? null : former.labels.get(slot)));
            }
        }
        return placed.isEmpty() ? Map.of() : placed;
    }

    private PlacedLabel placeLabel(LabelSlot slot, @Nullable Route route, @Nullable PlacedLabel former) {
        if (route != null && node.content() instanceof Connector connector) {
            return Labels.along(node, connector, slot, route, former);
        }
        if (node.isGroup()) {
            return Labels.in(
                    node.label(),
                    LabelFrame.plain(localBounds().isEmpty() ? Box.around(Point.ORIGIN, 0) : localBounds()),
                    former);
        }
        return Labels.in(node.label(), node.content().labelFrame(), former);
    }

    private Box localReach() {
        Box reach = node.content().box();
        reach = (wire == null
                        ? reach
                        : reach.union(wire.artwork().all().bounds())
                                .union(wire.line().bounds()))
                .grown(node.style().strokeReach());
        Shadow shadow = node.style().shadow();
        if (shadow != null) {
            reach = reach.union(reach.moved(new Vec(shadow.x(), shadow.y())).grown(shadow.spread()));
        }
        for (PlacedLabel label : labels.values()) {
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

    /** For a connector, its route. */
    public Outline outline() {
        return wire == null ? node.content().outline() : wire.route().path();
    }

    public Artwork artwork() {
        return wire == null ? node.content().artwork() : wire.artwork();
    }

    /** Null unless it is a connector. */
    public @Nullable Wire wire() {
        return wire;
    }

    /** In local space; null unless it is a connector. */
    public @Nullable Route route() {
        return wire == null ? null : wire.route();
    }

    /** Those that have text. */
    public Map<LabelSlot, PlacedLabel> labels() {
        return Collections.unmodifiableMap(labels);
    }

    /** The label even if it is empty, to put a caret in. */
    public PlacedLabel labelForEditing(LabelSlot slot) {
        PlacedLabel placed = labels.get(slot);
        return placed != null ? placed : placeLabel(slot, route(), null);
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
        return childrenMeeting(localArea, child -> true);
    }

    List<SceneNode> childrenMeeting(Box localArea, Predicate<SceneNode> wanted) {
        List<SceneNode> found = new ArrayList<>();
        if (index == null || localArea.contains(index.bounds())) {
            for (SceneNode child : children) {
                if (child.isVisible() && child.reachInParent.meets(localArea) && wanted.test(child)) {
                    found.add(child);
                }
            }
        } else {
            index.search(localArea, child -> {
                if (wanted.test(child)) {
                    found.add(child);
                }
            });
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
                    : wire == null ? node.content().box() : outline().bounds();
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
                Affine childToTarget = localToTarget.times(child.localToParent);
                // Routes depend on the boxes of groups, so those count only what a connector stores.
                bounds = child.node.isConnector()
                        ? child.withChildren(
                                bounds.union(child.node.content().outline().bounds(childToTarget)), childToTarget)
                        : bounds.union(child.treeBounds(childToTarget));
            }
        }
        return bounds;
    }
}
