package pantograph.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.model.Node;
import pantograph.tool.Editor;
import pantograph.ui.look.NumberField;
import pantograph.ui.look.Widgets;

/** The matrices that take one node to the page, by rows as they are written in books. */
final class MatrixRows {
    private static final String LETTERS = "acebdf";
    /** Ancestors beyond these are shown as one matrix. */
    private static final int MOST_LEVELS = 12;

    private final Section section;
    private final Editor editor;
    private final List<Runnable> pointerLabels = new ArrayList<>();

    MatrixRows(Section section) {
        this.section = section;
        this.editor = section.editor;
    }

    void build() {
        addLocal(Widgets.quietLabel("Local to parent"), new JLabel());
        addFixed(
                "page",
                Widgets.quietLabel("Local to page"),
                new JLabel(),
                () -> Optional.of(localToPage()),
                () -> true);
        section.add(section.actions.checkBox("transforms.show"), () -> true);
    }

    /** From the page down to the node, which is the order in which they are multiplied. */
    void buildChain() {
        section.add(section.actions.checkBox("transforms.show"), () -> true);
        section.add(grid(Widgets.heading("Page"), pointerIn("page", () -> Affine.IDENTITY)), () -> true);
        for (int level = MOST_LEVELS; level > 0; level--) {
            addAncestor(level);
        }
        addLocal(title(0), pointerIn("local", this::localToPage));
        addFixed(
                "page", Widgets.heading("= Local to page"), new JLabel(), () -> Optional.of(localToPage()), () -> true);
        addFixed(
                "inverse",
                Widgets.heading("Inverse: page to local"),
                new JLabel(),
                () -> localToPage().inverse(),
                () -> true);
        section.actions.controller().onChange(Widgets.coalesced(() -> {
            if (section.view().isShowing()) {
                pointerLabels.forEach(Runnable::run);
            }
        }));
    }

    private void addAncestor(int level) {
        Supplier<Affine> toPage = () ->
                above(level).map(node -> editor.page().localToPage(node.id())).orElse(Affine.IDENTITY);
        addFixed(
                "above" + level,
                title(level),
                pointerIn("above" + level, toPage),
                () -> above(level)
                        .map(node -> level == MOST_LEVELS
                                ? toPage.get()
                                : node.transform().matrix()),
                () -> above(level).isPresent());
    }

    /** The node at level 0, its parent at level 1. */
    private Optional<Node> above(int level) {
        List<Node> chain = editor.selection().only().map(editor.page()::chain).orElse(List.of());
        return level < chain.size() ? Optional.of(chain.get(chain.size() - 1 - level)) : Optional.empty();
    }

    private Affine localToPage() {
        return editor.selection().only().map(editor.page()::localToPage).orElse(Affine.IDENTITY);
    }

    private JLabel title(int level) {
        JLabel label = Widgets.heading("");
        section.onRefresh(() -> above(level)
                .ifPresent(node ->
                        label.setText((above(level + 1).isEmpty() ? "" : level == MOST_LEVELS ? "All down to " : "× ")
                                + Widgets.shortened(node.title(), 40))));
        return label;
    }

    private JLabel pointerIn(String name, Supplier<Affine> toPage) {
        JLabel label = Widgets.named(Widgets.quietLabel(""), "pointer." + name, "Where the pointer is in this space");
        Runnable refresh = () -> label.setText(section.actions
                .controller()
                .pointerPosition()
                .map(section.actions.bench().viewport()::toPage)
                .flatMap(point -> toPage.get().inverse().map(inverse -> inverse.map(point)))
                .map(point -> "(" + Numbers.display(point.x(), 1) + ", " + Numbers.display(point.y(), 1) + ")")
                .orElse(""));
        pointerLabels.add(refresh);
        section.onRefresh(refresh);
        return label;
    }

    private static JPanel grid(JLabel title, JLabel pointer) {
        JPanel grid = Widgets.panel(
                "insets 3 0 0 0, wrap 3, gap 4 2", "[0:0, grow, fill][0:0, grow, fill][0:0, grow, fill]", "");
        grid.add(title, "span 3, split 2, wmin 0, growx");
        grid.add(pointer, "growx 0");
        return grid;
    }

    private static double[] entries(Affine m) {
        return new double[] {m.a(), m.c(), m.e(), m.b(), m.d(), m.f()};
    }

    private static String format(int index, double value) {
        return Numbers.display(value, index % 3 == 2 ? 2 : 4);
    }

    private void addFixed(
            String name, JLabel title, JLabel pointer, Supplier<Optional<Affine>> source, BooleanSupplier shown) {
        JPanel grid = grid(title, pointer);
        for (int i = 0; i < LETTERS.length(); i++) {
            int index = i;
            JLabel cell = Widgets.named(
                    new JLabel("", SwingConstants.RIGHT),
                    "matrix." + name + "." + LETTERS.charAt(i),
                    "Matrix entry " + LETTERS.charAt(i));
            grid.add(cell, "wmin 0, gapright 7");
            section.onRefresh(() -> {
                Optional<Double> value = source.get().map(matrix -> entries(matrix)[index]);
                cell.setText(value.map(number -> format(index, number)).orElse("none"));
                cell.setToolTipText(value.map(String::valueOf).orElse(null));
            });
        }
        section.add(grid, shown);
    }

    private void addLocal(JLabel title, JLabel pointer) {
        JPanel grid = grid(title, pointer);
        for (int i = 0; i < LETTERS.length(); i++) {
            int index = i;
            NumberField cell = new NumberField(
                    "matrix.local." + LETTERS.charAt(i),
                    "Local to parent, entry " + LETTERS.charAt(i),
                    section.refreshing(value -> set(index, value)),
                    section.actions::focusCanvas);
            cell.setHorizontalAlignment(SwingConstants.RIGHT);
            grid.add(cell, "wmin 0, h 24!");
            section.onRefresh(() -> above(0).ifPresent(node -> {
                cell.display(format(index, entries(node.transform().matrix())[index]));
                cell.setEnabled(!node.isConnector());
            }));
        }
        section.add(grid, () -> true);
    }

    private void set(int index, double value) {
        section.actions.controller().settle();
        editor.apply(
                "Change Matrix",
                editor.current()
                        .placed(
                                editor.scene(),
                                shape -> {
                                    double[] m =
                                            entries(shape.node().transform().matrix());
                                    m[index] = value;
                                    return shape.withMatrix(new Affine(m[0], m[3], m[1], m[4], m[2], m[5]));
                                },
                                false));
    }
}
