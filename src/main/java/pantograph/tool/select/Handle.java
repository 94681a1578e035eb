package pantograph.tool.select;

import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.PointerLook;

/**
 * Something to drag on the selection's frame.
 *
 * @param across with {@code down}, its place on the frame as shares of width and height
 * @param angle on screen, of the direction in which it pulls
 */
public record Handle(Kind kind, Point screen, double across, double down, double angle) {
    public enum Kind {
        CORNER,
        SIDE,
        LINE_END,
        ROTATE,
        /** The pivot, where it has been put. */
        PIVOT,
        /** Beside the rotate handle while no pivot is set: at the centre it would be in the way of moving. */
        PARKED_PIVOT
    }

    /** Chessboard distance for the square ones, so that their corners count. */
    boolean isUnder(Point pointer) {
        Vec offset = pointer.minus(screen);
        return switch (kind) {
            case CORNER, SIDE -> Math.max(Math.abs(offset.x()), Math.abs(offset.y())) <= 6;
            case LINE_END, PARKED_PIVOT -> offset.length() <= 8;
            case ROTATE, PIVOT -> offset.length() <= 11;
        };
    }

    PointerLook look(Modifiers held) {
        return switch (kind) {
            case CORNER -> new PointerLook(PointerLook.Kind.RESIZE, angle);
            case SIDE ->
                held.ctrl()
                        ? new PointerLook(PointerLook.Kind.SKEW, angle + 90)
                        : new PointerLook(PointerLook.Kind.RESIZE, angle);
            case ROTATE -> PointerLook.of(PointerLook.Kind.ROTATE);
            case LINE_END, PIVOT, PARKED_PIVOT -> PointerLook.of(PointerLook.Kind.CROSSHAIR);
        };
    }

    String hint() {
        return switch (kind) {
            case CORNER -> "Drag to resize. Shift keeps the proportions, Alt works from the centre.";
            case SIDE -> "Drag to resize. Ctrl+drag skews.";
            case LINE_END -> "Drag to move this end. Shift keeps 15° steps.";
            case ROTATE -> "Drag to turn. Shift keeps 15° steps.";
            case PIVOT -> "Drag to move the pivot. Double-click to put it back in the centre.";
            case PARKED_PIVOT -> "Drag the pivot to the point that the selection should turn about.";
        };
    }
}
