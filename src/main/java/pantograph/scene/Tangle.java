package pantograph.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Polyline;

/**
 * How untidy the connectors of a drawing are.
 *
 * @param outOfLine those between shapes whose middles are neither level nor above each other
 */
public record Tangle(int crossings, int bends, int outOfLine, double length) {
    /** A crossing is as bad as this many bends, and a bend as this much length. */
    private static final double BENDS_TO_A_CROSSING = 8;

    private static final double LENGTH_TO_A_BEND = 150;

    /** A run shorter than this looks like a mistake, and counts as further bends. */
    private static final double JOG = 10;

    private static final int BENDS_TO_A_JOG = 3;

    private record Stretch(String connector, Point start, Point end, Box box) implements BoxTree.Item {
        boolean crosses(Stretch other) {
            return parts(other) && other.parts(this);
        }

        boolean isUprightOrLevelThrough(Stretch other) {
            return box.width() * box.height() == 0 && (box.contains(other.start) || box.contains(other.end));
        }

        private boolean parts(Stretch other) {
            Vec along = end.minus(start).unit();
            // The slight shift makes a crossing count once where it falls just on a joint of a curve.
            return (along.cross(other.start.minus(start)) > 1e-6) != (along.cross(other.end.minus(start)) > 1e-6);
        }
    }

    public static Tangle of(Scene scene, Collection<String> connectors) {
        List<Stretch> stretches = new ArrayList<>();
        int bends = 0;
        double length = 0;
        for (String id : connectors) {
            Polyline line = scene.route(id).polyline();
            // Lines that only meet at their tips do not cross.
            List<Point> points = new ArrayList<>(line.points());
            points.set(0, line.at(1));
            points.set(points.size() - 1, line.at(line.length() - 1));
            for (int i = 1; i < points.size(); i++) {
                stretches.add(new Stretch(
                        id, points.get(i - 1), points.get(i), Box.spanning(points.get(i - 1), points.get(i))));
            }
            List<Segment> runs = scene.route(id).path().segments();
            for (int i = 1; i < runs.size(); i++) {
                bends += i < runs.size() - 1 && runs.get(i).length() < JOG ? 1 + BENDS_TO_A_JOG : 1;
            }
            length += line.length();
        }
        return new Tangle(
                crossings(stretches),
                bends,
                (int) connectors.stream().filter(id -> isOutOfLine(scene, id)).count(),
                length);
    }

    private static boolean isOutOfLine(Scene scene, String connector) {
        Box centres = scene.page().node(connector).connector().targets().stream()
                .map(id -> Box.around(scene.pageBounds(id).centre(), 0))
                .reduce(Box.EMPTY, Box::union);
        return Math.min(centres.width(), centres.height()) > 1;
    }

    private static int crossings(List<Stretch> stretches) {
        BoxTree<Stretch> index = BoxTree.of(stretches);
        Set<List<Object>> found = new HashSet<>();
        for (Stretch one : stretches) {
            index.search(one.box, other -> {
                if (one.connector.compareTo(other.connector) < 0 && one.crosses(other) && !sharesACorner(one, other)) {
                    found.add(List.of(one, other));
                }
            });
        }
        return found.size();
    }

    /** The branches of a trunk part at a common corner. */
    private static boolean sharesACorner(Stretch one, Stretch other) {
        return one.isUprightOrLevelThrough(other) || other.isUprightOrLevelThrough(one);
    }

    /** All of it as one number, counted in crossings. */
    public double cost() {
        return crossings + (bends + 2.0 * outOfLine + length / LENGTH_TO_A_BEND) / BENDS_TO_A_CROSSING;
    }

    /** Length alone does not decide, since a cramped drawing has short lines. */
    public boolean isClearlyBetterThan(Tangle other) {
        return crossings <= other.crossings
                && new Tangle(crossings, bends, 0, 0).cost() < new Tangle(other.crossings, other.bends, 0, 0).cost();
    }
}
