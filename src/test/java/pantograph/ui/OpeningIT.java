package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.model.Document;
import pantograph.testing.Drawings;
import pantograph.tool.Tool;

class OpeningIT extends WindowTestBase {
    @Test
    void aDrawingWithManyConnectorsShowsItsShapesFirstAndKeepsTheView() throws IOException {
        Path file = Files.write(
                folder.resolve("many.panto.json"),
                Drawings.bytesOf(Document.of(IntStream.range(0, 300)
                        .boxed()
                        .flatMap(i -> Stream.of(
                                Drawings.rect("a" + i, 0, 100 * i, 80, 40),
                                Drawings.link("c" + i, "a" + i, "a" + (i + 1) % 300)))
                        .toList())));
        List<Boolean> emptyWhileEarly = new CopyOnWriteArrayList<>();
        act(() -> bench().tool().onChange(() -> {
            if (window.canvas().showsEarly()) {
                emptyWhileEarly.add(bench().editor().page().children().isEmpty());
                bench().viewport().zoomTo(0.5);
            }
        }));
        open(file);
        assertThat(emptyWhileEarly).containsExactly(true);
        assertThat(ask(() -> List.of(
                        window.canvas().showsEarly(),
                        bench().tool().get(),
                        bench().viewport().camera().zoom(),
                        application.windows().size())))
                .containsExactly(false, Tool.SELECT, 0.5, 1);
        assertThat(page().children()).hasSize(600);
    }
}
