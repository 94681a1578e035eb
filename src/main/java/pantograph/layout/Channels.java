package pantograph.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The level runs of orthogonal edges between two layers, stacked so that they neither overlap nor cross needlessly. */
final class Channels {
    static final double SPACING = 12;

    private record Run(Slot.Piece piece, double from, double to) {
        boolean goesRight() {
            return to > from;
        }

        boolean overlaps(Run other) {
            return Math.min(from, to) < Math.max(other.from, other.to) + SPACING
                    && Math.min(other.from, other.to) < Math.max(from, to) + SPACING;
        }
    }

    private final Map<Slot.Piece, Integer> channels = new HashMap<>();

    Channels(List<Slot> upperLayer, Columns columns) {
        // Of runs that go the same way, the one that starts furthest ahead lies on top.
        List<Run> runs = upperLayer.stream()
                .flatMap(slot -> slot.below.stream())
                .map(piece -> new Run(piece, columns.ofEnd(piece, true), columns.ofEnd(piece, false)))
                .filter(run -> Math.abs(run.to - run.from) > 1)
                .sorted(Comparator.comparing(Run::goesRight)
                        .thenComparingDouble(run -> run.goesRight() ? -run.from : run.from))
                .toList();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            channels.put(
                    run.piece,
                    runs.subList(0, i).stream()
                            .filter(other -> other.overlaps(run) && !isFork(run, other))
                            .mapToInt(other -> channels.getOrDefault(other.piece, 0) + 1)
                            .max()
                            .orElse(0));
        }
    }

    /** Runs that part to the left and right of one shape lie level with each other, though they start close together. */
    private static boolean isFork(Run one, Run other) {
        return one.goesRight() != other.goesRight()
                && (one.piece.upper.equals(other.piece.upper) || one.piece.lower.equals(other.piece.lower));
    }

    /** From the first to the last. */
    double depth() {
        return SPACING
                * channels.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    }

    boolean isEmpty() {
        return channels.isEmpty();
    }

    /** How far below the first its channel is; empty for a piece that is upright. */
    Optional<Double> offsetOf(Slot.Piece piece) {
        return Optional.ofNullable(channels.get(piece)).map(channel -> SPACING * channel);
    }
}
