package pantograph.benchmark;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pantograph.ui.canvas.CanvasRig;

/** Times the exact picture of what the canvas has in view, and the same view in each peer. */
final class Painting {
    private Painting() {}

    /** With no cached pixels. Gives the first peer's time. */
    static double beside(Map<String, Peer> peers, CanvasRig rig, String work, double goal) {
        BufferedImage peerScreen = new BufferedImage(CanvasRig.WIDTH, CanvasRig.HEIGHT, BufferedImage.TYPE_INT_RGB);
        double ours = Timing.median(() -> {
            rig.forgetPixels();
            rig.settle();
        });
        requireInk(rig.settle(), work);
        List<Double> times = new ArrayList<>();
        peers.forEach((name, peer) -> {
            times.add(Timing.median(() -> peer.paint(
                    peerScreen.createGraphics(), rig.bench.viewport().camera().pageToScreen())));
            requireInk(peerScreen, work + " in " + name);
            Report.row(work, ours, name, times.get(times.size() - 1), "ms", times.size() == 1 ? goal : 0);
        });
        if (peers.isEmpty()) {
            Report.row(work, ours, "ms");
        }
        return times.isEmpty() ? 0 : times.get(0);
    }

    private static void requireInk(BufferedImage image, String work) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        if (IntStream.of(pixels)
                        .filter(pixel -> Math.min(pixel & 0xff, (pixel >> 16) & 0xff) < 230)
                        .count()
                < pixels.length / 50) {
            throw new IllegalStateException("there is next to nothing in view: " + work);
        }
    }
}
