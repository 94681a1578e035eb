package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import pantograph.format.io.AtomicFile;
import pantograph.format.io.FileProblem;
import pantograph.format.io.SystemFolders;

/**
 * The artwork that the user has taken from a copy of draw.io. It is one zip file, with an entry for each stencil under its
 * name and for each picture under its path. Nothing is ever unpacked from it, so no name can lead out of it.
 */
public record ShapeStore(Path file) {
    static final int LARGEST_ENTRY = 4_000_000;
    static final String STENCILS = "mxgraph.";
    static final String PICTURES = "img/lib/";

    public static ShapeStore ofUser() {
        return new ShapeStore(SystemFolders.settings().resolve("drawio-shapes.zip"));
    }

    /** Empty too if the store is missing or damaged: a drawing then shows icons of the editor's own. */
    Optional<byte[]> find(String name) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            return entry == null
                    ? Optional.empty()
                    : Optional.of(zip.getInputStream(entry).readNBytes(LARGEST_ENTRY));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** In order. */
    public List<String> names() {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream().map(ZipEntry::getName).sorted().toList();
        } catch (IOException missing) {
            return List.of();
        }
    }

    /** What it holds already stays, unless it is replaced. */
    void add(SortedMap<String, byte[]> entries) throws FileProblem {
        List<String> old =
                names().stream().filter(name -> !entries.containsKey(name)).toList();
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw FileProblem.of(file.toString(), "written", e);
        }
        AtomicFile.write(file, output -> {
            ZipOutputStream zip = new ZipOutputStream(output);
            if (!old.isEmpty()) {
                try (ZipFile before = new ZipFile(file.toFile())) {
                    for (String name : old) {
                        zip.putNextEntry(new ZipEntry(name));
                        zip.write(before.getInputStream(before.getEntry(name)).readNBytes(LARGEST_ENTRY));
                    }
                }
            }
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            zip.finish();
        });
    }
}
