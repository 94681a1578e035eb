package pantograph.route;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;

/**
 * One straight run of a connector's course.
 *
 * @param box on the page, with room to meet the runs that are beside it
 */
record Run(Course course, int index, Negotiation.Party<Course> connector, Box box) implements BoxTree.Item {
    /** By where their routes go, so that a copy of a drawing is routed like the original. Ids only part exact twins. */
    static final Comparator<Run> STEADY_ORDER = Comparator.<Run, Negotiation.Party<Course>>comparing(
                    Run::connector, Negotiation::compareTurns)
            .thenComparingInt(Run::index);

    static List<Run> of(Negotiation.Party<Course> connector, Course course) {
        return IntStream.rangeClosed(1, course.runs())
                .mapToObj(run -> new Run(
                        course,
                        run,
                        connector,
                        course.space.map(Box.spanning(course.corner(run - 1), course.corner(run))
                                .grown(Course.REACH / 2))))
                .toList();
    }

    String id() {
        return connector.id();
    }

    double at() {
        return course.at[index];
    }

    boolean isBeside(Run other) {
        return course.isBeside(index, other.course, other.index)
                && !id().equals(other.id())
                && course.space.equals(other.course.space);
    }

    /** Whether both are the first to turn off a trunk that they share. */
    boolean forksWith(Run other) {
        return forkPoint().isPresent() && forkPoint().equals(other.forkPoint());
    }

    private Optional<Point> forkPoint() {
        boolean atStart = index == 2 && !course.from.floats();
        boolean atEnd = index == course.runs() - 1 && !course.to.floats();
        return course.runs() > 2 && (atStart || atEnd)
                ? Optional.of(course.terminal(atStart).anchor())
                : Optional.empty();
    }

    /** Whether it ends on a corner of its shape, which it would leave if it were moved. */
    boolean endsOnCorner() {
        return (index == 1 && course.endsOnCorner(true)) || (index == course.runs() && course.endsOnCorner(false));
    }
}
