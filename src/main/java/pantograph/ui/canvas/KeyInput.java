package pantograph.ui.canvas;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import pantograph.geometry.Vec;
import pantograph.tool.Setting;
import pantograph.tool.command.Keymap;
import pantograph.tool.control.Controller;
import pantograph.tool.input.Key;
import pantograph.tool.input.Modifiers;
import pantograph.tool.typing.Typing;
import pantograph.ui.action.Keys;

/** Offers keys to the tools. What they do not take goes on to be a shortcut. */
final class KeyInput implements KeyListener {
    private static final Map<Integer, Key> KEYS = Map.ofEntries(
            Map.entry(KeyEvent.VK_ESCAPE, Key.ESCAPE),
            Map.entry(KeyEvent.VK_ENTER, Key.ENTER),
            Map.entry(KeyEvent.VK_TAB, Key.TAB),
            Map.entry(KeyEvent.VK_BACK_SPACE, Key.BACKSPACE),
            Map.entry(KeyEvent.VK_DELETE, Key.DELETE),
            Map.entry(KeyEvent.VK_LEFT, Key.LEFT),
            Map.entry(KeyEvent.VK_RIGHT, Key.RIGHT),
            Map.entry(KeyEvent.VK_UP, Key.UP),
            Map.entry(KeyEvent.VK_DOWN, Key.DOWN),
            Map.entry(KeyEvent.VK_HOME, Key.HOME),
            Map.entry(KeyEvent.VK_END, Key.END));

    private final JComponent canvas;
    private final Controller controller;
    private final Supplier<JPopupMenu> contextMenu;
    private final Setting<Keymap> keymap;

    KeyInput(JComponent canvas, Controller controller, Supplier<JPopupMenu> contextMenu, Setting<Keymap> keymap) {
        this.keymap = keymap;
        this.canvas = canvas;
        this.controller = controller;
        this.contextMenu = contextMenu;
    }

    void install() {
        canvas.addKeyListener(this);
        canvas.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                controller.holdSpace(false);
                controller.hold(Modifiers.NONE);
            }
        });
    }

    @Override
    public void keyPressed(KeyEvent event) {
        int code = event.getKeyCode();
        Key key = KEYS.get(code);

        controller.hold(Keys.held(event));
        if (key != null && offer(new Stroke(key, Keys.held(event)))) {
            event.consume();
        } else if (code == KeyEvent.VK_SPACE && controller.typing().isEmpty()) {
            controller.holdSpace(true);
        } else if (code >= KeyEvent.VK_DEAD_GRAVE && code <= KeyEvent.VK_DEAD_SEMIVOICED_SOUND) {
            controller.startTyping();

        } else if (code == KeyEvent.VK_CONTEXT_MENU || (code == KeyEvent.VK_F10 && event.isShiftDown())) {
            controller.settle();
            contextMenu.get().show(canvas, canvas.getWidth() / 2, canvas.getHeight() / 3);
            event.consume();
        }
        keepAltFromMenuBar(event);
    }

    /** A key of the tools, with what is held. */
    record Stroke(Key key, Modifiers held) {
        /** In text on macOS, Cmd with an arrow goes to an end of the line or of the text. Words are Option's. */
        Stroke inMacText() {
            boolean vertical = key == Key.UP || key == Key.DOWN;
            if (!held.ctrl() || key.direction().equals(Vec.ZERO)) {
                return this;
            }
            return new Stroke(
                    key == Key.LEFT || key == Key.UP ? Key.HOME : Key.END,
                    new Modifiers(held.shift(), vertical, false));
        }
    }

    private boolean offer(Stroke pressed) {
        Stroke stroke = SystemInfo.isMacOS && controller.typing().isPresent() ? pressed.inMacText() : pressed;
        return controller.key(stroke.key, stroke.held);
    }

    @Override
    public void keyReleased(KeyEvent event) {
        controller.hold(Keys.held(event));

        if (event.getKeyCode() == KeyEvent.VK_SPACE) {
            controller.holdSpace(false);
        }
        keepAltFromMenuBar(event);
    }

    private static void keepAltFromMenuBar(KeyEvent event) {
        if (event.getKeyCode() == KeyEvent.VK_ALT) {
            event.consume();
        }
    }

    @Override
    public void keyTyped(KeyEvent event) {
        char character = event.getKeyChar();
        // Windows reports AltGr as Ctrl and Alt together, and on macOS Alt makes characters.
        boolean shortcut = event.isMetaDown()
                || (SystemInfo.isMacOS ? event.isControlDown() : event.isControlDown() != event.isAltDown());
        if (Character.isISOControl(character) || character == KeyEvent.CHAR_UNDEFINED || shortcut) {
            return;
        }
        // The characters of shortcuts never come here. One outside ASCII can only mean the start of a label.
        boolean startsLabel = character > 0x7f
                || (character != ' ' && (keymap.get().scheme().typesIntoShapes() || controller.writesAtOnce()));
        Optional<Typing> typing =
                startsLabel && controller.canStartTyping() ? controller.startTyping() : controller.typing();
        typing.ifPresent(active -> {
            active.type(String.valueOf(character));
            event.consume();
        });
    }
}
