package pantograph.ui.file;

import static java.util.Objects.requireNonNull;

import java.awt.Component;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.compare.Merge;
import pantograph.compare.Versions;
import pantograph.edit.Selection;
import pantograph.edit.Snapshot;
import pantograph.format.Formats;
import pantograph.format.drawio.DrawioLosses;
import pantograph.format.drawio.DrawioReader;
import pantograph.format.io.FileProblem;
import pantograph.format.io.FileVersion;
import pantograph.format.io.Progress;
import pantograph.model.Document;
import pantograph.model.Sharing;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.control.Controller;
import pantograph.ui.look.Dialogs;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** The file that a window's drawing belongs to, and the saving of it. */
public final class DrawingFile {
    public static final String RECENT = "files.recent";

    /** A file that holds a drawing, and the version of it that the drawing is based on. */
    public record Home(Path path, FileVersion version) {}

    private final Component owner;
    private final Controller controller;
    private final Editor editor;
    private final Preferences preferences;

    /** Read by file work too, which may be queued behind a save that changes it. */
    private final AtomicReference<@Nullable Home> home = new AtomicReference<>();

    /** The drawing as the home held it, which a merge with a newer file starts from. A recovered drawing has none. */
    private volatile @Nullable Basis basis;

    /** {@code written} is whether it was saved from here, and so may have changed on its way into the format. */
    private record Basis(Document document, boolean written) {}

    /** What the drawing was imported from. It only lends its name, and is never saved to. */
    private @Nullable Path source;

    /** What the user has agreed that draw.io's format may lose of this drawing. */
    private final Set<String> acceptedLosses = new HashSet<>();

    public DrawingFile(Component owner, Controller controller, Preferences preferences) {
        this.owner = owner;
        this.controller = controller;
        this.editor = controller.bench().editor();
        this.preferences = preferences;
    }

    Optional<Home> home() {
        return Optional.ofNullable(home.get());
    }

    public Optional<Path> path() {
        return home().map(Home::path);
    }

    /** Whether writing there would replace this drawing's own file, under whatever name. */
    public boolean isHome(Path other) {
        try {
            return path().isPresent() && Files.isSameFile(path().orElseThrow(), other);
        } catch (IOException missing) {
            return false;
        }
    }

    /** The home, or else what the drawing was imported from, with a missing version. */
    public Optional<Home> origin() {
        return home().or(() -> Optional.ofNullable(source).map(path -> new Home(path, FileVersion.MISSING)));
    }

    private Optional<Path> namesake() {
        return origin().map(Home::path);
    }

    public String name() {
        return namesake().map(path -> String.valueOf(path.getFileName())).orElse("Untitled");
    }

    public String title() {
        return name() + (path().isEmpty() && source != null ? " (imported)" : "");
    }

    /** Whether another drawing can take this window's place with nothing lost. */
    public boolean isUnused() {
        return namesake().isEmpty() && !editor.isModified() && editor.redoName().isEmpty() && controller.isIdle();
    }

    public void show(Path path, OpenedFile opened) {
        Path full = path.toAbsolutePath().normalize();
        comesFrom(new Home(full, opened.imported() ? FileVersion.MISSING : opened.version()));
        basis = new Basis(opened.document(), false);
        preferences.addRecent(RECENT, full.toString());
        editor.load(opened.document(), opened.firstPage());
        controller.bench().viewport().welcome();
    }

    public void tellWarnings(OpenedFile opened) {
        new OpeningWarnings(owner, preferences, controller.bench().notices()).tell(opened, name());
    }

    /** After the library has changed, a draw.io file without edits shows the new artwork at once. */
    public void readAgain() {
        Document shown = editor.document();
        path().filter(any -> !editor.isModified() && DrawioReader.isSourceOf(shown))
                .ifPresent(path -> Background.reading(
                        () -> OpenedFile.read(path, Progress.UNWATCHED),
                        opened -> opened.filter(any -> Sharing.same(shown, editor.document()) && controller.isIdle())
                                .ifPresent(again -> reload(path, again)),
                        problem -> controller.bench().notices().tell(String.valueOf(problem.getMessage()))));
    }

    private void comesFrom(Home origin) {
        if (origin.version.isMissing()) {
            source = origin.path;
        } else {
            home.set(origin);
        }
    }

    /** A recovery copy, as unsaved changes to the file that it came from. */
    public void showRecovered(OpenedFile copy, Optional<Home> original) {
        original.ifPresent(this::comesFrom);
        basis = null;
        editor.load(copy.document(), copy.firstPage());
        editor.markSaved(null);
        controller.bench().viewport().welcome();
    }

    /** A drawing that is to replace what a file holds. */
    public void showUnsaved(Path path, OpenedFile drawing) {
        showRecovered(
                drawing,
                Optional.of(new Home(
                        path.toAbsolutePath().normalize(),
                        drawing.imported() ? FileVersion.MISSING : drawing.version())));
    }

    /** A drawing that only takes its name from a file. */
    public void showCopy(Path path, Document document) {
        source = path.toAbsolutePath().normalize();
        startFrom(document);
    }

    /** A drawing that belongs to no file yet. */
    public void startFrom(Document template) {
        editor.load(template, Scene.of(template.pages().get(0)));
        controller.bench().viewport().welcome();
    }

    /** Takes the file's new content as one undo step, on the same page and with the same view. */
    void reload(Path path, OpenedFile opened) {
        Document document = opened.document();
        String pageId = editor.page().id();
        home.set(new Home(path, opened.version()));
        basis = new Basis(document, false);
        editor.replace(
                "Reload",
                new Snapshot(
                        document,
                        document.indexOf(pageId) < 0 ? document.pages().get(0).id() : pageId,
                        Selection.NONE),
                opened.firstPage());
        editor.markSaved(editor.document());
    }

    /** Slow, so not for the event thread. While the file is as it was saved, nothing is told that saving alone changed. */
    public Document savedVersion() throws FileProblem {
        Home known = home().orElseThrow();
        Basis last = basis;
        return last != null && FileVersion.of(known.path).holdsSameAs(known.version)
                ? last.document
                : Formats.read(known.path, warning -> {});
    }

    boolean canMerge() {
        return basis != null;
    }

    /** A merge, and the scene of a page of its result. */
    private record Joined(Merge merge, Scene scene) {}

    /**
     * Merges what the file now holds into the drawing, as one undo step. {@code then} is told whether that happened: it
     * does not if the user has edited meanwhile.
     */
    void mergeIn(Home known, OpenedFile opened, Consumer<Boolean> then, Consumer<FileProblem> otherwise) {
        Basis last = requireNonNull(basis);
        Document mine = editor.document();
        Scene scene = editor.pageScene();
        Background.reading(
                () -> {
                    Merge merge = Versions.merged(
                            name(),
                            last.document,
                            last.written && Formats.savesForDrawio(known.path),
                            mine,
                            opened.document());
                    return new Joined(merge, OpenedFile.sceneOf(merge.document(), scene));
                },
                joined -> {
                    boolean current = Sharing.same(mine, editor.document())
                            && controller.isIdle()
                            && home().equals(Optional.of(known));
                    if (current) {
                        home.set(new Home(known.path, opened.version()));
                        basis = new Basis(opened.document(), false);
                        editor.replace("Merge", joined.merge.document(), joined.scene);
                        editor.markSaved(null);
                        controller
                                .bench()
                                .notices()
                                .tell("Merged your edits with " + name() + ", which changed on disk. "
                                        + conflictsOf(joined.merge));
                    }
                    then.accept(current);
                },
                otherwise);
    }

    static String conflictsOf(Merge merge) {
        int count = merge.conflicts().size();
        return count == 0
                ? "There were no conflicts."
                : count == 1 ? "One conflict is left." : count + " conflicts are left.";
    }

    /** {@code then} runs only if the drawing was saved. */
    public void save(Runnable then) {
        controller.settleKeepingCaret();
        path().ifPresentOrElse(path -> write(path, false, then), () -> saveAs(then));
    }

    public void saveAs(Runnable then) {
        saveAs(path().orElse(suggestion(Formats.NATIVE_SUFFIX)), then);
    }

    private void saveAs(Path suggested, Runnable then) {
        new FileChoosers(owner, preferences)
                .toWrite(
                        "Save As",
                        "Drawings and editable pictures",
                        List.of(Formats.NATIVE_SUFFIX, ".panto", ".drawio", ".dio", ".xml", ".svg", ".png"),
                        suggested)
                .ifPresent(path -> write(path.toAbsolutePath().normalize(), true, then));
    }

    /** The drawing's name with another ending, in its folder if it has one. */
    public Path suggestion(String suffix) {
        String name = name().replaceFirst("(?i)(\\.panto|\\.drawio)?\\.[^.]*$", "") + suffix;
        return namesake().map(path -> path.resolveSibling(name)).orElse(Path.of(name));
    }

    /** {@code losses} are what kept it from being written, if it was not that the file has changed. */
    private record Attempt(boolean written, List<String> losses) {}

    private void write(Path target, boolean agreed, Runnable then) {
        Document document = editor.document();
        Set<String> accepted = Set.copyOf(acceptedLosses);
        Background.onFile(
                () -> {
                    List<String> losses = Formats.savesForDrawio(target) ? DrawioLosses.of(document) : List.of();
                    if (!accepted.containsAll(losses)) {
                        return new Attempt(false, losses);
                    }
                    FileVersion found = agreed ? FileVersion.MISSING : FileVersion.of(target);
                    if (!found.isMissing()
                            && home().filter(known -> known.version.holdsSameAs(found))
                                    .isEmpty()) {
                        return new Attempt(false, List.of());
                    }
                    Formats.save(document, target);
                    home.set(new Home(target, FileVersion.of(target)));
                    basis = new Basis(document, true);
                    return new Attempt(true, List.of());
                },
                attempt -> {
                    if (attempt.written) {
                        preferences.addRecent(RECENT, target.toString());
                        editor.markSaved(document);
                        boolean showsPart = Formats.isPictureName(name())
                                && document.pages().size() > 1;
                        controller
                                .bench()
                                .notices()
                                .tell("Saved " + name() + "."
                                        + (showsPart ? " It holds all pages, and shows the first." : ""));
                        then.run();
                    } else if (attempt.losses.isEmpty()) {
                        askBeforeOverwriting(target, then);
                    } else {
                        askBeforeLosing(attempt.losses, () -> write(target, agreed, then), then);
                    }
                },
                problem -> Dialogs.error(
                        owner,
                        "The drawing was not saved",
                        problem.getMessage() + "\n\nYour work is still open. Save As can put it elsewhere."));
    }

    private void askBeforeLosing(List<String> losses, Runnable anyway, Runnable then) {
        String answer = Dialogs.ask(
                owner,
                "draw.io cannot hold all of this drawing",
                Dialogs.listed(losses) + "\n\nPantograph's own format keeps everything.",
                "Save as Pantograph…",
                "Save for draw.io",
                "Cancel");
        if (answer.equals("Save for draw.io")) {
            acceptedLosses.addAll(losses);
            anyway.run();
        } else if (!answer.equals("Cancel")) {
            saveAs(suggestion(Formats.NATIVE_SUFFIX), then);
        }
    }

    private void askBeforeOverwriting(Path target, Runnable then) {
        String answer = Dialogs.ask(
                owner,
                "“" + name() + "” has changed on disk",
                "Something else has changed the file since it was opened. Overwriting it loses those changes.",
                Stream.of("Merge", "Save As…", "Overwrite", "Cancel")
                        .skip(canMerge() ? 0 : 1)
                        .toArray(String[]::new));
        if (answer.equals("Merge")) {
            Consumer<FileProblem> report = problem ->
                    Dialogs.error(owner, "The versions were not merged", String.valueOf(problem.getMessage()));
            Background.reading(
                    () -> OpenedFile.read(target, Progress.UNWATCHED).orElseThrow(),
                    opened -> mergeIn(home().orElseThrow(), opened, merged -> save(then), report),
                    report);
        } else if (answer.equals("Overwrite")) {
            write(target, true, then);
        } else if (answer.equals("Save As…")) {
            saveAs(then);
        }
    }

    /** Runs {@code then} once nothing would be lost, or the user has agreed to lose it. */
    public void whenSafeToDiscard(Runnable then) {
        Background.afterFileWork(() -> {
            controller.settle();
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
