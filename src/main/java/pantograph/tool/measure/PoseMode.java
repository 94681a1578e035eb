package pantograph.tool.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Linkage;
import pantograph.edit.Outcome;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.model.Page;
import pantograph.model.Rigging;
import pantograph.scene.Picker;
import pantograph.tool.Workbench;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** The Pose tool: dragging a link turns it, and the links that it hangs on, about their pivots. */
public record PoseMode(Workbench bench) implements Mode {
    private static final double ARC_IN_PIXELS = 26;

    private Optional<String> leafUnder(Pointer pointer) {
        return bench.pickAt(pointer.screen())
                .map(hit -> hit.leaf().id())
                .filter(id -> !new Linkage(bench.editor().page(), id, pointer.page(), false)
                        .links()
                        .isEmpty());
    }

    @Override
    public @Nullable Gesture press(Pointer pointer) {
        return leafUnder(pointer)
                .map(id -> new Armed(pointer, new Posing(id, pointer), overlay -> show(overlay, pointer)))
                .orElse(null);
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        overlay.hint("Drag a shape that has a pivot, or that is inside one. Each pivot above it is a joint.");
        if (hover != null) {
            leafUnder(hover).ifPresent(id -> {
                showJoints(
                        overlay,
                        new Linkage(
                                bench.editor().page(),
                                id,
                                hover.page(),
                                hover.held().alt()));
                overlay.look(PointerLook.Kind.MOVE);
                overlay.hint("Drag to pose the chain. Alt turns only the last link.");
            });
        }
    }

    private void showJoints(Overlay overlay, Linkage linkage) {
        Page page = bench.editor().page();
        List<Point> bones = new ArrayList<>();
        for (String id : linkage.links()) {
            Point pivot = page.localToPage(id)
                    .map(Objects.requireNonNull(page.node(id).transform().anchor()));
            bones.add(pivot);
            overlay.grip(pivot, Overlay.GripKind.PIVOT);
            Rigging.Limits limits = page.node(id).marks().rigging().limits();
            if (limits != null) {
                Stream<Point> arc = IntStream.rangeClosed(0, 24)
                        .mapToObj(i -> page.parentToPage(id)
                                .map(Vec.polar(1, limits.least() + (limits.most() - limits.least()) * i / 24)))
                        .map(way -> pivot.plus(way.unit()
                                .times(ARC_IN_PIXELS * bench.viewport().pixel())));
                overlay.trace(
                        Outline.polygon(Stream.concat(Stream.of(pivot), arc).toList()), Overlay.Role.MARQUEE);
            }
        }
        bones.add(linkage.tipOn(page));
        overlay.trace(Outline.of(Contour.through(bones, false)), Overlay.Role.HOVER);
    }

    private final class Posing extends Drag {
        private final String id;
        private final Point tip;
        private final Vec grabOffset;
        private final PointSnapper snapper;
        private Linkage linkage;

        Posing(String id, Pointer press) {
            super(PoseMode.this.bench);
            this.id = id;
            // Grabbed near one of its own points, it is that point which is brought somewhere.
            this.tip = PointSnapper.pointsOf(bench.editor().scene(), List.of(id), press.page()).stream()
                    .filter(point -> point.distanceTo(press.page())
                            <= Picker.REACH * bench.viewport().pixel())
                    .findFirst()
                    .orElse(press.page());
            this.grabOffset = tip.minus(press.page());
            this.linkage = new Linkage(start.page(), id, tip, false);
            this.snapper = new PointSnapper(bench, Set.of(linkage.links().get(0)));
        }

        @Override
        protected Outcome step(Pointer pointer) {
            linkage = new Linkage(start.page(), id, tip, pointer.held().alt());
            Point wanted = pointer.page().plus(grabOffset);
            return new Outcome(
                    linkage.reaching(snapper.toPainted(wanted, pointer.held()).orElse(wanted)), start.selection());
        }

        @Override
        protected String name() {
            return "Pose";
        }

        @Override
        public void show(Overlay overlay) {
            showJoints(overlay, linkage);
            snapper.show(overlay);
            overlay.look(PointerLook.Kind.MOVE);
            overlay.hint("Alt turns only the last link, Ctrl suspends snapping, Esc cancels.");
        }
    }
}
