package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Closeness.assertSamePlaces;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.edit.Measures;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.testing.Driver;
import pantograph.tool.select.Handle;

class PivotTest {
    private static final Point HUB = new Point(300, 300);

    private static Node pivoted(Node node, double x, double y) {
        return node.withTransform(node.transform().withAnchor(new Point(x, y)));
    }

    private final Driver driver = Driver.with(
            pivoted(rect("tick", 280, 100, 40, 40), 20, 200),
            pivoted(rect("hand", 290, 180, 20, 140), 10, 120),
            rect("a", 500, 100, 100, 60),
            rect("b", 640, 200, 60, 60));

    private Measures measures() {
        return Measures.of(driver.editor.scene(), driver.editor.selection()).orElseThrow();
    }

    @Test
    void aTypedSizeGrowsTheShapeInPlaceAndLeavesThePivot() {
        driver.select("tick").editor.apply("Resize", measures().withSize(40, 60));
        assertThat(driver.bounds("tick")).isEqualTo(Box.sized(280, 100, 40, 60));
        assertClose(driver.frame().pivot(), HUB);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "0.5, 0", "0, 0", "1, 0.5"})
    void aHandleLeavesThePivotOnATurnedShapeToo(double across, double down) {
        driver.select("tick")
                .key("CLOSE_BRACKET")
                .press(driver.handle(across, down))
                .dragBy(new Vec(17, -13))
                .release();
        assertThat(driver.editor.undoName()).contains("Resize");
        assertClose(driver.frame().pivot(), HUB);
    }

    @Test
    void aLabelThatMakesTheShapeGrowLeavesThePivot() {
        driver.select("tick").key("ENTER").type("Unbreakable\nb\nc").key("ESCAPE");
        assertThat(driver.bounds("tick").height()).isGreaterThan(40);
        assertClose(driver.frame().pivot(), HUB);
    }

    @Test
    void shapesThatAreResizedTogetherTakeTheirPivotsAlong() {
        driver.select("tick", "hand").editor.apply("Resize", measures().withSize(80, 440));
        assertClose(driver.select("tick").frame().pivot(), new Point(320, 500));
        assertClose(driver.select("hand").frame().pivot(), new Point(320, 500));
    }

    @Test
    void aPlacedPivotIsDrawnWhereItIsHoweverNarrowTheShape() {
        assertThat(driver.select("hand").handle(Handle.Kind.PIVOT)).isEqualTo(HUB);
    }

    @Test
    void aTinyShapeShowsItsPivotAndCanStillBeMoved() {
        Driver tiny = Driver.with(pivoted(rect("dot", 100, 100, 8, 8), 4, 4)).select("dot");
        assertThat(tiny.handle(Handle.Kind.PIVOT)).isEqualTo(new Point(104, 104));
        assertThat(tiny.press(104, 104).dragTo(154, 104).release().bounds("dot"))
                .isEqualTo(Box.sized(150, 100, 8, 8));
    }

    @Test
    void aTypedAngleTurnsSeveralShapesTogetherAsTheKeyDoes() {
        driver.select("a", "b").editor.apply("Move Pivot", measures().withPivot(new Point(500, 100)));
        Page byKey = driver.key("CLOSE_BRACKET", "CLOSE_BRACKET").page();
        driver.run("undo").run("undo").editor.apply("Rotate", measures().withRotation(30));
        assertSamePlaces(driver.page(), byKey, Affine.IDENTITY);
        assertThat(measures().rotation()).isEqualTo(30);
        assertClose(measures().position(), new Point(500, 100));
    }

    @Test
    void severalShapesHaveOnePositionAndSize() {
        driver.select("a", "b");
        assertThat(List.of(measures().position(), measures().size()))
                .containsExactly(new Point(500, 100), new Vec(200, 160));
        driver.editor.apply("Move", measures().withPosition(new Point(400, 400)));
        driver.editor.apply("Resize", measures().withSize(400, 160));
        assertThat(Stream.of("a", "b").map(driver::bounds))
                .containsExactly(Box.sized(400, 400, 200, 60), Box.sized(680, 500, 120, 60));
    }
}
