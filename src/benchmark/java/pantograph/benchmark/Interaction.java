package pantograph.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import pantograph.edit.Selection;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.render.Camera;
import pantograph.tool.Editor;
import pantograph.tool.Viewport;
import pantograph.tool.input.Modifiers;
import pantograph.ui.canvas.CanvasRig;

/** Frames while the user works: each is one input event and one repaint of the real canvas. */
record Interaction(CanvasRig rig) {
    private static final Point MIDDLE = new Point(CanvasRig.WIDTH / 2.0, CanvasRig.HEIGHT / 2.0);

    /** In milliseconds: the 95th percentile of the frames, and the median time from one input to its exact picture. */
    record Frames(double slow, double exact) {}

    private Frames frames(IntConsumer input) {
        double slow = Timing.slowFrame(frame -> {
            input.accept(frame);
            rig.frame();
        });
        rig.settle();
        return new Frames(
                slow,
                Timing.percentile(
                        IntStream.range(0, 21)
                                .mapToObj(frame -> Timing.once(() -> {
                                    input.accept(frame);
                                    rig.settle();
                                }))
                                .toList(),
                        0.5));
    }

    private static double swing(int frame) {
        return Math.sin(frame / 15.0);
    }

    private Frames whileCamera(BiFunction<Camera, Integer, Camera> step) {
        Viewport viewport = rig.bench.viewport();
        Camera start = viewport.camera();
        rig.settle();
        Frames time = frames(frame -> viewport.set(step.apply(start, frame)));
        viewport.set(start);
        return time;
    }

    Frames panning() {
        return whileCamera((start, frame) ->
                start.panned(new Vec(Math.rint(150 * swing(frame)), Math.rint(40 * swing(2 * frame)))));
    }

    Frames zooming() {
        return whileCamera((start, frame) -> start.zoomed(start.zoom() * (1 + 0.2 * swing(frame)), MIDDLE));
    }

    Frames turning() {
        return whileCamera((start, frame) -> start.turnedTo(30 * swing(frame)));
    }

    /** Presses on a shape and drags the selection, which is {@code id}: that shape or a group above it. */
    Frames dragging(String id, String shape) {
        Editor editor = rig.bench.editor();
        editor.select(List.of(id));
        Point grip =
                rig.bench.viewport().toScreen(editor.scene().pageBounds(shape).centre());
        Affine before = editor.page().localToPage(id);
        rig.settle();
        rig.controller.press(grip, Modifiers.NONE, 1);
        Frames time = frames(frame ->
                rig.controller.move(grip.plus(20 + 150 * swing(frame), 60 * swing(2 * frame)), Modifiers.NONE));
        rig.controller.release(grip.plus(50, 50));
        if (!editor.undoName().equals(Optional.of("Move"))
                || editor.page().localToPage(id).equals(before)) {
            throw new IllegalStateException("the drag did not move " + id);
        }
        editor.undo();
        editor.select(Selection.NONE);
        return time;
    }
}
