package pantograph.format.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file all at once: whatever happens, it holds the whole old content or the whole new. */
public final class AtomicFile {
    /** Produces the new content. */
    public interface Content {
        void writeTo(OutputStream output) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    /** Windows refuses a rename while a virus scanner or a sync client has either file open, which they do briefly. */
    private static final int RENAME_TRIES = File.separatorChar == '\\' ? 8 : 1;

    private static final String DRAFT = ".pantograph-";
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private AtomicFile() {}

    /** Writes beside the file, syncs and renames. Permissions are kept, and a symbolic link is followed. */
    public static void write(Path file, Content content) throws FileProblem {
        try {
            Path target = followLinks(file.toAbsolutePath());
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException(Files.isDirectory(target) ? "it is a folder" : "it is not an ordinary file");
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            replace(target, content);
        } catch (IOException e) {
            throw FileProblem.of(file.toString(), "written", e);
        }
    }

    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(
                DRAFT + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target)
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    keepPermissions(target, draft);
                }
                OutputStream output = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(output);
                output.flush();
                channel.force(true);
            }
            Retry.upTo(
                    RENAME_TRIES,
                    () -> Files.move(
                            draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
        } finally {
            Files.deleteIfExists(draft);
        }
        tidy(requireNonNull(target.getParent()));
    }

    /** Makes the rename itself last through a power cut, and removes drafts that killed processes have left. */
    private static void tidy(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder. The file is written all the same.
        }
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*.tmp")) {
            for (Path draft : drafts) {
                if (Files.getLastModifiedTime(draft)
                        .toInstant()
                        .plus(ABANDONED_AFTER)
                        .isBefore(Instant.now())) {
                    Files.delete(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException notOurs) {
            // A draft that stays does no harm.
        }
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(target);
        // Some disks, such as FAT, refuse any change but give every file the same permissions.
        if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
            Files.setPosixFilePermissions(draft, permissions);
        }
    }
}
