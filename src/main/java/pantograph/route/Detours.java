package pantograph.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;

/** Lists the other ways that a connector could take: from any side to any side, with up to four bends. */
final class Detours {
    private static final int MOST_RUNS = 5;
    private static final double SHORTEST_RUN = 12;
    private static final double SHORTEST_STUB = 16;
    private static final int MOST_FOUND = 100;

    /** A way, its length plus the prices of its bends and sides, and what it costs among the others at least. */
    @SuppressWarnings("ArrayRecordComponent") // Thousands are made for each route, and none is compared.
    record Detour(double[] at, boolean startsLevel, double cost, double clashes) {}

    /** A way out of a shape: on a line, one way from the tip, with a bend between {@code least} and {@code most} away. */
    private record Door(boolean level, double line, double tip, int way, double least, double most, double cost) {
        boolean allowsBendAt(double place) {
            double distance = way * (place - tip);
            return distance >= least - Corners.SLACK && distance <= most;
        }
    }

    private final Corridors upright;
    private final Corridors level;
    private final List<Door> goals;
    private final double dearest;
    private final Traffic traffic;
    private final double toBeat;
    private final double[] at = new double[MOST_RUNS + 2];
    private final List<Detour> found = new ArrayList<>();
    private int runsWanted;

    private Detours(Course first, Traffic traffic, double dearest, double toBeat) {
        Surroundings surroundings = first.tips.surroundings;
        this.traffic = traffic;
        this.toBeat = toBeat;
        this.upright = new Corridors(surroundings, first, false);
        this.level = new Corridors(surroundings, first, true);
        this.goals = doors(first.tips, false);
        this.dearest = dearest;
    }

    /** Those that cost less than {@code dearest} alone, and may cost less than {@code toBeat} in the traffic; the most promising first. Where there are very many, the plainest. */
    static List<Detour> of(Course first, Traffic traffic, double dearest, double toBeat) {
        Detours detours = new Detours(first, traffic, dearest, toBeat);
        List<Door> starts = detours.doors(first.tips, true);
        for (detours.runsWanted = 2;
                detours.runsWanted <= MOST_RUNS && detours.found.size() < MOST_FOUND;
                detours.runsWanted++) {
            starts.forEach(detours::leave);
        }
        detours.found.sort((one, other) -> Double.compare(one.cost + one.clashes, other.cost + other.clashes));
        return detours.found;
    }

    /** Of two equal routes, the one that sets off sideways wins: that is how a branch leaves a flow. */
    private List<Door> doors(Tips tips, boolean atStart) {
        Terminal terminal = tips.terminal(atStart);
        double priceOfUpright = atStart ? 1 : 0;
        List<Door> doors = new ArrayList<>();
        terminal.sides().forEach((side, cost) -> {
            boolean isLevel = side.isHorizontal();
            Affine turn = isLevel ? Affine.SWAP_AXES : Affine.IDENTITY;
            Point tip = turn.map(tips.middle(atStart, side));
            int way = (int) turn.map(side.outward()).y();
            Box own = turn.map(terminal.box());
            double inside = way > 0 ? own.maxY() - tip.y() : tip.y() - own.minY();
            doors.add(new Door(
                    isLevel,
                    tip.x(),
                    tip.y(),
                    way,
                    Math.max(inside + Corridors.CLEARANCE, Math.max(SHORTEST_STUB, terminal.stub())),
                    corridors(isLevel).reach(tip.x(), tip.y(), way, own),
                    cost + (isLevel ? 0 : priceOfUpright)));
        });
        return doors;
    }

    private Corridors corridors(boolean isLevel) {
        return isLevel ? level : upright;
    }

    private void leave(Door door) {
        at[0] = door.tip;
        at[1] = door.line;
        follow(1, door, door.cost, 0);
    }

    /** Tries each way to end a run, which starts as {@code heading} says. */
    private void follow(int run, Door heading, double cost, double clashes) {
        if (run + 1 == runsWanted) {
            for (Door goal : goals) {
                arrive(run, heading, goal, cost, clashes);
            }
            return;
        }
        for (double line : corridors(!heading.level).lines) {
            double further = cost + Math.abs(line - heading.tip) + Corners.BEND;
            double atLeast = heading.allowsBendAt(line)
                    ? further + leastLeft(run + 1, !heading.level, line, heading.line)
                    : dearest;
            at[run + 1] = line;
            double crossed =
                    atLeast < dearest ? clashes + traffic.leastClashes(at, runsWanted + 1, run, heading.level) : toBeat;
            for (int way = -1; way <= 1 && atLeast + crossed < toBeat; way += 2) {
                double reach = corridors(!heading.level).reach(line, heading.line, way, Box.EMPTY);
                follow(
                        run + 1,
                        new Door(!heading.level, line, heading.line, way, SHORTEST_RUN, reach, 0),
                        further,
                        crossed);
            }
        }
    }

    private double leastLeft(int run, boolean isLevel, double line, double start) {
        double least = Double.POSITIVE_INFINITY;
        for (Door goal : goals) {
            boolean parallel = goal.level == isLevel;
            if (parallel == ((runsWanted - run) % 2 == 0)) {
                least = Math.min(
                        least,
                        goal.cost
                                + Math.abs((parallel ? goal.line : goal.tip) - line)
                                + Math.abs((parallel ? goal.tip : goal.line) - start));
            }
        }
        return least + (runsWanted - run) * Corners.BEND;
    }

    private void arrive(int run, Door heading, Door goal, double cost, double clashes) {
        double whole =
                cost + Math.abs(goal.line - heading.tip) + Corners.BEND + Math.abs(goal.tip - heading.line) + goal.cost;
        if (goal.level != heading.level
                && heading.allowsBendAt(goal.line)
                && goal.allowsBendAt(heading.line)
                && whole < dearest) {
            at[run + 1] = goal.line;
            at[run + 2] = goal.tip;
            double crossed = clashes
                    + traffic.leastClashes(at, run + 2, run, heading.level)
                    + traffic.leastClashes(at, run + 2, run + 1, goal.level);
            if (whole + crossed < toBeat && !crossesItself(run + 1)) {
                found.add(new Detour(
                        Arrays.copyOf(at, run + 3),
                        heading.level == (run % 2 == 1),
                        Numbers.roundTo(whole, 1e-3),
                        crossed));
            }
        }
    }

    private boolean crossesItself(int runs) {
        for (int i = 1; i + 3 <= runs; i++) {
            int j = i + 3;
            if ((at[i] - at[j - 1]) * (at[i] - at[j + 1]) <= 0 && (at[j] - at[i - 1]) * (at[j] - at[i + 1]) <= 0) {
                return true;
            }
        }
        return false;
    }
}
