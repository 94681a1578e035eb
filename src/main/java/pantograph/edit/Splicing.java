package pantograph.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.LabelPlace;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Side;
import pantograph.scene.Picker;
import pantograph.scene.Ports;
import pantograph.scene.Scene;

/** Puts a shape into a connector, which becomes two; and takes one out of a chain, whose neighbours are then joined. */
public final class Splicing {
    /** The least length of the two connectors, in the units of their parent. */
    private static final double GAP = 48;

    private Splicing() {}

    /** A plain shape that has no connectors yet. */
    public static boolean canInsert(Scene before, Node shape) {
        Content content = shape.content();
        return content.hasInside()
                && !content.isFreeText()
                && !content.isOpenPath()
                && !shape.isContainer()
                && !Ports.arePins(shape)
                && before.connectorsOn(shape.id()).isEmpty();
    }

    /** The connector that passes nearest to a page point, if it is in reach and has a shape at each end. */
    public static Optional<String> connectorAt(Scene scene, Point pagePoint, double reach) {
        Page page = scene.page();
        return Picker.stackAt(
                        scene,
                        Affine.scale(Picker.REACH / reach),
                        Affine.scale(Picker.REACH / reach).map(pagePoint))
                .stream()
                .map(Picker.Hit::leaf)
                .filter(node ->
                        node.isConnector() && node.connector().targets().size() == 2 && !page.isLocked(node.id()))
                .filter(node -> node.connector().targets().stream()
                        .noneMatch(end -> !page.node(end).isContainer()
                                && scene.pageBounds(end).contains(pagePoint)))
                .map(Node::id)
                .filter(id -> scene.route(id).path().distanceTo(pagePoint, reach) <= reach)
                .findFirst();
    }

    /** A connector with the look of another, but without its labels and waypoints. */
    public static Node blankCopy(Node link, String id) {
        Connector connector =
                link.connector().withWaypoints(List.of()).withLabelAt(0.5).withEnds(end -> end.withLabel(End.NO_LABEL));
        return Node.of(id, connector)
                .withTransform(link.transform())
                .withStyle(link.style())
                .withMarks(Marks.NONE.withStyleName(link.marks().styleName()))
                .withLabel(link.label().saying("").withPlace(LabelPlace.USUAL));
    }

    /** Like {@link #split}, with the shape moved to the middle of the connector first. */
    public static Page halfway(Scene before, Page page, String connector, String shape, String secondId) {
        Polyline course = before.route(connector).polyline();
        return split(
                before,
                Transforms.move(
                        page,
                        List.of(shape),
                        course.at(course.length() / 2).minus(boxOf(page, shape).centre())),
                connector,
                shape,
                secondId);
    }

    /**
     * The shape goes onto the connector, which now ends at it, and a second one goes on from there. What lies ahead is
     * pushed on if there is too little room. {@code page} may have the shape in a new place, or only just have it.
     */
    public static Page split(Scene before, Page page, String connector, String shape, String secondId) {
        Node link = page.node(connector);
        Connector old = link.connector();
        Polyline course = before.route(connector).polyline();
        double cut = course.distanceAlong(boxOf(page, shape).centre());
        Map<Boolean, List<Point>> waypoints = old.waypoints().stream()
                .filter(any -> !old.provisional())
                .collect(Collectors.partitioningBy(point ->
                        course.distanceAlong(page.localToPage(connector).map(point)) < cut));
        Connector first = old.withEnd(false, end -> onShape(end, shape))
                .withWaypoints(waypoints.getOrDefault(true, List.of()))
                .withLabelAt(0.5);
        Connector second = old.withEnd(true, end -> onShape(end, shape))
                .withWaypoints(waypoints.getOrDefault(false, List.of()))
                .withLabelAt(0.5);
        Page onLine = Transforms.move(
                page, List.of(shape), course.at(cut).minus(boxOf(page, shape).centre()));
        return withRoom(
                        before,
                        onLine,
                        link,
                        shape,
                        Side.facing(course.at(cut + 1).minus(course.at(cut - 1))))
                .replace(link.withContent(first))
                .insert(
                        page.parentOf(connector),
                        page.indexOf(connector) + 1,
                        List.of(blankCopy(link, secondId).withContent(second)));
    }

    private static End onShape(End end, String shape) {
        Attachment place = end.attachment() instanceof Attachment.Floating
                ? end.attachment().rebound(shape, "")
                : Attachment.on(shape);
        return end.withAttachment(place).withLabel(End.NO_LABEL);
    }

    private static Box boxOf(Page page, String shape) {
        return page.localToPage(shape).map(page.node(shape).content().box());
    }

    private static Page withRoom(Scene before, Page start, Node link, String shape, Side heading) {
        Page page = start;
        double gap = GAP * page.localToPage(link.id()).meanStretch();
        Box box = boxOf(page, shape);
        String source = link.connector().from().node();
        String target = link.connector().to().node();
        if (source != null && !page.node(source).isContainer()) {
            Vec step = heading.outward().times(lacking(before.pageBounds(source), box, heading, gap));
            page = Transforms.move(page, List.of(shape), step);
            box = box.moved(step);
        }
        if (target == null || target.equals(source) || page.node(target).isContainer()) {
            return page;
        }
        Vec push = heading.outward().times(lacking(box, before.pageBounds(target), heading, gap));
        return push.equals(Vec.ZERO)
                ? page
                : Transforms.move(
                        page,
                        Downstream.of(
                                before,
                                target,
                                push,
                                Stream.of(source, shape)
                                        .filter(Objects::nonNull)
                                        .toList()),
                        push);
    }

    /** How far the second box has to move on for there to be a gap; nothing if they pass each other. */
    private static double lacking(Box behind, Box ahead, Side heading, double gap) {
        double distance = heading.opposite()
                .on(ahead, Point.ORIGIN)
                .minus(heading.on(behind, Point.ORIGIN))
                .dot(heading.outward());
        boolean inLine = heading.isHorizontal()
                ? ahead.minY() < behind.maxY() && behind.minY() < ahead.maxY()
                : ahead.minX() < behind.maxX() && behind.minX() < ahead.maxX();
        return inLine ? Math.max(0, gap - distance) : 0;
    }

    /** Deletes shapes, and leads what came into each to wherever it went on to. */
    public static Outcome deleteAndJoin(Scene scene, Selection selection) {
        Page page = scene.page();
        Set<String> links = new LinkedHashSet<>();
        selection
                .ids()
                .forEach(id -> scene.connectorsOn(id).stream()
                        .sorted(scene.page().paintOrder())
                        .forEach(links::add));
        for (String shape : selection.ids()) {
            page = bridged(
                    page,
                    shape,
                    links.stream().filter(page::contains).map(page::node).toList());
        }
        return Structure.delete(page, selection.on(page));
    }

    private static Page bridged(Page start, String shape, List<Node> links) {
        List<Node> in =
                links.stream().filter(link -> isOnlyAt(link, false, shape)).toList();
        List<Node> out =
                links.stream().filter(link -> isOnlyAt(link, true, shape)).toList();
        if (in.size() > 1 && out.size() > 1) {
            throw new RefusedException(
                    "Several connectors lead into this shape and several out, so it is not clear which to join.");
        }
        Set<String> spent = links.stream()
                .filter(link -> link.connector().targets().contains(shape))
                .map(Node::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Page page = start;
        for (Node arriving : in) {
            for (Node leaving : out) {
                End from = arriving.connector().from();
                End to = leaving.connector().to();
                Node kept = out.size() > 1 ? leaving : arriving;
                Node other = out.size() > 1 ? arriving : leaving;
                if (from.node() == null || !from.node().equals(to.node())) {
                    page = page.replace(kept.withLabel(kept.label().isEmpty() ? other.label() : kept.label())
                            .withContent(kept.connector()
                                    .withEnd(true, end -> inSpaceOf(kept, arriving, from, start))
                                    .withEnd(false, end -> inSpaceOf(kept, leaving, to, start))
                                    .withWaypoints(List.of())
                                    .withLabelAt(0.5)));
                    spent.remove(kept.id());
                }
            }
        }
        return page.removeAll(spent);
    }

    private static boolean isOnlyAt(Node link, boolean atStart, String shape) {
        return shape.equals(link.connector().end(atStart).node())
                && !shape.equals(link.connector().end(!atStart).node());
    }

    private static End inSpaceOf(Node link, Node owner, End end, Page page) {
        Affine change = page.localToPage(owner.id())
                .then(page.localToPage(link.id()).inverse().orElse(Affine.IDENTITY));
        return end.attachment() instanceof Attachment.Free free
                ? end.withAttachment(new Attachment.Free(change.map(free.point())))
                : end;
    }
}
