package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.mrtree.options.MrTreeOptions;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Arrow;
import pantograph.scene.Scene;
import pantograph.text.PlacedLabel;

/** A part of a page as a graph for ELK. A group is one rigid node; a container is laid out inside too. */
final class LayoutGraph {
    private static final double BETWEEN_NEIGHBOURS = 44;
    private static final double BETWEEN_LAYERS = 56;
    private static final double INSIDE_CONTAINER = 24;

    final ElkNode root = ElkGraphUtil.createGraph();

    /** In the order of a walk from the top, so a container comes before what is in it. */
    final Map<String, ElkNode> nodes = new LinkedHashMap<>();

    /** The connectors between them, each with the graph nodes that should come first and second. */
    final Map<String, List<ElkNode>> edges = new LinkedHashMap<>();

    private final Scene scene;
    private final Affine pageToPlane;
    private final Arrangement arrangement;

    LayoutGraph(Scene scene, List<String> ids, Affine pageToPlane, Arrangement arrangement) {
        this.scene = scene;
        this.pageToPlane = pageToPlane;
        this.arrangement = arrangement;
        configure(root);
        ids.forEach(id -> add(id, root));
        scene.connectors().stream().sorted(scene.page().paintOrder()).forEach(this::collect);
        Set<String> closing = closingCycles();
        edges.keySet().stream().filter(id -> !closing.contains(id)).forEach(this::connect);
    }

    /** The room that a node takes, captions included; even on both sides, so that centres line up. */
    Box roomOf(String id) {
        Box box = scene.page().node(id).isContainer()
                ? scene.node(id).bounds(pageToPlane.times(scene.page().localToPage(id)))
                : scene.treeBounds(List.of(id), pageToPlane);
        Affine localToPage = scene.page().localToPage(id);
        for (PlacedLabel label : scene.node(id).labels().values()) {
            Box text = label.bounds(localToPage, pageToPlane);
            box = box.union(text).union(Affine.rotate(180).about(box.centre()).map(text));
        }
        return box;
    }

    private void add(String id, ElkNode parent) {
        Node node = scene.page().node(id);
        if (!takesPart(scene, id) || roomOf(id).isEmpty()) {
            return;
        }
        ElkNode added = ElkGraphUtil.createNode(parent);
        added.setDimensions(roomOf(id).width(), roomOf(id).height());
        added.setProperty(CoreOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        nodes.put(id, added);
        Affine localToPlane = pageToPlane.times(scene.page().localToPage(id));
        if (node.isContainer() && localToPlane.b() == 0 && localToPlane.c() == 0) {
            configure(added);
            Box title = localToPlane.map(node.content().labelFrame().area());
            boolean sideways = node.content().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS;
            added.setProperty(
                    CoreOptions.PADDING,
                    new ElkPadding(
                            INSIDE_CONTAINER + (sideways ? 0 : title.height()),
                            INSIDE_CONTAINER,
                            INSIDE_CONTAINER,
                            INSIDE_CONTAINER + (sideways ? title.width() : 0)));
            node.children().forEach(child -> add(child.id(), added));
        }
    }

    /** Titles and loose lines are not part of the graph, and stay where they are. */
    static boolean takesPart(Scene scene, String id) {
        Node node = scene.page().node(id);
        boolean decoration = (node.content().isFreeText() || node.content().isStraightLine())
                && scene.connectorsOn(id).isEmpty();
        return !node.isConnector() && !node.marks().locked() && scene.node(id).isVisible() && !decoration;
    }

    private void configure(ElkNode parent) {
        boolean tree = arrangement == Arrangement.TREE;
        parent.setProperty(CoreOptions.ALGORITHM, tree ? MrTreeOptions.ALGORITHM_ID : LayeredOptions.ALGORITHM_ID);
        parent.setProperty(CoreOptions.DIRECTION, tree ? Direction.DOWN : Direction.valueOf(arrangement.name()));
        parent.setProperty(CoreOptions.SPACING_NODE_NODE, tree ? BETWEEN_LAYERS : BETWEEN_NEIGHBOURS);
        parent.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, BETWEEN_LAYERS);
        if (tree) {
            return;
        }
        parent.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        parent.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, BETWEEN_LAYERS);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE, 22.0);
        parent.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 22.0);
        parent.setProperty(LayeredOptions.MERGE_EDGES, true);
        parent.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    }

    private @Nullable ElkNode nodeFor(@Nullable String id) {
        return id == null
                ? null
                : nodes.containsKey(id) ? nodes.get(id) : nodeFor(scene.page().parentOf(id));
    }

    private void collect(String id) {
        Connector connector = scene.page().node(id).connector();
        ElkNode from = nodeFor(connector.from().node());
        ElkNode to = nodeFor(connector.to().node());
        if (from == null
                || to == null
                || from.equals(to)
                || ElkGraphUtil.isDescendant(from, to)
                || ElkGraphUtil.isDescendant(to, from)) {
            return;
        }
        // A hollow triangle points at a superclass, which readers expect to come first.
        edges.put(id, connector.to().arrow() == Arrow.TRIANGLE ? List.of(to, from) : List.of(from, to));
    }

    /**
     * The connectors that lead back to an earlier step, found depth first from the sources. They are left out of the
     * graph: ELK would push the main line aside to make room for them, and the router finds room anyway.
     */
    private Set<String> closingCycles() {
        Map<ElkNode, Deque<String>> leaving = new HashMap<>();
        edges.forEach((id, ends) ->
                leaving.computeIfAbsent(ends.get(0), node -> new ArrayDeque<>()).add(id));
        Set<ElkNode> targets = edges.values().stream().map(ends -> ends.get(1)).collect(Collectors.toSet());
        Set<String> closing = new HashSet<>();
        Set<ElkNode> onPath = new HashSet<>();
        Deque<ElkNode> path = new ArrayDeque<>();
        for (ElkNode start : nodes.values().stream()
                .sorted(Comparator.comparing(targets::contains))
                .toList()) {
            path.push(start);
            while (!path.isEmpty()) {
                onPath.add(path.element());
                String edge =
                        leaving.getOrDefault(path.element(), new ArrayDeque<>()).poll();
                if (edge == null) {
                    onPath.remove(path.pop());
                } else if (onPath.contains(requireNonNull(edges.get(edge)).get(1))) {
                    closing.add(edge);
                } else {
                    path.push(requireNonNull(edges.get(edge)).get(1));
                }
            }
        }
        return closing;
    }

    private void connect(String id) {
        ElkNode from = requireNonNull(edges.get(id)).get(0);
        ElkNode to = requireNonNull(edges.get(id)).get(1);
        // The tree algorithm sees one level at a time, so the edge joins the two nodes' ancestors on a common level.
        ElkNode level = ElkGraphUtil.findLowestCommonAncestor(from, to);
        ElkEdge edge = arrangement == Arrangement.TREE
                ? ElkGraphUtil.createSimpleEdge(childOf(level, from), childOf(level, to))
                : ElkGraphUtil.createSimpleEdge(from, to);
        PlacedLabel label = scene.node(id).labels().get(LabelSlot.MAIN);
        if (label != null
                && arrangement != Arrangement.TREE
                && label.block().box().longerSide() > BETWEEN_LAYERS / 2) {
            var room = ElkGraphUtil.createLabel("label", edge);
            room.setDimensions(label.block().box().width(), label.block().box().height());
            room.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
        }
    }

    private static ElkNode childOf(ElkNode level, ElkNode node) {
        return node.getParent().equals(level) ? node : childOf(level, node.getParent());
    }

    /** Where ELK has put a node, from the graph's corner. */
    static Box placeOf(ElkNode node) {
        Box box = Box.sized(0, 0, node.getWidth(), node.getHeight());
        for (ElkNode level = node; level.getParent() != null; level = level.getParent()) {
            box = box.moved(new Vec(level.getX(), level.getY()));
        }
        return box;
    }
}
