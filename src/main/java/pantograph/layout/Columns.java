package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The x of each slot of ordered layers: edges are as upright, and clusters as narrow, as the gaps allow. */
final class Columns {
    private static final double BETWEEN_EDGES = 14;
    private static final double BESIDE_EDGE = 20;
    private static final double BESIDE_CLUSTER = 24;

    /** What a slant costs, by how many ends of the piece are not shapes. Long edges are the first to be straight. */
    private static final int[] SLANT = {4, 8, 32};

    private record Border(String cluster, Slot.Role side) {}

    private final Layering layering;
    private final Simplex simplex;
    private final Map<Slot, Integer> variables = new HashMap<>();
    private final Map<Border, Integer> borders = new HashMap<>();
    private final double[] solution;

    Columns(Layering layering, List<List<Slot>> layers, BooleanSupplier cancelled) {
        this.layering = layering;
        this.simplex = new Simplex(cancelled);
        for (List<Slot> layer : layers) {
            for (int i = 0; i < layer.size(); i++) {
                Slot slot = layer.get(i);
                variables.put(slot, slot.isBorder() ? border(slot.id, slot.role) : simplex.variable());
                if (i > 0) {
                    keepApart(layer.get(i - 1), slot, gap(layer.get(i - 1), slot), 0);
                }
                if (!slot.isBorder()) {
                    slot.above.forEach(this::straighten);
                }
            }
        }
        for (Graph.Edge edge : layering.level) {
            List<Slot> ends = Stream.of(edge.from(), edge.to())
                    .map(layering::shape)
                    .sorted(Comparator.comparingInt(slot -> slot.index))
                    .toList();
            keepApart(
                    ends.get(0),
                    ends.get(1),
                    edge.label().x() + layering.graph.spacing().betweenLayers(),
                    SLANT[0]);
        }
        for (String cluster : layering.borders.keySet()) {
            simplex.keepApart(
                    border(cluster, Slot.Role.LEFT_BORDER),
                    border(cluster, Slot.Role.RIGHT_BORDER),
                    layering.nesting.vertex(cluster).size().x(),
                    1);
        }
        this.solution = simplex.balanced();
    }

    double of(Slot slot) {
        return solution[variableOf(slot)];
    }

    double ofEnd(Slot.Piece piece, boolean upper) {
        return upper ? of(piece.upper) + piece.upperOffset : of(piece.lower) + piece.lowerOffset;
    }

    double ofBorder(String cluster, Slot.Role side) {
        return solution[border(cluster, side)];
    }

    private int border(String cluster, Slot.Role side) {
        return borders.computeIfAbsent(new Border(cluster, side), key -> simplex.variable());
    }

    private int variableOf(Slot slot) {
        return requireNonNull(variables.get(slot));
    }

    private void keepApart(Slot left, Slot right, double gap, double weight) {
        simplex.keepApart(variableOf(left), variableOf(right), (left.size.x() + right.size.x()) / 2 + gap, weight);
    }

    private double gap(Slot left, Slot right) {
        if (left.role == Slot.Role.LEFT_BORDER) {
            return -layering.nesting.vertex(left.id).padding().minX();
        }
        if (right.role == Slot.Role.RIGHT_BORDER) {
            return layering.nesting.vertex(right.id).padding().maxX();
        }
        if (left.isBorder() || right.isBorder()) {
            return BESIDE_CLUSTER;
        }
        return switch (passages(left, right)) {
            case 0 -> layering.graph.spacing().inLayer();
            case 1 -> BESIDE_EDGE;
            default -> BETWEEN_EDGES;
        };
    }

    private static int passages(Slot one, Slot other) {
        return (int) Stream.of(one, other)
                .filter(slot -> slot.role == Slot.Role.PASSAGE)
                .count();
    }

    /** An edge that leaves a cluster gives way to those inside it. */
    private void straighten(Slot.Piece piece) {
        boolean leaves = !piece.upper.clusters.equals(piece.lower.clusters);
        simplex.align(
                variableOf(piece.upper),
                variableOf(piece.lower),
                piece.upperOffset - piece.lowerOffset,
                SLANT[passages(piece.upper, piece.lower)] * piece.stiffness * (leaves ? 0.5 : 1));
    }
}
