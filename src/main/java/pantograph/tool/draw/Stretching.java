package pantograph.tool.draw;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** Dragging out a new figure. */
final class Stretching implements Gesture {
    private final Workbench bench;
    private final Figure figure;
    private final Pointer press;
    private final Sheet sheet;
    private final PointSnapper snapper;
    private final Point origin;
    private @Nullable Node drawn;

    Stretching(Workbench bench, Figure figure, Pointer press) {
        this.bench = bench;
        this.figure = figure;
        this.press = press;
        this.sheet = Sheet.inPlane(bench);
        this.snapper = new PointSnapper(bench, Set.of());
        this.origin = snapper.snap(press.page(), press.held());
    }

    @Override
    public Gesture move(Pointer pointer) {
        if (drawn != null || pointer.hasLeft(press)) {
            Point from = sheet.fromPage(origin);
            Vec span = figure == Figure.LINE
                    ? sheet.fromPage(snapper.snapEnd(origin, pointer)).minus(from)
                    : boxSpan(pointer, from);
            drawn = figure.between(sheet, pointer.held().alt() ? from.plus(span.times(-1)) : from, from.plus(span));
            bench.editor().preview(sheet.with(drawn));
        }
        return this;
    }

    private Vec boxSpan(Pointer pointer, Point from) {
        double unit = sheet.unit();
        Vec loose = sheet.fromPage(pointer.page()).minus(from);
        Vec span = sheet.liesAlongPage()
                ? sheet.fromPage(snapper.snap(pointer.page(), pointer.held())).minus(from)
                : snapper.toPainted(pointer.page(), pointer.held())
                        .map(point -> sheet.fromPage(point).minus(from))
                        .orElseGet(() -> new Vec(
                                snapper.snapLength(loose.x(), unit, pointer.held()),
                                snapper.snapLength(loose.y(), unit, pointer.held())));
        double least = pointer.held().shift() ? Math.max(Math.abs(span.x()), Math.abs(span.y())) : 0;
        least = Math.max(least, Numbers.decimalStep(bench.viewport().pixel() / unit));
        return new Vec(
                Math.copySign(Math.max(Math.abs(span.x()), least), span.x()),
                Math.copySign(Math.max(Math.abs(span.y()), least), span.y()));
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        if (drawn != null
                && drawn.content().box().longerSide() * sheet.unit()
                        > 2 * bench.viewport().pixel()) {
            sheet.finish(figure.editName(), drawn);
            return null;
        }
        bench.editor().revert();
        if (figure == Figure.HEXAGON) {
            return new Penning(bench, false, press).release(pointer);
        }
        figure.place(sheet, press.page());
        return null;
    }

    @Override
    public void show(Overlay overlay) {
        snapper.show(overlay);
        overlay.look(PointerLook.Kind.CROSSHAIR);
        if (drawn != null) {
            Box box = drawn.content().box();
            overlay.readout(
                    figure == Figure.LINE
                            ? Overlay.lengthAndAngle(
                                    bench.editor().drafting(),
                                    box.width(),
                                    drawn.transform().rotation())
                            : Overlay.size(bench.editor().drafting(), box.width(), box.height()));
        }
        overlay.hint((figure == Figure.LINE ? "Shift keeps 15° steps" : "Shift makes the sides equal")
                + ", Alt draws from the centre, Ctrl suspends snapping.");
    }
}
