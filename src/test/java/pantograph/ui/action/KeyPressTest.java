package pantograph.ui.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import org.junit.jupiter.api.Test;
import pantograph.tool.input.Modifiers;

/** The presses are those that the JDK reports on X11 under each layout. */
class KeyPressTest {
    private static final Modifiers CTRL = new Modifiers(false, true, false);
    private static final Modifiers SHIFT = new Modifiers(true, false, false);

    @Test
    void aRussianLetterCountsAsTheLatinOneOnItsKey() {
        KeyPress press = new KeyPress(0, 0x1000444, '\u0001', 38, CTRL, false);
        assertThat(press.shortcuts()).containsExactly("ctrl A");
        assertThat(press.shortcut()).contains("ctrl A");
        assertThat(press.latinCode()).hasValue(KeyEvent.VK_A);
    }

    @Test
    void aRussianLetterIsKnownWhereTheSystemDoesNotTellItsPlace() {
        assertThat(new KeyPress(0, 0x100044f, '\u001a', 0, CTRL, false).shortcuts())
                .containsExactly("ctrl Z");
    }

    @Test
    void frenchDigitsCountByTheirPlace() {
        assertThat(new KeyPress(0, 0x10000e0, 'à', 19, CTRL, false).shortcuts()).contains("ctrl 0");
        assertThat(new KeyPress(KeyEvent.VK_AMPERSAND, KeyEvent.VK_AMPERSAND, '1', 10, SHIFT, false).shortcuts())
                .contains("shift 1");
    }

    @Test
    void aFrenchLetterKeepsItsOwnName() {
        assertThat(new KeyPress(KeyEvent.VK_A, KeyEvent.VK_A, '\u0001', 24, CTRL, false).shortcuts())
                .containsExactly("ctrl A");
    }

    @Test
    void germanBracketsAreTypedWithAltGr() {
        assertThat(new KeyPress(KeyEvent.VK_9, ']', ']', 18, Modifiers.NONE, true).shortcuts())
                .containsExactly("CLOSE_BRACKET");
        assertThat(new KeyPress(KeyEvent.VK_9, ']', '\u001d', 18, CTRL, true).shortcuts())
                .containsExactly("ctrl CLOSE_BRACKET");
    }

    @Test
    void anUmlautIsForTypingUnlessCtrlIsHeld() {
        assertThat(new KeyPress(0, 0x10000fc, 'ü', 34, Modifiers.NONE, false).shortcuts())
                .isEmpty();
        assertThat(new KeyPress(0, 0x10000fc, 'ü', 34, CTRL, false).shortcuts()).containsExactly("ctrl OPEN_BRACKET");
    }
}
