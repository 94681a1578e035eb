package pantograph.tool.draw;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Copies;
import pantograph.edit.Outcome;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.scene.Picker;
import pantograph.scene.Scene;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.snap.ConnectorDrop;
import pantograph.tool.snap.PointSnapper;

/** Carrying a library item over the canvas until it is dropped. */
public final class Placing implements Gesture {
    private final Workbench bench;
    private final LibraryItem item;
    private final Outcome start;
    private final Scene scene;
    private final Sheet sheet;
    private final PointSnapper snapper;

    private final ConnectorDrop drop;

    /** Saved shapes as pasted, before they are moved; they get their ids once. */
    private final @Nullable Outcome pasted;

    /** In the plane, before it is moved. */
    private final Box bounds;

    /** On the page, before it is moved. */
    private final Point centre;

    private final List<Point> points;

    private Vec step = Vec.ZERO;

    public Placing(Workbench bench, LibraryItem item) {
        this.bench = bench;
        this.item = item;
        this.start = bench.editor().current();
        this.scene = bench.editor().scene();
        this.sheet = Sheet.inPlane(bench);
        this.snapper = new PointSnapper(bench, Set.of());
        this.drop = new ConnectorDrop(bench);
        this.pasted =
                item.saved() ? Copies.paste(start.page(), Sheet.parentForNew(start), item.page(), bench.ids()) : null;
        Outcome unmoved = outcome();
        Scene shown = scene.updated(unmoved.page());
        Box box = shown.treeBounds(unmoved.selection().ids(), snapper.plane().pageToPlane());
        this.bounds = box.isEmpty() ? Box.around(Point.ORIGIN, 0) : box;
        this.centre = snapper.plane().planeToPage().map(bounds.centre());
        this.points = PointSnapper.pointsOf(shown, unmoved.selection().ids(), centre);
    }

    /** Places it at once, in a free spot near the middle of the view. */
    public void placeInView() {
        aimAt(sheet.freeSpot(), Modifiers.NONE);
        finish(outcome());
    }

    private void aimAt(Point pageCentre, Modifiers held) {
        step = snapper.step(points, bounds, pageCentre.minus(centre), new Modifiers(false, held.ctrl(), false));
    }

    private Node shape() {
        return sheet.sample(item.nodes().get(0), Point.ORIGIN.plus(step));
    }

    private Outcome outcome() {
        return pasted == null
                ? sheet.with(shape())
                : new Outcome(pasted.moved(step).page(), pasted.selection());
    }

    private Outcome droppedAt(Pointer pointer) {
        Outcome placed = drop.applied(outcome(), pointer.held());
        return pointer.held().ctrl()
                ? placed
                : WallFitting.applied(
                        placed,
                        scene,
                        pointer.page(),
                        2 * Picker.REACH * bench.viewport().pixel());
    }

    private boolean isOnCanvas(Pointer pointer) {
        return bench.viewport().camera().screen().contains(pointer.screen());
    }

    @Override
    public Gesture move(Pointer pointer) {
        aimAt(pointer.page(), pointer.held());
        bench.editor().preview(isOnCanvas(pointer) ? droppedAt(pointer) : start);
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        if (isOnCanvas(pointer)) {
            finish(droppedAt(pointer));
        }
        return null;
    }

    private void finish(Outcome placed) {
        bench.editor().apply("Add " + item.title(), placed);
        bench.tool().set(Tool.SELECT);
    }

    /** It comes in over the edge, which must not start the view scrolling. */
    @Override
    public boolean scrollsView() {
        return false;
    }

    @Override
    public void show(Overlay overlay) {
        if (!drop.isActive()) {
            snapper.show(overlay);
        }
        overlay.hint(drop.isActive() ? ConnectorDrop.HINT : "Drop it on the canvas. Ctrl suspends snapping.");
    }
}
