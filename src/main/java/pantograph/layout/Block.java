package pantograph.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * Slots that stay next to each other while a layer is put in order: one slot, a row of shapes that are joined within
 * the layer, or a cluster with its borders and the blocks in it.
 */
record Block(List<Slot> first, List<Block> parts, List<Slot> last) {
    /** The whole of a layer. */
    static Block of(List<Slot> layer, List<List<Slot>> rows) {
        Map<Slot, List<Slot>> rowOf = new HashMap<>();
        rows.forEach(row -> row.forEach(slot -> rowOf.put(slot, row)));
        return of(layer, 0, rowOf);
    }

    private static Block of(List<Slot> slots, int depth, Map<Slot, List<Slot>> rowOf) {
        Block block = new Block(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, List<Slot>> inner = new LinkedHashMap<>();
        for (Slot slot : slots) {
            List<Slot> row = rowOf.getOrDefault(slot, List.of(slot));
            if (slot.clusters.size() > depth) {
                inner.computeIfAbsent(slot.clusters.get(depth), cluster -> new ArrayList<>())
                        .add(slot);
            } else if (slot.isBorder()) {
                (slot.role == Slot.Role.LEFT_BORDER ? block.first : block.last).add(slot);
            } else if (row.get(0).equals(slot)) {
                block.parts.add(new Block(row, new ArrayList<>(), List.of()));
            }
        }
        inner.values().forEach(members -> block.parts.add(of(members, depth + 1, rowOf)));
        return block;
    }

    boolean isCluster() {
        return !last.isEmpty();
    }

    List<Slot> slots() {
        if (parts.isEmpty() && last.isEmpty()) {
            return first;
        }
        List<Slot> slots = new ArrayList<>(first);
        parts.forEach(part -> slots.addAll(part.slots()));
        slots.addAll(last);
        return slots;
    }

    /**
     * Sorts the parts by the mean of their slots' keys. One without a key keeps its place. Clusters that also reach
     * into the layer above, or below, keep the order that they have there.
     */
    void sort(Function<Slot, DoubleStream> keys, boolean upwards) {
        parts.forEach(part -> part.sort(keys, upwards));
        reorder(part -> part.slots().stream().flatMapToDouble(keys).average());
        reorder(part -> part.isCluster()
                ? part.first.get(0).pieces(upwards).stream()
                        .mapToDouble(piece -> piece.position(upwards))
                        .findFirst()
                : OptionalDouble.empty());
    }

    private void reorder(Function<Block, OptionalDouble> key) {
        record Keyed(Block part, double key) {}
        List<Integer> places = new ArrayList<>();
        List<Keyed> keyed = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            OptionalDouble found = key.apply(parts.get(i));
            if (found.isPresent()) {
                places.add(i);
                keyed.add(new Keyed(parts.get(i), found.getAsDouble()));
            }
        }
        keyed.sort(Comparator.comparingDouble(Keyed::key));
        for (int i = 0; i < places.size(); i++) {
            parts.set(places.get(i), keyed.get(i).part);
        }
    }

    /** Swaps neighbouring parts wherever that saves crossings. Two clusters could not swap in one layer alone. */
    void transpose() {
        parts.forEach(Block::transpose);
        for (int i = 1; i < parts.size(); i++) {
            Block left = parts.get(i - 1);
            Block right = parts.get(i);
            if (!(left.isCluster() && right.isCluster()) && gain(left, right, true) + gain(left, right, false) > 0) {
                Collections.swap(parts, i - 1, i);
            }
        }
    }

    private static int gain(Block left, Block right, boolean upwards) {
        int gain = 0;
        List<Slot> others = right.slots();
        for (Slot slot : left.slots()) {
            for (Slot.Piece piece : slot.pieces(upwards)) {
                for (Slot other : others) {
                    for (Slot.Piece otherPiece : other.pieces(upwards)) {
                        gain += (int) Math.signum(piece.position(upwards) - otherPiece.position(upwards));
                    }
                }
            }
        }
        return gain;
    }
}
