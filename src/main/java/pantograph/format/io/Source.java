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
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.model.label.RichText;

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

    private static final Pattern CONFLICT = Pattern.compile("^<{7}( .*)?$", Pattern.MULTILINE);
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    private final String name;
    private final long size;
    private final Opener opener;

    private final Progress progress;

    private Source(String name, long size, Opener opener, Progress progress) {
        this.size = size;
        this.progress = progress;
        this.name = name;
        this.opener = opener;
    }

    public static Source of(Path file) throws FileProblem {
        if (Files.isRegularFile(file)) {
            return new Source(
                    file.toString(),
                    file.toFile().length(),
                    watcher -> watched(Files.size(file), Files.newInputStream(file), watcher),
                    Progress.UNWATCHED);
        }
        try (InputStream input = Files.newInputStream(file)) {
            return of(file.toString(), input);
        } catch (IOException e) {
            throw FileProblem.of(file.toString(), "read", e);
        }
    }

    /** A pipe gives its bytes only once, so they are kept. */
    public static Source of(String name, InputStream pipe) throws FileProblem {
        try {
            Source piped = of(name, pipe.readNBytes(Limits.FILE_BYTES + 1));
            piped.requireAtMost(Limits.FILE_BYTES);
            return piped;
        } catch (IOException e) {
            throw FileProblem.of(name, "read", e);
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
        return new Source(name, bytes.length, watcher -> new ByteArrayInputStream(bytes), Progress.UNWATCHED);
    }

    public Source watchedBy(Progress watcher) {
        return new Source(name, size, opener, watcher);
    }

    public Progress progress() {
        return progress;
    }

    /** All of it, unless that is more than {@link Limits#FILE_BYTES}. */
    public byte[] bytes() throws FileProblem {
        requireAtMost(Limits.FILE_BYTES);
        return head(Limits.FILE_BYTES);
    }

    /** All of it as text with line feeds. Conflict markers are refused, as no format could make sense of them. */
    public String text(Consumer<String> warnings) throws FileProblem {
        requireAtMost(Limits.FILE_BYTES);
        Optional<Charset> declared = declaredCharset();
        String text = RichText.withLineFeeds(
                declared.isPresent() ? new String(bytes(), declared.get()) : readText(this::readAll, warnings));
        Matcher conflict = CONFLICT.matcher(text);
        if (text.contains("\n>>>>>>>") && conflict.find()) {
            throw FileProblem.at(name, text, conflict.start(), FileProblem.CONFLICT);
        }
        return text;
    }

    private String readAll(Reader reader) throws IOException {
        StringBuilder text = new StringBuilder((int) size);
        char[] buffer = new char[1 << 13];
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            text.append(buffer, 0, count);
        }
        return text.toString();
    }

    /** What an XML declaration names, unless that is Unicode, which the bytes themselves tell. */
    private Optional<Charset> declaredCharset() throws FileProblem {
        Matcher declaration = DECLARATION.matcher(new String(head(200), StandardCharsets.ISO_8859_1));
        return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
                ? Optional.of(Charset.forName(declaration.group(1)))
                        .filter(charset -> !charset.name().matches(".*(UTF|ASCII).*"))
                        .map(charset -> charset.equals(StandardCharsets.ISO_8859_1) ? WINDOWS_WESTERN : charset)
                : Optional.empty();
    }

    /** The start of the text, decoded well enough to tell the format. */
    public String opening(int bytes) throws FileProblem {
        byte[] head = head(bytes);
        return new String(head, charsetOf(Arrays.copyOf(head, Math.min(4, head.length)))).replace("\uFEFF", "");
    }

    public void requireAtMost(long bytes) throws FileProblem {
        if (size > bytes) {
            throw new FileProblem(name, "it is larger than " + Limits.megabytes(bytes));
        }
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
