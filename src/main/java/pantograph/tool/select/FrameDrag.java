package pantograph.tool.select;

import pantograph.edit.Outcome;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.scene.Frame;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Dragging a handle that reshapes the frame. The Scale tool puts the change in the matrices, Select in the sizes. */
abstract class FrameDrag extends Drag {
    final Frame frame;
    final Handle handle;
    final boolean scaling;

    private final Pointer press;
    private Affine change = Affine.IDENTITY;

    FrameDrag(Workbench bench, Frame frame, Handle handle, Pointer press) {
        super(bench, bench.tool().get() != Tool.SCALE);
        this.frame = frame;
        this.handle = handle;
        this.press = press;
        this.scaling = bench.tool().get() == Tool.SCALE;
    }

    /** The change in frame space, if the handle's point of the frame is wanted at a page point. */
    abstract Affine change(Point pageTarget, Modifiers held);

    @Override
    protected final Outcome step(Pointer pointer) {
        change = change(
                frame.at(handle.across(), handle.down()).plus(pointer.page().minus(press.page())), pointer.held());
        return scaling ? subject().scaled(frame.onPage(change)) : resized(frame.onPage(change));
    }

    Outcome resized(Affine pageChange) {
        return subject().resized(pageChange);
    }

    /** In frame space: the side or corner opposite the handle, or with Alt the centre. */
    Point fixedPoint(Modifiers held) {
        return held.alt() ? frame.box().centre() : frame.box().at(1 - handle.across(), 1 - handle.down());
    }

    Point grabbedPoint() {
        return frame.box().at(handle.across(), handle.down());
    }

    @Override
    public void show(Overlay overlay) {
        SelectMode.showSelection(overlay, bench.editor());
        overlay.trace(frame.outline().mapped(frame.onPage(change)), Overlay.Role.FRAME);
        overlay.look(handle.look(press.held()));
    }
}
