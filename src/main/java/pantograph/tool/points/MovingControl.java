package pantograph.tool.points;

import java.util.function.Consumer;
import pantograph.edit.Outcome;
import pantograph.geometry.Point;
import pantograph.geometry.path.Knot;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Dragging one control handle. A smooth knot stays smooth unless Alt or Ctrl is held. */
final class MovingControl extends Drag {
    private final EditedPath path;
    private final KnotEdits.Ref ref;
    private final boolean outgoing;
    private final Consumer<Overlay> showPath;

    MovingControl(Workbench bench, EditedPath path, KnotEdits.Ref ref, boolean outgoing, Consumer<Overlay> showPath) {
        super(bench);
        this.path = path;
        this.ref = ref;
        this.outgoing = outgoing;
        this.showPath = showPath;
    }

    @Override
    protected Outcome step(Pointer pointer) {
        Knot knot = ref.in(path.outline());
        Point handle =
                path.pageToLocal().map(pointer.page().roundedTo(bench.viewport().precision()));
        boolean inLine =
                knot.isSmooth() && !pointer.held().alt() && !pointer.held().ctrl();
        return path.with(ref.set(path.outline(), KnotEdits.withHandle(knot, outgoing, handle, inLine)), start);
    }

    @Override
    protected String name() {
        return "Move Handle";
    }

    @Override
    public void show(Overlay overlay) {
        showPath.accept(overlay);
        overlay.hint("Alt or Ctrl moves this handle alone. Esc cancels.");
    }
}
