package pantograph.ui.changes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import pantograph.compare.Conflict;
import pantograph.compare.Versions;
import pantograph.format.Formats;
import pantograph.format.git.GitFile;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.model.UnknownField;
import pantograph.tool.command.Command;
import pantograph.ui.action.Actions;
import pantograph.ui.canvas.CanvasView;
import pantograph.ui.file.DrawingFile;
import pantograph.ui.file.FileChoosers;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;
import pantograph.ui.system.Preferences;

/** The side panel's tab for a comparison or for conflicts, which is there only while there is one of them. */
public final class ChangesPanel {
    private final Actions actions;
    private final Preferences preferences;
    private final CanvasView canvas;
    private final DrawingFile file;
    private final Runnable onChange;
    private final JPanel view = Widgets.panel("insets 0", "[grow, fill]", "[grow, fill]");

    // They are made when first needed, since most windows never need them.
    private @Nullable ChangeList changes;
    private @Nullable ConflictList conflicts;

    private List<UnknownField> searched = List.of();
    private boolean hasConflicts;

    /** {@code onChange} runs when a comparison starts or ends. */
    public ChangesPanel(
            Actions actions, Preferences preferences, CanvasView canvas, DrawingFile file, Runnable onChange) {
        this.actions = actions;
        this.preferences = preferences;
        this.canvas = canvas;
        this.file = file;
        this.onChange = onChange;
    }

    public List<Command> commands() {
        BooleanSupplier canStep = () -> isComparing() && changes().hasChanges();
        return List.of(
                Command.of("compare.saved", "Compare with Saved Version", this::compareWithSaved)
                        .when(() -> file.path().isPresent()),
                Command.of("compare.commit", "Compare with Earlier Commit…", this::compareWithCommit)
                        .when(() -> file.origin().isPresent()),
                Command.of(
                        "compare.file",
                        "Compare with File…",
                        () -> new FileChoosers(canvas, preferences)
                                .drawingsToOpen("Compare With").stream()
                                        .findFirst()
                                        .ifPresent(path -> compareWith(path, "“" + path.getFileName() + "”"))),
                Command.of("compare.next", "Next Change", () -> changes().step(1))
                        .on("F4")
                        .when(canStep),
                Command.of(
                                "compare.previous",
                                "Previous Change",
                                () -> changes().step(-1))
                        .on("shift F4")
                        .when(canStep),
                Command.of("compare.end", "Stop Comparing", () -> {
                            changes().end();
                            onChange.run();
                            actions.focusCanvas();
                        })
                        .when(this::isComparing));
    }

    public JComponent view() {
        return view;
    }

    private ChangeList changes() {
        changes = changes == null ? new ChangeList(actions, canvas) : changes;
        return changes;
    }

    private boolean isComparing() {
        return changes != null && changes.isActive();
    }

    /** Brings it up to date, and gives the title of its tab; empty if it has nothing to show. */
    public Optional<String> refresh() {
        Document document = actions.bench().editor().document();
        if (!document.unknown().equals(searched)) {
            searched = document.unknown();
            hasConflicts = !Conflict.in(document).isEmpty();
        }
        if (isComparing()) {
            changes().refresh();
            return showing(changes().view(), "Changes");
        }
        if (hasConflicts) {
            conflicts = conflicts == null ? new ConflictList(actions, preferences) : conflicts;
            conflicts.refresh();
            return showing(conflicts.view(), "Conflicts");
        }
        return Optional.empty();
    }

    private Optional<String> showing(JComponent content, String title) {
        if (!view.isAncestorOf(content)) {
            view.removeAll();
            view.add(content, "wmin 0, hmin 0");
            view.revalidate();
            view.repaint();
        }
        return Optional.of(title);
    }

    public void compareWith(Path other, String name) {
        compareWith(() -> Versions.read(other, warning -> {}), name);
    }

    /** An empty result stands for a version in which the drawing did not exist. */
    private void compareWith(Background.FileWork<Optional<Document>> reading, String name) {
        Background.reading(
                reading,
                other -> {
                    changes()
                            .start(
                                    other.orElseGet(() -> Versions.emptied(
                                            actions.bench().editor().document())),
                                    name);
                    onChange.run();
                },
                this::report);
    }

    private void compareWithSaved() {
        compareWith(() -> Optional.of(file.savedVersion()), "the saved version");
    }

    private void compareWithCommit() {
        Path path = file.origin().orElseThrow().path();
        Background.reading(
                () -> new GitFile(path).commits(),
                commits -> {
                    if (commits.isEmpty()) {
                        Dialogs.inform(
                                canvas,
                                "There is no commit to compare with",
                                file.name() + " is not in a git repository, or has never been committed.");
                        return;
                    }
                    CommitChooser.ask(SwingUtilities.getWindowAncestor(canvas), commits)
                            .ifPresent(commit -> compareWith(
                                    () -> Optional.of(Formats.read(new GitFile(path).at(commit), warning -> {})
                                            .document()),
                                    commit.shortHash() + " “" + Widgets.shortened(commit.subject(), 80) + "”"));
                },
                this::report);
    }

    private void report(FileProblem problem) {
        Dialogs.error(canvas, "The drawing could not be compared", String.valueOf(problem.getMessage()));
    }
}
