package pantograph.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.model.Node;
import pantograph.model.Page;

/** Assertions that allow for rounding. */
public final class Closeness {
    private static final double ROUNDING = 1e-7;

    private Closeness() {}

    public static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(ROUNDING * Math.max(1, Math.abs(expected))));
    }

    public static void assertClose(Point actual, Point expected) {
        assertClose(actual, expected, ROUNDING * Math.max(1, expected.distanceTo(Point.ORIGIN)));
    }

    public static void assertClose(Point actual, Point expected, double tolerance) {
        assertThat(actual.distanceTo(expected))
                .as("distance from %s to %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }

    public static void assertClose(Box actual, Box expected) {
        assertClose(actual.at(0, 0), expected.at(0, 0));
        assertClose(actual.at(1, 1), expected.at(1, 1));
    }

    public static void assertClose(Affine actual, Affine expected) {
        for (Point corner : Box.sized(0, 0, 100, 100).corners()) {
            assertClose(actual.map(corner), expected.map(corner));
        }
    }

    /** Every shape of {@code before} has its outline where {@code change} takes it. */
    public static void assertSamePlaces(Page after, Page before, Affine change) {
        for (Node shape : Drawings.shapesOf(before)) {
            List<Segment> expected =
                    Drawings.outlineOnPage(before, shape.id()).mapped(change).segments();
            List<Segment> actual = Drawings.outlineOnPage(after, shape.id()).segments();
            assertThat(actual).hasSameSizeAs(expected);
            for (int i = 0; i < expected.size(); i++) {
                assertClose(actual.get(i).start(), expected.get(i).start(), 1e-6);
                assertClose(actual.get(i).at(0.3), expected.get(i).at(0.3), 1e-6);
            }
        }
    }
}
