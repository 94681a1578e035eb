package pantograph.format;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import pantograph.format.io.AtomicFile;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Progress;
import pantograph.format.io.Source;
import pantograph.format.json.NativeReader;
import pantograph.format.json.NativeWriter;
import pantograph.format.picture.PngWriter;
import pantograph.format.svg.SvgWriter;
import pantograph.model.Document;

/** Reads and writes files, choosing the format. */
public final class Formats {
    public static final String NATIVE_SUFFIX = ".panto.json";

    private static final Map<String, DocumentWriter> WRITERS =
            new TreeMap<>(Map.of("json", new NativeWriter(), "png", new PngWriter(), "svg", new SvgWriter()));

    private Formats() {}

    public static Document read(Path file, Consumer<String> warnings) throws FileProblem {
        return read(file, warnings, Progress.UNWATCHED);
    }

    public static Document read(Path file, Consumer<String> warnings, Progress progress) throws FileProblem {
        try {
            return new NativeReader().read(Source.of(file, progress), warnings);
        } catch (OutOfMemoryError e) {
            throw new FileProblem(file.toString(), "there is not enough memory to open it");
        }
    }

    /** In the editor's own format, whatever the file is called. */
    public static void save(Document document, Path file) throws FileProblem {
        write(new NativeWriter(), document, ExportOptions.DEFAULT, file);
    }

    /** In the format of the file's extension, which must be one of {@link #writableExtensions}. */
    public static void export(Document document, ExportOptions options, Path file) throws FileProblem {
        write(requireNonNull(WRITERS.get(extensionOf(file.toString()))), document, options, file);
    }

    private static void write(DocumentWriter writer, Document document, ExportOptions options, Path file)
            throws FileProblem {
        try {
            AtomicFile.write(file, output -> writer.write(document, options, output));
        } catch (OutOfMemoryError e) {
            throw new FileProblem(file.toString(), "there is not enough memory to write it");
        }
    }

    public static Set<String> writableExtensions() {
        return Collections.unmodifiableSet(WRITERS.keySet());
    }

    /** What follows the last dot, in lower case; all of it if there is no dot. */
    public static String extensionOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
