package pantograph.ui.action;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import javax.swing.KeyStroke;
import pantograph.tool.command.Command;
import pantograph.tool.input.Modifiers;

/** Turns a command's keys into strokes and into words. */
public final class Keys {
    private static final Map<Integer, String> SYMBOLS = Map.of(
            KeyEvent.VK_OPEN_BRACKET,
            "[",
            KeyEvent.VK_CLOSE_BRACKET,
            "]",
            KeyEvent.VK_EQUALS,
            "=",
            KeyEvent.VK_MINUS,
            "-",
            KeyEvent.VK_PERIOD,
            ".",
            KeyEvent.VK_COMMA,
            ",",
            KeyEvent.VK_QUOTE,
            "'",
            KeyEvent.VK_SLASH,
            "/",
            KeyEvent.VK_SEMICOLON,
            ";",
            KeyEvent.VK_ESCAPE,
            "Esc");

    private Keys() {}

    static KeyStroke stroke(String key) {
        return requireNonNull(KeyStroke.getKeyStroke(SystemInfo.isMacOS ? key.replace("ctrl", "meta") : key), key);
    }

    /** Only for a menu to show: Swing would spell out "Ctrl+Equals". */
    static KeyStroke shown(String key) {
        KeyStroke stroke = stroke(key);
        String symbol = SYMBOLS.getOrDefault(stroke.getKeyCode(), "");
        return symbol.length() == 1
                ? KeyStroke.getKeyStroke(Character.valueOf(symbol.charAt(0)), stroke.getModifiers())
                : stroke;
    }

    /** The first key that a command was made with, such as "Ctrl+Shift+G"; empty if it has none. */
    public static String text(Command command) {
        return text(command.keys());
    }

    static String text(List<String> keys) {
        if (keys.isEmpty()) {
            return "";
        }
        KeyStroke stroke = stroke(keys.get(0));
        if (stroke.getKeyEventType() == KeyEvent.KEY_TYPED) {
            return String.valueOf(stroke.getKeyChar());
        }
        String modifiers = InputEvent.getModifiersExText(stroke.getModifiers());
        return (modifiers.isEmpty() ? "" : modifiers + "+")
                + SYMBOLS.getOrDefault(stroke.getKeyCode(), KeyEvent.getKeyText(stroke.getKeyCode()));
    }

    public static Modifiers held(InputEvent event) {
        return new Modifiers(
                event.isShiftDown(),
                SystemInfo.isMacOS ? event.isMetaDown() : event.isControlDown(),
                event.isAltDown());
    }
}
