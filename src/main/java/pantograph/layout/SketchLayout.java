package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.text.PlacedLabel;

/** Has ELK place the shapes of a sketch, and also its connectors, so that each label has room of its own. */
final class SketchLayout {
    private static final double INSIDE_CONTAINER = 18;

    private final Sketch sketch;
    private final boolean plain;

    /** What each container needs on its right beyond the usual, for its title to fit. */
    private final Map<String, Double> extraWidths;

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<String, Double> titleWidths = new HashMap<>();
    private final Map<String, ElkEdge> edges = new LinkedHashMap<>();
    private final Map<String, Outline> obstacles = new HashMap<>();
    private final Set<String> withPorts = new HashSet<>();

    private SketchLayout(Sketch sketch, boolean plain, Map<String, Double> extraWidths, BooleanSupplier cancelled) {
        this.sketch = sketch;
        this.plain = plain;
        this.extraWidths = extraWidths;
        configure(root, sketch.flow());
        sketch.shapes().forEach(shape -> add(shape, root));
        sketch.links().stream()
                .flatMap(link ->
                        Stream.of(link.connector().from(), link.connector().to()))
                .filter(end -> end.attachment() instanceof Attachment.Port && !plain)
                .forEach(end -> withPorts.add(end.node()));
        Set<List<ElkNode>> between =
                sketch.links().stream().map(this::containersOf).collect(Collectors.toSet());
        for (Sketch.Link link : sketch.links()) {
            // ELK puts whole containers in layers. Two that point at each other do better side by side.
            List<ElkNode> ends = containersOf(link);
            boolean mutual = !ends.isEmpty()
                    && between.contains(List.of(ends.get(1), ends.get(0)))
                    && link.connector().routing() != Routing.ORTHOGONAL;
            if (link.role() != Sketch.Role.LOOSE && !mutual) {
                connect(link);
            }
        }
        sketch.ownFlows().forEach(this::separate);
        if (!plain) {
            Ranking.apply(sketch, this::node, edges.values(), cancelled);
        }
        // The order of the text is kept in a tree. Elsewhere it would cost crossings.
        if (titleWidths.isEmpty()
                && !plain
                && withPorts.isEmpty()
                && edges.values().stream()
                                .map(edge -> edge.getTargets().get(0))
                                .distinct()
                                .count()
                        >= edges.size() - 2) {
            root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
        }
        new RecursiveGraphLayoutEngine().layout(root, new Checkpoints(cancelled));
    }

    static List<Node> of(Sketch sketch, BooleanSupplier cancelled) {
        for (boolean plain : new boolean[] {false, true}) {
            try {
                SketchLayout layout = new SketchLayout(sketch, plain, Map.of(), cancelled);
                Map<String, Double> lacking = layout.lackingWidths();
                return (lacking.isEmpty() ? layout : new SketchLayout(sketch, plain, lacking, cancelled)).result();
            } catch (RefusedException | CancellationException end) {
                throw end;
            } catch (RuntimeException fault) {
                // ELK fails on some mixes of ports, loops and containers; the second try leaves those out.
            }
        }
        throw new RefusedException("the graph could not be laid out");
    }

    private void configure(ElkNode parent, Arrangement flow) {
        boolean square =
                sketch.links().stream().allMatch(link -> link.connector().routing() == Routing.ORTHOGONAL);
        parent.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        parent.setProperty(CoreOptions.DIRECTION, Direction.valueOf(flow.name()));
        parent.setProperty(
                CoreOptions.HIERARCHY_HANDLING,
                sketch.shapes().stream().anyMatch(Node::isContainer)
                        ? HierarchyHandling.INCLUDE_CHILDREN
                        : HierarchyHandling.SEPARATE_CHILDREN);
        parent.setProperty(CoreOptions.EDGE_ROUTING, square ? EdgeRouting.ORTHOGONAL : EdgeRouting.POLYLINE);

        parent.setProperty(LayeredOptions.THOROUGHNESS, sketch.links().size() < 300 ? 20 : 3);
        parent.setProperty(CoreOptions.SPACING_NODE_NODE, 32.0);
        parent.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 40.0);
        parent.setProperty(
                LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS,
                sketch.links().stream().allMatch(link -> link.node().label().isEmpty()) ? 48.0 : 32.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 22.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
        parent.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
        parent.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        parent.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    }

    private void add(Node shape, ElkNode parent) {
        ElkNode node = ElkGraphUtil.createNode(parent);
        nodes.put(shape.id(), node);
        node.setDimensions(shape.content().box().width(), shape.content().box().height());
        node.setProperty(CoreOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        node.setProperty(LayeredOptions.SPACING_PORT_PORT, 14.0);
        node.setProperty(LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.EQUALLY);
        if (!shape.isContainer()) {
            obstacles.put(shape.id(), shape.content().outline());
            return;
        }
        Vec title = shape.label().isEmpty()
                ? Vec.ZERO
                : PlacedLabel.of(shape.label(), shape.labelFrame()).neededSize();
        titleWidths.put(shape.id(), title.x() + 12);
        node.setDimensions(Math.max(node.getWidth(), title.x() + 12), node.getHeight());
        configure(node, sketch.flow());
        double extra = extraWidths.getOrDefault(shape.id(), 0.0) / 2;
        node.setProperty(
                CoreOptions.PADDING,
                new ElkPadding(
                        INSIDE_CONTAINER + title.y(),
                        INSIDE_CONTAINER + extra,
                        INSIDE_CONTAINER,
                        INSIDE_CONTAINER + extra));
        shape.children().forEach(child -> add(child, node));
    }

    private ElkNode node(@Nullable String id) {
        return requireNonNull(nodes.get(id));
    }

    /** The two containers, side by side in one parent, that a link runs between; else empty. */
    private List<ElkNode> containersOf(Sketch.Link link) {
        ElkNode from = node(link.connector().from().node()).getParent();
        ElkNode to = node(link.connector().to().node()).getParent();
        return !from.equals(to) && from.getParent() != null && from.getParent().equals(to.getParent())
                ? List.of(from, to)
                : List.of();
    }

    private void connect(Sketch.Link link) {
        Connector connector = link.connector();
        ElkNode from = node(connector.from().node());
        ElkNode to = node(connector.to().node());
        boolean onContainer = !from.getChildren().isEmpty() || !to.getChildren().isEmpty();
        if (ElkGraphUtil.isDescendant(from, to)
                || ElkGraphUtil.isDescendant(to, from)
                || (from.equals(to) && (plain || onContainer))
                || (plain && onContainer)) {
            return;
        }
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                end(connector.from(), sketch.flow().flow()),
                end(connector.to(), sketch.flow().flow().opposite()));
        edges.put(link.node().id(), edge);
        if (!link.node().label().isEmpty()) {
            Vec size = PlacedLabel.of(link.node().label(), LabelFrame.plain(Box.around(Point.ORIGIN, 0)))
                    .neededSize();
            ElkLabel label = ElkGraphUtil.createLabel("label", edge);
            label.setDimensions(size.x(), size.y());
            label.setProperty(CoreOptions.EDGE_LABELS_INLINE, !from.equals(to));
        }
    }

    /** On a shape with fixed ports, an end that has none takes the middle of its usual side. */
    private ElkConnectableShape end(End end, Side usual) {
        ElkNode node = node(end.node());
        if (!withPorts.contains(end.node())) {
            return node;
        }
        Point shares = end.attachment() instanceof Attachment.Port given
                ? given.shares()
                : new Point(0.5, 0.5).plus(usual.outward().times(0.5));
        Vec offset = shares.minus(new Point(0.5, 0.5));
        Side side = Math.max(Math.abs(offset.x()), Math.abs(offset.y())) < 0.499 ? usual : Side.facing(offset);
        Box box = Box.sized(0, 0, node.getWidth(), node.getHeight());
        Point place = side.on(box, box.at(shares.x(), shares.y()));
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setLocation(place.x(), place.y());
        port.setProperty(
                CoreOptions.PORT_SIDE,
                switch (side) {
                    case TOP -> PortSide.NORTH;
                    case RIGHT -> PortSide.EAST;
                    case BOTTOM -> PortSide.SOUTH;
                    case LEFT -> PortSide.WEST;
                });
        node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        return port;
    }

    private void separate(String id, Arrangement flow) {
        ElkNode container = node(id);
        boolean closed = sketch.links().stream()
                .allMatch(link -> ElkGraphUtil.isDescendant(
                                node(link.connector().from().node()), container)
                        == ElkGraphUtil.isDescendant(node(link.connector().to().node()), container));
        if (closed
                && !plain
                && container.getChildren().stream()
                        .allMatch(child -> child.getChildren().isEmpty())) {
            container.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.SEPARATE_CHILDREN);
            container.setProperty(CoreOptions.DIRECTION, Direction.valueOf(flow.name()));
        }
    }

    private Map<String, Double> lackingWidths() {
        Map<String, Double> lacking = new HashMap<>();
        titleWidths.forEach((id, width) -> lacking.put(id, width - node(id).getWidth()));
        lacking.values().removeIf(width -> width <= 0);
        return lacking;
    }

    private List<Node> result() {
        List<Node> result =
                new ArrayList<>(sketch.shapes().stream().map(this::placed).toList());
        Map<String, Box> boxes =
                obstacles.keySet().stream().collect(Collectors.toMap(id -> id, id -> LayoutGraph.placeOf(node(id))));
        SketchRoutes routes = new SketchRoutes(boxes, obstacles);
        for (Sketch.Link link : sketch.links()) {
            ElkEdge edge = edges.get(link.node().id());
            if (link.role() != Sketch.Role.UNSEEN) {
                result.add(
                        edge == null || edge.getSections().isEmpty()
                                ? link.node().withContent(routes.loose(link.connector()))
                                : Connector.change(
                                        routes.following(link.node(), edge), found -> found.withProvisional(true)));
            }
        }
        return result;
    }

    private Node placed(Node shape) {
        ElkNode node = node(shape.id());
        Point corner = new Point(node.getX(), node.getY()).roundedTo(0.01);
        Node moved = shape.withTransform(Transform.at(corner.x(), corner.y()));
        return shape.isContainer() && shape.content() instanceof Content.Sized sized
                ? moved.withContent(sized.withSize(Math.rint(node.getWidth()), Math.rint(node.getHeight())))
                        .withChildren(shape.children().map((key, child) -> placed(child)))
                : moved;
    }
}
