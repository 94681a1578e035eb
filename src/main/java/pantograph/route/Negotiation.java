package pantograph.route;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import pantograph.geometry.Box;
import pantograph.geometry.BoxTree;

/**
 * Lets neighbours choose in turn, each the best that the others' choices leave it, for a few rounds. The turns have a
 * fixed order, so the outcome depends on the parties alone. It is persistent: an update asks only those whose
 * neighbours have chosen otherwise than before.
 */
public final class Negotiation<C extends BoxTree.Item> {
    /** One who chooses. Its box holds all that it could choose, and a choice's box all that the choice could clash with. */
    public interface Party<C> extends BoxTree.Item {
        String id();

        /** What it would choose if it were alone. */
        C first();

        boolean hasChoice();

        /** Given what is chosen in its box, in the order of turns. */
        C choose(List<C> others);

        /** Whether it pays to choose again, after some of the others' choices have gone and some have come. */
        default boolean isStirred(C own, List<C> gone, List<C> come) {
            return true;
        }

        /** Lesser numbers go first. They come from the geometry, so that a copy fares like its original. */
        double[] precedence();
    }

    /** A new state, and the parties that are new in it or have chosen anew. */
    public record Update<C extends BoxTree.Item>(Negotiation<C> negotiation, Set<String> changed) {}

    private static final int ROUNDS = 3;

    /** Fewer parties than this are asked on one core. */
    private static final int WORTH_SHARING = 200;

    /** With more neighbours than this there is no tidy choice, and looking for one would take long. */
    private static final int MOST_NEIGHBOURS = 120;

    /** By party, what it chose before the first round and in each. */
    private final PMap<String, List<C>> choices;

    private final PMap<String, Party<C>> parties;
    private final BoxTree<Party<C>> index;

    private Negotiation(PMap<String, List<C>> choices, PMap<String, Party<C>> parties, BoxTree<Party<C>> index) {
        this.choices = choices;
        this.parties = parties;
        this.index = index;
    }

    public static <C extends BoxTree.Item> Negotiation<C> empty() {
        return new Negotiation<C>(HashTreePMap.empty(), HashTreePMap.empty(), BoxTree.of(List.of()));
    }

    public Optional<C> choiceOf(String id) {
        return Optional.ofNullable(choices.get(id)).map(made -> made.get(ROUNDS));
    }

    public Optional<Party<C>> party(String id) {
        return Optional.ofNullable(parties.get(id));
    }

    public void partiesMeeting(Box area, Consumer<String> visitor) {
        index.search(area, party -> visitor.accept(party.id()));
    }

    /** A party that comes takes the place of any with its id. */
    public Update<C> updated(List<? extends Party<C>> came, Collection<String> removed) {
        List<Party<C>> left = Stream.concat(came.stream().map(Party::id), removed.stream())
                .distinct()
                .map(parties::get)
                .filter(Objects::nonNull)
                .toList();
        if (came.isEmpty() && left.isEmpty()) {
            return new Update<>(this, Set.of());
        }
        PMap<String, Party<C>> present = parties;
        PMap<String, List<C>> kept = choices;
        for (Party<C> party : left) {
            present = present.minus(party.id());
            kept = kept.minus(party.id());
        }
        for (Party<C> party : came) {
            present = present.plus(party.id(), party);
        }
        Rounds rounds = new Rounds(kept, indexOf(present, left, came), came.size() == present.size());
        came.forEach(rounds::admit);
        left.forEach(party ->
                requireNonNull(choices.get(party.id())).stream().distinct().forEach(rounds::stir));
        rounds.hold();

        Set<String> changed = new HashSet<>();
        for (Map.Entry<String, List<C>> made : rounds.made.entrySet()) {
            List<C> before = kept.get(made.getKey());
            if (before == null || !before.get(ROUNDS).equals(made.getValue().get(ROUNDS))) {
                changed.add(made.getKey());
            }
            if (!made.getValue().equals(before)) {
                kept = kept.plus(made.getKey(), made.getValue());
            }
        }
        return new Update<>(new Negotiation<>(kept, present, rounds.index), changed);
    }

    private BoxTree<Party<C>> indexOf(
            PMap<String, Party<C>> present, List<Party<C>> left, List<? extends Party<C>> came) {
        if (left.size() + came.size() > parties.size() / 8 + 16) {
            return BoxTree.of(present.values());
        }
        BoxTree<Party<C>> tree = index;
        for (Party<C> party : left) {
            tree = tree.without(party);
        }
        for (Party<C> party : came) {
            tree = tree.with(party);
        }
        return tree;
    }

    static int compareTurns(Party<?> one, Party<?> other) {
        int order = Arrays.compare(one.precedence(), other.precedence());
        return order != 0 ? order : one.id().compareTo(other.id());
    }

    /** The work of one update. */
    private final class Rounds {
        private final Map<String, List<C>> before;
        private final BoxTree<Party<C>> index;
        private final boolean allAreNew;
        private final Map<String, List<C>> made = new HashMap<>();
        private final NavigableSet<Party<C>> asked = new TreeSet<>(Negotiation::compareTurns);
        private final Map<String, List<Party<C>>> neighbours = new ConcurrentHashMap<>();

        Rounds(Map<String, List<C>> before, BoxTree<Party<C>> index, boolean allAreNew) {
            this.before = before;
            this.index = index;
            this.allAreNew = allAreNew;
        }

        void admit(Party<C> party) {
            made.put(party.id(), new ArrayList<>(Collections.nCopies(ROUNDS + 1, party.first())));
            if (party.hasChoice()) {
                asked.add(party);
            }
            stir(party.first());
        }

        /** Has all who could see a choice asked again, from their next turn on. */
        void stir(C choice) {
            if (!allAreNew) {
                index.search(choice.box(), party -> {
                    if (party.hasChoice()) {
                        asked.add(party);
                    }
                });
            }
        }

        void hold() {
            if (allAreNew && asked.size() > WORTH_SHARING) {
                holdOnAllCores();
                return;
            }
            for (int round = 1; round <= ROUNDS; round++) {
                for (Party<C> party = asked.isEmpty() ? null : asked.first();
                        party != null;
                        party = asked.higher(party)) {
                    ask(party, round);
                }
            }
        }

        /** With the same outcome: the parties of one wave are no neighbours, and each comes after its earlier neighbours. */
        private void holdOnAllCores() {
            List<Party<C>> inTurn = List.copyOf(asked);
            inTurn.parallelStream().forEach(party -> neighbours.put(party.id(), neighboursOf(party)));
            Map<String, Integer> waveOf = new HashMap<>();
            List<List<Party<C>>> waves = new ArrayList<>();
            for (Party<C> party : inTurn) {
                int wave = 0;
                for (Party<C> other : requireNonNull(neighbours.get(party.id()))) {
                    wave = Math.max(wave, waveOf.getOrDefault(other.id(), -1) + 1);
                }
                waveOf.put(party.id(), wave);
                if (wave == waves.size()) {
                    waves.add(new ArrayList<>());
                }
                waves.get(wave).add(party);
            }
            IntStream.rangeClosed(1, ROUNDS)
                    .forEach(round ->
                            waves.forEach(wave -> wave.parallelStream().forEach(party -> ask(party, round))));
        }

        private List<C> choicesOf(Party<C> party) {
            List<C> fresh = made.get(party.id());
            return fresh != null ? fresh : requireNonNull(before.get(party.id()));
        }

        private void ask(Party<C> party, int round) {
            List<C> seen = new ArrayList<>();
            List<C> gone = new ArrayList<>();
            List<C> come = new ArrayList<>();
            for (Party<C> other : neighbours.computeIfAbsent(party.id(), id -> neighboursOf(party))) {
                List<C> theirs = choicesOf(other);
                int latest = compareTurns(other, party) < 0 ? round : round - 1;
                boolean changed = round > 1 && !theirs.get(latest).equals(theirs.get(latest - 1));
                if (theirs.get(latest).box().meets(party.box())) {
                    seen.add(theirs.get(latest));
                    if (changed) {
                        come.add(theirs.get(latest));
                    }
                }
                if (changed && theirs.get(latest - 1).box().meets(party.box())) {
                    gone.add(theirs.get(latest - 1));
                }
            }
            List<C> own = allAreNew
                    ? choicesOf(party)
                    : made.computeIfAbsent(party.id(), id -> new ArrayList<>(requireNonNull(before.get(id))));
            boolean stays = round > 1
                    && ((gone.isEmpty() && come.isEmpty()) || !party.isStirred(own.get(round - 1), gone, come));
            C chosen = stays ? own.get(round - 1) : seen.size() > MOST_NEIGHBOURS ? party.first() : party.choose(seen);
            C former = own.get(round);
            if (!chosen.equals(former)) {
                own.set(round, chosen);
                stir(former);
                stir(chosen);
            }
        }

        private List<Party<C>> neighboursOf(Party<C> party) {
            List<Party<C>> found = new ArrayList<>();
            index.search(party.box(), found::add);
            found.removeIf(other -> other.id().equals(party.id()));
            found.sort(Negotiation::compareTurns);
            return found;
        }
    }
}
