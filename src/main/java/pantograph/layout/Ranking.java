package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import pantograph.geometry.Vec;

/**
 * Puts the shapes of each rank in one layer, which ELK has no option for. A trial layout with one node for each rank
 * finds the layers, and the real one is told to take them from where its nodes start out.
 */
final class Ranking {
    /** Between the starting places of two layers; more than any shape is long. */
    private static final double STRIDE = 1e6;

    private final ElkNode parent;
    private final BooleanSupplier cancelled;
    private final ElkNode trial = ElkGraphUtil.createGraph();
    private final Map<ElkNode, ElkNode> standIns = new LinkedHashMap<>();

    private Ranking(ElkNode parent, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.parent = parent;
        parent.getChildren().forEach(child -> standIns.put(child, ElkGraphUtil.createNode(null)));
    }

    /** Edges that come to lie within a layer are taken out of the graph, and of {@code edges}. */
    static void apply(
            Sketch sketch, Function<String, ElkNode> nodes, Collection<ElkEdge> edges, BooleanSupplier cancelled) {
        Map<ElkNode, Ranking> byParent = new LinkedHashMap<>();
        for (Sketch.Rank rank : sketch.ranks()) {
            rank.shapes().stream()
                    .map(nodes)
                    .collect(Collectors.groupingBy(ElkNode::getParent, LinkedHashMap::new, Collectors.toList()))
                    .forEach((parent, members) -> {
                        if (members.size() > 1 || rank.place() != Sketch.Rank.Place.ANY) {
                            byParent.computeIfAbsent(parent, key -> new Ranking(key, cancelled))
                                    .join(members, rank.place());
                        }
                    });
        }
        byParent.values()
                .forEach(ranking -> ranking.settle(edges, sketch.flow().flow().outward()));
    }

    private void join(List<ElkNode> members, Sketch.Rank.Place place) {
        Set<ElkNode> joined = members.stream().map(this::standIn).collect(Collectors.toSet());
        ElkNode common = standIn(members.get(0));
        joined.stream().filter(other -> !other.equals(common)).forEach(common::copyProperties);
        standIns.replaceAll((node, standIn) -> joined.contains(standIn) ? common : standIn);
        if (place != Sketch.Rank.Place.ANY) {
            common.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.valueOf(place.name()));
        }
    }

    private ElkNode standIn(ElkNode child) {
        return requireNonNull(standIns.get(child));
    }

    /** The child that an end is, or is in. */
    private Optional<ElkNode> childAt(List<ElkConnectableShape> end) {
        return Stream.iterate(ElkGraphUtil.connectableShapeToNode(end.get(0)), Objects::nonNull, ElkNode::getParent)
                .filter(standIns::containsKey)
                .findFirst();
    }

    private void settle(Collection<ElkEdge> edges, Vec flow) {
        standIns.values().forEach(standIn -> standIn.setParent(trial));
        List<ElkEdge> labelled = new ArrayList<>();
        for (ElkEdge edge : List.copyOf(edges)) {
            ElkNode from = childAt(edge.getSources()).orElse(null);
            ElkNode to = childAt(edge.getTargets()).orElse(null);
            if (from == null || to == null || from.equals(to)) {
                continue;
            }
            if (standIn(from).equals(standIn(to)) || isAtOneEnd(standIn(from), standIn(to))) {
                edges.remove(edge);
                edge.getSources().clear();
                edge.getTargets().clear();
                edge.setContainingNode(null);
            } else {
                ElkEdge copy = ElkGraphUtil.createSimpleEdge(standIn(from), standIn(to));
                if (!edge.getLabels().isEmpty()) {
                    labelled.add(copy);
                }
            }
        }
        List<Double> layers = layers();
        standIns.forEach((child, standIn) -> start(child, layers.indexOf(standIn.getX()), layers.size(), flow));
        // A label takes a layer of its own, which has to be there for all or it would push its edge's end out of line.
        labelled.stream()
                .map(edge -> Math.min(
                        ((ElkNode) edge.getSources().get(0)).getX(),
                        ((ElkNode) edge.getTargets().get(0)).getX()))
                .distinct()
                .forEach(x -> start(ElkGraphUtil.createNode(parent), layers.indexOf(x) + 0.5, layers.size(), flow));
        parent.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        parent.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
        parent.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    }

    private static boolean isAtOneEnd(ElkNode one, ElkNode other) {
        LayerConstraint place = one.getProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT);
        return place != LayerConstraint.NONE && place == other.getProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT);
    }

    /** Where the layers of the trial are, in order. */
    private List<Double> layers() {
        trial.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        trial.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        trial.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        trial.setProperty(LayeredOptions.THOROUGHNESS, 1);
        trial.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        trial.getChildren().forEach(standIn -> standIn.setDimensions(10, 10));
        new RecursiveGraphLayoutEngine().layout(trial, new Checkpoints(cancelled));
        return trial.getChildren().stream()
                .map(ElkNode::getX)
                .distinct()
                .sorted()
                .toList();
    }

    private static void start(ElkNode node, double layer, int layers, Vec flow) {
        double along = STRIDE * (flow.x() + flow.y() > 0 ? layer : layers - layer);
        node.setLocation(Math.abs(flow.x()) * along, Math.abs(flow.y()) * along);
    }
}
