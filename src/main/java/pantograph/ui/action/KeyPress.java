package pantograph.ui.action;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.KeyStroke;
import pantograph.tool.input.Modifiers;

/**
 * A press of a key, and the shortcuts that it can stand for. Java names a key after the first sign on it, which is
 * enough only on an American keyboard: elsewhere a bracket needs AltGr, a digit Shift, and a letter may not be Latin.
 *
 * @param extendedCode names the keys that have no plain code, and with AltGr the sign that it gives
 * @param place the key's number on an X11 keyboard, whatever is printed on it; 0 if it is not known
 */
record KeyPress(int code, int extendedCode, char character, int place, Modifiers held, boolean altGraph) {
    /** The signs of an American keyboard, by their places. */
    private static final String AMERICAN = "          1234567890-=  qwertyuiop[]  asdfghjkl;'` \\zxcvbnm,./";

    /** The same for a Russian one, for systems that do not tell the place. */
    private static final String RUSSIAN = "                        йцукенгшщзхъ  фывапролджэё  ячсмитьбю";

    private static final int UNICODE_CODES = 0x01000000;
    private static final int WINDOWS_TO_X11 = 8;

    /** Java tells the place only in this text. */
    private static final Pattern PLACE =
            Pattern.compile((SystemInfo.isWindows ? "scancode" : "rawCode") + "=(\\d{1,3})\\b");

    private static final Set<Integer> MODIFIERS = Set.of(
            KeyEvent.VK_SHIFT,
            KeyEvent.VK_CONTROL,
            KeyEvent.VK_ALT,
            KeyEvent.VK_ALT_GRAPH,
            KeyEvent.VK_META,
            KeyEvent.VK_WINDOWS,
            KeyEvent.VK_CAPS_LOCK);

    static KeyPress of(KeyEvent event) {
        Matcher raw = PLACE.matcher(event.paramString());
        int number = !SystemInfo.isMacOS && raw.find() ? Integer.parseInt(raw.group(1)) : 0;
        int place = SystemInfo.isWindows && number > 0 ? number + WINDOWS_TO_X11 : number;
        Modifiers held = Keys.held(event);
        // Windows reports AltGr as Ctrl and Alt together; macOS has Option in its place.
        boolean altGraph = event.isAltGraphDown()
                || (held.alt()
                        && SystemInfo.isMacOS
                        && "[]{}".indexOf(event.getKeyChar()) >= 0
                        && event.getKeyCode() != KeyEvent.VK_OPEN_BRACKET
                        && event.getKeyCode() != KeyEvent.VK_CLOSE_BRACKET);
        if (altGraph) {
            held = new Modifiers(held.shift(), held.ctrl() && !SystemInfo.isWindows, false);
        }
        return new KeyPress(event.getKeyCode(), event.getExtendedKeyCode(), event.getKeyChar(), place, held, altGraph);
    }

    boolean isModifier() {
        return MODIFIERS.contains(code);
    }

    /** Whether it would put a character into a text. */
    boolean types() {
        return !held.ctrl()
                && !held.alt()
                && character != KeyEvent.CHAR_UNDEFINED
                && !Character.isISOControl(character);
    }

    /** In the registry's notation, the likeliest first: by its name, by the sign that it gives, by its place. */
    List<String> shortcuts() {
        List<String> names = new ArrayList<>();
        if (!altGraph) {
            nameOf(code).ifPresent(name -> names.add(with(held.shift(), name)));
        }
        if (character == '?' && types()) {
            names.add("typed ?");
        }
        char sign =
                altGraph && extendedCode < 0x7f && Character.isISOControl(character) ? (char) extendedCode : character;
        if (sign > ' ' && sign < 0x7f && !Character.isLetter(sign)) {
            nameOf(KeyEvent.getExtendedKeyCodeForChar(sign)).ifPresent(name -> names.add(with(false, name)));
        }
        byPlace().ifPresent(names::add);
        return names;
    }

    /** What to store for it: a name that the same key has under another layout too, where there is one. */
    Optional<String> shortcut() {
        return byPlace()
                .filter(name -> isForeignLetter() || Character.isDigit(american()))
                .or(() -> shortcuts().stream().findFirst());
    }

    /** Digits always count by their place, and so do letters of other scripts; punctuation only with Ctrl or Alt. */
    private Optional<String> byPlace() {
        char american = american();
        boolean punctuation = !Character.isLetter(american)
                && !(code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z)
                && (held.ctrl() || held.alt());
        boolean digit = Character.isDigit(american) && (!types() || held.shift() || character < 0x7f);
        boolean counts = american != ' ' && !altGraph && (digit || isForeignLetter() || punctuation);
        return counts
                ? nameOf(KeyEvent.getExtendedKeyCodeForChar(american)).map(name -> with(held.shift(), name))
                : Optional.empty();
    }

    private char american() {
        int known = place > 0 || !isForeignLetter()
                ? place
                : RUSSIAN.indexOf(Character.toLowerCase(extendedCode - UNICODE_CODES));
        return known >= 0 && known < AMERICAN.length() ? AMERICAN.charAt(known) : ' ';
    }

    private boolean isForeignLetter() {
        int letter = extendedCode - UNICODE_CODES;
        return Character.isValidCodePoint(letter)
                && Character.isLetter(letter)
                && Character.UnicodeScript.of(letter) != Character.UnicodeScript.LATIN;
    }

    /** The code of the Latin letter on the same key, if this is a letter of another script with Ctrl or Alt. */
    OptionalInt latinCode() {
        boolean lost = code == KeyEvent.VK_UNDEFINED
                && isForeignLetter()
                && (held.ctrl() || held.alt())
                && Character.isLetter(american());
        return lost ? OptionalInt.of(KeyEvent.getExtendedKeyCodeForChar(american())) : OptionalInt.empty();
    }

    private String with(boolean shift, String name) {
        return (held.ctrl() ? "ctrl " : "") + (held.alt() ? "alt " : "") + (shift ? "shift " : "") + name;
    }

    private static Optional<String> nameOf(int keyCode) {
        return Optional.of(KeyStroke.getKeyStroke(keyCode, 0).toString().replace("pressed ", ""))
                .filter(name -> keyCode != KeyEvent.VK_UNDEFINED && !name.equals("UNKNOWN"));
    }
}
