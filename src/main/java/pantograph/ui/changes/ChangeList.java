package pantograph.ui.changes;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;
import pantograph.compare.Change;
import pantograph.compare.Comparison;
import pantograph.compare.Mark;
import pantograph.compare.Markings;
import pantograph.compare.TakingBack;
import pantograph.geometry.Affine;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.render.Lighting;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;
import pantograph.ui.canvas.CanvasView;
import pantograph.ui.canvas.ComparedPage;
import pantograph.ui.look.PaintedIcon;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Background;

/** The changes since another version: a list that steps through them, and a slider that fades between the two. */
final class ChangeList {
    /** More would bury the drawing, and slow down every frame. */
    private static final int MOST_MARKED = 2_000;

    /** The comparison, with what the canvas needs for one page. */
    private record Found(Comparison comparison, Scene oldPage, Optional<Scene> marks) {}

    private final Actions actions;
    private final Editor editor;
    private final CanvasView canvas;
    private final JPanel view =
            Widgets.panel("insets 8 0 8 0, wrap, hidemode 3", "[grow, fill]", "[][][][grow, fill][]");
    private final JTextArea title = Widgets.paragraph("", "font: $semibold.font");
    private final JSlider fade =
            Widgets.named(new JSlider(0, 100, 100), "changes.fade", "Fade between the old and the new version");
    private final JCheckBox marked =
            Widgets.named(new JCheckBox("Marks", true), "changes.marks", "Mark the changes on the canvas");
    private final JLabel count = Widgets.quietLabel("");
    private final JList<Change> list = new JList<>();
    private final JTextArea detail = Widgets.paragraph("", "");
    private final JButton takeBack =
            Widgets.named(new JButton("Take Back"), "changes.takeBack", "Undo this one change");
    private final JPanel below = Widgets.ruled(Widgets.panel("insets 8 10 0 10, wrap", "[grow, fill]", ""), "1,0,0,0");

    private @Nullable Document old;
    private @Nullable Found found;
    private boolean working;
    private boolean filling;

    ChangeList(Actions actions, CanvasView canvas) {
        this.actions = actions;
        this.editor = actions.bench().editor();
        this.canvas = canvas;
        Widgets.named(list, "changes", "Changes").setToolTipText(null);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        TwoLines row = new TwoLines();
        list.setCellRenderer((owner, change, index, selected, focused) -> row.showing(
                owner,
                selected,
                badge(Mark.of(change.type())),
                change.subject(),
                change.predicate().replaceFirst("^:? ", "")));
        list.setFixedCellHeight(UIScale.scale(TwoLines.HEIGHT));
        list.setFixedCellWidth(1);
        Widgets.styled(list, "background: $Panel.background");
        list.addListSelectionListener(event -> chosen());
        fade.addChangeListener(event -> paintCanvas());
        marked.addActionListener(event -> paintCanvas());
        Stream.of(marked, takeBack).forEach(button -> button.setRequestFocusEnabled(false));
        takeBack.addActionListener(event -> takeBack());
        count.setName("changes.count");
        detail.setName("changes.detail");

        JPanel head = Widgets.panel("insets 0 10 0 6", "[grow, fill][]", "[top]");
        head.add(title, "wmin 0, gaptop 3");
        head.add(actions.button("compare.end", "close"), "w 24!, h 24!");
        JPanel slider = Widgets.panel("insets 0 10 0 10", "[][grow, fill][]", "");
        slider.add(Widgets.quietLabel("Old"));
        slider.add(fade, "wmin 0");
        slider.add(Widgets.quietLabel("New"));
        JPanel steps = Widgets.panel("insets 0 10 0 6, gapx 2", "[grow, fill][]6[][]", "");
        steps.add(count, "wmin 0");
        steps.add(marked);
        steps.add(actions.button("compare.previous", "chevron.up"), "w 24!, h 24!");
        steps.add(actions.button("compare.next", "chevron.down"), "w 24!, h 24!");
        below.add(detail, "wmin 0, hmax 160");
        below.add(takeBack, "growx 0");
        Stream.of(head, slider, steps, Widgets.scrolling(list), below)
                .forEach(part -> view.add(part, "wmin 0, hmin 0"));
    }

    private static Icon badge(Mark mark) {
        int size = (int) (2 * Mark.RADIUS);
        return new PaintedIcon(size, size, (owner, graphics) -> {
            graphics.setColor(Lighting.DAY.show(mark.color()));
            graphics.fillOval(0, 0, size, size);
            graphics.translate(Mark.RADIUS, Mark.RADIUS);
            graphics.setColor(Color.WHITE);
            graphics.setStroke(new BasicStroke(1.75f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(mark.sign().toAwt());
        });
    }

    JComponent view() {
        return view;
    }

    boolean isActive() {
        return old != null;
    }

    boolean hasChanges() {
        return list.getModel().getSize() > 0;
    }

    void start(Document other, String name) {
        end();
        old = other;
        title.setText("Changes since " + name);
        count.setText("Comparing…");
        refresh();
    }

    void end() {
        old = null;
        found = null;
        fill(List.of());
        fade.setValue(fade.getMaximum());
        paintCanvas();
    }

    /** It goes round at the ends. */
    void step(int by) {
        int from = list.isSelectionEmpty() && by < 0 ? 0 : list.getSelectedIndex();
        int index = Math.floorMod(from + by, list.getModel().getSize());
        list.clearSelection();
        list.setSelectedIndex(index);
        list.ensureIndexIsVisible(index);
    }

    /** Compares again, in the background, if the drawing or the page in view has changed. */
    void refresh() {
        Document other = old;
        Document now = editor.document();
        Found last = found;
        boolean sameDrawing = last != null && Sharing.same(last.comparison.after(), now);
        if (other == null
                || working
                || (last != null
                        && sameDrawing
                        && last.oldPage.page().id().equals(editor.snapshot().pageId()))) {
            return;
        }
        if (!sameDrawing) {
            // An edit must be seen.
            fade.setValue(fade.getMaximum());
        }
        Scene scene = editor.pageScene();
        working = true;
        Background.run(
                () -> find(last != null && sameDrawing ? last.comparison : new Comparison(other, now), scene, last),
                result -> {
                    working = false;
                    if (Sharing.same(old, other)) {
                        show(result, !sameDrawing);
                    }
                    refresh();
                },
                () -> {
                    working = false;
                    end();
                });
    }

    private static Found find(Comparison comparison, Scene scene, @Nullable Found last) {
        String id = scene.page().id();
        Page page = Markings.pageOf(comparison.before(), comparison.after(), id);
        Scene oldPage =
                last != null && last.oldPage.page().id().equals(id) ? last.oldPage.updated(page) : Scene.of(page);
        return new Found(
                comparison,
                oldPage,
                comparison.changes().size() > MOST_MARKED
                        ? Optional.empty()
                        : Optional.of(Scene.of(
                                Page.of(page.setup(), List.of(new Markings(comparison, oldPage, scene).group())))));
    }

    private void show(Found result, boolean changed) {
        found = result;
        if (changed) {
            int size = result.comparison.changes().size();
            count.setText(
                    size == 0
                            ? "No changes"
                            : String.format(Locale.ROOT, size == 1 ? "%,d change" : "%,d changes", size));
            fill(result.comparison.changes());
        } else {
            Optional.ofNullable(list.getSelectedValue()).ifPresent(this::revealGhost);
        }
        marked.setEnabled(result.marks.isPresent());
        paintCanvas();
        actions.refresh();
    }

    /** The choice stays on its node, or else on its place in the list. */
    private void fill(List<Change> changes) {
        Change was = list.getSelectedValue();
        int place = IntStream.range(0, was == null ? 0 : changes.size())
                .filter(i -> changes.get(i).owner().equals(was.owner())
                        && changes.get(i).id().equals(was.id()))
                .findFirst()
                .orElse(Math.min(list.getSelectedIndex(), changes.size() - 1));
        filling = true;
        list.setListData(changes.toArray(Change[]::new));
        list.setSelectedIndex(place);
        chosen();
        filling = false;
    }

    private void chosen() {
        Change change = list.getSelectedValue();
        below.setVisible(change != null);
        if (change != null && found != null) {
            detail.setText(found.comparison.line(change));
            if (!filling && !new Rewriting(actions).show(change.owner(), change.id())) {
                revealGhost(change);
            }
        }
    }

    private void revealGhost(Change change) {
        if (found != null
                && change.type() == Change.Type.REMOVED
                && found.oldPage.page().id().equals(change.owner().id())
                && found.oldPage.page().contains(change.id())) {
            actions.bench().viewport().reveal(found.oldPage.treeBounds(List.of(change.id()), Affine.IDENTITY));
        }
    }

    private void takeBack() {
        Change change = list.getSelectedValue();
        Found shown = found;
        if (change != null && shown != null) {
            new Rewriting(actions)
                    .apply(
                            "Take Back",
                            now -> Sharing.same(now, shown.comparison.after())
                                    ? TakingBack.of(shown.comparison, change)
                                    : now);
        }
    }

    private void paintCanvas() {
        canvas.compareWith(
                found == null
                        ? null
                        : new ComparedPage(
                                found.oldPage,
                                1 - fade.getValue() / (double) fade.getMaximum(),
                                marked.isSelected() ? found.marks.orElse(null) : null));
    }
}
