package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Side;

/** Moves the inner runs of a route to the middle of the gaps that they lie in, and measures the play left to each. */
final class Channels {
    /** A run that doubles back stays near its shape, unless the next one is within this distance. */
    private static final double LOOK = 3 * OrthogonalRouter.CLEARANCE;

    /** How far a run's neighbours may lengthen it when they are moved apart. */
    private static final double OVERRUN = 12;

    private static final double MOST_PLAY = 45;
    private static final double MARGIN = 5;

    /** Free room across a run, as x for an upright one. */
    record Gap(double low, double high) {
        static Gap across(Box box, boolean level) {
            return level ? new Gap(box.minY(), box.maxY()) : new Gap(box.minX(), box.maxX());
        }

        Gap clearOf(Gap shape, double line) {
            return within(shape.high <= line ? shape.high : low, shape.low >= line ? shape.low : high);
        }

        Gap within(double otherLow, double otherHigh) {
            return new Gap(Math.max(low, otherLow), Math.min(high, otherHigh));
        }
    }

    private final List<Point> corners;
    private final Terminal from;
    private final Terminal to;
    private final Obstacles obstacles;

    Channels(List<Point> corners, Terminal from, Terminal to, Obstacles obstacles) {
        this.corners = new ArrayList<>(corners);
        this.from = from;
        this.to = to;
        this.obstacles = obstacles;
    }

    Track centred() {
        for (int run = 1; run < runs() - 1; run++) {
            centre(run);
        }
        List<Box> play = IntStream.range(0, runs()).mapToObj(this::swept).toList();
        return new Track(new Polyline(corners).outline(), play, from, to);
    }

    private int runs() {
        return corners.size() - 1;
    }

    /** Each run is worked on as if it were upright; this turns it so, and back. */
    private Affine upright(int run) {
        return isLevel(run) ? Affine.SWAP_AXES : Affine.IDENTITY;
    }

    private boolean isLevel(int run) {
        return Corners.isLevel(corners.get(run), corners.get(run + 1));
    }

    private double across(int run, int corner) {
        return isLevel(run) ? corners.get(corner).y() : corners.get(corner).x();
    }

    private void centre(int run) {
        double at = across(run, run);
        double before = across(run, run - 1);
        double after = across(run, run + 2);
        boolean doublesBack = (before < at) == (after < at);
        Gap limits =
                doublesBack ? new Gap(at - LOOK, at + LOOK) : new Gap(Math.min(before, after), Math.max(before, after));
        Gap gap = gap(run, limits, OrthogonalRouter.LEAST_CLEARANCE / 2);
        if (doublesBack && (gap.low == limits.low || gap.high == limits.high)) {
            // Open on one side: it only needs its full clearance from the other.
            double wanted = before < at
                    ? Math.max(at, gap.low + OrthogonalRouter.CLEARANCE)
                    : Math.min(at, gap.high - OrthogonalRouter.CLEARANCE);
            gap = gap.high - gap.low > 2 * OrthogonalRouter.CLEARANCE ? new Gap(wanted, wanted) : gap;
        }
        Gap allowed = keepingStubs(run, new Gap(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        double middle = Numbers.clamp((gap.low + gap.high) / 2, allowed.low, allowed.high);
        Affine upright = upright(run);
        for (int corner = run; corner <= run + 1; corner++) {
            corners.set(
                    corner,
                    upright.map(
                            new Point(middle, upright.map(corners.get(corner)).y())));
        }
    }

    /** The room between the nearest shapes on either side of a run. */
    private Gap gap(int run, Gap limits, double overrun) {
        boolean level = isLevel(run);
        Box line = Box.spanning(corners.get(run), corners.get(run + 1));
        double at = level ? line.minY() : line.minX();
        Box swept = level
                ? new Box(line.minX() - overrun, limits.low, line.maxX() + overrun, limits.high)
                : new Box(limits.low, line.minY() - overrun, limits.high, line.maxY() + overrun);
        Gap gap = limits;
        for (Box shape : obstacles.meeting(swept)) {
            gap = shape.meets(swept) ? gap.clearOf(Gap.across(shape, level), at) : gap;
        }
        for (Box room : obstacles.entered(swept)) {
            Gap walls = Gap.across(room, level);
            gap = room.meets(swept) && walls.low != at ? gap.clearOf(new Gap(walls.low, walls.low), at) : gap;
            gap = room.meets(swept) && walls.high != at ? gap.clearOf(new Gap(walls.high, walls.high), at) : gap;
        }
        if (run > 0 && !from.isPoint() && from.box().meets(swept)) {
            gap = gap.clearOf(Gap.across(from.box(), level), at);
        }
        if (run < runs() - 1 && !to.isPoint() && to.box().meets(swept)) {
            gap = gap.clearOf(Gap.across(to.box(), level), at);
        }
        return gap;
    }

    /** An inner run must leave its neighbours their direction, and the first and last runs room for an arrowhead. */
    private Gap keepingStubs(int run, Gap gap) {
        double at = across(run, run);
        Gap kept = gap;
        for (int corner : new int[] {run - 1, run + 2}) {
            double other = across(run, corner);
            double least =
                    Math.min(Math.abs(at - other), corner == 0 ? from.stub() : corner == runs() ? to.stub() : MARGIN);
            kept = other < at ? kept.within(other + least, kept.high) : kept.within(kept.low, other - least);
        }
        return kept;
    }

    /** How far a run may be moved either way. */
    Gap play(int run) {
        double at = across(run, run);
        Gap free = gap(run, new Gap(at - MOST_PLAY, at + MOST_PLAY), OVERRUN);
        Gap gap = new Gap(free.low + MARGIN, free.high - MARGIN);
        if (run > 0 && run < runs() - 1) {
            gap = keepingStubs(run, gap);
        }
        gap = run == 0 ? keepingTip(run, from, gap) : gap;
        gap = run == runs() - 1 ? keepingTip(run, to, gap) : gap;
        return new Gap(Math.min(at, gap.low), Math.max(at, gap.high));
    }

    private Gap keepingTip(int run, Terminal end, Gap gap) {
        double play = end.play(Side.facing(corners.get(run + 1).minus(corners.get(run))));
        double middle = isLevel(run) ? end.anchor().y() : end.anchor().x();
        return gap.within(middle - play, middle + play);
    }

    private Box swept(int run) {
        Gap play = play(run);
        Box line = upright(run).map(Box.spanning(corners.get(run), corners.get(run + 1)));
        return upright(run).map(new Box(play.low, line.minY(), play.high, line.maxY()));
    }
}
