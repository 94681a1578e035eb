package pantograph.ui.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Progress;
import pantograph.model.Document;
import pantograph.scene.Scene;

/** A drawing that has been read, with its first page made ready to show. */
public record OpenedFile(Path file, Document document, Scene firstPage, List<String> warnings) {
    /** The share of the time that reading takes; the rest is deriving the scene. */
    private static final double READING = 0.8;

    /** Slow for a large file, so not for the event thread. Empty if it was cancelled. */
    public static Optional<OpenedFile> read(Path file, Progress progress) throws FileProblem {
        List<String> warnings = new ArrayList<>();
        try {
            Document document = Formats.read(file, warnings::add, share -> progress.reached(READING * share));
            Scene scene = Scene.of(document.pages().get(0));
            // The first view needs these, and they cost a walk of the whole tree.
            scene.root().localBounds();
            progress.reached(1);
            return Optional.of(new OpenedFile(file, document, scene, warnings));
        } catch (CancellationException cancelled) {
            return Optional.empty();
        } catch (OutOfMemoryError e) {
            throw new FileProblem(file.toString(), "there is not enough memory to open it");
        }
    }
}
