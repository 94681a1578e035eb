package pantograph.tool.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pantograph.edit.Outcome;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Drafting;
import pantograph.tool.Plane;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** Dragging a guide: a new one out of a ruler, or one that is there. Dropped outside the canvas, it goes. */
public final class GuideDrag extends Drag {
    private static final double REACH_IN_PIXELS = 4;

    private final double angle;
    private final List<Drafting.Guide> others;
    private final PointSnapper snapper;
    private final boolean fresh;
    private Point through = Point.ORIGIN;

    /** It runs across the screen or down it; inside a turned group, along the nearest of that group's axes. */
    public GuideDrag(Workbench bench, boolean across) {
        this(
                bench,
                Numbers.tidy(Plane.of(bench)
                        .along(bench.viewport(), across ? 1 : 0, across ? 0 : 1)
                        .angle()),
                -1);
    }

    private GuideDrag(Workbench bench, double angle, int index) {
        super(bench);
        this.angle = angle;
        this.fresh = index < 0;
        List<Drafting.Guide> all = bench.editor().drafting().guides();
        this.others = IntStream.range(0, all.size())
                .filter(i -> i != index)
                .mapToObj(all::get)
                .toList();
        this.snapper = new PointSnapper(bench, Set.of());
    }

    /** For the guide under the pointer, if there is one. */
    public static Optional<Gesture> at(Workbench bench, Pointer pointer) {
        List<Drafting.Guide> guides = bench.editor().drafting().guides();
        return IntStream.range(0, guides.size())
                .filter(i -> guides.get(i).nearest(pointer.page()).distanceTo(pointer.page())
                        <= REACH_IN_PIXELS * bench.viewport().pixel())
                .<Gesture>mapToObj(i -> new GuideDrag(bench, guides.get(i).angle(), i))
                .findFirst();
    }

    public static void showAll(Workbench bench, Overlay overlay) {
        Box view = bench.viewport().camera().visibleArea();
        for (Drafting.Guide guide : bench.editor().drafting().guides()) {
            Segment line = guide.around(view.centre(), view.longerSide());
            overlay.trace(Outline.line(line.start(), line.end()), Overlay.Role.RULER_GUIDE);
        }
    }

    @Override
    protected Outcome step(Pointer pointer) {
        // The file holds the point of it that is nearest to the origin, so that sliding along it changes nothing.
        through = new Drafting.Guide(snapper.snap(pointer.page(), pointer.held()), angle)
                .nearest(Point.ORIGIN)
                .tidied();
        List<Drafting.Guide> guides = new ArrayList<>(others);
        if (bench.viewport().camera().screen().contains(pointer.screen())) {
            guides.add(new Drafting.Guide(through, angle));
        }
        return new Outcome(
                start.page().withDrafting(start.page().setup().drafting().withGuides(guides)), start.selection());
    }

    @Override
    protected String name() {
        return fresh ? "Add Guide" : "Move Guide";
    }

    @Override
    public boolean scrollsView() {
        return false;
    }

    @Override
    public void show(Overlay overlay) {
        snapper.found().filter(snap -> snap.type().isExact()).ifPresent(snap -> snapper.show(overlay));
        Vec way = Vec.polar(1, angle);
        if (way.x() == 0 || way.y() == 0) {
            overlay.readout(Overlay.length(bench.editor().drafting(), through.x() + through.y()));
        }
        overlay.look(PointerLook.Kind.MOVE);
        overlay.hint("Drop it outside the canvas to remove it. Ctrl suspends snapping.");
    }
}
