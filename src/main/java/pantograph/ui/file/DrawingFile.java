package pantograph.ui.file;

import java.awt.Component;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.format.Formats;
import pantograph.format.io.ExportOptions;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.control.Controller;
import pantograph.ui.look.Background;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Preferences;

/** The file that a window's drawing belongs to, and the ways of writing it. */
public final class DrawingFile {
    public static final String RECENT = "files.recent";

    private final Component owner;
    private final Controller controller;
    private final Editor editor;
    private final Preferences preferences;
    private @Nullable Path file;

    public DrawingFile(Component owner, Controller controller, Preferences preferences) {
        this.owner = owner;
        this.controller = controller;
        this.editor = controller.bench().editor();
        this.preferences = preferences;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(file);
    }

    public String name() {
        return path().map(path -> String.valueOf(path.getFileName())).orElse("Untitled");
    }

    /** Whether another drawing can take this window's place with nothing lost. */
    public boolean isUnused() {
        return file == null && !editor.isModified() && editor.redoName().isEmpty() && controller.isIdle();
    }

    public void show(OpenedFile opened) {
        belongTo(opened.file());
        editor.load(opened.document(), opened.firstPage());
        controller.bench().viewport().welcome();
    }

    /** A recovery copy, as unsaved changes to the file that it came from. */
    public void showRecovered(OpenedFile copy, Optional<Path> original) {
        original.ifPresent(this::belongTo);
        editor.load(copy.document(), copy.firstPage());
        editor.markSaved(null);
        controller.bench().viewport().welcome();
    }

    /** A drawing that belongs to no file yet. */
    public void startFrom(Document template) {
        editor.load(template, Scene.of(template.pages().get(0)));
        controller.bench().viewport().welcome();
    }

    private void belongTo(Path target) {
        file = target.toAbsolutePath().normalize();
        preferences.addRecent(RECENT, file.toString());
    }

    /** {@code then} runs only if the drawing was saved. */
    public void save(Runnable then) {
        controller.settleKeepingCaret();
        path().ifPresentOrElse(path -> write(path, then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        new FileChoosers(owner, preferences)
                .toWrite(
                        "Save As",
                        "Pantograph drawings",
                        Formats.NATIVE_SUFFIX,
                        path().orElse(suggestion(Formats.NATIVE_SUFFIX)))
                .ifPresent(path -> write(path, then));
    }

    private Path suggestion(String suffix) {
        String name = name().replaceFirst("(?i)(\\.panto)?\\.[^.]*$", "") + suffix;
        return path().map(path -> path.resolveSibling(name)).orElse(Path.of(name));
    }

    private void write(Path target, Runnable then) {
        Document document = editor.document();
        Background.onFile(
                () -> {
                    Formats.save(document, target);
                    return target;
                },
                written -> {
                    belongTo(written);
                    editor.markSaved(document);
                    controller.notice("Saved " + name() + ".");
                    then.run();
                },
                problem -> Dialogs.error(
                        owner,
                        "The drawing was not saved",
                        problem.getMessage() + "\n\nYour work is still open. Save As can put it elsewhere."));
    }

    /** The page in view, on white, in the format of a lower-case extension. */
    public void exportPicture(String extension, double scale) {
        Document document = editor.document();
        ExportOptions options =
                new ExportOptions(editor.snapshot().pageIndex() + 1, null, null, scale, Rgba.WHITE, false);
        String format = extension.toUpperCase(Locale.ROOT);
        new FileChoosers(owner, preferences)
                .toWrite("Export " + format, format + " pictures", "." + extension, suggestion("." + extension))
                .ifPresent(target -> Background.onFile(
                        () -> {
                            Formats.export(document, options, target);
                            return target;
                        },
                        written -> controller.notice("Exported " + written.getFileName() + "."),
                        problem -> Dialogs.error(
                                owner, "The picture was not exported", String.valueOf(problem.getMessage()))));
    }

    /** Runs {@code then} once nothing would be lost, or the user has agreed to lose it. */
    public void whenSafeToDiscard(Runnable then) {
        controller.settle();
        Background.afterFileWork(() -> {
            String answer = editor.isModified()
                    ? Dialogs.ask(
                            owner,
                            "Save the changes to “" + name() + "”?",
                            "If you don't, they will be lost.",
                            "Save",
                            "Don't Save",
                            "Cancel")
                    : "Don't Save";
            if (answer.equals("Save")) {
                save(() -> whenSafeToDiscard(then));
            } else if (answer.equals("Don't Save")) {
                then.run();
            }
        });
    }
}
