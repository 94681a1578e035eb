package pantograph.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;

/** Moves runs apart that lie side by side. A run's place depends only on its bundle: those beside it, and so on. */
final class Lanes {
    static final double SPACING = 12;

    /** A head that needs a longer run than a plain arrow does, such as a crow's foot, is also too broad for the usual spacing. */
    private static final double PLAIN_STUB = 17;

    /** More runs than this cannot be told apart in one gap, and ordering them would take long. */
    private static final int MOST_BESIDE = 80;

    private final BoxTree<Run> runs;
    private final IdentityHashMap<Run, List<Run>> bundles = new IdentityHashMap<>();
    private final IdentityHashMap<Run, List<Run>> beside = new IdentityHashMap<>();
    private final IdentityHashMap<Run, Double> places = new IdentityHashMap<>();

    Lanes(BoxTree<Run> runs) {
        this.runs = runs;
    }

    List<Run> bundleOf(Run first) {
        List<Run> known = bundles.get(first);
        if (known != null) {
            return known;
        }
        List<Run> bundle = new ArrayList<>(List.of(first));
        bundles.put(first, bundle);
        for (int i = 0; i < bundle.size(); i++) {
            Run run = bundle.get(i);
            List<Run> near = new ArrayList<>();
            runs.search(run.box(), other -> {
                if (run.isBeside(other)) {
                    near.add(other);
                }
            });
            near.stream()
                    .filter(other -> bundles.putIfAbsent(other, bundle) == null)
                    .forEach(bundle::add);
            if (near.size() <= MOST_BESIDE) {
                beside.put(run, near);
            }
        }
        return bundle;
    }

    /** A course with each of its runs in its lane. */
    Outline spread(List<Run> own) {
        Course course = own.get(0).course();
        List<Point> corners = new ArrayList<>(course.corners());
        for (Run run : own) {
            if (!places.containsKey(run)) {
                place(bundleOf(run));
            }
            double at = requireNonNull(places.get(run));
            for (int i = run.index() - 1; i <= run.index() && at != run.at(); i++) {
                corners.set(
                        i,
                        course.isLevel(run.index())
                                ? new Point(corners.get(i).x(), at)
                                : new Point(at, corners.get(i).y()));
            }
        }
        for (boolean atStart : new boolean[] {true, false}) {
            int tip = atStart ? 0 : corners.size() - 1;
            if (corners.get(tip).distanceTo(course.tip(atStart)) > Corners.TINY) {
                corners.set(tip, course.terminal(atStart).tipLevelWith(corners.get(tip), course.side(atStart)));
            }
        }
        return new Polyline(Corners.simplified(corners)).outline();
    }

    private void place(List<Run> unordered) {
        List<Run> bundle = unordered.stream().sorted(Run.STEADY_ORDER).toList();
        Separation separation = new Separation();
        IdentityHashMap<Run, Separation.Line> lines = new IdentityHashMap<>();
        bundle.forEach(run -> lines.put(
                run,
                separation.add(
                        wantedPlace(run),
                        run.course().low(run.index()),
                        run.course().high(run.index()))));
        Set<Run> besideStraight = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Run run : bundle) {
            for (Run other : beside.getOrDefault(run, List.of())) {
                int order = beside.containsKey(other) && Run.STEADY_ORDER.compare(run, other) < 0
                        ? new Encounter(run.course(), other.course()).order(run.index(), other.index())
                        : 0;
                if (order != 0) {
                    separation.keepApart(
                            requireNonNull(lines.get(order < 0 ? run : other)),
                            requireNonNull(lines.get(order < 0 ? other : run)),
                            hasBroadHead(run) || hasBroadHead(other));
                    if (isStraight(run) && isStraight(other)) {
                        besideStraight.addAll(List.of(run, other));
                    }
                }
            }
        }
        // Others make way for what ends on a corner, and for a straight connector, unless that has a straight twin.
        List<Separation.Line> staying = bundle.size() == 1
                ? List.of()
                : Stream.concat(
                                bundle.stream()
                                        .filter(Run::endsOnCorner)
                                        .sorted(Comparator.comparing(run -> !isStraight(run))),
                                bundle.stream().filter(run -> isStraight(run) && !besideStraight.contains(run)))
                        .map(run -> requireNonNull(lines.get(run)))
                        .toList();
        separation.solve(staying);
        lines.forEach((run, line) -> places.put(run, line.place()));
    }

    /** Branches that leave one trunk at nearly the same place leave it at the very same, or the fork looks lopsided. */
    private double wantedPlace(Run run) {
        return beside.getOrDefault(run, List.of()).stream()
                .filter(run::forksWith)
                .filter(other -> Run.STEADY_ORDER.compare(other, run) < 0)
                .min(Run.STEADY_ORDER)
                .map(Run::at)
                .filter(at -> at >= run.course().low(run.index())
                        && at <= run.course().high(run.index()))
                .orElse(run.at());
    }

    private static boolean isStraight(Run run) {
        return run.course().runs() == 1;
    }

    private static boolean hasBroadHead(Run run) {
        return Stream.of(true, false)
                .anyMatch(atStart -> run.index() == run.course().outerRun(atStart)
                        && run.course().terminal(atStart).stub() > PLAIN_STUB);
    }
}
