package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shape;
import static pantograph.testing.Stage.at;
import static pantograph.testing.Stage.near;
import static pantograph.testing.Stage.placeOf;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Unit;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.DimensionLine;
import pantograph.model.Drafting;
import pantograph.model.Node;
import pantograph.model.Rigging;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.testing.Stage;

class DimensionTest {
    private static final Node WALL = rect("wall", 0, 0, 240, 40);

    private static String measure(Driver driver, String tool, Point... clicks) {
        driver.run(tool);
        Stream.of(clicks).forEach(driver::click);
        return driver.current().id();
    }

    private static String reading(Driver driver, String id) {
        return driver.node(id).label().text().plain();
    }

    private static String alongWall(Driver driver) {
        return measure(driver, "tool.dimension", near(driver, 0, 0), near(driver, 240, 0), at(driver, 100, -40));
    }

    @ParameterizedTest
    @EnumSource
    void aLengthFollowsTheCornersThatItIsBoundTo(Stage stage) {
        Driver driver = stage.with(WALL, rect("post", 300, 40, 50, 90));
        String id = alongWall(driver);
        assertThat(reading(driver, id)).isEqualTo("240");

        driver.select("wall")
                .press(driver.handle(1, 1))
                .dragTo(near(driver, 300, 40))
                .release();

        Point end = DimensionLine.of(driver.node(id)).orElseThrow().point(1);
        assertThat(reading(driver, id)).isEqualTo("300");
        assertClose(placeOf(driver, id, end.x(), end.y()), new Point(300, 0), 1e-8);
    }

    @ParameterizedTest
    @EnumSource
    void aRadiusAndAnAngleAreThoseOfThePlane(Stage stage) {
        Node wedge = Node.of(
                "wedge",
                new Content.Path(Outline.polygon(List.of(new Point(0, 0), new Point(100, 0), new Point(100, 100)))));
        Driver driver = stage.with(wedge, ellipse("wheel", 150, 100, 160, 160));
        Point rim = new Point(230, 180).plus(Vec.polar(80, 45));

        String radius = measure(driver, "tool.dimension", at(driver, rim.x(), rim.y()), at(driver, 280, 150));
        String angle = measure(
                driver,
                "tool.angle",
                near(driver, 0, 0),
                near(driver, 100, 0),
                near(driver, 100, 100),
                at(driver, 60, 20));
        assertThat(reading(driver, radius)).isEqualTo("R 80");
        assertThat(reading(driver, angle)).isEqualTo("45°");

        driver.select("wedge")
                .run("tool.points")
                .press(at(driver, 100, 100))
                .dragTo(near(driver, 230, 260))
                .release();
        assertThat(reading(driver, angle)).isEqualTo("48.5°");
    }

    @Test
    void itReadsInThePagesUnitAndKeepsTheWordsAroundIt() {
        Driver driver = Stage.PLAIN.with(WALL);
        String id = alongWall(driver);
        driver.editor.apply("Say", driver.page().update(id, node -> labelled(node, "at least 240 clear")));

        driver.editor.apply(
                "Scale",
                driver.page()
                        .withSetup(driver.page()
                                .setup()
                                .withDrafting(Drafting.USUAL.withUnit(Unit.M).withScale(50))));

        assertThat(reading(driver, id)).isEqualTo("at least 3.175 m clear");
    }

    @Test
    void itOutlivesItsShapeAndACopyMeasuresTheCopy() {
        Driver driver = Stage.PLAIN.with(WALL);
        String id = alongWall(driver);

        driver.select("wall", id).key("ctrl D");
        List<String> copies = List.copyOf(driver.selected());
        assertThat(DimensionLine.of(driver.node(copies.get(1))).orElseThrow().spots())
                .allMatch(spot -> spot.node().equals(copies.get(0)));

        driver.select("wall").key("DELETE");
        assertThat(reading(driver, id)).isEqualTo("240");
        assertThat(DimensionLine.of(driver.node(id)).orElseThrow().spots())
                .allMatch(spot -> spot.node().isEmpty());
    }

    @Test
    void itLeavesAFrameWithItsShape() {
        Driver driver =
                Driver.with(shape("frame", "room", Box.sized(20, 20, 400, 250), rect("wall", 40, 120, 240, 40)));
        driver.bench.aids().snapToShapes().set(true);
        String id = measure(driver, "tool.dimension", new Point(61, 141), new Point(301, 141), new Point(150, 110));
        assertThat(driver.page().parentOf(id)).isEqualTo("room");

        driver.select("wall").press(100, 165).dragTo(100, 465).release();

        assertThat(driver.page().parentOf(id)).isNull();
        assertThat(reading(driver, id)).isEqualTo("240");
    }

    @ParameterizedTest
    @EnumSource
    void aMeasuredDrawingIsSavedWhole(Stage stage) throws FileProblem {
        Driver driver =
                stage.with(WALL.withMarks(WALL.marks().withRigging(new Rigging(true, new Rigging.Limits(-20, 95)))));
        alongWall(driver);
        Drafting plan = new Drafting(Unit.FT, 48, 0.5, true, List.of(new Drafting.Guide(new Point(0, 12.5), 0)));
        driver.editor.apply(
                "Scale", driver.page().withSetup(driver.page().setup().withDrafting(plan)));

        assertThat(Drawings.read(Drawings.bytesOf(driver.editor.document()))).isEqualTo(driver.editor.document());
    }
}
