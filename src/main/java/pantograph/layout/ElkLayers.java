package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/** The bridge to ELK's layered algorithm, for a graph that flows downwards. */
final class ElkLayers {
    /** With more edges than this, ELK is told to try fewer orders. */
    private static final int MANY_EDGES = 300;

    private final Graph graph;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<String, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<String, ElkEdge> edges = new LinkedHashMap<>();

    private ElkLayers(Graph graph) {
        this.graph = graph;
        configure(root);
        graph.vertices().forEach(vertex -> add(vertex, root));
        graph.edges().forEach(this::connect);
    }

    static Embedding of(Graph graph, int shuffle, BooleanSupplier cancelled) {
        ElkLayers bridge = new ElkLayers(graph);
        if (graph.vertices().stream().anyMatch(Graph.Vertex::isCluster)) {
            bridge.root.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        } else if (shuffle == 0 && (graph.edges().size() < MANY_EDGES || graph.isForest())) {
            bridge.root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_EDGES);
        }
        bridge.root.setProperty(CoreOptions.RANDOM_SEED, shuffle + 1);
        new RecursiveGraphLayoutEngine().layout(bridge.root, new Checkpoints(cancelled));
        return bridge.result();
    }

    private void configure(ElkNode parent) {
        Graph.Spacing spacing = graph.spacing();
        boolean labelled = graph.edges().stream().anyMatch(Graph.Edge::isLabelled);
        parent.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        parent.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
        parent.setProperty(
                CoreOptions.EDGE_ROUTING, spacing.orthogonal() ? EdgeRouting.ORTHOGONAL : EdgeRouting.POLYLINE);
        parent.setProperty(LayeredOptions.THOROUGHNESS, graph.edges().size() < MANY_EDGES ? 20 : 3);
        parent.setProperty(CoreOptions.SPACING_NODE_NODE, spacing.inLayer());
        parent.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, spacing.betweenLayers());
        // Labels take a layer of their own, which adds a second gap.
        parent.setProperty(
                LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, spacing.betweenLayers() * (labelled ? 0.7 : 1));
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 22.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 12.0);
        parent.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        parent.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    }

    private void add(Graph.Vertex vertex, ElkNode parent) {
        ElkNode node = ElkGraphUtil.createNode(parent);
        nodes.put(vertex.id(), node);
        node.setDimensions(vertex.size().x(), vertex.size().y());
        node.setProperty(CoreOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        node.setProperty(LayeredOptions.SPACING_PORT_PORT, 14.0);
        if (vertex.isCluster()) {
            configure(node);
            Box padding = vertex.padding();
            node.setProperty(
                    CoreOptions.PADDING,
                    new ElkPadding(-padding.minY(), padding.maxX(), padding.maxY(), -padding.minX()));
            vertex.members().forEach(member -> add(member, node));
        }
    }

    private void connect(Graph.Edge edge) {
        ElkNode from = requireNonNull(nodes.get(edge.from().vertex()));
        ElkNode to = requireNonNull(nodes.get(edge.to().vertex()));
        // ELK fails on some edges that end on a cluster. The editor's router takes them.
        if (from.isHierarchical() || to.isHierarchical()) {
            return;
        }
        ElkEdge added = ElkGraphUtil.createSimpleEdge(from, to);
        edges.put(edge.id(), added);
        if (edge.isLabelled()) {
            ElkLabel label = ElkGraphUtil.createLabel("label", added);
            label.setDimensions(edge.label().x(), edge.label().y());
            label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
        }
    }

    private Embedding result() {
        Embedding result = Embedding.empty();
        nodes.forEach((id, node) -> result.boxes().put(id, boxOf(node)));
        edges.forEach((id, edge) ->
                edge.getSections().forEach(section -> result.ways().put(id, wayOf(edge, section))));
        return result;
    }

    private static Embedding.Way wayOf(ElkEdge edge, ElkEdgeSection section) {
        Point origin = boxOf(edge.getContainingNode()).at(0, 0);
        List<Point> points = new ArrayList<>(List.of(origin.plus(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(origin.plus(bend.getX(), bend.getY())));
        points.add(origin.plus(section.getEndX(), section.getEndY()));
        return new Embedding.Way(
                points,
                edge.getLabels().stream()
                        .findFirst()
                        .map(label -> origin.plus(
                                label.getX() + label.getWidth() / 2, label.getY() + label.getHeight() / 2)));
    }

    private static Box boxOf(ElkNode node) {
        Box box = Box.sized(0, 0, node.getWidth(), node.getHeight());
        for (ElkNode level = node; level.getParent() != null; level = level.getParent()) {
            box = box.moved(new Vec(level.getX(), level.getY()));
        }
        return box;
    }
}
