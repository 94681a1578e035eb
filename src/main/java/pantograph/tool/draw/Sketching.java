package pantograph.tool.draw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.CurveFitter;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.style.Pen;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;

/** Drawing freehand. The stroke is smoothed on release, and closed if it ends where it began. */
public final class Sketching implements Gesture {
    private static final double TOLERANCE_IN_PIXELS = 2.5;
    private static final double CLOSING_REACH = 8;

    private final Workbench bench;
    private final List<Point> stroke = new ArrayList<>();

    private Sketching(Workbench bench, Pointer press) {
        this.bench = bench;
        stroke.add(press.page());
    }

    public static Mode pencil(Workbench bench) {
        return new DrawingMode(
                pointer -> new Sketching(bench, pointer),
                "Drag to draw freehand. End where you began to close the shape.");
    }

    @Override
    public Gesture move(Pointer pointer) {
        stroke.add(pointer.page());
        return this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        double pixel = bench.viewport().pixel();
        Point first = stroke.get(0);
        boolean closed = first.distanceTo(pointer.page()) <= CLOSING_REACH * pixel
                && stroke.stream().anyMatch(point -> point.distanceTo(first) > 3 * CLOSING_REACH * pixel);
        if (closed) {
            stroke.add(first);
        }
        Outline curves = CurveFitter.fit(stroke, TOLERANCE_IN_PIXELS * pixel, closed);
        if (!curves.isEmpty()) {
            Sheet sheet = Sheet.inPlane(bench);
            Node path = sheet.path(curves.withPoints(
                    point -> sheet.fromPage(point.roundedTo(bench.viewport().precision() / 10))));
            sheet.finish(
                    "Draw Freehand",
                    path.withStyle(path.style()
                            .withPen(path.style().pen().withCap(Pen.Cap.ROUND).withJoin(Pen.Join.ROUND))));
        }
        return null;
    }

    @Override
    public void show(Overlay overlay) {
        overlay.trace(Outline.of(Contour.through(stroke, false)), Overlay.Role.HOVER);
        overlay.look(PointerLook.Kind.CROSSHAIR);
    }
}
