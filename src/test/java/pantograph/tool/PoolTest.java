package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.stencil.Catalogue;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;

class PoolTest {
    private static Node shape(
            String kind, String id, double x, double y, double width, double height, Node... children) {
        return Node.of(id, new Symbol(Catalogue.get(kind), width, height))
                .withTransform(Transform.at(x, y))
                .withChildren(KeyedList.of(List.of(children)));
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
}
