package pantograph.render;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;

/**
 * The picture in a view. It is painted from immutable scenes on other threads, one job at a time, and only where it
 * has changed. A quick job is waited for; during a slow one the last picture is shown, moved to fit the camera. Only
 * one thread may call it.
 */
public final class LivePicture {
    /** How long a frame waits for its own pixels. */
    private static final long PATIENCE_NANOS = 7_000_000;

    /** Less if the camera has not moved: the last picture is then as sharp, and only a frame late. */
    private static final long STILL_PATIENCE_NANOS = 3_000_000;

    /** With nothing to show meanwhile, waiting is better than a flash of empty paper. */
    private static final long FIRST_PATIENCE_NANOS = 200_000_000;

    /** Requests closer together than this are an interaction, whose frames matter more than sharpness. */
    private static final long INTERACTION_NANOS = 60_000_000;

    private static final ExecutorService JOBS = Executors.newCachedThreadPool(Bands::thread);

    /** Without a repair, the whole picture is painted. Either way the pixels go to the spare image. */
    private record Job(Sight sight, Optional<Repair> repair, long pixelCount, CompletableFuture<Long> nanos) {}

    private final Runnable onProgress;
    private BufferedImage current = blank(1, 1);
    private BufferedImage spare = current;
    private BufferedImage moved = current;
    private @Nullable Sight shown;
    private @Nullable Sight lastWanted;
    private @Nullable Job job;
    private long lastChange;
    private double nanosPerPixel;

    /** {@code onProgress} is called, on any thread, when asking again would give a better picture. */
    public LivePicture(Runnable onProgress) {
        this.onProgress = onProgress;
    }

    private static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }

    private static BufferedImage sized(BufferedImage image, Sight sight) {
        return image.getWidth() == sight.width() && image.getHeight() == sight.height() && image.getWidth() > 1
                ? image
                : blank(sight.width(), sight.height());
    }

    /** The best that can be had in a frame's time. It is valid until the next call. */
    public BufferedImage frame(Sight wanted) {
        boolean interacting = false;
        if (!wanted.equals(lastWanted)) {
            interacting = System.nanoTime() - lastChange < INTERACTION_NANOS;
            lastChange = System.nanoTime();
            lastWanted = wanted;
        }
        finish(0);
        if (job == null && !wanted.equals(shown)) {
            Optional<Repair> repair = shown == null ? Optional.empty() : Repair.between(shown, wanted);
            long pixelCount = repair.map(Repair::pixelCount).orElse((long) wanted.width() * wanted.height());
            long patience = shown != null && shown.pageToDevice().equals(wanted.pageToDevice())
                    ? STILL_PATIENCE_NANOS
                    : PATIENCE_NANOS;
            boolean quick = pixelCount * nanosPerPixel < 1.2 * patience;
            start(wanted, repair, pixelCount, quick || !interacting);
            finish(shown == null ? FIRST_PATIENCE_NANOS : quick ? patience : 0);
        }
        if (shown != null
                && shown.pageToDevice().equals(wanted.pageToDevice())
                && shown.whole().equals(wanted.whole())) {
            return current;
        }
        moved = sized(moved, wanted);
        Affine newToOld = shown == null
                ? Affine.translate(-1e9, 0)
                : wanted.pageToDevice().inverse().orElseThrow().then(shown.pageToDevice());
        Warp.copy(
                current,
                moved,
                newToOld,
                wanted.backdrop().outermost(wanted.scene().page().setup()).getRGB());
        return moved;
    }

    /** The exact picture, however long it takes. */
    public BufferedImage settled(Sight wanted) {
        frame(wanted);
        while (!wanted.equals(shown)) {
            finish(Long.MAX_VALUE);
            frame(wanted);
        }
        return current;
    }

    /** Forgets the picture, so that the benchmark can time a paint from nothing. */
    public void clear() {
        finish(Long.MAX_VALUE);
        shown = null;
    }

    private void start(Sight sight, Optional<Repair> repair, long pixelCount, boolean allCores) {
        BufferedImage target = sized(spare, sight);
        spare = target;
        CompletableFuture<Long> nanos = CompletableFuture.supplyAsync(
                () -> {
                    long begun = System.nanoTime();
                    Bands.paint(
                            repair.map(Repair::areas).orElse(List.of(sight.whole())),
                            allCores,
                            band -> sight.paint(target, band, new java.awt.Point()));
                    return System.nanoTime() - begun;
                },
                JOBS);
        job = new Job(sight, repair, pixelCount, nanos);
    }

    /** Takes over the running job's pixels if it ends within the time; otherwise arranges to be told when it does. */
    private void finish(long patienceNanos) {
        Job running = job;
        if (running == null) {
            return;
        }
        try {
            long nanos = running.nanos.get(patienceNanos, TimeUnit.NANOSECONDS);
            job = null;
            adopt(running, nanos);
        } catch (TimeoutException stillPainting) {
            if (running.nanos.getNumberOfDependents() == 0) {
                running.nanos.thenRun(onProgress).exceptionally(failure -> {
                    onProgress.run();
                    return null;
                });
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            // What was painted is shown, so that the same failure does not come back with every frame.
            job = null;
            adopt(running, 0);
            throw new IllegalStateException("painting failed", e.getCause());
        }
    }

    private void adopt(Job done, long nanos) {
        shown = done.sight;
        if (done.repair.isEmpty()) {
            BufferedImage painted = spare;
            spare = current;
            current = painted;
            nanosPerPixel = nanos / (double) done.pixelCount;
            return;
        }
        done.repair.get().shift(current);
        for (Rectangle area : done.repair.get().areas()) {
            for (int row = area.y; row < area.y + area.height; row++) {
                int start = row * current.getWidth() + area.x;
                System.arraycopy(Pixels.of(spare), start, Pixels.of(current), start, area.width);
            }
        }
    }
}
