package pantograph.scene;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Artwork;
import pantograph.model.Composite;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.Parts;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;
import pantograph.route.Wire;
import pantograph.text.PlacedLabel;

/** Finds shapes by carrying a point down the tree through inverse transforms, from front to back. */
public final class Picker {
    /** How far from a line, in screen pixels, the pointer still takes it. */
    public static final double REACH = 6;

    /**
     * A shape at or near the point.
     *
     * @param chain its ancestors, outermost first, and then the shape
     * @param part the path of what was hit, if the shape has parts; else empty
     * @param distance in screen pixels; 0 on the ink
     * @param solid whether it is an area that is easy to hit, and so gives way to a line in reach
     */
    public record Hit(List<Node> chain, double distance, boolean solid, String part) {
        public Hit(List<Node> chain, double distance, boolean solid) {
            this(chain, distance, solid, "");
        }

        public Node leaf() {
            return chain.get(chain.size() - 1);
        }
    }

    private enum Purpose {
        INK,
        CLICK,
        STACK,
        CONNECT
    }

    private final Purpose purpose;
    private final Affine pageToScreen;
    private final Point screenPoint;
    private final double reach;
    private final List<Node> chain = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();

    private Picker(Purpose purpose, Affine pageToScreen, Point screenPoint, double reach) {
        this.purpose = purpose;
        this.pageToScreen = pageToScreen;
        this.screenPoint = screenPoint;
        this.reach = reach;
    }

    /** The topmost shape whose ink covers the point exactly, locked or not. */
    public static Optional<Hit> paintedAt(Scene scene, Point pagePoint) {
        List<Hit> hits = new Picker(Purpose.INK, Affine.IDENTITY, pagePoint, 0).run(scene);
        return hits.isEmpty() ? Optional.empty() : Optional.of(hits.get(0));
    }

    /** What a click takes: the nearest line in reach, else the area under the pointer, else the nearest area. */
    public static Optional<Hit> at(Scene scene, Affine pageToScreen, Point screenPoint) {
        List<Hit> hits = new Picker(Purpose.CLICK, pageToScreen, screenPoint, REACH).run(scene);
        Hit best = null;
        for (Hit hit : hits) {
            boolean better = best == null || rank(hit) < rank(best);
            best = better && !endsOnTheShapeHit(hit, hits.get(hits.size() - 1)) ? hit : best;
        }
        return Optional.ofNullable(best);
    }

    /** Inside a shape, the tips of its own connectors are no more than near misses. */
    private static boolean endsOnTheShapeHit(Hit hit, Hit last) {
        return hit.distance > 1
                && last.distance == 0
                && hit.leaf().isConnector()
                && hit.leaf().connector().targets().contains(last.leaf().id());
    }

    private static double rank(Hit hit) {
        return hit.solid ? 2 * REACH + hit.distance : hit.distance;
    }

    /** Everything in reach, from front to back. */
    public static List<Hit> stackAt(Scene scene, Affine pageToScreen, Point screenPoint) {
        return new Picker(Purpose.STACK, pageToScreen, screenPoint, REACH).run(scene);
    }

    /** The shape for a connector to end on, filled or not. One nearby wins over the background that it lies on. */
    public static Optional<Hit> targetAt(Scene scene, Affine pageToScreen, Point screenPoint, double reach) {
        List<Hit> hits = new Picker(Purpose.CONNECT, pageToScreen, screenPoint, reach).run(scene);
        Optional<Box> under = hits.stream()
                .filter(hit -> hit.distance == 0)
                .findFirst()
                .map(hit -> scene.pageBounds(hit.leaf().id()));
        return hits.stream()
                .filter(hit -> hit.distance > 0
                        && under.map(box ->
                                        box.contains(scene.pageBounds(hit.leaf().id())))
                                .orElse(true))
                .min(Comparator.comparingDouble(Hit::distance))
                .or(() -> hits.stream().filter(hit -> hit.distance == 0).findFirst());
    }

    private List<Hit> run(Scene scene) {
        visit(scene.root(), pageToScreen);
        return hits;
    }

    /** True once nothing further back can matter. */
    private boolean visit(SceneNode node, Affine localToScreen) {
        Affine screenToLocal = localToScreen.inverse().orElse(null);
        Outline clip = node.node().clip();
        if (screenToLocal == null || (!clip.isEmpty() && !clip.contains(screenToLocal.map(screenPoint)))) {
            return false;
        }
        List<SceneNode> near = node.children().isEmpty()
                ? List.of()
                : node.childrenMeeting(screenToLocal.map(Box.around(screenPoint, reach)));
        for (int i = near.size() - 1; i >= 0; i--) {
            SceneNode child = near.get(i);
            if (!passesOver(child.node())) {
                chain.add(child.node());
                boolean done = visit(child, localToScreen.times(child.localToParent()));
                chain.remove(chain.size() - 1);
                if (done) {
                    return true;
                }
            }
        }
        return (!node.node().isGroup() || node.hasLabels())
                && test(node, localToScreen, screenToLocal.map(screenPoint));
    }

    private boolean passesOver(Node node) {
        return purpose == Purpose.INK
                ? node.style().opacity() == 0
                : node.marks().locked() || (purpose == Purpose.CONNECT && node.isConnector());
    }

    private boolean test(SceneNode node, Affine localToScreen, Point localPoint) {
        boolean onText = node.hasLabels()
                && slotAt(node, localToScreen.then(pageToScreen.inverse().orElseThrow()), localPoint)
                        .isPresent();
        if (node.node().isGroup()) {
            return purpose != Purpose.INK && onText && found(0, true);
        }
        Style style = node.node().style();
        // A small shape would be impossible to click if lines that pass nearby came first.
        boolean yields = !node.node().isConnector()
                && localToScreen.map(node.localBounds()).longerSide() > 4 * REACH;
        if (PlainShapes.isPlain(node) && node.node().content() instanceof Content.Sized shape) {
            boolean filled = style.fill().isVisible() || purpose == Purpose.CONNECT;
            if ((filled && PlainShapes.contains(shape, localPoint)) || onText) {
                return found(0, yields);
            }
            double distance = purpose == Purpose.INK
                    ? Double.NaN
                    : PlainShapes.distance(shape, style, localToScreen, screenPoint);
            if (!Double.isNaN(distance)) {
                return distance <= reach && found(distance, filled);
            }
        }
        Artwork art = node.artwork();
        Outline area = solidArea(node, art);
        if (area.contains(localPoint)
                || (style.stroke().isVisible() && art.solids().contains(localPoint))
                || onText) {
            return found(0, yields);
        }
        boolean solid = !area.isEmpty() && !node.node().isContainer();
        Shape stroke = style.hasStroke() ? strokeOf(node, art, style.pen()) : null;
        if (stroke != null && stroke.contains(localPoint.x(), localPoint.y())) {
            return found(0, solid);
        }
        if (purpose == Purpose.INK) {
            return false;
        }
        double distance = (stroke == null ? art.all() : Outline.of(stroke))
                .plus(area)
                .plus(art.solids())
                .mapped(localToScreen)
                .distanceTo(screenPoint, reach);
        return distance <= reach && found(distance, solid);
    }

    /** Where the shape is hit although no line is near. The mouse gets more than the ink. */
    private Outline solidArea(SceneNode node, Artwork art) {
        Content content = node.node().content();
        boolean filled = content.isPicture()
                || (content.hasInside() && node.node().style().fill().isVisible());
        if (purpose == Purpose.INK) {
            return filled ? art.body() : Outline.EMPTY;
        }
        if (node.node().isContainer()) {
            // Only its title, so that a marquee can start inside it.
            return Outline.rectangle(content.labelFrame().area(), 0);
        }
        if (content.isPickedByBox()) {
            return Outline.rectangle(content.box(), 0);
        }
        return filled || (purpose == Purpose.CONNECT && art.body().isClosed()) ? art.body() : Outline.EMPTY;
    }

    /** For the mouse, the gaps of a dashed line count as line. */
    private Shape strokeOf(SceneNode node, Artwork art, Pen pen) {
        Wire wire = node.wire();
        Outline lines = wire == null || purpose != Purpose.INK
                ? art.stroked()
                : wire.line().plus(wire.heads());
        boolean dashed = purpose == Purpose.INK
                && pen.period() * 1e5 > node.localBounds().longerSide();
        return (dashed ? pen : pen.withDashes(List.of())).toAwt(0).createStrokedShape(lines.toAwt());
    }

    /** The label whose text is at a local point. */
    public static Optional<LabelSlot> slotAt(SceneNode node, Affine localToPage, Point localPoint) {
        for (Map.Entry<LabelSlot, PlacedLabel> label : node.labels().entrySet()) {
            Optional<Affine> localToBlock =
                    label.getValue().blockToLocal(localToPage).inverse();
            if (localToBlock.isPresent()
                    && label.getValue()
                            .block()
                            .box()
                            .contains(localToBlock.get().map(localPoint))) {
                return Optional.of(label.getKey());
            }
        }
        return Optional.empty();
    }

    private static boolean isOrnamentOf(Node parent, Node child) {
        return child.marks().ornament() && !parent.isGroup();
    }

    private boolean found(double distance, boolean solid) {
        int whole = 0;
        while (whole < chain.size() - 1
                && !chain.get(whole).content().hasParts()
                && !isOrnamentOf(chain.get(whole), chain.get(whole + 1))) {
            whole++;
        }
        StringJoiner part = new StringJoiner(Parts.SEPARATOR);
        for (int i = whole + 1; i < chain.size() && chain.get(whole).content().hasParts(); i++) {
            if (i == chain.size() - 1 || chain.get(i).content().hasParts()) {
                part.add(chain.get(i).id());
            }
        }
        List<Node> owners = List.copyOf(chain.subList(0, whole + 1));
        String path = part.toString();
        Optional<Composite> composite = owners.isEmpty() || purpose == Purpose.INK
                ? Optional.empty()
                : owners.get(whole).content().composite();
        if (composite.isPresent()) {
            Affine localToScreen =
                    owners.stream().map(node -> node.transform().matrix()).reduce(pageToScreen, Affine::times);
            path = composite
                    .get()
                    .partAt(localToScreen.inverse().orElse(Affine.IDENTITY).map(screenPoint), path);
        }
        hits.add(new Hit(owners, distance, solid, path));
        return distance == 0 && purpose != Purpose.STACK;
    }
}
