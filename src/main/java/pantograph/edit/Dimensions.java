package pantograph.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Knot;
import pantograph.model.DimensionLine;
import pantograph.model.DimensionLine.Spot;
import pantograph.model.Drafting;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.RichText;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/** The rule that a dimension line follows the points that it is bound to, and reads what it measures. */
public final class Dimensions {
    /** Less than this is rounding, and must not rewrite the file. */
    private static final double NOISE = 1e-9;

    private Dimensions() {}

    static Page apply(Edit edit) {
        Set<String> ids = new HashSet<>(edit.sceneBefore().dimensions());
        edit.difference()
                .added()
                .forEach(top ->
                        top.forEachInTree(node -> DimensionLine.of(node).ifPresent(line -> ids.add(node.id()))));
        ids.removeIf(id -> !edit.after().contains(id));
        Set<String> dragged = ids.isEmpty()
                ? Set.of()
                : edit.difference().changes().stream()
                        .filter(change -> change.moved()
                                && change.before()
                                        .content()
                                        .equals(change.after().content()))
                        .map(Difference.Change::id)
                        .filter(ids::contains)
                        .collect(Collectors.toSet());
        Page page = edit.after()
                .updateEach(ids, node -> following(node, edit.after(), edit::shapes, dragged.contains(node.id())));
        // One that its shapes have taken along belongs to the container that it is in now.
        Set<String> taken = ids.stream()
                .filter(id ->
                        !page.isLocked(id) && !page.node(id).equals(edit.after().node(id)))
                .collect(Collectors.toSet());
        return taken.isEmpty() || !edit.involvesContainers() ? page : Adoption.of(edit.then(page), taken);
    }

    /** For a page that has changed without the rules, or has another unit or scale. */
    public static Page refreshed(Page page) {
        List<String> ids = page.idsWhere(Node::isDimension);
        if (ids.isEmpty()) {
            return page;
        }
        Scene shapes = Scene.of(Page.of(page.setup(), List.of())).withShapesOf(page);
        return page.updateEach(ids, node -> following(node, page, () -> shapes, false));
    }

    /** A page point, held by a node. */
    public static Spot spotOn(Scene scene, String id, Point pagePoint) {
        SceneNode node = scene.node(id);
        Point local =
                scene.page().localToPage(id).inverse().orElse(Affine.IDENTITY).map(pagePoint);
        Box box = node.localBounds();
        List<Point> knots = knotsOf(node.node());
        Point shares =
                new Point(share(local.x() - box.minX(), box.width()), share(local.y() - box.minY(), box.height()));
        return new Spot(
                pagePoint,
                id,
                shares,
                IntStream.range(0, knots.size())
                        .filter(i -> knots.get(i).distanceTo(local) < 1e-6)
                        .findFirst()
                        .orElse(-1));
    }

    private static double share(double part, double whole) {
        return whole > 0 ? Numbers.tidy(part / whole) : 0;
    }

    private static List<Point> knotsOf(Node node) {
        return node.content().isPath()
                ? node.content().outline().contours().stream()
                        .flatMap(contour -> contour.knots().stream())
                        .map(Knot::point)
                        .toList()
                : List.of();
    }

    /** With {@code dragged}, its line stays where it has been put while its ends go back to their shapes. */
    private static Node following(Node node, Page page, Supplier<Scene> shapes, boolean dragged) {
        Optional<Affine> pageToLocal = page.localToPage(node.id()).inverse();
        DimensionLine old = DimensionLine.of(node).orElse(null);
        if (old == null || pageToLocal.isEmpty()) {
            return node;
        }
        DimensionLine line = old.withSpots(spot -> {
            if (spot.node().isEmpty() || !page.contains(spot.node()) || !canHold(page, spot.node(), node.id())) {
                return spot.boundTo("");
            }
            Spot held = held(spot, shapes.get());
            Point at = pageToLocal.get().map(held.at());
            return held.movedTo(at.distanceTo(spot.at()) <= NOISE ? spot.at() : at);
        });
        return levelled(
                node.withContent(line),
                dragged && !line.equals(old) ? Optional.of(old.middle()) : Optional.empty(),
                page.setup().drafting());
    }

    /** A group's box would depend on the dimension inside it. */
    private static boolean canHold(Page page, String holder, String dimension) {
        Node node = page.node(holder);
        return !node.isConnector()
                && !node.isDimension()
                && !(node.isGroup() && !node.content().hasParts())
                && !page.isWithin(holder, dimension);
    }

    /** With its place on the page. Once a path has gained or lost points, it is on the one that lies at its shares. */
    private static Spot held(Spot spot, Scene shapes) {
        SceneNode holder = shapes.node(spot.node());
        Affine localToPage = shapes.page().localToPage(spot.node());
        Box box = holder.localBounds().isEmpty() ? Box.around(Point.ORIGIN, 0) : holder.localBounds();
        Point byShares = box.at(spot.shares().x(), spot.shares().y());
        List<Point> knots = knotsOf(holder.node());
        boolean stillThere = knots.stream().anyMatch(knot -> knot.distanceTo(byShares) < 1e-6);
        boolean movedAlong = spot.knot() >= 0
                && spot.knot() < knots.size()
                && (!stillThere || knots.get(spot.knot()).distanceTo(byShares) < 1e-6);
        Point local = movedAlong ? knots.get(spot.knot()) : byShares;
        boolean same = local.distanceTo(byShares) < NOISE && (spot.knot() < 0 || movedAlong);
        return same ? spot.movedTo(localToPage.map(local)) : spotOn(shapes, spot.node(), localToPage.map(local));
    }

    /**
     * With its origin on its first point and its x axis along what it measures, so that the label reads along the line.
     * {@code through} is a local point that the line or arc should pass through.
     */
    public static Node levelled(Node node, Optional<Point> through, Drafting drafting) {
        DimensionLine line = DimensionLine.of(node).orElseThrow();
        Vec first = line.point(1).minus(line.point(0));
        double angle =
                switch (line.measure()) {
                    case LENGTH, RADIUS -> first.angle();
                    case SPAN -> 0;
                    case ANGLE -> Angles.normalize(first.angle() + line.sweep() / 2 + 90);
                };
        boolean level = Math.abs(angle) < NOISE && line.point(0).equals(Point.ORIGIN);
        Affine newToOld = level
                ? Affine.IDENTITY
                : Affine.rotate(angle)
                        .thenTranslate(line.point(0).x(), line.point(0).y());
        Affine oldToNew = newToOld.inverse().orElseThrow();
        DimensionLine placed = level
                ? line
                : line.withSpots(spot -> spot.movedTo(oldToNew.map(spot.at()).tidied()));
        double offset = through.map(oldToNew::map)
                .map(point -> Numbers.tidy(
                        switch (line.measure()) {
                            case LENGTH, SPAN -> point.y();
                            case RADIUS -> 0;
                            case ANGLE -> point.distanceTo(Point.ORIGIN);
                        }))
                .orElse(line.offset());
        Node moved = level
                ? node
                : Reparenting.keepingChildren(
                        node,
                        node.withTransform(node.transform()
                                .withMatrix(node.transform().matrix().times(newToOld))));
        return reading(moved.withContent(placed.withOffset(offset)), placed.measured(drafting));
    }

    /** Words around the measurement stay, and a label that has been written over is left alone. */
    private static Node reading(Node node, String fresh) {
        DimensionLine line = DimensionLine.of(node).orElseThrow();
        RichText text = node.label().text();
        int start = text.isEmpty() ? 0 : text.plain().indexOf(line.reading());
        if (start < 0 || (line.reading().equals(fresh) && !text.isEmpty())) {
            return node.withContent(line.withReading(fresh));
        }
        RichText said = text.replace(
                start,
                Math.min(text.length(), start + line.reading().length()),
                RichText.of(fresh, text.styleAt(start)));
        return node.withContent(line.withReading(fresh)).withLabel(node.label().withText(said));
    }

    /** A version of a dimension without what merely followed from its shapes; any other node as it is. */
    public static Node withoutFollowing(Node edited, Node base) {
        DimensionLine is = DimensionLine.of(edited).orElse(null);
        DimensionLine was = DimensionLine.of(base).orElse(null);
        Function<DimensionLine, List<String>> holders =
                line -> line.spots().stream().map(Spot::node).toList();
        if (is == null
                || was == null
                || holders.apply(is).contains("")
                || !holders.apply(is).equals(holders.apply(was))) {
            return edited;
        }
        return reading(
                edited.withContent(was.withOffset(is.offset()).withReading(is.reading()))
                        .withTransform(base.transform()),
                was.reading());
    }
}
