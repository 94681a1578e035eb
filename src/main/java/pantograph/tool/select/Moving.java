package pantograph.tool.select;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Structure;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.scene.Scene;
import pantograph.tool.Plane;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.ConnectorDrop;
import pantograph.tool.snap.PointSnapper;

/** Dragging the selection, or with Alt a copy of it. */
final class Moving extends Drag {
    private final Scene scene;

    private final boolean movesLanes;
    private final Point from;

    /** In the plane. */
    private final Box bounds;

    private final List<Point> points;
    private final PointSnapper snapper;
    private final PointSnapper copySnapper;

    private final ConnectorDrop drop;
    private @Nullable Outcome copies;
    private boolean copying;
    private Vec step = Vec.ZERO;

    Moving(Workbench bench, Pointer press) {
        super(bench);
        from = press.page();
        Affine pageToPlane = Plane.of(bench).pageToPlane();
        Box all = bench.editor().scene().treeBounds(start.selection().ids(), pageToPlane);
        bounds = all.isEmpty() ? Box.around(pageToPlane.map(from), 0) : all;
        points = PointSnapper.pointsOf(bench.editor().scene(), start.selection().ids(), from);
        scene = bench.editor().scene();

        movesLanes = start.selection().ids().stream().map(start.page()::node).allMatch(Node::isLane);
        snapper = new PointSnapper(bench, start.selection().ids());
        copySnapper = new PointSnapper(bench, Set.of());
        drop = new ConnectorDrop(bench);
    }

    @Override
    protected Outcome step(Pointer pointer) {
        copying = pointer.held().alt();
        step = snapper().step(points, bounds, pointer.page().minus(from), pointer.held());
        if (subject().selection().isEmpty()) {
            return start;
        }
        return drop.applied((copying ? copies() : start).moved(step), pointer.held());
    }

    private PointSnapper snapper() {
        return copying ? copySnapper : snapper;
    }

    private Outcome copies() {
        if (copies == null) {
            copies = Structure.duplicate(scene, start.selection(), bench.ids());
        }
        return copies;
    }

    @Override
    protected String name() {
        return copying ? "Duplicate" : "Move";
    }

    @Override
    public void show(Overlay overlay) {
        SelectMode.showSelection(overlay, bench.editor());
        if (!drop.isActive()) {
            snapper().show(overlay);
        }
        // A pool keeps its lanes in their places, so only an outline can follow the pointer.
        if (isHeavy() || movesLanes) {
            overlay.trace(
                    Outline.rectangle(bounds, 0)
                            .mapped(snapper.plane().planeToPage().then(Affine.translate(step))),
                    Overlay.Role.HOVER);
        }
        String home = bench.editor().selection().scope();
        if (home != null && bench.editor().page().node(home).isContainer()) {
            overlay.traceNode(bench.editor().scene(), home, Overlay.Role.HOVER);
        }
        overlay.look(PointerLook.Kind.MOVE);
        Vec inPlane = snapper.plane().pageToPlane().map(step);
        overlay.readout(Overlay.length(bench.editor().drafting(), inPlane.x()) + ", "
                + Overlay.length(bench.editor().drafting(), inPlane.y()));
        overlay.hint(
                drop.isActive()
                        ? ConnectorDrop.HINT
                        : "Shift keeps to one axis, Alt drags a copy, Ctrl suspends snapping, Esc cancels.");
    }
}
