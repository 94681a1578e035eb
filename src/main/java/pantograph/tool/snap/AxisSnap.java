package pantograph.tool.snap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Contour;
import pantograph.geometry.path.Outline;

/** Snapping along x. For y, the caller swaps the two coordinates on the way in and out. */
record AxisSnap(List<Box> others, double tolerance) {
    private static final double[] SHARES = {0, 0.5, 1};

    /** The shortest shift, if one is in tolerance, that lines up an edge or the centre, or makes two gaps equal. */
    OptionalDouble shift(Box box) {
        DoubleStream.Builder shifts = DoubleStream.builder();
        for (Box other : others) {
            for (double own : SHARES) {
                for (double theirs : SHARES) {
                    double shift = x(other, theirs) - x(box, own);
                    if (Math.abs(shift) <= tolerance) {
                        shifts.add(shift);
                    }
                }
            }
        }
        if (box.width() > 0) {
            addEqualGapShifts(box, shifts);
        }
        return shifts.build()
                .filter(shift -> Math.abs(shift) <= tolerance)
                .reduce((a, b) -> Math.abs(b) < Math.abs(a) ? b : a);
    }

    private static double x(Box box, double share) {
        return box.minX() * (1 - share) + box.maxX() * share;
    }

    private static boolean linesUp(Box box, double x, double exact) {
        for (double share : SHARES) {
            if (Math.abs(x(box, share) - x) < exact) {
                return true;
            }
        }
        return false;
    }

    private void addEqualGapShifts(Box box, DoubleStream.Builder shifts) {
        List<Box> row = row(box);
        Optional<Box> left =
                row.stream().filter(other -> other.maxX() < box.minX()).max(Comparator.comparingDouble(Box::maxX));
        Optional<Box> right =
                row.stream().filter(other -> other.minX() > box.maxX()).findFirst();
        if (left.isPresent() && right.isPresent()) {
            shifts.add(
                    (left.get().maxX() + right.get().minX()) / 2 - box.centre().x());
        }
        for (Box gap : gaps(row)) {
            left.ifPresent(other -> shifts.add(other.maxX() + gap.width() - box.minX()));
            right.ifPresent(other -> shifts.add(other.minX() - gap.width() - box.maxX()));
        }
    }

    /** The others level with the box, from left to right, without any that surround it. */
    private List<Box> row(Box box) {
        return others.stream()
                .filter(other -> other.minY() < box.maxY() && box.minY() < other.maxY() && !other.meets(box))
                .sorted(Comparator.comparingDouble(Box::minX))
                .toList();
    }

    /** Each as a box of no height. */
    private static List<Box> gaps(List<Box> row) {
        List<Box> gaps = new ArrayList<>();
        for (int i = 1; i < row.size(); i++) {
            Box before = row.get(i - 1);
            Box after = row.get(i);
            if (before.maxX() < after.minX()) {
                double y = (Math.max(before.minY(), after.minY()) + Math.min(before.maxY(), after.maxY())) / 2;
                gaps.add(Box.spanning(new Point(before.maxX(), y), new Point(after.minX(), y)));
            }
        }
        return gaps;
    }

    /** Lines that show what the box, now in its place, lines up with. */
    List<Outline> guides(Box box) {
        double exact = tolerance / 100;
        List<Outline> guides = new ArrayList<>();
        for (double x :
                Arrays.stream(SHARES).map(share -> x(box, share)).distinct().toArray()) {
            others.stream()
                    .filter(other -> linesUp(other, x, exact))
                    .reduce(Box::union)
                    .map(box::union)
                    .ifPresent(span -> guides.add(Outline.line(new Point(x, span.minY()), new Point(x, span.maxY()))));
        }
        List<Box> row = new ArrayList<>(row(box));
        row.add(box);
        row.sort(Comparator.comparingDouble(Box::minX));
        List<Box> gaps = box.width() > 0 ? gaps(row) : List.of();
        for (Box own : gaps) {
            if (own.maxX() != box.minX() && own.minX() != box.maxX()) {
                continue;
            }
            List<Box> equal = gaps.stream()
                    .filter(gap -> Math.abs(gap.width() - own.width()) < exact)
                    .toList();
            if (equal.size() > 1) {
                equal.forEach(gap -> guides.add(measure(gap)));
            }
        }
        return guides;
    }

    private Outline measure(Box gap) {
        Point from = gap.at(0, 0);
        Point to = gap.at(1, 0);
        double tick = tolerance * 0.7;
        return Outline.of(Contour.through(
                List.of(from.plus(0, -tick), from.plus(0, tick), from, to, to.plus(0, -tick), to.plus(0, tick)),
                false));
    }
}
