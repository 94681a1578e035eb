package pantograph.tool.points;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.scene.Picker;
import pantograph.tool.Editor;
import pantograph.tool.Plane;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** The Edit Points tool at rest. It keeps which knots of the selected shape are chosen. */
public final class PointMode implements Mode {
    private static final double GRAB_IN_PIXELS = 7;

    private final Workbench bench;
    private final Editor editor;
    private final Set<KnotEdits.Ref> chosen = new LinkedHashSet<>();
    private String chosenIn = "";

    public PointMode(Workbench bench) {
        this.bench = bench;
        this.editor = bench.editor();
    }

    /** Also forgets chosen knots that undo or a new selection has taken away. */
    private Optional<EditedPath> path() {
        Optional<EditedPath> path = EditedPath.selectedIn(editor);
        String id = path.map(edited -> edited.node().id()).orElse("");
        chosen.retainAll(
                id.equals(chosenIn) && path.isPresent()
                        ? new HashSet<>(KnotEdits.refs(path.get().outline()))
                        : Set.of());
        chosenIn = id;
        return path;
    }

    /** Empty unless this tool is in use, with points chosen. */
    public Optional<ChosenPoints> chosenPoints() {
        return Optional.of(bench.tool().get())
                .filter(Tool.POINTS::equals)
                .flatMap(tool -> path())
                .filter(path -> !chosen.isEmpty())
                .map(path -> new ChosenPoints(editor, path, chosen));
    }

    /** The inspector shows the chosen points, and hears only of the editor's changes. */
    private void announce() {
        editor.select(editor.selection());
    }

    @Override
    public @Nullable Gesture press(Pointer pointer) {
        Gesture next = grab(pointer);
        announce();
        return next;
    }

    private @Nullable Gesture grab(Pointer pointer) {
        EditedPath path = path().orElse(null);
        if (path != null) {
            Optional<KnotEdits.Ref> knot = KnotEdits.refs(path.outline()).stream()
                    .filter(ref -> isNear(path.onPage(ref).point(), pointer))
                    .min(Comparator.comparingDouble(
                            ref -> path.onPage(ref).point().distanceTo(pointer.page())));
            if (knot.isPresent()) {
                return pressKnot(path, knot.get(), pointer);
            }
            for (KnotEdits.Ref ref : withHandlesShown(path)) {
                boolean outgoing = isNear(path.onPage(ref).out(), pointer);
                if (outgoing || isNear(path.onPage(ref).in(), pointer)) {
                    return armed(pointer, new MovingControl(bench, path, ref, outgoing, this::showPath));
                }
            }
            Optional<Gesture> onCurve = pressCurve(path, pointer);
            if (onCurve.isPresent()) {
                return onCurve.get();
            }
            Set<KnotEdits.Ref> kept = pointer.held().shift() ? Set.copyOf(chosen) : Set.of();
            Consumer<List<KnotEdits.Ref>> choose = inside -> {
                chosen.retainAll(kept);
                chosen.addAll(inside);
                announce();
            };
            return armed(pointer, new KnotMarquee(bench, path, pointer, choose, this::showPath))
                    .onClick(() -> selectUnder(pointer));
        }
        return selectUnder(pointer);
    }

    private @Nullable Gesture selectUnder(Pointer pointer) {
        chosen.clear();
        editor.select(bench.pickAt(pointer.screen()).map(hit -> hit.leaf().id()).stream()
                .toList());
        return null;
    }

    private boolean isNear(Point pagePoint, Pointer pointer) {
        return pagePoint.distanceTo(pointer.page())
                <= GRAB_IN_PIXELS * bench.viewport().pixel();
    }

    private @Nullable Gesture pressKnot(EditedPath path, KnotEdits.Ref ref, Pointer pointer) {
        if (pointer.clicks() == 2 && !pointer.held().shift()) {
            editor.apply("Change Point", path.with(KnotEdits.toggledSmooth(path.outline(), ref), editor.current()));
            return null;
        }
        if (pointer.held().shift() && chosen.remove(ref)) {
            return null;
        }
        if (!pointer.held().shift() && !chosen.contains(ref)) {
            chosen.clear();
        }
        chosen.add(ref);
        return armed(pointer, new MovingKnots(bench, path, Set.copyOf(chosen), ref, this::showPath));
    }

    private Armed armed(Pointer pointer, Gesture drag) {
        return new Armed(pointer, drag, overlay -> show(overlay, null));
    }

    /** A click on a curve chooses its two ends; a double-click adds a knot there, and a drag bends it. */
    private Optional<Gesture> pressCurve(EditedPath path, Pointer pointer) {
        for (KnotEdits.Ref ref : KnotEdits.refs(path.outline())) {
            Contour contour = path.outline().contours().get(ref.contour());
            Optional<Segment.Nearest> near = ref.knot() == contour.segmentCount()
                    ? Optional.empty()
                    : contour.segment(ref.knot())
                            .mapped(path.localToPage())
                            .nearest(
                                    pointer.page(),
                                    GRAB_IN_PIXELS * bench.viewport().pixel());
            if (near.isPresent()) {
                chosen.clear();
                if (pointer.clicks() == 2) {
                    editor.apply(
                            "Add Point",
                            path.with(
                                    path.outline()
                                            .withContour(
                                                    ref.contour(),
                                                    contour.splitAt(
                                                            ref.knot(),
                                                            near.get().t())),
                                    editor.current()));
                    chosen.add(new KnotEdits.Ref(ref.contour(), ref.knot() + 1));
                    KnotEdits.Ref added = new KnotEdits.Ref(ref.contour(), ref.knot() + 1);
                    return path().map(split ->
                            armed(pointer, new MovingKnots(bench, split, Set.of(added), added, this::showPath)));
                }
                chosen.addAll(List.of(
                        ref,
                        new KnotEdits.Ref(
                                ref.contour(),
                                (ref.knot() + 1) % contour.knots().size())));
                return Optional.of(
                        armed(pointer, new Bending(bench, path, ref, near.get().t(), pointer, this::showPath)));
            }
        }
        return Optional.empty();
    }

    /** All knots of a small path; on a large one only the chosen, or handles would hide the curve. */
    private Collection<KnotEdits.Ref> withHandlesShown(EditedPath path) {
        List<KnotEdits.Ref> all = KnotEdits.refs(path.outline());
        return all.size() <= 12 ? all : chosen;
    }

    @Override
    public boolean takes(Key key) {
        boolean onKnots =
                key == Key.DELETE || key == Key.BACKSPACE || !key.direction().equals(Vec.ZERO);
        return path().isPresent() && (key == Key.TAB || (onKnots && !chosen.isEmpty()));
    }

    @Override
    public @Nullable Gesture key(Key key, Modifiers held) {
        EditedPath path = path().orElseThrow();
        if (key == Key.TAB) {
            List<KnotEdits.Ref> all = KnotEdits.refs(path.outline());
            int current = chosen.stream().findFirst().map(all::indexOf).orElse(held.shift() ? 0 : -1);
            chosen.clear();
            chosen.add(all.get(Math.floorMod(current + (held.shift() ? -1 : 1), all.size())));
            announce();
        } else if (key.direction().equals(Vec.ZERO)) {
            Outline rest = KnotEdits.without(path.outline(), chosen);
            chosen.clear();
            editor.apply("Delete Points", path.with(rest, editor.current()));
        } else {
            Vec step = Plane.nudge(bench, key.direction()).times(held.shift() ? 10 : 1);
            editor.applyAgain(
                    "Nudge Points",
                    path.with(
                            KnotEdits.moved(
                                    path.outline(), chosen, path.pageToLocal().map(step)),
                            editor.current()));
        }
        return null;
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        showPath(overlay);
        overlay.hint(
                path().isPresent()
                        ? "Drag points, handles or a curve, or drag around points. Double-click a curve to add a point, or a point to make it smooth or sharp."
                        : "Click a path, rectangle, ellipse or line to edit its points.");
        if (hover != null) {
            bench.pickAt(hover.screen())
                    .map(Picker.Hit::leaf)
                    .filter(node ->
                            EditedPath.accepts(node) && !editor.selection().contains(node.id()))
                    .ifPresent(node -> overlay.traceNode(editor.scene(), node.id(), Overlay.Role.HOVER));
        }
    }

    private void showPath(Overlay overlay) {
        editor.selection().ids().stream()
                .limit(50)
                .forEach(id -> overlay.traceNode(editor.scene(), id, Overlay.Role.SELECTED));
        path().ifPresent(path -> {
            withHandlesShown(path).forEach(ref -> overlay.handlesOf(path.onPage(ref)));
            for (KnotEdits.Ref ref : KnotEdits.refs(path.outline())) {
                Knot knot = path.onPage(ref);
                Overlay.GripKind smooth = chosen.contains(ref) ? Overlay.GripKind.ROUND_CHOSEN : Overlay.GripKind.ROUND;
                Overlay.GripKind sharp =
                        chosen.contains(ref) ? Overlay.GripKind.SQUARE_CHOSEN : Overlay.GripKind.SQUARE;
                overlay.grip(knot.point(), knot.isSmooth() ? smooth : sharp);
            }
        });
    }
}
