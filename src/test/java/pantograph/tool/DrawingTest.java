package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.outlineOnPage;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.testing.Driver;
import pantograph.tool.command.Styling;

class DrawingTest {
    private final Driver editor = Driver.with();

    @Test
    void afterDrawingTheNewShapeIsSelectedInTheSelectTool() {
        editor.key("O").press(200, 150).dragTo(100, 100).release();
        assertThat(editor.current().content()).isEqualTo(new Content.Ellipse(100, 50));
        assertThat(editor.current().transform()).isEqualTo(Transform.at(100, 100));
        assertThat(editor.bench.tool().get()).isEqualTo(Tool.SELECT);
        assertThat(editor.editor.undoName()).contains("Draw Ellipse");
    }

    @Test
    void shiftMakesSquaresAndStepsAndAltDrawsFromTheCentre() {
        editor.key("R").hold("shift alt").press(200, 200).dragTo(250, 220).release();
        assertClose(editor.bounds(editor.current().id()), new Box(150, 150, 250, 250));
        editor.key("L").hold("shift").press(400, 400).dragTo(500, 455).release();
        assertThat(editor.current().transform().rotation()).isEqualTo(30);
    }

    @Test
    void aShapeDrawnInAnEnteredGroupLandsUnderThePointer() {
        Driver inside = Driver.with(group("g", new Transform(300, 200, 40, 15, -2, 2, null), rect("a", 0, 0, 20, 20)))
                .select("a");
        inside.key("R").press(100, 100).dragTo(220, 160).release();
        assertThat(inside.page().parentOf(inside.current().id())).isEqualTo("g");
        assertClose(inside.bounds(inside.current().id()), new Box(100, 100, 220, 160));
        assertThat(inside.current().content()).isEqualTo(new Content.Rect(60, 30, 0));
    }

    @Test
    void aPolygonIsClickedCornerByCorner() {
        editor.key("G")
                .click(100, 100)
                .click(200, 100)
                .click(300, 300)
                .click(400, 300)
                .key("BACK_SPACE", "ctrl Z")
                .click(150, 180)
                .click(102, 101);
        assertThat(outlineOnPage(editor.page(), editor.current().id()))
                .isEqualTo(Outline.polygon(List.of(new Point(100, 100), new Point(200, 100), new Point(150, 180))));
        assertThat(editor.key("ctrl Z").page().children()).isEmpty();
    }

    @Test
    void thePenMakesCornersByClickAndCurvesByDrag() {
        editor.key("P")
                .click(100, 100)
                .press(200, 100)
                .dragTo(230, 140)
                .release()
                .doubleClick(300, 100);
        assertThat(outlineOnPage(editor.page(), editor.current().id()).contours())
                .containsExactly(new Contour(
                        List.of(
                                Knot.corner(new Point(100, 100)),
                                Knot.smooth(new Point(200, 100), new Point(230, 140)),
                                Knot.corner(new Point(300, 100))),
                        false));
        assertThat(editor.current().style().fill()).isEqualTo(Rgba.NONE);
    }

    @Test
    void thePencilSmoothsAShakyStrokeButKeepsItsCorner() {
        Random shake = new Random(3);
        editor.key("shift P").press(300, 200);
        for (int degrees = 0; degrees <= 180; degrees += 2) {
            editor.moveTo(new Point(200, 200).plus(Vec.polar(100 + shake.nextDouble() * 2 - 1, degrees)));
        }
        editor.dragTo(200, 200).release();
        Outline drawn = outlineOnPage(editor.page(), editor.current().id());
        assertThat(drawn.segments().size()).isBetween(2, 6);
        assertThat(drawn.distanceTo(new Point(200, 200).plus(Vec.polar(100, 50)), 9))
                .isLessThan(3);
        assertThat(drawn.contours().get(0).knots())
                .anyMatch(knot -> !knot.isSmooth() && knot.point().distanceTo(new Point(100, 200)) < 4);
    }

    @Test
    void pointsAreMovedAddedSmoothedAndDeletedUnderAnyTransform() {
        Driver points = Driver.with(
                        group("g", new Transform(300, 200, 30, 10, -1, 1.5, null), rect("a", 0, 0, 100, 60)))
                .select("a")
                .key("N");
        Point fixed = points.onScreen("a", 100, 60);
        Point midEdge = points.onScreen("a", 100, 30);
        points.press(points.onScreen("a", 0, 0)).dragTo(400, 150).release();
        assertThat(knots(points)).hasSize(4);
        assertClose(knots(points).get(0).point(), new Point(400, 150));
        assertClose(knots(points).get(2).point(), fixed);

        assertClose(knots(points.doubleClick(midEdge)).get(2).point(), midEdge);
        Point handle = knots(points.doubleClick(midEdge)).get(2).out();
        points.press(handle).dragBy(new Vec(25, 10)).release();
        assertClose(knots(points).get(2).out(), handle.plus(25, 10), 1);
        assertThat(knots(points).get(2).isSmooth()).isTrue();
        assertThat(knots(points.click(midEdge).key("DELETE"))).hasSize(4);
    }

    private static List<Knot> knots(Driver driver) {
        return outlineOnPage(driver.page(), "a").contours().get(0).knots();
    }

    @Test
    void anEllipseBecomesAPathOfFourPoints() {
        Driver shape = Driver.with(ellipse("a", 10, 20, 100, 60)).select("a").run("path.convert");
        assertThat(knots(shape)).hasSize(4);
        assertClose(shape.bounds("a"), Box.sized(10, 20, 100, 60));
    }

    @ParameterizedTest
    @CsvSource({
        "path.union, true, true, true, 8",
        "path.subtract, true, false, false, 6",
        "path.intersect, false, true, false, 4"
    })
    void shapesCombineAcrossParents(String command, boolean first, boolean both, boolean second, int corners) {
        Driver shapes = Driver.with(
                        rect("a", 0, 0, 100, 100),
                        group("g", Transform.at(150, 50).withRotation(90), rect("b", 0, 0, 100, 100)))
                .select("a", "b")
                .run(command);
        Outline result = outlineOnPage(shapes.page(), "a");
        assertThat(Stream.of(25, 75, 125).map(at -> result.contains(new Point(at, at))))
                .containsExactly(first, both, second);
        assertThat(result.segments()).hasSize(corners);
        assertThat(idsOf(nodesOf(shapes.page()))).containsExactly("a");
    }

    @Test
    void anEmptyIntersectionIsRefused() {
        Driver apart = Driver.with(rect("a", 0, 0, 9, 9), rect("b", 50, 0, 9, 9))
                .select("a", "b")
                .run("path.intersect");
        assertThat(apart.notices).containsExactly("Nothing would be left of the shapes.");
        assertThat(apart.editor.isModified()).isFalse();
    }

    @Test
    void theNextShapeTakesTheLastStyle() {
        Rgba red = Rgba.opaque(0xff0000);
        editor.key("R").click(100, 100);
        new Styling(editor.controller).changeFill(old -> red);
        assertThat(editor.key("O").click(300, 100).current().style().fill()).isEqualTo(red);
    }

    @Test
    void byKeyboardAloneShapesArePlacedApartAndLabelled() {
        editor.key("R", "ENTER", "ENTER")
                .type("One")
                .key("ESCAPE", "D", "ENTER", "F2")
                .type("Two")
                .key("ESCAPE");
        List<Node> shapes = editor.page().children();
        assertThat(shapes).extracting(node -> node.label().text().plain()).containsExactly("One", "Two");
        assertThat(editor.bounds(shapes.get(0).id())
                        .meets(editor.bounds(shapes.get(1).id())))
                .isFalse();
    }
}
