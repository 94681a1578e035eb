package pantograph.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.ui.look.Widgets;

/** The local and page matrices of one node, by rows as they are written in books. */
record MatrixRows(Section section) {
    void build() {
        matrix(
                "local",
                "Local to parent",
                id -> section.editor.page().node(id).transform().matrix());
        matrix("page", "Local to page", id -> section.editor.page().localToPage(id));
    }

    private void matrix(String name, String title, Function<String, Affine> source) {
        JPanel grid =
                Widgets.panel("insets 0, wrap 3, gap 4 2", "[grow, fill, sg][grow, fill, sg][grow, fill, sg]", "");
        grid.add(Widgets.quietLabel(title), "span 3");
        List<JLabel> cells = new ArrayList<>();
        for (char letter : "acebdf".toCharArray()) {
            JLabel cell = Widgets.named(
                    new JLabel("", SwingConstants.RIGHT), "matrix." + name + "." + letter, title + " " + letter);
            cells.add(cell);
            grid.add(cell, "wmin 0");
        }
        section.onRefresh(() -> section.editor.selection().only().map(source).ifPresent(m -> {
            double[] values = {m.a(), m.c(), m.e(), m.b(), m.d(), m.f()};
            for (int i = 0; i < values.length; i++) {
                cells.get(i).setText(Numbers.display(values[i], i % 3 == 2 ? 2 : 4));
                cells.get(i).setToolTipText(Double.toString(values[i]));
            }
        }));
        section.add(grid, () -> true);
    }
}
