package pantograph.tool.control;

import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;

/** Moving the view with the pointer, which goes on beside any gesture. */
final class Panning {
    private static final double EDGE = 16;
    private static final double FASTEST_SCROLL = 30;

    private final Workbench bench;
    private boolean spaceDown;
    private boolean underWay;

    Panning(Workbench bench) {
        this.bench = bench;
    }

    /** Whether a press would pan. */
    boolean isWanted() {
        return spaceDown || bench.tool().get() == Tool.HAND;
    }

    boolean isUnderWay() {
        return underWay;
    }

    void setUnderWay(boolean changed) {
        underWay = changed;
    }

    /** True if that is a change. */
    boolean holdSpace(boolean down) {
        boolean changed = spaceDown != down;
        spaceDown = down;
        return changed;
    }

    void panBy(Vec screenStep) {
        bench.viewport().set(bench.viewport().camera().panned(screenStep));
    }

    /** The further out the pointer is, the faster. */
    void scrollIfAtEdge(Point screenPoint) {
        Vec inward = bench.viewport()
                .camera()
                .screen()
                .grown(-EDGE)
                .nearest(screenPoint)
                .minus(screenPoint);
        if (inward.length() > 0) {
            panBy(inward.unit().times(Math.min(FASTEST_SCROLL, inward.length() / 2)));
        }
    }
}
