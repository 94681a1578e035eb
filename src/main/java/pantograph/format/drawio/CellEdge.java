package pantograph.format.drawio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pantograph.format.io.Import;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.model.style.Ink;
import pantograph.model.style.Style;

/** Makes the connector for a draw.io edge, in page coordinates. */
final class CellEdge {
    /** A label this near an end, as a share of the route, is that end's. */
    private static final double NEAR_END = 0.3;

    private final Import job;
    private final Cell cell;
    private final EdgeCourse course;
    private final Polyline line;

    /** The local box of each shape's node, which is what ports are shares of. */
    private final Function<Cell, Box> boxes;

    CellEdge(Import job, Cells cells, Cell cell, Function<Cell, Box> boxes) {
        this.job = job;
        this.cell = cell;
        this.boxes = boxes;
        this.course = new EdgeCourse(
                cell.style, EdgeEnd.of(cells, cell, true, job), EdgeEnd.of(cells, cell, false, job), cell.hints());
        this.line =
                new Polyline(course.isSquare() ? EdgeCourse.withoutStraightCorners(course.points()) : course.points());
    }

    /** As draw.io draws it, from tip to tip. */
    Polyline line() {
        return line;
    }

    private List<Point> corners() {
        return line.points().subList(1, line.points().size() - 1).stream()
                .map(point -> point.roundedTo(0.01))
                .toList();
    }

    /** Whether it is orthogonal, and so could keep its course with ends that float. */
    boolean mayFloat() {
        return course.isSquare() && !cell.style.flag("curved", false) && line.length() > 0.5;
    }

    /** With the corners of {@code held}. A single run is held by its middle. */
    Connector floating(Connector held) {
        List<Point> waypoints =
                held.waypoints().isEmpty() ? List.of(line.at(line.length() / 2).roundedTo(0.01)) : held.waypoints();
        return selfRouting(held)
                .withWaypoints(waypoints)
                .withProvisional(cell.hints().isEmpty() || held.waypoints().isEmpty());
    }

    /** Whether the editor's router may take over, if it finds the same way. */
    boolean mayRouteItself() {
        return course.isSquare() && cell.hints().isEmpty() && !cell.style.flag("curved", false);
    }

    /** Whether draw.io's course runs through a shape that neither end is on or in. */
    boolean cutsThrough(Cell shape) {
        Box box = shape.turn().map(shape.box);
        return !box.grown(1).contains(line.first())
                && !box.grown(1).contains(line.last())
                && !box.grown(-4).isEmpty()
                && line.outline().crosses(box.grown(-4));
    }

    /** Held to draw.io's course. */
    Connector pinned() {
        CellStyle style = cell.style;
        List<Point> corners = corners();
        boolean curved = style.flag("curved", false) && !corners.isEmpty();
        boolean square = course.isSquare()
                && !corners.isEmpty()
                && !curved
                && line.outline().segments().stream()
                        .allMatch(run -> Math.min(run.hull().width(), run.hull().height()) < 1.5);
        if (corners.isEmpty()
                && course.from().shape() != null
                && course.from().shape().equals(course.to().shape())) {
            // Without a point to pass through, a line between two ports of one shape would loop around it.
            return new Connector(
                    Arrows.read(attachment(course.from(), line.first(), false), style, "start", job),
                    Arrows.read(attachment(course.to(), line.last(), false), style, "end", job),
                    Routing.STRAIGHT,
                    List.of(line.first().towards(line.last(), 0.5)),
                    false,
                    false,
                    0.5);
        }
        boolean floats = !curved && !course.isSquare() && !style.is("edgeStyle", "entityRelationEdgeStyle");
        return new Connector(
                Arrows.read(attachment(course.from(), line.first(), floats), style, "start", job),
                Arrows.read(attachment(course.to(), line.last(), floats), style, "end", job),
                curved ? Routing.CURVED : square ? Routing.ORTHOGONAL : Routing.STRAIGHT,
                curved ? onCurve() : square ? levelled(corners) : corners,
                style.flag("rounded", true),
                !style.get("jumpStyle", "none").equals("none"),
                0.5,
                cell.hints().isEmpty());
    }

    /** draw.io lets a hint be a pixel out of line with its port; here that would make a step. */
    private List<Point> levelled(List<Point> corners) {
        List<Point> points = new ArrayList<>(corners);
        for (Point tip : List.of(line.first(), line.last())) {
            points.replaceAll(point -> new Point(
                    Math.abs(point.x() - tip.x()) < 1.5 ? tip.x() : point.x(),
                    Math.abs(point.y() - tip.y()) < 1.5 ? tip.y() : point.y()));
        }
        return points;
    }

    Connector selfRouting(Connector labelled) {
        return labelled.withRouting(Routing.ORTHOGONAL)
                .withWaypoints(List.of())
                .attached(true, leaving(course.from(), line))
                .attached(false, leaving(course.to(), line.reversed()));
    }

    private Attachment leaving(EdgeEnd end, Polyline fromTip) {
        return end.shape() != null && end.fixed() == null && !end.isOnLifeline()
                ? new Attachment.Floating(
                        end.shape().id, Side.facing(fromTip.points().get(1).minus(fromTip.first())))
                : attachment(end, fromTip.first(), false);
    }

    /** draw.io's curve is pulled towards the corners, and the editor's passes through its waypoints. */
    private List<Point> onCurve() {
        List<Point> points = line.points();
        List<Point> passed = new ArrayList<>();
        for (int i = 1; i < points.size() - 1; i++) {
            Point before = points.get(i - 1).towards(points.get(i), i == 1 ? 0 : 0.5);
            Point after = points.get(i + 1).towards(points.get(i), i == points.size() - 2 ? 0 : 0.5);
            for (double t : new double[] {0.25, 0.5, 0.75}) {
                passed.add(before.towards(points.get(i), t)
                        .towards(points.get(i).towards(after, t), t)
                        .roundedTo(0.5));
            }
        }
        return passed;
    }

    private Attachment attachment(EdgeEnd end, Point tip, boolean mayFloat) {
        Cell shape = end.shape();
        if (shape == null) {
            return new Attachment.Free(tip);
        }
        return mayFloat && end.fixed() == null && !end.slides()
                ? Attachment.on(shape.id)
                : Attachment.Port.at(
                        shape.id, boxes.apply(shape), shape.pageToLocal().map(tip));
    }

    private static double shareOf(Cell label) {
        return Numbers.roundTo(Numbers.clamp((Cell.number(label.geometry, "x") + 1) / 2, 0, 1), 1e-4);
    }

    /** From the line to where a label or shape on this edge is held. */
    private Vec offsetOf(Cell label) {
        // draw.io goes by whole pixels, and takes a corner for the start of the next run.
        double distance = Math.min(Math.rint(shareOf(label) * line.length()) + 0.5, line.length());
        Vec along = line.at(distance).minus(line.at(distance - 0.01)).unit();
        return along.perpendicular().times(-Cell.number(label.geometry, "y")).plus(label.offset());
    }

    Point placeOf(Cell label) {
        return line.at(shareOf(label) * line.length()).plus(offsetOf(label));
    }

    Node node() {
        Style look = cell.style.look();
        if (!cell.style.get("shape", "connector").equals("connector")) {
            job.lose("edges in the form of block arrows, pipes and the like are plain connectors");
            Ink ink = look.hasStroke() ? look.stroke() : look.fill().mainColor();
            look = look.withStroke(ink)
                    .withPen(look.pen()
                            .withWidth(Math.max(
                                    look.pen().width(), cell.style.shape().matches("flexArrow|arrow|link") ? 4 : 0)));
        }
        return Node.of(cell.id, pinned())
                .withStyle(look.withFill(Style.DEFAULT.fill()))
                .withMarks(Marks.NONE.withHidden(line.length() < 0.5));
    }

    /** With the label in the free slot that suits its place best; empty if all three are taken. */
    Optional<Node> labelled(Node node, Cell label, CellLabels.Words words) {
        double share = shareOf(label);
        LabelSlot nearest = share < NEAR_END ? LabelSlot.START : share > 1 - NEAR_END ? LabelSlot.END : LabelSlot.MAIN;
        return Stream.of(label.equals(cell) ? LabelSlot.MAIN : nearest, LabelSlot.MAIN, LabelSlot.START, LabelSlot.END)
                .filter(slot -> slot.get(node).isEmpty())
                .findFirst()
                .map(slot -> Connector.change(
                        slot.set(
                                node,
                                CellLabels.onEdge(
                                        label,
                                        words,
                                        offsetOf(label).plus(new Vec(0, slot == LabelSlot.MAIN ? 0 : 0.5)))),
                        connector -> slot == LabelSlot.MAIN
                                ? connector.withLabelAt(share)
                                : connector.withEnd(
                                        slot == LabelSlot.START,
                                        end -> end.withLabelAt(
                                                slot == LabelSlot.START ? share : Numbers.tidy(1 - share)))));
    }
}
