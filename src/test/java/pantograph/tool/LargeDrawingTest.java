package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Closeness.assertSamePlaces;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.rect;

import java.awt.datatransfer.Clipboard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.testing.Driver;
import pantograph.tool.input.Overlay;
import pantograph.ui.file.OpenedFile;

class LargeDrawingTest {
    private static final int COUNT = 4000;

    private final Document document = Document.of(IntStream.range(0, COUNT)
            .mapToObj(i -> rect("s" + i, 100 + i % 80 * 5, 100 + Math.floorDiv(i, 80) * 5, 4, 4))
            .toList());
    private final Driver editor = new Driver(document, new Clipboard("test")).key("ctrl A");

    @Test
    void aHugeSelectionIsDraggedAsAFrameAndFollowsOnRelease() {
        Page before = editor.page();
        editor.press(302, 202).dragTo(332, 252);
        assertThat(editor.page()).isSameAs(before);
        assertThat(editor.traces(Overlay.Role.HOVER))
                .singleElement()
                .satisfies(frame -> assertClose(frame.bounds().at(0, 0), new Point(130, 150)));
        assertSamePlaces(editor.release().page(), before, Affine.translate(30, 50));

        editor.key("ctrl Z", "ctrl G")
                .press(editor.handle(1, 0.5))
                .dragBy(new Vec(399, 0))
                .release();
        assertSamePlaces(editor.page(), before, Affine.scale(2, 1).about(new Point(100, 0)));
    }

    @Test
    void aLongReadReportsProgressAndCanBeCancelled(@TempDir Path folder) throws IOException, FileProblem {
        Path file = Files.write(folder.resolve("large.json"), bytesOf(document));
        List<Double> shares = new ArrayList<>();
        assertThat(OpenedFile.read(file, shares::add).map(OpenedFile::document)).contains(document);
        assertThat(shares).hasSizeGreaterThan(5).isSorted().endsWith(1.0);
        assertThat(OpenedFile.read(file, share -> {
                    if (share > 0.3) {
                        throw new CancellationException();
                    }
                }))
                .isEmpty();
    }
}
