package pantograph.tool.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Search;
import pantograph.format.io.Source;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.draw.Figure;
import pantograph.tool.draw.FigureMode;
import pantograph.tool.draw.Penning;
import pantograph.tool.draw.Sketching;
import pantograph.tool.draw.TextMode;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.link.ConnectorMode;
import pantograph.tool.measure.Axes;
import pantograph.tool.measure.Dimensioning;
import pantograph.tool.measure.GuideDrag;
import pantograph.tool.measure.PoseMode;
import pantograph.tool.part.PartEditor;
import pantograph.tool.points.GradientMode;
import pantograph.tool.points.PointMode;
import pantograph.tool.select.SelectMode;
import pantograph.tool.select.Targets;
import pantograph.tool.typing.Typing;

/** The one door through which the window, or a test, sends pointer and key events to the tools. */
public final class Controller {

    private final Workbench bench;
    private final Panning panning;
    private final PointMode points;
    private final GradientMode gradients;
    private final Map<Tool, Mode> modes = new EnumMap<>(Tool.class);
    private final List<Runnable> listeners = new ArrayList<>();

    private @Nullable Gesture gesture;
    private @Nullable Point position;
    private Modifiers held = Modifiers.NONE;
    private boolean buttonDown;

    public Controller(Workbench bench) {
        this.bench = bench;
        this.panning = new Panning(bench);
        this.points = new PointMode(bench);
        this.gradients = new GradientMode(bench);
        for (Tool tool : Tool.values()) {
            modes.put(tool, modeOf(tool));
        }
        bench.editor().onChange(this::changed);
        bench.tool().onChange(this::changed);
        bench.shownMatch().onChange(this::changed);
        bench.viewport().onChange(this::repeatMove);
    }

    private Mode modeOf(Tool tool) {
        return switch (tool) {
            case SELECT, SCALE, HAND -> new SelectMode(bench);
            case POINTS -> points;
            case GRADIENT -> gradients;
            case DIMENSION, ANGLE -> Dimensioning.mode(bench, tool == Tool.ANGLE);
            case POSE -> new PoseMode(bench);
            case RECTANGLE -> new FigureMode(bench, Figure.RECTANGLE);
            case ELLIPSE -> new FigureMode(bench, Figure.ELLIPSE);
            case DIAMOND -> new FigureMode(bench, Figure.DIAMOND);
            case POLYGON -> new FigureMode(bench, Figure.HEXAGON);
            case LINE -> new FigureMode(bench, Figure.LINE);
            case CONNECTOR -> new ConnectorMode(bench);
            case PEN -> Penning.pen(bench);
            case PENCIL -> Sketching.pencil(bench);
            case TEXT -> new TextMode(bench);
        };
    }

    public Workbench bench() {
        return bench;
    }

    public PointMode points() {
        return points;
    }

    public GradientMode gradients() {
        return gradients;
    }

    /** Called whenever the drawing, the view or the overlay may look different. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Drops any gesture without asking it, after something has gone wrong. Text that was typed is kept. */
    public void abandonGesture() {
        boolean wasTyping = typing().isPresent();
        gesture = null;
        buttonDown = false;
        panning.setUnderWay(false);
        if (wasTyping) {
            bench.editor().commit("Edit Text");
        } else {
            bench.editor().revert();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    private Mode mode() {
        return requireNonNull(modes.get(bench.tool().get()));
    }

    private Pointer pointer(Point screenPoint, int clicks) {
        return new Pointer(screenPoint, bench.viewport().toPage(screenPoint), held, clicks);
    }

    public void press(Point screenPoint, Modifiers modifiers, int clicks) {
        if (panning.isWanted()) {
            startPanning(screenPoint);
            return;
        }
        position = screenPoint;
        held = modifiers;
        buttonDown = true;
        Pointer pointer = pointer(screenPoint, clicks);
        advance(current -> current.press(pointer));
        if (gesture == null) {
            begin(() -> mode().press(pointer));
        }
    }

    /** Panning goes on beside any gesture, until the next release. */
    public void startPanning(Point screenPoint) {
        position = screenPoint;
        panning.setUnderWay(true);
        changed();
    }

    public void move(Point screenPoint, Modifiers modifiers) {
        Point last = position;
        position = screenPoint;
        held = modifiers;
        if (panning.isUnderWay() && last != null) {
            panning.panBy(screenPoint.minus(last));
        } else {
            repeatMove();
        }
    }

    private void repeatMove() {
        Point at = position;
        if (at != null && gesture != null) {
            advance(current -> current.move(pointer(at, 0)));
        } else {
            changed();
        }
    }

    /** The modifiers of the last move stay in force, so that the result is what the preview showed. */
    public void release(Point screenPoint) {
        if (!screenPoint.equals(position)) {
            move(screenPoint, held);
        }
        panning.setUnderWay(false);
        if (buttonDown) {
            buttonDown = false;
            advance(current -> current.release(pointer(screenPoint, 0)));
        }
        changed();
    }

    public void stopPanning() {
        panning.setUnderWay(false);
        changed();
    }

    /** The pointer has left the canvas. */
    public void leave() {
        if (!buttonDown && !panning.isUnderWay()) {
            position = null;
            changed();
        }
    }

    public void hold(Modifiers modifiers) {
        if (!modifiers.equals(held)) {
            held = modifiers;
            repeatMove();
        }
    }

    public void holdSpace(boolean down) {
        if (panning.holdSpace(down)) {
            changed();
        }
    }

    /** False if the key is free to be a shortcut. */
    public boolean key(Key key, Modifiers modifiers) {
        // Ctrl+Shift+Enter adds a sibling, also straight from the label of the last one.
        if (typing().isPresent() && key == Key.ENTER && modifiers.ctrl() && modifiers.shift()) {
            return false;
        }
        if (gesture != null) {
            advance(current -> current.key(key, modifiers));
            return true;
        }
        if (modifiers.ctrl() || modifiers.alt() || !mode().takes(key)) {
            return false;
        }
        begin(() -> mode().key(key, modifiers));
        return true;
    }

    /** To be called at a steady rate: scrolls while something is dragged to the edge of the view. */
    public void scrollAtEdge() {
        if (gesture != null && gesture.scrollsView() && buttonDown && position != null) {
            panning.scrollIfAtEdge(position);
        }
    }

    public boolean isIdle() {
        return gesture == null;
    }

    public Optional<Typing> typing() {
        return gesture instanceof Typing typing ? Optional.of(typing) : Optional.empty();
    }

    /** The label that is being edited; if none is, starts on the selected shape's, where there is one. */
    public Optional<Typing> startTyping() {
        if (gesture == null && Typing.canStart(bench.editor())) {
            begin(() -> new Typing(bench, bench.editor().current()));
        }
        return typing();
    }

    /** Whether a character could start the label of the selected shape now. */
    public boolean canStartTyping() {
        return gesture == null && bench.tool().get() == Tool.SELECT && Typing.canStart(bench.editor());
    }

    /** Whether letters write whatever the key scheme, as they do in a chosen cell. */
    public boolean writesAtOnce() {
        return PartEditor.ofChosen(bench).isPresent();
    }

    /** Ends any gesture and starts another that does not begin with a press on the canvas. */
    public void start(Supplier<? extends @Nullable Gesture> first) {
        settle();
        begin(first::get);
    }

    /** Like {@link #start}, for a drag that began outside the canvas: the next release ends it. */
    public void carry(Supplier<Gesture> first) {
        start(first);
        buttonDown = true;
    }

    /** Selects what is under the pointer unless it is part of the selection, as a context menu needs. */
    public void pointAt(Point screenPoint) {
        position = screenPoint;
        held = Modifiers.NONE;
        Pointer pointer = pointer(screenPoint, 1);
        if (typing().filter(text -> text.covers(pointer)).isPresent()) {
            return;
        }
        settle();
        if (!Targets.dragsSelection(bench, pointer)) {
            bench.editor().select(Targets.under(bench, pointer).stream().toList());
        }
        Targets.choosePartUnder(bench, pointer);
    }

    /** Ends any gesture: typing and pen strokes are kept, a drag is cancelled. */
    public void settle() {
        advance(current -> {
            current.interrupt();
            return null;
        });
    }

    /** Brings the document up to date, as {@link #settle} does, but leaves a caret where it is. */
    public void settleKeepingCaret() {
        typing().ifPresentOrElse(Typing::keepSoFar, this::settle);
    }

    public void stepBack() {
        advance(Gesture::stepBack);
    }

    private interface Step {
        @Nullable
        Gesture from(Gesture current);
    }

    private interface Start {
        @Nullable
        Gesture first();
    }

    private void advance(Step step) {
        Gesture current = gesture;
        if (current != null) {
            begin(() -> step.from(current));
        }
    }

    /** A gesture that fails is over, and the document is as it was before it, except that typed text is kept. */
    private void begin(Start start) {
        Gesture next = null;
        boolean failedWhileTyping = typing().isPresent();
        try {
            next = start.first();
            failedWhileTyping = false;
        } catch (RefusedException refusal) {
            bench.notices().tell(String.valueOf(refusal.getMessage()));
        } finally {
            gesture = next;
            if (failedWhileTyping) {
                bench.editor().commit("Edit Text");
            }
            if (next == null && bench.editor().isPreviewing()) {
                bench.editor().revert();
            }
            changed();
        }
    }

    public Optional<Point> pointerPosition() {
        return Optional.ofNullable(position);
    }

    public Overlay overlay() {
        Overlay overlay = new Overlay(bench.viewport().camera().pageToScreen());
        GuideDrag.showAll(bench, overlay);
        if (bench.aids().showTransforms().get()) {
            Axes.show(bench, overlay);
        }
        boolean pans = panning.isUnderWay() || panning.isWanted();
        if (gesture != null) {
            gesture.show(overlay);
        } else {
            mode().show(overlay, position == null || pans ? null : pointer(position, 0));
            bench.shownMatch()
                    .get()
                    .ifPresent(match -> overlay.markMatch(bench.editor().scene(), match));
        }
        if (pans) {
            overlay.look(PointerLook.Kind.HAND);
            overlay.hint("Drag to pan.");
        }
        return overlay;
    }

    /** @deprecated Use {@link Workbench#notices}. */
    @Deprecated
    public void onNotice(Consumer<String> listener) {
        bench.notices().onNotice(listener);
    }

    /** @deprecated Use {@link Workbench#notices}. */
    @Deprecated
    public void notice(String sentence) {
        bench.notices().tell(sentence);
    }

    /** @deprecated Use {@link Workbench#notices}. */
    @Deprecated
    public void attempt(Runnable edit) {
        bench.notices().attempt(edit);
    }

    /** @deprecated Use {@link Workbench#imports}. */
    @Deprecated
    public void onImport(BiConsumer<Source, Point> listener) {
        bench.imports().onRequest(listener);
    }

    /** @deprecated Use {@link Workbench#imports}. */
    @Deprecated
    public void requestImport(Source source, Point pagePoint) {
        bench.imports().request(source, pagePoint);
    }

    /** @deprecated Use {@link Workbench#shownMatch}. */
    @Deprecated
    public void showMatch(Search.@Nullable Match match) {
        bench.shownMatch().set(Optional.ofNullable(match));
    }
}
