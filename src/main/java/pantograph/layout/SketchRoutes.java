package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;

/** Gives connectors the ways that a layout found, with as few waypoints as will do. The maps are by id. */
record SketchRoutes(Map<String, Box> boxes, Map<String, Node> shapes, Sides sides) {
    private static final double CLEARANCE = 8;

    /** A bend this near to a port only serves to leave it. */
    private static final double STUB = 17;

    /** How long a curve takes to round a bend that it must not swing wide of. */
    private static final double TIGHT_TURN = 24;

    Node routed(Node link, Embedding.@Nullable Way way) {
        Connector connector = link.connector();
        if (Loops.isLoop(connector)) {
            return link;
        }
        if (connector.routing() == Routing.ORTHOGONAL) {
            connector = sides.layered(
                    link.id(), connector, true, shapeAt(connector.from()).content());
        }
        return link.withContent(
                way == null || isBetterLeftToTheRouter(connector)
                        ? loose(connector)
                        : following(connector, way).withProvisional(true));
    }

    /** It knows the corners of a diamond, the trunk of a tree, and the best side for a port, a frame, a broad head or an end's label. */
    private boolean isBetterLeftToTheRouter(Connector connector) {
        return connector.routing() == Routing.ORTHOGONAL
                && ((sides.isTree && connector.from().arrow() == Arrow.NONE)
                        || isParticular(connector.from())
                        || isParticular(connector.to()));
    }

    private boolean isParticular(End end) {
        return end.attachment() instanceof Attachment.Port
                || !end.label().isEmpty()
                || !EnumSet.of(Arrow.NONE, Arrow.FILLED, Arrow.OPEN, Arrow.NOTCHED, Arrow.DOT, Arrow.CROSS)
                        .contains(end.arrow())
                || shapeAt(end).isContainer()
                || Forks.isPointed(shapeAt(end).content());
    }

    private Node shapeAt(End end) {
        return requireNonNull(shapes.get(end.node()));
    }

    /** For one without a way: straight if nothing is in between, else by the editor's router. */
    private Connector loose(Connector connector) {
        if (connector.routing() == Routing.ORTHOGONAL) {
            return connector;
        }
        boolean clear = isClear(connector, anchor(connector.from()), anchor(connector.to()));
        return connector
                .withRouting(clear ? Routing.STRAIGHT : Routing.ORTHOGONAL)
                .withRounded(true);
    }

    private Connector following(Connector connector, Embedding.Way way) {
        List<Point> points =
                way.points().stream().map(point -> point.roundedTo(0.01)).toList();
        Polyline course = new Polyline(points);
        Optional<Double> labelPlace = way.label().map(course::distanceAlong);
        if (connector.routing() != Routing.ORTHOGONAL) {
            return pulledTight(connector, points, labelPlace);
        }
        return connector
                .withWaypoints(
                        points.size() > 2
                                ? points.subList(1, points.size() - 1)
                                : List.of(course.at(course.length() / 2).roundedTo(0.01)))
                .withLabelAt(share(course, labelPlace));
    }

    private Box boxOf(End end) {
        return requireNonNull(boxes.get(end.node()));
    }

    private Connector pulledTight(Connector connector, List<Point> points, Optional<Double> labelPlace) {
        Polyline course = new Polyline(points);
        Optional<Point> label = labelPlace.map(course::at).map(point -> point.roundedTo(0.01));
        Polyline taut = new Polyline(tautened(connector, points, labelPlace, label));

        if (!IntStream.range(1, taut.points().size())
                .allMatch(i -> isClear(
                        connector, taut.points().get(i - 1), taut.points().get(i), -2))) {
            return loose(connector);
        }
        List<Point> ports = Stream.of(connector.from(), connector.to())
                .filter(end -> end.attachment() instanceof Attachment.Port)
                .map(this::anchor)
                .toList();
        List<Point> bends = taut.points().subList(1, taut.points().size() - 1);
        boolean curved = connector.routing() == Routing.CURVED;
        // A curve leaves a port square to its side by itself.
        if (curved
                && !ports.isEmpty()
                && bends.stream().allMatch(bend -> ports.stream().anyMatch(port -> port.distanceTo(bend) < STUB))) {
            return connector;
        }
        List<Point> waypoints = curved ? tamed(connector, taut.points()) : bends;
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

    /** The bends of a line, with one more beside each where a smooth curve through them would swing into a shape. */
    private List<Point> tamed(Connector connector, List<Point> points) {
        List<Point> tamed = new ArrayList<>();
        for (int i = 1; i < points.size() - 1; i++) {
            Point bend = points.get(i);
            Vec tangent = bend.minus(points.get(i - 1))
                    .unit()
                    .plus(points.get(i + 1).minus(bend).unit())
                    .unit();
            restraint(connector, bend, tangent.times(-1), points.get(i - 1)).ifPresent(tamed::add);
            tamed.add(bend);
            restraint(connector, bend, tangent, points.get(i + 1)).ifPresent(tamed::add);
        }
        return tamed;
    }

    private Optional<Point> restraint(Connector connector, Point bend, Vec tangent, Point next) {
        double length = bend.distanceTo(next);
        Point swing = bend.plus(tangent.times(length / 3)).towards(bend.towards(next, 1 / 3.0), 0.3);
        boolean clear = isClear(connector, bend, swing, 2) && isClear(connector, swing, next, 2);
        return clear || length < 3 * TIGHT_TURN
                ? Optional.empty()
                : Optional.of(bend.towards(next, TIGHT_TURN / length).roundedTo(0.01));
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
            Box box = boxOf(connector.end(index == 0));
            Vec outwards = points.get(index == 0 ? 1 : index - 1)
                    .minus(points.get(index))
                    .unit();
            if (!outwards.equals(Vec.ZERO)) {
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
        // An end that is bound to a frame stops there, though its way leads on to a shape inside.
        for (End end : List.of(connector.from(), connector.to())) {
            if (shapeAt(end).isContainer()) {
                points.subList(1, points.size() - 1).removeIf(boxOf(end).grown(CLEARANCE)::contains);
            }
        }
        points.set(0, anchor(connector.from()));
        points.set(points.size() - 1, anchor(connector.to()));
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        for (int from = 0, to = 1; to < points.size(); from = to++) {
            int reach = to;
            for (int next = to + 1; next < points.size(); next++) {
                Outline line = Outline.line(points.get(from), points.get(next));
                boolean leavesLabel = label.filter(points.subList(from + 1, next)::contains)
                        .filter(point -> !(line.distanceTo(point, CLEARANCE) < CLEARANCE))
                        .isPresent();
                reach = !leavesLabel
                                && !grazes(connector, points.get(from), points.get(next))
                                && isClear(connector, points.get(from), points.get(next))
                        ? next
                        : reach;
            }
            to = reach;
            kept.add(points.get(to));
        }
        return kept;
    }

    private Point anchor(End end) {
        return end.attachment() instanceof Attachment.Port port
                ? boxOf(end).at(port.shares().x(), port.shares().y())
                : boxOf(end).centre();
    }

    /** Whether a line from or to a port would run along the side that the port is on. */
    private boolean grazes(Connector connector, Point start, Point end) {
        return grazes(connector.from(), start, end) || grazes(connector.to(), end, start);
    }

    private boolean grazes(End end, Point tip, Point next) {
        return end.attachment() instanceof Attachment.Port
                && tip.equals(anchor(end))
                && boxOf(end).grown(2).contains(tip.plus(next.minus(tip).unit().times(CLEARANCE)))
                && !boxOf(end).grown(-1).contains(tip);
    }

    private boolean isClear(Connector connector, Point start, Point end) {
        return isClear(connector, start, end, CLEARANCE);
    }

    /** A line from a port on the edge must not run back through its own shape either. */
    private boolean isClear(Connector connector, Point start, Point end, double clearance) {
        Segment line = Segment.line(start, end);
        for (Map.Entry<String, Box> shape : boxes.entrySet()) {
            boolean own = shape.getKey().equals(connector.from().node())
                    || shape.getKey().equals(connector.to().node());
            Box box = shape.getValue().grown(own ? -2 : clearance);
            if (!box.isEmpty()
                    && box.meets(line.hull())
                    && line.meets(box)
                    && !mayEnter(connector, shape.getKey(), own && (box.contains(start) || box.contains(end)))) {
                return false;
            }
        }
        return true;
    }

    /** A line may cross the border of a frame that holds one of its ends, and whatever is in a frame that it ends on. */
    private boolean mayEnter(Connector connector, String shape, boolean startsInside) {
        Box box = requireNonNull(boxes.get(shape));
        boolean isFrame = requireNonNull(shapes.get(shape)).isContainer();
        return startsInside
                || Stream.of(connector.from(), connector.to())
                        .anyMatch(end -> !shape.equals(end.node())
                                && (boxOf(end).contains(box) || (isFrame && box.contains(boxOf(end)))));
    }
}
