package pantograph.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** The order of things in a list, by their ids. An insertion or deletion displaces none of the others. */
final class SiblingOrder {
    private final Map<String, Integer> base = new HashMap<>();
    private final Set<String> clashes = new LinkedHashSet<>();
    private final List<String> merged = new ArrayList<>();
    private final boolean preferOurs;

    /** Puts {@code members} in the order that follows both sides. Only a clash makes it matter which side is which. */
    SiblingOrder(
            List<String> original, List<String> ours, List<String> theirs, Set<String> members, boolean preferOurs) {
        this.preferOurs = preferOurs;
        original.forEach(id -> base.put(id, base.size()));
        List<String> mine = ours.stream().filter(members::contains).toList();
        List<String> other = theirs.stream().filter(members::contains).toList();
        Set<String> placedByUs = placed(mine, new HashSet<>(other));
        Set<String> placedByThem = placed(other, new HashSet<>(mine));
        List<String> steady = mine.stream()
                .filter(id -> !placedByUs.contains(id) && !placedByThem.contains(id))
                .toList();
        Map<String, Integer> ourGaps = gaps(mine, placedByUs, placedByThem);
        Map<String, Integer> theirGaps = gaps(other, placedByThem, placedByUs);
        settleGaps(ourGaps, theirGaps);
        Map<Integer, List<String>> ourRuns = runs(ourGaps);
        Map<Integer, List<String>> theirRuns = runs(theirGaps);
        for (int gap = 0; gap <= steady.size(); gap++) {
            if (ourRuns.containsKey(gap) || theirRuns.containsKey(gap)) {
                weave(ourRuns.getOrDefault(gap, List.of()), theirRuns.getOrDefault(gap, List.of()));
            }
            if (gap < steady.size()) {
                merged.add(steady.get(gap));
            }
        }
    }

    List<String> merged() {
        return merged;
    }

    /** Those that the sides have moved to different places. */
    Set<String> clashes() {
        return clashes;
    }

    /** The id before {@code id}; empty for the first. */
    static String predecessor(List<String> ids, String id) {
        int place = ids.indexOf(id);
        return place <= 0 ? "" : ids.get(place - 1);
    }

    /** The fewest ids that must have moved for a list to be in this order, given where each was. */
    static Set<String> displaced(List<String> ids, ToLongFunction<String> oldPlace) {
        long[] places = ids.stream().mapToLong(oldPlace).toArray();
        long[] lastOfRun = new long[places.length];
        int[] runEndingAt = new int[places.length];
        int longest = 0;
        for (int i = 0; i < places.length; i++) {
            boolean extendsLongest = longest == 0 || lastOfRun[longest - 1] < places[i];
            int run = extendsLongest ? longest++ : -Arrays.binarySearch(lastOfRun, 0, longest, places[i]) - 1;
            lastOfRun[run] = places[i];
            runEndingAt[i] = run;
        }
        Set<String> displaced = new HashSet<>();
        for (int i = places.length - 1; i >= 0; i--) {
            if (runEndingAt[i] == longest - 1) {
                longest--;
            } else {
                displaced.add(ids.get(i));
            }
        }
        return displaced;
    }

    private Set<String> placed(List<String> side, Set<String> otherSide) {
        Predicate<String> everywhere = id -> base.containsKey(id) && otherSide.contains(id);
        Set<String> placed = displaced(side.stream().filter(everywhere).toList(), id -> base.getOrDefault(id, 0));
        side.stream().filter(everywhere.negate()).forEach(placed::add);
        return placed;
    }

    /** For each that a side has placed, how many that neither has placed are before it. */
    private static Map<String, Integer> gaps(List<String> side, Set<String> placed, Set<String> placedByOther) {
        Map<String, Integer> gaps = new LinkedHashMap<>();
        int gap = 0;
        for (String id : side) {
            if (placed.contains(id)) {
                gaps.put(id, gap);
            } else if (!placedByOther.contains(id)) {
                gap++;
            }
        }
        return gaps;
    }

    private void settleGaps(Map<String, Integer> ours, Map<String, Integer> theirs) {
        for (String id : List.copyOf(ours.keySet())) {
            int mine = ours.getOrDefault(id, 0);
            int other = theirs.getOrDefault(id, mine);
            if (mine != other) {
                boolean oursCounts = base.containsKey(id) ? preferOurs : mine > other;
                (oursCounts ? theirs : ours).remove(id);
                noteClash(id);
            }
        }
    }

    private void noteClash(String id) {
        if (base.containsKey(id)) {
            clashes.add(id);
        }
    }

    private static Map<Integer, List<String>> runs(Map<String, Integer> gaps) {
        Map<Integer, List<String>> runs = new HashMap<>();
        gaps.forEach(
                (id, gap) -> runs.computeIfAbsent(gap, key -> new ArrayList<>()).add(id));
        return runs;
    }

    private void weave(List<String> ours, List<String> theirs) {
        Set<String> common = new HashSet<>(ours);
        common.retainAll(new HashSet<>(theirs));
        List<String> ourCommon = ours.stream().filter(common::contains).toList();
        List<String> theirCommon = theirs.stream().filter(common::contains).toList();
        Map<String, Integer> places = new HashMap<>();
        theirs.forEach(id -> places.put(id, places.size()));
        displaced(ourCommon, id -> places.getOrDefault(id, 0)).forEach(this::noteClash);
        boolean disputed = !ourCommon.equals(theirCommon) && common.stream().anyMatch(clashes::contains);
        boolean oursFirst = disputed ? preferOurs : ours.toString().compareTo(theirs.toString()) <= 0;
        Deque<String> rest = new ArrayDeque<>(oursFirst ? theirs : ours);
        for (String id : oursFirst ? ours : theirs) {
            if (common.contains(id)) {
                while (!common.contains(rest.getFirst())) {
                    merged.add(rest.removeFirst());
                }
                rest.removeFirst();
            }
            merged.add(id);
        }
        merged.addAll(rest);
    }
}
