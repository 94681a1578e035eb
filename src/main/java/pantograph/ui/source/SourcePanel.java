package pantograph.ui.source;

import java.awt.Color;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.RefusedException;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.render.Camera;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.SourceEditing;
import pantograph.ui.action.Actions;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;

/** A diagram's text beside the canvas. Each follows the other, one job at a time and off the event thread. */
public final class SourcePanel {
    /** Keystrokes that follow each other within this time, on one line, are one undo step. */
    private static final long ONE_STEP_NANOS = 1_500_000_000;

    private record Attempt(
            SourceEditing.@Nullable Typed typed, @Nullable FileProblem problem) {}

    private final Actions actions;
    private final Editor editor;
    private final JPanel view = Widgets.panel("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]", "[grow, fill][]");
    private final JTextArea status = Widgets.named(new JTextArea(), "source.status", "State of the source");

    /** Made when it is first shown, which keeps the editor library out of the program's start. */
    private @Nullable SourceArea area;

    /** Where typing starts from, and the same for the page as it is now. */
    private @Nullable SourceEditing origin;

    private @Nullable SourceEditing current;

    /** The page that the last typed text gave. */
    private @Nullable Page typedPage;

    /** The selection that the text was looked up for. */
    private Set<String> lookedUp = Set.of();

    private String lastTyped = "";
    private long lastTypedAt;
    private boolean unapplied;
    private boolean faulty;
    private boolean busy;

    public SourcePanel(Actions actions) {
        this.actions = actions;
        this.editor = actions.bench().editor();
        status.setEditable(false);
        status.setFocusable(false);
        status.setOpaque(false);
        status.setLineWrap(true);
        status.setWrapStyleWord(true);
        status.setToolTipText(null);
    }

    public JComponent view() {
        return view;
    }

    public void focus() {
        area().editor().requestFocusInWindow();
    }

    private SourceArea area() {
        if (area == null) {
            area = new SourceArea(
                    () -> {
                        unapplied = true;
                        SwingUtilities.invokeLater(this::refresh);
                    },
                    this::selectAt);
            int shortcut = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
            area.onKey(KeyEvent.VK_Z, shortcut, this::undo);
            area.onKey(KeyEvent.VK_Z, shortcut | KeyEvent.SHIFT_DOWN_MASK, () -> actions.run("redo"));
            area.onKey(KeyEvent.VK_Y, shortcut, () -> actions.run("redo"));
            area.onKey(KeyEvent.VK_ESCAPE, 0, actions::focusCanvas);
            view.add(area.view(), "wmin 0, hmin 0");
            view.add(Widgets.styled(status, "margin: 6,8,2,8"), "wmin 0");
        }
        return area;
    }

    /** Text that never reached the drawing goes first. */
    private void undo() {
        if (faulty && current != null) {
            area().show(Sharing.same(editor.page(), typedPage) ? lastTyped : current.text());
            tell(null, List.of());
        } else {
            actions.run("undo");
        }
    }

    /** After the drawing, the selection or the text has changed. */
    public void refresh() {
        area().restyle();
        boolean dragging =
                editor.isPreviewing() && actions.controller().typing().isEmpty();
        if (busy || dragging) {
            return;
        }
        SourceEditing known = current;
        if (unapplied
                && origin != null
                && (Sharing.same(editor.page(), typedPage)
                        || Sharing.same(editor.page(), origin.scene().page()))) {
            applyText(origin);
        } else if (known == null || !Sharing.same(known.scene().page(), editor.page()) || hasLeft(known)) {
            readDrawing();
        } else {
            area().mark(area().text().equals(known.text()) ? known.passagesOf(editor.selection()) : List.of());
        }
    }

    private boolean hasLeft(SourceEditing known) {
        Set<String> selected = editor.selection().ids();
        return !faulty
                && !selected.isEmpty()
                && !selected.equals(lookedUp)
                && known.diagram().shapeIds().stream().noneMatch(selected::contains);
    }

    private <T> void work(Supplier<T> job, Consumer<T> then) {
        busy = true;
        Background.run(
                job,
                result -> {
                    busy = false;
                    then.accept(result);
                    refresh();
                },
                () -> busy = false);
    }

    private void readDrawing() {
        Scene scene = editor.scene();
        lookedUp = editor.selection().ids();
        boolean typed = Sharing.same(scene.page(), typedPage)
                && (current == null || !Sharing.same(current.scene().page(), typedPage));
        Set<String> near = (lookedUp.isEmpty() || typed) && current != null
                ? current.diagram().shapeIds()
                : lookedUp;
        work(() -> SourceEditing.of(scene, near), read -> {
            boolean sameText = current != null && current.text().equals(read.text());
            current = read;
            if (!typed) {
                origin = read;
                typedPage = null;
                if (!unapplied && !(faulty && sameText)) {
                    area().show(read.text());
                    tell(null, read.written().losses());
                }
            }
        });
    }

    private void applyText(SourceEditing start) {
        actions.controller().settle();
        unapplied = false;
        String text = area().text();
        Scene latest = editor.scene();
        work(
                () -> {
                    try {
                        return new Attempt(start.typed(text, latest), null);
                    } catch (FileProblem problem) {
                        return new Attempt(null, problem);
                    } catch (RefusedException refusal) {
                        return new Attempt(null, new FileProblem("", String.valueOf(refusal.getMessage())));
                    }
                },
                attempt -> {
                    SourceEditing.Typed typed = attempt.typed;
                    unapplied |= !Sharing.same(latest.page(), editor.page());
                    if (typed != null && Sharing.same(latest.page(), editor.page())) {
                        apply(typed, text);
                    } else if (!unapplied) {
                        tell(attempt.problem, List.of());
                    }
                });
    }

    private void apply(SourceEditing.Typed typed, String text) {
        boolean sameStep = typedPage != null
                && System.nanoTime() - lastTypedAt < ONE_STEP_NANOS
                && text.lines().count() == lastTyped.lines().count();
        Runnable change = () -> SourceEditing.apply(editor, typed);
        try {
            if (sameStep) {
                editor.continuing(change);
            } else {
                change.run();
            }
        } catch (RefusedException refusal) {
            editor.revert();
            tell(new FileProblem("", String.valueOf(refusal.getMessage())), List.of());
            return;
        }
        typedPage = editor.page();
        lastTyped = text;
        lastTypedAt = System.nanoTime();
        tell(null, typed.losses());
        reveal(typed.scene());
    }

    /** New shapes must not be made out of sight, nor a diagram grow out of it. */
    private void reveal(Scene scene) {
        SourceEditing before = current;
        Camera camera = actions.bench().viewport().camera();
        List<String> added = scene.page()
                .idsWhere(node -> !node.isConnector()
                        && before != null
                        && !before.scene().page().contains(node.id()));
        if (!added.isEmpty() && !camera.screen().contains(scene.treeBounds(added, camera.pageToScreen()))) {
            actions.bench().viewport().welcome();
        } else if (before != null) {
            List<String> kept = before.diagram().shapeIds().stream()
                    .filter(id ->
                            scene.page().contains(id) && before.scene().page().contains(id))
                    .toList();
            Box now = scene.treeBounds(kept, Affine.IDENTITY);
            Box was = before.scene().treeBounds(kept, Affine.IDENTITY);
            if (!was.contains(now)
                    && camera.screen().meets(camera.pageToScreen().map(was))
                    && camera.screen().width() > was.width() * camera.zoom()
                    && camera.screen().height() > was.height() * camera.zoom()) {
                actions.bench().viewport().reveal(now);
            }
        }
    }

    private void tell(@Nullable FileProblem problem, List<String> losses) {
        faulty = problem != null;
        area().markFault(problem == null ? 0 : problem.line(), problem == null ? 0 : problem.column());
        String usual = origin != null && origin.diagram().isDot()
                ? "DOT. The drawing follows the text, but not the other way round."
                : "Mermaid. The text and the drawing follow each other.";
        String notes = losses.isEmpty() ? usual : "Note: " + String.join("; ", losses) + ".";
        status.setText(
                problem == null
                        ? notes
                        : (problem.line() > 0 ? "Line " + problem.line() + ": " : "") + problem.fault());
        status.setForeground(
                faulty ? SourceArea.faultColor() : new Color(Theme.quietText().getRGB()));
    }

    private void selectAt(int position) {
        SourceEditing known = current;
        if (known != null
                && !unapplied
                && !editor.isPreviewing()
                && area().text().equals(known.text())) {
            known.passageAt(position)
                    .filter(passage -> editor.page().contains(passage.node()))
                    .ifPresent(passage -> editor.select(
                            Selection.of(editor.page(), passage.node()).withPart(passage.part())));
        }
    }
}
