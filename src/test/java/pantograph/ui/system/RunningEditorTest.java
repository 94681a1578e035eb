package pantograph.ui.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RunningEditorTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(60)
    void aSecondStartHandsItsFilesOverUnlessTheyAreDeclined() throws Exception {
        RunningEditor second = new RunningEditor(folder, "1");
        List<Path> files = List.of(Path.of("a b.panto.json"), folder.resolve("c d.mmd"));
        assertThat(second.handOver(files)).isFalse();
        List<Path> taken = new CopyOnWriteArrayList<>();
        new RunningEditor(folder, "1").listen(taken::addAll);
        while (!second.handOver(files)) {
            Thread.sleep(10);
        }
        assertThat(taken).containsExactly(files.get(0).toAbsolutePath(), files.get(1));
        assertThat(second.handOver(List.of())).isFalse();
        assertThat(new RunningEditor(folder, "2").handOver(files)).isFalse();
    }
}
