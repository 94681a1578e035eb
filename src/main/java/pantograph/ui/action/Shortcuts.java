package pantograph.ui.action;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyEventPostProcessor;
import java.awt.KeyboardFocusManager;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JRootPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import pantograph.tool.command.Command;
import pantograph.ui.look.Popover;

/** Runs the command of each key in one window that no control has used. */
final class Shortcuts implements KeyEventPostProcessor {
    /** Text fields and menus know only Latin letters, so Ctrl+C would do nothing in them under a Russian layout. */
    private static final KeyEventDispatcher LATIN_LETTERS = event -> {
        if (event.getKeyCode() == KeyEvent.VK_UNDEFINED && event.getID() != KeyEvent.KEY_TYPED) {
            KeyPress.of(event).latinCode().ifPresent(event::setKeyCode);
        }
        return false;
    };

    private final Actions actions;
    private final JRootPane root;

    private Shortcuts(Actions actions, JRootPane root) {
        this.actions = actions;
        this.root = root;
    }

    /** For as long as the window is open. */
    static void install(Actions actions, JRootPane root) {
        KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        keyboard.removeKeyEventDispatcher(LATIN_LETTERS);
        keyboard.addKeyEventDispatcher(LATIN_LETTERS);
        Shortcuts shortcuts = new Shortcuts(actions, root);
        keyboard.addKeyEventPostProcessor(shortcuts);
        root.addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0 && !root.isDisplayable()) {
                keyboard.removeKeyEventPostProcessor(shortcuts);
            }
        });
    }

    @Override
    public boolean postProcessKeyEvent(KeyEvent event) {
        boolean ours = event.getID() == KeyEvent.KEY_PRESSED
                && !event.isConsumed()
                && root.equals(SwingUtilities.getRootPane(event.getComponent()));
        // Control on macOS, and the system's key elsewhere, are in no shortcut.
        boolean foreignModifier = SystemInfo.isMacOS ? event.isControlDown() : event.isMetaDown();
        if (!ours
                || foreignModifier
                || Popover.hasKeyboard()
                || MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
            return false;
        }
        KeyPress press = KeyPress.of(event);
        Optional<Command> command = isForText(press, event.getComponent())
                ? Optional.empty()
                : press.shortcuts().stream()
                        .flatMap(key -> actions.commands().on(key).stream())
                        .findFirst();
        command.ifPresent(found -> {
            event.consume();
            swallowCharacter();
            actions.run(found.id());
        });
        return command.isPresent();
    }

    /** Keys without Ctrl are not shortcuts while anything is being typed, or where they would start a label. */
    private boolean isForText(KeyPress press, Component focus) {
        boolean function = press.code() >= KeyEvent.VK_F1 && press.code() <= KeyEvent.VK_F12;
        if (press.held().ctrl() || function) {
            return false;
        }
        return focus instanceof JTextComponent
                || focus instanceof JComboBox
                || actions.controller().typing().isPresent()
                || (press.types()
                        && (actions.commands().keymap().get().scheme().typesIntoShapes()
                                || actions.controller().writesAtOnce())
                        && actions.isCanvas(focus)
                        && actions.controller().canStartTyping());
    }

    /** If the shortcut starts a label or moves the focus to a field, its letter must not be typed there. */
    private static void swallowCharacter() {
        KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        keyboard.addKeyEventDispatcher(new KeyEventDispatcher() {
            @Override
            public boolean dispatchKeyEvent(KeyEvent next) {
                keyboard.removeKeyEventDispatcher(this);
                return next.getID() == KeyEvent.KEY_TYPED;
            }
        });
    }
}
