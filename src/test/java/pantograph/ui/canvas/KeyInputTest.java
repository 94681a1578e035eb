package pantograph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pantograph.tool.input.Key;
import pantograph.tool.input.Modifiers;

class KeyInputTest {
    @Test
    void onMacOsCmdWithAnArrowGoesToAnEndOfTheLineOrText() {
        Modifiers cmd = new Modifiers(false, true, false);
        assertThat(new KeyInput.Stroke(Key.LEFT, cmd).inMacText())
                .isEqualTo(new KeyInput.Stroke(Key.HOME, Modifiers.NONE));
        assertThat(new KeyInput.Stroke(Key.DOWN, cmd).inMacText()).isEqualTo(new KeyInput.Stroke(Key.END, cmd));
        assertThat(new KeyInput.Stroke(Key.LEFT, Modifiers.NONE).inMacText().key())
                .isEqualTo(Key.LEFT);
    }
}
