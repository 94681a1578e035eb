package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.graph.ElkNode;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Side;
import pantograph.scene.Ports;
import pantograph.scene.Scene;

/** Moves shapes to where ELK puts them. Connectors lose their waypoints and are routed by the editor, as ever. */
public final class AutoLayout {
    private AutoLayout() {}

    /**
     * Lays out several selected nodes, the inside of one selected group or container, or else the whole page. The
     * result starts at the old top left corner. This is slow; it gives up soon after {@code cancelled} turns true.
     */
    public static Optional<Page> arrange(
            Scene scene, Selection selection, Arrangement arrangement, BooleanSupplier cancelled) {
        Page page = scene.page();
        Optional<Node> holder = selection.only().map(page::node).filter(Node::hasChildren);
        boolean several =
                selection.ids().size() > 1 || holder.filter(Node::isContainer).isPresent();
        String plane = several ? selection.scope() : holder.map(Node::id).orElse(null);
        List<String> ids = throughLayers(page, several ? List.copyOf(selection.ids()) : idsOf(page.childrenOf(plane)));
        Affine planeToPage = page.localToPage(plane);
        Affine pageToPlane = planeToPage
                .inverse()
                .orElseThrow(() -> new RefusedException("A group whose scale is 0 cannot be laid out."));
        Optional<Swimlanes> lanes = Swimlanes.among(scene, ids, pageToPlane);
        Arrangement used = lanes.map(found -> found.along(arrangement)).orElse(arrangement);
        LayoutGraph graph = new LayoutGraph(scene, lanes.map(Swimlanes::members).orElse(ids), pageToPlane, used);
        if (graph.nodes.isEmpty()) {
            return Optional.of(page);
        }
        try {
            new RecursiveGraphLayoutEngine().layout(graph.root, new Checkpoints(cancelled));
        } catch (CancellationException stopped) {
            return Optional.empty();
        } catch (StackOverflowError tooLong) {
            throw new RefusedException("The diagram has a chain of shapes that is too long to lay out.");
        }
        lanes.ifPresent(found -> found.stack(graph));
        return Optional.of(withSides(placed(scene, graph, planeToPage), graph, used));
    }

    private static List<String> idsOf(List<Node> nodes) {
        return nodes.stream().map(Node::id).toList();
    }

    private static List<String> throughLayers(Page page, List<String> ids) {
        return ids.stream()
                .flatMap(id -> page.node(id).isLayer()
                                && !page.node(id).marks().locked()
                                && !page.node(id).marks().hidden()
                        ? idsOf(page.childrenOf(id)).stream()
                        : Stream.of(id))
                .toList();
    }

    private static Page placed(Scene scene, LayoutGraph graph, Affine planeToPage) {
        Box before = graph.nodes.keySet().stream().map(graph::roomOf).reduce(Box.EMPTY, Box::union);
        Box after = graph.nodes.values().stream().map(LayoutGraph::placeOf).reduce(Box.EMPTY, Box::union);
        Vec shift = before.at(0, 0).minus(after.at(0, 0));
        Page page = scene.page();
        for (Map.Entry<String, ElkNode> entry : graph.nodes.entrySet()) {
            String id = entry.getKey();
            Box old = graph.roomOf(id);
            Box place = LayoutGraph.placeOf(entry.getValue()).moved(shift);
            Box local = scene.node(id).localBounds();
            Point oldCentre = planeToPage.map(old.centre());
            Point localCentre = scene.page()
                    .localToPage(id)
                    .inverse()
                    .orElse(Affine.IDENTITY)
                    .map(oldCentre);
            if (page.node(id).isContainer()) {
                Content resized =
                        page.node(id).content().stretched(place.width() / old.width(), place.height() / old.height());
                page = page.update(id, node -> node.withContent(resized));
                localCentre = Affine.scale(
                                resized.box().width() / local.width(),
                                resized.box().height() / local.height())
                        .map(localCentre);
            }
            // From where it is by now: its container may have moved already.
            Point wanted = planeToPage.map(place.centre().roundedTo(0.5));
            page = Transforms.move(
                    page, List.of(id), wanted.minus(page.localToPage(id).map(localCentre)));
        }
        return page;
    }

    /** Connectors that go with the flow prefer the sides that face along it. Only pins stay as ports. */
    private static Page withSides(Page page, LayoutGraph graph, Arrangement arrangement) {
        Side flow = arrangement.flow();
        return page.updateEach(
                graph.edges.keySet().stream().filter(id -> !page.isLocked(id)).toList(),
                node -> Connector.change(node, connector -> {
                    List<ElkNode> ends = requireNonNull(graph.edges.get(node.id()));
                    Point exit = flow.on(LayoutGraph.placeOf(ends.get(0)), Point.ORIGIN);
                    boolean forwards = flow.opposite()
                                    .on(LayoutGraph.placeOf(ends.get(1)), Point.ORIGIN)
                                    .minus(exit)
                                    .dot(flow.outward())
                            > 0;
                    boolean startsFirst = connector.to().arrow() != Arrow.TRIANGLE;
                    return connector
                            .withWaypoints(List.of())
                            .withEnd(
                                    startsFirst,
                                    end -> preferring(page, end, forwards && !isPointed(page, end) ? flow : null))
                            .withEnd(!startsFirst, end -> preferring(page, end, forwards ? flow.opposite() : null));
                }));
    }

    private static End preferring(Page page, End end, @Nullable Side side) {
        String target = requireNonNull(end.node());
        return Ports.arePins(page.node(target)) ? end : end.withAttachment(new Attachment.Floating(target, side));
    }

    /** Branches leave a diamond better by its side corners than crowded at one tip. */
    private static boolean isPointed(Page page, End end) {
        Content content = page.node(requireNonNull(end.node())).content();
        Outline body = content.artwork().body();
        return !body.isEmpty()
                && body.contours().get(0).knots().size() == 4
                && Math.abs(Polyline.along(body).area())
                        < 0.55 * content.box().width() * content.box().height();
    }
}
