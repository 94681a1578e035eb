package pantograph.tool.draw;

import org.jspecify.annotations.Nullable;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.snap.PointSnapper;

/** The rectangle, ellipse, diamond, line and polygon tools at rest. */
public record FigureMode(Workbench bench, Figure figure) implements Mode {
    @Override
    public Gesture press(Pointer pointer) {
        return new Stretching(bench, figure, pointer);
    }

    @Override
    public boolean takes(Key key) {
        return key == Key.ENTER;
    }

    @Override
    public @Nullable Gesture key(Key key, Modifiers held) {
        Sheet sheet = Sheet.inPlane(bench);
        figure.place(sheet, sheet.freeSpot());
        return null;
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        overlay.look(PointerLook.Kind.CROSSHAIR);
        PointSnapper.showUnder(bench, hover, overlay);
        overlay.hint(
                figure == Figure.HEXAGON
                        ? "Click each corner of the polygon, or drag out a hexagon."
                        : "Drag to draw. A click or Enter places one of the usual size.");
    }
}
