package pantograph.route;

import java.util.List;
import java.util.function.Function;
import pantograph.geometry.Box;

/** An orthogonal connector among others. It leaves its shortest way for one that is less in theirs, if that pays. */
final class Wayfinder implements Negotiation.Party<Course> {
    /** What a detour must save at least, and the most that one may cost, as lengths. */
    private static final double LEAST_GAIN = 8;

    private static final double DEAREST_DETOUR = 700;

    private final RouteTable.Plan plan;
    private final Course first;
    private final double cost;
    private final Box box;
    private final double[] precedence;
    private final Function<Course, Track> measure;

    Wayfinder(RouteTable.Plan plan) {
        this.plan = plan;
        this.first = Course.of(plan.track(), plan.space());
        this.cost = first.length()
                + Corners.BEND * (first.runs() - 1)
                + first.from.sides().getOrDefault(first.side(true), 0.0)
                + first.to.sides().getOrDefault(first.side(false), 0.0);
        this.box =
                first.box().union(plan.space().map(plan.surroundings().window().grown(Course.REACH)));
        this.precedence = plan.precedence();
        this.measure = course -> new Channels(course.corners(), course.from, course.to, plan.surroundings()).asItIs();
    }

    @Override
    public String id() {
        return plan.id();
    }

    @Override
    public Box box() {
        return box;
    }

    @Override
    public Course first() {
        return first;
    }

    @Override
    public boolean hasChoice() {
        return !plan.surroundings().window().isEmpty();
    }

    @Override
    public double[] precedence() {
        return precedence;
    }

    @Override
    public Course choose(List<Course> others) {
        Course best = first;
        double least = cost + clashes(first, others, Double.POSITIVE_INFINITY) - LEAST_GAIN;
        if (least <= cost) {
            return first;
        }
        for (Detours.Detour detour : Detours.of(first, plan.surroundings(), Math.min(least, cost + DEAREST_DETOUR))) {
            if (detour.cost() >= least) {
                break;
            }
            Course course = new Course(detour.at(), detour.startsLevel(), plan.track(), plan.space(), measure);
            double own = Math.max(cost, detour.cost());
            double total = own + clashes(course, others, least - own);
            if (total < least - 0.01) {
                least = total;
                best = course;
            }
        }
        return best;
    }

    /** It stops counting at {@code enough}. */
    private static double clashes(Course course, List<Course> others, double enough) {
        double sum = 0;
        for (int i = 0; i < others.size() && sum < enough; i++) {
            if (course.isNear(others.get(i))) {
                sum += new Encounter(course, others.get(i)).cost();
            }
        }
        return sum;
    }
}
