package pantograph.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;

/** The level or the upright lines that a route may follow between some shapes. All is worked as if they were upright. */
final class Corridors {
    /** No run of a detour comes nearer to a shape than this. */
    static final double CLEARANCE = 7;

    private static final double BESIDE_A_SHAPE = 24;
    private static final double WIDEST_GAP = 130;
    private static final double ALONG_AN_EDGE = 6;
    private static final int MOST_LINES = 14;

    private final List<Box> walls;
    private final List<Box> open;
    private final Box window;

    /** In ascending order. */
    final double[] lines;

    Corridors(Surroundings surroundings, Course first, boolean level) {
        Affine turn = level ? Affine.SWAP_AXES : Affine.IDENTITY;
        Box from = turn.map(first.from.box());
        Box to = turn.map(first.to.box());
        walls = new ArrayList<>();
        Stream.of(from, to).filter(box -> box.longerSide() > 0).forEach(walls::add);
        surroundings.blocking().forEach(box -> walls.add(turn.map(box)));
        open = surroundings.open().stream().map(turn::map).toList();
        window = turn.map(surroundings.window()).grown(-BESIDE_A_SHAPE / 2);

        List<Double> found = new ArrayList<>();
        for (int run = 2; run < first.runs(); run++) {
            if (first.isLevel(run) == level) {
                found.add(first.at[run]);
            }
        }
        List<Box> all = new ArrayList<>(walls);
        all.addAll(open);
        all.sort(Comparator.comparingDouble(
                box -> Math.rint(Math.min(distance(box, from), distance(box, to)) + Corners.SLACK)));
        for (int i = 0; i < all.size() && found.size() < MOST_LINES; i++) {
            Box box = all.get(i);
            for (int way = -1; way <= 1; way += 2) {
                double line = beside(box, way, all);
                if (line > window.minX() && line < window.maxX() && isNew(line, found)) {
                    found.add(line);
                }
            }
        }
        lines = found.stream().mapToDouble(line -> line).sorted().toArray();
    }

    private static double distance(Box one, Box other) {
        return Math.max(0, Math.max(one.minX() - other.maxX(), other.minX() - one.maxX()))
                + Math.max(0, Math.max(one.minY() - other.maxY(), other.minY() - one.maxY()));
    }

    private static boolean isNew(double line, List<Double> known) {
        for (double other : known) {
            if (Math.abs(other - line) < CLEARANCE + Corners.SLACK) {
                return false;
            }
        }
        return true;
    }

    /** Halfway to the next edge on one side of a box, or near the box if there is none. */
    private static double beside(Box box, int way, List<Box> all) {
        double edge = way < 0 ? box.minX() : box.maxX();
        double gap = Double.POSITIVE_INFINITY;
        for (Box other : all) {
            if (other.minY() < box.maxY() + WIDEST_GAP + Corners.SLACK
                    && box.minY() < other.maxY() + WIDEST_GAP + Corners.SLACK) {
                double near = way * ((way < 0 ? other.maxX() : other.minX()) - edge);
                double far = way * ((way < 0 ? other.minX() : other.maxX()) - edge);
                double distance = other.contains(box) ? far : near;
                gap = distance > 2 * CLEARANCE + 1 + Corners.SLACK ? Math.min(gap, distance) : gap;
            }
        }
        return edge + way * (gap < WIDEST_GAP + Corners.SLACK ? gap / 2 : BESIDE_A_SHAPE);
    }

    /** How far a run on a line can go one way from {@code start}, before it meets a wall other than {@code own}. */
    double reach(double line, double start, int way, Box own) {
        double reach = way > 0 ? window.maxY() - start : start - window.minY();
        for (Box wall : walls) {
            if (line > wall.minX() - CLEARANCE + Corners.SLACK
                    && line < wall.maxX() + CLEARANCE - Corners.SLACK
                    && !wall.equals(own)) {
                reach = Math.min(reach, until(wall, start, way));
            }
        }
        for (Box room : open) {
            if (Math.min(Math.abs(line - room.minX()), Math.abs(line - room.maxX())) < ALONG_AN_EDGE - Corners.SLACK) {
                reach = Math.min(reach, until(room, start, way));
            }
        }
        return reach + Corners.SLACK;
    }

    private static double until(Box box, double start, int way) {
        double far = way > 0 ? box.maxY() - start : start - box.minY();
        return far <= 0 ? Double.POSITIVE_INFINITY : far - box.height() - CLEARANCE;
    }
}
