package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import pantograph.format.io.Limits;
import pantograph.geometry.RefusedException;

/** Goes through the files of a copy of draw.io: a folder, a {@code .war}, or the desktop program's {@code app.asar}. */
public final class DrawioCopy {
    private static final int MOST_FILES = 200_000;
    private static final int DEEPEST = 12;
    private static final int ASAR_START = 16;

    interface Opener {
        InputStream open() throws IOException;
    }

    /** {@code path} has slashes, and starts at the copy. */
    interface Visitor {
        void visit(String path, Opener content) throws IOException;
    }

    private final Visitor visitor;
    private int count;

    DrawioCopy(Visitor visitor) {
        this.visitor = visitor;
    }

    /** Those that are installed where draw.io's installers, and its extension for VS Code, put them. */
    public static List<Path> installed() {
        Path home = Path.of(System.getProperty("user.home"));
        List<Path> places = new ArrayList<>();
        String flatpak = "flatpak/app/com.jgraph.drawio.desktop/current/active/files/main";
        Stream.of(
                        "/opt/drawio",
                        "/opt/draw.io",
                        "/usr/lib/draw.io",
                        "/usr/lib/drawio-desktop",
                        "/snap/drawio/current",
                        "/snap/drawio/current/app",
                        "/var/lib/" + flatpak,
                        "/Applications/draw.io.app")
                .map(Path::of)
                .forEach(places::add);
        Stream.of(".local/share/" + flatpak, "Applications/draw.io.app", "AppData/Local/Programs/draw.io")
                .map(home::resolve)
                .forEach(places::add);
        Optional.ofNullable(System.getenv("ProgramFiles")).ifPresent(folder -> places.add(Path.of(folder, "draw.io")));
        File[] extensions = home.resolve(".vscode/extensions")
                .toFile()
                .listFiles((folder, name) -> name.startsWith("hediet.vscode-drawio-"));
        return Stream.concat(
                        places.stream().flatMap(place -> archiveIn(place).stream()),
                        Stream.ofNullable(extensions)
                                .flatMap(Stream::of)
                                .map(File::toPath)
                                .sorted(Comparator.reverseOrder()))
                .toList();
    }

    private static Optional<Path> archiveIn(Path program) {
        return Stream.of("app.asar", "resources/app.asar", "Contents/Resources/app.asar")
                .map(program::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    void read(Path copy) throws IOException {
        if (Files.isDirectory(copy) && archiveIn(copy).isEmpty()) {
            readFolder(copy);
            return;
        }
        Path archive = Files.isDirectory(copy) ? archiveIn(copy).orElseThrow() : copy;
        try (RandomAccessFile file = new RandomAccessFile(archive.toRealPath().toFile(), "r")) {
            if (file.read() == 'P') {
                readZip(archive);
            } else {
                readAsar(file);
            }
        }
    }

    private void visit(String path, Opener content) throws IOException {
        if (++count > MOST_FILES) {
            throw new RefusedException("it has more than " + Limits.grouped(MOST_FILES) + " files");
        }
        visitor.visit(path, content);
    }

    /** Links are not followed, so only what is in the folder is read. */
    private void readFolder(Path folder) throws IOException {
        Path real = folder.toRealPath();
        Path start = Objects.requireNonNullElse(real.getParent(), real);
        try (Stream<Path> files = Files.find(real, DEEPEST, (file, facts) -> facts.isRegularFile())) {
            for (Path file : files.limit(MOST_FILES + 1).sorted().toList()) {
                visit(
                        start.relativize(file).toString().replace(File.separatorChar, '/'),
                        () -> Files.newInputStream(file));
            }
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private void readZip(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().limit(MOST_FILES + 1).toList()) {
                visit(entry.getName(), () -> zip.getInputStream(entry));
            }
        } catch (ZipException | IllegalArgumentException damaged) {
            throw new RefusedException("this archive is damaged or cut short");
        }
    }

    /** Four little-endian numbers lead to a JSON tree of files, whose bytes follow it. */
    private void readAsar(RandomAccessFile file) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(bytes(file, 0, Math.min(ASAR_START, file.length())))
                .order(ByteOrder.LITTLE_ENDIAN);
        if (head.capacity() < ASAR_START || head.getInt(0) != 4) {
            throw new RefusedException("this is not a folder, a .war or an app.asar of draw.io");
        }
        try {
            readAsar(
                    file,
                    8 + Integer.toUnsignedLong(head.getInt(4)),
                    Kept.json().readTree(bytes(file, ASAR_START, head.getInt(12))),
                    "");
        } catch (JsonProcessingException damaged) {
            throw new RefusedException("this archive is damaged or cut short");
        }
    }

    private void readAsar(RandomAccessFile file, long start, JsonNode entry, String path) throws IOException {
        if (entry.has("offset")) {
            visit(
                    path,
                    () -> new ByteArrayInputStream(bytes(
                            file,
                            start + entry.path("offset").asLong(-start - 1),
                            entry.path("size").asLong())));
        }
        for (Map.Entry<String, JsonNode> child : entry.path("files").properties()) {
            readAsar(file, start, child.getValue(), path + "/" + child.getKey());
        }
    }

    private static byte[] bytes(RandomAccessFile file, long offset, long length) throws IOException {
        if (offset < 0 || length < 0 || length > Limits.FILE_BYTES || offset > file.length() - length) {
            throw new RefusedException("this archive is damaged or cut short");
        }
        byte[] bytes = new byte[(int) length];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
    }
}
