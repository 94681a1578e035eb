package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.locked;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Stage.at;
import static pantograph.testing.Stage.near;
import static pantograph.testing.Stage.placeOf;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pantograph.edit.Repetition;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Rigging;
import pantograph.testing.Driver;
import pantograph.testing.Stage;
import pantograph.tool.input.Overlay;

/** Rigid children, posing and repeating. */
class MechanismTest {
    private static Node link(String id, double x, double y, Node... children) {
        return rect(id, 0, 0, 120, 40)
                .withTransform(Transform.at(x, y).withAnchor(new Point(20, 20)))
                .withChildren(KeyedList.of(List.of(children)));
    }

    private static Node rigged(Node node, Rigging rigging) {
        return node.withMarks(node.marks().withRigging(rigging));
    }

    private static Node arm(Rigging elbow) {
        return link("upper", 0, 0, rigged(link("fore", 80, 0), elbow));
    }

    @ParameterizedTest
    @EnumSource
    void aRigidLinkGrowsWhileItsJointsStayRoundAndOnTheirEnds(Stage stage) {
        Node fore = link("fore", 0, 0, ellipse("elbow", 10, 10, 20, 20), ellipse("wrist", 90, 10, 20, 20));
        Driver driver = stage.with(rigged(fore, Rigging.NONE.withRigid(true)), rect("stop", 250, 20, 50, 90));

        driver.press(driver.handle(1, 0.5)).dragTo(near(driver, 250, 20)).release();

        assertClose(driver.node("fore").content().box(), Box.sized(0, 0, 250, 40));
        assertClose(placeOf(driver, "elbow", 20, 20), new Point(30, 30));
        assertClose(placeOf(driver, "wrist", 0, 0), new Point(220, 10));
        assertClose(placeOf(driver, "wrist", 20, 20), new Point(240, 30));
        assertClose(driver.frame().pivot(), stage.onPage(20, 20));
    }

    @ParameterizedTest
    @EnumSource
    void posingBringsTheTipToAPointByTurningOnlyInOneUndoStep(Stage stage) {
        Driver driver = stage.with(arm(Rigging.NONE), rect("cup", 110.5, 130.25, 60, 60));
        Page before = driver.page();

        driver.run("tool.pose")
                .press(driver.onScreen("fore", 118, 38))
                .dragTo(at(driver, 109, 129))
                .release();

        assertClose(placeOf(driver, "fore", 120, 40), new Point(110.5, 130.25), 1e-8);
        assertClose(placeOf(driver, "upper", 20, 20), new Point(20, 20));
        assertClose(placeOf(driver, "fore", 20, 20), placeOf(driver, "upper", 100, 20));
        driver.key("ctrl Z");
        assertThat(driver.page()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void aJointStopsAtItsLimitAndAltTurnsOnlyTheLast(Stage stage) {
        Driver driver = stage.with(arm(Rigging.NONE.withLimits(new Rigging.Limits(-10, 30))));

        driver.run("tool.pose").press(driver.onScreen("fore", 90, 12)).dragTo(at(driver, 60, 90));
        assertClose(driver.node("fore").transform().rotation(), 30);
        assertThat(driver.node("upper").transform().rotation()).isPositive();

        driver.hold("alt").release();
        assertClose(driver.node("fore").transform().rotation(), 30);
        assertThat(driver.node("upper").transform().rotation()).isZero();
    }

    @Test
    void aLockedLinkIsNotPosed() {
        Driver driver = Stage.PLAIN.with(locked(arm(Rigging.NONE)));
        Page before = driver.page();

        driver.run("tool.pose")
                .press(driver.onScreen("fore", 90, 12))
                .dragTo(at(driver, 60, 90))
                .release();

        assertThat(driver.page()).isEqualTo(before);
    }

    private static Repetition repetition(Driver driver, boolean asInstances) {
        return new Repetition(driver.editor.scene(), driver.editor.selection(), driver.bench.ids(), asInstances);
    }

    @ParameterizedTest
    @EnumSource
    void copiesStandInRowsAndColumnsOfThePlane(Stage stage) {
        Driver driver = stage.with(rect("seat", 10, 10, 20, 20));

        driver.editor.apply("Repeat", repetition(driver, false).grid(3, 2, new Vec(30, 50)));

        assertThat(driver.selected().stream()
                        .map(id -> placeOf(driver, id, 0, 0).tidied()))
                .containsExactly(
                        new Point(10, 10),
                        new Point(40, 10),
                        new Point(70, 10),
                        new Point(10, 60),
                        new Point(40, 60),
                        new Point(70, 60));
    }

    @ParameterizedTest
    @EnumSource
    void instancesStandRoundACircleOfThePlane(Stage stage) {
        Driver driver = stage.with(rect("tooth", 90, 0, 20, 20));

        driver.editor.apply("Repeat", repetition(driver, true).circle(4, new Point(100, 100), 360, true));

        List<String> ids = List.copyOf(driver.selected());
        assertThat(ids).hasSize(4).allMatch(id -> driver.node(id).isInstance());
        assertThat(ids.stream().map(id -> driver.node(id).instance()).distinct())
                .hasSize(1);
        assertClose(
                driver.editor
                        .scene()
                        .treeBounds(
                                Set.of(ids.get(1)),
                                driver.page().localToPage(Stage.GROUP).inverse().orElseThrow()),
                Box.sized(180, 90, 20, 20));
    }

    @Test
    void tooManyCopiesAreRefused() {
        Driver driver = Stage.PLAIN.with(rect("seat", 10, 10, 20, 20));

        assertThatThrownBy(() -> repetition(driver, false).grid(100_000, 100_000, new Vec(1, 1)))
                .hasMessageContaining("10,000");
    }

    @ParameterizedTest
    @EnumSource
    void showTransformsDrawsTheAxesOfEachAncestor(Stage stage) {
        Driver driver = stage.with(arm(Rigging.NONE)).select("fore").run("transforms.show");

        List<Outline> axes = driver.traces(Overlay.Role.X_AXIS);

        assertThat(axes).hasSize(4);
        assertClose(axes.get(3).segments().get(0).start(), driver.onScreen("fore", 0, 0));
        assertClose(axes.get(3).segments().get(0).end(), driver.onScreen("fore", 60, 0));
    }
}
