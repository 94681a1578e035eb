package pantograph.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.scene.Marquee;
import pantograph.scene.Ports;
import pantograph.scene.Scene;
import pantograph.scene.SceneNode;

/**
 * The rule that a connector which an import has held to a course lets go of it when one of its shapes moves, and finds
 * its own way. Waypoints that a person has placed always stay.
 */
final class ProvisionalRoutes {
    /** A curve bends with a move up to this long, in page units; an orthogonal course would get a kink. */
    private static final double SMALL_MOVE = 30;

    private final Scene before;

    private ProvisionalRoutes(Scene before) {
        this.before = before;
    }

    static Page apply(Edit edit) {
        return new ProvisionalRoutes(edit.sceneBefore()).eased(edit);
    }

    private Page eased(Edit edit) {
        Set<String> released = new HashSet<>();
        List<String> doubtful = new ArrayList<>();
        for (Pull pull : Pull.allOf(
                edit,
                connector -> connector.provisional() || !floated(connector).equals(connector))) {
            double strain = pull.strain();
            boolean orthogonal = pull.connector().routing() == Routing.ORTHOGONAL;
            boolean letsGo = pull.connector().provisional() && strain > (orthogonal ? 0 : SMALL_MOVE);
            if (letsGo) {
                released.add(pull.id());
            }
            // One that is released to the router needs no look, and a look costs a second routing in each frame.
            if (strain > 0 && !(letsGo && orthogonal)) {
                doubtful.add(pull.id());
            }
        }
        Page page = edit.after().updateEach(released, node -> Connector.change(node, this::letGo));
        if (doubtful.isEmpty()) {
            return page;
        }
        Scene after = before.updated(page);
        return page.updateEach(
                doubtful, node -> node.withContent(cleared(after, node.id(), released.contains(node.id()))));
    }

    private Connector cleared(Scene after, String id, boolean released) {
        Connector connector = connector(after, id);
        List<String> struck = struck(after, id);
        if (released && !struck.isEmpty()) {
            return connector.withRouting(Routing.ORTHOGONAL).withRounded(true);
        }
        boolean throughOwn = struck.stream()
                .filter(shape -> shape.equals(connector.from().node())
                        || shape.equals(connector.to().node()))
                .anyMatch(own -> !struck(before, id).contains(own));
        return throughOwn ? floated(connector) : connector;
    }

    private static Connector connector(Scene scene, String id) {
        return scene.page().node(id).connector();
    }

    private Connector letGo(Connector connector) {
        return floated(connector)
                .withWaypoints(List.of())
                .withRouting(connector.routing() == Routing.CURVED ? Routing.STRAIGHT : connector.routing())
                .withLabelAt(0.5);
    }

    private Connector floated(Connector connector) {
        return connector.withEnds(end -> end.attachment() instanceof Attachment.Port port && isMerePlace(port)
                ? end.withAttachment(Attachment.on(port.node()))
                : end);
    }

    /** Not a port that someone chose, nor one on a part of a shape, such as a table's row or a point in a lifeline. */
    private boolean isMerePlace(Attachment.Port port) {
        SceneNode shape = before.page().contains(port.node()) ? before.node(port.node()) : null;
        Vec fromCentre = port.shares().minus(new Point(0.5, 0.5));
        return shape != null
                && port.part().isEmpty()
                && !shape.node().hasChildren()
                && Math.max(Math.abs(fromCentre.x()), Math.abs(fromCentre.y())) > 0.25
                && Math.abs(fromCentre.x()) > 1e-3
                && !Ports.of(shape).contains(port.shares());
    }

    /** The shapes that it runs through, and does not just graze. */
    private static List<String> struck(Scene scene, String id) {
        Outline path = scene.route(id).path();
        return new Marquee(Affine.IDENTITY, path.bounds(), true)
                .select(scene, scene.page().parentOf(id)).stream()
                        .filter(shape -> scene.page().node(shape).content().hasInside()
                                && !scene.page().node(shape).isContainer())
                        .filter(shape -> {
                            Box box = scene.pageBounds(shape);
                            return path.crosses(box.grown(-Math.min(box.width(), box.height()) / 4));
                        })
                        .toList();
    }
}
