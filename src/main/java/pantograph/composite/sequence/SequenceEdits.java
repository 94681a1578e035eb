package pantograph.composite.sequence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits of a sequence diagram. Each leaves its fragments closed. */
public record SequenceEdits(Sequence sequence) {
    /** The steps from {@code start} to before {@code end}. */
    public record Span(int start, int end) {
        public int size() {
            return end - start;
        }
    }

    private List<Step> steps() {
        return sequence.steps();
    }

    private boolean is(int index, Step.Type... types) {
        return index >= 0
                && index < steps().size()
                && List.of(types).contains(steps().get(index).type());
    }

    /** What goes along with a step: all of a fragment, or the markers around a message. */
    public Span blockAt(int index) {
        if (steps().get(index).type().opens()) {
            return new Span(index, Fragments.endOf(steps(), index) + 1);
        }
        int start = index;
        int end = index + 1;
        while (is(index, Step.Type.MESSAGE) && is(start - 1, Step.Type.CREATE, Step.Type.DESTROY)) {
            start--;
        }
        while (is(index, Step.Type.MESSAGE) && is(end, Step.Type.ACTIVATE, Step.Type.DEACTIVATE)) {
            end++;
        }
        return new Span(start, end);
    }

    /** The shortest span that holds two steps and cuts no fragment. */
    public Span enclosing(int one, int other) {
        Span span = new Span(blockAt(Math.min(one, other)).start, Math.max(blockAt(one).end, blockAt(other).end));
        while (!Fragments.areClosed(steps().subList(span.start, span.end))) {
            int around = Fragments.around(steps(), span.end - 1);
            boolean cutsAtEnd = around >= 0 && blockAt(around).end > span.end && around >= span.start;
            Span outer = blockAt(cutsAtEnd ? around : Fragments.around(steps(), span.start));
            span = new Span(Math.min(span.start, outer.start), Math.max(span.end, outer.end));
        }
        return span;
    }

    /** Whether a step can go before the one at this index without parting a message from its markers. */
    public boolean isGap(int index) {
        return !is(index, Step.Type.ACTIVATE, Step.Type.DEACTIVATE)
                && !is(index - 1, Step.Type.CREATE, Step.Type.DESTROY);
    }

    public Sequence inserted(int index, Step step) {
        List<Step> changed = new ArrayList<>(steps());
        changed.add(
                IntStream.rangeClosed(index, steps().size())
                        .filter(this::isGap)
                        .findFirst()
                        .orElse(index),
                step);
        return sequence.withSteps(changed);
    }

    /** With another step at an index. The activation that a message starts moves to its new receiver. */
    public Sequence redirected(int index, Step step) {
        List<Step> changed = new ArrayList<>(steps());
        changed.set(index, step);
        activationBy(index)
                .map(start -> sequence.indexOf(start.id()))
                .ifPresent(start -> dependants(start)
                        .forEach(marker ->
                                changed.set(marker, changed.get(marker).between(step.to(), step.to()))));
        return sequence.withSteps(changed);
    }

    /** With a span put before the step now at {@code target}; empty if that would tear a fragment or a message apart. */
    public Optional<Sequence> moved(Span span, int target) {
        if (target < 0 || target > steps().size() || (target >= span.start && target <= span.end) || !isGap(target)) {
            return Optional.empty();
        }
        List<Step> changed = new ArrayList<>(steps());
        if (target < span.start) {
            Collections.rotate(changed.subList(target, span.end), span.size());
        } else {
            Collections.rotate(changed.subList(span.start, target), -span.size());
        }
        // A border of a fragment may take in whole fragments, but never cut one.
        List<Step> passed =
                target < span.start ? steps().subList(target, span.start) : steps().subList(span.end, target);
        return Fragments.areClosed(changed)
                        && (Fragments.areClosed(steps().subList(span.start, span.end)) || Fragments.areClosed(passed))
                ? Optional.of(sequence.withSteps(changed))
                : Optional.empty();
    }

    /** A fragment gives way to what is in it; an activation goes with its end. */
    public Sequence without(Collection<String> ids) {
        Set<Integer> gone = new HashSet<>();
        for (int index = 0; index < steps().size(); index++) {
            Step step = steps().get(index);
            if (ids.contains(step.id()) || ids.stream().anyMatch(step::involves)) {
                gone.addAll(dependants(index));
            }
        }
        List<Participant> participants = sequence.participants().stream()
                .filter(each -> !ids.contains(each.id()))
                .map(each -> ids.contains(each.group()) ? each.withGroup("") : each)
                .toList();
        return new Sequence(
                participants,
                IntStream.range(0, steps().size())
                        .filter(index -> !gone.contains(index))
                        .mapToObj(steps()::get)
                        .toList(),
                sequence.groups(),
                sequence.numbering().orElse(null));
    }

    private List<Integer> dependants(int index) {
        if (steps().get(index).type().opens()) {
            return IntStream.range(index, blockAt(index).end)
                    .filter(inner -> inner == index
                            || (is(inner, Step.Type.ELSE, Step.Type.END) && Fragments.around(steps(), inner) == index))
                    .boxed()
                    .toList();
        }
        if (is(index, Step.Type.ACTIVATE)) {
            return IntStream.concat(IntStream.of(index), deactivation(index).stream())
                    .boxed()
                    .toList();
        }
        // The end of an activation stays, since its start may lie elsewhere.
        return IntStream.range(blockAt(index).start, blockAt(index).end)
                .filter(inner -> inner == index || !is(inner, Step.Type.DEACTIVATE))
                .boxed()
                .flatMap(inner -> inner > index ? dependants(inner).stream() : Stream.of(inner))
                .toList();
    }

    /** Where the activation that starts at an index ends. */
    public OptionalInt deactivation(int start) {
        int depth = 0;
        for (int index = start; index < steps().size(); index++) {
            if (steps().get(index).from().equals(steps().get(start).from())
                    && is(index, Step.Type.ACTIVATE, Step.Type.DEACTIVATE)) {
                depth += is(index, Step.Type.ACTIVATE) ? 1 : -1;
                if (depth == 0) {
                    return OptionalInt.of(index);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** The activation that a message starts at its receiver. */
    public Optional<Step> activationBy(int message) {
        return steps().subList(message + 1, blockAt(message).end).stream()
                .filter(step -> is(message, Step.Type.MESSAGE)
                        && step.type() == Step.Type.ACTIVATE
                        && step.from().equals(steps().get(message).to()))
                .findFirst();
    }

    /** The receiver is active until the step {@code last}, if that is later; else until it answers, or else last sends. */
    public Sequence activated(int message, int last, Supplier<String> ids) {
        Step call = steps().get(message);
        List<Integer> sent = IntStream.range(message + 1, steps().size())
                .filter(index -> is(index, Step.Type.MESSAGE)
                        && steps().get(index).from().equals(call.to()))
                .boxed()
                .toList();
        int answer = sent.stream()
                .filter(index -> steps().get(index).to().equals(call.from()))
                .findFirst()
                .orElse(sent.isEmpty() ? message : sent.get(sent.size() - 1));
        List<Step> changed = new ArrayList<>(steps());
        changed.add(
                blockAt(last > message ? last : answer).end,
                Step.of(Step.Type.DEACTIVATE, ids.get(), call.to(), call.to(), ""));
        changed.add(message + 1, Step.of(Step.Type.ACTIVATE, ids.get(), call.to(), call.to(), ""));
        return sequence.withSteps(changed);
    }

    public Sequence wrapped(Span span, Step start, String endId) {
        List<Step> changed = new ArrayList<>(steps());
        changed.add(span.end, Step.of(Step.Type.END, endId, "", "", ""));
        changed.add(span.start, start);
        return sequence.withSteps(changed);
    }

    /** With a participant in a column, having left any other that it was in. It joins a box that it lands inside. */
    public Sequence placed(Participant participant, int column) {
        List<Participant> changed = new ArrayList<>(sequence.participants());
        changed.removeIf(other -> other.id().equals(participant.id()));
        String left = column > 0 ? changed.get(column - 1).group() : "";
        String right = column < changed.size() ? changed.get(column).group() : "";
        boolean stays = column == sequence.columnOf(participant.id())
                || participant.group().equals(left)
                || participant.group().equals(right);
        String landed = left.equals(right) ? left : "";
        changed.add(column, participant.withGroup(stays && landed.isEmpty() ? participant.group() : landed));
        return sequence.withParticipants(changed);
    }
}
