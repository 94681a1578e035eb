package pantograph.ui.bar;

import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import pantograph.ui.action.Actions;
import pantograph.ui.action.Keys;
import pantograph.ui.look.Widgets;

/** The row of buttons above the canvas. */
public final class Toolbar {
    private Toolbar() {}

    public static JComponent of(Actions actions) {
        JPanel bar = Widgets.ruled(Widgets.panel("insets 4 6 4 6, gap 1", "", "[]"), "0,0,1,0");
        add(bar, actions, "panel.left | undo redo |");
        add(bar, actions, "tool.select tool.scale tool.points tool.hand |");
        add(
                bar,
                actions,
                "tool.rectangle tool.ellipse tool.diamond tool.polygon tool.line tool.connector tool.pen tool.pencil tool.text image.insert |");
        add(bar, actions, "group ungroup order.front order.back | flip.horizontal flip.vertical rotate.right");
        bar.add(new JLabel(), "pushx");
        JButton export = Widgets.styled(
                Widgets.named(
                        new JButton("Export…"),
                        "toolbar.export",
                        "Export as PNG, SVG, PDF or draw.io  ("
                                + Keys.text(actions.commands().get("file.export")) + ")"),
                "margin: 3,12,3,12");
        export.setRequestFocusEnabled(false);
        export.addActionListener(event -> actions.run("file.export"));
        bar.add(export, "gapright 8");
        add(bar, actions, "palette panel.right");
        return bar;
    }

    private static void add(JPanel bar, Actions actions, String ids) {
        for (String id : ids.split(" ", -1)) {
            if (id.equals("|")) {
                bar.add(new JSeparator(SwingConstants.VERTICAL), "h 20!, gap 6 4");
            } else {
                bar.add(actions.button(id), "w 30!, h 30!");
            }
        }
    }
}
