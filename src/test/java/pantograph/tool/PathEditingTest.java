package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.outlineOnPage;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Stage.at;
import static pantograph.testing.Stage.knotsOf;
import static pantograph.testing.Stage.near;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Gradient;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.testing.Stage;
import pantograph.tool.points.ChosenPoints;

/** Points of paths, tracing, clips and gradient handles. */
class PathEditingTest {
    private static final Node ZIGZAG =
            path("path", new Point(0, 0), new Point(100, 120), new Point(200, 0), new Point(300, 120));

    private static Node path(String id, Point... points) {
        return Node.of(id, new Content.Path(Outline.of(Contour.through(List.of(points), false))));
    }

    private static List<Point> knots(Driver driver, String id) {
        return knotsOf(driver, id).stream()
                .map(point -> new Point(Math.rint(point.x()) + 0.0, Math.rint(point.y()) + 0.0))
                .toList();
    }

    private static BufferedImage picture(Driver driver) {
        return Drawings.picture(
                driver.editor.scene(), driver.bench.viewport().camera().pageToScreen(), 800, 600);
    }

    private static boolean isPainted(Driver driver, double x, double y) {
        Point point = at(driver, x, y);
        return picture(driver).getRGB((int) point.x(), (int) point.y()) >>> 24 > 127;
    }

    /** The ink that differs, as a share of all ink. */
    private static double difference(BufferedImage before, BufferedImage after) {
        double ink = 0;
        double differing = 0;
        for (int x = 0; x < before.getWidth(); x++) {
            for (int y = 0; y < before.getHeight(); y++) {
                ink += before.getRGB(x, y) >>> 24;
                differing += Math.abs((before.getRGB(x, y) >>> 24) - (after.getRGB(x, y) >>> 24));
            }
        }
        return differing / ink;
    }

    @ParameterizedTest
    @EnumSource
    void aMarqueeChoosesPointsWhoseCoordinatesCanBeSet(Stage stage) {
        Driver driver = stage.with(ZIGZAG).run("tool.points");
        Box around = Box.around(at(driver, 100, 120), 30);

        driver.press(around.at(0, 1)).dragTo(around.at(1, 0)).release();
        ChosenPoints chosen = driver.controller.points().chosenPoints().orElseThrow();
        assertThat(chosen.positions()).containsExactly(new Point(100, 120));
        chosen.move(point -> new Point(point.x(), -50));

        assertThat(knots(driver, "path"))
                .containsExactly(new Point(0, 0), new Point(100, -50), new Point(200, 0), new Point(300, 120));
    }

    @ParameterizedTest
    @EnumSource
    void aDraggedSegmentBendsThroughThePointerAndKeepsItsEnds(Stage stage) {
        Driver driver = stage.with(ZIGZAG).run("tool.points");

        driver.press(at(driver, 50, 60)).dragTo(at(driver, 10, 100)).release();

        assertThat(knots(driver, "path")).startsWith(new Point(0, 0), new Point(100, 120));
        assertThat(outlineOnPage(driver.page(), "path").segments().get(0).nearest(stage.onPage(10, 100), 1))
                .isPresent();
    }

    @ParameterizedTest
    @EnumSource
    void aPathIsBrokenAtAPointAndItsEndsAreJoined(Stage stage) {
        Driver driver = stage.with(ZIGZAG).run("tool.points");

        driver.click(at(driver, 200, 0)).run("path.break");
        assertThat(driver.node("path").content().outline().contours())
                .extracting(contour -> contour.knots().size())
                .containsExactly(3, 2);

        driver.click(at(driver, 0, 0))
                .hold("shift")
                .click(at(driver, 300, 120))
                .hold("")
                .run("path.join");
        assertThat(driver.node("path").content().outline().contours()).hasSize(1);
        assertThat(knots(driver, "path")).hasSize(5).containsOnlyOnce(new Point(0, 0), new Point(300, 120));
    }

    @ParameterizedTest
    @EnumSource
    void pathsAreJoinedAtTheirNearestEnds(Stage stage) {
        Driver driver = stage.with(
                path("a", new Point(0, 0), new Point(90, 0)), path("b", new Point(200, 80), new Point(100, 10)));

        driver.select("a", "b").run("path.join");

        assertThat(knots(driver, "a"))
                .containsExactly(new Point(0, 0), new Point(90, 0), new Point(100, 10), new Point(200, 80));
        assertThat(driver.page().contains("b")).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void textAndStrokesLookTheSameAsPaths(Stage stage) {
        Node words = rect("words", 0, 130, 300, 90).withStyle(Style.BARE);
        Driver driver = stage.with(
                ZIGZAG.withStyle(Drawings.HOLLOW.withPen(Pen.DEFAULT.withWidth(12))),
                words.withLabel(words.label().withText(RichText.of("Rack 7", TextStyle.DEFAULT.withSize(70)))));
        BufferedImage before = picture(driver);

        driver.run("path.stroke").select("words").run("path.text");

        assertThat(driver.node("path").style().hasStroke()).isFalse();
        assertThat(driver.node("words").label().text().plain()).isEmpty();
        assertThat(difference(before, picture(driver))).isLessThan(0.05);
    }

    @ParameterizedTest
    @EnumSource
    void excludeLeavesWhatOnlyOneShapeCovers(Stage stage) {
        Driver driver = stage.with(rect("a", 0, 0, 100, 100), rect("b", 50, 50, 100, 100));

        driver.select("a", "b").run("path.exclude");

        assertThat(List.of(isPainted(driver, 25, 25), isPainted(driver, 75, 75), isPainted(driver, 125, 125)))
                .containsExactly(true, false, true);
    }

    @ParameterizedTest
    @EnumSource
    void aClipHidesWhatIsOutsideItUntilItIsReleased(Stage stage) {
        Driver driver = stage.with(rect("photo", 0, 0, 200, 200), rect("window", 50, 50, 100, 100));

        driver.select("photo", "window").run("clip.set");
        assertThat(List.of(isPainted(driver, 25, 25), isPainted(driver, 75, 75)))
                .containsExactly(false, true);

        driver.run("clip.release");
        assertThat(isPainted(driver, 25, 25)).isTrue();
        assertThat(knots(driver, List.copyOf(driver.selected()).get(1)))
                .contains(new Point(50, 50), new Point(150, 150));
    }

    @ParameterizedTest
    @EnumSource
    void aGradientIsDraggedOutAndItsStopsAreAddedMovedAndDeleted(Stage stage) {
        Driver driver = stage.with(rect("box", 0, 0, 200, 100)).run("tool.gradient");
        Supplier<Gradient> fill = () -> (Gradient) driver.node("box").style().fill();

        driver.press(near(driver, 0, 50)).dragTo(near(driver, 200, 50)).release();
        assertClose(fill.get().from(), new Point(0, 0.5));
        assertClose(fill.get().to(), new Point(1, 0.5));

        driver.click(at(driver, 50, 50))
                .click(at(driver, 100, 50))
                .press(at(driver, 50, 50))
                .dragTo(at(driver, 160, 50))
                .release();
        assertThat(fill.get().stops()).extracting(Gradient.Stop::offset).containsExactly(0.0, 0.5, 0.8, 1.0);

        driver.key("DELETE");
        assertThat(fill.get().stops()).extracting(Gradient.Stop::offset).containsExactly(0.0, 0.5, 1.0);
    }
}
