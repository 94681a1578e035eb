package pantograph.ui.file;

import java.awt.Window;
import java.util.Optional;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.FileVersion;
import pantograph.format.io.Progress;
import pantograph.model.Document;
import pantograph.model.Sharing;
import pantograph.tool.Editor;
import pantograph.tool.control.Controller;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;

/** Notices when something else changes a window's file. It polls, as notifications miss network disks and links. */
public final class DiskWatch {
    private static final int POLL_MS = 700;

    private final Window owner;
    private final Controller controller;
    private final Editor editor;
    private final DrawingFile file;
    private Future<?> nextLook;

    /** What the last look found. Only what is found twice counts, so that a file is not caught half written. */
    private FileVersion seen = FileVersion.MISSING;

    /** The last version that the user was told of and did not take. */
    private @Nullable FileVersion declined;

    /** The drawing as it was saved, while only the loss of its file makes it count as modified. */
    private @Nullable Document orphaned;

    /** A version that did not open, until the user has been offered a merge in case git left markers in it. */
    private @Nullable FileVersion unreadable;

    private boolean stopped;

    public DiskWatch(Window owner, Controller controller, DrawingFile file) {
        this.owner = owner;
        this.controller = controller;
        this.editor = controller.bench().editor();
        this.file = file;
        this.nextLook = Background.later(POLL_MS, this::look);
    }

    public void stop() {
        stopped = true;
        nextLook.cancel(false);
    }

    private void again() {
        if (!stopped) {
            nextLook = Background.later(POLL_MS, this::look);
        }
    }

    private void look() {
        Optional<DrawingFile.Home> home = file.home();
        FileVersion last = seen;
        if (home.isEmpty()) {
            again();
            return;
        }
        Background.onFile(
                () -> last.refreshed(home.get().path()),
                found -> {
                    seen = found;
                    if (found.equals(last) && home.equals(file.home()) && !stopped) {
                        compare(home.get(), found);
                    } else {
                        again();
                    }
                },
                problem -> again());
    }

    private boolean hasEdits() {
        return editor.isModified() && !Sharing.same(orphaned, editor.document());
    }

    private boolean mustAsk() {
        return hasEdits() && !file.canMerge();
    }

    /** A question must not pop up over another program, a dialog or a drag. */
    private boolean canInterrupt(boolean asking) {
        return controller.isIdle() && (!asking || owner.isFocused());
    }

    private void compare(DrawingFile.Home home, FileVersion found) {
        if (found.holdsSameAs(home.version())) {
            declined = null;
            if (Sharing.same(orphaned, editor.document())) {
                editor.markSaved(orphaned);
            }
            orphaned = null;
        } else if (unreadable != null && found.holdsSameAs(unreadable) && canInterrupt(true)) {
            unreadable = null;
            MarkedFile.offer(owner, home.path(), () -> {}, merged -> {
                file.reload(home.path(), merged);
                editor.markSaved(null);
            });
        } else if ((declined == null || !found.holdsSameAs(declined))
                && canInterrupt(mustAsk() && !found.isMissing())) {
            if (!found.isMissing()) {
                Background.reading(
                        () -> OpenedFile.read(home.path(), Progress.UNWATCHED).orElseThrow(),
                        opened -> offer(home, opened),
                        problem -> {
                            unreadable = found;
                            keepOurs(
                                    found,
                                    "The file changed on disk and cannot be read, so the drawing stays as it is. "
                                            + String.valueOf(problem.getMessage())
                                                    .replace(home.path() + ": ", "See "));
                            again();
                        });
                return;
            }
            keepOurs(found, file.name() + " is no longer on disk. Save writes it again.");
        }
        again();
    }

    private void offer(DrawingFile.Home home, OpenedFile opened) {
        if (opened.imported()) {
            keepOurs(opened.version(), "Something else has taken the place of " + file.name() + " on disk.");
        } else if (!stopped && file.home().equals(Optional.of(home)) && canInterrupt(mustAsk())) {
            if (hasEdits() && file.canMerge()) {
                file.mergeIn(home, opened, merged -> again(), problem -> {
                    keepOurs(opened.version(), String.valueOf(problem.getMessage()));
                    again();
                });
                return;
            }
            if (!hasEdits()
                    || Dialogs.dares(
                            owner,
                            "“" + file.name() + "” has changed on disk",
                            "You have unsaved changes here too. After reloading, Undo brings your version back.",
                            "Keep Mine",
                            "Reload")) {
                file.reload(home.path(), opened);
                orphaned = null;
                controller.bench().notices().tell("Reloaded " + file.name() + ", which changed on disk.");
                opened.tellWarnings(owner, file.name());
            } else {
                keepOurs(opened.version(), "Kept your version. Save asks before it replaces the other.");
            }
        }
        again();
    }

    /** No file holds the drawing any longer, so it gets a recovery copy, and closing asks. */
    private void keepOurs(FileVersion found, String notice) {
        declined = found;
        orphaned = hasEdits() ? null : editor.document();
        editor.markSaved(null);
        controller.bench().notices().tell(notice);
    }
}
