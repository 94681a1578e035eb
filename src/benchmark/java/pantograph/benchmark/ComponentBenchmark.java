package pantograph.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Source;
import pantograph.format.json.NativeReader;
import pantograph.format.json.NativeWriter;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.ui.canvas.CanvasRig;

/** Many instances of one component, beside the same drawing written out. */
final class ComponentBenchmark {
    private static final int INSTANCES = 10_000;
    private static final int COLUMNS = 100;
    private static final double FRAME = 1000 / 60.0;

    private final Component component =
            Component.of("unit", "Unit", Scenes.flat(100).pages().get(0).children());

    void run() throws IOException {
        byte[] linked = bytesOf(linked());
        byte[] writtenOut = bytesOf(writtenOut());
        Report.row(
                "File of 10,000 instances of 100 shapes",
                linked.length / 1e6,
                "written out:",
                writtenOut.length / 1e6,
                "MB",
                10);
        Report.row(
                "Heap of the same, opened",
                Timing.heapOf(() -> opened(linked)),
                "written out:",
                Timing.heapOf(() -> opened(writtenOut)),
                "MB",
                10);
        CanvasRig rig = new CanvasRig(linked());
        editing(rig, "whole drawing in view", 0);
        Point centre =
                rig.bench.editor().scene().pageBounds(idOf(INSTANCES / 2)).centre();
        rig.bench
                .viewport()
                .set(rig.bench.viewport().camera().zoomed(0.5, Point.ORIGIN).centredOn(centre));
        editing(rig, "50% zoom", 1);
    }

    /** From the edit of one part to the exact picture. */
    private static void editing(CanvasRig rig, String view, double goal) {
        Editor editor = rig.bench.editor();
        editor.open(idOf(INSTANCES / 2));
        editor.select(List.of("s1"));
        rig.settle();
        double time = Timing.median(() -> {
            editor.apply("Move", editor.current().moved(new Vec(1, 0)));
            rig.settle();
        });
        Report.row(
                "Edit of the definition until all instances show it, " + view,
                time,
                "four frames:",
                4 * FRAME,
                "ms",
                goal);
        editor.closeComponent();
    }

    private static String idOf(int index) {
        return "i" + index;
    }

    private static Transform placeOf(int index) {
        return Transform.at(index % COLUMNS * 1400, Math.floorDiv(index, COLUMNS) * 900);
    }

    private Document linked() {
        return Document.of(IntStream.range(0, INSTANCES)
                        .mapToObj(i ->
                                Node.of(idOf(i), Instance.of(component.id())).withTransform(placeOf(i)))
                        .toList())
                .withResources(Resources.NONE.with(component));
    }

    private Document writtenOut() {
        return Document.of(IntStream.range(0, INSTANCES)
                .mapToObj(i -> Node.group(
                                idOf(i),
                                component.body().children().stream()
                                        .map(part -> part.withId(idOf(i) + "/" + part.id()))
                                        .toList())
                        .withTransform(placeOf(i)))
                .toList());
    }

    private static byte[] bytesOf(Document document) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new NativeWriter().write(document, ExportOptions.DEFAULT, bytes);
        return bytes.toByteArray();
    }

    private static Scene opened(byte[] file) {
        try {
            return Scene.of(new NativeReader()
                    .read(Source.of("drawing.json", file), warning -> {})
                    .pages()
                    .get(0));
        } catch (FileProblem problem) {
            throw new IllegalStateException(problem);
        }
    }
}
