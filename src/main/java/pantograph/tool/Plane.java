package pantograph.tool;

import pantograph.geometry.Affine;
import pantograph.geometry.Vec;

/**
 * The space whose axes the grid, Shift, nudging and lining up follow: that of a turned or skewed group which has been entered,
 * or else the page's.
 *
 * @param own whether it is a group's
 */
public record Plane(Affine planeToPage, Affine pageToPlane, boolean own) {
    public static final Plane PAGE = new Plane(Affine.IDENTITY, Affine.IDENTITY, false);

    public static Plane of(Workbench bench) {
        Affine matrix =
                bench.editor().page().localToPage(bench.editor().selection().scope());
        boolean tilted = Math.abs(matrix.b()) + Math.abs(matrix.c()) > 1e-9 * matrix.largestStretch();
        return matrix.inverse()
                .filter(inverse -> tilted && bench.aids().groupAxes().get())
                .map(inverse -> new Plane(matrix, inverse, true))
                .orElse(PAGE);
    }

    /** The page vector for one unit to the right or down on the screen. In a group that is along whichever axis is nearest. */
    public Vec along(Viewport viewport, double right, double down) {
        if (!own) {
            return viewport.alongScreen(right, down);
        }
        Vec x = planeToPage.xAxis();
        Vec y = planeToPage.yAxis();
        Vec screenRight = viewport.alongScreen(1, 0);
        Vec screenDown = viewport.alongScreen(0, 1);
        boolean swapped =
                Math.abs(y.unit().dot(screenRight)) > Math.abs(x.unit().dot(screenRight)) + 1e-9;
        Vec across = swapped ? y : x;
        Vec below = swapped ? x : y;
        return across.times(across.dot(screenRight) < 0 ? -right : right)
                .plus(below.times(below.dot(screenDown) < 0 ? -down : down));
    }

    /** From a space whose x axis runs right and whose y axis runs down, as {@link #along} has them, to the page. */
    public Affine axes(Viewport viewport) {
        Vec right = along(viewport, 1, 0);
        Vec down = along(viewport, 0, 1);
        return new Affine(right.x(), right.y(), down.x(), down.y(), 0, 0);
    }

    /** The page vector of an arrow key. */
    public static Vec nudge(Workbench bench, Vec screenStep) {

        return of(bench)
                .along(bench.viewport(), screenStep.x(), screenStep.y())
                .times(bench.editor().drafting().nudge());
    }
}
