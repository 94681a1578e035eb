package pantograph.tool.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import pantograph.edit.Outcome;
import pantograph.geometry.Point;
import pantograph.scene.Frame;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** Dragging the pivot. It snaps to the frame's corners, the middles of its sides and its centre. */
final class MovingPivot extends Drag {
    private static final double PULL_IN_PIXELS = 9;

    private final Frame frame;
    private final PointSnapper snapper;
    private final List<Point> spots = new ArrayList<>();
    private Point pivot;

    MovingPivot(Workbench bench, Frame frame) {
        super(bench);
        this.frame = frame;
        this.snapper = new PointSnapper(bench, Set.of());
        this.pivot = frame.pivot();
        for (int i = 0; i < 9; i++) {
            spots.add(frame.at(i % 3 / 2.0, Math.floorDiv(i, 3) / 2.0));
        }
    }

    @Override
    protected Outcome step(Pointer pointer) {
        Point nearest = Collections.min(spots, Comparator.comparingDouble(pointer.page()::distanceTo));
        boolean pulled = !pointer.held().ctrl()
                && nearest.distanceTo(pointer.page())
                        <= PULL_IN_PIXELS * bench.viewport().pixel();
        Point snapped = snapper.snap(pointer.page(), pointer.held(), !pulled, !pulled);
        boolean onPoint = snapper.found()
                .filter(snap -> snap.type().isExact()
                        && snap.point().distanceTo(pointer.page()) < nearest.distanceTo(pointer.page()))
                .isPresent();
        pivot = pulled && !onPoint ? nearest : snapped;
        return start.pivotedAt(pivot);
    }

    @Override
    protected String name() {
        return "Move Pivot";
    }

    @Override
    public void show(Overlay overlay) {
        overlay.trace(frame.outline(), Overlay.Role.FRAME);
        spots.forEach(spot -> overlay.grip(spot, Overlay.GripKind.CONTROL));
        snapper.show(overlay);
        overlay.grip(pivot, Overlay.GripKind.PIVOT);
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.hint("The selection will turn and flip about this point. Ctrl suspends snapping.");
    }
}
