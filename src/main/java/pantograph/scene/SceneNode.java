package pantograph.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.TransformStack;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Content;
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

    private final KeyedList<SceneNode> children;
    private final @Nullable BoxTree<SceneNode> index;
    private final Map<LabelSlot, PlacedLabel> labels;
    private final @Nullable Wire wire;

    private final @Nullable Scene parts;
    // The matrix and the box as bare numbers: a fifth less memory, and one cache miss where there would be three.
    private final double a;
    private final double b;
    private final double c;
    private final double d;
    private final double e;
    private final double f;
    private final double minX;
    private final double minY;
    private final double maxX;
    private final double maxY;

    /** Filled in on first use. Threads may race to do so: they all get the same value. */
    private @Nullable Box localBounds;

    /** Likewise. */
    private @Nullable Miniature miniature;

    SceneNode(
            Node node,
            long key,
            KeyedList<SceneNode> children,
            @Nullable BoxTree<SceneNode> index,
            @Nullable Route route,
            @Nullable SceneNode former) {
        this(node, key, children, index, route, former, null);
    }

    /** A node whose children are the parts that it stands for. */
    static SceneNode showing(Node node, long key, Scene parts, @Nullable SceneNode former) {
        SceneNode shown = new SceneNode(node, key, parts.root().children, parts.root().index, null, former, parts);
        shown.localBounds = parts.root().localBounds();
        return shown;
    }

    private SceneNode(
            Node node,
            long key,
            KeyedList<SceneNode> children,
            @Nullable BoxTree<SceneNode> index,
            @Nullable Route route,
            @Nullable SceneNode former,
            @Nullable Scene parts) {
        this.parts = parts;
        this.node = node;
        this.key = key;
        Affine localToParent = node.transform().matrix();
        this.a = localToParent.a();
        this.b = localToParent.b();
        this.c = localToParent.c();
        this.d = localToParent.d();
        this.e = localToParent.e();
        this.f = localToParent.f();
        this.children = children;
        this.index = index != null || children.size() < INDEXED_FROM
                ? index
                : BoxTree.of(children.stream().filter(SceneNode::isVisible).toList());
        if (former != null
                && route == null
                && Sharing.same(former.children, children)
                && former.node.content().equals(node.content())) {
            this.localBounds = former.localBounds;
            this.miniature = former.miniature;
        }
        this.labels = placeLabels(route, former);
        PlacedLabel middle = labels.get(LabelSlot.MAIN);
        this.wire = route != null && node.isConnector()
                ? Wire.of(
                        node.connector(),
                        route,
                        node.style().pen().width(),
                        middle == null
                                ? Box.EMPTY
                                : middle.frame()
                                        .area()
                                        .grown(
                                                middle.label().place().shift().equals(Vec.ZERO)
                                                        ? -1
                                                        : -PlacedLabel.PADDING))
                : null;
        Box reach = node.marks().hidden() || !localToParent.isInvertible()
                ? Box.EMPTY
                : localToParent.map(clipped(localReach()));
        this.minX = reach.minX();
        this.minY = reach.minY();
        this.maxX = reach.maxX();
        this.maxY = reach.maxY();
    }

    private Map<LabelSlot, PlacedLabel> placeLabels(@Nullable Route route, @Nullable SceneNode former) {
        if (node.isConnector() ? route == null || !route.shown() : node.label().isEmpty()) {
            return Map.of();
        }
        if (!node.isConnector()) {
            return Map.of(
                    LabelSlot.MAIN,
                    placeLabel(LabelSlot.MAIN, null, former == null ? null : former.labels.get(LabelSlot.MAIN)));
        }
        Map<LabelSlot, PlacedLabel> placed = new EnumMap<>(LabelSlot.class);
        for (LabelSlot slot : LabelSlot.of(node)) {
            if (!slot.get(node).isEmpty()) {
                placed.put(slot, placeLabel(slot, route, former == null ? null : former.labels.get(slot)));
            }
        }
        return placed.isEmpty() ? Map.of() : Collections.unmodifiableMap(placed);
    }

    private PlacedLabel placeLabel(LabelSlot slot, @Nullable Route route, @Nullable PlacedLabel former) {
        if (route != null && node.isConnector()) {
            return Labels.along(node, slot, route, former);
        }
        if (node.isGroup()) {
            Box box = localBounds().isEmpty() ? Box.around(Point.ORIGIN, 0) : localBounds();
            return Labels.in(node.label(), node.label().place().frame(LabelFrame.plain(box), box), former);
        }
        return Labels.in(node.label(), node.labelFrame(), former);
    }

    private Box clipped(Box local) {
        return node.clip().isEmpty() ? local : local.intersection(node.clip().bounds());
    }

    private Box localReach() {
        Box reach = node.content().isPath() ? localBounds() : node.content().box();
        reach = (wire == null
                        ? reach
                        : reach.union(wire.artwork().all().bounds())
                                .union(wire.line().bounds()))
                .grown(node.style().strokeReach());
        Shadow shadow = node.style().shadow();
        if (shadow != null) {
            reach = reach.union(reach.moved(new Vec(shadow.x(), shadow.y())).grown(shadow.spread()));
        }
        if (!labels.isEmpty()) {
            for (PlacedLabel label : labels.values()) {
                reach = reach.union(label.reach());
            }
        }
        if (children.isEmpty()) {
            return reach;
        }
        if (index != null) {
            return reach.union(index.bounds());
        }
        for (SceneNode child : children) {
            reach = reach.union(child.box());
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
        return new Affine(a, b, c, d, e, f);
    }

    /** Takes the top of the stack from the parent's space down to this node's. */
    public void enter(TransformStack stack) {
        stack.concatenate(a, b, c, d, e, f);
    }

    /** Whether it may have ink in an area, when the top of the stack leads there from the parent's space. */
    public boolean mayShowIn(Box area, TransformStack stack) {
        return minX <= maxX && stack.meets(minX, minY, maxX, maxY, area);
    }

    private boolean meets(Box area) {
        return minX <= area.maxX() && area.minX() <= maxX && minY <= area.maxY() && area.minY() <= maxY && minX <= maxX;
    }

    public boolean hasLabels() {
        return !labels.isEmpty();
    }

    /** The children that may have ink in a local area, and perhaps more: for those who test each anyway. */
    public List<SceneNode> childrenAround(Supplier<Box> localArea) {
        if (index == null) {
            return children;
        }
        Box area = localArea.get();
        return isWorthSearching(index, area) ? childrenMeeting(area) : children;
    }

    public boolean hasManyChildren() {
        return children.size() >= INDEXED_FROM;
    }

    /** Whether it has many children, of which a good share may be in a local area. */
    public boolean isCrowdedIn(Supplier<Box> localArea) {
        return index != null && !isWorthSearching(index, localArea.get());
    }

    /** Finds have to be sorted, so for much of the index it is quicker to go through all in order. */
    private static boolean isWorthSearching(BoxTree<SceneNode> index, Box area) {
        Box all = index.bounds();
        Box part = all.intersection(area);
        return part.isEmpty() || part.width() * part.height() < all.width() * all.height() / 10;
    }

    public KeyedList<SceneNode> children() {
        return children;
    }

    /** The scene that its children are from, if they are parts. Their ids count there, and not on the page. */
    public @Nullable Scene parts() {
        return parts;
    }

    /** For a connector, its route. */
    public Outline outline() {
        return wire == null ? node.content().outline() : wire.route().path();
    }

    public Artwork artwork() {
        return wire == null ? node.content().artwork() : wire.artwork();
    }

    public Miniature miniature(boolean withForm) {
        Miniature known = miniature;
        if (known == null || (withForm && known.form() == null)) {
            known = new Miniature(artwork(), localBounds(), withForm);
            miniature = known;
        }
        return known;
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
        return labels;
    }

    /** The label even if it is empty, to put a caret in. */
    public PlacedLabel labelForEditing(LabelSlot slot) {
        PlacedLabel placed = labels.get(slot);
        return placed != null ? placed : placeLabel(slot, route(), null);
    }

    /** A box in the parent's space that holds all the ink of this node and those under it, with slack. */
    @Override
    public Box box() {
        return new Box(minX, minY, maxX, maxY);
    }

    /** False if it is hidden, singular or an empty group. */
    public boolean isVisible() {
        return minX <= maxX && minY <= maxY;
    }

    /** The visible children that may have ink in a local area, in paint order. */
    public List<SceneNode> childrenMeeting(Box localArea) {
        return childrenMeeting(localArea, child -> true);
    }

    public List<SceneNode> childrenMeeting(Box area, Predicate<SceneNode> wanted) {
        Box localArea = clipped(area);
        List<SceneNode> found = new ArrayList<>();
        if (index == null || !isWorthSearching(index, localArea)) {
            for (SceneNode child : children) {
                if (child.meets(localArea) && wanted.test(child)) {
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
        if (node.content() instanceof Content.Sized sized) {
            return sized.box();
        }
        Box bounds = localBounds;
        if (bounds == null) {
            bounds = node.isGroup()
                    ? clipped(TightBounds.withChildren(this, Box.EMPTY, Affine.IDENTITY))
                    : wire == null ? node.content().box() : outline().bounds();
            localBounds = bounds;
        }
        return bounds;
    }

    /** The tight box around this outline and the visible ones under it, in the space that the matrix leads to. */
    public Box treeBounds(Affine localToTarget) {
        return node.isGroup() || children.isEmpty()
                ? bounds(localToTarget)
                : TightBounds.withChildren(this, bounds(localToTarget), localToTarget);
    }

    /** Like {@link #treeBounds}, but a shape's children do not count. */
    public Box bounds(Affine localToTarget) {
        if (localToTarget.keepsAxes() || !node.clip().isEmpty()) {
            return localToTarget.map(localBounds());
        }
        return node.isGroup()
                ? TightBounds.withChildren(this, Box.EMPTY, localToTarget)
                : outline().bounds(localToTarget);
    }
}
