package pantograph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;

import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.testing.Drawings;
import pantograph.testing.RandomDrawings;

class AffineTest {
    @Test
    void productsReadRightToLeft() {
        Affine shift = Affine.translate(10, 0);
        Affine turn = Affine.rotate(90);
        assertThat(shift.times(turn).map(new Point(1, 0))).isEqualTo(new Point(10, 1));
        assertThat(shift.then(turn).map(new Point(1, 0))).isEqualTo(new Point(0, 11));
    }

    @Test
    void pointsTranslateAndVectorsDoNot() {
        Affine map = Affine.scale(2).thenTranslate(5, 7);
        assertThat(map.map(new Point(1, 1))).isEqualTo(new Point(7, 9));
        assertThat(map.map(new Vec(1, 1))).isEqualTo(new Vec(2, 2));
    }

    @Test
    void skewsSlideAlongTheirAxis() {
        assertThat(Affine.skewX(45).map(new Point(0, 2))).isEqualTo(new Point(2, 2));
        assertThat(Affine.skewY(45).map(new Point(3, 0))).isEqualTo(new Point(3, 3));
    }

    @Test
    void aMapAboutAPointKeepsThatPoint() {
        Point centre = new Point(30, -12);
        for (Affine map : List.of(Affine.rotate(33), Affine.scale(2, -3), Affine.skewX(20), Affine.skewY(-50))) {
            assertClose(map.about(centre).map(centre), centre);
            assertClose(map.about(centre).determinant(), map.determinant());
        }
    }

    @Test
    void invertibilityIsRelativeToSize() {
        assertThat(Affine.scale(1e-40).inverse()).isPresent();
        assertThat(Affine.scale(1, 0).inverse()).isEmpty();
        assertThat(new Affine(1e9, 2e9, 2e9, 4e9 + 1e-5, 0, 0).inverse()).isEmpty();
        assertThat(Affine.scale(Double.NaN).inverse()).isEmpty();
    }

    @Property(seed = "1")
    void aMatrixTimesItsInverseIsTheIdentity(@ForAll long seed) {
        Page page = new RandomDrawings(seed).page(8);
        for (Node node : Drawings.nodesOf(page)) {
            Affine matrix = page.localToPage(node.id());
            assertClose(matrix.times(matrix.inverse().orElseThrow()), Affine.IDENTITY);
            assertClose(matrix.inverse().orElseThrow().times(matrix), Affine.IDENTITY);
        }
    }

    @Property(seed = "2")
    void decomposingAndRecomposingChangesNothing(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        Page page = random.page(8);
        for (Node node : Drawings.nodesOf(page)) {
            Affine matrix = page.localToPage(node.id());
            assertClose(Transform.of(matrix).matrix(), matrix);
            assertClose(random.transform().withMatrix(matrix).matrix(), matrix);
        }
    }

    @Property(seed = "3")
    void aTransformIsTheProductOfItsParts(@ForAll long seed) {
        Transform t = new RandomDrawings(seed).transform();
        Affine linear =
                Affine.rotate(t.rotation()).times(Affine.skewX(t.skew())).times(Affine.scale(t.scaleX(), t.scaleY()));
        assertClose(
                t.matrix(),
                linear.about(Objects.requireNonNullElse(t.anchor(), Point.ORIGIN))
                        .thenTranslate(t.x(), t.y()));
        assertClose(t.withAnchor(new Point(7, 9)).matrix(), t.matrix());
    }

    @Test
    void typedNumbersSurviveADecomposition() {
        Transform typed = new Transform(12.5, -3, 30, 15, -1.5, 0.003, new Point(4, 4));
        assertThat(typed.withMatrix(typed.matrix())).isEqualTo(typed);
    }

    @Test
    void aMirrorBecomesANegativeScaleNotAHalfTurn() {
        assertThat(Transform.of(Affine.scale(-1, 1))).isEqualTo(Transform.IDENTITY.withScale(-1, 1));
        assertThat(Transform.of(Affine.scale(1, -1))).isEqualTo(Transform.IDENTITY.withScale(1, -1));
        assertThat(Transform.of(Affine.rotate(180))).isEqualTo(Transform.IDENTITY.withRotation(180));
    }

    @Test
    void aSingularMatrixDecomposesWithoutNaN() {
        assertThat(Transform.of(new Affine(0, 0, 0, 0, 3, 4)).matrix()).isEqualTo(new Affine(0, 0, 0, 0, 3, 4));
        assertThat(Transform.of(new Affine(1, 2, 2, 4, 0, 0)).matrix().isInvertible())
                .isFalse();
    }
}
