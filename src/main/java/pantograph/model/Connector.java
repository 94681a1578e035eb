package pantograph.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.label.Label;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;

/**
 * A line between two ends. It is routed in its own local space, so it turns and scales with its group as any shape
 * does. Its {@link #outline} and {@link #box} cover only what it stores: free ends and waypoints.
 *
 * @param labelAt where the middle label is, as a share of the route
 * @param provisional whether the waypoints were found by a program, and not placed by a person
 * @param avoids whether it goes around shapes and makes way for other connectors, and its labels keep clear
 */
public record Connector(
        End from,
        End to,
        Routing routing,
        List<Point> waypoints,
        boolean rounded,
        boolean jumps,
        double labelAt,
        boolean provisional,
        boolean avoids)
        implements Content {
    public Connector(
            End from, End to, Routing routing, List<Point> waypoints, boolean rounded, boolean jumps, double labelAt) {
        this(from, to, routing, waypoints, rounded, jumps, labelAt, false, true);
    }

    public Connector(
            End from,
            End to,
            Routing routing,
            List<Point> waypoints,
            boolean rounded,
            boolean jumps,
            double labelAt,
            boolean provisional) {
        this(from, to, routing, waypoints, rounded, jumps, labelAt, provisional, true);
    }

    public Connector {
        provisional = provisional && !waypoints.isEmpty();
        waypoints = waypoints.stream()
                .map(point -> new Point(Numbers.storable(point.x()), Numbers.storable(point.y())))
                .toList();
    }

    public static Connector between(Attachment from, Attachment to, Routing routing) {
        return new Connector(End.of(from, Arrow.NONE), End.of(to, Arrow.FILLED), routing, List.of(), false, false, 0.5);
    }

    /** The node with its connector changed; any other node as it is. */
    public static Node change(Node node, UnaryOperator<Connector> change) {
        return node.isConnector() ? node.withContent(change.apply(node.connector())) : node;
    }

    @Override
    public Kind kind() {
        return Kind.CONNECTOR;
    }

    @Override
    public Outline outline() {
        List<Point> points = new ArrayList<>(waypoints);
        for (End end : List.of(from, to)) {
            if (end.attachment() instanceof Attachment.Free free) {
                points.add(free.point());
            }
        }
        return points.isEmpty() ? Outline.EMPTY : Outline.polygon(points);
    }

    @Override
    public Box box() {
        return outline().bounds();
    }

    @Override
    public Content stretched(double sx, double sy) {
        UnaryOperator<Point> stretch = point -> Affine.scale(sx, sy).map(point).tidied();
        return withEnds(end -> end.attachment() instanceof Attachment.Free free
                        ? end.withAttachment(new Attachment.Free(stretch.apply(free.point())))
                        : end)
                .withWaypoints(waypoints.stream().map(stretch).toList())
                .withProvisional(provisional);
    }

    @Override
    public boolean hasInside() {
        return false;
    }

    @Override
    public Label defaultLabel() {
        return Label.ON_LINE;
    }

    public End end(boolean atStart) {
        return atStart ? from : to;
    }

    /** The ids of the nodes that its bound ends are on. */
    public List<String> targets() {
        return Stream.of(from.node(), to.node()).filter(Objects::nonNull).toList();
    }

    public Connector withEnd(boolean atStart, UnaryOperator<End> change) {
        return new Connector(
                atStart ? change.apply(from) : from,
                atStart ? to : change.apply(to),
                routing,
                waypoints,
                rounded,
                jumps,
                labelAt,
                provisional,
                avoids);
    }

    public Connector withEnds(UnaryOperator<End> change) {
        return withEnd(true, change).withEnd(false, change);
    }

    public Connector attached(boolean atStart, Attachment attachment) {
        return withEnd(atStart, end -> end.withAttachment(attachment));
    }

    public Connector withRouting(Routing changed) {
        return new Connector(from, to, changed, waypoints, rounded, jumps, labelAt, provisional, avoids);
    }

    public Connector withWaypoints(List<Point> changed) {
        return new Connector(from, to, routing, changed, rounded, jumps, labelAt, false, avoids);
    }

    public Connector withProvisional(boolean changed) {
        return new Connector(from, to, routing, waypoints, rounded, jumps, labelAt, changed, avoids);
    }

    public Connector withRounded(boolean changed) {
        return new Connector(from, to, routing, waypoints, changed, jumps, labelAt, provisional, avoids);
    }

    public Connector withJumps(boolean changed) {
        return new Connector(from, to, routing, waypoints, rounded, changed, labelAt, provisional, avoids);
    }

    public Connector withLabelAt(double changed) {
        return new Connector(from, to, routing, waypoints, rounded, jumps, changed, provisional, avoids);
    }

    public Connector withAvoids(boolean changed) {
        return new Connector(from, to, routing, waypoints, rounded, jumps, labelAt, provisional, changed);
    }

    /** Pointing the other way: the arrowheads change places, and each label stays where it is. */
    public Connector reversed() {
        List<Point> backwards = new ArrayList<>(waypoints);
        Collections.reverse(backwards);
        return new Connector(
                to.withHeadOf(from),
                from.withHeadOf(to),
                routing,
                backwards,
                rounded,
                jumps,
                Numbers.tidy(1 - labelAt),
                provisional,
                avoids);
    }
}
