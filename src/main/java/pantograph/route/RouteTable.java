package pantograph.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;

/**
 * The routes of a page. It is persistent, and an update works only on what the given tracks can affect; yet the
 * result is the same as if all had been given at once.
 */
public final class RouteTable {
    public static final RouteTable EMPTY = new RouteTable(
            HashTreePMap.empty(),
            HashTreePMap.empty(),
            BoxTree.of(List.of()),
            BoxTree.of(List.of()),
            Negotiation.empty());

    /**
     * One connector's track, as it would be if there were no other.
     *
     * @param space from the track's coordinates to the page
     * @param influence a page box around the track and all that it depends on; empty if the connector is not shown
     * @param rank its place in paint order among the connectors between the same two shapes
     * @param surroundings where it may look for another way
     */
    public record Plan(
            String id, Affine space, Track track, boolean jumps, Box influence, int rank, Surroundings surroundings) {
        public Plan(String id, Affine space, Track track, boolean jumps, Box influence) {
            this(id, space, track, jumps, influence, 0, Surroundings.UNKNOWN);
        }

        private boolean isOrthogonal() {
            return !influence.isEmpty() && !track.play().isEmpty();
        }

        /** The longest goes first: it has the most ways round, so the short ones can stay as they are. */
        double[] precedence() {
            Point from = track.from().anchor();
            Point to = track.to().anchor();
            return DoubleStream.of(-Corners.cost(track.corners()), from.x(), from.y(), to.x(), to.y(), rank)
                    .map(number -> Numbers.roundTo(number, 1e-3) + 0.0)
                    .toArray();
        }
    }

    /** A new table, and the connectors whose routes may differ in it. */
    public record Update(RouteTable table, Set<String> changed) {}

    private record Row(Plan plan, List<Run> runs) implements BoxTree.Item {
        @Override
        public Box box() {
            return plan.influence;
        }

        boolean isShown() {
            return !plan.influence.isEmpty();
        }
    }

    private final PMap<String, Row> rows;
    private final PMap<String, Route> routes;
    private final BoxTree<Row> influences;
    private final BoxTree<Run> runs;
    private final Negotiation<Course> ways;

    private RouteTable(
            PMap<String, Row> rows,
            PMap<String, Route> routes,
            BoxTree<Row> influences,
            BoxTree<Run> runs,
            Negotiation<Course> ways) {
        this.ways = ways;
        this.rows = rows;
        this.routes = routes;
        this.influences = influences;
        this.runs = runs;
    }

    /** On the page. */
    public Route route(String id) {
        return requireNonNull(routes.get(id), id);
    }

    /** Page boxes around the runs of a route, with room for its arrowheads. */
    public List<Box> inkOf(String id) {
        Plan plan = requireNonNull(rows.get(id)).plan;
        double heads = Math.max(plan.track.from().stub(), plan.track.to().stub()) * plan.space.largestStretch();
        return route(id).path().segments().stream()
                .map(segment -> segment.hull().grown(heads))
                .toList();
    }

    /** Visits the shown connectors that a change in a page area could affect. */
    public void influencedBy(Box area, Consumer<String> visitor) {
        influences.search(area, row -> visitor.accept(row.plan.id));
    }

    public Update updated(List<Plan> plans, Set<String> removed) {
        Set<String> changed = plans.stream().map(Plan::id).collect(Collectors.toCollection(HashSet::new));
        Map<String, Plan> fresh = new HashMap<>();
        for (Plan plan : plans) {
            Row old = rows.get(plan.id);
            if (old == null || !old.plan.equals(plan)) {
                fresh.put(plan.id, plan);
            }
        }
        Negotiation.Update<Course> chosen = ways.updated(
                fresh.values().stream()
                        .filter(Plan::isOrthogonal)
                        .map(Wayfinder::new)
                        .toList(),
                Stream.concat(removed.stream(), fresh.keySet().stream()).toList());
        chosen.changed().forEach(id -> fresh.computeIfAbsent(id, key -> requireNonNull(rows.get(id)).plan));
        List<Row> left = Stream.concat(removed.stream(), fresh.keySet().stream())
                .map(rows::get)
                .filter(Objects::nonNull)
                .toList();
        List<Row> came = fresh.values().stream()
                .map(plan -> rowOf(plan, chosen.negotiation()))
                .toList();
        RouteTable next = withRows(left, came, chosen.negotiation());
        Set<String> moved = new HashSet<>();
        Lanes lanes = new Lanes(next.runs);
        addBundled(new Lanes(runs), left, moved);
        addBundled(lanes, came, moved);
        moved.removeAll(removed);

        PMap<String, Route> spread = next.routes;
        List<Box> stirred = new ArrayList<>(
                left.stream().map(row -> route(row.plan.id).path().bounds()).toList());
        for (String id : moved) {
            Row row = requireNonNull(next.rows.get(id));
            Outline path = (row.runs.isEmpty() ? row.plan.track.path() : lanes.spread(row.runs)).mapped(row.plan.space);
            Stream.ofNullable(routes.get(id))
                    .forEach(old -> stirred.add(old.path().bounds()));
            stirred.add(path.bounds());
            spread = spread.plus(id, new Route(path, List.of(), row.isShown()));
        }
        changed.addAll(moved);
        return new Update(
                new RouteTable(next.rows, spread, next.influences, next.runs, next.ways).withHops(stirred, changed),
                changed);
    }

    private static Row rowOf(Plan plan, Negotiation<Course> ways) {
        return new Row(
                plan,
                ways.party(plan.id)
                        .map(party -> Run.of(party, ways.choiceOf(plan.id).orElseThrow()))
                        .orElse(List.of()));
    }

    private static void addBundled(Lanes lanes, List<Row> rows, Set<String> ids) {
        Set<List<Run>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Row row : rows) {
            ids.add(row.plan.id);
            row.runs.stream()
                    .map(lanes::bundleOf)
                    .filter(seen::add)
                    .forEach(bundle -> bundle.forEach(run -> ids.add(run.id())));
        }
    }

    private RouteTable withRows(List<Row> left, List<Row> came, Negotiation<Course> chosen) {
        PMap<String, Row> all = rows;
        PMap<String, Route> kept = routes;
        for (Row row : left) {
            all = all.minus(row.plan.id);
            kept = kept.minus(row.plan.id);
        }
        for (Row row : came) {
            all = all.plus(row.plan.id, row);
        }
        if (left.size() + came.size() > rows.size() / 8 + 16) {
            List<Row> shown = all.values().stream().filter(Row::isShown).toList();
            return new RouteTable(
                    all,
                    kept,
                    BoxTree.of(shown),
                    BoxTree.of(shown.stream().flatMap(row -> row.runs.stream()).toList()),
                    chosen);
        }
        BoxTree<Row> rowTree = influences;
        BoxTree<Run> runTree = runs;
        for (Row row : left) {
            rowTree = row.isShown() ? rowTree.without(row) : rowTree;
            for (Run run : row.runs) {
                runTree = runTree.without(run);
            }
        }
        for (Row row : came) {
            rowTree = row.isShown() ? rowTree.with(row) : rowTree;
            for (Run run : row.runs) {
                runTree = runTree.with(run);
            }
        }
        return new RouteTable(all, kept, rowTree, runTree, chosen);
    }

    /** Finds the crossings again for the jumping connectors near the stirred areas, and adds them to {@code changed}. */
    private RouteTable withHops(List<Box> stirred, Set<String> changed) {
        Set<String> jumping = new HashSet<>();
        stirred.forEach(area -> influences.search(area, row -> {
            if (row.plan.jumps) {
                jumping.add(row.plan.id);
            }
        }));
        PMap<String, Route> hopped = routes;
        for (String id : jumping) {
            Outline path = route(id).path();
            List<Point> hops = new ArrayList<>();
            influences.search(path.bounds(), other -> {
                if (!other.plan.id.equals(id)) {
                    hops.addAll(Crossings.toJump(path, route(other.plan.id).polyline(), other.plan.jumps));
                }
            });
            hops.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
            hopped = hopped.plus(id, new Route(path, hops, true));
        }
        changed.addAll(jumping);
        return new RouteTable(rows, hopped, influences, runs, ways);
    }
}
