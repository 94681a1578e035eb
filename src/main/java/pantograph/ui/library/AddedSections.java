package pantograph.ui.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.RefusedException;
import pantograph.model.Component;
import pantograph.model.Content;
import pantograph.model.Instance;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.LabelPlace;
import pantograph.scene.Scene;
import pantograph.tool.draw.LibraryItem;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** The folders of SVG files, and the library files, that the user has added as sections. Each is read when it is first wanted. */
final class AddedSections {
    private static final String SETTING = "library.folders";
    private static final int MOST_FILES = 2000;
    private static final int DEEPEST = 4;
    private static final double LONGEST_SIDE = 56;

    private record Read(List<LibraryItem> items, List<String> problems) {}

    private final Preferences preferences;
    private final Runnable onLoaded;
    private final Consumer<String> onProblem;
    private final Map<Path, List<LibraryItem>> items = new HashMap<>();

    AddedSections(Preferences preferences, Runnable onLoaded, Consumer<String> onProblem) {
        this.preferences = preferences;
        this.onLoaded = onLoaded;
        this.onProblem = onProblem;
    }

    List<Path> all() {
        return preferences.text(SETTING, "").lines().map(Path::of).toList();
    }

    void add(Path folder) {
        items.remove(folder);
        store(Stream.concat(all().stream(), Stream.of(folder)).distinct());
    }

    void remove(Path folder) {
        store(all().stream().filter(other -> !other.equals(folder)));
    }

    private void store(Stream<Path> folders) {
        preferences.put(SETTING, folders.map(Path::toString).collect(Collectors.joining("\n")));
    }

    static String titleOf(Path folder) {
        return String.valueOf(Objects.requireNonNullElse(folder.getFileName(), folder))
                .replaceFirst("(?i)(?<=.)\\.(xml|excalidrawlib|drawiolib)$", "");
    }

    /** None until the folder has been read. */
    List<LibraryItem> itemsOf(Path folder) {
        if (items.putIfAbsent(folder, List.of()) == null) {
            Background.run(() -> Files.isRegularFile(folder) ? readLibrary(folder) : read(folder), read -> {
                items.put(folder, read.items);
                read.problems.stream()
                        .findFirst()
                        .ifPresent(first -> onProblem.accept(first
                                + (read.problems.size() > 1 ? " (and " + (read.problems.size() - 1) + " more)" : "")));
                onLoaded.run();
            });
        }
        return items.getOrDefault(folder, List.of());
    }

    private static Read readLibrary(Path file) {
        Read read = new Read(new ArrayList<>(), new ArrayList<>());
        try {
            Page sheet = Formats.read(file, warning -> {}).pages().get(0);
            for (Node item : sheet.children()) {
                String name = item.marks().name().isBlank()
                        ? "Shape " + (read.items.size() + 1)
                        : item.marks().name();
                read.items.add(new LibraryItem(
                        file + "#" + item.id(),
                        name,
                        titleOf(file),
                        name + " " + titleOf(file),
                        List.of(item.children().size() == 1 ? item.children().get(0) : item),
                        true,
                        sheet.resources()));
            }
        } catch (FileProblem problem) {
            read.problems.add(String.valueOf(problem.getMessage()));
        }
        return read;
    }

    private static Read read(Path folder) {
        Read read = new Read(new ArrayList<>(), new ArrayList<>());
        try (Stream<Path> all = Files.walk(folder, DEEPEST)) {
            List<Path> files = all.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".svg"))
                    .limit(MOST_FILES + 1)
                    .sorted()
                    .toList();
            if (files.isEmpty() || files.size() > MOST_FILES) {
                read.problems.add(folder
                        + (files.isEmpty()
                                ? " has no SVG files."
                                : " has too many SVG files; " + MOST_FILES + " are shown."));
            }
            for (Path file : files.subList(0, Math.min(MOST_FILES, files.size()))) {
                try {
                    itemOf(file, titleOf(folder)).ifPresent(read.items::add);
                } catch (FileProblem | RefusedException problem) {
                    read.problems.add(String.valueOf(problem.getMessage()));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            read.problems.add(folder + " could not be read.");
        }
        return read;
    }

    /** As a component, so that a drawing holds its artwork once; of the size of an icon, and with a caption. */
    private static Optional<LibraryItem> itemOf(Path file, String section) throws FileProblem {
        Page page = Formats.read(file, warning -> {}).pages().get(0);
        Box box = Scene.of(page).root().localBounds();
        if (box.isEmpty() || box.longerSide() == 0) {
            return Optional.empty();
        }
        String name =
                file.getFileName().toString().replaceFirst("\\.[^.]*$", "").replaceAll("[-_]+", " ");
        Affine fit = Affine.translate(-box.minX(), -box.minY()).thenScale(LONGEST_SIDE / box.longerSide());
        List<Node> parts = page.children().stream()
                .map(node -> Reparenting.carried(
                        node.isLayer() ? node.withContent(new Content.Group(false, node.clip())) : node, fit))
                .toList();
        // Files of one name in two folders must not be taken for one component.
        Component component =
                Component.of("svg-" + Integer.toHexString(file.toString().hashCode()), name, parts);
        Node instance = Node.of(component.id(), Instance.of(component.id()))
                .withLabel(Label.CENTRED.saying(name).movedTo(LabelPlace.Position.BELOW, Label.CENTRED));
        return Optional.of(new LibraryItem(
                file.toString(),
                name,
                section,
                name + " " + section,
                List.of(instance),
                true,
                page.resources().with(component)));
    }
}
