package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Closeness.assertSamePlaces;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.outlineOnPage;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.turned;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.shape.Placement;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Frame;
import pantograph.scene.Scene;
import pantograph.testing.Driver;
import pantograph.tool.select.Handle;

class TransformingTest {
    private static final Transform TWISTED = new Transform(300, 200, 25, 20, -1.5, 0.8, null);

    private static Node turnedGroup() {
        return group(
                "g",
                Transform.at(300, 100).withRotation(30),
                rect("a", 0, 0, 80, 100),
                turned(rect("b", 110, 30, 40, 40), 20),
                ellipse("c", 160, 0, 40, 100));
    }

    @Test
    void wideningATurnedGroupKeepsTheOppositeSideAndGivesWhatThePreviewShowed() {
        Driver editor = Driver.with(turnedGroup()).select("g");
        Page before = editor.page();
        Frame frame = editor.frame();
        editor.press(editor.handle(1, 0.5)).dragBy(Vec.polar(100, 30).plus(Vec.polar(17, 120)));
        Page preview = editor.page();
        assertThat(editor.controller.overlay().readout()).isEqualTo("300 × 100");
        editor.release();

        assertThat(editor.page()).isEqualTo(preview);
        assertClose(editor.frame().at(0, 0), frame.at(0, 0));
        assertClose(editor.frame().at(0, 1), frame.at(0, 1));
        assertClose(editor.frame().box(), Box.sized(0, 0, 300, 100));
        assertSamePlaces(editor.page(), before, frame.onPage(Affine.scale(1.5, 1)));
        assertThat(editor.node("a")).isEqualTo(rect("a", 0, 0, 120, 100));
    }

    @Test
    void aSquareAt45DegreesBecomesARhombusAndASquareAgain() {
        Node square = turned(rect("square", 200, 200, 100, 100), 45);
        Driver editor = Driver.with(rect("plain", 100, 100, 300, 300), square).select("plain", "square");
        editor.press(editor.handle(1, 0.5)).dragTo(700, 250).release();
        assertClose(editor.bounds("square").width(), 2 * editor.bounds("square").height());
        List<Segment> sides = outlineOnPage(editor.page(), "square").segments();
        sides.forEach(side -> assertClose(side.length(), sides.get(0).length()));

        editor.press(editor.handle(1, 0.5)).dragTo(400, 250).release();
        assertThat(editor.node("square").content()).isEqualTo(square.content());
        assertThat(editor.node("square").transform().skew()).isZero();
        assertClose(editor.page().localToPage("square"), square.transform().matrix());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void handleInspectorAndCommandGiveTheSameMatrix(boolean twisted) {
        Node tree =
                group("g", twisted ? TWISTED.withScale(1.5, 0.8) : Transform.at(300, 200), rect("a", 0, 0, 120, 60));
        Driver byHandle = Driver.with(tree).select("a");
        Affine planeToPage = byHandle.page().localToPage("g");
        Point knob = byHandle.handle(Handle.Kind.ROTATE);
        Point target = planeToPage
                .inverse()
                .orElseThrow()
                .then(Affine.rotate(43).about(new Point(60, 30)))
                .then(planeToPage)
                .map(knob);
        byHandle.hold("shift").press(knob).dragTo(target);
        assertThat(byHandle.controller.overlay().readout()).isEqualTo("45°");
        byHandle.release();
        Driver byCommand = Driver.with(tree).select("a").key("CLOSE_BRACKET", "CLOSE_BRACKET", "CLOSE_BRACKET");
        Node typed = Placement.ofShape(tree.children().get(0)).withRotation(45);

        for (Node node : List.of(byHandle.node("a"), byCommand.node("a"))) {
            assertClose(node.transform().matrix(), typed.transform().matrix());
            assertThat(List.of(
                            node.transform().rotation(),
                            node.transform().skew(),
                            node.transform().scaleX()))
                    .containsExactly(45.0, 0.0, 1.0);
        }
    }

    @Test
    void aThousandFlipsTurnsAndResizesLeaveTheFixedCorner() {
        Node shape =
                rect("a", 20, 20, 100, 60).withTransform(Transform.at(20, 20).withAnchor(Point.ORIGIN));
        Driver editor = Driver.with(
                        group("g", Transform.at(380, 280).withRotation(10).withScale(-1, 1), shape))
                .select("a");
        Point corner = editor.onScreen("a", 0, 0);
        for (int i = 0; i < 1000; i++) {
            editor.key("shift H").turnByHandle(37);
            editor.press(editor.handle(1, 1))
                    .dragTo(editor.onScreen("a", 170, 90))
                    .release();
            editor.press(editor.handle(1, 1))
                    .dragTo(editor.onScreen("a", 100, 60))
                    .release();
        }
        assertClose(editor.onScreen("a", 0, 0), corner, 1e-7);
        assertThat(editor.node("a").content()).isEqualTo(shape.content());
        assertThat(editor.editor.undoName()).contains("Resize");
    }

    @Test
    void groupingUnderMirroredShearedParentsChangesNoPixel() {
        Node inner = group(
                "inner", new Transform(30, 10, -40, -25, 1.2, -0.7, null), labelled(ellipse("b", 0, 0, 90, 50), "b"));
        Driver editor = Driver.with(
                        group("g", TWISTED.movedBy(new Vec(-120, -100)), rect("a", 0, 0, 60, 40), inner),
                        rect("c", 20, 20, 40, 40))
                .select("b", "c");
        int[] before = pixels(editor.page());
        editor.key("ctrl G");
        assertThat(editor.page().parentOf("b"))
                .isEqualTo(editor.page().parentOf("c"))
                .isNotNull();
        assertThat(pixels(editor.page()))
                .usingComparator(TransformingTest::compareLoosely)
                .isEqualTo(before);
        editor.key("ctrl shift G", "ctrl A", "ctrl shift G");
        assertThat(editor.page().children()).hasSize(3);
        assertThat(pixels(editor.page()))
                .usingComparator(TransformingTest::compareLoosely)
                .isEqualTo(before);
    }

    private static int[] pixels(Page page) {
        return picture(page).getRGB(0, 0, 200, 200, null, 0, 200);
    }

    private static int compareLoosely(int[] first, int[] second) {
        return (int) IntStream.range(0, first.length)
                .filter(i -> Math.abs((first[i] >>> 24) - (second[i] >>> 24)) > 8)
                .count();
    }

    @Test
    void aHandleGoesThroughZeroAndBack() {
        Driver editor = Driver.with(rect("a", 200, 100, 100, 50)).select("a");
        editor.press(editor.handle(1, 0.5)).dragTo(200, 125);
        assertClose(editor.bounds("a"), Box.sized(200, 100, 1, 50));
        editor.dragTo(140, 125);
        assertClose(editor.bounds("a"), Box.sized(140, 100, 60, 50));
        assertThat(editor.node("a").transform())
                .isEqualTo(Transform.at(200, 100).withScale(-1, 1));
        editor.dragTo(300, 125).release();
        assertThat(editor.node("a")).isEqualTo(rect("a", 200, 100, 100, 50));
        assertThat(editor.editor.undoName()).isEmpty();
    }

    @Test
    void aTypedWidthOrScaleOfZeroCanBeRecovered() {
        Page page = page(turnedGroup(), rect("flat", 0, 0, 0, 10));
        Page crushed = page.replace(Placement.of(Scene.of(page).node("g")).withSize(0, 100));
        assertSamePlaces(
                crushed.replace(Placement.of(Scene.of(crushed).node("g")).withSize(200, 100)), page, Affine.IDENTITY);

        Page singular = page.replace(Placement.of(Scene.of(page).node("g")).withScale(0, 1));
        assertThat(Scene.of(singular).node("g").isVisible()).isFalse();
        assertSamePlaces(
                singular.replace(Placement.of(Scene.of(singular).node("g")).withScale(1, 1)), page, Affine.IDENTITY);
        assertThat(Placement.ofShape(page.node("flat")).withSize(30, 10)).isEqualTo(rect("flat", 0, 0, 30, 10));
    }

    @Test
    void aPivotOnACornerHoldsForHandleTypedAngleAndFlipAndIsSaved() throws FileProblem {
        Driver editor = Driver.with(rect("a", 200, 200, 120, 60)).select("a");
        Point corner = new Point(200, 200);
        editor.press(editor.handle(Handle.Kind.PARKED_PIVOT)).dragTo(203, 198).release();
        assertThat(editor.node("a").transform())
                .isEqualTo(Transform.at(200, 200).withAnchor(Point.ORIGIN));
        editor.turnByHandle(50).key("shift V");
        assertClose(editor.onScreen("a", 0, 0), corner);
        assertClose(
                Placement.ofShape(editor.node("a"))
                        .withRotation(111)
                        .transform()
                        .matrix()
                        .map(Point.ORIGIN),
                corner);
        assertThat(read(bytesOf(editor.editor.document()))
                        .pages()
                        .get(0)
                        .node("a")
                        .transform()
                        .anchor())
                .isEqualTo(Point.ORIGIN);

        editor.doubleClick(editor.handle(Handle.Kind.PIVOT).plus(9, 0));
        assertThat(editor.node("a").transform().anchor()).isNull();
    }

    @Test
    void shapesWithDifferentParentsTransformTogetherInATurnedView() {
        Driver editor = Driver.with(
                group("g", TWISTED, group("h", Transform.IDENTITY.withRotation(70), rect("a", 0, 0, 60, 40))),
                rect("b", 400, 300, 50, 50));
        editor.view(camera -> camera.turnedTo(30)).select("a", "b");
        Page before = editor.page();
        Point pivot = editor.frame().pivot();
        editor.turnByHandle(60);
        assertSamePlaces(editor.page(), before, Affine.rotate(60).about(pivot));

        Frame frame = editor.key("ctrl Z").frame();
        editor.hold("shift alt")
                .press(editor.handle(1, 1))
                .dragTo(editor.onScreen(frame.at(1.5, 1.2)))
                .release();
        double factor = editor.frame().box().width() / frame.box().width();
        assertThat(factor).isCloseTo(2, within(0.02));
        assertSamePlaces(editor.page(), before, Affine.scale(factor).about(pivot));
    }

    @Test
    void ctrlDraggingASideSkews() {
        Driver editor = Driver.with(rect("a", 200, 200, 100, 60)).select("a");
        editor.hold("ctrl").press(editor.handle(0.5, 0)).dragTo(190, 200).release();
        assertThat(editor.node("a").transform())
                .isEqualTo(Transform.at(140, 200).withSkew(45));
        assertThat(editor.editor.undoName()).contains("Skew");
    }

    @Test
    void theScaleToolChangesTheMatrixNotTheSize() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 50)).select("a").key("K");
        editor.press(editor.handle(1, 1)).dragTo(300, 250).release();
        assertThat(editor.node("a"))
                .isEqualTo(rect("a", 100, 100, 100, 50)
                        .withTransform(Transform.at(100, 100).withScale(2, 3)));
    }

    @Test
    void aLineIsEditedByItsEnds() {
        Driver editor = Driver.with().key("L").press(100, 100).dragTo(200, 100).release();
        editor.press(editor.handle(0, 0)).dragTo(200, 40).release();
        assertThat(editor.current().content()).isEqualTo(new Content.Line(60, 0));
        assertThat(editor.current().transform()).isEqualTo(Transform.at(200, 40).withRotation(90));
    }

    @Test
    void escapeCancelsADragAndLeavesNoUndoStep() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 50));
        Document before = editor.editor.document();
        editor.press(150, 120).dragTo(300, 300).key("ESCAPE").dragTo(400, 400).release();
        assertThat(editor.editor.snapshot().document()).isSameAs(before);
        assertThat(editor.editor.isModified()).isFalse();
        assertThat(editor.editor.undoName()).isEmpty();
    }

    @Test
    void shiftKeepsTheAxisAndAltDragsACopy() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 50))
                .press(150, 120)
                .hold("shift alt")
                .dragTo(350, 160)
                .release();
        assertThat(editor.node("a").transform()).isEqualTo(Transform.at(100, 100));
        assertThat(editor.current().transform()).isEqualTo(Transform.at(300, 100));
    }

    @Test
    void undoIsNamedAndHeldArrowKeysAreOneStep() {
        Driver editor = Driver.with(rect("a", 0, 0, 50, 50)).select("a").key("ctrl G", "RIGHT", "RIGHT", "shift DOWN");
        assertClose(editor.bounds("a"), Box.sized(2, 10, 50, 50));
        assertThat(editor.commands.get("undo").title().get()).isEqualTo("Undo Nudge");
        editor.key("ctrl Z");
        assertThat(editor.commands.get("undo").title().get()).isEqualTo("Undo Group");
        editor.key("ctrl Z");
        assertThat(editor.editor.isModified()).isFalse();
        assertThat(editor.selected()).containsExactly("a");
        assertThat(editor.key("ctrl Y").page().parentOf("a")).isNotNull();
    }

    @Test
    void movingOneShapeChangesOneLineOfTheFile() {
        Driver editor = Driver.with(group("g", TWISTED, rect("a", 0, 0, 60, 40), rect("b", 70, 0, 60, 40)));
        List<String> before = lines(editor);
        editor.view(camera -> camera.panned(new Vec(40, 9))).select("b");
        assertThat(lines(editor)).isEqualTo(before);
        editor.key("RIGHT");
        assertThat(lines(editor).stream().filter(line -> !before.contains(line)))
                .singleElement()
                .asString()
                .contains("transform");
    }

    private static List<String> lines(Driver editor) {
        return new String(bytesOf(editor.editor.document()), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
