package pantograph.tool.input;

import pantograph.geometry.Point;

/**
 * The pointer at one moment. A gesture keeps the page point, which stays right if the view moves under it.
 *
 * @param clicks 2 for the second press of a double-click
 */
public record Pointer(Point screen, Point page, Modifiers held, int clicks) {
    private static final double CLICK_SLOP = 3;

    /** Whether it has moved too far from a press for that to be a click. */
    public boolean hasLeft(Pointer press) {
        return screen.distanceTo(press.screen) > CLICK_SLOP;
    }
}
