package pantograph.ui.action;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import pantograph.tool.Workbench;
import pantograph.tool.command.Command;
import pantograph.tool.command.Commands;
import pantograph.tool.control.Controller;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.Icons;
import pantograph.ui.look.Popover;
import pantograph.ui.look.Widgets;

/** Runs commands for Swing, and keeps the buttons made from them in step. */
public final class Actions {
    private final Commands commands;
    private final Controller controller;
    private final List<Runnable> refreshers = new ArrayList<>();
    private Runnable focusCanvas = () -> {};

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
        focusCanvas.run();
    }

    public void refresh() {
        refreshers.forEach(Runnable::run);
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

    private <T extends AbstractButton> T bound(T button, Command command) {
        String key = Keys.text(command);
        Runnable refresher = () -> {
            Widgets.named(button, command.id(), command.title().get());
            button.setToolTipText(command.title().get() + (key.isEmpty() ? "" : "  (" + key + ")"));
            button.setEnabled(command.isEnabled());
            button.setSelected(command.isChecked());
        };
        refresher.run();
        refreshers.add(refresher);
        button.addActionListener(event -> run(command.id()));
        return button;
    }

    /** Binds every command's keys for the whole window. Controls with the focus get their own keys first. */
    public void bindKeys(JRootPane root, JComponent canvas) {
        focusCanvas = canvas::requestFocusInWindow;
        for (Command command : commands.all()) {
            for (String key : command.keys()) {
                KeyStroke stroke = Keys.stroke(key);
                root.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(stroke, key);
                root.getActionMap().put(key, new AbstractAction() {
                    @Override
                    public boolean isEnabled() {
                        return !isForText(stroke)
                                && !Popover.hasKeyboard()
                                && MenuSelectionManager.defaultManager().getSelectedPath().length == 0;
                    }

                    @Override
                    public void actionPerformed(ActionEvent event) {
                        if (stroke.getKeyEventType() == KeyEvent.KEY_PRESSED) {
                            // Swing gives the key's character as the command, or null if it has none.
                            swallowCharacter(event.getActionCommand());
                        }
                        run(command.id());
                    }
                });
            }
        }
    }

    /** If the shortcut moves the focus to a field, its letter must not be typed there. */
    private static void swallowCharacter(@Nullable String character) {
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addKeyEventDispatcher(new KeyEventDispatcher() {
            @Override
            public boolean dispatchKeyEvent(KeyEvent next) {
                focus.removeKeyEventDispatcher(this);
                return next.getID() == KeyEvent.KEY_TYPED
                        && String.valueOf(next.getKeyChar()).equals(character);
            }
        });
    }

    /** Keys without Ctrl are not shortcuts while anything is being typed. */
    private boolean isForText(KeyStroke stroke) {
        boolean function = stroke.getKeyCode() >= KeyEvent.VK_F1 && stroke.getKeyCode() <= KeyEvent.VK_F12;
        boolean plain =
                (stroke.getModifiers() & (InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK)) == 0 && !function;
        Component focus = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        return plain
                && (focus instanceof JTextComponent
                        || focus instanceof JComboBox
                        || controller.typing().isPresent());
    }
}
