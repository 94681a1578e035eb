package pantograph.route;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    private final boolean startsLevel;
    private final Box bounds;
    private final Box onPage;
    private final Function<Course, Track> measure;

    /** Measuring the play is slow, and most courses are turned down before it matters. Threads may race to do it. */
    private @Nullable Track track;

    Course(double[] at, boolean startsLevel, Track ends, Affine space, Function<Course, Track> measure) {
        this.at = at;
        this.startsLevel = startsLevel;
        this.from = ends.from();
        this.to = ends.to();
        this.space = space;
        this.measure = measure;
        Box box = Box.EMPTY;
        for (int corner = 0; corner <= runs(); corner++) {
            box = box.including(corner(corner));
        }
        this.bounds = box.grown(REACH / 2);
        this.onPage = space.map(box.grown(REACH));
    }

    static Course of(Track track, Affine space) {
        List<Point> corners = track.corners();
        boolean startsLevel = Corners.isLevel(corners.get(0), corners.get(1));
        double[] at = new double[corners.size() + 1];
        for (int i = 0; i < at.length; i++) {
            Point corner = corners.get(Math.max(0, i - 1));
            at[i] = startsLevel == (i % 2 == 1) ? corner.y() : corner.x();
        }
        return new Course(at, startsLevel, track, space, course -> track);
    }

    int runs() {
        return at.length - 2;
    }

    boolean isLevel(int run) {
        return startsLevel == (run % 2 == 1);
    }

    /** Corner 0 is the first tip. */
    Point corner(int index) {
        return isLevel(index) ? new Point(at[index + 1], at[index]) : new Point(at[index], at[index + 1]);
    }

    List<Point> corners() {
        return IntStream.rangeClosed(0, runs()).mapToObj(this::corner).toList();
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

    /** The side of its shape that an end is on. */
    Side side(boolean atStart) {
        boolean forwards = atStart ? at[2] > at[0] : at[runs() - 1] > at[runs() + 1];
        if (isLevel(outerRun(atStart))) {
            return forwards ? Side.RIGHT : Side.LEFT;
        }
        return forwards ? Side.BOTTOM : Side.TOP;
    }

    Track track() {
        Track known = track;
        if (known == null) {
            known = measure.apply(this);
            track = known;
        }
        return known;
    }

    /** The least that a run's number may be made. */
    double low(int run) {
        Box play = track().play().get(run - 1);
        return isLevel(run) ? play.minY() : play.minX();
    }

    double high(int run) {
        Box play = track().play().get(run - 1);
        return isLevel(run) ? play.maxY() : play.maxX();
    }

    boolean isFixed(int run) {
        return high(run) - low(run) < Corners.TINY;
    }

    boolean isNear(Course other) {
        return bounds.meets(other.bounds) && space.equals(other.space);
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
                && measure.equals(course.measure);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(at);
    }
}
