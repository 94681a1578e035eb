package pantograph.ui.file;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import pantograph.format.Formats;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** Asks for files, starting in the folder last used. */
public record FileChoosers(Component owner, Preferences preferences) {
    private static final String FOLDER = "files.folder";

    public List<Path> drawingsToOpen(String title) {
        return toOpen(
                title,
                new FileNameExtensionFilter(
                        "Pantograph, draw.io, Excalidraw, SVG, DOT and Mermaid",
                        Formats.READABLE_EXTENSIONS.toArray(String[]::new)));
    }

    public List<Path> picturesToInsert() {
        return toOpen(
                "Insert Image",
                new FileNameExtensionFilter(
                        "Pictures (*.png, *.jpg, *.webp, *.gif)", "png", "jpg", "jpeg", "webp", "gif"));
    }

    private List<Path> toOpen(String title, FileNameExtensionFilter filter) {
        JFileChooser chooser = chooser(title, filter);
        chooser.setMultiSelectionEnabled(true);
        if (chooser.showOpenDialog(owner) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        preferences.put(FOLDER, chooser.getCurrentDirectory());
        File[] files = chooser.getSelectedFiles();
        return (files.length > 0 ? Arrays.stream(files) : Stream.ofNullable(chooser.getSelectedFile()))
                .flatMap(file -> pathOf(file.getPath()).stream())
                .toList();
    }

    /** Adds the first of {@code suffixes} to a name that has none of their extensions, and asks before a file is replaced. */
    public Optional<Path> toWrite(String title, String description, List<String> suffixes, Path suggested) {
        String suffix = suffixes.get(0);
        List<String> extensions = suffixes.stream().map(Formats::extensionOf).toList();
        JFileChooser chooser = chooser(
                title,
                new FileNameExtensionFilter(
                        description + " (*" + String.join(", *", suffixes) + ")", extensions.toArray(String[]::new)));
        chooser.setSelectedFile(
                chooser.getCurrentDirectory().toPath().resolve(suggested).toFile());
        while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            String typed = chooser.getSelectedFile().getPath();
            Path file = pathOf(
                            extensions.contains(Formats.extensionOf(typed))
                                    ? typed
                                    : typed.replaceFirst("(?i)\\.(panto|png|svg|pdf|drawio)$", "") + suffix)
                    .orElse(null);
            if (file == null) {
                continue;
            }
            if (!Files.exists(file)
                    || Dialogs.ask(
                                    owner,
                                    "Replace “" + file.getFileName() + "”?",
                                    "A file of that name is already in " + file.getParent() + ".",
                                    "Replace",
                                    "Cancel")
                            .equals("Replace")) {
                preferences.put(FOLDER, requireNonNull(file.toAbsolutePath().getParent()));
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** Empty, after a message, for a name that this system cannot have: on Windows, one with a colon or a bar. */
    private Optional<Path> pathOf(String typed) {
        try {
            return Optional.of(Path.of(typed));
        } catch (InvalidPathException refusal) {
            String cause = refusal.getIndex() < 0
                    ? refusal.getReason()
                    : "A name cannot have “" + typed.charAt(refusal.getIndex()) + "” in it on this system";
            Dialogs.error(
                    owner,
                    "“" + Widgets.plain(new File(typed).getName()) + "” cannot be the name of a file",
                    cause + ". Please choose another.");
            return Optional.empty();
        }
    }

    private JFileChooser chooser(String title, FileNameExtensionFilter filter) {
        JFileChooser chooser = new JFileChooser(preferences.text(FOLDER, System.getProperty("user.dir")));
        chooser.setDialogTitle(title);
        chooser.setFileFilter(filter);
        chooser.setPreferredSize(UIScale.scale(new Dimension(680, 440)));
        return chooser;
    }

    public List<Path> librariesToAdd() {
        return toOpen(
                "Add Shape Library",
                new FileNameExtensionFilter(
                        "Libraries of draw.io and Excalidraw", "xml", "drawiolib", "excalidrawlib"));
    }

    public Optional<Path> folder(String title) {
        return toAdd(title, JFileChooser.DIRECTORIES_ONLY);
    }

    public Optional<Path> fileOrFolder(String title) {
        return toAdd(title, JFileChooser.FILES_AND_DIRECTORIES);
    }

    private Optional<Path> toAdd(String title, int mode) {
        JFileChooser chooser = new JFileChooser(preferences.text(FOLDER, ""));
        chooser.setDialogTitle(title);
        chooser.setFileSelectionMode(mode);
        return chooser.showDialog(owner, "Add") == JFileChooser.APPROVE_OPTION
                ? pathOf(chooser.getSelectedFile().getAbsolutePath())
                : Optional.empty();
    }
}
