package pantograph.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pantograph.geometry.Box;
import pantograph.geometry.Segment;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.OutlineBuilder;

/** Cuts pieces out of a chain of segments. */
final class Trimming {
    private static final int HALVINGS = 12;

    private Trimming() {}

    /** Without the given lengths at its start and end; empty if nothing is left. */
    static List<Segment> ends(List<Segment> segments, double atStart, double atEnd) {
        return reversed(start(reversed(start(segments, atStart)), atEnd));
    }

    private static List<Segment> reversed(List<Segment> segments) {
        List<Segment> backwards =
                new ArrayList<>(segments.stream().map(Segment::reversed).toList());
        Collections.reverse(backwards);
        return backwards;
    }

    private static List<Segment> start(List<Segment> segments, double length) {
        double left = length;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            if (left < segment.length()) {
                List<Segment> rest = new ArrayList<>(segments.subList(i, segments.size()));
                rest.set(0, left == 0 ? segment : segment.after(parameterAt(segment, left)));
                return rest;
            }
            left -= segment.length();
        }
        return List.of();
    }

    private static double parameterAt(Segment segment, double distance) {
        if (segment.isLine()) {
            return distance / segment.length();
        }
        double t = 0.5;
        for (int i = 2; i < 2 + HALVINGS; i++) {
            t += Math.scalb(segment.at(t).distanceTo(segment.start()) < distance ? 1.0 : -1.0, -i);
        }
        return t;
    }

    /** What lies outside the box, as one contour for each unbroken stretch. */
    static Outline outside(List<Segment> segments, Box box) {
        OutlineBuilder kept = new OutlineBuilder();
        for (Segment segment : segments) {
            List<double[]> stretches = new ArrayList<>();
            collect(segment, box, 0, 1, stretches);
            for (double[] stretch : stretches) {
                Segment part = stretch[0] == 0 && stretch[1] == 1
                        ? segment
                        : segment.before(stretch[1]).after(stretch[0] / stretch[1]);
                if (part.start().distanceTo(kept.current()) > 1e-6) {
                    kept.moveTo(part.start());
                }
                if (part.isLine()) {
                    kept.lineTo(part.end());
                } else {
                    kept.curveTo(part.startControl(), part.endControl(), part.end());
                }
            }
        }
        return kept.build();
    }

    /** Adds the ranges of the parameter that are outside the box, joining those that touch. */
    private static void collect(Segment part, Box box, double from, double to, List<double[]> stretches) {
        Box hull = part.hull();
        if (!hull.meets(box)) {
            double[] last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last != null && last[1] == from) {
                last[1] = to;
            } else {
                stretches.add(new double[] {from, to});
            }
        } else if (!box.contains(hull) && hull.longerSide() > box.longerSide() / 500 && to - from > 1e-9) {
            collect(part.before(0.5), box, from, (from + to) / 2, stretches);
            collect(part.after(0.5), box, (from + to) / 2, to, stretches);
        }
    }
}
