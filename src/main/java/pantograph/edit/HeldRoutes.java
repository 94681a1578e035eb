package pantograph.edit;

import java.util.List;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.scene.Marquee;
import pantograph.scene.Ports;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/**
 * The connectors that a move pulls by one end, and that waypoints or an imported end hold to a course. Once that course
 * stops making sense, the connector lets go of it.
 */
public final class HeldRoutes {
    /** How much further out of its way a connector may be led than before, in its own units. */
    private static final double LONGEST_DETOUR = 120;

    private static final int MOST_WATCHED = 200;
    private static final double GRAZING = 3;

    private final Scene before;
    private final List<String> held;

    public HeldRoutes(Scene before, Selection moving) {
        Page page = before.page();
        this.before = before;
        this.held = before.connectors().stream()
                .filter(id -> page.node(id).content() instanceof Connector connector
                        && moving.covers(page, connector.from().node())
                                != moving.covers(page, connector.to().node())
                        && !moving.covers(page, id)
                        && !letGo(connector).equals(connector))
                .sorted()
                .limit(MOST_WATCHED)
                .toList();
    }

    public Page eased(Page moved) {
        if (held.isEmpty()) {
            return moved;
        }
        Scene after = before.updated(moved);
        return moved.updateEach(
                held.stream()
                        .filter(id -> detour(after, id) > detour(before, id) + LONGEST_DETOUR
                                || !struck(before, id).containsAll(struck(after, id)))
                        .toList(),
                node -> Connector.change(node, this::letGo));
    }

    private Connector letGo(Connector connector) {
        boolean findsWayRound = connector.routing() == Routing.ORTHOGONAL
                && connector.waypoints().isEmpty();
        return findsWayRound
                ? connector
                : connector
                        .withWaypoints(List.of())
                        .withEnds(end -> end.attachment() instanceof Attachment.Port port && isMerePlace(port)
                                ? end.withAttachment(Attachment.on(port.node()))
                                : end);
    }

    /** Not a port that someone chose, nor one on a part of a shape, such as a table's row or a point in a lifeline. */
    private boolean isMerePlace(Attachment.Port port) {
        SceneNode shape = before.page().contains(port.node()) ? before.node(port.node()) : null;
        Vec fromCentre = port.shares().minus(new Point(0.5, 0.5));
        return shape != null
                && !shape.node().hasChildren()
                && Math.max(Math.abs(fromCentre.x()), Math.abs(fromCentre.y())) > 0.25
                && Math.abs(fromCentre.x()) > 1e-3
                && !Ports.of(shape).contains(port.shares());
    }

    private static double detour(Scene scene, String id) {
        Polyline course = Polyline.along(scene.node(id).outline());
        Vec direct = course.last().minus(course.first());
        boolean square = ((Connector) scene.page().node(id).content()).routing() == Routing.ORTHOGONAL;
        return course.length() - (square ? Math.abs(direct.x()) + Math.abs(direct.y()) : direct.length());
    }

    /** The shapes that it runs through. Only an orthogonal route could go round others than its own two. */
    private static List<String> struck(Scene scene, String id) {
        Connector connector = (Connector) scene.page().node(id).content();
        Outline path = scene.route(id).path();
        Stream<String> others = connector.routing() == Routing.ORTHOGONAL
                ? new Marquee(Affine.IDENTITY, path.bounds(), true)
                        .select(scene, scene.page().parentOf(id)).stream()
                : Stream.empty();
        return Stream.concat(Stream.of(connector.from().node(), connector.to().node()), others)
                .filter(shape -> shape != null && scene.page().contains(shape))
                .filter(shape -> scene.page().node(shape).content().hasInside()
                        && !scene.page().node(shape).isContainer())
                .filter(shape -> {
                    Box box = scene.pageBounds(shape);
                    Box core = box.grown(-Math.max(GRAZING, Math.min(box.width(), box.height()) / 4));
                    return !core.isEmpty() && path.crosses(core);
                })
                .toList();
    }
}
