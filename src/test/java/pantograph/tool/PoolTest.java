package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.scene.Picker;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.tool.command.Styling;

class PoolTest {
    private static Node shape(
            String kind, String id, double x, double y, double width, double height, Node... children) {
        return Drawings.shape(kind, id, Box.sized(x, y, width, height), children);
    }

    private final Driver driver = Driver.with(shape(
            "pool.horizontal",
            "pool",
            100,
            100,
            528,
            200,
            shape("lane.horizontal", "a", 28, 0, 500, 100),
            shape("lane.horizontal", "b", 28, 100, 500, 100, Drawings.rect("step", 100, 20, 80, 40))));

    @Test
    void aNewLaneGoesBetweenItsNeighboursAndThePoolGrows() {
        String added = driver.select("a")
                .key("ctrl DOWN")
                .type("Middle")
                .key("ESCAPE")
                .current()
                .id();
        assertThat(driver.node(added).label().text().plain()).isEqualTo("Middle");
        assertThat(Stream.of("pool", added, "step").map(driver::bounds))
                .containsExactly(
                        Box.sized(100, 100, 528, 300), Box.sized(128, 200, 500, 100), Box.sized(228, 320, 80, 40));
    }

    @Test
    void deletingALaneClosesTheGap() {
        driver.select("a").run("delete");
        assertThat(Stream.of("pool", "b").map(driver::bounds))
                .containsExactly(Box.sized(100, 100, 528, 100), Box.sized(128, 100, 500, 100));
    }

    @Test
    void lanesFollowThePoolAndThePoolFollowsALane() {
        driver.select("pool")
                .hold("ctrl")
                .press(driver.handle(1, 1))
                .dragBy(new Vec(50, 30))
                .release()
                .hold("");
        assertThat(Stream.of("a", "b").map(driver::bounds))
                .containsExactly(Box.sized(128, 100, 550, 100), Box.sized(128, 200, 550, 130));
        driver.select("a")
                .hold("ctrl")
                .press(driver.handle(1, 1))
                .dragBy(new Vec(-100, 20))
                .release();
        assertThat(Stream.of("pool", "b").map(driver::bounds))
                .containsExactly(Box.sized(100, 100, 478, 250), Box.sized(128, 220, 450, 130));
    }

    @Test
    void theFirstLaneDroppedInFillsThePool() {
        Driver empty = Driver.with(
                shape("pool.horizontal", "pool", 100, 100, 640, 240),
                shape("lane.horizontal", "a", 100, 400, 640, 160));
        empty.press(110, 480).dragTo(130, 230).release();
        assertThat(empty.bounds("a")).isEqualTo(Box.sized(128, 100, 612, 240));
    }

    @Test
    void outsideAPoolANewLaneGoesBeyondTheLast() {
        Driver loose =
                Driver.with(shape("lane.vertical", "a", 0, 0, 100, 300), shape("lane.vertical", "b", 100, 0, 150, 300));
        assertThat(loose.bounds(
                        loose.select("a").key("ctrl RIGHT", "ESCAPE").current().id()))
                .isEqualTo(Box.sized(250, 0, 100, 300));
    }

    @Test
    void aShapeIsNeverUnderTheLaneThatItReachesInto() {
        driver.press(268, 240).dragTo(268, 150);
        assertThat(driver.page().parentOf("step")).isEqualTo("a");
        driver.dragTo(268, 190).release();
        assertThat(driver.node("pool").children().stream().map(Node::id)).containsExactly("b", "a");
        assertThat(Stream.of("a", "b").map(driver::bounds))
                .containsExactly(Box.sized(128, 100, 500, 100), Box.sized(128, 200, 500, 100));
    }

    @Test
    void aThinLaneDraggedOverAnotherChangesPlacesWithIt() {
        driver.select("a").press(driver.handle(0.5, 1)).dragBy(new Vec(0, 100)).release();
        driver.press(140, 350).dragTo(140, 160).release();
        assertThat(Stream.of("b", "a").map(driver::bounds))
                .containsExactly(Box.sized(128, 100, 500, 100), Box.sized(128, 200, 500, 200));
    }

    @Test
    void aResizeStopsBeforeItWouldLeaveShapesOutside() {
        driver.select("pool")
                .press(driver.handle(1, 1))
                .dragBy(new Vec(-450, -90))
                .release();
        assertThat(driver.bounds("b")).isEqualTo(Box.sized(128, 200, 200, 80));
        driver.select("b").press(driver.handle(0.5, 0)).dragBy(new Vec(0, 50)).release();
        assertThat(Stream.of("b", "step").map(driver::bounds))
                .containsExactly(Box.sized(128, 200, 200, 80), Box.sized(228, 220, 80, 40));
    }

    @Test
    void thePoolGrowsWithAChainOfSteps() {
        driver.select("step");
        for (int step = 0; step < 3; step++) {
            driver.key("ctrl RIGHT", "ESCAPE");
        }
        String last = driver.key("ctrl DOWN", "ESCAPE").current().id();
        assertThat(driver.page().parentOf(last)).isEqualTo("b");
        assertThat(Stream.of(last, "a", "pool").map(driver::bounds))
                .containsExactly(
                        Box.sized(648, 320, 80, 40), Box.sized(128, 100, 620, 100), Box.sized(100, 100, 648, 280));
    }

    private static Node pool(String id, double y, String first, String second) {
        return shape(
                "pool.horizontal",
                id,
                100,
                y,
                528,
                200,
                shape("lane.horizontal", first, 28, 0, 500, 100),
                shape("lane.horizontal", second, 28, 100, 500, 100));
    }

    private final Driver two = Driver.with(pool("p", 20, "a", "b"), pool("q", 300, "c", "d"));

    private static Box laneAt(double y) {
        return Box.sized(128, y, 500, 100);
    }

    @Test
    void aLaneDroppedExactlyOnAnotherPoolsLaneTakesItsPlaceAndBothPoolsAreTidy() {
        two.press(140, 70).dragTo(140, 350).release();
        assertThat(Stream.of("b", "a", "c", "d", "p", "q").map(two::bounds))
                .containsExactly(
                        laneAt(20),
                        laneAt(300),
                        laneAt(400),
                        laneAt(500),
                        Box.sized(100, 20, 528, 100),
                        Box.sized(100, 300, 528, 300));
    }

    @Test
    void aLaneDroppedExactlyOnItsNeighbourChangesPlacesWithIt() {
        two.press(140, 70).dragTo(140, 170).release();
        assertThat(Stream.of("b", "a").map(two::bounds)).containsExactly(laneAt(20), laneAt(120));
        two.press(140, 170).dragTo(140, 70).release();
        assertThat(Stream.of("a", "b").map(two::bounds)).containsExactly(laneAt(20), laneAt(120));
    }

    @Test
    void aLaneDraggedOutLeavesNoHole() {
        two.press(140, 70).dragTo(140, 570).release();
        assertThat(two.page().parentOf("a")).isNull();
        assertThat(Stream.of("a", "b", "p").map(two::bounds))
                .containsExactly(laneAt(520), laneAt(20), Box.sized(100, 20, 528, 100));
    }

    @Test
    void deletingLanesOfTwoPoolsTidiesBoth() {
        two.select("a", "c").run("delete");
        assertThat(Stream.of("b", "d", "q").map(two::bounds))
                .containsExactly(laneAt(20), laneAt(300), Box.sized(100, 300, 528, 100));
    }

    @Test
    void aPoolStretchedOverAShapeGivesItToTheLaneThere() {
        Driver editor = Driver.with(pool("p", 20, "a", "b"), Drawings.rect("loose", 650, 150, 60, 40));
        editor.select("p").press(editor.handle(1, 0.5)).dragBy(new Vec(120, 0)).release();
        assertThat(editor.page().parentOf("loose")).isEqualTo("b");
        assertThat(editor.bounds("loose")).isEqualTo(Box.sized(650, 150, 60, 40));
    }

    @Test
    void lanesOutsideAPoolMakeWayAndKeepUp() {
        Driver loose = Driver.with(
                shape("lane.horizontal", "a", 128, 20, 500, 100),
                shape("lane.horizontal", "b", 128, 120, 500, 100, Drawings.rect("step", 100, 30, 80, 40)),
                shape("lane.horizontal", "apart", 128, 250, 500, 100));
        loose.select("a").press(loose.handle(1, 1)).dragBy(new Vec(40, 50)).release();
        assertThat(Stream.of("b", "step", "apart").map(loose::bounds))
                .containsExactly(Box.sized(128, 170, 540, 100), Box.sized(228, 200, 80, 40), laneAt(270));
        loose.press(loose.handle(0.5, 1)).dragBy(new Vec(0, -50)).release();
        assertThat(loose.bounds("b")).isEqualTo(Box.sized(128, 120, 540, 100));
    }

    private static Driver unfilled(Node... inLowerLane) {
        Node lanes = shape(
                "pool.horizontal",
                "p",
                100,
                100,
                528,
                200,
                shape("lane.horizontal", "a", 28, 0, 500, 100, Drawings.rect("down", 100, 70, 80, 50)),
                shape("lane.horizontal", "b", 28, 100, 500, 100, inLowerLane));
        return Driver.with(lanes.mapTree(node -> node.isLane() ? node.withStyle(Drawings.HOLLOW) : node));
    }

    private static String paintedAt(Driver driver, double x, double y) {
        return Picker.paintedAt(driver.editor.scene(), new Point(x, y))
                .orElseThrow()
                .leaf()
                .id();
    }

    @Test
    void aLaneThatIsGivenAFillCoversNoShapeOfItsNeighbour() {
        Driver editor = unfilled();
        new Styling(editor.select("b").controller).changeFill(ink -> Rgba.WHITE);
        assertThat(paintedAt(editor, 260, 210)).isEqualTo("down");
        assertThat(editor.page().parentOf("down")).isEqualTo("a");
    }

    @Test
    void shapesThatReachBothWaysAcrossFilledLanesAllShow() {
        Driver editor = unfilled(Drawings.rect("up", 300, -20, 80, 50));
        new Styling(editor.select("a", "b").controller).changeFill(ink -> Rgba.WHITE);
        assertThat(List.of(paintedAt(editor, 260, 210), paintedAt(editor, 460, 190)))
                .containsExactly("down", "up");
    }
}
