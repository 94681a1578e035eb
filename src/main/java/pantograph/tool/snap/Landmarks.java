package pantograph.tool.snap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.path.Contour;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** The points and curves of what is painted near a page point. The index finds them, so the size of the page plays no part. */
final class Landmarks {
    /** With more within a few pixels, the shapes are too small to aim at. */
    private static final int MOST_SHAPES = 60;

    private static final int MOST_CURVES = 12;
    private static final int MOST_OWN = 400;

    /** A piece of an outline, or of a guide, on the page. */
    record Curve(Segment segment, String node) {
        Snap snapAt(Point point) {
            return new Snap(point, node.isEmpty() ? Snap.Type.GUIDE : Snap.Type.OUTLINE, node);
        }
    }

    private final Point centre;
    private final double reach;
    private final List<Snap> points = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private int shapes;

    private Landmarks(Point centre, double reach) {
        this.centre = centre;
        this.reach = reach;
    }

    static Landmarks near(Scene scene, Set<String> dragged, Point centre, double reach) {
        Landmarks found = new Landmarks(centre, reach);
        scene.page().setup().drafting().guides().forEach(guide -> found.addCurve(guide.around(centre, 2 * reach), ""));
        found.visit(scene.root(), Affine.IDENTITY, "", dragged);
        return found;
    }

    /** Those of some nodes and all in them, nearest first. */
    static List<Point> ownPoints(Scene scene, Collection<String> ids, Point grabbed, int most) {
        Landmarks found = new Landmarks(grabbed, Double.POSITIVE_INFINITY);
        ids.stream()
                .limit(MOST_OWN)
                .forEach(id -> found.addTree(scene.node(id), scene.page().localToPage(id)));
        return found.points.stream()
                .map(Snap::point)
                .distinct()
                .sorted(Comparator.comparingDouble(grabbed::distanceTo))
                .limit(most)
                .toList();
    }

    private void addTree(SceneNode node, Affine localToPage) {
        if (shapes++ < MOST_OWN && node.isVisible()) {
            add(node, localToPage, node.id());
            node.children().stream()
                    .limit(MOST_OWN)
                    .forEach(child -> addTree(child, localToPage.times(child.localToParent())));
        }
    }

    /** {@code whole} is the node that these are parts of; else empty. */
    private void visit(SceneNode parent, Affine parentToPage, String whole, Set<String> dragged) {
        Optional<Affine> pageToParent = parentToPage.inverse();
        if (pageToParent.isEmpty()
                || (!parent.node().clip().isEmpty()
                        && !parent.node().clip().contains(pageToParent.get().map(centre)))) {
            return;
        }
        for (SceneNode child : parent.childrenMeeting(pageToParent.get().map(Box.around(centre, reach)))) {
            if ((whole.isEmpty() && dragged.contains(child.id()))
                    || (!child.node().isGroup() && ++shapes > MOST_SHAPES)) {
                continue;
            }
            Affine localToPage = parentToPage.times(child.localToParent());
            String id = whole.isEmpty() ? child.id() : whole;
            add(child, localToPage, id);
            if (!child.children().isEmpty() && shapes <= MOST_SHAPES) {
                visit(child, localToPage, child.parts() == null ? whole : id, dragged);
            }
        }
    }

    private void add(SceneNode shown, Affine localToPage, String id) {
        Node node = shown.node();
        Content content = node.content();
        Optional.ofNullable(node.transform().anchor())
                .ifPresent(pivot -> addPoint(localToPage.map(pivot), Snap.Type.PIVOT, id));
        boolean painted = content.isPicture()
                || node.style().hasStroke()
                || (content.hasInside() && node.style().fill().isVisible());
        // Connectors and dimensions move with the shapes that are being dragged.
        if (node.isGroup() || node.isConnector() || node.isDimension() || !painted) {
            return;
        }
        for (Contour contour : content.editableOutline().contours()) {
            contour.knots()
                    .forEach(knot -> addPoint(
                            localToPage.map(knot.point()), knot.hasHandles() ? Snap.Type.POINT : Snap.Type.CORNER, id));
        }
        if (content.hasInside() && !content.isOpenPath()) {
            addPoint(localToPage.map(content.box().centre()), Snap.Type.CENTRE, id);
        }
        for (Segment local : content.outline().segments()) {
            Segment segment = local.mapped(localToPage);
            if (segment.isLine()) {
                addPoint(segment.at(0.5), Snap.Type.MIDPOINT, id);
            }
            addCurve(segment, id);
        }
    }

    private void addPoint(Point point, Snap.Type type, String id) {
        if (point.distanceTo(centre) <= reach) {
            points.add(new Snap(point, type, id));
        }
    }

    private void addCurve(Segment segment, String id) {
        if (Double.isFinite(reach)
                && curves.size() < MOST_CURVES
                && segment.nearest(centre, reach).isPresent()) {
            curves.add(new Curve(segment, id));
        }
    }

    /** The nearest corner, centre, crossing or the like. */
    Optional<Snap> point() {
        List<Snap> all = new ArrayList<>(points);
        for (int i = 0; i < curves.size(); i++) {
            for (int j = 0; j < i; j++) {
                String node = curves.get(i).node;
                curves.get(i)
                        .segment
                        .crossingNear(curves.get(j).segment, centre, reach)
                        .ifPresent(crossing -> all.add(new Snap(crossing, Snap.Type.INTERSECTION, node)));
            }
        }
        Comparator<Snap> nearness =
                Comparator.comparingLong(snap -> Math.round(1e6 * snap.point().distanceTo(centre) / reach));
        return all.stream().filter(snap -> shapes <= MOST_SHAPES).min(nearness.thenComparing(Snap::type));
    }

    Optional<Curve> curve() {
        return curves.stream()
                .filter(curve -> shapes <= MOST_SHAPES || curve.node.isEmpty())
                .min(Comparator.comparingDouble(curve ->
                        curve.segment.nearest(centre, reach).orElseThrow().distance()));
    }

    /** The point of a curve that is nearest to another, which should be about as near to it as this search's own. */
    Snap on(Curve curve, Point point) {
        Segment.Nearest nearest = curve.segment
                .nearest(point, 4 * reach)
                .or(() -> curve.segment.nearest(centre, reach))
                .orElseThrow();
        return curve.snapAt(curve.segment.at(nearest.t()));
    }
}
