package pantograph.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;

/**
 * The routes of a page. It is persistent, and an update works only on what the given tracks can affect; yet the
 * result is the same as if all had been given at once.
 */
public final class RouteTable {
    public static final RouteTable EMPTY =
            new RouteTable(HashTreePMap.empty(), HashTreePMap.empty(), BoxTree.of(List.of()), BoxTree.of(List.of()));

    /**
     * One connector's track.
     *
     * @param space from the track's coordinates to the page
     * @param influence a page box around the track and all that it depends on; empty if the connector is not shown
     * @param rank its place in paint order among the connectors between the same two shapes
     */
    public record Plan(String id, Affine space, Track track, boolean jumps, Box influence, int rank) {
        public Plan(String id, Affine space, Track track, boolean jumps, Box influence) {
            this(id, space, track, jumps, influence, 0);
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

    private RouteTable(PMap<String, Row> rows, PMap<String, Route> routes, BoxTree<Row> influences, BoxTree<Run> runs) {
        this.rows = rows;
        this.routes = routes;
        this.influences = influences;
        this.runs = runs;
    }

    /** On the page. */
    public Route route(String id) {
        return requireNonNull(routes.get(id), id);
    }

    /** Visits the shown connectors that a change in a page area could affect. */
    public void influencedBy(Box area, Consumer<String> visitor) {
        influences.search(area, row -> visitor.accept(row.plan.id));
    }

    public Update updated(List<Plan> plans, Set<String> removed) {
        Set<String> changed = new HashSet<>();
        List<Row> left = new ArrayList<>();
        List<Row> came = new ArrayList<>();
        removed.stream().map(rows::get).filter(Objects::nonNull).forEach(left::add);
        for (Plan plan : plans) {
            Row old = rows.get(plan.id);
            changed.add(plan.id);
            if (old == null || !old.plan.equals(plan)) {
                came.add(new Row(plan, plan.influence.isEmpty() ? List.of() : Run.of(plan)));
                Stream.ofNullable(old).forEach(left::add);
            }
        }
        RouteTable next = withRows(left, came);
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
            Outline path = lanes.spread(row.plan.track, row.runs).mapped(row.plan.space);
            Stream.ofNullable(routes.get(id))
                    .forEach(old -> stirred.add(old.path().bounds()));
            stirred.add(path.bounds());
            spread = spread.plus(id, new Route(path, List.of(), row.isShown()));
        }
        changed.addAll(moved);
        return new Update(
                new RouteTable(next.rows, spread, next.influences, next.runs).withHops(stirred, changed), changed);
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

    private RouteTable withRows(List<Row> left, List<Row> came) {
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
                    BoxTree.of(shown.stream().flatMap(row -> row.runs.stream()).toList()));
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
        return new RouteTable(all, kept, rowTree, runTree);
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
        return new RouteTable(rows, hopped, influences, runs);
    }
}
