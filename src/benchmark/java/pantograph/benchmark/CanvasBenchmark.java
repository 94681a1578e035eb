package pantograph.benchmark;

import java.awt.GraphicsEnvironment;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.scene.Picker;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.ui.canvas.CanvasRig;

/** Painting, frames, picking, editing and memory, beside the peers in the same process. */
final class CanvasBenchmark {
    private static final int PICKS = 20_000;

    /** Piccolo2D's time for the whole of 100,000 nested shapes, which the frame goals are a share of. */
    private double frameReference;

    /** By whether the scene is nested. */
    private final Map<Boolean, Double> smallEdits = new HashMap<>();

    void run() {
        for (int count : new int[] {10_000, 100_000, 1_000_000}) {
            measure(true, count);
            measure(false, count);
        }
    }

    private void measure(boolean nested, int count) {
        String name = String.format(Locale.ROOT, "%,d %s", count, nested ? "nested" : "flat");
        Supplier<Document> make = () -> nested ? Scenes.nested(count) : Scenes.flat(count);
        if (count == 1_000_000) {
            double ours = Timing.heapOf(() -> Scene.of(make.get().pages().get(0)));
            Report.row(
                    "Heap, " + name,
                    ours,
                    "Piccolo2D",
                    Timing.heapOf(() -> new PiccoloPeer(make.get(), true)),
                    "MB",
                    1.25);
            Report.row(
                    "Heap, " + name,
                    ours,
                    "Piccolo2D with float paths",
                    Timing.heapOf(() -> new PiccoloPeer(make.get(), false)),
                    "MB",
                    0);
        }
        Document document = make.get();
        CanvasRig rig = new CanvasRig(document);
        Map<String, Peer> peers = new LinkedHashMap<>(Map.of("Piccolo2D", new PiccoloPeer(document, true)));
        if (count < 1_000_000 && !nested && !GraphicsEnvironment.isHeadless()) {
            peers.put("JGraphX", new JGraphXPeer(document));
        }
        System.gc();
        double whole = Painting.beside(
                peers, rig, "Whole drawing, " + name, nested && count > 10_000 ? count == 100_000 ? 10 : 20 : 0);
        frameReference = nested && count == 100_000 ? whole : frameReference;
        List<Node> chain =
                rig.bench.editor().page().chain(middleShape(rig.bench.editor().scene()));
        String shape = chain.get(chain.size() - 1).id();
        if (count > 10_000) {
            frames(rig, name, chain, count == 100_000 ? 40 : 20);
        }
        showAtFullSize(rig, shape);
        Painting.beside(peers, rig, "100% zoom, " + name, 1);
        picking(rig.bench.editor().scene(), name, peers, nested ? 1 : count == 100_000 ? 200 : 0);
        editing(rig.bench.editor(), name, shape, count);
    }

    private static void showAtFullSize(CanvasRig rig, String shape) {
        Point centre = rig.bench.editor().scene().pageBounds(shape).centre();
        rig.bench
                .viewport()
                .set(rig.bench.viewport().camera().zoomed(1, Point.ORIGIN).centredOn(centre));
    }

    /** The shape nearest to the middle of the drawing. */
    private static String middleShape(Scene scene) {
        Point middle = scene.root().localBounds().at(0.45, 0.45);
        String id = null;
        while (id == null || scene.page().node(id).isGroup()) {
            Affine toPage = scene.page().localToPage(id);
            id = scene.node(id).children().stream()
                    .filter(child -> !child.node().isConnector())
                    .min(Comparator.comparingDouble(
                            child -> toPage.map(child.box().centre()).distanceTo(middle)))
                    .orElseThrow()
                    .id();
        }
        return id;
    }

    private void frames(CanvasRig rig, String name, List<Node> chain, double goal) {
        Interaction user = new Interaction(rig);
        String shape = chain.get(chain.size() - 1).id();
        frame("panning, " + name, user.panning(), goal);
        frame("zooming, " + name, user.zooming(), goal);
        frame("turning the view, " + name, user.turning(), goal);
        frame("dragging one shape, " + name, user.dragging(shape, shape), goal);
        if (chain.size() > 5) {
            frame(
                    "dragging a group of 10,000, " + name,
                    user.dragging(chain.get(chain.size() - 5).id(), shape),
                    goal);
        }
    }

    private void frame(String work, Interaction.Frames ours, double goal) {
        Report.row(
                "Frame while " + work + Report.exactAfter(ours),
                ours.slow(),
                "Piccolo2D's whole 100,000:",
                frameReference,
                "ms",
                goal);
    }

    private static void picking(Scene scene, String name, Map<String, Peer> peers, double goal) {
        Random random = new Random(2);
        Box bounds = scene.root().localBounds();
        List<Point> points = Stream.generate(() -> bounds.at(random.nextDouble(), random.nextDouble()))
                .limit(PICKS)
                .toList();
        double ours = pickTime(
                points, point -> Picker.at(scene, Affine.IDENTITY, point).isPresent());
        peers.forEach((peerName, peer) -> {
            // A slow peer gets fewer of the points, so that the run ends.
            peer.pick(points.get(0));
            int affordable = (int) Numbers.clamp(
                    300 / Timing.once(() -> points.subList(0, 5).forEach(peer::pick)) * 5, 10, PICKS);
            Report.row(
                    "Pick, " + name,
                    ours,
                    peerName,
                    pickTime(points.subList(0, affordable), peer::pick),
                    "µs",
                    peer instanceof PiccoloPeer ? goal : 0);
        });
    }

    private static double pickTime(List<Point> points, Predicate<Point> pick) {
        return 1000
                * Timing.median(() -> {
                    if (points.stream().filter(pick).count() == 0) {
                        throw new IllegalStateException("no pick hit anything");
                    }
                })
                / points.size();
    }

    private void editing(Editor editor, String name, String shape, int count) {
        editor.select(List.of(shape));
        double time = 1000
                * Timing.median(() -> {
                    editor.apply("Move", editor.current().moved(new Vec(7, 3)));
                    editor.scene();
                    editor.undo();
                    editor.scene();
                });
        boolean nested = editor.page().parentOf(shape) != null;
        if (count == 10_000) {
            smallEdits.put(nested, time);
        } else {
            Report.row(
                    "Move one shape and undo, " + name,
                    time,
                    "the same at 10,000:",
                    smallEdits.get(nested),
                    "µs",
                    count == 1_000_000 ? 1 / 3.0 : 0);
        }
    }

    /** Connectors alone, with no more of the rest than their goal needs. */
    void runConnected() {
        Document nested = Scenes.nested(100_000);
        frameReference = Painting.beside(
                Map.of("Piccolo2D", new PiccoloPeer(nested, true)),
                new CanvasRig(nested),
                "Whole drawing, 100,000 nested",
                10);
        System.gc();
        CanvasRig rig = new CanvasRig(Scenes.realistic(5000));
        String shape = middleShape(rig.bench.editor().scene());
        Painting.beside(Map.of(), rig, "Whole drawing, realistic", 0);
        frame("dragging a connected shape, realistic, whole drawing", new Interaction(rig).dragging(shape, shape), 40);
        showAtFullSize(rig, shape);
        Painting.beside(Map.of(), rig, "100% zoom, realistic", 0);
        frame("dragging a connected shape, realistic, 100% zoom", new Interaction(rig).dragging(shape, shape), 40);
    }
}
