package pantograph.tool.select;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Structure;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.scene.Scene;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.ConnectorDrop;
import pantograph.tool.snap.Snapper;

/** Dragging the selection, or with Alt a copy of it. */
final class Moving extends Drag {
    private final Scene scene;

    private final boolean movesLanes;
    private final Point from;
    private final Box bounds;
    private final Snapper snapper;
    private final Snapper copySnapper;

    private final ConnectorDrop drop;
    private @Nullable Outcome copies;
    private boolean copying;
    private Vec step = Vec.ZERO;

    Moving(Workbench bench, Pointer press) {
        super(bench);
        from = press.page();
        Box all = bench.editor().scene().treeBounds(start.selection().ids(), Affine.IDENTITY);
        bounds = all.isEmpty() ? Box.around(from, 0) : all;
        scene = bench.editor().scene();

        movesLanes = start.selection().ids().stream().map(start.page()::node).allMatch(Node::isLane);
        snapper = new Snapper(bench, start.selection().ids());
        copySnapper = new Snapper(bench, Set.of());
        drop = new ConnectorDrop(bench);
    }

    @Override
    protected Outcome step(Pointer pointer) {
        copying = pointer.held().alt();
        step = pointer.page().minus(from);
        boolean freeX = true;
        boolean freeY = true;
        if (pointer.held().shift()) {
            Vec right = bench.viewport().alongScreen(1, 0);
            Vec axis = Math.abs(step.dot(right)) >= Math.abs(step.cross(right)) ? right : right.perpendicular();
            step = axis.times(Numbers.roundTo(step.dot(axis), bench.viewport().precision()));
            freeX = axis.y() == 0;
            freeY = axis.x() == 0;
        }
        step = snapper().step(bounds, step, pointer.held(), freeX, freeY);
        if (subject().selection().isEmpty()) {
            return start;
        }
        return drop.applied((copying ? copies() : start).moved(step), pointer.held());
    }

    private Snapper snapper() {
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
            overlay.trace(Outline.rectangle(bounds.moved(step), 0), Overlay.Role.HOVER);
        }
        String home = bench.editor().selection().scope();
        if (home != null && bench.editor().page().node(home).isContainer()) {
            overlay.traceNode(bench.editor().scene(), home, Overlay.Role.HOVER);
        }
        overlay.look(PointerLook.Kind.MOVE);
        overlay.readout(Numbers.display(step.x(), 1) + ", " + Numbers.display(step.y(), 1));
        overlay.hint(
                drop.isActive()
                        ? ConnectorDrop.HINT
                        : "Shift keeps to one axis, Alt drags a copy, Ctrl suspends snapping, Esc cancels.");
    }
}
