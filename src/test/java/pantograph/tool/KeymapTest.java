package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pantograph.testing.Driver;
import pantograph.tool.command.Command;
import pantograph.tool.command.Commands;
import pantograph.tool.command.KeyScheme;
import pantograph.tool.command.Keymap;

class KeymapTest {
    private final Commands commands = Driver.with().commands;

    @Test
    void aChosenKeyIsTakenFromTheCommandThatHadIt() {
        commands.keymap().set(Keymap.USUAL.binding("group", "ctrl D"));
        assertThat(commands.on("ctrl D").map(Command::id)).contains("group");
        assertThat(commands.on("ctrl G")).isEmpty();
        commands.keymap().set(commands.keymap().get().resetting("group"));
        assertThat(commands.on("ctrl D").map(Command::id)).contains("duplicate");
    }

    @Test
    void noKeyRunsTwoCommandsInAnyScheme() {
        for (KeyScheme scheme : KeyScheme.values()) {
            Keymap keymap = Keymap.USUAL.withScheme(scheme);
            assertThat(commands.all().stream().flatMap(command -> keymap.keysOf(command).stream()))
                    .doesNotHaveDuplicates();
        }
    }
}
