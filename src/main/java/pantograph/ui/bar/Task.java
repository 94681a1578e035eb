package pantograph.ui.bar;

import java.util.concurrent.CancellationException;
import pantograph.format.io.Progress;

/** Work in the background that the status bar shows if it lasts, and that the user can cancel. */
public final class Task implements Progress {
    private final String title;
    private volatile double share = Double.NaN;
    private volatile boolean over;
    private Runnable onEnd = () -> {};

    Task(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** NaN while it is not known. */
    double share() {
        return share;
    }

    @Override
    public void reached(double done) {
        if (over) {
            throw new CancellationException();
        }
        share = done;
    }

    public boolean isOver() {
        return over;
    }

    /** Cancels it, or takes it off the status bar once it is done. */
    public void end() {
        if (!over) {
            over = true;
            onEnd.run();
        }
    }

    /** Runs on the thread that ends it. */
    public void whenOver(Runnable then) {
        onEnd = then;
    }
}
