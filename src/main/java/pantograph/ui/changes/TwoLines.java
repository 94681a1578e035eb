package pantograph.ui.changes;

import java.awt.Color;
import java.awt.Component;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;

/** A row of a list with a title, and a quieter line below it. */
final class TwoLines {
    static final int HEIGHT = 42;

    private final JPanel row =
            Widgets.panel("insets 0 10 0 8, gap 8 0, aligny center, hidemode 3", "[][grow, fill]", "");
    private final JLabel sign = new JLabel();
    private final JLabel title = new JLabel();
    private final JLabel rest = new JLabel();

    TwoLines() {
        row.add(sign, "spany 2");
        row.add(title, "wmin 0, wrap");
        row.add(rest, "wmin 0");
    }

    Component showing(JList<?> list, boolean selected, @Nullable Icon icon, String first, String second) {
        boolean strong = selected && list.hasFocus();
        Color chosen = strong ? list.getSelectionBackground() : UIManager.getColor("List.selectionInactiveBackground");
        row.setBackground(selected ? chosen : list.getBackground());
        sign.setIcon(icon);
        title.setText(Widgets.plain(first));
        rest.setText(Widgets.plain(second));
        title.setFont(list.getFont());
        rest.setFont(list.getFont());
        title.setForeground(strong ? list.getSelectionForeground() : Theme.text());
        rest.setForeground(strong ? list.getSelectionForeground() : Theme.quietText());
        return row;
    }
}
