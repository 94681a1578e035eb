package pantograph.ui.canvas;

import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.tool.Viewport;

/** Turns the notches of a wheel or trackpad into moves of the view. */
final class Wheel {
    private static final double PIXELS_PER_NOTCH = 60;

    /** macOS reports a tenth of a notch for each pixel that the fingers travel. */
    private static final double PIXELS_PER_MAC_NOTCH = 10;

    private static final double ZOOM_PER_NOTCH = 1.2;

    private final Viewport viewport;
    private final double pixelsPerNotch;

    /** The view moves by whole pixels, to stay crisp; slow scrolling must add up all the same. */
    private Vec owed = Vec.ZERO;

    Wheel(Viewport viewport, boolean mac) {
        this.viewport = viewport;
        this.pixelsPerNotch = mac ? PIXELS_PER_MAC_NOTCH : PIXELS_PER_NOTCH;
    }

    void pan(double notches, boolean sideways) {
        Vec wanted = owed.plus((sideways ? new Vec(1, 0) : new Vec(0, 1)).times(-notches * pixelsPerNotch));
        Vec whole = new Vec(Math.rint(wanted.x()), Math.rint(wanted.y()));
        owed = wanted.plus(whole.times(-1));
        viewport.set(viewport.camera().panned(whole));
    }

    void zoom(double notches, Point screenPoint) {
        magnify(Math.pow(ZOOM_PER_NOTCH, -notches * pixelsPerNotch / PIXELS_PER_NOTCH), screenPoint);
    }

    void magnify(double factor, Point screenPoint) {
        viewport.set(viewport.camera().zoomed(viewport.camera().zoom() * factor, screenPoint));
    }
}
