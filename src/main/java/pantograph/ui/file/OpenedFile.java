package pantograph.ui.file;

import java.awt.Component;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.FileVersion;
import pantograph.format.io.Progress;
import pantograph.format.io.Source;
import pantograph.model.Document;
import pantograph.scene.Scene;
import pantograph.ui.bar.Task;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;

/**
 * A drawing that has been read, with its first page made ready to show.
 *
 * @param imported whether it was in another format than the editor's own
 * @param version of the file just before it was read; missing if the drawing came from no file
 */
public record OpenedFile(
        Document document, boolean imported, Scene firstPage, FileVersion version, List<String> warnings) {
    /** The share of the time that reading takes; the rest is deriving the scene. */
    private static final double READING = 0.8;

    /** Slow for a large file, so not for the event thread. Empty if it was cancelled. */
    public static Optional<OpenedFile> read(Path file, Progress progress) throws FileProblem {
        return read(file, progress, early -> {});
    }

    /** {@code early} may get the shapes of the first page, on the same thread, before its connectors are routed. */
    public static Optional<OpenedFile> read(Path file, Progress progress, Consumer<Scene> early) throws FileProblem {
        return read(Source.of(file), FileVersion.of(file), progress, early);
    }

    static Optional<OpenedFile> read(Source source, FileVersion version, Progress progress) throws FileProblem {
        return read(source, version, progress, early -> {});
    }

    private static Optional<OpenedFile> read(
            Source source, FileVersion version, Progress progress, Consumer<Scene> early) throws FileProblem {
        List<String> warnings = new ArrayList<>();
        try {
            // The dialog that shows them names the file once.
            Formats.Reading reading = Formats.read(
                    source.watchedBy(share -> progress.reached(READING * share)),
                    warning -> warnings.add(warning.replace(source.name() + ": ", "")));
            Scene scene = Scene.of(reading.document().pages().get(0), early);
            // The first view needs these, and they cost a walk of the whole tree.
            scene.root().localBounds();
            progress.reached(1);
            return Optional.of(new OpenedFile(reading.document(), reading.imported(), scene, version, warnings));
        } catch (CancellationException cancelled) {
            return Optional.empty();
        } catch (OutOfMemoryError e) {
            throw new FileProblem(source.name(), "there is not enough memory to open it");
        }
    }

    /** The scene of the page that {@code former} shows, in another version of its drawing; else of the first page. */
    public static Scene sceneOf(Document version, Scene former) {
        String id = former.page().id();
        return version.indexOf(id) < 0 ? Scene.of(version.pages().get(0)) : former.updated(version.page(id));
    }

    /** A way to read, under the eyes of a task. */
    public interface Reading {
        Optional<OpenedFile> run(Progress progress) throws FileProblem;
    }

    /** {@code then} runs unless the user cancels the task, or is shown a problem under the heading {@code failure}. */
    public static void inBackground(
            Reading reading, Task task, Component owner, String failure, Consumer<OpenedFile> then) {
        inBackground(
                reading, task, then, problem -> Dialogs.error(owner, failure, String.valueOf(problem.getMessage())));
    }

    public static void inBackground(
            Reading reading, Task task, Consumer<OpenedFile> then, Consumer<FileProblem> otherwise) {
        Background.reading(
                () -> reading.run(task),
                opened -> {
                    boolean cancelled = task.isOver();
                    task.end();
                    opened.filter(any -> !cancelled).ifPresent(then);
                },
                problem -> {
                    task.end();
                    otherwise.accept(problem);
                });
    }

    /** Lists the warnings, if there are any. */
    public void tellWarnings(Component owner, String name) {
        if (!warnings.isEmpty()) {
            Dialogs.inform(
                    owner,
                    imported ? "Imported, with some changes" : "Opened, with warnings",
                    name + "\n\n" + Dialogs.listed(warnings));
        }
    }
}
