package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Side;
import pantograph.scene.Ports;
import pantograph.scene.Scene;
import pantograph.scene.Tangle;

/** Moves the shapes of a page into layers or trees. Connectors lose their waypoints, and the editor routes them. */
public final class AutoLayout {
    /** The page, and what the user should know about what was left as it is. */
    public record Result(Page page, Optional<String> remark) {}

    private final Scene scene;
    private final Affine planeToPage;
    private final Optional<Swimlanes> lanes;
    private final Arrangement arrangement;
    private final PageGraph parts;

    /** Whether it runs sideways although another way was asked for. */
    private final boolean turned;

    private AutoLayout(Scene scene, @Nullable String plane, List<String> ids, Arrangement wanted) {
        this.scene = scene;
        this.planeToPage = scene.page().localToPage(plane);
        Affine pageToPlane = planeToPage
                .inverse()
                .orElseThrow(() -> new RefusedException("A group whose scale is 0 cannot be laid out."));
        this.lanes = Swimlanes.among(scene, ids, pageToPlane);
        this.turned =
                lanes.isEmpty() && !wanted.isTree() && !wanted.flow().isHorizontal() && isJoinedByRows(scene, ids);
        this.arrangement = lanes.map(found -> found.along(wanted)).orElse(turned ? Arrangement.RIGHT : wanted);
        this.parts = new PageGraph(scene, lanes.map(Swimlanes::members).orElse(ids), pageToPlane, arrangement);
    }

    /** A row is reached only from the sides, so in a column of tables such connectors would have to cross. */
    private static boolean isJoinedByRows(Scene scene, List<String> ids) {
        Page page = scene.page();
        List<String> links = ids.stream()
                .flatMap(id -> scene.connectorsOn(id).stream())
                .distinct()
                .toList();
        Predicate<End> onRow = end -> !end.attachment().part().isEmpty()
                && page.node(requireNonNull(end.node())).content().hasRows();
        return 2
                        * links.stream()
                                .map(id -> page.node(id).connector())
                                .filter(link -> onRow.test(link.from()) && onRow.test(link.to()))
                                .count()
                > links.size();
    }

    /** The page of {@link #layOut}. */
    public static Optional<Page> arrange(
            Scene scene, Selection selection, Arrangement arrangement, BooleanSupplier cancelled) {
        return layOut(scene, selection, arrangement, cancelled).map(Result::page);
    }

    /**
     * Lays out several selected nodes, the inside of one selected group or container, or else the whole page. The result
     * starts at the old top left corner. This is slow; it gives up soon after {@code cancelled} turns true.
     */
    public static Optional<Result> layOut(
            Scene scene, Selection selection, Arrangement arrangement, BooleanSupplier cancelled) {
        Page page = scene.page();
        Optional<Node> holder = selection.only().map(page::node).filter(Node::hasChildren);
        boolean several =
                selection.ids().size() > 1 || holder.filter(Node::isContainer).isPresent();
        String plane = several ? selection.scope() : holder.map(Node::id).orElse(null);
        List<String> ids = throughLayers(page, several ? List.copyOf(selection.ids()) : idsOf(page.childrenOf(plane)));
        try {
            return Optional.of(GraphLayout.withDeepStack(
                    () -> new AutoLayout(scene, plane, ids, arrangement).result(several, cancelled)));
        } catch (CancellationException stopped) {
            return Optional.empty();
        } catch (StackOverflowError tooLong) {
            throw new RefusedException("The diagram has a chain of shapes that is too long to lay out.");
        }
    }

    private static List<String> idsOf(List<Node> nodes) {
        return nodes.stream().map(Node::id).toList();
    }

    private static List<String> throughLayers(Page page, List<String> ids) {
        return ids.stream()
                .flatMap(id -> isOpenLayer(page.node(id)) ? idsOf(page.childrenOf(id)).stream() : Stream.of(id))
                .toList();
    }

    private static boolean isOpenLayer(Node node) {
        return node.isLayer() && !node.marks().locked() && !node.marks().hidden();
    }

    /** A drawing without connectors, such as a floor plan, is only taken apart if its shapes were picked for that. */
    private Result result(boolean picked, BooleanSupplier cancelled) {
        Optional<String> circuit = Optional.of("Parts that are wired by their pins were kept together as they are.")
                .filter(any -> parts.assemblies.hasCircuit());
        if (parts.graph.vertices().isEmpty() || (parts.links.isEmpty() && !picked)) {
            return new Result(
                    scene.page(),
                    circuit.or(() -> Optional.of("No shapes are connected, so there is nothing to lay out.")));
        }
        if (arrangement.isTree()) {
            return new Result(
                    page(new GraphLayout(graph -> Forest.of(graph, arrangement == Arrangement.MIND_MAP))
                            .of(Forest.byLevel(parts.graph))),
                    circuit);
        }
        List<String> connectors = idsOf(parts.links);
        Page best = Trials.best(
                parts.graph,
                variant -> page(variant.layOut(parts.graph, cancelled)),
                page -> Tangle.of(scene.updated(page), connectors));
        if (parts.isInLayers()
                && Tangle.of(scene, connectors).isClearlyBetterThan(Tangle.of(scene.updated(best), connectors))) {
            return new Result(
                    scene.page(), Optional.of("The diagram already runs that way, and no tidier layout was found."));
        }
        return new Result(
                best,
                turned ? Optional.of("Tables that are joined row to row are laid out from left to right.") : circuit);
    }

    private Page page(Embedding found) {
        Embedding embedding = lanes.map(pool -> pool.stacked(found)).orElse(found);
        Stream<String> around = lanes.stream().flatMap(pool -> pool.lanes().stream());
        // A container comes before what is in it.
        List<String> vertices = Stream.concat(around, parts.graph.everyVertex().map(Graph.Vertex::id))
                .toList();
        Box before = vertices.stream().map(parts::roomOf).reduce(Box.EMPTY, Box::union);
        Vec shift = before.at(0, 0)
                .minus(vertices.stream()
                        .map(embedding::boxOf)
                        .reduce(Box.EMPTY, Box::union)
                        .at(0, 0));
        Set<String> resized = parts.graph
                .everyVertex()
                .filter(Graph.Vertex::isCluster)
                .map(Graph.Vertex::id)
                .collect(Collectors.toCollection(HashSet::new));
        lanes.ifPresent(pool -> resized.addAll(pool.lanes()));
        Page page = scene.page();
        for (String id : vertices) {
            page = placed(page, id, embedding.boxOf(id).moved(shift), resized.contains(id));
        }
        return withSides(page, new Sides(parts.graph, embedding, arrangement.flow()));
    }

    private Page placed(Page start, String id, Box place, boolean resizes) {
        Page page = start;
        Box old = parts.roomOf(id);
        Point localCentre =
                scene.page().localToPage(id).inverse().orElse(Affine.IDENTITY).map(planeToPage.map(old.centre()));
        if (resizes) {
            Affine stretch = Affine.scale(place.width() / old.width(), place.height() / old.height());
            page = page.update(id, node -> node.withContent(node.content().stretched(stretch.a(), stretch.d())));
            localCentre = stretch.map(localCentre);
        }
        // From where it is by now: its container may have moved already.
        Point wanted = planeToPage.map(place.centre().roundedTo(0.25));
        return Transforms.move(
                page,
                parts.assemblies.partsOf(id),
                wanted.minus(page.localToPage(id).map(localCentre)));
    }

    private Page withSides(Page page, Sides sides) {
        List<String> connectors =
                idsOf(parts.links).stream().filter(id -> !page.isLocked(id)).toList();
        return page.updateEach(
                connectors,
                node -> Connector.change(node, old -> {
                    Connector connector =
                            old.withWaypoints(List.of()).withLabelAt(0.5).withEnds(end -> floating(page, end));
                    boolean startsFirst = PageGraph.startsFirst(connector);
                    if (arrangement.isTree()) {
                        Stream<Side> flows = arrangement == Arrangement.MIND_MAP
                                ? Stream.of(Side.RIGHT, Side.LEFT)
                                : Stream.of(arrangement.flow());
                        Side flow = flows.filter(side -> sides.follows(node.id(), side))
                                .findFirst()
                                .orElse(null);
                        return connector
                                .withEnd(startsFirst, end -> Sides.preferring(end, flow))
                                .withEnd(
                                        !startsFirst,
                                        end -> Sides.preferring(end, flow == null ? null : flow.opposite()));
                    }
                    return sides.layered(
                            node.id(),
                            connector,
                            startsFirst,
                            page.node(requireNonNull(connector.end(startsFirst).node()))
                                    .content());
                }));
    }

    /** Only pins and parts keep their ports. */
    private static End floating(Page page, End end) {
        String target = requireNonNull(end.node());
        return Ports.arePins(page.node(target)) || !end.attachment().part().isEmpty()
                ? end
                : end.withAttachment(Attachment.on(target));
    }
}
