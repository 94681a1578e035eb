package pantograph.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import pantograph.geometry.Numbers;

/** Places parallel lines near where they want to be, within their limits, in a given order and apart from each other. */
final class Separation {
    /** Lines that have no room for one spacing get the next. */
    private static final double[] SPACINGS = {
        2 * Lanes.SPACING, 1.5 * Lanes.SPACING, Lanes.SPACING, 10, 8, 6, 4, 2, 1, 0
    };

    /** The place of the usual spacing in that list. */
    private static final int USUAL = 2;

    static final class Line {
        private final int serial;
        private final double wanted;
        private final List<Gap> before = new ArrayList<>();
        private final List<Gap> after = new ArrayList<>();
        private double low;
        private double high;

        /** Its limits when the lines on either side have been given their room. */
        private double earliest;

        private double latest;

        private double pushedUp;
        private double pushedDown;
        private int waitingFor;

        private Line(int serial, double wanted, double low, double high) {
            this.serial = serial;
            this.wanted = wanted;
            this.low = low;
            this.high = high;
        }

        /** Both ways of pushing keep the gaps, so their mean does too, and it shares the move evenly. */
        double place() {
            double place = Numbers.clamp((pushedUp + pushedDown) / 2, low, high);
            return Math.abs(place - wanted) < Corners.TINY ? wanted : place;
        }
    }

    private static final class Gap {
        private final Line lesser;
        private final Line greater;
        private int narrowed;

        Gap(Line lesser, Line greater, boolean widely) {
            this.narrowed = widely ? 0 : USUAL;
            this.lesser = lesser;
            this.greater = greater;
        }

        double width() {
            return SPACINGS[narrowed];
        }

        boolean isTooWide() {
            return narrowed + 1 < SPACINGS.length && lesser.earliest + width() > greater.latest + Corners.SLACK;
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<Line> ordered = new ArrayList<>();

    Line add(double wanted, double low, double high) {
        Line line = new Line(lines.size(), wanted, low, high);
        lines.add(line);
        return line;
    }

    void keepApart(Line lesser, Line greater, boolean widely) {
        Gap gap = new Gap(lesser, greater, widely);
        gaps.add(gap);
        lesser.after.add(gap);
        greater.before.add(gap);
        greater.waitingFor++;
    }

    /** Each of {@code staying} in turn is left where it wants to be, if the others can make way for it. */
    void solve(List<Line> staying) {
        order();
        findLimits();
        for (List<Gap> tight = tooWide(); !tight.isEmpty(); tight = tooWide()) {
            tight.forEach(gap -> gap.narrowed++);
            findLimits();
        }
        for (Line line : staying) {
            boolean free = line.before.isEmpty() && line.after.isEmpty();
            if (!free && line.wanted > line.earliest - Corners.SLACK && line.wanted < line.latest + Corners.SLACK) {
                line.low = line.wanted;
                line.high = line.wanted;
                findLimits();
            }
        }
        for (int i = 0; i < ordered.size(); i++) {
            Line up = ordered.get(i);
            up.pushedUp = Math.max(up.earliest, Math.min(up.wanted, up.latest));
            up.before.forEach(gap -> up.pushedUp = Math.max(up.pushedUp, gap.lesser.pushedUp + gap.width()));
            Line down = ordered.get(ordered.size() - 1 - i);
            down.pushedDown = Math.min(down.latest, Math.max(down.wanted, down.earliest));
            down.after.forEach(
                    gap -> down.pushedDown = Math.min(down.pushedDown, gap.greater.pushedDown - gap.width()));
        }
    }

    private List<Gap> tooWide() {
        return gaps.stream().filter(Gap::isTooWide).toList();
    }

    /** A topological sort. Where the wishes go round in a circle, the fewest are turned round. */
    private void order() {
        NavigableSet<Line> waiting = new TreeSet<>(
                Comparator.<Line>comparingInt(line -> line.waitingFor).thenComparingInt(line -> line.serial));
        waiting.addAll(lines);
        for (Line next = waiting.pollFirst(); next != null; next = waiting.pollFirst()) {
            if (next.waitingFor > 0) {
                turnGapsBefore(next, waiting);
            }
            ordered.add(next);
            for (Gap gap : next.after) {
                waiting.remove(gap.greater);
                gap.greater.waitingFor--;
                waiting.add(gap.greater);
            }
        }
    }

    private void turnGapsBefore(Line line, NavigableSet<Line> waiting) {
        for (Gap gap : List.copyOf(line.before)) {
            if (waiting.remove(gap.lesser)) {
                line.before.remove(gap);
                gap.lesser.after.remove(gap);
                gaps.remove(gap);
                keepApart(line, gap.lesser, false);
                waiting.add(gap.lesser);
            }
        }
    }

    private void findLimits() {
        for (int i = 0; i < ordered.size(); i++) {
            Line up = ordered.get(i);
            up.earliest = up.low;
            up.before.forEach(gap -> up.earliest = Math.max(up.earliest, gap.lesser.earliest + gap.width()));
            Line down = ordered.get(ordered.size() - 1 - i);
            down.latest = down.high;
            down.after.forEach(gap -> down.latest = Math.min(down.latest, gap.greater.latest - gap.width()));
        }
    }
}
