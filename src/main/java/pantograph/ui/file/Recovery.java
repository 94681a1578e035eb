package pantograph.ui.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import pantograph.format.Formats;
import pantograph.format.io.AtomicFile;
import pantograph.format.io.FileProblem;
import pantograph.format.io.FileVersion;
import pantograph.model.Document;

/**
 * The folder of copies of unsaved drawings. Each has a lock file, which its editor holds for as long as it lives; a
 * copy whose lock can be taken was therefore left by one that died. Every method but {@link #newSlot} does file work.
 */
public final class Recovery {
    private static final String DRAWING = Formats.NATIVE_SUFFIX;

    /** Closing any channel to a file drops this process's lock on it, so its own are never opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;

    public Recovery(Path folder) {
        this.folder = folder;
    }

    public Slot newSlot() {
        return new Slot(
                folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong())));
    }

    /** The copies that no living editor owns. They belong to the caller until discarded or released. */
    public List<Slot> orphans() throws FileProblem {
        List<Slot> orphans = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> drawings = Files.newDirectoryStream(folder, "*" + DRAWING)) {
                for (Path drawing : drawings) {
                    Slot slot = new Slot(
                            folder.resolve(drawing.getFileName().toString().replace(DRAWING, "")));
                    if (slot.lock()) {
                        slot.readOriginal();
                        slot.written = Instant.ofEpochMilli(drawing.toFile().lastModified());
                        orphans.add(slot);
                    }
                }
            } catch (IOException e) {
                throw FileProblem.of(folder.toString(), "read", e);
            }
        }
        orphans.sort(Comparator.comparing(Slot::written).reversed());
        return orphans;
    }

    /** The place of one drawing's copy. */
    public static final class Slot {
        private final Path stem;
        private @Nullable FileChannel lock;
        private volatile Optional<DrawingFile.Home> original = Optional.empty();

        private volatile Instant written = Instant.EPOCH;

        private Slot(Path stem) {
            this.stem = stem;
        }

        private Path file(String suffix) {
            return stem.resolveSibling(stem.getFileName() + suffix);
        }

        public Path drawing() {
            return file(DRAWING);
        }

        /** When the copy was last written. It is known for an orphan. */
        public Instant written() {
            return written;
        }

        /** The file that the drawing belongs to or was imported from; empty for an untitled one. */
        public Optional<DrawingFile.Home> original() {
            return original;
        }

        private boolean lock() throws IOException {
            if (!HELD.add(stem)) {
                return false;
            }
            try {
                FileChannel channel =
                        FileChannel.open(file(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock = channel.tryLock() == null ? null : channel;
                if (lock == null) {
                    channel.close();
                }
                return lock != null;
            } finally {
                if (lock == null) {
                    HELD.remove(stem);
                }
            }
        }

        private void readOriginal() {
            try {
                original = Optional.of(List.of(Files.readString(file(".origin")).split("\n", 2)))
                        .filter(lines -> lines.size() == 2)
                        .map(lines -> new DrawingFile.Home(Path.of(lines.get(1)), new FileVersion("", lines.get(0))));
            } catch (IOException | InvalidPathException unknown) {
                original = Optional.empty();
            }
        }

        void write(Document document, Optional<DrawingFile.Home> belongsTo) throws FileProblem {
            try {
                Files.createDirectories(requireNonNull(stem.getParent()));
                if (lock == null) {
                    lock();
                }
            } catch (IOException e) {
                throw FileProblem.of(drawing().toString(), "written", e);
            }
            AtomicFile.write(
                    file(".origin"),
                    output -> output.write(belongsTo
                            .map(home -> home.version().content() + "\n" + home.path())
                            .orElse("")
                            .getBytes(StandardCharsets.UTF_8)));
            Formats.save(document, drawing());
        }

        /** Deletes the copy. The slot can be written again. */
        public void discard() {
            if (lock != null) {
                delete(DRAWING);
                delete(".origin");
                release();
                delete(".lock");
            }
        }

        private void delete(String suffix) {
            try {
                Files.deleteIfExists(file(suffix));
            } catch (IOException e) {
                // At worst it is offered once more at the next start.
                System.err.println("pantograph: "
                        + FileProblem.of(file(suffix).toString(), "deleted", e).getMessage());
            }
        }

        /** Leaves the copy for a later run. */
        public void release() {
            FileChannel held = lock;
            lock = null;
            HELD.remove(stem);
            if (held != null) {
                try {
                    held.close();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }
}
