package pantograph.scene;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.route.Route;
import pantograph.text.PlacedLabel;

/** A page with all that is derived from it. It is immutable, so any thread may paint it. */
public final class Scene {
    private static final Node BLANK_ROOT = Node.of("", Content.Group.PLAIN);

    /** In page units. The sharp corners of a thinner stroke stay within the margin of any picture. */
    private static final double THICK = 6;

    /** So many connectors take a good part of a second in a program that has just started. */
    private static final int SLOW_TO_ROUTE = 300;

    private final Page page;
    private final SceneNode root;

    private final Wiring wiring;
    private final Labelling labelling;
    private final Inventory inventory;

    /** The scene that the routes are from, if they have not been brought up to date. */
    private final @Nullable Scene routed;

    /** Null in the scene of a node's parts, which would otherwise keep every earlier version alive. */
    private final @Nullable Expansions expansions;

    private Scene(
            Page page,
            SceneNode root,
            Wiring wiring,
            Labelling labelling,
            Inventory inventory,
            @Nullable Scene routed,
            @Nullable Expansions expansions) {
        this.labelling = labelling;
        this.page = page;
        this.root = root;
        this.wiring = wiring;
        this.inventory = inventory;
        this.routed = routed;
        this.expansions = expansions;
    }

    public static Scene of(Page page) {
        return of(page, early -> {});
    }

    /** Like {@link #of}. Where routing will take a while, {@code early} first gets the shapes alone, just to be painted. */
    public static Scene of(Page page, Consumer<Scene> early) {
        Expansions expansions = new Expansions(page.resources());
        SceneNode shapes = shapesOf(page, null, expansions);
        ShapeChanges changes = new ShapeChanges(null, shapes);
        if (changes.connectorsAfter.size() >= SLOW_TO_ROUTE) {
            early.accept(new Scene(page, shapes, Wiring.EMPTY, Labelling.EMPTY, Inventory.EMPTY, null, null));
        }
        return wired(page, shapes, changes, null, expansions);
    }

    /** The scene of another version of the page, at the cost of what differs. */
    public Scene updated(Page changed) {
        if (routed != null) {
            return routed.updated(changed);
        }
        if (Sharing.same(changed, page)) {
            return this;
        }
        Expansions next = expansionsFor(changed);
        return derive(changed, this, next, next);
    }

    /** Like {@link #updated}, but quick on a crowded page: connectors follow their shapes, and make no way for each other. */
    public Scene hurried(Page changed) {
        if (routed != null) {
            return routed.hurried(changed);
        }
        if (Sharing.same(changed, page)) {
            return this;
        }
        Scene shapes = withShapesOf(changed);
        ShapeChanges changes = new ShapeChanges(root, shapes.root);
        Wiring.Update wired = wiring.hurried(page, shapes, changes);
        return new Scene(
                changed,
                SceneBuilder.withRoutes(changed, shapes.root, wired.routes()),
                wired.wiring(),
                labelling,
                inventory.after(changes),
                this,
                shapes.expansions);
    }

    private Expansions expansionsFor(Page changed) {
        return expansions == null ? new Expansions(changed.resources()) : expansions.following(changed.resources());
    }

    static Scene ofParts(Page parts, @Nullable Scene former, Expansions expansions) {
        return derive(parts, former, expansions, null);
    }

    /** Like {@link #updated}, for measuring shapes only: the connectors and their routes are still the old ones. */
    public Scene withShapesOf(Page changed) {
        Expansions next = expansionsFor(changed);
        return new Scene(
                changed,
                shapesOf(changed, this, next),
                wiring,
                labelling,
                inventory,
                Objects.requireNonNullElse(routed, this),
                next);
    }

    private static SceneNode shapesOf(Page page, @Nullable Scene previous, Expansions expansions) {
        SceneBuilder builder = new SceneBuilder(previous, expansions);
        SceneNode root =
                builder.derive(BLANK_ROOT.withChildren(page.children()), 0, previous == null ? null : previous.root);
        boolean redefined = previous != null
                && !Sharing.same(
                        previous.page.resources().components(), page.resources().components());
        return redefined ? builder.withCurrentParts(root) : root;
    }

    /** Shapes first, since routes depend on them; then the routes; then their labels, which depend on both. */
    private static Scene derive(Page page, @Nullable Scene previous, Expansions expansions, @Nullable Expansions kept) {
        SceneNode shapes = shapesOf(page, previous, expansions);
        return wired(page, shapes, new ShapeChanges(previous == null ? null : previous.root, shapes), previous, kept);
    }

    private static Scene wired(
            Page page, SceneNode shapes, ShapeChanges changes, @Nullable Scene previous, @Nullable Expansions kept) {
        Inventory inventory = (previous == null ? Inventory.EMPTY : previous.inventory).after(changes);
        Wiring oldWiring = previous == null ? Wiring.EMPTY : previous.wiring;
        Labelling oldLabels = previous == null ? Labelling.EMPTY : previous.labelling;
        Wiring.Update wired =
                oldWiring.updated(new Scene(page, shapes, oldWiring, oldLabels, inventory, null, null), changes);
        SceneNode routed = SceneBuilder.withRoutes(page, shapes, wired.routes());
        Labelling.Update labelled = oldLabels.updated(
                new Scene(page, routed, wired.wiring(), oldLabels, inventory, null, null),
                wired.touched(),
                Stream.concat(changes.areas.stream(), wired.areas().stream()).toList());
        return new Scene(
                page,
                SceneBuilder.withRoutes(page, routed, labelled.routes()),
                wired.wiring(),
                labelled.labelling(),
                inventory,
                null,
                kept);
    }

    /** Whether the page has a frame, lane or pool anywhere. */
    public boolean hasContainers() {
        return inventory.containers() > 0;
    }

    /** The ids of all dimension lines, in no particular order. */
    public Set<String> dimensions() {
        return inventory.dimensions();
    }

    /** The ids of all connectors, in no particular order. */
    public Set<String> connectors() {
        return wiring.connectors();
    }

    /** The ids of the connectors with an end on this very node. */
    public Set<String> connectorsOn(String id) {
        return wiring.boundTo(id);
    }

    /** A connector's route on the page. */
    public Route route(String id) {
        return wiring.isHurried()
                ? requireNonNull(node(id).route()).mapped(page.localToPage(id))
                : wiring.pageRoute(id);
    }

    public Page page() {
        return page;
    }

    /** Stands for the page: its local space is the page's. */
    public SceneNode root() {
        return root;
    }

    /** The root for null. */
    public SceneNode node(@Nullable String id) {
        return id == null ? root : node(page.parentOf(id)).children().byKey(page.keyOf(id));
    }

    /** A part of a node; the whole node for an empty path, or one that leads to nothing that can be seen. */
    public Part part(String id, String path) {
        Part whole = new Part(node(id), page.localToPage(id));
        return whole.find(path)
                .filter(part -> path.isEmpty() || part.node().isVisible())
                .orElse(whole);
    }

    /** Visits the visible nodes that may have ink in a page area, in paint order, each with its matrix to the page. */
    public void forEachMeeting(Box area, BiConsumer<SceneNode, Affine> visitor) {
        forEachMeeting(root, Affine.IDENTITY, area, visitor);
    }

    private static void forEachMeeting(
            SceneNode parent, Affine parentToPage, Box area, BiConsumer<SceneNode, Affine> visitor) {
        for (SceneNode child : parent.childrenMeeting(
                parentToPage.inverse().map(toLocal -> toLocal.map(area)).orElse(Box.EMPTY))) {
            Affine localToPage = parentToPage.times(child.localToParent());
            visitor.accept(child, localToPage);
            if (!child.children().isEmpty()) {
                forEachMeeting(child, localToPage, area, visitor);
            }
        }
    }

    /** The tight box on the page of a shape's outline, or of those in a group. */
    public Box pageBounds(String id) {
        return node(id).bounds(page.localToPage(id));
    }

    /** The tight box around the nodes and all under them, in the space that {@code pageToTarget} leads to. */
    public Box treeBounds(Collection<String> ids, Affine pageToTarget) {
        Box bounds = Box.EMPTY;
        for (String id : ids) {
            bounds = bounds.union(node(id).treeBounds(pageToTarget.times(page.localToPage(id))));
        }
        return bounds;
    }

    /** A box on the page around all that is painted: strokes, shadows and text included. */
    public Box inkBounds() {
        return withInk(Box.EMPTY, root, Affine.IDENTITY);
    }

    private static Box withInk(Box start, SceneNode node, Affine localToPage) {
        Outline clip = node.node().clip();
        return clip.isEmpty()
                ? withUnclippedInk(start, node, localToPage)
                : start.union(withUnclippedInk(Box.EMPTY, node, localToPage).intersection(clip.bounds(localToPage)));
    }

    private static Box withUnclippedInk(Box start, SceneNode node, Affine localToPage) {
        Style style = node.node().style();
        Box bounds = start;
        if (!node.node().isGroup()) {
            double stretch = localToPage.largestStretch();
            Box own = (node.node().isConnector() ? node.artwork().all().bounds(localToPage) : node.bounds(localToPage))
                    .grown(style.hasStroke() ? style.pen().width() / 2 * stretch : 0);
            if (style.hasStroke() && style.pen().width() * stretch > THICK) {
                own = own.union(Outline.of(style.pen()
                                .withDashes(List.of())
                                .toAwt(0)
                                .createStrokedShape(node.artwork().stroked().toAwt()))
                        .bounds(localToPage));
            }
            Shadow shadow = style.shadow();
            bounds = bounds.union(own);
            if (shadow != null) {
                bounds = bounds.union(own.moved(localToPage.map(new Vec(shadow.x(), shadow.y())))
                        .grown(shadow.spread() * stretch));
            }
        }
        for (PlacedLabel label : node.labels().values()) {
            bounds = bounds.union(label.bounds(localToPage, Affine.IDENTITY));
        }
        for (SceneNode child : node.children()) {
            if (child.isVisible() && !bounds.contains(localToPage.map(child.box()))) {
                bounds = withInk(bounds, child, localToPage.times(child.localToParent()));
            }
        }
        return bounds;
    }
}
