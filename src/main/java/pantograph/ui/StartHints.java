package pantograph.ui;

import java.awt.Cursor;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.ui.action.Actions;
import pantograph.ui.look.Widgets;

/** What an empty canvas shows until something is drawn. Only its buttons take clicks. */
final class StartHints {
    private static final List<Map.Entry<String, String>> HINTS = List.of(
            Map.entry("Add a shape", "Click one on the left, or press R and drag"),
            Map.entry("Label it", "Double-click it and type"),
            Map.entry("Connect it", "Point at it and pull one of its blue dots"),
            Map.entry("Bring a diagram", "Drop a file, or paste Mermaid or DOT"));

    private final Actions actions;
    private final JPanel view = Widgets.panel("insets 0, wrap 2, gapy 8", "[right]16[]", "");

    StartHints(Actions actions, JComponent canvas) {
        this.actions = actions;
        view.setName("start");
        view.setOpaque(false);
        view.setVisible(false);
        canvas.setLayout(new MigLayout("insets 0", "[grow, center]", "[grow, center]"));
        canvas.add(view);
        actions.controller().onChange(Widgets.coalesced(this::refresh));
    }

    /** Once all commands are known. */
    private void build() {
        view.add(Widgets.styled(new JLabel("Start drawing"), "font: +8 $semibold.font"), "span, center, gapbottom 8");
        for (Map.Entry<String, String> hint : HINTS) {
            view.add(Widgets.heading(hint.getKey()));
            view.add(Widgets.quietLabel(hint.getValue()));
        }
        view.add(button("file.template", "Templates…"), "span, split 3, center, gaptop 14");
        view.add(button("file.open", "Open…"));
        view.add(button("shortcuts", "Shortcuts"));
    }

    private JButton button(String command, String title) {
        JButton button = new JButton(title);
        button.setName("start." + command);
        button.setRequestFocusEnabled(false);
        button.setCursor(Cursor.getDefaultCursor());
        button.addActionListener(event -> actions.run(command));
        return button;
    }

    void refresh() {
        Workbench bench = actions.controller().bench();
        Editor editor = bench.editor();
        boolean shown = editor.page().children().isEmpty()
                && editor.document().pages().size() == 1
                && editor.undoName().isEmpty()
                && actions.controller().isIdle()
                && bench.tool().get() == Tool.SELECT;
        if (shown && view.getComponentCount() == 0) {
            build();
        }
        view.setVisible(shown);
    }
}
