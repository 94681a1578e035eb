package pantograph.ui.action;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import pantograph.tool.Setting;
import pantograph.tool.command.Command;
import pantograph.tool.command.Keymap;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Widgets;

/** Chooses a key scheme, and gives any command another key. Changes take effect at once, in all windows. */
public final class PreferencesDialog {
    private static final String USUAL_HINT = "Double-click a command to give it another key.";

    private final Actions actions;
    private final Setting<Keymap> keymap;
    private final KeyTable model;
    private final JTable table;
    private final JTextField search = Widgets.searchField("keys.search", "Search commands and keys", this::filter);
    private final JLabel hint = Widgets.quietLabel(USUAL_HINT);
    private final JButton change = button("keys.change", "Change…", this::record);
    private final JButton remove =
            button("keys.remove", "Remove", () -> selected().ifPresent(command -> bind(command, "")));
    private final JButton reset = button("keys.reset", "Reset", this::resetSelected);
    private final JButton resetAll = button("keys.resetAll", "Reset All", this::resetAll);
    private final KeyEventDispatcher recorder = this::recorded;
    private @Nullable Command recording;

    private PreferencesDialog(Actions actions) {
        this.actions = actions;
        this.keymap = actions.commands().keymap();
        this.model = new KeyTable(actions);
        this.table = new JTable(model);
    }

    public static void open(Component owner, Actions actions) {
        new PreferencesDialog(actions).show(owner);
    }

    private static JButton button(String name, String title, Runnable action) {
        JButton button = new JButton(title);
        button.setName(name);
        button.addActionListener(event -> action.run());
        return button;
    }

    private void show(Component owner) {
        JPanel content = Widgets.panel("insets 16 20 16 20, wrap, gapy 6", "[520::, grow, fill]", "");
        content.add(Widgets.heading("Keys"));
        List<JRadioButton> schemes = SchemeChoice.buttons("keys.scheme.", keymap);
        for (JRadioButton scheme : schemes) {
            content.add(scheme, "split 2, w 120!");
            content.add(Widgets.quietLabel(scheme.getToolTipText()));
        }
        content.add(search, "gaptop 10, h 28!");
        content.add(new JScrollPane(table), "h 120:320:, pushy, growy");
        content.add(hint, "wmin 0");
        JDialog dialog = Dialogs.sheet(owner, "preferences", "Preferences", content);
        JPanel buttons = Widgets.panel("insets 6 0 0 0", "[][][][]push[]", "");
        Stream.of(change, remove, reset, resetAll, button("keys.close", "Close", dialog::dispose))
                .forEach(buttons::add);
        content.add(buttons);
        hint.setName("keys.hint");
        arrangeTable();

        Runnable refresh = this::refresh;
        keymap.onChange(refresh);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowDeactivated(WindowEvent event) {
                stopRecording();
            }

            @Override
            public void windowClosed(WindowEvent event) {
                keymap.forget(refresh);
                stopRecording();
            }
        });
        refresh();
        dialog.setModal(true);
        dialog.pack();
        dialog.setLocationRelativeTo(owner);
        SwingUtilities.invokeLater(search::requestFocusInWindow);
        dialog.setVisible(true);
    }

    private void arrangeTable() {
        table.setName("keys.table");
        table.getAccessibleContext().setAccessibleName("Commands and their keys");
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setRowHeight(UIScale.scale(24));
        table.setFillsViewportHeight(true);
        table.getTableHeader().setReorderingAllowed(false);
        ((JLabel) table.getTableHeader().getDefaultRenderer()).setHorizontalAlignment(SwingConstants.LEADING);
        Widgets.styled(
                table,
                "cellMargins: 2,8,2,8; selectionBackground: $Tree.selectionBackground; selectionForeground: $Label.foreground; selectionInactiveBackground: $Tree.selectionInactiveBackground; cellFocusColor: $Tree.selectionBackground");
        Widgets.styled(table.getTableHeader(), "cellMargins: 2,8,2,8");
        table.getColumnModel().getColumn(0).setPreferredWidth(UIScale.scale(260));
        table.getColumnModel().getColumn(2).setPreferredWidth(UIScale.scale(150));
        // Tab leaves the table; it would otherwise go through every cell.
        table.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
        table.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
        table.getSelectionModel().addListSelectionListener(event -> {
            stopRecording();
            refresh();
        });
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    record();
                }
            }
        });
        Widgets.onKey(table, "ENTER", this::record);
        Widgets.onKey(search, "DOWN", table::requestFocusInWindow);
        search.addActionListener(event -> record());
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.of("palette", 16));
    }

    private void filter() {
        model.search(search.getText().strip());
        if (model.getRowCount() > 0) {
            table.setRowSelectionInterval(0, 0);
        }
        say(model.getRowCount() > 0 ? USUAL_HINT : "No command matches.", false);
    }

    private Optional<Command> selected() {
        return table.getSelectedRow() < 0 ? Optional.empty() : Optional.of(model.commandAt(table.getSelectedRow()));
    }

    private void refresh() {
        change.setEnabled(selected().isPresent());
        remove.setEnabled(
                selected().filter(command -> !actions.keyOf(command).isEmpty()).isPresent());
        reset.setEnabled(selected()
                .filter(command -> keymap.get().chosen().containsKey(command.id()))
                .isPresent());
        resetAll.setEnabled(!keymap.get().chosen().isEmpty());
        table.repaint();
    }

    private void say(String text, boolean urgent) {
        Widgets.styled(
                        hint,
                        urgent
                                ? "foreground: $Canvas.accent; font: $semibold.font"
                                : "foreground: $Label.disabledForeground")
                .setText(text);
    }

    private void record() {
        stopRecording();
        selected().ifPresent(command -> {
            recording = command;
            table.requestFocusInWindow();
            KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(recorder);
            say("Press the new key for “" + ShortcutList.plainTitle(command) + "”, or Esc to keep the old one.", true);
        });
    }

    private void stopRecording() {
        if (recording != null) {
            recording = null;
            KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(recorder);
            say(USUAL_HINT, false);
        }
    }

    private boolean recorded(KeyEvent event) {
        Command command = recording;
        KeyPress press = KeyPress.of(event);
        if (command != null && event.getID() == KeyEvent.KEY_PRESSED && !press.isModifier()) {
            stopRecording();
            if (event.getKeyCode() != KeyEvent.VK_ESCAPE) {
                press.shortcut()
                        .ifPresentOrElse(
                                key -> bind(command, key),
                                () -> say("That key cannot be a shortcut by itself. Try it with Ctrl.", true));
            }
        }
        return true;
    }

    private void bind(Command command, String key) {
        Optional<Command> loser =
                actions.commands().on(key).filter(other -> !other.id().equals(command.id()));
        keymap.set(keymap.get().binding(command.id(), key));
        loser.ifPresent(other ->
                say(Keys.text(List.of(key)) + " no longer runs “" + ShortcutList.plainTitle(other) + "”.", true));
    }

    private void resetSelected() {
        selected().ifPresent(command -> keymap.set(keymap.get().resetting(command.id())));
        say(USUAL_HINT, false);
    }

    private void resetAll() {
        keymap.set(new Keymap(keymap.get().scheme(), Map.of()));
        say(USUAL_HINT, false);
    }
}
