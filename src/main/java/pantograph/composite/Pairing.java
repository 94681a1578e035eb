package pantograph.composite;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pairs the items of two versions of a list, as a diff does. */
public final class Pairing {
    public static final int NONE = -1;

    /** Beyond so many comparisons, the part between the common start and end counts as replaced. */
    private static final int MOST_COMPARED = 4_000_000;

    private Pairing() {}

    /** For each item of {@code newer}, the index of the equal one in {@code older}, or {@link #NONE}. They ascend. */
    public static <T> int[] ofEqual(List<T> older, List<T> newer) {
        int[] sources = new int[newer.size()];
        Arrays.fill(sources, NONE);
        int start = 0;
        int oldEnd = older.size();
        int newEnd = newer.size();
        for (; start < oldEnd && start < newEnd && older.get(start).equals(newer.get(start)); start++) {
            sources[start] = start;
        }
        while (start < oldEnd && start < newEnd && older.get(oldEnd - 1).equals(newer.get(newEnd - 1))) {
            sources[--newEnd] = --oldEnd;
        }
        if ((long) (oldEnd - start) * (newEnd - start) <= MOST_COMPARED) {
            pairLongestRun(older.subList(start, oldEnd), newer.subList(start, newEnd), start, sources);
        }
        return sources;
    }

    private static <T> void pairLongestRun(List<T> older, List<T> newer, int offset, int[] sources) {
        int[][] common = new int[older.size() + 1][newer.size() + 1];
        for (int i = older.size() - 1; i >= 0; i--) {
            for (int j = newer.size() - 1; j >= 0; j--) {
                common[i][j] = older.get(i).equals(newer.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        int i = 0;
        int j = 0;
        while (i < older.size() && j < newer.size()) {
            if (older.get(i).equals(newer.get(j))) {
                sources[offset + j++] = offset + i++;
            } else if (common[i + 1][j] >= common[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
    }

    /** Like {@link #ofEqual}, but it also pairs what has moved, and then what stands in another's place. */
    public static <T> int[] ofEdited(List<T> older, List<T> newer) {
        int[] sources = ofEqual(older, newer);
        Set<Integer> taken = Arrays.stream(sources).boxed().collect(Collectors.toSet());
        Map<T, Deque<Integer>> left = new HashMap<>();
        IntStream.range(0, older.size())
                .filter(i -> !taken.contains(i))
                .forEach(i -> left.computeIfAbsent(older.get(i), item -> new ArrayDeque<>())
                        .add(i));
        for (int j = 0; j < sources.length; j++) {
            Deque<Integer> moved = left.get(newer.get(j));
            if (sources[j] == NONE && moved != null && !moved.isEmpty()) {
                sources[j] = moved.remove();
                taken.add(sources[j]);
            }
        }
        int next = 0;
        for (int j = 0; j < sources.length; j++) {
            if (sources[j] == NONE && next < older.size() && taken.add(next)) {
                sources[j] = next;
            }
            next = sources[j] == NONE ? next : sources[j] + 1;
        }
        return sources;
    }
}
