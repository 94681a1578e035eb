package pantograph.tool.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** Placing the points of a path or polygon one by one. With the pen, dragging from a point pulls out its handles. */
public final class Penning implements Gesture {
    private static final double CLOSING_REACH = 8;

    private final Workbench bench;
    private final boolean curves;
    private final Sheet sheet;
    private final PointSnapper snapper;

    /** On the page. */
    private final List<Knot> knots = new ArrayList<>();

    private @Nullable Pointer press;
    private @Nullable Point next;
    private boolean closing;

    Penning(Workbench bench, boolean curves, Pointer first) {
        this.bench = bench;
        this.curves = curves;
        this.sheet = Sheet.inPlane(bench);
        this.snapper = new PointSnapper(bench, Set.of());
        this.press = first;
        knots.add(Knot.corner(snapper.snap(first.page(), first.held())));
    }

    public static Mode pen(Workbench bench) {
        return new DrawingMode(
                pointer -> new Penning(bench, true, pointer),
                "Click for a corner, drag for a curve.",
                (overlay, hover) -> PointSnapper.showUnder(bench, hover, overlay));
    }

    private Knot last() {
        return knots.get(knots.size() - 1);
    }

    private boolean isAt(Knot knot, Pointer pointer) {
        return bench.viewport().toScreen(knot.point()).distanceTo(pointer.screen()) <= CLOSING_REACH;
    }

    @Override
    public Gesture press(Pointer pointer) {
        press = pointer;
        next = null;
        closing = knots.size() > (curves ? 1 : 2) && isAt(knots.get(0), pointer);
        Point point = snapper.snapEnd(last().point(), pointer);
        if (!closing && pointer.clicks() == 1 && !point.equals(last().point())) {
            knots.add(Knot.corner(point));
        }
        preview();
        return this;
    }

    @Override
    public Gesture move(Pointer pointer) {
        if (press == null) {
            next = knots.size() > 1 && isAt(knots.get(0), pointer)
                    ? knots.get(0).point()
                    : snapper.snapEnd(last().point(), pointer);
        } else if (curves && pointer.hasLeft(press)) {
            int index = closing ? 0 : knots.size() - 1;
            knots.set(
                    index,
                    Knot.smooth(
                            knots.get(index).point(),
                            pointer.page().roundedTo(bench.viewport().precision())));
            preview();
        }
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        boolean done = closing || (press != null && press.clicks() > 1 && knots.size() > 1);
        press = null;
        return done ? finish() : this;
    }

    @Override
    public @Nullable Gesture key(Key key, Modifiers held) {
        if (key == Key.BACKSPACE || key == Key.DELETE) {
            return stepBack();
        }
        return key == Key.ENTER || key == Key.ESCAPE ? finish() : this;
    }

    @Override
    public @Nullable Gesture stepBack() {
        knots.remove(knots.size() - 1);
        closing = false;
        preview();
        return knots.isEmpty() ? null : this;
    }

    private @Nullable Gesture finish() {
        closing |= !curves && knots.size() > 2;
        if (knots.size() > 1) {
            sheet.finish(curves ? "Draw Path" : "Draw Polygon", node());
        }
        return null;
    }

    @Override
    public void interrupt() {
        finish();
    }

    private Node node() {
        return sheet.path(Outline.of(new Contour(knots, closing)).withPoints(sheet::fromPage));
    }

    private void preview() {
        if (knots.size() > 1) {
            bench.editor().preview(sheet.with(node()));
        } else {
            bench.editor().revert();
        }
    }

    @Override
    public void show(Overlay overlay) {
        if (next != null) {
            overlay.trace(Outline.of(new Contour(List.of(last(), Knot.corner(next)), false)), Overlay.Role.SELECTED);
            snapper.show(overlay);
        }
        overlay.handlesOf(closing ? knots.get(0) : last());
        knots.forEach(knot -> overlay.grip(knot.point(), Overlay.GripKind.ROUND));
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.hint("Click the first point to close. Enter or a double-click ends, Backspace takes a point back.");
    }
}
