package pantograph.tool.snap;

import java.util.Locale;
import pantograph.geometry.Point;

/**
 * A page point of something that is painted.
 *
 * @param node the id of what it is on; empty for a guide
 */
public record Snap(Point point, Type type, String node) {
    /** Of two at one place, the earlier is named. */
    public enum Type {
        CORNER,
        POINT,
        PIVOT,
        CENTRE,
        MIDPOINT,
        INTERSECTION,
        OUTLINE,
        GUIDE;

        /** Whether it is one point, and not any on a line. */
        public boolean isExact() {
            return compareTo(OUTLINE) < 0;
        }

        String title() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
