package pantograph.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;

/**
 * Reads a command's input on another core while its arguments are parsed, which alone takes a fifth of a second. Nothing
 * shows of it unless the command then asks for that very file.
 */
final class ReadAhead {
    static final ReadAhead NOTHING = new ReadAhead(null);

    private final List<String> warnings = new ArrayList<>();
    private final FutureTask<Document> reading;
    private @Nullable Path file;

    private ReadAhead(@Nullable Path file) {
        this.file = file;
        reading = new FutureTask<>(() -> Formats.read(requireNonNull(file), warnings::add));
    }

    /** Of the argument that usually names the input, if it is an ordinary file. */
    static ReadAhead of(String argument) {
        if (argument.startsWith("-") || !new File(argument).isFile()) {
            return NOTHING;
        }
        ReadAhead ahead = new ReadAhead(Path.of(argument));
        Thread thread = new Thread(ahead.reading, "read-ahead");
        thread.setDaemon(true);
        thread.start();
        return ahead;
    }

    /** What was read ahead serves only once, as the file may change. */
    Document read(Path wanted, Consumer<String> warn) throws FileProblem {
        if (!wanted.equals(file)) {
            return Formats.read(wanted, warn);
        }
        file = null;
        try {
            return reading.get();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof FileProblem problem) {
                throw problem;
            }
            warnings.clear();
            return Formats.read(wanted, warn);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FileProblem(wanted.toString(), "reading was interrupted");
        } finally {
            if (reading.isDone()) {
                warnings.forEach(warn);
            }
        }
    }
}
