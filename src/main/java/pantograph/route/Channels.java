package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private record Gap(double low, double high) {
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
        return asItIs();
    }

    Track asItIs() {
        List<Box> play = IntStream.range(0, runs()).mapToObj(this::play).toList();
        return new Track(new Polyline(corners).outline(), play, from, to);
    }

    private int runs() {
        return corners.size() - 1;
    }

    /** Each run is worked on as if it were upright; this turns it so, and back. */
    private Affine upright(int run) {
        return Corners.isLevel(corners.get(run), corners.get(run + 1)) ? Affine.SWAP_AXES : Affine.IDENTITY;
    }

    private double across(int run, int corner) {
        return upright(run).map(corners.get(corner)).x();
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
        Affine upright = upright(run);
        Box line = upright.map(Box.spanning(corners.get(run), corners.get(run + 1)));
        Box swept = new Box(limits.low, line.minY() - overrun, limits.high, line.maxY() + overrun);
        List<Box> near = new ArrayList<>(obstacles.meeting(upright.map(swept)));
        for (Box room : obstacles.entered(upright.map(swept))) {
            Box box = upright.map(room);
            DoubleStream.of(box.minX(), box.maxX())
                    .filter(x -> x != line.minX())
                    .forEach(x -> near.add(upright.map(new Box(x, box.minY(), x, box.maxY()))));
        }
        if (run > 0 && !from.isPoint()) {
            near.add(from.box());
        }
        if (run < runs() - 1 && !to.isPoint()) {
            near.add(to.box());
        }
        Gap gap = limits;
        for (Box shape : near) {
            Box box = upright.map(shape);
            if (box.meets(swept)) {
                gap = gap.within(
                        box.maxX() <= line.minX() ? box.maxX() : gap.low,
                        box.minX() >= line.minX() ? box.minX() : gap.high);
            }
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

    private Box play(int run) {
        double at = across(run, run);
        Gap free = gap(run, new Gap(at - MOST_PLAY, at + MOST_PLAY), OVERRUN);
        Gap gap = new Gap(free.low + MARGIN, free.high - MARGIN);
        if (run > 0 && run < runs() - 1) {
            gap = keepingStubs(run, gap);
        }
        Side side = Side.facing(corners.get(run + 1).minus(corners.get(run)));
        for (Terminal end : Stream.of(run == 0 ? from : null, run == runs() - 1 ? to : null)
                .filter(Objects::nonNull)
                .toList()) {
            double middle = upright(run).map(end.anchor()).x();
            gap = gap.within(middle - end.play(side), middle + end.play(side));
        }
        Box line = upright(run).map(Box.spanning(corners.get(run), corners.get(run + 1)));
        return upright(run).map(new Box(Math.min(at, gap.low), line.minY(), Math.max(at, gap.high), line.maxY()));
    }
}
