package pantograph.tool.points;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Outcome;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.style.Gradient;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** The Edit Gradient tool: handles for the ends and stops of the selected shape's gradient. It keeps which stop is chosen. */
public final class GradientMode implements Mode {
    private static final double GRAB_IN_PIXELS = 8;

    /** The selected shape, with the way from shares of its box to the page. */
    private record Subject(Node node, Affine sharesToPage, Affine pageToShares) {}

    private final Workbench bench;
    private final Editor editor;
    private boolean onStroke;
    private int chosen;

    public GradientMode(Workbench bench) {
        this.bench = bench;
        this.editor = bench.editor();
    }

    /** Takes up the tool, for the stroke or the fill. */
    public void edit(boolean stroke) {
        onStroke = stroke;
        bench.tool().set(Tool.GRADIENT);
    }

    /** The place of the chosen stop among those of a gradient. */
    public int chosenIn(Gradient gradient) {
        return Math.min(chosen, gradient.stops().size() - 1);
    }

    public void choose(int stop) {
        chosen = stop;
        editor.select(editor.selection());
    }

    private Optional<Subject> subject() {
        return editor.selection()
                .only()
                .map(editor.page()::node)
                .filter(node -> !node.isGroup() && !node.isConnector())
                .flatMap(node -> {
                    Affine sharesToPage = Gradient.sharesToLocal(node.content().box())
                            .then(editor.page().localToPage(node.id()));
                    return sharesToPage.inverse().map(inverse -> new Subject(node, sharesToPage, inverse));
                });
    }

    /** Whether the handles are those of the selected shape's stroke. */
    public boolean editsStroke() {
        return subject().filter(subject -> editsStroke(subject.node)).isPresent();
    }

    private boolean editsStroke(Node node) {
        return !node.content().hasInside()
                || (node.style().stroke() instanceof Gradient
                        && (onStroke || !(node.style().fill() instanceof Gradient)));
    }

    private Ink inkOf(Node node) {
        return editsStroke(node) ? node.style().stroke() : node.style().fill();
    }

    private Page with(Page page, Node node, Gradient gradient) {
        return page.replace(node.withStyle(
                editsStroke(node)
                        ? node.style().withStroke(gradient)
                        : node.style().withFill(gradient)));
    }

    private static Point placeOf(Subject subject, Gradient gradient, double offset) {
        return subject.sharesToPage.map(gradient.from().towards(gradient.to(), offset));
    }

    private boolean isNear(Point pagePoint, Pointer pointer) {
        return pagePoint.distanceTo(pointer.page())
                <= GRAB_IN_PIXELS * bench.viewport().pixel();
    }

    private static double offsetAt(Subject subject, Gradient gradient, Point pagePoint) {
        Vec line = placeOf(subject, gradient, 1).minus(placeOf(subject, gradient, 0));
        return Numbers.roundTo(
                Numbers.clamp(
                        pagePoint.minus(placeOf(subject, gradient, 0)).dot(line) / Math.max(1e-18, line.dot(line)),
                        0,
                        1),
                0.001);
    }

    @Override
    public @Nullable Gesture press(Pointer pointer) {
        Subject subject = subject().orElse(null);
        Armed.Click select = () -> {
            editor.select(bench.pickAt(pointer.screen()).map(hit -> hit.leaf().id()).stream()
                    .toList());
            return null;
        };
        if (subject == null) {
            return select.run();
        }
        Ink ink = inkOf(subject.node);
        Gradient gradient = ink instanceof Gradient own
                ? own
                : Gradient.linear(
                        0,
                        List.of(
                                new Gradient.Stop(0, ink.isVisible() ? ink.mainColor() : Rgba.INK),
                                new Gradient.Stop(1, Rgba.WHITE)));
        if (ink instanceof Gradient) {
            Optional<Gesture> onHandle = grab(subject, gradient, pointer);
            if (onHandle.isPresent()) {
                return onHandle.get();
            }
        }
        Point from = new PointSnapper(bench, Set.of()).snap(pointer.page(), pointer.held());
        return armed(
                        pointer,
                        subject,
                        (snapper, at) ->
                                gradient.between(shares(subject, from), shares(subject, snapper.snapEnd(from, at))))
                .onClick(select);
    }

    private static Point shares(Subject subject, Point pagePoint) {
        return subject.pageToShares.map(pagePoint).tidied();
    }

    private Optional<Gesture> grab(Subject subject, Gradient gradient, Pointer pointer) {
        List<Gradient.Stop> stops = gradient.stops();
        for (int end = 0; end <= 1; end++) {
            if (isNear(placeOf(subject, gradient, end), pointer)) {
                boolean first = end == 0;
                Point other = placeOf(subject, gradient, 1 - end);
                choose(first ? 0 : stops.size() - 1);
                return Optional.of(armed(pointer, subject, (snapper, at) -> {
                    Point moved = shares(subject, snapper.snapEnd(other, at));
                    if (!first) {
                        return gradient.between(gradient.from(), moved);
                    }
                    boolean radial = gradient.kind() == Gradient.Kind.RADIAL;
                    return gradient.between(
                            moved,
                            radial
                                    ? gradient.to()
                                            .plus(moved.minus(gradient.from()))
                                            .tidied()
                                    : gradient.to());
                }));
            }
        }
        OptionalInt under = IntStream.range(0, stops.size())
                .filter(i -> isNear(placeOf(subject, gradient, stops.get(i).offset()), pointer))
                .findFirst();
        if (under.isPresent()) {
            int index = under.getAsInt();
            choose(index);
            return Optional.of(armed(pointer, subject, (snapper, at) -> {
                Gradient.Stop moved = new Gradient.Stop(
                        offsetAt(subject, gradient, at.page()), stops.get(index).color());
                Gradient changed = gradient.withStop(index, moved);
                chosen = changed.stops().indexOf(moved);
                return changed;
            }));
        }
        double offset = offsetAt(subject, gradient, pointer.page());
        if (!isNear(placeOf(subject, gradient, offset), pointer)) {
            return Optional.empty();
        }
        chosen = (int) stops.stream().filter(stop -> stop.offset() <= offset).count();
        editor.apply("Add Stop", with(editor.page(), subject.node, gradient.withStopAt(offset)));
        return subject().flatMap(now -> grab(now, (Gradient) inkOf(now.node), pointer));
    }

    private Armed armed(Pointer press, Subject subject, BiFunction<PointSnapper, Pointer, Gradient> change) {
        PointSnapper snapper = new PointSnapper(bench, Set.of());
        Drag drag = new Drag(bench) {
            @Override
            protected Outcome step(Pointer pointer) {
                return new Outcome(with(start.page(), subject.node, change.apply(snapper, pointer)), start.selection());
            }

            @Override
            protected String name() {
                return "Change Gradient";
            }

            @Override
            public void show(Overlay overlay) {
                GradientMode.this.show(overlay, null);
                snapper.show(overlay);
            }
        };
        return new Armed(press, drag, overlay -> show(overlay, null));
    }

    @Override
    public boolean takes(Key key) {
        return (key == Key.DELETE || key == Key.BACKSPACE)
                && subject()
                        .filter(subject -> inkOf(subject.node) instanceof Gradient)
                        .isPresent();
    }

    @Override
    public @Nullable Gesture key(Key key, Modifiers held) {
        Node node = subject().orElseThrow().node;
        Gradient gradient = (Gradient) inkOf(node);
        editor.apply("Delete Stop", with(editor.page(), node, gradient.withoutStop(chosenIn(gradient))));
        return null;
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.hint("Click a shape, then drag across it to give it a gradient.");
        subject().ifPresent(subject -> {
            overlay.traceNode(editor.scene(), subject.node.id(), Overlay.Role.SELECTED);
            if (inkOf(subject.node) instanceof Gradient gradient) {
                overlay.trace(
                        Outline.line(placeOf(subject, gradient, 0), placeOf(subject, gradient, 1)), Overlay.Role.HOVER);
                IntStream.of(0, 1)
                        .forEach(end -> overlay.grip(placeOf(subject, gradient, end), Overlay.GripKind.SQUARE));
                for (int i = 0; i < gradient.stops().size(); i++) {
                    overlay.grip(
                            placeOf(subject, gradient, gradient.stops().get(i).offset()),
                            i == chosenIn(gradient) ? Overlay.GripKind.ROUND_CHOSEN : Overlay.GripKind.ROUND);
                }
                overlay.hint("Drag the ends or a stop. Click the line to add a stop; Delete removes the chosen one.");
            }
        });
    }
}
