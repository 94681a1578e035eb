package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Stage.at;
import static pantograph.testing.Stage.knotsOf;
import static pantograph.testing.Stage.near;
import static pantograph.testing.Stage.placeOf;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Unit;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Drafting;
import pantograph.model.Node;
import pantograph.testing.Driver;
import pantograph.testing.Stage;
import pantograph.tool.input.Overlay;
import pantograph.tool.measure.GuideDrag;
import pantograph.tool.select.Handle;
import pantograph.tool.snap.Grid;

/** Snapping to what is painted, and working in the plane of a group. */
class SnappingTest {
    private static final double EXACT = 1e-9;
    private static final Node TARGET = rect("target", 200.3, 50.7, 100, 80);
    private static final Node MOVER = rect("mover", 0, 0, 60, 40);

    private static Node line(String id, Point... points) {
        return Node.of(id, new Content.Path(Outline.of(Contour.through(List.of(points), false))));
    }

    private static List<String> captions(Driver driver) {
        return driver.controller.overlay().captions().stream()
                .map(Overlay.Caption::text)
                .toList();
    }

    private static void assertLineEndsAt(Driver driver, double x, double y, String snap) {
        driver.run("tool.line").press(at(driver, -40, 200)).dragTo(near(driver, x, y));
        assertThat(captions(driver)).containsExactly(snap);
        driver.release();
        assertClose(knotsOf(driver, driver.current().id()).get(1), new Point(x, y), EXACT);
        driver.key("DELETE").select("target");
    }

    @ParameterizedTest
    @EnumSource
    void aLineEndsOnEveryKindOfPointAndTheMarkNamesIt(Stage stage) {
        Node wheel = ellipse("wheel", 100.1, 180.2, 80, 60);
        Driver driver = stage.with(
                TARGET,
                wheel.withTransform(wheel.transform().withAnchor(new Point(20, 15))),
                line("cut", new Point(205.3, 0), new Point(245.3, 101.4)));

        assertLineEndsAt(driver, 300.3, 130.7, "corner");
        assertLineEndsAt(driver, 300.3, 90.7, "midpoint");
        assertLineEndsAt(driver, 140.1, 210.2, "centre");
        assertLineEndsAt(driver, 180.1, 210.2, "point");
        assertLineEndsAt(driver, 120.1, 195.2, "pivot");
        driver.editor.apply(
                "Lengthen", driver.page().replace(line("cut", new Point(205.3, 0), new Point(265.3, 152.1))));
        assertLineEndsAt(driver, 225.3, 50.7, "intersection");
    }

    @ParameterizedTest
    @EnumSource
    void awayFromItsPointsALineEndsOnTheOutline(Stage stage) {
        Driver driver = stage.with(TARGET, line("slope", new Point(0, 0), new Point(150, 100)));

        driver.run("tool.line").press(at(driver, -40, 200)).dragTo(near(driver, 30, 20));
        assertThat(captions(driver)).containsExactly("outline");
        Point end = knotsOf(driver, driver.release().current().id()).get(1);

        assertThat(end.y()).isCloseTo(end.x() * 2 / 3, within(EXACT));
        assertClose(end, new Point(30, 20), 5);
    }

    @ParameterizedTest
    @EnumSource
    void aMovedCornerMeetsACornerThoughTheGridIsNearerAndCtrlFreesIt(Stage stage) {
        Driver driver = stage.with(MOVER, TARGET);
        driver.bench.aids().snapToGrid().set(true);

        driver.press(at(driver, 45, 12)).dragTo(at(driver, 185, 22));
        assertClose(placeOf(driver, "mover", 60, 40), new Point(200.3, 50.7), EXACT);

        driver.hold("ctrl").release();
        assertThat(placeOf(driver, "mover", 60, 40).distanceTo(new Point(200.3, 50.7)))
                .isGreaterThan(0.1);
    }

    @ParameterizedTest
    @EnumSource
    void aResizedCornerMeetsACorner(Stage stage) {
        Driver driver = stage.with(MOVER, TARGET);

        driver.press(driver.handle(1, 1)).dragTo(near(driver, 200.3, 130.7)).release();

        assertClose(placeOf(driver, "mover", 0, 0), Point.ORIGIN, EXACT);
        assertClose(knotsOf(driver, "mover").get(2), new Point(200.3, 130.7), EXACT);
    }

    @ParameterizedTest
    @EnumSource
    void aPivotIsPlacedOnAPointOfAnotherShape(Stage stage) {
        Driver driver = stage.with(MOVER.withTransform(Transform.IDENTITY.withAnchor(new Point(20, 20))), TARGET);

        driver.press(driver.handle(Handle.Kind.PIVOT))
                .dragTo(near(driver, 250.3, 90.7))
                .release();

        assertClose(driver.frame().pivot(), stage.onPage(250.3, 90.7), EXACT);
    }

    @ParameterizedTest
    @EnumSource
    void aTurnedCornerMeetsAPoint(Stage stage) {
        Point goal = Affine.rotate(37.123).map(new Point(200, 0));
        Driver driver = stage.with(
                rect("bar", 0, 0, 200, 40).withTransform(Transform.IDENTITY.withAnchor(Point.ORIGIN)),
                rect("target", goal.x(), goal.y() - 60, 90, 60));
        Point knob = driver.handle(Handle.Kind.ROTATE);
        Affine toScreen = driver.page()
                .localToPage(Stage.GROUP)
                .then(driver.bench.viewport().camera().pageToScreen());

        driver.press(knob)
                .dragTo(toScreen.inverse()
                        .orElseThrow()
                        .then(Affine.rotate(36.5))
                        .then(toScreen)
                        .map(knob))
                .release();

        assertClose(placeOf(driver, "bar", 200, 0), goal, 1e-8);
    }

    @ParameterizedTest
    @EnumSource
    void aPathPointAndThePenMeetACorner(Stage stage) {
        Driver driver = stage.with(line("path", new Point(0, 0), new Point(50, 90), new Point(0, 150)), TARGET);

        driver.run("tool.points")
                .press(at(driver, 50, 90))
                .dragTo(near(driver, 200.3, 130.7))
                .release();
        assertClose(knotsOf(driver, "path").get(1), new Point(200.3, 130.7), EXACT);

        driver.run("tool.pen")
                .click(near(driver, 300.3, 50.7))
                .click(near(driver, 250.3, 90.7))
                .key("ENTER");
        assertClose(knotsOf(driver, driver.current().id()).get(0), new Point(300.3, 50.7), EXACT);
        assertClose(knotsOf(driver, driver.current().id()).get(1), new Point(250.3, 90.7), EXACT);
    }

    @Test
    void whatIsHiddenIsNotSnappedTo() {
        Driver driver = Stage.PLAIN.with(MOVER, TARGET.withMarks(TARGET.marks().withHidden(true)));

        driver.run("tool.line").press(at(driver, -40, 200)).dragTo(near(driver, 300.3, 130.7));

        assertThat(captions(driver)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void newShapesAndTextLieInThePlaneOnItsGrid(Stage stage) {
        Driver driver = stage.with(TARGET);
        driver.bench.aids().snapToGrid().set(true);
        driver.bench.aids().snapToShapes().set(false);

        driver.run("tool.rectangle")
                .press(near(driver, 20, 160))
                .dragTo(near(driver, 120, 210))
                .release();
        assertClose(
                driver.current()
                        .transform()
                        .matrix()
                        .map(driver.current().content().box()),
                Box.sized(20, 160, 100, 50));
        assertThat(driver.current().transform().matrix().keepsAxes()).isTrue();

        driver.run("tool.text").click(at(driver, 0, 0)).type("Label").key("ESCAPE");
        assertThat(driver.page().parentOf(driver.current().id())).isEqualTo(Stage.GROUP);
        assertThat(driver.current().transform().matrix().keepsAxes()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void shiftNudgingAndAlignFollowThePlane(Stage stage) {
        Driver driver = stage.with(MOVER, TARGET);

        driver.press(at(driver, 45, 12))
                .hold("shift")
                .dragTo(at(driver, 105, 19))
                .release()
                .hold("");
        Point moved = placeOf(driver, "mover", 0, 0);
        assertClose(moved.y(), 0);
        assertThat(moved.x()).isCloseTo(60, within(1.0));

        driver.key("DOWN");
        Vec step = placeOf(driver, "mover", 0, 0).minus(moved);
        assertClose(step.length(), 1);
        assertClose(step.x() * step.y(), 0);

        driver.select("mover", "target").run("align.top");
        Vec apart = placeOf(driver, "target", 0, 0).minus(placeOf(driver, "mover", 0, 0));
        Vec farApart = placeOf(driver, "target", 100, 80).minus(placeOf(driver, "mover", 60, 40));
        assertClose(apart.x() * apart.y() * farApart.x() * farApart.y(), 0);
    }

    @Test
    void theToggleGivesThePagesAxes() {
        Driver driver =
                Stage.TWISTED.with(MOVER).view(camera -> camera.turnedTo(0)).run("plane.group");
        Box before = driver.bounds("mover");

        driver.key("RIGHT");

        assertClose(driver.bounds("mover"), before.moved(new Vec(1, 0)));
    }

    @ParameterizedTest
    @EnumSource
    void aGuideRunsAlongThePlaneHoldsAShapeAndGoesWhenDroppedOutside(Stage stage) {
        Driver driver = stage.with(MOVER, TARGET);
        driver.controller.carry(() -> new GuideDrag(driver.bench, true));
        driver.dragTo(near(driver, 300.3, 130.7)).release();
        Drafting.Guide guide = driver.editor.drafting().guides().get(0);
        assertClose(guide.nearest(stage.onPage(300.3, 130.7)), stage.onPage(300.3, 130.7), 1e-8);
        Point along = Stream.of(new Point(0, 130.7), new Point(300.3, 260))
                .filter(point ->
                        guide.nearest(stage.onPage(point.x(), point.y())).distanceTo(stage.onPage(point.x(), point.y()))
                                < 1e-6)
                .findFirst()
                .orElseThrow();

        driver.run("tool.line").press(at(driver, 100, 30)).dragTo(near(driver, along.x(), along.y()));
        assertThat(captions(driver)).containsExactly("guide");
        driver.key("ESCAPE")
                .run("tool.select")
                .press(at(driver, along.x(), along.y()))
                .dragTo(-20, -20)
                .release();

        assertThat(driver.editor.drafting().guides()).isEmpty();
    }

    @Test
    void projectedFacesMeetEdgeToEdgeAndResetLaysOneFlatAgain() {
        Driver driver = Driver.with(rect("top", 300, 100, 100, 100), rect("left", 100, 300, 100, 100));
        driver.bench.aids().snapToShapes().set(true);
        driver.select("left").run("project.left").select("top").run("project.top");
        Point corner = driver.onScreen("top", 70, 70);

        driver.press(corner)
                .dragBy(driver.onScreen("left", 100, 0)
                        .minus(driver.onScreen("top", 100, 100))
                        .plus(new Vec(2, 1)))
                .release();

        assertClose(driver.onScreen("top", 100, 100), driver.onScreen("left", 100, 0), 1e-8);
        assertClose(driver.onScreen("top", 0, 100), driver.onScreen("left", 0, 0), 1e-8);

        driver.run("transform.reset");
        assertClose(driver.bounds("top").width(), 100);
        assertClose(driver.bounds("top").height(), 100);
    }

    @Test
    void theIsometricGridHasItsCornersOnTriangles() {
        Driver driver = Driver.with();
        driver.bench.aids().snapToGrid().set(true);
        driver.editor.apply(
                "Grid", driver.page().withSetup(driver.page().setup().withDrafting(Drafting.USUAL.withGrid(20))));

        driver.run("grid.isometric")
                .run("tool.line")
                .press(2, 101)
                .dragTo(88, 148)
                .release();

        assertClose(driver.bounds(driver.current().id()), Box.sized(0, 100, 50 * Math.sqrt(3), 50));
    }

    @Test
    void aChosenGridHoldsAtAnyZoom() {
        Drafting plan = Drafting.USUAL.withUnit(Unit.M).withScale(50).withGrid(0.1);

        assertClose(plan.fromPage(Grid.of(plan, 0.05).step()), 0.1);
        assertThat(Grid.of(plan, 0.05).visibleAt(0.05).step() * 0.05).isGreaterThan(4);
    }
}
