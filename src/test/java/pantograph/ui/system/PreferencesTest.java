package pantograph.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pantograph.tool.command.KeyScheme;
import pantograph.tool.command.Keymap;

class PreferencesTest {
    @TempDir
    Path folder;

    @Test
    void theSchemeAndChosenKeysAreKept() {
        Preferences first = new Preferences(folder.resolve("settings"));
        Keymap chosen = Keymap.USUAL
                .withScheme(KeyScheme.DRAWIO)
                .binding("group", "ctrl alt G")
                .binding("lock", "");
        first.keymap().set(chosen);
        first.save();
        assertThat(new Preferences(folder.resolve("settings")).keymap().get()).isEqualTo(chosen);
    }

    @Test
    void settingsWithoutKeysOrWithDamagedOnesGiveTheUsualKeys() throws IOException {
        Preferences read = new Preferences(Files.writeString(
                folder.resolve("settings"), "theme.dark=true\nkeys.scheme=emacs\nkeys.of.group=ctrl NO SUCH\n"));
        assertThat(read.keymap().get()).isEqualTo(Keymap.USUAL);
        assertThat(read.dark().get()).isTrue();
    }
}
