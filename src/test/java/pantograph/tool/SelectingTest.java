package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.HOLLOW;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.rect;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.tool.input.Overlay;

class SelectingTest {
    private static Driver nested() {
        Node inner = group(
                "inner",
                Transform.at(20, 20).withRotation(-50),
                rect("leaf", 0, 0, 80, 60),
                rect("sibling", 100, 0, 80, 60));
        return Driver.with(
                group("outer", Transform.at(200, 200).withRotation(30).withScale(1, -1), inner),
                rect("other", 600, 50, 80, 80));
    }

    @Test
    void clicksGoInLevelByLevelAndEscapeComesOut() {
        Driver editor = nested();
        Point leaf = editor.onScreen("leaf", 40, 30);
        assertThat(editor.click(leaf).selected()).containsExactly("outer");
        assertThat(editor.doubleClick(leaf).selected()).containsExactly("inner");
        assertThat(editor.doubleClick(leaf).selected()).containsExactly("leaf");
        assertThat(editor.click(editor.onScreen("sibling", 40, 30)).selected()).containsExactly("sibling");
        assertThat(editor.key("TAB").selected()).containsExactly("leaf");
        assertThat(editor.key("ESCAPE").selected()).containsExactly("inner");
        assertThat(editor.key("ESCAPE", "ESCAPE").selected()).isEmpty();
    }

    @Test
    void ctrlTakesTheLeafAndShiftToggles() {
        Driver editor = nested().hold("ctrl");
        assertThat(editor.click(editor.onScreen("leaf", 40, 30)).selected()).containsExactly("leaf");
        assertThat(editor.hold("shift").click(640, 90).selected()).containsExactly("leaf", "other");
        assertThat(editor.click(640, 90).selected()).containsExactly("leaf");
    }

    @Test
    void altClickGoesDownTheStack() {
        Driver editor = Driver.with(rect("a", 0, 0, 200, 200), rect("b", 0, 0, 200, 200), rect("c", 0, 0, 200, 200))
                .hold("alt");
        assertThat(Stream.generate(() -> editor.click(100, 100).current().id()).limit(4))
                .containsExactly("c", "b", "a", "c");
    }

    @Test
    void aMarqueeEnclosesOrWithCtrlTouches() {
        Driver editor = Driver.with(
                rect("a", 50, 50, 50, 50),
                rect("b", 150, 50, 50, 50),
                rect("locked", 50, 120, 9, 9).withMarks(Marks.NONE.withLocked(true)));
        assertThat(editor.press(10, 10).dragTo(170, 150).release().selected()).containsExactly("a");
        assertThat(editor.press(10, 10).hold("ctrl").dragTo(170, 150).release().selected())
                .containsExactly("a", "b");
        assertThat(editor.editor.undoName()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.1, 90", "10, 0", "10, 90"})
    void aHairlineUnderUnevenScaleIsHitByScreenDistance(double zoom, double rotation) {
        Style hair = Style.DEFAULT.withPen(Pen.DEFAULT.withWidth(0.01));
        Node line = Node.of("line", new Content.Line(20_000, 0))
                .withStyle(hair)
                .withTransform(Transform.IDENTITY.withRotation(rotation));
        Vec across = Vec.polar(1, rotation + 90);
        Affine squash = Affine.scale(10, 0.1);
        Vec apart = squash.inverse().orElseThrow().map(across.times(8 / zoom));
        Node second = line.withId("second").withTransform(line.transform().movedBy(apart));
        Driver editor =
                Driver.with(group("g", Transform.of(squash), line, second)).hold("ctrl");
        editor.view(camera -> camera.zoomed(zoom, Point.ORIGIN)
                .centredOn(editor.page().localToPage("line").map(new Point(3000, 0))));
        Point centre = new Point(400, 300);

        assertThat(editor.click(centre.plus(across.times(-12))).selected()).isEmpty();
        editor.moveTo(centre.plus(across.times(-3)));
        assertThat(editor.traces(Overlay.Role.HOVER))
                .singleElement()
                .satisfies(outline -> assertThat(outline.distanceTo(centre, 1)).isLessThan(1e-6));
        assertThat(editor.click(centre.plus(across.times(-3))).selected()).containsExactly("line");
        assertThat(editor.click(centre.plus(across.times(5))).selected()).containsExactly("second");
        assertThat(editor.click(centre.plus(across.times(3))).selected()).containsExactly("line");
    }

    @Test
    void anUnfilledShapeClicksThroughButIsDraggedByItsInsideOnceSelected() {
        Driver editor = Driver.with(
                rect("below", 100, 100, 200, 200),
                rect("hollow", 150, 150, 100, 100).withStyle(HOLLOW));
        assertThat(editor.click(200, 200).selected()).containsExactly("below");
        assertThat(editor.click(152, 180).selected()).containsExactly("hollow");
        editor.press(200, 200).dragTo(220, 210).release();
        assertThat(editor.node("hollow").transform()).isEqualTo(Transform.at(170, 160));
        assertThat(editor.node("below").transform()).isEqualTo(Transform.at(100, 100));
        assertThat(editor.click(220, 210).selected()).containsExactly("below");
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 200})
    void aSelectedShapeIsMovedByItsMiddleWhateverItsSize(double size) {
        Driver editor = Driver.with(rect("a", 100, 100, size, size)).select("a");
        editor.press(100 + size / 2, 100 + size / 2).dragBy(new Vec(30, 20)).release();
        assertThat(editor.node("a")).isEqualTo(rect("a", 130, 120, size, size));
    }

    @Test
    void clicksPassThroughALayerAndNewShapesGoIntoIt() {
        Driver editor = Driver.with()
                .run("layer.new")
                .key("R")
                .press(100, 100)
                .dragTo(200, 200)
                .release();
        String shape = editor.current().id();
        assertThat(editor.page().chain(shape).get(0).isLayer()).isTrue();
        assertThat(editor.key("ESCAPE", "ESCAPE").click(150, 150).selected()).containsExactly(shape);
    }

    @Test
    void lockedAndHiddenShapesLeaveTheSelectionAndCannotBeClicked() {
        Driver editor = Driver.with(rect("a", 0, 0, 99, 99), rect("b", 0, 0, 99, 99), rect("c", 0, 0, 99, 99));
        assertThat(editor.click(50, 50).run("lock").selected()).isEmpty();
        assertThat(editor.click(50, 50).run("hide").click(50, 50).selected()).containsExactly("a");
        assertThat(editor.key("ctrl A").selected()).containsExactly("a");
        editor.key("DELETE").select("c").press(50, 50).dragTo(200, 200).release();
        assertThat(editor.node("c").transform()).isEqualTo(Transform.IDENTITY);
    }

    @Test
    void aShapeTakenFromBehindIsTheOneThatADragMoves() {
        Driver covered = Driver.with(rect("under", 120, 120, 80, 60), rect("over", 100, 100, 160, 120));
        covered.click(160, 150)
                .hold("alt")
                .click(160, 150)
                .hold("")
                .press(160, 150)
                .dragTo(460, 150)
                .release();
        assertThat(Stream.of("under", "over").map(covered::bounds))
                .containsExactly(Box.sized(420, 120, 80, 60), Box.sized(100, 100, 160, 120));
    }

    @Test
    void aBackgroundTakesTheDragOfAShapeOnItOnlyIfItWasChosenFromBehind() {
        Driver card = Driver.with(rect("back", 50, 50, 400, 300), rect("front", 100, 100, 100, 60));
        card.click(400, 300).press(150, 130).dragTo(160, 130).release();
        assertThat(Stream.of("back", "front").map(id -> card.bounds(id).minX())).containsExactly(50.0, 110.0);
        card.hold("alt")
                .click(150, 130)
                .hold("")
                .press(150, 130)
                .dragTo(170, 130)
                .release();
        assertThat(Stream.of("back", "front").map(id -> card.bounds(id).minX())).containsExactly(70.0, 110.0);
    }

    @Test
    void aDragInsideASelectedFrameIsAMarqueeWhileItsTitleAndBorderMoveIt() {
        Driver framed =
                Driver.with(Drawings.shape("frame", "f", Box.sized(100, 100, 400, 300), rect("a", 100, 100, 80, 40)));
        assertThat(framed.select("f").press(150, 160).dragTo(350, 300).release().selected())
                .containsExactly("a");
        framed.press(300, 112)
                .dragTo(310, 112)
                .release()
                .press(110, 330)
                .dragTo(110, 340)
                .release();
        assertThat(framed.bounds("f")).isEqualTo(Box.sized(110, 110, 400, 300));
    }
}
