package pantograph.tool.measure;

import java.util.List;
import pantograph.edit.Selection;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.tool.Workbench;
import pantograph.tool.input.Overlay;

/** Shows the origin and axes of the page, of the selected node, and of each node between them. */
public final class Axes {
    /** In each node's own units, so that a scale shows. */
    private static final double LENGTH = 60;

    private Axes() {}

    public static void show(Workbench bench, Overlay overlay) {
        Page page = bench.editor().page();
        Selection selection = bench.editor().selection();
        // The same number of units for all, and about as long on screen at any zoom.
        double length = LENGTH * Numbers.decimalStep(3 * bench.viewport().pixel());
        show(overlay, Affine.IDENTITY, "Page", length, bench.viewport().pixel());
        for (Node node : page.chain(selection.only().orElse(selection.scope()))) {
            show(
                    overlay,
                    page.localToPage(node.id()),
                    node.title().lines().findFirst().orElse(""),
                    length,
                    bench.viewport().pixel());
        }
    }

    private static void show(Overlay overlay, Affine localToPage, String title, double length, double pixel) {
        Point origin = localToPage.map(Point.ORIGIN);
        for (boolean x : new boolean[] {true, false}) {
            Vec axis = (x ? localToPage.xAxis() : localToPage.yAxis()).times(length);
            Point tip = origin.plus(axis);
            Vec back = axis.unit().times(-8 * pixel);
            Vec side = back.perpendicular().times(0.45);
            overlay.trace(
                    Outline.line(origin, tip)
                            .plus(Outline.of(Contour.through(
                                    List.of(
                                            tip.plus(back).plus(side),
                                            tip,
                                            tip.plus(back).plus(side.times(-1))),
                                    false))),
                    x ? Overlay.Role.X_AXIS : Overlay.Role.Y_AXIS);
        }
        overlay.caption(origin, title);
    }
}
