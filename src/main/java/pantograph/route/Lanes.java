package pantograph.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Side;

/** Moves overlapping runs apart. A run's place depends only on the runs that it overlaps, directly or through others. */
final class Lanes {
    private static final double SPACING = 12;
    private static final double LEAST_SPACING = 4;

    /** Ordering by crossings takes quadratic time, so a larger bundle is only sorted. */
    private static final int MOST_UNTANGLED = 200;

    private final BoxTree<Run> runs;
    private final IdentityHashMap<Run, List<Run>> bundles = new IdentityHashMap<>();
    private final IdentityHashMap<Run, Double> places = new IdentityHashMap<>();

    Lanes(BoxTree<Run> runs) {
        this.runs = runs;
    }

    /** The run and all that are chained to it by overlaps. */
    List<Run> bundleOf(Run first) {
        List<Run> known = bundles.get(first);
        if (known != null) {
            return known;
        }
        List<Run> bundle = new ArrayList<>(List.of(first));
        bundles.put(first, bundle);
        for (int i = 0; i < bundle.size(); i++) {
            Run run = bundle.get(i);
            runs.search(run.box(), other -> {
                if (run.overlaps(other) && bundles.putIfAbsent(other, bundle) == null) {
                    bundle.add(other);
                }
            });
        }
        return bundle;
    }

    /** The track with each of its runs in its lane. */
    Outline spread(Track track, List<Run> own) {
        if (own.isEmpty()) {
            return track.path();
        }
        List<Point> corners = new ArrayList<>(track.corners());
        for (Run run : own) {
            if (!places.containsKey(run)) {
                place(bundleOf(run));
            }
            double at = requireNonNull(places.get(run));
            for (int i = run.index(); i <= run.index() + 1 && at != run.at(); i++) {
                corners.set(
                        i,
                        run.level()
                                ? new Point(corners.get(i).x(), at)
                                : new Point(at, corners.get(i).y()));
            }
        }
        List<Point> before = track.corners();
        int last = corners.size() - 1;
        if (!corners.get(0).equals(before.get(0))) {
            corners.set(
                    0,
                    track.from()
                            .tipLevelWith(
                                    corners.get(0), Side.facing(before.get(1).minus(before.get(0)))));
        }
        if (!corners.get(last).equals(before.get(last))) {
            corners.set(
                    last,
                    track.to()
                            .tipLevelWith(
                                    corners.get(last),
                                    Side.facing(before.get(last - 1).minus(before.get(last)))));
        }
        return new Polyline(Corners.simplified(corners)).outline();
    }

    private void place(List<Run> bundle) {
        List<Run> order = untangled(bundle);
        int[] lanes = new int[order.size()];
        Box shared = new Box(Double.NEGATIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 0);
        double sum = 0;
        for (int i = 0; i < order.size(); i++) {
            Run run = order.get(i);
            for (int earlier = Math.max(0, i - MOST_UNTANGLED); earlier < i; earlier++) {
                if (run.sharesStretchWith(order.get(earlier))) {
                    lanes[i] = Math.max(
                            lanes[i],
                            lanes[earlier]
                                    + (run.isFixed() && order.get(earlier).isFixed() ? 0 : 1));
                }
            }
            sum += run.at();
            if (!run.isFixed()) {
                shared = new Box(
                        Math.max(shared.minX(), run.play().minX()),
                        0,
                        Math.min(shared.maxX(), run.play().maxX()),
                        0);
            }
        }
        int gaps = Arrays.stream(lanes).max().orElse(0);
        double spacing = gaps == 0 ? 0 : Numbers.clamp(shared.width() / gaps, LEAST_SPACING, SPACING);
        double first =
                Numbers.clamp(sum / order.size() - gaps * spacing / 2, shared.minX(), shared.maxX() - gaps * spacing);
        int anchor = anchorOf(order);
        if (anchor >= 0 && gaps > 0) {
            double at = order.get(anchor).at();
            double room = Math.min(
                    lanes[anchor] == 0 ? SPACING : (at - shared.minX()) / lanes[anchor],
                    lanes[anchor] == gaps ? SPACING : (shared.maxX() - at) / (gaps - lanes[anchor]));
            if (order.get(anchor).isFixed() || room >= spacing) {
                spacing = Numbers.clamp(room, LEAST_SPACING, spacing);
                first = at - lanes[anchor] * spacing;
            }
        }
        for (int i = 0; i < order.size(); i++) {
            Run run = order.get(i);
            places.put(
                    run,
                    gaps == 0
                            ? run.at()
                            : Numbers.clamp(
                                    first + lanes[i] * spacing,
                                    run.play().minX(),
                                    run.play().maxX()));
        }
    }

    /** The run that the others make way for: a fixed one, else the only one that is a whole route. -1 for none. */
    private static int anchorOf(List<Run> order) {
        int[] straight = IntStream.range(0, order.size())
                .filter(i -> order.get(i).topLeg() == 0 && order.get(i).bottomLeg() == 0)
                .toArray();
        return IntStream.range(0, order.size())
                .filter(i -> order.get(i).isFixed())
                .findFirst()
                .orElse(straight.length == 1 ? straight[0] : -1);
    }

    /** From left to right. Routes that run together all the way keep to the same hand, so they nest at each bend. */
    private static List<Run> untangled(List<Run> bundle) {
        List<Run> sorted = bundle.stream().sorted(Run.STEADY_ORDER).toList();
        if (sorted.size() > MOST_UNTANGLED) {
            return sorted;
        }
        List<Run> order = new ArrayList<>();
        for (Run run : sorted) {
            boolean leftmostOfEquals = run.downwards() == run.level();
            int best = 0;
            int fewest = 0;
            int crossings = 0;
            for (int i = 0; i < order.size(); i++) {
                crossings += order.get(i).crossingsLeftOf(run) - run.crossingsLeftOf(order.get(i));
                if (crossings < fewest || (crossings == fewest && !leftmostOfEquals)) {
                    fewest = crossings;
                    best = i + 1;
                }
            }
            order.add(best, run);
        }
        return order;
    }
}
