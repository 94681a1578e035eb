package pantograph.format.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Named bytes that can be read more than once: first to see what they are, then in earnest. */
public final class Source {
    private interface Opener {
        InputStream open(Progress progress) throws IOException;
    }

    /** Reads decoded text. */
    public interface TextJob<T> {
        T read(Reader text) throws IOException, FileProblem;
    }

    private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");

    private final String name;
    private final Opener opener;

    private final Progress progress;

    private Source(String name, Opener opener, Progress progress) {
        this.progress = progress;
        this.name = name;
        this.opener = opener;
    }

    public static Source of(Path file, Progress progress) throws FileProblem {
        if (Files.isRegularFile(file)) {
            return new Source(
                    file.toString(),
                    watcher -> watched(Files.size(file), Files.newInputStream(file), watcher),
                    progress);
        }
        // A pipe gives its bytes only once.
        try (InputStream input = Files.newInputStream(file)) {
            return of(file.toString(), input.readAllBytes());
        } catch (IOException e) {
            throw FileProblem.of(file.toString(), "read", e);
        }
    }

    private static InputStream watched(long size, InputStream input, Progress progress) {
        return new FilterInputStream(input) {
            private long done;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                progress.reached(Math.min(1, done / (size + 1.0)));
                int count = super.read(buffer, offset, length);
                done += Math.max(0, count);
                return count;
            }
        };
    }

    public static Source of(String name, byte[] bytes) {
        return new Source(name, watcher -> new ByteArrayInputStream(bytes), Progress.UNWATCHED);
    }

    public String name() {
        return name;
    }

    /** The first {@code count} bytes, or all if there are fewer. */
    public byte[] head(int count) throws FileProblem {
        try (InputStream input = opener.open(Progress.UNWATCHED)) {
            return input.readNBytes(count);
        } catch (IOException e) {
            throw FileProblem.of(name, "read", e);
        }
    }

    /**
     * Runs {@code job} on the text, without any byte-order mark. UTF-16 and UTF-32 are recognised by their first
     * bytes; otherwise it is UTF-8, and if that proves wrong the job runs again on Windows-1252, with a warning.
     */
    public <T> T readText(TextJob<T> job, Consumer<String> warnings) throws FileProblem {
        Charset charset = charsetOf(head(4));
        try {
            try {
                return decode(charset.newDecoder(), job);
            } catch (CharacterCodingException e) {
                if (!charset.equals(StandardCharsets.UTF_8)) {
                    throw new FileProblem(
                            name, "it starts as " + charset.name() + " text, but is cut short or damaged");
                }
                T result = decode(WINDOWS_WESTERN.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE), job);
                warnings.accept(name + ": it is not UTF-8, so it was read as Windows-1252; check accented letters");
                return result;
            }
        } catch (IOException e) {
            throw FileProblem.of(name, "read", e);
        }
    }

    private <T> T decode(CharsetDecoder decoder, TextJob<T> job) throws IOException, FileProblem {
        try (InputStream input = opener.open(progress)) {
            return job.read(withoutMark(new InputStreamReader(input, decoder)));
        }
    }

    /** For Unicode text that can be read only once, such as standard input. */
    public static BufferedReader openText(InputStream stream) throws IOException {
        BufferedInputStream input = new BufferedInputStream(stream);
        input.mark(4);
        Charset charset = charsetOf(input.readNBytes(4));
        input.reset();
        return withoutMark(new InputStreamReader(input, charset));
    }

    private static BufferedReader withoutMark(Reader reader) throws IOException {
        BufferedReader text = new BufferedReader(reader, 1 << 16);
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
        return text;
    }

    private static Charset charsetOf(byte[] head) {
        String start = HexFormat.of().formatHex(head);
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
