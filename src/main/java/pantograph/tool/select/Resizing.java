package pantograph.tool.select;

import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.scene.Frame;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.snap.PointSnapper;

/** Dragging a corner or side handle. Pulled through the opposite side, the selection flips. */
final class Resizing extends FrameDrag {
    private final PointSnapper snapper;
    /** Pictures and symbols keep theirs unless Shift frees them; for all else Shift keeps them. */
    private final boolean keepsProportions;

    private double sx = 1;
    private double sy = 1;

    Resizing(Workbench bench, Frame frame, Handle handle, Pointer press) {
        super(bench, frame, handle, press);
        snapper = new PointSnapper(bench, start.selection().ids());
        keepsProportions = start.selection()
                .only()
                .map(id -> start.page().node(id).content())
                .filter(content -> content.keepsProportions(handle.kind() == Handle.Kind.CORNER))
                .isPresent();
    }

    @Override
    Affine change(Point pageTarget, Modifiers held) {
        Point fixed = fixedPoint(held);
        Vec was = grabbedPoint().minus(fixed);
        Vec now = snapped(pageTarget, fixed, held);
        sx = factor(was.x(), now.x(), frame.frameToPage().xAxis());
        sy = factor(was.y(), now.y(), frame.frameToPage().yAxis());
        if (held.shift() != keepsProportions) {
            double common =
                    was.x() == 0 ? Math.abs(sy) : was.y() == 0 ? Math.abs(sx) : Math.max(Math.abs(sx), Math.abs(sy));
            sx = Math.copySign(common, sx);
            sy = Math.copySign(common, sy);
        }
        return Affine.scale(sx, sy).about(fixed);
    }

    /** From the fixed point to the handle, in frame space. */
    private Vec snapped(Point pageTarget, Point fixed, Modifiers held) {
        Affine frameToPage = frame.frameToPage();
        Affine frameToPlane = frameToPage.then(snapper.plane().pageToPlane());
        Vec axis = frameToPlane.xAxis().unit();
        if (Math.abs(axis.x() * axis.y()) < 1e-9 && !frameToPlane.shears()) {
            Vec free = frameToPlane
                    .map(new Vec(handle.across() - 0.5, handle.down() - 0.5))
                    .unit();
            return frame.pageToFrame()
                    .map(snapper.snap(pageTarget, held, Math.abs(free.x()) > 1e-9, Math.abs(free.y()) > 1e-9))
                    .minus(fixed);
        }
        Optional<Point> painted = snapper.toPainted(pageTarget, held);
        if (painted.isPresent()) {
            return frame.pageToFrame().map(painted.get()).minus(fixed);
        }
        Vec loose = frame.pageToFrame().map(pageTarget).minus(fixed);
        return new Vec(
                snapper.snapLength(loose.x(), frameToPage.xAxis().length(), held),
                snapper.snapLength(loose.y(), frameToPage.yAxis().length(), held));
    }

    /** Never 0: the selection stays a pixel wide, so that it can be pulled open again. */
    private double factor(double was, double now, Vec axisOnPage) {
        if (Math.abs(was) <= 1e-9 * frame.box().longerSide()) {
            return 1;
        }
        double least =
                Math.min(Math.abs(was), Numbers.decimalStep(bench.viewport().pixel() / axisOnPage.length()));
        return Math.abs(now) < least ? least / Math.abs(was) : now / was;
    }

    @Override
    protected String name() {
        return scaling ? "Scale" : "Resize";
    }

    @Override
    public void show(Overlay overlay) {
        super.show(overlay);
        snapper.show(overlay);
        Box size = start.selection()
                .only()
                .filter(id -> !isHeavy())
                .map(id -> bench.editor().scene().node(id).localBounds())
                .orElse(Affine.scale(sx, sy).map(frame.box()));
        overlay.readout(
                scaling
                        ? Numbers.display(100 * sx, 0) + "% × " + Numbers.display(100 * sy, 0) + "%"
                        : Overlay.size(bench.editor().drafting(), size.width(), size.height()));
        overlay.hint("Shift keeps the proportions, Alt works from the centre, Ctrl suspends snapping, Esc cancels.");
    }
}
