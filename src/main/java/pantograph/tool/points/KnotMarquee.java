package pantograph.tool.points;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Dragging a box around points of a path. The box is level on the screen. */
final class KnotMarquee implements Gesture {
    private final Workbench bench;
    private final EditedPath path;
    private final Point pageStart;
    private final Consumer<List<KnotEdits.Ref>> choose;
    private final Consumer<Overlay> showPath;
    private Box box = Box.EMPTY;

    KnotMarquee(
            Workbench bench,
            EditedPath path,
            Pointer press,
            Consumer<List<KnotEdits.Ref>> choose,
            Consumer<Overlay> showPath) {
        this.bench = bench;
        this.path = path;
        this.pageStart = press.page();
        this.choose = choose;
        this.showPath = showPath;
    }

    @Override
    public Gesture move(Pointer pointer) {
        box = Box.spanning(bench.viewport().toScreen(pageStart), pointer.screen());
        choose.accept(KnotEdits.refs(path.outline()).stream()
                .filter(ref ->
                        box.contains(bench.viewport().toScreen(path.onPage(ref).point())))
                .toList());
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        return null;
    }

    @Override
    public void show(Overlay overlay) {
        showPath.accept(overlay);
        overlay.traceOnScreen(Outline.rectangle(box, 0), Overlay.Role.MARQUEE);
    }
}
