package pantograph.tool.link;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.tool.Workbench;
import pantograph.tool.input.Pointer;

/** Dragging a waypoint of a straight or curved connector, or pulling a new one out of the line. */
final class MovingWaypoint extends ConnectorDrag {
    private final int index;
    private final boolean adding;

    MovingWaypoint(Workbench bench, int index, boolean adding) {
        super(bench);
        this.index = index;
        this.adding = adding;
    }

    @Override
    Connector changed(Pointer pointer) {
        List<Point> waypoints = new ArrayList<>(connector.waypoints());
        if (!adding) {
            waypoints.remove(index);
        }
        waypoints.add(
                index,
                pageToLocal.map(snapper.snap(pointer.page(), pointer.held())).tidied());
        return connector.withWaypoints(waypoints);
    }

    @Override
    protected String name() {
        return adding ? "Add Waypoint" : "Move Waypoint";
    }
}
