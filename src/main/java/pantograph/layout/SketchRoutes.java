package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.label.LabelPlace;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;

/** Gives connectors the ways that ELK found, with as few waypoints as will do. The maps are by id. */
record SketchRoutes(Map<String, Box> shapes, Map<String, Outline> localOutlines) {
    private static final double CLEARANCE = 8;
    private static final double LONGEST_DETOUR = 1.7;

    /** By how much an orthogonal route must exceed that, for the editor's router to be the better choice. */
    private static final double ROUND_THE_DIAGRAM = 400;

    /** For one that ELK did not route: straight if nothing is in between, else by the editor's router. */
    Connector loose(Connector connector) {
        Box from = shapes.get(connector.from().node());
        Box to = shapes.get(connector.to().node());
        if (connector.routing() == Routing.ORTHOGONAL || (from != null && from.equals(to))) {
            return connector;
        }
        return connector
                .withRouting(
                        from != null
                                        && to != null
                                        && isClear(
                                                connector,
                                                anchor(connector.from(), from.centre()),
                                                anchor(connector.to(), to.centre()))
                                ? Routing.STRAIGHT
                                : Routing.ORTHOGONAL)
                .withRounded(true);
    }

    Node following(Node node, ElkEdge edge) {
        Connector connector = node.connector();
        Point origin = LayoutGraph.placeOf(edge.getContainingNode()).at(0, 0);
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> points = new ArrayList<>(List.of(origin.plus(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(origin.plus(bend.getX(), bend.getY())));
        points.add(origin.plus(section.getEndX(), section.getEndY()));
        points.replaceAll(point -> point.roundedTo(0.01));
        Polyline course = new Polyline(points);
        Optional<Point> labelCentre = edge.getLabels().stream()
                .findFirst()
                .map(label -> origin.plus(label.getX() + label.getWidth() / 2, label.getY() + label.getHeight() / 2));
        Optional<Double> labelPlace = labelCentre.map(course::distanceAlong);
        Connector along = connector
                .withWaypoints(
                        points.size() > 2
                                ? points.subList(1, points.size() - 1)
                                : List.of(course.at(course.length() / 2).roundedTo(0.01)))
                .withLabelAt(share(course, labelPlace));
        if (Objects.equals(connector.from().node(), connector.to().node())) {
            Vec aside = labelCentre
                    .map(centre -> centre.roundedTo(1)
                            .minus(course.at(labelPlace.orElseThrow()).roundedTo(1)))
                    .orElse(Vec.ZERO);
            return node.withContent(along.withRouting(Routing.ORTHOGONAL)
                            .withRounded(true)
                            .attached(true, fixed(connector.from(), course))
                            .attached(false, fixed(connector.to(), course.reversed())))
                    .withLabel(node.label().withPlace(LabelPlace.USUAL.withShift(aside)));
        }
        if (connector.routing() == Routing.ORTHOGONAL) {
            if (course.length()
                    > ROUND_THE_DIAGRAM + LONGEST_DETOUR * course.first().distanceTo(course.last())) {
                return node.withContent(fromTheFlanks(connector, course));
            }
            return node.withContent(along.attached(true, held(connector.from(), course.first()))
                    .attached(false, held(connector.to(), course.last())));
        }
        return node.withContent(pulledTight(connector, points, labelPlace));
    }

    /** Routed by the editor, on the side that ELK went round by. The sides in the flow are taken by other edges. */
    private static Connector fromTheFlanks(Connector connector, Polyline course) {
        Vec across = course.points().get(1).minus(course.first()).unit().perpendicular();
        Side flank = Side.facing(across.times(
                course.at(course.length() / 2).minus(course.first()).dot(across)));
        return connector.withEnds(end -> end.attachment() instanceof Attachment.Floating floating
                ? end.withAttachment(new Attachment.Port(
                        floating.node(),
                        new Point(0.5, 0.5).plus(flank.outward().times(0.5))))
                : end);
    }

    /** Where a loop's first run meets the outline. Floating, the two ends would fall together. */
    private Attachment fixed(End end, Polyline fromTip) {
        Box box = shapes.get(end.node());
        Outline outline = localOutlines.get(end.node());
        if (box == null || outline == null || end.attachment() instanceof Attachment.Port) {
            return end.attachment();
        }
        Side side = Side.facing(fromTip.points().get(1).minus(fromTip.first()));
        Point tip = outline.mapped(Affine.translate(box.minX(), box.minY()))
                .lastExit(side.opposite().on(box, fromTip.first()), side.outward())
                .orElse(fromTip.first());
        return Attachment.Port.at(requireNonNull(end.node()), box, tip);
    }

    /** An end that floats would not slide as far towards a corner as ELK may put it. */
    private Attachment held(End end, Point tip) {
        Box box = shapes.get(end.node());
        if (box == null || end.attachment() instanceof Attachment.Port) {
            return end.attachment();
        }
        Attachment.Port port = Attachment.Port.at(requireNonNull(end.node()), box, tip);
        return Math.min(
                                Math.abs(port.shares().x() - 0.5),
                                Math.abs(port.shares().y() - 0.5))
                        > 0.39
                ? port
                : end.attachment();
    }

    private Connector pulledTight(Connector connector, List<Point> points, Optional<Double> labelPlace) {
        Polyline course = new Polyline(points);
        Optional<Point> label = labelPlace.map(course::at).map(point -> point.roundedTo(0.01));
        Polyline taut = new Polyline(tautened(connector, points, labelPlace, label));
        if (label.isEmpty() && taut.length() > LONGEST_DETOUR * taut.first().distanceTo(taut.last())) {
            // ELK takes an edge that runs against the flow all the way round its containers.
            return loose(connector);
        }
        if (!IntStream.range(1, taut.points().size())
                .allMatch(i -> isClear(
                        connector, taut.points().get(i - 1), taut.points().get(i), -2))) {
            return loose(connector);
        }
        List<Point> waypoints = taut.points().subList(1, taut.points().size() - 1);
        return connector
                .withRouting(waypoints.isEmpty() ? Routing.STRAIGHT : connector.routing())
                .withWaypoints(waypoints)
                .withLabelAt(
                        waypoints.isEmpty()
                                ? 0.5
                                : share(
                                        new Polyline(trimmed(connector, taut.points())),
                                        label.map(new Polyline(trimmed(connector, taut.points()))::distanceAlong)));
    }

    private static double share(Polyline course, Optional<Double> distance) {
        return distance.filter(any -> course.length() > 0)
                .map(found -> Numbers.roundTo(Numbers.clamp(found / course.length(), 0, 1), 1e-3))
                .orElse(0.5);
    }

    /** With each end moved from the middle of its shape to about where the line leaves it. */
    private List<Point> trimmed(Connector connector, List<Point> points) {
        List<Point> trimmed = new ArrayList<>(points);
        for (int index : new int[] {0, points.size() - 1}) {
            Box box = shapes.get(connector.end(index == 0).node());
            Vec outwards = points.get(index == 0 ? 1 : index - 1)
                    .minus(points.get(index))
                    .unit();
            if (box != null && !outwards.equals(Vec.ZERO)) {
                trimmed.set(
                        index,
                        Outline.rectangle(box, 0)
                                .lastExit(points.get(index), outwards)
                                .orElse(points.get(index)));
            }
        }
        return trimmed;
    }

    /** Like a string pulled tight between the two shapes. It stays on its label, unless that is hardly a detour. */
    private List<Point> tautened(
            Connector connector, List<Point> course, Optional<Double> labelPlace, Optional<Point> label) {
        List<Point> points = new ArrayList<>(course);
        if (labelPlace.isPresent()) {
            int index = 1;
            while (index < points.size() - 1
                    && new Polyline(points.subList(0, index + 1)).length() < labelPlace.get()) {
                index++;
            }
            points.add(index, label.orElseThrow());
        }
        points.set(0, anchor(connector.from(), points.get(0)));
        points.set(points.size() - 1, anchor(connector.to(), points.get(points.size() - 1)));
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        for (int from = 0, to = 1; to < points.size(); from = to++) {
            int reach = to;
            for (int next = to + 1; next < points.size(); next++) {
                Outline line = Outline.line(points.get(from), points.get(next));
                boolean leavesLabel = label.filter(points.subList(from + 1, next)::contains)
                        .filter(point -> !(line.distanceTo(point, CLEARANCE) < CLEARANCE))
                        .isPresent();
                reach = !leavesLabel && isClear(connector, points.get(from), points.get(next)) ? next : reach;
            }
            to = reach;
            kept.add(points.get(to));
        }
        return kept;
    }

    private Point anchor(End end, Point tip) {
        Box box = shapes.get(end.node());
        return box == null
                ? tip
                : end.attachment() instanceof Attachment.Port port
                        ? box.at(port.shares().x(), port.shares().y())
                        : box.centre();
    }

    private boolean isClear(Connector connector, Point start, Point end) {
        return isClear(connector, start, end, CLEARANCE);
    }

    /** A line from a port on the edge must not run back through its own shape either. */
    private boolean isClear(Connector connector, Point start, Point end, double clearance) {
        Segment line = Segment.line(start, end);
        for (Map.Entry<String, Box> shape : shapes.entrySet()) {
            boolean own = shape.getKey().equals(connector.from().node())
                    || shape.getKey().equals(connector.to().node());
            Box box = shape.getValue().grown(own ? -2 : clearance);
            if (!box.isEmpty()
                    && box.meets(line.hull())
                    && line.meets(box)
                    && !(own && (box.contains(start) || box.contains(end)))) {
                return false;
            }
        }
        return true;
    }
}
