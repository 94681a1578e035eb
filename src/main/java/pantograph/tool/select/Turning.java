package pantograph.tool.select;

import java.util.List;
import java.util.OptionalDouble;
import pantograph.edit.Outcome;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.scene.Frame;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** Dragging the rotate handle. Angles are measured in the parent's plane, where the rotation is stored. */
final class Turning extends Drag {
    private final Frame frame;
    private final Affine pageToPlane;
    private final double grabbedAngle;
    private final PointSnapper snapper;
    private final List<Point> points;

    /** What the angle is counted from: a single node's rotation, else 0. */
    private final double base;

    private double shown;
    private double clockwise;

    Turning(Workbench bench, Frame frame, Pointer press) {
        super(bench);
        this.frame = frame;
        this.pageToPlane =
                start.page().localToPage(start.selection().scope()).inverse().orElse(Affine.IDENTITY);
        this.grabbedAngle = angleOf(press);
        this.base = start.selection()
                .only()
                .map(id -> start.page().node(id).transform().rotation())
                .orElse(0.0);
        this.shown = base;
        this.snapper = new PointSnapper(bench, start.selection().ids());
        this.points =
                PointSnapper.pointsOf(bench.editor().scene(), start.selection().ids(), press.page());
    }

    private double angleOf(Pointer pointer) {
        return pageToPlane.map(pointer.page().minus(frame.pivot())).angle();
    }

    @Override
    protected Outcome step(Pointer pointer) {
        double lever =
                pointer.page().distanceTo(frame.pivot()) / bench.viewport().pixel();
        double fineness = pointer.held().shift() ? 15 : lever > 400 ? 0.1 : 1;
        double turn = angleOf(pointer) - grabbedAngle;
        OptionalDouble snapped = snapper.turn(
                pointer.held().shift() ? List.of() : points,
                start.page().localToPage(start.selection().scope()),
                frame.pivot(),
                turn,
                pointer.held());
        shown = snapped.isPresent() ? base + snapped.getAsDouble() : Numbers.roundTo(base + turn, fineness);
        clockwise = pageToPlane.mirrors() ? base - shown : shown - base;
        return subject().turned(frame.pivot(), clockwise);
    }

    @Override
    protected String name() {
        return "Rotate";
    }

    @Override
    public void show(Overlay overlay) {
        SelectMode.showSelection(overlay, bench.editor());
        overlay.trace(
                frame.outline()
                        .mapped(Transforms.turning(
                                start.page(), start.selection().scope(), frame.pivot(), clockwise)),
                Overlay.Role.FRAME);
        snapper.show(overlay);
        overlay.grip(frame.pivot(), Overlay.GripKind.PIVOT);
        overlay.look(PointerLook.Kind.ROTATE);
        overlay.readout(Overlay.degrees(shown));
        overlay.hint("Shift keeps 15° steps. Further from the pivot the steps are finer. Esc cancels.");
    }
}
