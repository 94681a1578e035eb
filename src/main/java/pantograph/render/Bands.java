package pantograph.render;

import java.awt.Rectangle;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Shares the painting of some rectangles among the cores, in horizontal bands. */
final class Bands {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** More bands than cores, since the drawing is rarely spread evenly; but each band walks the tree anew. */
    private static final int BANDS_PER_CORE = 3;

    private static final int SMALLEST_BAND = 20_000;

    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(Bands::thread);

    private Bands() {}

    static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "painter");
        thread.setDaemon(true);
        return thread;
    }

    /** Returns when all is painted. Without {@code allCores} one is left free, for the event thread. */
    static void paint(List<Rectangle> areas, boolean allCores, Consumer<Rectangle> painter) {
        Queue<Rectangle> bands = new ConcurrentLinkedQueue<>();
        for (Rectangle area : areas) {
            int count = (int) Math.max(
                    1,
                    Math.min(
                            Math.min(area.height, CORES * BANDS_PER_CORE),
                            (long) area.width * area.height / SMALLEST_BAND));
            for (int i = 0; i < count; i++) {
                int top = area.height * i / count;
                bands.add(new Rectangle(area.x, area.y + top, area.width, area.height * (i + 1) / count - top));
            }
        }
        Runnable work = () -> {
            for (Rectangle band = bands.poll(); band != null; band = bands.poll()) {
                painter.accept(band);
            }
        };
        int helpers = Math.min(bands.size(), allCores ? CORES : CORES - 1) - 1;
        List<CompletableFuture<Void>> helping = IntStream.range(0, helpers)
                .mapToObj(i -> CompletableFuture.runAsync(work, HELPERS))
                .toList();
        try {
            work.run();
        } finally {
            helping.forEach(CompletableFuture::join);
        }
    }
}
