package pantograph.benchmark;

import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.render.Camera;
import pantograph.tool.Aids;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;
import pantograph.tool.snap.PointSnapper;

/** Snapping on a large page, against the same on a small one that is as crowded. */
final class SnapBenchmark {
    private static final int STEPS = 200;

    void run() {
        measure("flat", Scenes::flat);
        measure("nested", Scenes::nested);
    }

    private static void measure(String name, IntFunction<Document> scene) {
        Document large = scene.apply(100_000);
        Document small = scene.apply(1_000);
        for (int gestures : new int[] {1, STEPS}) {
            Report.row(
                    "Snapping %d points in %s, 100,000 %s"
                            .formatted(STEPS, gestures == 1 ? "one drag" : "a gesture each", name),
                    snapping(large, STEPS / gestures),
                    "among 1,000",
                    snapping(small, STEPS / gestures),
                    "ms",
                    0.5);
        }
    }

    /** A gesture remembers the boxes of the shapes around, so its first point costs most. */
    private static double snapping(Document document, int stepsPerGesture) {
        Workbench bench = Workbench.of(document, Aids.all(true), new Random(1));
        bench.viewport()
                .set(Camera.ofSize(1920, 1080)
                        .centredOn(bench.editor().scene().inkBounds().centre()));
        Box area = Box.around(bench.viewport().camera().position(), 200);
        return Timing.median(() -> {
            Random random = new Random(1);
            for (int step = 0; step < STEPS; step += stepsPerGesture) {
                PointSnapper snapper = new PointSnapper(bench, Set.of());
                for (int move = 0; move < stepsPerGesture; move++) {
                    Point point = area.at(random.nextDouble(), random.nextDouble());
                    if (!Double.isFinite(snapper.snap(point, Modifiers.NONE).x())) {
                        throw new IllegalStateException("No snap for " + point);
                    }
                }
            }
        });
    }
}
