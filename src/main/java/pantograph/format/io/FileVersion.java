package pantograph.format.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What a file held at some time.
 *
 * @param outside its size, time and identity, which are quick to look at
 * @param content its length and checksum; a file that was only touched has the same
 */
public record FileVersion(String outside, String content) {
    public static final FileVersion MISSING = new FileVersion("", "");

    /** {@link #MISSING} unless it is an ordinary file that can be read. */
    public static FileVersion of(Path file) {
        String outside = outsideOf(file);
        if (outside.isEmpty()) {
            return MISSING;
        }
        try (CheckedInputStream input = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            long length = input.transferTo(OutputStream.nullOutputStream());
            return new FileVersion(
                    outside, length + ":" + Long.toHexString(input.getChecksum().getValue()));
        } catch (IOException unreadable) {
            return MISSING;
        }
    }

    private static String outsideOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return facts.isRegularFile() && facts.size() <= Limits.OWN_FILE_BYTES
                    ? facts.size() + " " + facts.lastModifiedTime() + " " + facts.fileKey()
                    : "";
        } catch (IOException missing) {
            return "";
        }
    }

    /** The version that the file has now. It is read only if it looks different from outside. */
    public FileVersion refreshed(Path file) {
        return outside.equals(outsideOf(file)) && !outside.isEmpty() ? this : of(file);
    }

    public boolean isMissing() {
        return content.isEmpty();
    }

    public boolean holdsSameAs(FileVersion other) {
        return content.equals(other.content);
    }
}
