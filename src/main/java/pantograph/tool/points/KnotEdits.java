package pantograph.tool.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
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

    /** With the segment that starts at a knot bent so that its point at {@code t} moves by {@code step}. */
    static Outline bent(Outline outline, Ref ref, double t, Vec step) {
        Contour contour = outline.contours().get(ref.contour);
        Segment segment = contour.segment(ref.knot);
        Point first = segment.isLine() ? segment.at(1.0 / 3) : segment.startControl();
        Point second = segment.isLine() ? segment.at(2.0 / 3) : segment.endControl();
        // The nearer handle does more of the work. Close to an end, the handles would fly off.
        double u = Numbers.clamp(t, 0.1, 0.9);
        double effect = 3 * u * (1 - u) * ((1 - u) * (1 - u) + u * u);
        Ref next = new Ref(ref.contour, (ref.knot + 1) % contour.knots().size());
        Outline half = ref.set(outline, ref.in(outline).withOut(first.plus(step.times((1 - u) / effect))));
        return next.set(half, next.in(half).withIn(second.plus(step.times(u / effect))));
    }

    static boolean isEnd(Outline outline, Ref ref) {
        Contour contour = outline.contours().get(ref.contour);
        return !contour.closed()
                && (ref.knot == 0 || ref.knot == contour.knots().size() - 1);
    }

    /** Each of these knots becomes two ends. */
    static Outline broken(Outline outline, Set<Ref> refs) {
        List<Contour> pieces = new ArrayList<>();
        for (int i = 0; i < outline.contours().size(); i++) {
            Contour contour = outline.contours().get(i);
            int number = i;
            int count = contour.knots().size();
            List<Integer> cuts = new ArrayList<>(IntStream.range(0, count)
                    .filter(knot -> refs.contains(new Ref(number, knot)) || isEnd(outline, new Ref(number, knot)))
                    .boxed()
                    .toList());
            if (contour.closed() && !cuts.isEmpty()) {
                cuts.add(cuts.get(0) + count);
            }
            for (int cut = 1; cut < cuts.size(); cut++) {
                pieces.add(new Contour(
                        IntStream.rangeClosed(cuts.get(cut - 1), cuts.get(cut))
                                .mapToObj(knot -> contour.knots().get(knot % count))
                                .toList(),
                        false));
            }
            if (cuts.size() < 2) {
                pieces.add(contour);
            }
        }
        return new Outline(pieces);
    }

    /** Two ends become one knot if they lie together, and are joined by a line otherwise. */
    static Outline joined(Outline outline, Ref one, Ref other) {
        List<Contour> contours = new ArrayList<>(outline.contours());
        boolean closes = one.contour == other.contour;
        List<Knot> knots = new ArrayList<>(running(contours.get(one.contour), closes || one.knot > 0));
        List<Knot> rest = closes ? knots : running(contours.get(other.contour), other.knot == 0);
        Knot last = knots.get(knots.size() - 1);
        Knot first = rest.get(0);
        boolean together = last.point().distanceTo(first.point()) < 1e-6 && (!closes || knots.size() > 2);
        if (!closes) {
            int seam = knots.size();
            knots.addAll(rest);
            if (together) {
                knots.set(seam, first.withIn(last.in()));
                knots.remove(seam - 1);
            }
        } else if (together) {
            knots.set(0, first.withIn(last.in()));
            knots.remove(knots.size() - 1);
        }
        contours.set(one.contour, new Contour(knots, closes));
        if (!closes) {
            contours.remove(other.contour);
        }
        return new Outline(contours);
    }

    private static List<Knot> running(Contour contour, boolean forwards) {
        List<Knot> knots = new ArrayList<>(contour.knots());
        if (!forwards) {
            Collections.reverse(knots);
            knots.replaceAll(knot -> new Knot(knot.out(), knot.point(), knot.in()));
        }
        return knots;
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
