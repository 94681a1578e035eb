package pantograph.tool.snap;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Drafting;
import pantograph.tool.Plane;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Snaps for the length of one gesture: to other shapes if one is near, else to the grid. Ctrl suspends it. */
public final class Snapper {
    private static final double TOLERANCE_IN_PIXELS = 5;
    private static final double SHAPE_BIAS_IN_PIXELS = 3;
    private static final Affine SWAP = Affine.SWAP_AXES;

    private final Workbench bench;
    private final Plane plane;
    private final Neighbours neighbours;
    private final List<Outline> guides = new ArrayList<>();

    /** {@code dragged} are the nodes that change, and so cannot be snapped to. */
    public Snapper(Workbench bench, Set<String> dragged) {
        this(bench, dragged, Plane.PAGE);
    }

    /** All its points, boxes and steps are then in that plane. */
    Snapper(Workbench bench, Set<String> dragged, Plane plane) {
        this.bench = bench;
        this.plane = plane;
        this.neighbours = new Neighbours(
                bench.editor().scene(), bench.editor().selection().scope(), dragged, plane);
    }

    /** The length of one screen pixel in the plane. */
    private double pixel() {
        return bench.viewport().pixel() / plane.planeToPage().meanStretch();
    }

    private Drafting drafting() {
        return bench.editor().drafting();
    }

    void forget() {
        guides.clear();
    }

    /** A page point near the given one. */
    public Point snap(Point pagePoint, Modifiers held) {
        return snap(pagePoint, held, true, true);
    }

    /** Only the page axes that are free take part. */
    public Point snap(Point pagePoint, Modifiers held, boolean freeX, boolean freeY) {
        return Point.ORIGIN
                .plus(step(Box.around(Point.ORIGIN, 0), pagePoint.minus(Point.ORIGIN), held, freeX, freeY))
                .tidied();
    }

    /** The step to take instead of {@code wanted}, for something whose page box is {@code box}. */
    public Vec step(Box box, Vec wanted, Modifiers held, boolean freeX, boolean freeY) {
        guides.clear();
        Box moved = box.moved(wanted);
        boolean toShapes = bench.aids().snapToShapes().get() && !held.ctrl();
        List<Box> others =
                toShapes ? neighbours.around(moved, bench.viewport().camera().visibleArea()) : List.of();
        double tolerance = TOLERANCE_IN_PIXELS * pixel();
        AxisSnap across = new AxisSnap(others, tolerance);
        AxisSnap down = new AxisSnap(others.stream().map(SWAP::map).toList(), tolerance);
        Vec step = new Vec(
                freeX ? along(across, moved, wanted.x(), held) : wanted.x(),
                freeY ? along(down, SWAP.map(moved), wanted.y(), held) : wanted.y());
        if (freeX) {
            guides.addAll(across.guides(box.moved(step)));
        }
        if (freeY) {
            down.guides(SWAP.map(box.moved(step))).forEach(guide -> guides.add(guide.mapped(SWAP)));
        }
        return step;
    }

    private double along(AxisSnap axis, Box moved, double wanted, Modifiers held) {
        OptionalDouble shift = axis.shift(moved);
        double toGrid = grid().nearest(moved.minX()) - moved.minX();
        // A shape beats the grid, but not when the pointer is clearly aiming at a grid line instead.
        boolean gridWins = usesGrid(held)
                && Math.abs(shift.orElse(Double.MAX_VALUE)) > Math.abs(toGrid) + SHAPE_BIAS_IN_PIXELS * pixel();
        if (gridWins || shift.isPresent()) {
            return wanted + (gridWins ? toGrid : shift.getAsDouble());
        }
        return Numbers.roundTo(wanted, drafting().roundStep(pixel()));
    }

    /** For lengths that do not lie along the page's axes. One unit of it is {@code unit} long on the page. */
    public double snapLength(double length, double unit, Modifiers held) {
        guides.clear();
        double zoom = bench.viewport().camera().zoom() * unit;
        return usesGrid(held)
                ? Grid.of(drafting(), zoom).nearest(length)
                : Numbers.roundTo(length, drafting().roundStep(1 / zoom));
    }

    /** @deprecated {@link PointSnapper#snapEnd} also snaps to what is painted, and follows a group's axes. */
    @Deprecated
    public Point snapEnd(Point start, Pointer pointer) {
        if (!pointer.held().shift()) {
            return snap(pointer.page(), pointer.held());
        }
        double turn = bench.viewport().camera().turn();
        Vec wanted = pointer.page().minus(start);
        Vec direction = Vec.polar(1, Numbers.roundTo(wanted.angle() + turn, 15) - turn);
        Point end = start.plus(direction.times(wanted.dot(direction)));
        return direction.x() == 0 || direction.y() == 0
                ? snap(end, pointer.held(), direction.y() == 0, direction.x() == 0)
                : start.plus(direction.times(snapLength(wanted.dot(direction), 1, pointer.held())));
    }

    boolean usesGrid(Modifiers held) {
        return bench.aids().snapToGrid().get() && !held.ctrl();
    }

    Grid grid() {
        return Grid.of(drafting(), 1 / pixel());
    }

    public void show(Overlay overlay) {
        guides.forEach(guide -> overlay.trace(guide.mapped(plane.planeToPage()), Overlay.Role.GUIDE));
    }
}
