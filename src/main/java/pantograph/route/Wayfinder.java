package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Box;

/** An orthogonal connector among others. It leaves its shortest way for one that is less in theirs, if that pays. */
final class Wayfinder implements Negotiation.Party<Course> {
    /** What a detour must save at least, and the most that one may cost, as lengths. */
    private static final double LEAST_GAIN = 8;

    private static final double DEAREST_DETOUR = 700;

    /** A detour with what it costs alone, and at least among the others. */
    private record Prospect(Detours.Detour detour, double own, double atLeast) {}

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

    @Override
    public Course choose(List<Course> others) {
        Course best = first;
        Traffic traffic = new Traffic(others, plan.space());
        double least = cost + traffic.clashes(first, Double.POSITIVE_INFINITY) - LEAST_GAIN;
        if (least <= cost) {
            return first;
        }
        List<Prospect> prospects = new ArrayList<>();
        for (Detours.Detour detour : Detours.of(first, plan.surroundings(), Math.min(least, cost + DEAREST_DETOUR))) {
            double own = Math.max(cost, detour.cost());
            double atLeast = own + traffic.leastClashes(detour.at(), detour.startsLevel(), least - own);
            if (atLeast < least) {
                prospects.add(new Prospect(detour, own, atLeast));
            }
        }
        prospects.sort((one, other) -> Double.compare(one.atLeast, other.atLeast));
        for (int i = 0; i < prospects.size() && prospects.get(i).atLeast < least; i++) {
            Prospect next = prospects.get(i);
            Course course = new Course(next.detour.at(), next.detour.startsLevel(), ends, plan.space(), null);
            double total = next.own + traffic.clashes(course, least - next.own);
            if (total < least - 0.01) {
                least = total;
                best = course;
            }
        }
        return best;
    }
}
