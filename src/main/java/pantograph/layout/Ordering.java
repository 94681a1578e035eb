package pantograph.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Puts each layer in an order with few crossings, by sweeping barycentres down and up. Clusters stay in one piece. */
final class Ordering {
    private static final int SWEEPS = 8;

    /** The number of starts times the number of slots stays under this. */
    private static final int EFFORT = 4000;

    private static final int MOST_STARTS = 16;

    private final Layering layering;
    private final List<Block> blocks = new ArrayList<>();
    private List<List<Slot>> best = List.of();
    private double leastCost = Double.POSITIVE_INFINITY;

    private Ordering(Layering layering) {
        this.layering = layering;
        List<List<Slot>> rows = rows();
        layering.layers.forEach(layer -> blocks.add(Block.of(layer, rows)));
    }

    /** The layers, with each slot's index set. A shuffle of 0 starts from the order of the edges. */
    static List<List<Slot>> of(Layering layering, int shuffle, BooleanSupplier cancelled) {
        Ordering ordering = new Ordering(layering);
        List<Slot> slots = ordering.depthFirst();
        Random random = new Random(shuffle);
        int starts = Math.max(1, Math.min(MOST_STARTS, EFFORT / slots.size()));
        for (int start = 0; start < starts && ordering.leastCost > 0 && !cancelled.getAsBoolean(); start++) {
            if (start + shuffle > 0) {
                Collections.shuffle(slots, random);
            }
            ordering.improve(slots);
        }
        ordering.best.forEach(Ordering::number);
        return ordering.best;
    }

    /** Shapes of one cluster that are joined within their layer, each row from the sources of its edges. */
    private List<List<Slot>> rows() {
        Map<Slot, List<Slot>> rowOf = new LinkedHashMap<>();
        for (Graph.Edge edge : layering.level) {
            Slot from = layering.shape(edge.from());
            Slot to = layering.shape(edge.to());
            List<Slot> left = rowOf.getOrDefault(from, List.of(from));
            if (from.clusters.equals(to.clusters) && !left.contains(to)) {
                List<Slot> row = Stream.concat(left.stream(), rowOf.getOrDefault(to, List.of(to)).stream())
                        .toList();
                row.forEach(slot -> rowOf.put(slot, row));
            }
        }
        return rowOf.values().stream().distinct().toList();
    }

    private List<Slot> depthFirst() {
        Set<Slot> seen = new LinkedHashSet<>();
        layering.shapes.values().stream()
                .sorted(Comparator.comparing(shape -> !shape.above.isEmpty()))
                .forEach(shape -> visit(shape, seen));
        return new ArrayList<>(seen);
    }

    private static void visit(Slot slot, Set<Slot> seen) {
        if (seen.add(slot)) {
            slot.below.forEach(piece -> visit(piece.lower, seen));
        }
    }

    private void improve(List<Slot> start) {
        number(start);
        Map<String, Integer> firstOfCluster = new HashMap<>();
        start.forEach(slot -> slot.clusters.forEach(cluster -> firstOfCluster.putIfAbsent(cluster, slot.index)));
        blocks.forEach(layer -> sort(
                layer,
                slot -> DoubleStream.of(slot.isBorder() ? firstOfCluster.getOrDefault(slot.id, 0) : slot.index),
                true));
        note();
        for (int sweep = 0; sweep < SWEEPS && leastCost > 0; sweep++) {
            boolean upwards = sweep % 2 == 0;
            for (int i = 1; i < blocks.size(); i++) {
                sort(
                        blocks.get(upwards ? i : blocks.size() - 1 - i),
                        slot -> slot.pieces(upwards).stream().mapToDouble(piece -> piece.position(upwards)),
                        upwards);
            }
            for (int pass = 0; pass < 3; pass++) {
                for (Block layer : blocks) {
                    layer.transpose();
                    number(layer.slots());
                }
            }
            note();
        }
    }

    private static void sort(Block layer, Function<Slot, DoubleStream> keys, boolean upwards) {
        layer.sort(keys, upwards);
        number(layer.slots());
    }

    private static void number(List<Slot> slots) {
        for (int i = 0; i < slots.size(); i++) {
            slots.get(i).index = i;
        }
    }

    /** Of orders with equally many crossings, that in which fewest siblings have changed places is kept. */
    private void note() {
        List<List<Slot>> layers = blocks.stream().map(Block::slots).toList();
        double swapped = swaps(layers);
        double cost = layers.stream().mapToLong(Ordering::crossingsBelow).sum() + swapped / (swapped + 1);
        if (cost < leastCost) {
            leastCost = cost;
            best = layers;
        }
    }

    /** How many pairs of a shape's edges, and of clusters, are not in the order of the graph. */
    private long swaps(List<List<Slot>> layers) {
        List<String> clusters = List.copyOf(layering.borders.keySet());
        Set<List<String>> pairs = new HashSet<>();
        for (List<Slot> layer : layers) {
            List<String> row = layer.stream()
                    .filter(slot -> slot.role == Slot.Role.LEFT_BORDER)
                    .map(slot -> slot.id)
                    .toList();
            for (int i = 1; i < row.size(); i++) {
                if (clusters.indexOf(row.get(i - 1)) > clusters.indexOf(row.get(i))) {
                    pairs.add(row.subList(i - 1, i + 1));
                }
            }
        }
        return pairs.size()
                + layering.shapes.values().stream()
                        .mapToLong(shape -> inversions(shape.below))
                        .sum();
    }

    private static long crossingsBelow(List<Slot> layer) {
        return inversions(layer.stream()
                .flatMap(slot -> slot.below.stream())
                .sorted(Comparator.<Slot.Piece>comparingDouble(piece -> piece.position(true))
                        .thenComparingDouble(piece -> piece.position(false)))
                .toList());
    }

    private static long inversions(List<Slot.Piece> pieces) {
        double[] ends =
                pieces.stream().mapToDouble(piece -> piece.position(false)).toArray();
        long count = 0;
        for (int i = 0; i < ends.length; i++) {
            for (int j = 0; j < i; j++) {
                count += ends[j] > ends[i] ? 1 : 0;
            }
        }
        return count;
    }
}
