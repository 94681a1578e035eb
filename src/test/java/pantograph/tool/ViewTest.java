package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.rect;

import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.testing.Driver;
import pantograph.tool.input.Overlay;
import pantograph.tool.select.Handle;

class ViewTest {
    private final Driver editor = Driver.with(rect("a", 350, 270, 100, 60));

    @Test
    void inATurnedViewHandlesAndCursorsFollowTheScreen() {
        editor.view(camera -> camera.turnedTo(30)).select("a");
        assertClose(editor.handle(1, 0.5), new Point(400, 300).plus(Vec.polar(50, 30)));
        assertClose(
                editor.moveTo(editor.handle(1, 0.5)).controller.overlay().look().angle(), 30);
        assertClose(
                editor.moveTo(editor.handle(1, 1)).controller.overlay().look().angle(), 75);
    }

    @Test
    void inATurnedViewArrowKeysMarqueeAndNewShapesFollowTheScreen() {
        editor.view(camera -> camera.turnedTo(30)).select("a").key("shift RIGHT");
        assertClose(editor.onScreen("a", 50, 30), new Point(410, 300));

        editor.key("ESCAPE").press(345, 240).dragTo(475, 360);
        assertThat(editor.traces(Overlay.Role.MARQUEE))
                .singleElement()
                .satisfies(outline -> assertClose(outline.bounds(), new Box(345, 240, 475, 360)));
        assertThat(editor.release().selected()).containsExactly("a");

        editor.key("R").press(100, 100).dragTo(200, 150).release();
        assertThat(editor.current().content()).isEqualTo(new Content.Rect(100, 50, 0));
        assertClose(editor.onScreen(editor.current().id(), 100, 50), new Point(200, 150), 1);
    }

    @Test
    void zoomingDuringADragKeepsTheGrabbedPointUnderThePointer() {
        editor.press(360, 280).dragTo(500, 400).view(camera -> camera.zoomed(4, new Point(500, 400)));
        assertClose(editor.onScreen("a", 10, 10), new Point(500, 400));
        editor.key("ctrl MINUS").dragTo(200, 200).release();
        assertClose(editor.onScreen("a", 10, 10), new Point(200, 200), 0.3);
    }

    @Test
    void theViewScrollsWhileSomethingIsDraggedToItsEdge() {
        editor.press(400, 300).dragTo(799, 300);
        for (int tick = 0; tick < 20; tick++) {
            editor.controller.scrollAtEdge();
        }
        assertThat(editor.bounds("a").minX()).isGreaterThan(850);
        assertClose(editor.onScreen("a", 50, 30), new Point(799, 300), 1);
    }

    @Test
    void spaceAndTheHandToolPan() {
        editor.controller.holdSpace(true);
        editor.press(400, 300).dragTo(450, 320).release().controller.holdSpace(false);
        editor.key("H").press(400, 300).dragTo(410, 300).release();
        assertClose(editor.onScreen(Point.ORIGIN), new Point(60, 20));
        assertThat(editor.editor.isModified()).isFalse();
    }

    @Test
    void fittingFillsTheViewAndHandlesKeepTheirDistance() {
        editor.select("a").key("shift 2");
        assertClose(editor.handle(0, 0.5), new Point(56, 300));
        assertClose(editor.handle(Handle.Kind.ROTATE).distanceTo(editor.handle(0.5, 0)), 38);
        assertThat(editor.key("ctrl 0").bench.viewport().camera().zoom()).isEqualTo(1);
    }
}
