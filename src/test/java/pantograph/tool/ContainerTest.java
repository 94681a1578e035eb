package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.scene.Picker;
import pantograph.stencil.Catalogue;
import pantograph.testing.Drawings;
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

    private static Node frame(String id, Box box, Node... children) {
        return Drawings.shape("frame", id, box, children);
    }

    private static LibraryItem item(String id) {
        return LibraryItem.builtIn().stream()
                .filter(item -> item.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static String paintedAt(Driver driver, double x, double y) {
        return Picker.paintedAt(driver.editor.scene(), new Point(x, y))
                .orElseThrow()
                .leaf()
                .id();
    }

    private final Driver framed = Driver.with(
            frame("f", Box.sized(100, 100, 300, 200), rect("in", 180, 80, 100, 60)), rect("out", 450, 180, 100, 60));

    @Test
    void aShapeThatIsNudgedOrAlignedOutOfAFrameLeavesItAndItsProvisionalCourse() {
        Node course = Connector.change(
                link("c", "in", "out"),
                link -> link.withWaypoints(List.of(new Point(420, 210))).withProvisional(true));
        framed.editor.apply("Connect", framed.page().add(null, List.of(course)));
        framed.select("in").key(Collections.nCopies(10, "shift DOWN").toArray(String[]::new));
        assertThat(framed.page().parentOf("in")).isNull();
        assertThat(framed.node("c").connector().waypoints()).isEmpty();
        framed.run("undo").select("in", "out").run("align.right");
        assertThat(framed.page().parentOf("in")).isNull();
        assertThat(framed.node("c").connector().waypoints()).isEmpty();
    }

    @Test
    void anInnerFrameDraggedHalfOutStaysInFront() {
        Driver editor = Driver.with(frame(
                "outer",
                Box.sized(50, 50, 500, 300),
                frame("inner", Box.sized(100, 100, 200, 120), rect("a", 20, 30, 60, 20))));
        editor.press(280, 160).dragTo(280, 310).release();
        assertThat(editor.page().parentOf("inner")).isNull();
        assertThat(paintedAt(editor, 190, 340)).isEqualTo("a");
    }

    @Test
    void aNewFrameDroppedPartlyOverAnotherLiesAboveIt() {
        framed.controller.carry(() -> new Placing(framed.bench, item("frame")));
        String id = framed.dragTo(120, 380).release().current().id();
        assertThat(paintedAt(framed, 150, 290)).isEqualTo(id);
    }

    @Test
    void aShapeThatOverlapsAFrameFromOutsideIsNotHidden() {
        Driver editor = Driver.with(rect("a", 0, 0, 100, 60), frame("f", Box.sized(100, 100, 300, 200)));
        editor.press(50, 30).dragTo(80, 200).release();
        assertThat(paintedAt(editor, 120, 200)).isEqualTo("a");
    }

    @Test
    void aFramePutDownOnALooseShapeDoesNotHideIt() {
        Driver editor = Driver.with(rect("a", 500, 180, 100, 60), frame("f", Box.sized(100, 100, 300, 200)));
        editor.press(150, 110).dragTo(450, 110).release();
        assertThat(paintedAt(editor, 550, 200)).isEqualTo("a");
    }

    @Test
    void aFrameAdoptsWhatItIsStretchedOverAndReleasesWhatItLeaves() {
        framed.select("f").press(framed.handle(1, 0.5)).dragBy(new Vec(200, 0)).release();
        assertThat(framed.page().parentOf("out")).isEqualTo("f");
        framed.press(framed.handle(0, 0.5)).dragBy(new Vec(300, 0)).release();
        assertThat(idsOf(framed.node("f").children())).containsExactly("out");
        assertThat(List.of(framed.bounds("in"), framed.bounds("out")))
                .containsExactly(Box.sized(280, 180, 100, 60), Box.sized(450, 180, 100, 60));
    }

    @Test
    void aFrameGrowsForTheNextStepAndForItsLabel() {
        String next = framed.select("in").key("ctrl DOWN").current().id();
        assertThat(framed.page().parentOf(next)).isEqualTo("f");
        assertThat(framed.bounds("f")).isEqualTo(Box.sized(100, 100, 300, 280));
        framed.type("a\nb\nc\nd\ne\nf\ng").key("ESCAPE");
        assertThat(framed.bounds("f").maxY())
                .isEqualTo(framed.bounds(next).maxY() + 20)
                .isGreaterThan(400);
    }

    @Test
    void aCopyOfAFrameTakesNothingFromItsOriginal() {
        framed.select("f").run("duplicate");
        assertThat(idsOf(framed.node("f").children())).containsExactly("in");
        assertThat(framed.current().children()).hasSize(1);
    }
}
