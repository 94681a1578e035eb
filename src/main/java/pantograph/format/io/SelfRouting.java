package pantograph.format.io;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Routing;
import pantograph.scene.Scene;

/** An imported connector keeps its course by waypoints, unless the editor's router finds that course by itself. */
public final class SelfRouting {
    /** In pixels. */
    private static final double TOLERANCE = 4;

    private static final int MOST_ROUNDS = 6;

    private SelfRouting() {}

    /** {@code pinned} with each connector of {@code free} in place of its own, where that runs as {@code wanted}. */
    public static Page whereSame(Page pinned, Map<String, Connector> free, Function<String, Polyline> wanted) {
        return whereSame(pinned, free, wanted, 4 * TOLERANCE);
    }

    /** The same, where a route may be longer by {@code slack}, as one is that goes on to the ink of an icon. */
    public static Page whereSame(
            Page pinned, Map<String, Connector> free, Function<String, Polyline> wanted, double slack) {
        if (free.isEmpty()) {
            return pinned;
        }
        Page trial = pinned.updateEach(free.keySet(), node -> node.withContent(requireNonNull(free.get(node.id()))));
        Scene scene = Scene.of(trial);
        Set<String> left = new HashSet<>(free.keySet());
        // Routes make way for each other, so pinning some can move the rest.
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Scene routed = scene;
            List<String> astray = left.stream()
                    .filter(id -> !isSame(routed.route(id).polyline(), wanted.apply(id), slack))
                    .toList();
            astray.forEach(left::remove);
            scene = scene.updated(scene.page()
                    .updateEach(
                            astray,
                            node -> node.withContent(pinned.node(node.id()).content())));
        }
        return scene.page();
    }

    /** The page, on which each course that was placed by hand and runs through a shape is told to go on doing so. */
    public static Page keepingCourses(Page page) {
        List<String> placed = page.idsWhere(node -> node.isConnector()
                && node.connector().routing() == Routing.ORTHOGONAL
                && !node.connector().waypoints().isEmpty()
                && !node.connector().provisional());
        if (placed.isEmpty()) {
            return page;
        }
        UnaryOperator<Node> direct = node -> Connector.change(node, connector -> connector.withAvoids(false));
        Scene avoiding = Scene.of(page);
        Scene asDrawn = avoiding.updated(page.updateEach(placed, direct));
        return page.updateEach(
                placed.stream()
                        .filter(id -> !avoiding.route(id)
                                .path()
                                .equals(asDrawn.route(id).path()))
                        .toList(),
                direct);
    }

    private static boolean isSame(Polyline found, Polyline wanted, double slack) {
        return found.length() >= wanted.length() - 4 * TOLERANCE
                && found.length() <= wanted.length() + slack
                && (slack <= 4 * TOLERANCE
                        || found.outline().segments().size()
                                <= wanted.outline().segments().size())
                && wanted.points().stream()
                        .allMatch(point -> found.at(found.distanceAlong(point)).distanceTo(point) <= TOLERANCE);
    }
}
