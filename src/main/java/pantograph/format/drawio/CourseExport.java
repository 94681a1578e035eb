package pantograph.format.drawio;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.route.Route;

/**
 * Writes the ends and corners of an edge. It says as little as gives the same course in draw.io, so that an end which
 * floats here floats there too. {@code route} is on the page.
 */
record CourseExport(CellMarkup cell, Subject subject, Route route, Supplier<Cells> written) {
    private static final double SAME_TIP = 3;

    /** draw.io puts a middle run halfway, and the editor where it is out of the way. */
    private static final double SAME_CORNER = 12;

    private static final List<Boolean> ENDS = List.of(true, false);

    private Connector connector() {
        return subject.node().connector();
    }

    private static String terminal(boolean atStart) {
        return atStart ? "source" : "target";
    }

    private static String portKey(boolean atStart) {
        return atStart ? "exit" : "entry";
    }

    /** {@code firstWaypoint} is where that was when the edge was read. */
    void write(CellList out, Set<Aspect> changed, Optional<Point> firstWaypoint) {
        boolean rerouted = changed.contains(Aspect.ROUTING) || changed.contains(Aspect.WAYPOINTS);
        for (boolean atStart : ENDS) {
            bind(out, atStart, changed.contains(atStart ? Aspect.SOURCE : Aspect.TARGET));
        }
        if (rerouted) {
            writeRouting();
            cell.setHints(subject.waypoints().isEmpty() ? List.of() : corners());
        } else if (firstWaypoint.isPresent() && !subject.waypoints().isEmpty()) {
            Vec step = subject.waypoints().get(0).minus(firstWaypoint.get());
            cell.setHints(cell.hints().stream().map(hint -> hint.plus(step)).toList());
        }
        List<Boolean> movedEnds = ENDS.stream()
                .filter(atStart -> changed.contains(atStart ? Aspect.EXIT : Aspect.ENTRY))
                .toList();
        for (boolean atStart : movedEnds) {
            if (connector().end(atStart).attachment() instanceof Attachment.Port) {
                pin(atStart);
            } else {
                cell.unstyle(portKey(atStart) + "(X|Y|Dx|Dy|Perimeter)");
            }
        }
        if ((rerouted || !movedEnds.isEmpty()) && !isFound()) {
            ENDS.forEach(this::pin);
            // draw.io guesses the way to a port that is inside its shape.
            if (!isFound() || ENDS.stream().anyMatch(this::isInside)) {
                writeRouting();
                cell.setHints(corners());
            }
        }
    }

    private void bind(CellList out, boolean atStart, boolean rebound) {
        End end = connector().end(atStart);
        String target = end.node();
        String key = terminal(atStart);
        // The rows of a table go when it has to be written as plain shapes.
        boolean rowIsGone = cell.cell().has(key) && !out.has(cell.cell().get(key));
        if (target != null && (rebound || rowIsGone)) {
            cell.cell().set(key, out.idOf(target, end.attachment().part()));
        }
        if (target != null) {
            return;
        }
        // An end on another edge is free here. It stays bound there for as long as that edge does.
        boolean stranded = cell.cell().has(key)
                && shapeAt(atStart).isEmpty()
                && cell.point(key + "Point").isEmpty()
                && !subject.node().marks().hidden();
        if (rebound || stranded) {
            cell.cell().remove(key);
        }
        boolean missing = cell.point(key + "Point").isEmpty() && !rebound && !stranded;
        if (!cell.cell().has(key) && !missing) {
            cell.setPoint(key + "Point", subject.inParent(freePoint(end)));
        }
    }

    private Point freePoint(End end) {
        return subject.localToPage().map(((Attachment.Free) end.attachment()).point());
    }

    private Optional<Cell> shapeAt(boolean atStart) {
        return written.get().withId(cell.cell().get(terminal(atStart)));
    }

    private boolean isCurved() {
        return !route.path().segments().stream().allMatch(Segment::isLine);
    }

    private boolean isInside(boolean atStart) {
        return shapeAt(atStart)
                .filter(shape -> shape.box.grown(-1).contains(route.tip(atStart)))
                .isPresent();
    }

    private void writeRouting() {
        // draw.io would add bends to a straight wire that ends inside its shape, as one on a junction does.
        boolean endsInside = ENDS.stream().anyMatch(this::isInside);
        boolean square = connector().routing() == Routing.ORTHOGONAL
                && subject.localToPage().keepsAxes()
                && (route.path().segments().size() > 1 || !endsInside);
        cell.restyle(new StyleText()
                .set("edgeStyle", square ? "orthogonalEdgeStyle" : "none")
                .flag("noEdgeStyle", false)
                .flag("curved", isCurved()));
    }

    /** draw.io's curve is pulled towards its points, much as a Bézier curve is towards its handles. */
    private List<Point> corners() {
        List<Point> points = route.polyline().points();
        Stream<Point> corners = isCurved()
                ? route.path().segments().stream().flatMap(run -> Stream.of(run.startControl(), run.endControl()))
                : points.stream().limit(points.size() - 1L).skip(1);
        return corners.map(subject::inParent).toList();
    }

    private void pin(boolean atStart) {
        shapeAt(atStart).filter(any -> connector().end(atStart).node() != null).ifPresent(shape -> {
            Point local = shape.orientation()
                    .inverse()
                    .orElseThrow()
                    .map(shape.pageToLocal().map(route.tip(atStart)));
            Point shares =
                    Attachment.Port.at(shape.id, shape.drawingBox(), local).shares();
            String key = portKey(atStart);
            cell.restyle(new StyleText()
                    .set(key + "X", shares.x())
                    .set(key + "Y", shares.y())
                    .set(key + "Dx", 0)
                    .set(key + "Dy", 0)
                    .set(key + "Perimeter", 0));
        });
    }

    /** Whether draw.io comes to the same course from what has been written. */
    private boolean isFound() {
        if (isCurved()) {
            return false;
        }
        CellStyle style = cell.style();
        List<EdgeEnd> ends = ENDS.stream()
                .map(atStart -> shapeAt(atStart)
                        .filter(Cell::isShape)
                        .map(shape -> EdgeEnd.on(shape, style, atStart))
                        .orElse(new EdgeEnd(null, route.tip(atStart))))
                .toList();
        List<Point> hints = cell.hints().stream()
                .map(hint -> subject.origin().plus(hint.minus(Point.ORIGIN)))
                .toList();
        List<Point> theirs =
                EdgeCourse.withoutStraightCorners(new EdgeCourse(style, ends.get(0), ends.get(1), hints).points());
        List<Point> ours = EdgeCourse.withoutStraightCorners(route.polyline().points());
        return theirs.size() == ours.size()
                && IntStream.range(0, ours.size())
                        .allMatch(i -> theirs.get(i).distanceTo(ours.get(i))
                                <= (i == 0 || i == ours.size() - 1 ? SAME_TIP : SAME_CORNER));
    }
}
