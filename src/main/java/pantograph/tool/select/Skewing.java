package pantograph.tool.select;

import pantograph.edit.Outcome;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.scene.Frame;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Ctrl+dragging a side handle: that side slides along itself. */
final class Skewing extends FrameDrag {
    private static final double STEEPEST = 85;

    private double degrees;

    Skewing(Workbench bench, Frame frame, Handle handle, Pointer press) {
        super(bench, frame, handle, press);
    }

    @Override
    Affine change(Point pageTarget, Modifiers held) {
        Point fixed = fixedPoint(held);
        Vec lever = grabbedPoint().minus(fixed);
        Vec slide = frame.pageToFrame().map(pageTarget).minus(grabbedPoint());
        boolean sideways = handle.across() == 0.5;
        double arm = sideways ? lever.y() : lever.x();
        double angle = arm == 0 ? 0 : Math.toDegrees(Math.atan((sideways ? slide.x() : slide.y()) / arm));
        degrees = Numbers.clamp(Numbers.roundTo(angle, held.shift() ? 15 : 0.5), -STEEPEST, STEEPEST);
        return (sideways ? Affine.skewX(degrees) : Affine.skewY(degrees)).about(fixed);
    }

    @Override
    Outcome resized(Affine pageChange) {
        return subject().skewed(pageChange);
    }

    @Override
    protected String name() {
        return "Skew";
    }

    @Override
    public void show(Overlay overlay) {
        super.show(overlay);
        overlay.readout("Skew " + Overlay.degrees(degrees));
        overlay.hint("Shift keeps 15° steps, Alt works from the centre, Esc cancels.");
    }
}
