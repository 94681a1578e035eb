package pantograph.geometry.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Closeness.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

class OutlineTest {
    @Test
    void boundsLeaveOutControlPoints() {
        assertClose(PathData.parse("M0 0 C0 100 100 100 100 0").bounds(), new Box(0, 0, 100, 75));
    }

    @Test
    void aTurnedEllipseHasTheBoundsOfTheTrueOne() {
        Box bounds = Outline.ellipse(new Box(-100, -40, 100, 40), 8).bounds(Affine.rotate(30));
        assertThat(bounds.maxX()).isCloseTo(Math.hypot(100 * Angles.cos(30), 40 * Angles.sin(30)), within(1e-3));
    }

    @Test
    void roundedCornersCutTheCornerAndKeepTheBox() {
        Outline rounded = Outline.rectangle(Box.sized(0, 0, 100, 40), 500);
        assertClose(rounded.bounds(), Box.sized(0, 0, 100, 40));
        assertThat(rounded.contains(new Point(5, 5))).isFalse();
        assertThat(rounded.contains(new Point(7, 7))).isTrue();
    }

    @Test
    void distanceIsToTheCurve() {
        Outline circle = Outline.ellipse(Box.around(Point.ORIGIN, 50), 8);
        assertThat(circle.distanceTo(Point.ORIGIN.plus(Vec.polar(53, 17)), 6)).isCloseTo(3, within(0.01));
        assertThat(circle.distanceTo(Point.ORIGIN, 6)).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m10 10 20 0 v5 h-20 z | M10,10 L30,10 L30,15 L10,15 Z",
                "M0,0L.5.5-1e1-2 | M0,0 L0.5,0.5 L-10,-2",
                "M0 0Q3 3 6 0T12 0 | M0,0 C2,2 4,2 6,0 C8,-2 10,-2 12,0",
                "M0 0C1 1 2 1 3 0s2 1 3 0 | M0,0 C1,1 2,1 3,0 C4,-1 5,1 6,0",
                "M1 1L2 2Zl3 0 | M1,1 L2,2 Z M1,1 L4,1"
            })
    void pathDataIsReadAsSvgDefinesIt(String text, String plain) {
        assertThat(PathData.format(PathData.parse(text), value -> Numbers.display(value, 6)))
                .isEqualTo(plain);
    }

    @Test
    void arcsTakeTheSideThatTheirFlagsSay() {
        assertClose(PathData.parse("M0 0A10 10 0 0 1 20 0").bounds(), new Box(0, -10, 20, 0));
        assertClose(PathData.parse("M0 0a1 1 0 0020 0").bounds(), new Box(0, 0, 20, 10));
        assertClose(PathData.parse("M0 0A10 10 0 1 1 10 10").bounds(), new Box(0, -10, 20, 10));
        assertClose(PathData.parse("M0 0A10 10 0 0 1 10 10").bounds(), new Box(0, 0, 10, 10));
    }

    @Test
    void badPathDataNamesThePlace() {
        assertThatThrownBy(() -> PathData.parse("M0 0 L5 x")).hasMessage("expected a number at character 9");
        assertThatThrownBy(() -> PathData.parse("L0 0")).hasMessage("expected M at character 1");
        assertThatThrownBy(() -> PathData.parse("M0 0 1 1z 4")).hasMessage("expected a path command at character 11");
    }
}
