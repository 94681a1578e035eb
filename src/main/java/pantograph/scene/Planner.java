package pantograph.scene;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.route.Obstacles;
import pantograph.route.Request;
import pantograph.route.RouteTable;
import pantograph.route.Surroundings;
import pantograph.route.Terminal;
import pantograph.route.Track;

/** Puts one connector's question to the routers, and notes the area that the answer depends on. */
final class Planner {
    /** Against rounding, where a shape just touches what was looked at. */
    private static final double INFLUENCE_MARGIN = 2;

    private final Page page;
    private final Connector connector;
    private final RouteTable.Plan plan;
    private final boolean watched;

    Planner(Scene scene, Wiring wiring, String id) {
        this.page = scene.page();
        Node node = page.node(id);
        this.connector = node.connector();
        Affine localToPage = page.localToPage(id);
        Affine space = spaceFor(localToPage);
        Affine pageToSpace = space.inverse().orElseThrow();
        Affine localToSpace = localToPage.then(pageToSpace);
        Terminals terminals = new Terminals(
                scene, pageToSpace, localToSpace, node.style().pen().width());
        Terminal start = terminals.of(connector.from());
        Terminal end = terminals.of(connector.to());
        Terminal from = Trunks.joined(start, end, node, true, page, wiring);
        Terminal to = Trunks.joined(end, start, node, false, page, wiring);
        Request request = request(
                wiring,
                id,
                from,
                to,
                connector.waypoints().stream().map(localToSpace::map).toList());

        boolean shown = isShown(id)
                && isShown(connector.from().node())
                && isShown(connector.to().node());
        ShapeObstacles obstacles = new ShapeObstacles(scene, space, pageToSpace, connector, request);
        boolean avoids = shown && connector.avoids();
        Track track = Track.of(request, avoids && !connector.provisional() ? obstacles : Obstacles.NONE);
        Surroundings surroundings = avoids ? Surroundings.of(request, track, obstacles) : Surroundings.UNKNOWN;
        Box influence = track.play().stream()
                .reduce(obstacles.searched(), Box::union)
                .union(track.path().bounds())
                .union(from.box())
                .union(to.box());
        this.plan = new RouteTable.Plan(
                id,
                space,
                track,
                connector.jumps(),
                shown ? space.map(influence.grown(INFLUENCE_MARGIN)) : Box.EMPTY,
                request.rank(),
                surroundings);
        this.watched = shown && !terminals.missedAShape();
    }

    RouteTable.Plan plan() {
        return plan;
    }

    boolean isWatched() {
        return watched;
    }

    /**
     * The space to route in: the connector's own, less its translation and any quarter turns or mirrors. Connectors
     * with the same axes thus share a space, in which their runs can be moved apart.
     */
    private static Affine spaceFor(Affine localToPage) {
        if (!localToPage.isInvertible()) {
            return Affine.IDENTITY;
        }
        double size = localToPage.largestStretch();
        DoubleUnaryOperator round =
                value -> Numbers.roundTo(value / Numbers.decimalStep(size), 1e-12) * Numbers.decimalStep(size);
        Affine axes = new Affine(
                round.applyAsDouble(localToPage.a()),
                round.applyAsDouble(localToPage.b()),
                round.applyAsDouble(localToPage.c()),
                round.applyAsDouble(localToPage.d()),
                0,
                0);
        Affine space =
                axes.keepsAxes() ? Affine.scale(Math.abs(axes.a() + axes.c()), Math.abs(axes.b() + axes.d())) : axes;
        return space.isInvertible() ? space : Affine.IDENTITY;
    }

    private boolean isShown(@Nullable String id) {
        return id == null
                || (page.contains(id)
                        && page.localToPage(id).isInvertible()
                        && page.chain(id).stream()
                                .noneMatch(node -> node.marks().hidden()
                                        || !node.transform().matrix().isInvertible()));
    }

    private Request request(Wiring wiring, String id, Terminal from, Terminal to, List<Point> waypoints) {
        String start = connector.from().node();
        String end = connector.to().node();
        if (start == null || end == null) {
            return new Request(from, to, connector.routing(), waypoints, false, 0, 0);
        }
        List<String> parallel = wiring.between(List.of(start, end)).stream()
                .filter(other -> runsBeside(page.node(other).connector()))
                .sorted(page.paintOrder())
                .toList();
        int rank = Math.max(0, parallel.indexOf(id));
        // The first of them says which side is the left, so nothing depends on ids.
        boolean alongFirst = parallel.isEmpty()
                || start.equals(page.node(parallel.get(0)).connector().from().node());
        double spread = parallel.contains(id) ? (rank - (parallel.size() - 1) / 2.0) * (alongFirst ? 1 : -1) : 0;
        return new Request(from, to, connector.routing(), waypoints, isLoop(connector), spread, rank);
    }

    private boolean runsBeside(Connector other) {
        return other.routing() == connector.routing()
                && other.waypoints().isEmpty()
                && isLoop(other) == isLoop(connector)
                && places(other).equals(places(connector))
                && paths(other).equals(paths(connector));
    }

    private static boolean isLoop(Connector link) {
        return link.from().path().equals(link.to().path());
    }

    private static Set<Attachment> places(Connector link) {
        return Stream.of(link.from().attachment(), link.to().attachment())
                .filter(Attachment.Port.class::isInstance)
                .collect(Collectors.toSet());
    }

    private static Set<String> paths(Connector link) {
        return Set.copyOf(List.of(link.from().path(), link.to().path()));
    }
}
