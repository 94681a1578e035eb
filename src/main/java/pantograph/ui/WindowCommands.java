package pantograph.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JFrame;
import javax.swing.JMenuItem;
import pantograph.edit.Slides;
import pantograph.format.picture.PictureFile;
import pantograph.model.Document;
import pantograph.tool.Workbench;
import pantograph.tool.command.Command;
import pantograph.tool.transfer.Insertion;
import pantograph.ui.action.CommandPalette;
import pantograph.ui.action.PreferencesDialog;
import pantograph.ui.action.ShortcutList;
import pantograph.ui.canvas.Presentation;
import pantograph.ui.export.ExportDialog;
import pantograph.ui.export.Printing;
import pantograph.ui.file.DrawingFile;
import pantograph.ui.file.FileChoosers;
import pantograph.ui.library.Templates;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** The commands that need a window or the application. */
record WindowCommands(EditorWindow window, Application application) {
    List<Command> all() {
        Preferences preferences = application.preferences();
        JFrame frame = window.frame();
        DrawingFile file = window.file();
        return List.of(
                Command.of("file.new", "New Drawing", application::newWindow).on("ctrl N"),
                Command.of(
                                "file.open",
                                "Open…",
                                () -> new FileChoosers(frame, preferences)
                                        .drawingsToOpen("Open")
                                        .forEach(window::open))
                        .on("ctrl O"),
                Command.of("file.save", "Save", () -> file.save(() -> {}))
                        .on("ctrl S")
                        .keepingGesture(),
                Command.of(
                                "file.template",
                                "New from Template…",
                                () -> Templates.offer(
                                        frame,
                                        preferences,
                                        template -> application
                                                .spareWindow(window)
                                                .file()
                                                .startFrom(template)))
                        .on("ctrl shift N"),
                Command.of("file.saveAs", "Save As…", () -> file.saveAs(() -> {}))
                        .on("ctrl shift S"),
                Command.of(
                                "file.import",
                                "Import…",
                                () -> new FileChoosers(frame, preferences)
                                        .drawingsToOpen("Import")
                                        .forEach(window.importing()::insert))
                        .on("ctrl shift O"),
                Command.of(
                                "file.export",
                                "Export…",
                                () -> ExportDialog.open(frame, window.actions().controller(), file, preferences))
                        .on("ctrl E"),
                Command.of(
                                "file.print",
                                "Print…",
                                () -> Printing.print(
                                        frame,
                                        window.actions().controller(),
                                        file.name(),
                                        () -> ExportDialog.openForPdf(
                                                frame, window.actions().controller(), file, preferences)))
                        .on("ctrl P"),
                Command.of("file.close", "Close", () -> window.close(() -> {})).on("ctrl W"),
                Command.of("quit", "Quit", application::quit).on("ctrl Q"),
                Command.of("image.insert", "Insert Image…", this::insertPictures)
                        .on("ctrl shift I"),
                Command.of("present", "Present", () -> present(Slides::ofPages)).on("F5"),
                Command.of("present.frames", "Present Frame by Frame", () -> present(Slides::ofFrames))
                        .on("shift F5"),
                Command.toggle("panel.left", "Side Panel", preferences.flag("panel.left", true))
                        .on("F7"),
                Command.toggle("panel.right", "Inspector", preferences.flag("panel.right", true))
                        .on("F8"),
                Command.toggle("rulers", "Rulers", preferences.flag("rulers", false)),
                Command.toggle("minimap", "Minimap", preferences.flag("minimap", true)),
                Command.toggle("theme.dark", "Dark Theme", preferences.dark()),
                Command.toggle("theme.trueColors", "True Colours in Dark Theme", preferences.trueColors())
                        .when(preferences.dark()::get),
                Command.of(
                                "palette",
                                "Find a Command…",
                                () -> CommandPalette.open(frame.getRootPane(), window.actions()))
                        .on("ctrl K")
                        .keepingGesture(),
                Command.of(
                                "shortcuts",
                                "Keyboard Shortcuts",
                                () -> ShortcutList.open(frame, window.actions().commands()))
                        .on("typed ?", "F1"),
                Command.of("preferences", "Preferences…", () -> PreferencesDialog.open(frame, window.actions())),
                Command.of(
                        "about",
                        "About Pantograph",
                        () -> Dialogs.about(
                                frame,
                                "Pantograph " + Application.version(),
                                "A vector-diagram editor that stays exact under any nesting of transforms.\n\n"
                                        + "Made with FlatLaf, MigLayout, Jackson, the Eclipse Layout Kernel, Apache PDFBox, jsoup, java-diff-utils, picocli, PCollections, Tabler Icons, Simple Icons and the Inter typeface. THIRD-PARTY-NOTICES.txt has their licences.\n\n"
                                        + "Running on Java " + Runtime.version().feature() + ".")));
    }

    private void present(Function<Document, List<Slides.Slide>> slides) {
        Workbench bench = window.actions().bench();
        Presentation.start(
                window.frame(),
                bench.editor(),
                slides.apply(bench.editor().document()),
                address -> bench.followedAddress().set(Optional.of(address)));
    }

    private void insertPictures() {
        Workbench bench = window.actions().controller().bench();
        for (Path path : new FileChoosers(window.frame(), application.preferences()).picturesToInsert()) {
            Background.onFile(
                    () -> PictureFile.read(path),
                    picture -> window.actions()
                            .edit(() -> new Insertion(bench)
                                    .insert(
                                            "Insert Image",
                                            picture,
                                            bench.viewport().camera().position())),
                    problem -> Dialogs.error(
                            window.frame(), "The image was not inserted", String.valueOf(problem.getMessage())));
        }
    }

    List<JMenuItem> recentFiles() {
        Preferences preferences = application.preferences();
        List<JMenuItem> items = new ArrayList<>();
        for (String name : preferences.recent(DrawingFile.RECENT)) {
            File file = new File(name);
            JMenuItem item = new JMenuItem(
                    Widgets.plain(file.getName() + "  —  " + Widgets.shortened(String.valueOf(file.getParent()), 60)));
            item.setName("recent." + items.size());
            item.addActionListener(event -> window.open(file.toPath()));
            items.add(item);
        }
        JMenuItem clear = new JMenuItem(items.isEmpty() ? "No Recent Files" : "Clear List");
        clear.setEnabled(!items.isEmpty());
        clear.addActionListener(event -> preferences.setRecent(DrawingFile.RECENT, List.of()));
        items.add(clear);
        return items;
    }
}
