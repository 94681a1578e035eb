package pantograph.geometry.path;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Segment;

/** Removes knots that add nothing, such as those that area operations leave behind. */
public final class Simplification {
    private Simplification() {}

    /** For closed outlines: without repeated knots, knots in the middle of a straight edge, and slivers. */
    public static Outline withoutIdleKnots(Outline outline) {
        double tolerance = outline.bounds().longerSide() * 1e-9;
        List<Contour> contours = new ArrayList<>();
        for (Contour contour : outline.contours()) {
            List<Knot> knots = new ArrayList<>(contour.knots());
            for (int i = knots.size() - 1; i >= 0 && knots.size() > 1; i--) {
                Knot knot = knots.get(i);
                int before = Math.floorMod(i - 1, knots.size());
                Knot previous = knots.get(before);
                if (previous.segmentTo(knot).hull().longerSide() <= tolerance) {
                    knots.set(
                            before, previous.withOut(knot.out().equals(knot.point()) ? previous.point() : knot.out()));
                    knots.remove(i);
                } else if (isMidEdge(previous, knot, knots.get((i + 1) % knots.size()), tolerance)) {
                    knots.remove(i);
                }
            }
            if (knots.size() > 2 || knots.stream().anyMatch(Knot::hasHandles)) {
                contours.add(new Contour(knots, true));
            }
        }
        return new Outline(contours);
    }

    private static boolean isMidEdge(Knot previous, Knot knot, Knot next, double tolerance) {
        return previous.segmentTo(knot).isLine()
                && knot.segmentTo(next).isLine()
                && Segment.line(previous.point(), next.point())
                        .nearest(knot.point(), tolerance)
                        .isPresent();
    }
}
