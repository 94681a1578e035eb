package pantograph.tool.points;

import java.util.function.Consumer;
import pantograph.edit.Outcome;
import pantograph.geometry.Point;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Dragging a segment by a point of it. */
final class Bending extends Drag {
    private final EditedPath path;
    private final KnotEdits.Ref ref;
    private final double t;
    private final Point grabbed;
    private final Consumer<Overlay> showPath;

    Bending(Workbench bench, EditedPath path, KnotEdits.Ref ref, double t, Pointer press, Consumer<Overlay> showPath) {
        super(bench);
        this.path = path;
        this.ref = ref;
        this.t = t;
        this.grabbed = press.page();
        this.showPath = showPath;
    }

    @Override
    protected Outcome step(Pointer pointer) {
        return path.with(
                KnotEdits.bent(
                        path.outline(),
                        ref,
                        t,
                        path.pageToLocal().map(pointer.page().minus(grabbed))),
                start);
    }

    @Override
    protected String name() {
        return "Bend Segment";
    }

    @Override
    public void show(Overlay overlay) {
        showPath.accept(overlay);
        overlay.hint("Esc cancels.");
    }
}
