package pantograph.tool.link;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.link.Side;
import pantograph.tool.Workbench;
import pantograph.tool.input.Pointer;

/** Dragging one run of an orthogonal connector sideways. From then on its corners are waypoints. */
final class MovingRun extends ConnectorDrag {
    private static final double STUB = 20;
    private static final double PULL_IN_PIXELS = 5;

    private final int run;
    private final Vec grabOffset;

    MovingRun(Workbench bench, int run, Pointer press) {
        super(bench);
        this.run = run;
        Polyline course = course();
        this.grabOffset = localToPage
                .map(course.at(course.distanceAlong(pageToLocal.map(press.page()))))
                .minus(press.page());
    }

    @Override
    Connector changed(Pointer pointer) {
        List<Point> corners = course().points();
        Point from = corners.get(run);
        Point to = corners.get(run + 1);
        Vec along = to.minus(from).unit();
        Vec across = Side.facing(along).outward().perpendicular();
        Vec onPage = localToPage.map(across);
        Point wanted = snapper.snap(
                pointer.page().plus(grabOffset),
                pointer.held(),
                Math.abs(onPage.x()) > 1e-9,
                Math.abs(onPage.y()) > 1e-9);
        double shift = pageToLocal.map(wanted).minus(from).dot(across);
        for (Point corner : corners) {
            // In line with a parallel run, the jog between them disappears.
            double inLine = corner.minus(from).dot(across);
            shift = Math.abs(inLine - shift) * onPage.length()
                                    <= PULL_IN_PIXELS * bench.viewport().pixel()
                            && !pointer.held().ctrl()
                    ? inLine
                    : shift;
        }
        double stub = Math.min(STUB, from.distanceTo(to) / 3);
        List<Point> waypoints = new ArrayList<>(corners.subList(1, Math.max(1, run)));
        waypoints.add((run == 0 ? from.plus(along.times(stub)) : from).plus(across.times(shift)));
        waypoints.add((run + 2 == corners.size() ? to.plus(along.times(-stub)) : to).plus(across.times(shift)));
        waypoints.addAll(corners.subList(Math.min(run + 2, corners.size() - 1), corners.size() - 1));
        return connector.withWaypoints(waypoints.stream().map(Point::tidied).toList());
    }

    @Override
    protected String name() {
        return "Move Segment";
    }
}
