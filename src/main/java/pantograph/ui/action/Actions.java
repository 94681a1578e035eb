package pantograph.ui.action;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JRootPane;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;
import pantograph.tool.Workbench;
import pantograph.tool.command.Command;
import pantograph.tool.command.Commands;
import pantograph.tool.control.Controller;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Widgets;

/** Runs commands for Swing, and keeps the buttons made from them in step. */
public final class Actions {
    private final Commands commands;
    private final Controller controller;
    private final List<Runnable> refreshers = new ArrayList<>();
    private @Nullable JComponent canvas;

    public Actions(Commands commands, Controller controller) {
        this.commands = commands;
        this.controller = controller;
    }

    public Commands commands() {
        return commands;
    }

    public Controller controller() {
        return controller;
    }

    public Workbench bench() {
        return controller.bench();
    }

    public void run(String id) {
        EntryField.commitFocused();
        commands.run(id);
        if (id.startsWith("tool.") || controller.typing().isPresent()) {
            focusCanvas();
        }
        refresh();
    }

    /** Runs an edit that is not a command, after ending any gesture. */
    public void edit(Runnable edit) {
        EntryField.commitFocused();
        controller.settle();
        controller.bench().notices().attempt(edit);
    }

    public void focusCanvas() {
        if (canvas != null) {
            canvas.requestFocusInWindow();
        }
    }

    public void refresh() {
        refreshers.forEach(Runnable::run);
    }

    /** Runs now, and whenever the buttons are brought up to date. */
    public void onRefresh(Runnable refresher) {
        refresher.run();
        refreshers.add(refresher);
    }

    /** With the icon that has the command's id. */
    public AbstractButton button(String id) {
        return button(id, id);
    }

    public AbstractButton button(String id, String icon) {
        Command command = commands.get(id);
        AbstractButton button = Widgets.flat(
                command.checked() == null ? new JButton(Icons.of(icon)) : new JToggleButton(Icons.of(icon)));
        return bound(button, command);
    }

    public JCheckBox checkBox(String id) {
        JCheckBox box = bound(new JCheckBox(commands.get(id).title().get()), commands.get(id));
        box.setRequestFocusEnabled(false);
        return box;
    }

    /** With the command's title, key and state as they are now. */
    public JMenuItem menuItem(String id) {
        Command command = commands.get(id);
        JMenuItem item = command.checked() == null ? new JMenuItem() : new JCheckBoxMenuItem("", command.isChecked());
        // What comes before a colon is for the palette; here the submenu says it.
        item.setText(command.title().get().replaceFirst("^\\w+ \\w+: ", ""));
        item.setName("menu." + command.id());

        commands.keymap().get().keysOf(command).stream()
                .findFirst()
                .map(Keys::shown)
                .ifPresent(item::setAccelerator);
        item.addActionListener(event -> run(command.id()));
        item.setEnabled(command.isEnabled());
        return item;
    }

    private <T extends AbstractButton> T bound(T button, Command command) {
        Runnable refresher = () -> {
            String key = keyOf(command);
            Widgets.named(button, command.id(), command.title().get());
            button.setToolTipText(command.title().get() + (key.isEmpty() ? "" : "  (" + key + ")"));
            button.setEnabled(command.isEnabled());
            button.setSelected(command.isChecked());
        };
        onRefresh(refresher);
        button.addActionListener(event -> run(command.id()));
        return button;
    }

    /** Binds every command's keys for the whole window. Controls with the focus get their own keys first. */
    public void bindKeys(JRootPane root, JComponent canvas) {
        this.canvas = canvas;
        Shortcuts.install(this, root);
    }

    boolean isCanvas(Component component) {
        return component.equals(canvas);
    }

    /** The usual key of a command under the keymap in use, such as "Ctrl+Shift+G"; empty if it has none. */
    public String keyOf(Command command) {
        return Keys.text(commands.keymap().get().keysOf(command));
    }
}
