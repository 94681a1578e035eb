package pantograph.tool.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.link.Routing;
import pantograph.scene.Picker;
import pantograph.scene.SceneNode;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.typing.Typing;

/** The handles of the one selected connector: its ends, its runs or waypoints, and its labels. */
public final class ConnectorHandles {
    private static final double GRAB = 8;

    /** A run shorter than this on screen shows no handle of its own. */
    private static final double SHORTEST_RUN = 30;

    private final Workbench bench;
    private final SceneNode node;
    private final Connector connector;
    private final Affine localToPage;
    private final Affine localToScreen;
    private final List<Segment> runs;

    private ConnectorHandles(Workbench bench, SceneNode node, Connector connector) {
        this.bench = bench;
        this.node = node;
        this.connector = connector;
        this.localToPage = bench.editor().page().localToPage(node.id());
        this.localToScreen = bench.viewport().camera().pageToScreen().times(localToPage);
        this.runs = node.outline().segments();
    }

    public static Optional<ConnectorHandles> of(Workbench bench) {
        Editor editor = bench.editor();
        return editor.selection()
                .only()
                .filter(id -> editor.page().node(id).isConnector()
                        && editor.page().localToPage(id).isInvertible()
                        && !editor.selectionIsLocked())
                .map(id -> new ConnectorHandles(
                        bench, editor.scene().node(id), editor.page().node(id).connector()));
    }

    private Point tip(boolean atStart) {
        return atStart ? runs.get(0).start() : runs.get(runs.size() - 1).end();
    }

    private boolean isNear(Point localPoint, Pointer pointer) {
        return localToScreen.map(localPoint).distanceTo(pointer.screen()) <= GRAB;
    }

    private Point local(Pointer pointer) {
        return localToPage.inverse().orElseThrow().map(pointer.page());
    }

    private boolean isOrthogonal() {
        return connector.routing() == Routing.ORTHOGONAL;
    }

    private OptionalInt waypointAt(Pointer pointer) {
        return IntStream.range(0, isOrthogonal() ? 0 : connector.waypoints().size())
                .filter(i -> isNear(connector.waypoints().get(i), pointer))
                .findFirst();
    }

    private OptionalInt runAt(Pointer pointer) {
        return IntStream.range(0, runs.size())
                .filter(i -> runs.get(i)
                        .mapped(localToScreen)
                        .nearest(pointer.screen(), GRAB)
                        .isPresent())
                .findFirst();
    }

    /** Whether the pointer is on an end, a waypoint or a label, and not merely on the line. */
    public boolean isOnGrip(Pointer pointer) {
        return isNear(tip(true), pointer)
                || isNear(tip(false), pointer)
                || waypointAt(pointer).isPresent()
                || Picker.slotAt(node, localToPage, local(pointer)).isPresent()
                || runs.stream()
                        .anyMatch(run -> run.mapped(localToScreen).length() >= SHORTEST_RUN
                                && localToScreen.map(run.at(0.5)).distanceTo(pointer.screen()) <= GRAB / 2);
    }

    /** The drag that starts here. The body of a connector with two free ends moves it instead, except at a handle. */
    public Optional<Gesture> dragAt(Pointer pointer) {
        for (boolean atStart : new boolean[] {false, true}) {
            if (isNear(tip(atStart), pointer)) {
                return Optional.of(new Rebinding(bench, atStart));
            }
        }
        OptionalInt waypoint = waypointAt(pointer);
        if (waypoint.isPresent()) {
            return Optional.of(new MovingWaypoint(bench, waypoint.getAsInt(), false));
        }
        Optional<LabelSlot> label = Picker.slotAt(node, localToPage, local(pointer));
        if (label.isPresent()) {
            return Optional.of(new SlidingLabel(bench, label.get()));
        }
        OptionalInt run = runAt(pointer);
        boolean loose = connector.from().node() == null && connector.to().node() == null;
        if (run.isEmpty() || (loose && !isNear(runs.get(run.getAsInt()).at(0.5), pointer))) {
            return Optional.empty();
        }
        return Optional.of(
                isOrthogonal()
                        ? new MovingRun(bench, run.getAsInt(), pointer)
                        : new MovingWaypoint(
                                bench,
                                Math.min(run.getAsInt(), connector.waypoints().size()),
                                true));
    }

    /** On a waypoint it removes that; elsewhere it edits the label of the nearest end, or of the middle. */
    public @Nullable Gesture doubleClick(Pointer pointer) {
        Editor editor = bench.editor();
        OptionalInt waypoint = waypointAt(pointer);
        if (waypoint.isPresent()) {
            List<Point> rest = new ArrayList<>(connector.waypoints());
            rest.remove(waypoint.getAsInt());
            editor.apply(
                    "Remove Waypoint", editor.page().replace(node.node().withContent(connector.withWaypoints(rest))));
            return null;
        }
        Polyline course = Polyline.along(node.outline());
        double along = course.distanceAlong(local(pointer));
        double endZone = Math.min(40, course.length() / 4);
        LabelSlot nearest =
                along < endZone ? LabelSlot.START : along > course.length() - endZone ? LabelSlot.END : LabelSlot.MAIN;
        return new Typing(
                bench,
                editor.current(),
                Picker.slotAt(node, localToPage, local(pointer)).orElse(nearest));
    }

    public void show(Overlay overlay) {
        Box label = Optional.ofNullable(node.labels().get(LabelSlot.MAIN))
                .map(placed -> placed.frame().area())
                .orElse(Box.EMPTY);
        for (Segment run : runs) {
            if (run.mapped(localToScreen).length() >= SHORTEST_RUN && !label.contains(run.at(0.5))) {
                Vec along = localToScreen.map(run.end().minus(run.start()));
                overlay.grip(new Overlay.Grip(
                        localToScreen.map(run.at(0.5)),
                        isOrthogonal() ? Overlay.GripKind.BAR : Overlay.GripKind.PORT,
                        along.angle()));
            }
        }
        if (!isOrthogonal()) {
            connector.waypoints().forEach(point -> overlay.grip(localToPage.map(point), Overlay.GripKind.SQUARE));
        }
        for (boolean atStart : new boolean[] {true, false}) {
            overlay.grip(
                    localToPage.map(tip(atStart)),
                    connector.end(atStart).node() == null ? Overlay.GripKind.ROUND : Overlay.GripKind.ROUND_CHOSEN);
        }
        overlay.hint(
                "Drag an end to attach it elsewhere, or the line to reshape it. Double-click to label the middle or an end.");
    }
}
