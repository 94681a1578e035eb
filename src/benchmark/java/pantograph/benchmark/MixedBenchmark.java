package pantograph.benchmark;

import java.util.Map;
import pantograph.model.Document;
import pantograph.ui.canvas.CanvasRig;

/** Drawings of library shapes, curves, labels, icons, instances and tables, beside Piccolo2D in the same process. */
final class MixedBenchmark {
    void run() {
        measure("100,000 mixed", Scenes.mixed(100_000), 15);
        measure("20,000 icons, instances and tables", Scenes.furnished(20_000), 0);
        measure("1,000,000 mixed", Scenes.mixed(1_000_000), 40);
    }

    private static void measure(String name, Document document, double goal) {
        CanvasRig rig = new CanvasRig(document);
        Report.row("First picture of the whole drawing, " + name, Timing.once(rig::settle), "ms");
        Map<String, Peer> peers = Map.of("Piccolo2D", new PiccoloPeer(document, true));
        System.gc();
        Painting.beside(peers, rig, "Whole drawing, " + name, goal);
        Interaction user = new Interaction(rig);
        Report.row("Frame while panning, " + name, user.panning());
        Report.row("Frame while zooming, " + name, user.zooming());
        for (double zoom : new double[] {0.2, 1}) {
            rig.bench.viewport().zoomTo(zoom);
            Painting.beside(peers, rig, Math.round(100 * zoom) + "% zoom, " + name, 0);
        }
    }
}
