package pantograph.ui;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import pantograph.compare.Versions;
import pantograph.format.Formats;
import pantograph.model.Document;
import pantograph.scene.Scene;
import pantograph.ui.bar.Task;
import pantograph.ui.file.DrawingFile;
import pantograph.ui.file.MarkedFile;
import pantograph.ui.file.OpenedFile;
import pantograph.ui.file.Recovery;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;

/** Opens files and recovery copies that one window has asked for: in that window if it is unused, else in new ones. */
record Opening(Application application, EditorWindow from) {
    private static final String NOT_OPENED = "The file could not be opened";
    private static final String ONE_BY_ONE = "One by One";

    /** A file that is open already comes to the front. */
    void open(Path path) {
        Task task = from.begin("Opening " + path.getFileName());
        EarlyPicture early = new EarlyPicture(application, from, task);
        Consumer<Scene> showEarly = shapes -> SwingUtilities.invokeLater(() -> {
            if (windowOf(path).isEmpty()) {
                early.show(shapes);
            }
        });
        OpenedFile.inBackground(
                progress -> OpenedFile.read(path, progress, showEarly),
                task,
                opened -> windowOf(path)
                        .ifPresentOrElse(showing -> showing.frame().toFront(), () -> {
                            EditorWindow window = early.replaceWith(path, opened);
                            if (opened.imported() && Formats.isLibrary(path)) {
                                window.addLibrary(path);
                            }
                            window.frame().toFront();
                            window.file().tellWarnings(opened);
                        }),
                problem -> MarkedFile.offer(
                        from.frame(),
                        path,
                        () -> Dialogs.error(from.frame(), NOT_OPENED, String.valueOf(problem.getMessage())),
                        merged -> application.spareWindow(from).file().showUnsaved(path, merged)));
    }

    /** Shows one version with its changes since another. Neither file is ever saved to, since git makes them for the moment. */
    void compare(Path old, Path fresh) {
        Background.reading(
                () -> {
                    Optional<Document> shown = Versions.read(fresh, warning -> {});
                    return shown.isPresent() ? shown.get() : Versions.emptied(Formats.read(old, warning -> {}));
                },
                document -> {
                    from.file().showCopy(fresh, document);
                    from.compareWith(old);
                },
                problem -> Dialogs.error(from.frame(), NOT_OPENED, String.valueOf(problem.getMessage())));
    }

    private Optional<EditorWindow> windowOf(Path path) {
        Optional<Path> wanted = Optional.of(path.toAbsolutePath().normalize());
        return application.windows().stream()
                .filter(window -> window.file().path().equals(wanted))
                .findFirst();
    }

    private void read(Path path, Consumer<OpenedFile> then) {
        OpenedFile.inBackground(
                progress -> OpenedFile.read(path, progress),
                from.begin("Opening " + path.getFileName()),
                from.frame(),
                NOT_OPENED,
                then);
    }

    /** Offers back each drawing that was unsaved when an earlier run ended without closing it. */
    void offerRecovery() {
        Background.onFile(
                application.recovery()::orphans,
                this::offer,
                problem -> from.actions().bench().notices().tell(String.valueOf(problem.getMessage())));
    }

    private void offer(List<Recovery.Slot> orphans) {
        String forAll = orphans.size() < 2
                ? ONE_BY_ONE
                : Dialogs.ask(
                        from.frame(),
                        "Recover " + orphans.size() + " drawings?",
                        "Pantograph ended while these had unsaved changes.\n\n"
                                + orphans.stream()
                                        .map(orphan -> "•  " + name(orphan) + ", " + time(orphan))
                                        .collect(Collectors.joining("\n")),
                        "Recover All",
                        ONE_BY_ONE,
                        "Later");
        for (Recovery.Slot orphan : orphans) {
            String answer = !forAll.equals(ONE_BY_ONE)
                    ? forAll
                    : Dialogs.ask(
                            from.frame(),
                            "Recover “" + name(orphan) + "”?",
                            "Pantograph ended while this drawing had unsaved changes. The last is from " + time(orphan)
                                    + ".",
                            "Recover",
                            "Discard",
                            "Later");
            if (answer.startsWith("Recover")) {
                read(orphan.drawing(), opened -> windowFor(orphan).recover(opened, orphan));
            } else {
                Background.inOrder(answer.equals("Discard") ? orphan::discard : orphan::release);
            }
        }
    }

    private static String name(Recovery.Slot orphan) {
        return orphan.original()
                .map(home -> String.valueOf(home.path().getFileName()))
                .orElse("Untitled");
    }

    private static String time(Recovery.Slot orphan) {
        return DateTimeFormatter.ofPattern("d MMMM 'at' HH:mm", Locale.ENGLISH)
                .format(orphan.written().atZone(ZoneId.systemDefault()));
    }

    /** One that shows the saved version of the same file, if that has no edits, so that the file is not open twice. */
    private EditorWindow windowFor(Recovery.Slot orphan) {
        return application.windows().stream()
                .filter(window -> orphan.original().isPresent()
                        && window.file().path().equals(orphan.original().map(DrawingFile.Home::path)))
                .filter(window -> !window.actions().bench().editor().isModified()
                        && window.actions().controller().isIdle())
                .findFirst()
                .orElseGet(() -> application.spareWindow(from));
    }
}
