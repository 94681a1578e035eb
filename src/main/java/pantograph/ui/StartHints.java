package pantograph.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import net.miginfocom.swing.MigLayout;
import pantograph.tool.Editor;
import pantograph.tool.Setting;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.command.KeyScheme;
import pantograph.ui.action.Actions;
import pantograph.ui.action.SchemeChoice;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** What an empty canvas shows until something is drawn. Only its buttons take clicks. */
final class StartHints {

    private static final String KEYS_OFFERED = "keys.offered";
    private static final String WIDE = "insets 0, wrap 2, gapy 8";
    private static final String WIDE_COLUMNS = "[right]16[]";
    private static final int NARROWEST_FOR_COLUMNS = 420;

    private final Actions actions;
    private final Setting<Boolean> keysOffered;
    private final Preferences preferences;
    private final JPanel view = Widgets.panel(WIDE, WIDE_COLUMNS, "");

    StartHints(Actions actions, Preferences preferences, JComponent canvas) {
        this.preferences = preferences;
        this.keysOffered = preferences.flag(KEYS_OFFERED, false);
        this.actions = actions;
        view.setName("start");
        view.setOpaque(false);
        view.setVisible(false);
        canvas.setLayout(new MigLayout("insets 0", "[grow, center]", "[grow, center]"));
        canvas.add(view, "wmin 0");
        canvas.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                fit(canvas.getWidth());
            }
        });
        actions.controller().onChange(Widgets.coalesced(this::refresh));
    }

    /** Once all commands are known. */
    private void build() {
        view.add(Widgets.styled(new JLabel("Start drawing"), "font: +8 $semibold.font"), "span, center, gapbottom 8");
        JLabel adding = hint("Add a shape", "");
        actions.onRefresh(() -> {
            String key = actions.keyOf(actions.commands().get(Tool.RECTANGLE.commandId()));
            adding.setText("Click one on the left" + (key.isEmpty() ? "" : ", or press " + key + " and drag"));
        });
        hint("Label it", "Double-click it and type");
        hint("Connect it", "Point at it and pull one of its blue dots");
        hint("Bring a diagram", "Drop a file, or paste Mermaid or DOT");
        view.add(button("file.template", "Templates…"), "span, split 3, center, gaptop 14");
        view.add(button("file.open", "Open…"));
        view.add(button("shortcuts", "Shortcuts"));
        if (!keysOffered.get()) {
            view.add(keyChoice(), "newline, span, center, gaptop 22");
        }
    }

    /** On a narrow canvas each hint stands under its title. */
    private void fit(int width) {
        boolean wide = width >= UIScale.scale(NARROWEST_FOR_COLUMNS);
        MigLayout layout = (MigLayout) view.getLayout();
        layout.setLayoutConstraints(wide ? WIDE : "insets 0, wrap 1, gapy 3");
        layout.setColumnConstraints(wide ? WIDE_COLUMNS : "[center]");
        view.revalidate();
    }

    private JLabel hint(String title, String text) {
        JLabel label = Widgets.quietLabel(text);
        view.add(Widgets.heading(title));
        view.add(label, "wmin 0");
        return label;
    }

    /** Offered until the first drawing is begun; after that it is in the preferences. */
    private JPanel keyChoice() {
        JPanel choice = Widgets.panel("insets 0, gap 8 2", "[center]", "");
        choice.setOpaque(false);
        JLabel summary = Widgets.quietLabel("");
        List<JRadioButton> buttons = SchemeChoice.buttons("start.keys.", preferences.keymap());
        choice.add(Widgets.heading("Keys"), "split");
        for (JRadioButton button : buttons) {
            button.setOpaque(false);
            button.setRequestFocusEnabled(false);
            button.setCursor(Cursor.getDefaultCursor());
            button.addActionListener(event -> keysOffered.set(true));
            choice.add(button);
        }
        choice.add(summary, "newline");
        actions.onRefresh(() -> {
            KeyScheme scheme = preferences.keymap().get().scheme();
            summary.setText(scheme.summary());
            buttons.stream()
                    .filter(button -> button.getText().equals(scheme.title()))
                    .forEach(button -> button.setSelected(true));
        });
        return choice;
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
        if (view.getComponentCount() > 0 && editor.undoName().isPresent()) {
            keysOffered.set(true);
        }
    }
}
