package pantograph.benchmark;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Stopwatches, in milliseconds. */
final class Timing {
    private static final long WARM_UP_NANOS = 1_200_000_000;
    private static final long MEASURE_NANOS = 1_200_000_000;
    private static final long FRAME_NANOS = 16_666_667;

    private Timing() {}

    static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** The median of at least three rounds, after a warm-up. */
    static double median(Runnable work) {
        long warm = System.nanoTime() + WARM_UP_NANOS;
        do {
            work.run();
        } while (System.nanoTime() < warm);
        List<Double> times = new ArrayList<>();
        for (long end = System.nanoTime() + MEASURE_NANOS; times.size() < 3 || System.nanoTime() < end; ) {
            times.add(once(work));
        }
        return percentile(times, 0.5);
    }

    /** The 95th percentile of 180 frames that come at 60 a second, after 60 unmeasured ones. */
    static double slowFrame(IntConsumer frame) {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < 240; i++) {
            long next = System.nanoTime() + FRAME_NANOS;
            int number = i;
            times.add(once(() -> frame.accept(number)));
            java.util.concurrent.locks.LockSupport.parkNanos(next - System.nanoTime());
        }
        return percentile(times.subList(60, times.size()), 0.95);
    }

    static double percentile(List<Double> times, double share) {
        return times.stream().sorted().toList().get((int) Math.min(times.size() - 1, share * times.size()));
    }

    /** What the thing keeps alive, in megabytes. */
    static double heapOf(Supplier<Object> make) {
        double before = usedHeap();
        Object made = make.get();
        try {
            return usedHeap() - before;
        } finally {
            Reference.reachabilityFence(made);
        }
    }

    private static double usedHeap() {
        System.gc();
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    }
}
