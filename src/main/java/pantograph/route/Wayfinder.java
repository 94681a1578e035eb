package pantograph.route;

import java.util.List;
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
    private final Tips ends;

    Wayfinder(RouteTable.Plan plan) {
        this.plan = plan;
        this.ends = new Tips(plan.track().from(), plan.track().to(), plan.surroundings());
        this.first = Course.of(plan.track(), ends, plan.space());
        this.cost = first.length()
                + Corners.BEND * (first.runs() - 1)
                + first.from.sides().getOrDefault(first.side(true), 0.0)
                + first.to.sides().getOrDefault(first.side(false), 0.0);
        this.box =
                first.box().union(plan.space().map(plan.surroundings().window().grown(Course.REACH)));
        this.precedence = plan.precedence();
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

    /** In a crowd something has always changed nearby. What counts is a new clash on its way, or one less on its shortest. */
    @Override
    public boolean isStirred(Course own, List<Course> gone, List<Course> come) {

        Traffic before = new Traffic(gone, plan.space());
        Traffic after = new Traffic(come, plan.space());
        double any = Double.POSITIVE_INFINITY;
        return after.clashes(own, any) > before.clashes(own, any) + LEAST_GAIN
                || (!own.equals(first) && after.clashes(first, any) < before.clashes(first, any) - LEAST_GAIN);
    }

    @Override
    public Course choose(List<Course> others) {
        Course best = first;
        Traffic traffic = new Traffic(others, plan.space());
        double least = cost + traffic.clashes(first, Double.POSITIVE_INFINITY) - LEAST_GAIN;
        if (least <= cost) {
            return first;
        }
        for (Detours.Detour detour : Detours.of(first, traffic, Math.min(least, cost + DEAREST_DETOUR), least)) {
            if (detour.cost() + detour.clashes() >= least) {
                break;
            }
            Course course = new Course(detour.at(), detour.startsLevel(), ends, plan.space(), null);
            double own = Math.max(cost, detour.cost());
            double total = own + traffic.clashes(course, least - own);
            if (total < least - 0.01) {
                least = total;
                best = course;
            }
        }
        return best;
    }
}
