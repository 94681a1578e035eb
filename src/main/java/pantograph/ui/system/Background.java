package pantograph.ui.system;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import pantograph.format.io.FileProblem;

/** Keeps slow work off the event thread, and brings its result back there. */
public final class Background {
    /** Work on a file. */
    public interface FileWork<T> {
        T run() throws FileProblem;
    }

    private static final ExecutorService ANY_ORDER = Executors.newCachedThreadPool(Background::thread);

    private static final ExecutorService SMALL_JOBS = Executors.newSingleThreadExecutor(Background::thread);

    /** One at a time, so that a later save never lands before an earlier one. */
    private static final ExecutorService IN_ORDER = Executors.newSingleThreadExecutor(Background::thread);

    private static final ScheduledExecutorService CLOCK =
            Executors.newSingleThreadScheduledExecutor(Background::thread);

    private Background() {}

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "background");
        thread.setDaemon(true);
        return thread;
    }

    public static <T> void run(Supplier<T> work, Consumer<T> then) {
        run(work, then, () -> {});
    }

    /** If the work fails, {@code onFailure} runs in place of {@code then}, and the fault is logged like any other. */
    public static <T> void run(Supplier<T> work, Consumer<T> then, Runnable onFailure) {
        run(ANY_ORDER, work, then, onFailure);
    }

    /** For many small jobs, which take turns on one thread. */
    public static <T> void queue(Supplier<T> work, Consumer<T> then) {
        run(SMALL_JOBS, work, then, () -> {});
    }

    private static <T> void run(Executor executor, Supplier<T> work, Consumer<T> then, Runnable onFailure) {
        executor.execute(() -> {
            Runnable outcome = onFailure;
            try {
                T result = work.get();
                outcome = () -> then.accept(result);
            } finally {
                SwingUtilities.invokeLater(outcome);
            }
        });
    }

    public static <T> void onFile(FileWork<T> work, Consumer<T> then, Consumer<FileProblem> otherwise) {
        onFile(IN_ORDER, work, then, otherwise);
    }

    /** Starts after the file work asked for so far, but holds up none that comes later: a save must not wait for it. */
    public static <T> void reading(FileWork<T> work, Consumer<T> then, Consumer<FileProblem> otherwise) {
        IN_ORDER.execute(() -> onFile(ANY_ORDER, work, then, otherwise));
    }

    private static <T> void onFile(
            Executor executor, FileWork<T> work, Consumer<T> then, Consumer<FileProblem> otherwise) {
        executor.execute(() -> {
            try {
                T result = work.run();
                SwingUtilities.invokeLater(() -> then.accept(result));
            } catch (FileProblem problem) {
                SwingUtilities.invokeLater(() -> otherwise.accept(problem));
            } catch (RuntimeException | StackOverflowError fault) {
                // Whoever waits for the work must hear that it is over; then the fault is logged like any other.
                SwingUtilities.invokeLater(
                        () -> otherwise.accept(new FileProblem("Pantograph", "internal error: " + fault)));
                throw fault;
            }
        });
    }

    /** Runs on the event thread after a delay. Swing's timers all stop for good if their thread runs out of memory. */
    public static Future<?> later(int millis, Runnable then) {
        return CLOCK.schedule(() -> SwingUtilities.invokeLater(then), millis, TimeUnit.MILLISECONDS);
    }

    /** File work with no result. */
    public static void inOrder(Runnable work) {
        IN_ORDER.execute(work);
    }

    /** Runs on the event thread once all file work asked for so far is done. */
    public static void afterFileWork(Runnable then) {
        IN_ORDER.execute(() -> SwingUtilities.invokeLater(then));
    }
}
