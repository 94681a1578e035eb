package pantograph.ui.file;

import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pantograph.model.Document;
import pantograph.model.Sharing;
import pantograph.tool.Editor;
import pantograph.tool.control.Controller;
import pantograph.tool.typing.Typing;
import pantograph.ui.system.Background;

/** Keeps a recovery copy of a window's drawing for as long as it has unsaved changes. */
public final class Autosave {
    private static final int DELAY_MS = 2000;
    private static final int RETRY_MS = 20_000;

    /** A drawing that takes long to write is written less often, so that this never takes much of a core. */
    private static final int REST_PER_WORK = 5;

    private final Controller controller;
    private final Editor editor;
    private final Supplier<Optional<DrawingFile.Home>> file;
    private @Nullable Future<?> due;
    private int delay = DELAY_MS;
    private Recovery.Slot slot;
    private @Nullable Document written;
    private boolean writing;
    private boolean stopped;

    public Autosave(Controller controller, Supplier<Optional<DrawingFile.Home>> file, Recovery.Slot slot) {
        this.controller = controller;
        this.editor = controller.bench().editor();
        this.file = file;
        this.slot = slot;

        editor.onChange(this::schedule);
    }

    /** A label that is being typed counts; a drag that is under way does not. Null if nothing is unsaved. */
    private @Nullable Document unsaved() {
        if (controller.typing().filter(Typing::canUndo).isPresent()) {
            return editor.snapshot().document();
        }
        return editor.isModified() ? editor.document() : null;
    }

    private void schedule() {
        Document wanted = unsaved();
        if (stopped || Sharing.same(wanted, written)) {
            return;
        }
        if (wanted == null) {
            written = null;
            Background.inOrder(slot::discard);
        } else if (!writing && (due == null || due.isDone())) {
            due = Background.later(delay, this::write);
        }
    }

    private void write() {
        due = null;
        Document document = unsaved();
        if (document == null || stopped || writing) {
            return;
        }

        Recovery.Slot target = slot;
        writing = true;
        written = document;
        Background.onFile(
                () -> {
                    long start = System.nanoTime();
                    target.write(document, file.get());
                    return (int) TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                },
                millis -> {
                    writing = false;
                    delay = Math.max(DELAY_MS, REST_PER_WORK * millis);
                    schedule();
                },
                problem -> {
                    writing = false;
                    written = null;
                    delay = RETRY_MS;
                    schedule();
                    controller.bench().notices().tell("No recovery copy could be kept. " + problem.getMessage());
                });
    }

    /** Goes on in the slot that a drawing was recovered from, so that its copy stays until it is saved. */
    public void continueIn(Recovery.Slot recovered) {
        Background.inOrder(slot::discard);
        slot = recovered;
        written = editor.document();
    }

    /** The window is closing, with the user's consent. */
    public void stop() {
        stopped = true;

        Background.inOrder(slot::discard);
    }
}
