package pantograph.tool.select;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.geometry.Box;
import pantograph.geometry.path.Outline;
import pantograph.scene.Marquee;
import pantograph.scene.Scene;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Dragging a marquee. It lies along the screen, however the view is turned. */
final class Sweeping implements Gesture {
    private final Workbench bench;
    private final Pointer press;
    private final Outcome start;
    private Marquee marquee;

    Sweeping(Workbench bench, Pointer press) {
        this.bench = bench;
        this.press = press;
        this.start = bench.editor().current();
        this.marquee = marqueeTo(press);
    }

    private Marquee marqueeTo(Pointer pointer) {
        Box box = Box.spanning(bench.viewport().toScreen(press.page()), pointer.screen());
        return new Marquee(
                bench.viewport().camera().pageToScreen(),
                box,
                pointer.held().alt() || pointer.held().ctrl());
    }

    @Override
    public Gesture move(Pointer pointer) {
        marquee = marqueeTo(pointer);
        Scene scene = bench.editor().scene();
        List<String> ids = new ArrayList<>();
        // Inside a group it takes the group's members; if it holds none of them, those of the next level out.
        for (String scope = start.selection().scope(); ; scope = start.page().parentOf(scope)) {
            ids.addAll(marquee.select(scene, scope));
            if (scope == null
                    || (!ids.isEmpty()
                            && !start.page().node(scope).isLayer()
                            && !start.page().node(scope).isContainer())) {
                break;
            }
        }
        if (press.held().shift()) {
            ids.addAll(start.selection().ids());
        }
        bench.editor()
                .preview(
                        ids.isEmpty()
                                ? new Outcome(
                                        start.page(),
                                        Selection.emptyIn(start.selection().scope()))
                                : Outcome.selecting(start.page(), ids));
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        bench.editor().select(bench.editor().selection());
        return null;
    }

    @Override
    public void show(Overlay overlay) {
        SelectMode.showSelection(overlay, bench.editor());
        overlay.traceOnScreen(
                Outline.rectangle(marquee.screenBox(), 0),
                marquee.touching() ? Overlay.Role.TOUCH_MARQUEE : Overlay.Role.MARQUEE);
        overlay.hint("Takes the shapes that it encloses; with Ctrl or Alt, all that it touches.");
    }
}
