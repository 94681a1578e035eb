package pantograph.tool.select;

import java.util.Set;
import pantograph.edit.Outcome;
import pantograph.edit.shape.Lines;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Frame;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** Dragging one end of a line while the other stays. */
final class MovingLineEnd extends Drag {
    private final String id;
    private final boolean farEnd;
    private final Point fixed;
    private final Vec grabOffset;
    private final PointSnapper snapper;

    MovingLineEnd(Workbench bench, Frame frame, Handle handle, Pointer press) {
        super(bench);
        id = start.selection().only().orElseThrow();
        farEnd = handle.across() == 1;
        fixed = frame.at(1 - handle.across(), 1 - handle.down());
        grabOffset = frame.at(handle.across(), handle.down()).minus(press.page());
        snapper = new PointSnapper(bench, Set.of(id));
    }

    @Override
    protected Outcome step(Pointer pointer) {
        Point moved = snapper.snapEnd(
                fixed, new Pointer(pointer.screen(), pointer.page().plus(grabOffset), pointer.held(), 0));
        Affine pageToParent = start.page().parentToPage(id).inverse().orElse(Affine.IDENTITY);
        Page page = start.page()
                .update(
                        id,
                        line -> Reparenting.keepingChildren(
                                line,
                                Lines.between(
                                        line,
                                        pageToParent.map(farEnd ? fixed : moved),
                                        pageToParent.map(farEnd ? moved : fixed))));
        return new Outcome(page, start.selection());
    }

    @Override
    protected String name() {
        return "Move Line End";
    }

    @Override
    public void show(Overlay overlay) {
        Node line = bench.editor().page().node(id);
        SelectMode.showSelection(overlay, bench.editor());
        snapper.show(overlay);
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.readout(Overlay.lengthAndAngle(
                bench.editor().drafting(),
                line.content().box().width(),
                line.transform().rotation()));
        overlay.hint("Shift keeps 15° steps, Ctrl suspends snapping, Esc cancels.");
    }
}
