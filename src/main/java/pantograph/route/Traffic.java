package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;

/**
 * The routes among which a connector looks for a way. It tries hundreds, and most of them cross so many runs far from any
 * corner that nothing else about them need be worked out.
 */
final class Traffic {
    /** For each run: its line, and the stretch of it that stays in the way however the runs at its ends are moved. */
    private static final int STRIDE = 3;

    private static final class Runs {
        final double[] numbers;
        final int[] owners;
        int count;

        Runs(int most) {
            numbers = new double[STRIDE * most];
            owners = new int[most];
        }
    }

    private final List<Course> others;
    private final Runs level;
    private final Runs upright;

    Traffic(List<Course> all, Affine space) {
        others = new ArrayList<>(all);
        others.removeIf(other -> !other.space.equals(space));
        int most = 0;
        for (Course other : others) {
            most += other.runs() / 2 + 1;
        }
        level = new Runs(most);
        upright = new Runs(most);
        for (int owner = 0; owner < others.size(); owner++) {
            Course other = others.get(owner);
            for (int run = 1; run <= other.runs(); run++) {
                Runs runs = other.isLevel(run) ? level : upright;
                runs.numbers[STRIDE * runs.count] = other.at[run];
                runs.numbers[STRIDE * runs.count + 1] = sureEnd(other.at, other.at.length - 1, run, -1);
                runs.numbers[STRIDE * runs.count + 2] = sureEnd(other.at, other.at.length - 1, run, 1);
                runs.owners[runs.count++] = owner;
            }
        }
    }

    /** The lesser or greater end of a run, less the reach within which a corner there could change sides. A tip cannot. */
    private static double sureEnd(double[] at, int last, int run, int way) {
        int end = (at[run - 1] < at[run + 1]) == (way < 0) ? run - 1 : run + 1;
        return at[end] - way * (end == 0 || end == last ? Corners.SLACK : Course.REACH);
    }

    /** What one run of a way costs among them at least. {@code last} is the index of the way's last number. */
    double leastClashes(double[] at, int last, int run, boolean isLevel) {
        return Encounter.CROSSING * cross(at, last, run, isLevel, null);
    }

    private int cross(double[] at, int last, int run, boolean isLevel, int @Nullable [] byOwner) {
        Runs across = isLevel ? upright : level;
        double[] n = across.numbers;
        double line = at[run];
        double from = sureEnd(at, last, run, -1);
        double to = sureEnd(at, last, run, 1);
        int count = 0;
        for (int i = 0; from < to && i < across.count; i++) {
            if (n[STRIDE * i] > from && n[STRIDE * i] < to && line > n[STRIDE * i + 1] && line < n[STRIDE * i + 2]) {
                count++;
                if (byOwner != null) {
                    byOwner[across.owners[i]]++;
                }
            }
        }
        return count;
    }

    /** What a way costs exactly. It stops counting at {@code enough}. */
    double clashes(Course course, double enough) {
        int[] sureCrossings = new int[others.size()];
        double sum = 0;
        for (int run = 1; run <= course.runs(); run++) {
            sum += Encounter.CROSSING * cross(course.at, course.at.length - 1, run, course.isLevel(run), sureCrossings);
        }
        for (int i = 0; i < others.size() && sum < enough; i++) {
            if (course.isNear(others.get(i))) {
                sum += Encounter.cost(course, others.get(i)) - Encounter.CROSSING * sureCrossings[i];
            }
        }
        return sum;
    }
}
