package pantograph.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.link.Side;

/** A* over the sparse grid that the edges of some walls make. It minimises length plus a price for each bend. */
final class GridSearch {
    private static final Side[] SIDES = Side.values();

    /** A crossing of the grid, and the direction in which it was reached. */
    private record Step(
            int column,
            int row,
            Side heading,
            double cost,
            double estimate,
            int serial,
            @Nullable Step previous,
            Terminal.Exit origin) {}

    /** A route from tip to tip. */
    record Found(List<Point> corners, double cost) {}

    private final List<Terminal.Exit> goals;
    private final double[] xs;
    private final double[] ys;
    private final BitSet blockedRightwards = new BitSet();
    private final BitSet blockedDownwards = new BitSet();
    private final double[] cheapest;

    /** Of equal estimates the one furthest along goes first; the serial makes the order total. */
    private final PriorityQueue<Step> open = new PriorityQueue<>((one, other) -> one.estimate != other.estimate
            ? Double.compare(one.estimate, other.estimate)
            : one.cost != other.cost
                    ? Double.compare(other.cost, one.cost)
                    : Integer.compare(one.serial, other.serial));

    private int serials;

    private GridSearch(List<Box> walls, List<Terminal.Exit> starts, List<Terminal.Exit> goals) {
        this.goals = goals;
        List<Point> points = new ArrayList<>();
        walls.forEach(wall ->
                points.addAll(List.of(new Point(wall.minX(), wall.minY()), new Point(wall.maxX(), wall.maxY()))));
        Stream.concat(starts.stream(), goals.stream()).forEach(exit -> points.add(exit.clear()));
        xs = lines(points, Point::x);
        ys = lines(points, Point::y);
        cheapest = new double[xs.length * ys.length * SIDES.length];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        walls.forEach(this::block);
        for (Terminal.Exit start : starts) {
            offer(
                    Arrays.binarySearch(xs, start.clear().x()),
                    Arrays.binarySearch(ys, start.clear().y()),
                    start.side(),
                    start.cost() + start.tip().distanceTo(start.clear()),
                    null,
                    start);
        }
    }

    static Optional<Found> cheapest(List<Box> walls, List<Terminal.Exit> starts, List<Terminal.Exit> goals) {
        return starts.isEmpty() || goals.isEmpty() ? Optional.empty() : new GridSearch(walls, starts, goals).run();
    }

    private static double[] lines(List<Point> points, ToDoubleFunction<Point> coordinate) {
        double[] all = new double[points.size()];
        Arrays.setAll(all, i -> coordinate.applyAsDouble(points.get(i)));
        Arrays.sort(all);
        int count = 0;
        for (double value : all) {
            if (count == 0 || value != all[count - 1]) {
                all[count++] = value;
            }
        }
        return Arrays.copyOf(all, count);
    }

    private void block(Box wall) {
        int left = Arrays.binarySearch(xs, wall.minX() + 0.0);
        int right = Arrays.binarySearch(xs, wall.maxX() + 0.0);
        int top = Arrays.binarySearch(ys, wall.minY() + 0.0);
        int bottom = Arrays.binarySearch(ys, wall.maxY() + 0.0);
        Box inside = wall.grown(-Corners.TINY);
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                if (ys[row] > inside.minY() && ys[row] < inside.maxY()) {
                    blockedRightwards.set(row * xs.length + column);
                }
                if (xs[column] > inside.minX() && xs[column] < inside.maxX()) {
                    blockedDownwards.set(row * xs.length + column);
                }
            }
        }
    }

    private Optional<Found> run() {
        Found best = null;
        while (!open.isEmpty() && (best == null || requireNonNull(open.peek()).estimate < best.cost)) {
            Step step = open.remove();
            if (step.cost > cheapest[state(step.column, step.row, step.heading)]) {
                continue;
            }
            for (Terminal.Exit goal : goals) {
                if (goal.clear().x() == xs[step.column]
                        && goal.clear().y() == ys[step.row]
                        && step.heading != goal.side()) {
                    double cost = step.cost
                            + toll(goal)
                            + (step.heading == goal.side().opposite() ? 0 : Corners.BEND);
                    best = best == null || cost < best.cost ? new Found(trace(step, goal), cost) : best;
                }
            }
            for (Side side : SIDES) {
                advance(step, side);
            }
        }
        return Optional.ofNullable(best);
    }

    private static double toll(Terminal.Exit goal) {
        return goal.cost() + goal.tip().distanceTo(goal.clear());
    }

    private void advance(Step step, Side side) {
        int column = step.column + (int) side.outward().x();
        int row = step.row + (int) side.outward().y();
        if (side == step.heading.opposite() || column < 0 || row < 0 || column == xs.length || row == ys.length) {
            return;
        }
        int edge = Math.min(row, step.row) * xs.length + Math.min(column, step.column);
        if (!(side.isHorizontal() ? blockedRightwards : blockedDownwards).get(edge)) {
            double length = Math.abs(xs[column] - xs[step.column]) + Math.abs(ys[row] - ys[step.row]);
            offer(column, row, side, step.cost + length + (side == step.heading ? 0 : Corners.BEND), step, step.origin);
        }
    }

    private int state(int column, int row, Side heading) {
        return (row * xs.length + column) * SIDES.length
                + (heading.isHorizontal() ? 0 : 2)
                + (heading == Side.RIGHT || heading == Side.BOTTOM ? 0 : 1);
    }

    private void offer(int column, int row, Side heading, double cost, @Nullable Step previous, Terminal.Exit origin) {
        int state = state(column, row, heading);
        if (cost >= cheapest[state] - 1e-6) {
            return;
        }
        cheapest[state] = cost;
        double rest = Double.POSITIVE_INFINITY;
        for (Terminal.Exit goal : goals) {
            double dx = Math.abs(goal.clear().x() - xs[column]);
            double dy = Math.abs(goal.clear().y() - ys[row]);
            boolean straightIn = heading == goal.side().opposite() && (heading.isHorizontal() ? dy : dx) == 0;
            rest = Math.min(rest, dx + dy + toll(goal) + (straightIn ? 0 : Corners.BEND));
        }
        // Rounded, so that routes of the same length tie although their sums differ in the last digits.
        open.add(new Step(
                column, row, heading, cost, Math.rint((cost + rest) * 1e4) / 1e4, serials++, previous, origin));
    }

    private List<Point> trace(Step last, Terminal.Exit goal) {
        List<Point> points = new ArrayList<>(List.of(goal.tip()));
        for (Step step = last; step != null; step = step.previous) {
            points.add(new Point(xs[step.column], ys[step.row]));
        }
        points.add(last.origin.tip());
        Collections.reverse(points);
        return Corners.simplified(points);
    }
}
