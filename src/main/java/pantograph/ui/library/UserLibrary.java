package pantograph.ui.library;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.tool.Setting;
import pantograph.tool.draw.LibraryItem;
import pantograph.ui.system.Background;

/** The shapes that the user has saved: one ordinary drawing for each, in a folder that all windows share. */
public final class UserLibrary {
    static final String CATEGORY = "My shapes";

    private final Path folder;
    private final Setting<List<LibraryItem>> items = new Setting<>(List.of());

    public UserLibrary(Path folder) {
        this.folder = folder;
    }

    public Setting<List<LibraryItem>> items() {
        return items;
    }

    public void load(Consumer<FileProblem> onProblem) {
        change(() -> {}, onProblem);
    }

    void add(String name, Document clip, Consumer<FileProblem> onProblem) {
        Page page = clip.pages().get(0);
        Document named = clip.replace(page.withSetup(page.setup().withName(name)));
        change(
                () -> {
                    Files.createDirectories(folder);
                    Formats.save(named, folder.resolve(UUID.randomUUID() + Formats.NATIVE_SUFFIX));
                },
                onProblem);
    }

    void remove(LibraryItem item, Consumer<FileProblem> onProblem) {
        change(() -> Files.deleteIfExists(folder.resolve(item.id())), onProblem);
    }

    private interface Change {
        void make() throws IOException, FileProblem;
    }

    private void change(Change change, Consumer<FileProblem> onProblem) {
        Background.onFile(
                () -> {
                    try {
                        change.make();
                        return read(problem -> SwingUtilities.invokeLater(() -> onProblem.accept(problem)));
                    } catch (IOException e) {
                        throw FileProblem.of(folder.toString(), "written", e);
                    }
                },
                items::set,
                onProblem);
    }

    /** A damaged file is reported, and the others still load. */
    private List<LibraryItem> read(Consumer<FileProblem> onProblem) throws IOException {
        List<LibraryItem> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{json,JSON}")) {
                for (Path file : files) {
                    try {
                        Page page = Formats.read(file, warning -> {}).pages().get(0);
                        String name = page.setup().name();
                        if (!page.children().isEmpty()) {
                            found.add(new LibraryItem(
                                    file.getFileName().toString(),
                                    name,
                                    CATEGORY,
                                    name + " " + CATEGORY,
                                    page.children(),
                                    true,
                                    page.resources()));
                        }
                    } catch (FileProblem problem) {
                        onProblem.accept(problem);
                    }
                }
            }
        }
        found.sort(Comparator.comparing(LibraryItem::title, String.CASE_INSENSITIVE_ORDER));
        return found;
    }
}
