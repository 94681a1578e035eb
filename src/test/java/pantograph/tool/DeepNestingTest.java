package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.Clipboard;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.Selection;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Transform;
import pantograph.layout.Arrangement;
import pantograph.layout.AutoLayout;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.style.Style;
import pantograph.scene.Picker;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.testing.ReaderFuzzing;
import pantograph.tool.command.Command;

class DeepNestingTest {
    /** One level is left for Group to use. */
    private static Document deepest() {
        Node node = Node.group(
                "g1",
                List.of(
                        Drawings.labelled(Drawings.rect("a", 100, 100, 80, 40), "A"),
                        Drawings.rect("b", 300, 200, 80, 40),
                        Drawings.link("c", "a", "b")));
        for (int level = 2; level < Page.DEEPEST_NESTING - 1; level++) {
            node = Drawings.group("g" + level, Transform.IDENTITY.withRotation(0.05), node)
                    .withStyle(Style.BARE.withOpacity(0.999));
        }
        return Drawings.document(node);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "g198"})
    void everyCommandWorksJustBelowTheLimitAndWhatItLeavesOpensAgain(String selected) throws FileProblem {
        Document document = deepest();
        Clipboard clipboard = new Clipboard("test");
        for (Command command : new Driver(document, clipboard).commands.all()) {
            Driver driver = new Driver(document, clipboard)
                    .select(selected)
                    .run(command.id())
                    .run(command.id());
            driver.controller.settle();
            assertThat(Drawings.read(Drawings.bytesOf(driver.editor.document())))
                    .as(command.id())
                    .isEqualTo(driver.editor.document());
        }
    }

    @Test
    void itIsPickedLaidOutPaintedAndExported() throws IOException, FileProblem {
        Scene scene = Scene.of(deepest().pages().get(0));
        assertThat(Picker.paintedAt(scene, scene.pageBounds("b").centre())
                        .orElseThrow()
                        .chain())
                .hasSize(Page.DEEPEST_NESTING - 1);
        assertThat(AutoLayout.arrange(scene, Selection.of(scene.page(), "g1"), Arrangement.DOWN, () -> false))
                .isPresent();
        ReaderFuzzing.fuzzerTestOneInput(Drawings.bytesOf(deepest()));
    }
}
