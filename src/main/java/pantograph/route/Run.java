package pantograph.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/**
 * One straight run of an orthogonal track, described as if it were upright.
 *
 * @param at its x
 * @param play the box that it may be shifted in; the height is the run's own
 * @param topLeg with {@code bottomLeg}: the way the route turns off at that end, -1 left, 1 right, 0 if it ends there
 * @param downwards whether the route, taken from the lesser of its ends, goes down it
 * @param box on the page, with room to meet the runs that it would overlap
 */
record Run(
        RouteTable.Plan plan,
        int index,
        boolean level,
        double at,
        Box play,
        int topLeg,
        int bottomLeg,
        boolean downwards,
        Box box)
        implements BoxTree.Item {
    /** Runs nearer to each other than this read as one line. */
    private static final double TOO_CLOSE = 6;

    /** By where their routes go, so that a copy of a drawing is routed like the original. Ids only part exact twins. */
    static final Comparator<Run> STEADY_ORDER = Comparator.<Run, List<Point>>comparing(
                    run -> run.plan.track().corners(), Run::compareCourses)
            .thenComparingInt(run -> run.plan.rank())
            .thenComparing(Run::id)
            .thenComparingInt(Run::index);

    private static int compareCourses(List<Point> first, List<Point> second) {
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            int order = Comparator.comparingDouble(Point::x)
                    .thenComparingDouble(Point::y)
                    .compare(first.get(i).roundedTo(1e-4), second.get(i).roundedTo(1e-4));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(first.size(), second.size());
    }

    String id() {
        return plan.id();
    }

    static List<Run> of(RouteTable.Plan plan) {
        Track track = plan.track();
        Affine space = plan.space();
        List<Point> corners = track.corners();
        Vec overall = track.to().anchor().minus(track.from().anchor());
        boolean forwards = overall.x() != 0 ? overall.x() > 0 : overall.y() >= 0;
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < track.play().size(); i++) {
            boolean level = Corners.isLevel(corners.get(i), corners.get(i + 1));
            Affine upright = level ? Affine.SWAP_AXES : Affine.IDENTITY;
            Point start = upright.map(corners.get(i));
            boolean down = upright.map(corners.get(i + 1)).y() > start.y();
            int before = i == 0
                    ? 0
                    : (int) Math.signum(upright.map(corners.get(i - 1)).x() - start.x());
            int after = i + 2 == corners.size()
                    ? 0
                    : (int) Math.signum(upright.map(corners.get(i + 2)).x() - start.x());
            Box box = space.map(Box.spanning(corners.get(i), corners.get(i + 1)).grown(TOO_CLOSE));
            runs.add(new Run(
                    plan,
                    i,
                    level,
                    start.x(),
                    upright.map(track.play().get(i)),
                    down ? before : after,
                    down ? after : before,
                    down == forwards,
                    box));
        }
        return runs;
    }

    boolean isFixed() {
        return play.width() < Corners.TINY;
    }

    /** Runs that only touch end to end do not: they are the two arms of a fork. */
    boolean sharesStretchWith(Run other) {
        return Math.min(play.maxY(), other.play.maxY()) - Math.max(play.minY(), other.play.minY()) > 1;
    }

    boolean overlaps(Run other) {
        return level == other.level
                && Math.abs(at - other.at) < TOO_CLOSE
                && sharesStretchWith(other)
                && plan.space().equals(other.plan.space());
    }

    /** How often the two routes cross if this run is put to the left of the other. */
    int crossingsLeftOf(Run other) {
        return legsAcross(other, 1) + other.legsAcross(this, -1);
    }

    private int legsAcross(Run other, int way) {
        return (topLeg == way && other.passes(play.minY()) ? 1 : 0)
                + (bottomLeg == way && other.passes(play.maxY()) ? 1 : 0);
    }

    private boolean passes(double y) {
        return play.minY() - Corners.TINY <= y && y <= play.maxY() + Corners.TINY;
    }
}
