package pantograph.composite.sequence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pantograph.composite.Pairing;
import pantograph.model.Looks;
import pantograph.model.Node;

/** Brings a sequence diagram up to date with a newer text. What stays keeps its id, its gap and the look given by hand. */
record SequenceUpdate(Sequence own, Sequence base, Sequence newer) {
    Sequence result() {
        // An id that the text gave may differ from the one on the canvas, so participants are paired by their names.
        int[] people = Pairing.ofEdited(names(own), names(newer));
        Set<String> taken = new HashSet<>();
        Arrays.stream(people)
                .filter(source -> source != Pairing.NONE)
                .forEach(source -> taken.add(own.participants().get(source).id()));
        Map<String, String> ids = new HashMap<>(Map.of("", ""));
        List<Node> groups = newer.groups().stream()
                .map(group -> {
                    ids.put(group.id(), unused(group.id(), taken));
                    Node kept = own.groups().stream()
                            .filter(old -> old.id().equals(group.id()))
                            .findFirst()
                            .map(old -> look(
                                    old,
                                    base.groups().stream()
                                            .filter(was -> was.id().equals(group.id()))
                                            .findFirst()
                                            .orElse(old),
                                    group))
                            .orElse(group);
                    return kept.withId(requireNonNull(ids.get(group.id())));
                })
                .toList();
        List<Participant> participants = new ArrayList<>();
        for (Participant fresh : newer.participants()) {
            int source = people[participants.size()];
            Participant kept = source == Pairing.NONE
                    ? fresh.withLook(fresh.look().withId(unused(fresh.id(), taken)))
                    : participant(source, fresh);
            ids.put(fresh.id(), kept.id());
            participants.add(kept.withGroup(ids.getOrDefault(fresh.group(), "")));
        }
        List<Step> steps = newer.steps().stream()
                .map(step -> step.between(requireNonNull(ids.get(step.from())), requireNonNull(ids.get(step.to()))))
                .toList();
        return new Sequence(
                participants, keeping(steps, taken), groups, newer.numbering().orElse(null));
    }

    private static List<String> names(Sequence sequence) {
        return sequence.participants().stream().map(Participant::name).toList();
    }

    private static String unused(String stem, Set<String> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + "-" + number)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .filter(taken::add)
                .orElseThrow();
    }

    private Participant participant(int source, Participant fresh) {
        Participant old = own.participants().get(source);
        return fresh.withLook(look(old.look(), fresh.look(), fresh.look())).withGap(old.gap());
    }

    private static Node look(Node old, Node was, Node fresh) {
        Node styled = Looks.updated(old, was, fresh);
        return old.label().text().plain().equals(fresh.label().text().plain())
                ? styled
                : Looks.reworded(styled, fresh, fresh);
    }

    private static List<List<Object>> meanings(List<Step> steps) {
        return steps.stream()
                .<List<Object>>map(step -> List.of(step.type(), step.from(), step.to(), step.text()))
                .toList();
    }

    private List<Step> keeping(List<Step> fresh, Set<String> taken) {
        int[] sources = Pairing.ofEdited(meanings(own.steps()), meanings(fresh));
        int[] bases = Pairing.ofEdited(meanings(base.steps()), meanings(newer.steps()));
        IntPredicate stays = index -> sources[index] != Pairing.NONE
                && own.steps().get(sources[index]).type() == fresh.get(index).type();
        Map<Integer, String> ids = new HashMap<>();
        IntStream.range(0, fresh.size())
                .filter(stays)
                .forEach(index ->
                        ids.put(index, unused(own.steps().get(sources[index]).id(), taken)));
        return IntStream.range(0, fresh.size())
                .mapToObj(index -> {
                    Step step = fresh.get(index);
                    String id = ids.computeIfAbsent(index, added -> unused(step.id(), taken));
                    if (!stays.test(index)) {
                        return step.withLook(step.look().withId(id));
                    }
                    Step old = own.steps().get(sources[index]);
                    Step was = bases[index] == Pairing.NONE
                                    || base.steps().get(bases[index]).type() != step.type()
                            ? step
                            : base.steps().get(bases[index]);
                    Step kept = step.withLook(
                                    look(old.look(), was.look(), step.look()).withId(id))
                            .withGap(old.gap());
                    for (boolean atStart : new boolean[] {true, false}) {
                        kept = was.arrow(atStart) == step.arrow(atStart)
                                ? kept
                                : kept.withArrow(atStart, step.arrow(atStart));
                    }
                    return step.type() == Step.Type.MESSAGE && kept.isReply() != step.isReply()
                            ? kept.asReply(step.isReply())
                            : kept;
                })
                .toList();
    }
}
