package pantograph.tool.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;

/** Changes to single knots of an outline. */
final class KnotEdits {
    /** Which knot of which contour. */
    record Ref(int contour, int knot) {
        Knot in(Outline outline) {
            return outline.contours().get(contour).knots().get(knot);
        }

        Outline set(Outline outline, Knot changed) {
            return outline.withContour(contour, outline.contours().get(contour).withKnot(knot, changed));
        }
    }

    private KnotEdits() {}

    static List<Ref> refs(Outline outline) {
        List<Ref> refs = new ArrayList<>();
        for (int contour = 0; contour < outline.contours().size(); contour++) {
            for (int knot = 0; knot < outline.contours().get(contour).knots().size(); knot++) {
                refs.add(new Ref(contour, knot));
            }
        }
        return refs;
    }

    static Outline moved(Outline outline, Set<Ref> refs, Vec step) {
        Outline changed = outline;
        for (Ref ref : refs) {
            changed = ref.set(changed, ref.in(changed).mapped(point -> point.plus(step)));
        }
        return changed;
    }

    /** A contour left with fewer than two knots goes altogether. */
    static Outline without(Outline outline, Set<Ref> refs) {
        List<Contour> kept = new ArrayList<>();
        for (int i = 0; i < outline.contours().size(); i++) {
            Contour contour = outline.contours().get(i);
            int number = i;
            List<Knot> knots = IntStream.range(0, contour.knots().size())
                    .filter(knot -> !refs.contains(new Ref(number, knot)))
                    .mapToObj(contour.knots()::get)
                    .toList();
            if (knots.size() > 1) {
                kept.add(new Contour(knots, contour.closed()));
            }
        }
        return new Outline(kept);
    }

    /** A corner gets handles along the line between its neighbours; a knot with handles loses them. */
    static Outline toggledSmooth(Outline outline, Ref ref) {
        Knot knot = ref.in(outline);
        if (knot.hasHandles()) {
            return ref.set(outline, Knot.corner(knot.point()));
        }
        Point point = knot.point();
        Point before = neighbour(outline, ref, -1);
        Point after = neighbour(outline, ref, 1);
        Vec along = after.minus(before).unit();
        return ref.set(
                outline,
                new Knot(
                        point.plus(along.times(-point.distanceTo(before) / 3)),
                        point,
                        point.plus(along.times(point.distanceTo(after) / 3))));
    }

    private static Point neighbour(Outline outline, Ref ref, int step) {
        Contour contour = outline.contours().get(ref.contour);
        int count = contour.knots().size();
        int index = contour.closed()
                ? Math.floorMod(ref.knot + step, count)
                : Math.max(0, Math.min(count - 1, ref.knot + step));
        return contour.knots().get(index).point();
    }

    /** With one handle moved. If {@code inLine}, the other turns with it and keeps its length. */
    static Knot withHandle(Knot knot, boolean outgoing, Point handle, boolean inLine) {
        Point other = outgoing ? knot.in() : knot.out();
        if (inLine && !handle.equals(knot.point())) {
            other = knot.point()
                    .plus(knot.point().minus(handle).unit().times(knot.point().distanceTo(other)));
        }
        return outgoing ? new Knot(other, knot.point(), handle) : new Knot(handle, knot.point(), other);
    }
}
