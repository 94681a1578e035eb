package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;

import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.stencil.Catalogue;
import pantograph.testing.Driver;
import pantograph.tool.draw.LibraryItem;
import pantograph.tool.draw.Placing;

class ContainerTest {
    @Test
    void containersAdoptReleaseCarryAndMakeRoom() {
        Node lane = Catalogue.get("lane.horizontal").sample().withId("lane").withTransform(Transform.at(50, 300));
        Driver editor =
                Driver.with(lane, rect("a", 100, 100, 100, 60), rect("b", 400, 100, 100, 60), link("c", "a", "b"));
        editor.press(150, 130)
                .dragTo(150, 380)
                .release()
                .press(450, 130)
                .dragTo(450, 380)
                .release();
        assertThat(idsOf(editor.node("lane").children())).containsExactly("a", "b", "c");

        editor.press(60, 380)
                .dragTo(60, 400)
                .release()
                .press(editor.handle(0, 0.5))
                .dragBy(new Vec(-40, 0))
                .release();
        assertClose(editor.bounds("a"), Box.sized(100, 370, 100, 60));
        editor.press(450, 400).dragTo(450, 100).release();
        assertThat(idsOf(editor.page().children())).containsExactly("lane", "b", "c");
    }

    @Test
    void aNewFrameTakesInWhatItEnclosesAndANewShapeGoesIntoTheFrame() {
        Driver editor = Driver.with(rect("a", 350, 270, 100, 60));
        LibraryItem frame = LibraryItem.builtIn().stream()
                .filter(item -> item.id().equals("frame"))
                .findFirst()
                .orElseThrow();
        editor.controller.carry(() -> new Placing(editor.bench, frame));
        String id = editor.dragTo(400, 300).release().current().id();
        assertThat(editor.page().parentOf("a")).isEqualTo(id);
        editor.key("O").press(240, 340).dragTo(300, 400).release();
        assertThat(editor.page().parentOf(editor.current().id())).isEqualTo(id);
        editor.key("O").press(10, 10).dragTo(60, 60).release();
        assertThat(editor.page().parentOf(editor.current().id())).isNull();
    }
}
