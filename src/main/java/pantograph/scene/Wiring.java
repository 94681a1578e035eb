package pantograph.scene;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.route.Route;
import pantograph.route.RouteTable;

/** The connectors of a page: which are bound to what, and their routes. It is persistent, like the scene. */
final class Wiring {
    static final Wiring EMPTY =
            new Wiring(HashTreePSet.empty(), HashTreePMap.empty(), HashTreePSet.empty(), RouteTable.EMPTY);

    /**
     * @param routes those that differ from the ones in the tree, each in its connector's local space
     * @param touched the connectors that have changed in any way, or gone
     * @param areas where these ran and run on the page
     */
    record Update(Wiring wiring, Map<String, Route> routes, Set<String> touched, List<Box> areas) {}

    private final PSet<String> connectors;
    private final PMap<String, PSet<String>> byTarget;

    /** Hidden, or bound to something hidden: no visible area tells when these change, so every edit replans them. */
    private final PSet<String> unwatched;

    private final RouteTable table;

    private Wiring(
            PSet<String> connectors, PMap<String, PSet<String>> byTarget, PSet<String> unwatched, RouteTable table) {
        this.connectors = connectors;
        this.byTarget = byTarget;
        this.unwatched = unwatched;
        this.table = table;
    }

    Set<String> connectors() {
        return connectors;
    }

    PSet<String> boundTo(String id) {
        return byTarget.getOrDefault(id, HashTreePSet.empty());
    }

    /** Then its routes are only in the tree. */
    boolean isHurried() {
        return Sharing.same(table, RouteTable.EMPTY) && !connectors.isEmpty();
    }

    Route pageRoute(String id) {
        return table.route(id);
    }

    private static List<String> targets(Node connector) {
        return connector.connector().targets();
    }

    /** The connectors that are bound to all that this one is bound to. */
    List<String> between(List<String> targets) {
        return targets.size() < 2
                ? List.of()
                : boundTo(targets.get(0)).size() <= boundTo(targets.get(1)).size()
                        ? boundTo(targets.get(0)).stream()
                                .filter(boundTo(targets.get(1))::contains)
                                .toList()
                        : between(List.of(targets.get(1), targets.get(0)));
    }

    /** {@code shapes} has the new shapes, but still the old routes. */
    Update updated(Scene shapes, ShapeChanges changes) {
        if (connectors.isEmpty() && changes.connectorsAfter.isEmpty()) {
            return new Update(this, Map.of(), Set.of(), List.of());
        }
        Wiring registered = registering(changes);
        Set<String> stale = new HashSet<>(unwatched);
        changes.areas.forEach(area -> table.influencedBy(area, stale::add));
        changes.holders.forEach(group -> stale.addAll(boundTo(group)));
        for (Node connector : Stream.concat(changes.connectorsBefore.stream(), changes.connectorsAfter.stream())
                .toList()) {
            stale.add(connector.id());
            stale.addAll(registered.between(targets(connector)));
            Stream.of(connector.connector().from(), connector.connector().to())
                    .filter(Trunks::mayJoin)
                    .forEach(end -> stale.addAll(registered.boundTo(requireNonNull(end.node()))));
        }
        Set<String> removed =
                stale.stream().filter(id -> !registered.connectors.contains(id)).collect(Collectors.toSet());
        stale.removeAll(removed);

        List<Planner> planners = (stale.size() > 64 ? stale.parallelStream() : stale.stream())
                .map(id -> new Planner(shapes, registered, id))
                .toList();
        RouteTable.Update routed =
                table.updated(planners.stream().map(Planner::plan).toList(), removed);
        PSet<String> nowUnwatched = HashTreePSet.from(planners.stream()
                .filter(planner -> !planner.isWatched())
                .map(planner -> planner.plan().id())
                .toList());
        Map<String, Route> local = new HashMap<>();
        for (String id : routed.changed()) {
            Route route = routed.table()
                    .route(id)
                    .mapped(shapes.page().localToPage(id).inverse().orElse(Affine.IDENTITY));
            Route shown = shapes.node(id).route();
            if (shown == null || !route.withLabels(shown.labels()).equals(shown)) {
                local.put(id, route);
            }
        }
        Wiring next = new Wiring(registered.connectors, registered.byTarget, nowUnwatched, routed.table());
        Set<String> touched = new HashSet<>(local.keySet());
        Stream.of(changes.connectorsBefore, changes.connectorsAfter)
                .flatMap(List::stream)
                .map(Node::id)
                .forEach(touched::add);
        return new Update(
                next,
                local,
                touched,
                connectors.isEmpty()
                        ? List.of()
                        : Stream.of(this, next)
                                .flatMap(wiring -> wiring.areasOf(touched))
                                .toList());
    }

    /**
     * Routes only the connectors whose own ends have changed, each as if it were alone. The result serves to paint, and
     * not for a further update.
     */
    Update hurried(Page before, Scene shapes, ShapeChanges changes) {
        Wiring registered = registering(changes);
        Set<String> near = new HashSet<>(unwatched);
        changes.areas.forEach(area -> table.influencedBy(area, near::add));
        changes.connectorsAfter.forEach(connector -> near.add(connector.id()));
        Page page = shapes.page();
        Map<String, Route> local = new HashMap<>();
        for (String id : near) {
            if (registered.connectors.contains(id)
                    && (shapes.node(id).route() == null || !hasSameEnds(id, before, page))) {
                RouteTable.Plan plan = new Planner(shapes, registered, id).plan();
                Affine toLocal =
                        plan.space().then(page.localToPage(id).inverse().orElse(Affine.IDENTITY));
                local.put(
                        id,
                        new Route(
                                plan.track().path().mapped(toLocal),
                                List.of(),
                                !plan.influence().isEmpty()));
            }
        }
        return new Update(
                new Wiring(registered.connectors, registered.byTarget, unwatched, RouteTable.EMPTY),
                local,
                local.keySet(),
                List.of());
    }

    private static boolean hasSameEnds(String id, Page before, Page after) {
        if (!before.contains(id)
                || !before.node(id).content().equals(after.node(id).content())) {
            return false;
        }
        Affine fromPageBefore = before.localToPage(id).inverse().orElse(Affine.IDENTITY);
        Affine fromPageAfter = after.localToPage(id).inverse().orElse(Affine.IDENTITY);
        return targets(after.node(id)).stream()
                .allMatch(target -> before.contains(target)
                        && after.contains(target)
                        && before.node(target)
                                .content()
                                .equals(after.node(target).content())
                        && before.node(target)
                                .children()
                                .equals(after.node(target).children())
                        && before.localToPage(target)
                                .then(fromPageBefore)
                                .isCloseTo(after.localToPage(target).then(fromPageAfter)));
    }

    private Stream<Box> areasOf(Set<String> ids) {
        return ids.stream().filter(connectors::contains).flatMap(id -> table.inkOf(id).stream());
    }

    private Wiring registering(ShapeChanges changes) {
        PSet<String> all = connectors;
        PMap<String, PSet<String>> bound = byTarget;
        for (Node connector : changes.connectorsBefore) {
            all = all.minus(connector.id());
            for (String target : targets(connector)) {
                PSet<String> rest =
                        bound.getOrDefault(target, HashTreePSet.empty()).minus(connector.id());
                bound = rest.isEmpty() ? bound.minus(target) : bound.plus(target, rest);
            }
        }
        for (Node connector : changes.connectorsAfter) {
            all = all.plus(connector.id());
            for (String target : targets(connector)) {
                bound = bound.plus(
                        target, bound.getOrDefault(target, HashTreePSet.empty()).plus(connector.id()));
            }
        }
        return new Wiring(all, bound, unwatched, table);
    }
}
