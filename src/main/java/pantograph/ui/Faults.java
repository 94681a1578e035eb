package pantograph.ui;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Logs unexpected exceptions, each kind once, so that one in every frame does not fill the disk. */
final class Faults {
    private static final long LARGEST_LOG = 1_000_000;

    private final Path log;
    private final Set<String> known = ConcurrentHashMap.newKeySet();

    Faults(Path log) {
        this.log = log;
    }

    /** What to tell the user; empty if this fault has been told before. */
    Optional<String> record(Throwable fault) {
        if (!known.add(fault.getClass().getName()
                + Arrays.stream(fault.getStackTrace()).limit(3).toList())) {
            return Optional.empty();
        }
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        System.err.print(trace);
        String what = fault instanceof OutOfMemoryError
                ? "There was not enough memory for that."
                : "Something went wrong, and that step was cancelled.";
        try {
            Files.createDirectories(requireNonNull(log.toAbsolutePath().getParent()));
            if (Files.exists(log) && Files.size(log) > LARGEST_LOG) {
                Files.delete(log);
            }
            Files.writeString(
                    log,
                    Instant.now() + " Pantograph " + Application.version() + ", Java " + Runtime.version() + "\n"
                            + trace + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return Optional.of(what + " The drawing is safe. Details: " + log);
        } catch (IOException unwritable) {
            return Optional.of(what + " The drawing is safe.");
        }
    }
}
