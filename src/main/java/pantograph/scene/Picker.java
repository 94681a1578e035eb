package pantograph.scene;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;
import pantograph.text.PlacedLabel;

/** Finds shapes by carrying a point down the tree through inverse transforms, from front to back. */
public final class Picker {
    /** How far from a line, in screen pixels, the pointer still takes it. */
    public static final double REACH = 6;

    /**
     * A shape at or near the point.
     *
     * @param chain its ancestors, outermost first, and then the shape
     * @param distance in screen pixels; 0 on the ink
     * @param solid whether it is an area, which hides what is behind it and needs no help to be hit
     */
    public record Hit(List<Node> chain, double distance, boolean solid) {
        public Node leaf() {
            return chain.get(chain.size() - 1);
        }
    }

    private final Affine pageToScreen;
    private final Point screenPoint;
    private final double reach;
    private final List<Node> chain = new ArrayList<>();
    private final List<Hit> hits = new ArrayList<>();
    private final boolean throughAreas;

    private Picker(Affine pageToScreen, Point screenPoint, double reach, boolean throughAreas) {
        this.pageToScreen = pageToScreen;
        this.screenPoint = screenPoint;
        this.reach = reach;
        this.throughAreas = throughAreas;
    }

    /** The topmost shape whose ink covers the point exactly, locked or not. */
    public static Optional<Hit> paintedAt(Scene scene, Point pagePoint) {
        return new Picker(Affine.IDENTITY, pagePoint, 0, false)
                .run(scene).stream().findFirst();
    }

    /** What a click takes: the nearest line in reach, else the area under the pointer, else the nearest area. */
    public static Optional<Hit> at(Scene scene, Affine pageToScreen, Point screenPoint) {
        return new Picker(pageToScreen, screenPoint, REACH, false)
                .run(scene).stream().min(Comparator.comparingDouble(Picker::rank));
    }

    private static double rank(Hit hit) {
        return hit.solid ? 2 * REACH + hit.distance : hit.distance;
    }

    /** Everything in reach, from front to back. */
    public static List<Hit> stackAt(Scene scene, Affine pageToScreen, Point screenPoint) {
        return new Picker(pageToScreen, screenPoint, REACH, true).run(scene);
    }

    private List<Hit> run(Scene scene) {
        visit(scene.root(), Affine.IDENTITY);
        return hits;
    }

    /** True once nothing further back can matter. */
    private boolean visit(SceneNode node, Affine localToPage) {
        Affine localToScreen = pageToScreen.times(localToPage);
        Affine screenToLocal = localToScreen.inverse().orElse(null);
        if (screenToLocal == null) {
            return false;
        }
        List<SceneNode> near = node.childrenMeeting(screenToLocal.map(Box.around(screenPoint, reach)));
        for (int i = near.size() - 1; i >= 0; i--) {
            SceneNode child = near.get(i);
            if (isExact()
                    ? child.node().style().opacity() == 0
                    : child.node().marks().locked()) {
                continue;
            }
            chain.add(child.node());
            boolean done = visit(child, localToPage.times(child.localToParent()));
            chain.remove(chain.size() - 1);
            if (done) {
                return true;
            }
        }
        return !chain.isEmpty() && test(node, localToScreen, localToPage, screenToLocal.map(screenPoint));
    }

    private boolean test(SceneNode node, Affine localToScreen, Affine localToPage, Point localPoint) {
        Content content = node.node().content();
        Style style = node.node().style();
        Outline outline = node.outline();
        boolean filled = content instanceof Content.Image
                || (content.hasInside() && style.fill().isVisible())
                || (content instanceof Content.Text && !isExact());
        if (isExact() && node.node().isGroup()) {
            return false;
        }
        if ((filled && outline.contains(localPoint)) || isOnText(node, localToPage, localPoint)) {
            return found(0, true);
        }
        Shape stroke = style.hasStroke() ? strokeOf(outline, style.pen()) : null;
        if (stroke != null && stroke.contains(localPoint.x(), localPoint.y())) {
            return found(0, filled);
        }
        if (isExact()) {
            return false;
        }
        double distance = (stroke == null ? outline : Outline.of(stroke))
                .mapped(localToScreen)
                .distanceTo(screenPoint, reach);
        return distance <= reach && found(distance, filled);
    }

    /** For the mouse, the gaps of a dashed line count as line. */
    private Shape strokeOf(Outline outline, Pen pen) {
        boolean countable = pen.period() * 1e5 > outline.bounds().longerSide();
        return (isExact() && countable ? pen : pen.withDashes(List.of()))
                .toAwt(0)
                .createStrokedShape(outline.toAwt());
    }

    private static boolean isOnText(SceneNode node, Affine localToPage, Point localPoint) {
        PlacedLabel label = node.label();
        return label != null
                && label.blockToLocal(localToPage)
                        .inverse()
                        .filter(localToBlock -> label.block().box().contains(localToBlock.map(localPoint)))
                        .isPresent();
    }

    private boolean found(double distance, boolean solid) {
        hits.add(new Hit(List.copyOf(chain), distance, solid));
        return distance == 0 && !throughAreas;
    }

    private boolean isExact() {
        return reach == 0;
    }
}
