package pantograph.tool;

import java.util.function.Consumer;
import pantograph.geometry.RefusedException;

/** Short sentences for the user, such as why an edit was refused. */
public final class Notices {
    private Consumer<String> listener = notice -> {};

    Notices() {}

    public void onNotice(Consumer<String> changed) {
        listener = changed;
    }

    public void tell(String sentence) {
        listener.accept(sentence);
    }

    /** Runs an edit; if it is refused, the user is told why. */
    public void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (RefusedException refusal) {
            tell(String.valueOf(refusal.getMessage()));
        }
    }
}
