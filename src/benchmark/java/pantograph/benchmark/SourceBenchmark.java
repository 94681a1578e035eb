package pantograph.benchmark;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.model.Document;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.SourceEditing;
import pantograph.ui.canvas.CanvasRig;

/** A keystroke in the source panel, beside importing the whole text anew. */
final class SourceBenchmark {
    private static final int NODES = 200;

    private final String text = flowchart();

    /** Each step follows one of the few before it, and every fourth has a second way in. */
    private static String flowchart() {
        Random random = new Random(14);
        StringBuilder text = new StringBuilder("flowchart TD\n");
        for (int node = 1; node < NODES; node++) {
            text.append("n%d --> n%d[Step %d]\n".formatted(Math.max(0, node - 1 - random.nextInt(8)), node, node));
            text.append(
                    node % 4 == 0
                            ? "n%d -->|also| n%d\n".formatted(Math.max(0, node - 1 - random.nextInt(12)), node)
                            : "");
        }
        return text.toString();
    }

    private Document imported() {
        try {
            return Formats.read(Source.of("flow.mmd", text.getBytes(StandardCharsets.UTF_8)), warning -> {})
                    .document();
        } catch (FileProblem problem) {
            throw new IllegalStateException(problem);
        }
    }

    void run() {
        double anew = Timing.median(() -> Scene.of(imported().pages().get(0)));
        typing("in a label", anew, count -> text.replace("[Step 100]", "[Step 100" + "x".repeat(count % 12) + "]"));
        typing("that adds a shape and a link", anew, count -> text + "n100 --> added" + count + "\n");
    }

    /** From the changed text to the exact picture. */
    private void typing(String what, double anew, IntFunction<String> typed) {
        CanvasRig rig = new CanvasRig(imported());
        Editor editor = rig.bench.editor();
        SourceEditing origin = SourceEditing.of(editor.scene(), List.of());
        AtomicInteger count = new AtomicInteger();
        double time = Timing.median(() -> {
            try {
                SourceEditing.apply(editor, origin.typed(typed.apply(count.incrementAndGet()), editor.scene()));
            } catch (FileProblem problem) {
                throw new IllegalStateException(problem);
            }
            rig.settle();
        });
        Report.row("Keystroke " + what + ", Mermaid with 200 nodes", time, "importing anew:", anew, "ms", 10);
    }
}
