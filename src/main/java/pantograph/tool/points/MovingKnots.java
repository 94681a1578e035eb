package pantograph.tool.points;

import java.util.Set;
import java.util.function.Consumer;
import pantograph.edit.Outcome;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.snap.PointSnapper;

/** Dragging the chosen knots by one of them. */
final class MovingKnots extends Drag {
    private final EditedPath path;
    private final Set<KnotEdits.Ref> refs;
    private final Point grabbed;
    private final PointSnapper snapper;
    private final Consumer<Overlay> showPath;

    MovingKnots(
            Workbench bench,
            EditedPath path,
            Set<KnotEdits.Ref> refs,
            KnotEdits.Ref grabbed,
            Consumer<Overlay> showPath) {
        super(bench);
        this.path = path;
        this.refs = refs;
        this.grabbed = path.onPage(grabbed).point();
        this.snapper = new PointSnapper(bench, start.selection().ids());
        this.showPath = showPath;
    }

    @Override
    protected Outcome step(Pointer pointer) {
        Vec step = snapper.snapEnd(grabbed, pointer).minus(grabbed);
        return path.with(
                KnotEdits.moved(path.outline(), refs, path.pageToLocal().map(step)), start);
    }

    @Override
    protected String name() {
        return "Move Points";
    }

    @Override
    public void show(Overlay overlay) {
        snapper.show(overlay);
        showPath.accept(overlay);
        overlay.hint("Shift keeps 15° steps, Ctrl suspends snapping, Esc cancels.");
    }
}
