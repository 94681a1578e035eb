package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.testing.Driver;
import pantograph.tool.input.Overlay;
import pantograph.tool.select.Handle;
import pantograph.tool.snap.Grid;

class PrecisionTest {
    private static Driver snapping(Node... nodes) {
        Driver editor = Driver.with(nodes);
        editor.bench.aids().snapToShapes().set(true);
        return editor;
    }

    @ParameterizedTest
    @CsvSource({"1, 10", "0.5, 50", "2, 5", "10, 1", "1000, 0.01", "0.0001, 100000"})
    void theGridAdaptsToTheZoom(double zoom, double step) {
        assertThat(Grid.at(zoom).step()).isEqualTo(step);
    }

    @Test
    void dragsSnapToTheGridUnlessCtrlIsHeld() {
        Driver editor = Driver.with(rect("a", 103, 103, 50, 50));
        editor.bench.aids().snapToGrid().set(true);
        editor.press(120, 120).dragTo(154, 131);
        assertThat(editor.node("a").transform()).isEqualTo(Transform.at(140, 110));
        assertThat(editor.hold("ctrl").node("a").transform()).isEqualTo(Transform.at(137, 114));
        editor.release().hold("").press(editor.handle(1, 1)).dragTo(243, 218).release();
        assertClose(editor.bounds("a"), new Box(137, 114, 240, 220));
    }

    @Test
    void edgesAndCentresSnapWithGuides() {
        Driver editor = snapping(rect("fixed", 101, 101, 100, 100), rect("a", 400, 400, 40, 40));
        editor.press(420, 420).dragTo(154, 320);
        assertClose(editor.bounds("a"), Box.sized(131, 300, 40, 40));
        assertThat(editor.traces(Overlay.Role.GUIDE))
                .containsExactly(Outline.line(new Point(151, 101), new Point(151, 340)));
        editor.dragTo(320, 183);
        assertClose(editor.bounds("a").maxY(), 201);
    }

    @Test
    void aGridLineUnderThePointerBeatsAShapeFivePixelsAway() {
        Driver editor = snapping(rect("far", 205, 500, 100, 50));
        editor.bench.aids().snapToGrid().set(true);
        editor.key("R").press(100, 100).dragTo(200, 150);
        assertThat(editor.current().content().box().width()).isEqualTo(100);
        assertThat(editor.dragTo(202, 150).current().content().box().width()).isEqualTo(105);
    }

    @Test
    void equalGapsSnap() {
        Driver editor = snapping(rect("p", 100, 100, 50, 50), rect("q", 187, 100, 50, 50), rect("a", 500, 400, 50, 20));
        editor.press(520, 410).dragTo(297, 118);
        assertClose(editor.bounds("a").minX(), 274);
        assertThat(editor.traces(Overlay.Role.GUIDE))
                .extracting(guide -> Math.rint(guide.bounds().width()))
                .startsWith(37.0, 37.0);
    }

    @Test
    void alignDistributeAndSameSizeWorkAcrossParents() {
        Driver editor = Driver.with(
                rect("a", 0, 10, 20, 20),
                group("g", Transform.at(50, 100).withScale(2, 2), rect("b", 0, 0, 20, 30)),
                rect("c", 200, 50, 60, 10));
        editor.select("a", "b", "c").run("align.bottom").run("distribute.across");
        assertThat(Stream.of("a", "b", "c").map(id -> editor.bounds(id).maxY())).containsOnly(160.0);
        assertClose(editor.bounds("b").minX(), 90);
        editor.run("same.size");
        assertThat(Stream.of("a", "b", "c")
                        .map(id -> List.of(
                                editor.bounds(id).width(), editor.bounds(id).height())))
                .containsOnly(List.of(60.0, 60.0));
    }

    @Test
    void aTurnedCopyRepeatsIntoARingOfTwelveTicks() {
        Driver editor = Driver.with(rect("tick", 398, 100, 4, 30)).select("tick");
        editor.press(editor.handle(Handle.Kind.PARKED_PIVOT))
                .dragTo(400, 300)
                .release()
                .key("ctrl D")
                .turnByHandle(30);
        for (int i = 0; i < 10; i++) {
            editor.key("ctrl D");
        }
        assertThat(editor.page().children())
                .extracting(node -> node.transform().rotation())
                .containsExactly(0.0, 30.0, 60.0, 90.0, 120.0, 150.0, 180.0, -150.0, -120.0, -90.0, -60.0, -30.0);
        assertThat(editor.current().transform())
                .isEqualTo(Transform.at(398, 100).withAnchor(new Point(2, 200)).withRotation(-30));
    }

    @Test
    void duplicateRepeatsTheWholeWayFromTheOriginal() {
        Driver editor = Driver.with(rect("a", 100, 100, 60, 60)).select("a").key("ctrl D");
        assertThat(editor.current().transform()).isEqualTo(Transform.at(120, 120));
        editor.press(150, 150).dragTo(230, 130).release().key("ctrl D", "ctrl D");
        assertThat(editor.current().transform()).isEqualTo(Transform.at(400, 100));
    }
}
