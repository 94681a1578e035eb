package pantograph.ui.bar;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import pantograph.ui.action.Actions;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Widgets;

/** The row of buttons above the canvas. Those that have no room go into a menu at its end, the last first. */
public final class Toolbar extends JPanel {
    private static final String SEPARATOR = "|";
    private static final String ENTRIES =
            "panel.left | undo redo | tool.select tool.scale tool.points tool.hand | tool.rectangle tool.ellipse tool.diamond tool.polygon tool.line tool.connector tool.pen tool.pencil tool.text tool.dimension image.insert | group ungroup order.front order.back | flip.horizontal flip.vertical rotate.right";
    private static final String BUTTON = "w 30!, h 30!";

    private final Actions actions;
    private final List<String> ids = List.of(ENTRIES.split(" ", -1));
    private final List<JComponent> entries = new ArrayList<>();
    private final JButton more = Widgets.iconButton("toolbar.more", "More", "more", this::showMore);
    private int fittedTo = -1;

    private Toolbar(Actions actions) {
        super(new MigLayout("insets 4 6 4 6, gap 1, hidemode 3"));
        this.actions = actions;
    }

    public static JComponent of(Actions actions) {
        Toolbar bar = new Toolbar(actions);
        bar.fill();
        return Widgets.ruled(bar, "0,0,1,0");
    }

    private void fill() {
        for (String id : ids) {
            JComponent entry = id.equals(SEPARATOR) ? new JSeparator(SwingConstants.VERTICAL) : actions.button(id);
            entries.add(entry);
            add(entry, id.equals(SEPARATOR) ? "h 20!, gap 6 4" : BUTTON);
        }
        add(more, BUTTON);
        add(new JLabel(), "pushx");
        JButton export =
                Widgets.styled(Widgets.named(new JButton("Export…"), "toolbar.export", "Export"), "margin: 3,12,3,12");
        actions.onRefresh(() -> {
            String key = actions.keyOf(actions.commands().get("file.export"));
            export.setToolTipText("Export as PNG, SVG, PDF or draw.io" + (key.isEmpty() ? "" : "  (" + key + ")"));
        });
        export.setRequestFocusEnabled(false);
        export.addActionListener(event -> actions.run("file.export"));
        add(export, "gap 8 8");
        add(actions.button("palette"), BUTTON);
        add(actions.button("panel.right"), BUTTON);
    }

    @Override
    public void doLayout() {
        if (fittedTo != getWidth()) {
            fittedTo = getWidth();
            fit();
        }
        super.doLayout();
    }

    private void fit() {
        entries.forEach(entry -> entry.setVisible(true));
        more.setVisible(false);
        for (int last = entries.size() - 1;
                last > 0 && (wantedWidth() > getWidth() || ids.get(last).equals(SEPARATOR));
                last--) {
            entries.get(last).setVisible(false);
            more.setVisible(true);
        }
    }

    private int wantedWidth() {
        invalidate();
        return getLayout().preferredLayoutSize(this).width;
    }

    private void showMore() {
        JPopupMenu menu = new JPopupMenu();
        for (int i = 0; i < ids.size(); i++) {
            if (entries.get(i).isVisible()) {
                continue;
            }
            if (!ids.get(i).equals(SEPARATOR)) {
                menu.add(actions.menuItem(ids.get(i))).setIcon(Icons.of(ids.get(i)));
            } else if (menu.getComponentCount() > 0) {
                menu.addSeparator();
            }
        }
        menu.show(more, 0, more.getHeight());
    }
}
