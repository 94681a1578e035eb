package pantograph.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.model.link.Side;

/**
 * An orthogonal route as one number for each run: the y of a level one, the x of an upright one. Runs count from 1.
 * Before the first and after the last stands the other coordinate of the tip, so run i reaches from number i - 1 to
 * number i + 1.
 */
final class Course implements BoxTree.Item {
    /** Parallel runs nearer than this take notice of each other. */
    static final double REACH = 30;

    final double[] at;
    final Affine space;
    final Terminal from;
    final Terminal to;
    final Tips tips;
    private final boolean startsLevel;
    private final Box bounds;
    private final Box onPage;

    /** The connector's own best way, which comes with its play; null for a detour. */
    private final @Nullable Track given;

    /** For each run the least and the most that its number may be made, measured on first use. Threads may race to do it. */
    private final Channels.@Nullable Gap[] play;

    Course(double[] at, boolean startsLevel, Tips tips, Affine space, @Nullable Track given) {
        this.at = at;
        this.startsLevel = startsLevel;
        this.tips = tips;
        this.from = tips.from;
        this.to = tips.to;
        this.space = space;
        this.given = given;
        this.play = new Channels.Gap[at.length - 2];
        Box box = Box.spanning(corner(0), corner(runs()));
        for (int corner = 1; corner < runs(); corner++) {
            box = box.including(corner(corner));
        }
        this.bounds = box.grown(REACH / 2);
        this.onPage = space.map(box.grown(REACH));
    }

    static Course of(Track track, Tips tips, Affine space) {
        List<Point> corners = track.corners();
        boolean startsLevel = Corners.isLevel(corners.get(0), corners.get(1));
        double[] at = new double[corners.size() + 1];
        for (int i = 0; i < at.length; i++) {
            Point corner = corners.get(Math.max(0, i - 1));
            at[i] = startsLevel == (i % 2 == 1) ? corner.y() : corner.x();
        }
        return new Course(at, startsLevel, tips, space, track);
    }

    int runs() {
        return at.length - 2;
    }

    boolean isLevel(int run) {
        return startsLevel == ((run & 1) == 1);
    }

    /** Corner 0 is the first tip. */
    Point corner(int index) {
        return isLevel(index) ? new Point(at[index + 1], at[index]) : new Point(at[index], at[index + 1]);
    }

    List<Point> corners() {
        if (given != null) {
            return given.corners();
        }
        List<Point> corners = new ArrayList<>(runs() + 1);
        for (int i = 0; i <= runs(); i++) {
            corners.add(corner(i));
        }
        return corners;
    }

    double start(int run) {
        return Math.min(at[run - 1], at[run + 1]);
    }

    double end(int run) {
        return Math.max(at[run - 1], at[run + 1]);
    }

    double length() {
        double length = 0;
        for (int run = 1; run <= runs(); run++) {
            length += end(run) - start(run);
        }
        return length;
    }

    boolean isOuter(int run) {
        return run == 1 || run == runs();
    }

    Terminal terminal(boolean atStart) {
        return atStart ? from : to;
    }

    int outerRun(boolean atStart) {
        return atStart ? 1 : runs();
    }

    Point tip(boolean atStart) {
        return corner(atStart ? 0 : runs());
    }

    boolean endsOnCorner(boolean atStart) {
        return tips.isPointed(atStart, side(atStart));
    }

    /** The side of its shape that an end is on. */
    Side side(boolean atStart) {
        boolean forwards = atStart ? at[2] > at[0] : at[runs() - 1] > at[runs() + 1];
        if (isLevel(outerRun(atStart))) {
            return forwards ? Side.RIGHT : Side.LEFT;
        }
        return forwards ? Side.BOTTOM : Side.TOP;
    }

    private Channels.Gap play(int run) {
        Channels.Gap known = play[run - 1];
        if (known == null) {
            known = given == null
                    ? new Channels(corners(), from, to, tips.surroundings).play(run - 1)
                    : Channels.Gap.across(given.play().get(run - 1), isLevel(run));
            play[run - 1] = known;
        }
        return known;
    }

    /** The least that a run's number may be made. */
    double low(int run) {
        return play(run).low();
    }

    double high(int run) {
        return play(run).high();
    }

    boolean isFixed(int run) {
        return high(run) - low(run) < Corners.TINY;
    }

    /** Of two in the same space. */
    boolean isNear(Course other) {
        return bounds.meets(other.bounds);
    }

    /** Whether two runs are parallel, and close both across and along. */
    boolean isBeside(int run, Course other, int otherRun) {
        return isLevel(run) == other.isLevel(otherRun)
                && Math.abs(at[run] - other.at[otherRun]) < REACH - Corners.SLACK
                && Math.max(start(run), other.start(otherRun)) - Math.min(end(run), other.end(otherRun))
                        < REACH - Corners.SLACK;
    }

    /** On the page. */
    @Override
    public Box box() {
        return onPage;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Course course
                && startsLevel == course.startsLevel
                && Arrays.equals(at, course.at)
                && tips.equals(course.tips)
                && (given == null) == (course.given == null);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(at);
    }
}
