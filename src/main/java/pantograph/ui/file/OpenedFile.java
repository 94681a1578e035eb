package pantograph.ui.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.scene.Scene;

/** A drawing that has been read, with its first page made ready to show. */
public record OpenedFile(Path file, Document document, Scene firstPage, List<String> warnings) {
    /** Slow for a large file, so not for the event thread. */
    public static OpenedFile read(Path file) throws FileProblem {
        List<String> warnings = new ArrayList<>();
        Document document = Formats.read(file, warnings::add);
        return new OpenedFile(file, document, Scene.of(document.pages().get(0)), warnings);
    }
}
