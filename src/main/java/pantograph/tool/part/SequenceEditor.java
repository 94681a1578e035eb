package pantograph.tool.part;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.sequence.Fragments;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.SequenceEdits;
import pantograph.composite.sequence.Step;
import pantograph.edit.Outcome;
import pantograph.edit.Theming;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.link.Side;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Edits the selected sequence diagram at its chosen part, or at its end if none is chosen. */
public final class SequenceEditor implements PartEditor {
    private final Subject subject;
    private final Sequence sequence;
    private final SequenceEdits edits;

    /** Of the chosen step and participant; -1 for none. */
    private final int index;

    private final int column;

    private SequenceEditor(Subject subject, Sequence sequence) {
        this.subject = subject;
        this.sequence = sequence;
        this.edits = new SequenceEdits(sequence);
        this.index = sequence.indexOf(subject.first());
        this.column = sequence.columnOf(subject.first());
    }

    public static Optional<SequenceEditor> of(Workbench bench) {
        return Subject.of(bench)
                .flatMap(subject -> Sequence.of(subject.node()).map(sequence -> new SequenceEditor(subject, sequence)));
    }

    public Sequence sequence() {
        return sequence;
    }

    public Optional<Step> step() {
        return index < 0 ? Optional.empty() : Optional.of(sequence.steps().get(index));
    }

    public Optional<Step> message() {
        return step().filter(step -> step.type() == Step.Type.MESSAGE);
    }

    public Optional<Participant> participant() {
        return column < 0
                ? Optional.empty()
                : Optional.of(sequence.participants().get(column));
    }

    private String freshId() {
        return subject.bench().ids().fresh(sequence::hasId);
    }

    private String idAt(int wanted) {
        return sequence.participants()
                .get(Math.max(0, Math.min(wanted, sequence.participants().size() - 1)))
                .id();
    }

    private int lastIndex() {
        return sequence.indexOf(subject.last()) < 0 ? index : sequence.indexOf(subject.last());
    }

    private Node themed(Node look) {
        return Theming.following(look, Resources.NONE, subject.start().page().resources());
    }

    Step fresh(Step.Type type, String from, String to) {
        Step step = Step.of(type, freshId(), from, to, "");
        return step.withLook(themed(step.look()));
    }

    private SequenceDrags drags() {
        return new SequenceDrags(subject, sequence, this);
    }

    @Override
    public Optional<Gesture> grab(Pointer press) {
        return drags().grab(press);
    }

    @Override
    public Optional<Gesture> drag(String part, Pointer press) {
        return drags().drag(part, press);
    }

    @Override
    public boolean show(Overlay overlay, @Nullable Pointer hover) {
        overlay.hint(hint());
        return drags().show(overlay, hover);
    }

    private String hint() {
        if (column >= 0) {
            return "Drag to reorder. Ctrl+Right adds a participant, Ctrl+Down a message. Esc takes the whole diagram.";
        }
        return index < 0
                ? "Drag from one lifeline to another for a message. Drag between them to move the diagram."
                : "Drag to reorder. Left and Right change the receiver, with Shift the sender. Ctrl+Down adds the next message.";
    }

    @Override
    public void step(Side screenSide, boolean shifted) {
        Side side = subject.localSide(screenSide);
        int way = side == Side.LEFT || side == Side.TOP ? -1 : 1;
        if (!side.isHorizontal()) {
            List<String> stops = Stream.concat(
                            Stream.of(idAt(Math.max(0, column))),
                            sequence.steps().stream()
                                    .filter(step -> step.type().hasText())
                                    .map(Step::id))
                    .toList();
            String next = stops.get(Math.max(
                    0, Math.min(stops.size() - 1, stops.indexOf(shifted ? subject.last() : subject.first()) + way)));
            subject.choose(shifted && index >= 0 && sequence.indexOf(next) >= 0 ? subject.first() : next, next);
        } else if (column >= 0) {
            subject.choose(idAt(column + way), idAt(column + way));
        } else {
            step().filter(step ->
                            step.type() == Step.Type.MESSAGE || step.type().isNote())
                    .ifPresent(step -> changeStep("Change Participant", old -> {
                        boolean whole = old.type().isNote() && !shifted;
                        return old.between(
                                shifted || whole ? idAt(sequence.columnOf(old.from()) + way) : old.from(),
                                shifted ? old.to() : idAt(sequence.columnOf(old.to()) + way));
                    }));
        }
    }

    Outcome withStep(UnaryOperator<Step> change) {
        return subject.with(
                edits.redirected(index, change.apply(sequence.steps().get(index))));
    }

    public void changeStep(String name, UnaryOperator<Step> change) {
        subject.apply(name, withStep(change));
    }

    public void setFigure(Participant.Figure figure) {
        subject.apply(
                "Change Participant",
                subject.with(edits.placed(participant().orElseThrow().withFigure(figure), column)));
    }

    public void toggleNumbering() {
        subject.apply(
                "Number Messages",
                subject.with(
                        sequence.withNumbering(sequence.numbering().isPresent() ? null : Sequence.Numbering.USUAL)));
    }

    @Override
    public Gesture add(Side screenSide) {
        Side side = subject.localSide(screenSide);
        return side.isHorizontal() ? addParticipant(side == Side.RIGHT) : addMessage(side == Side.BOTTOM);
    }

    public Gesture addParticipant(boolean after) {
        Participant added = Participant.named(freshId(), "");
        int place = column < 0 ? (after ? sequence.participants().size() : 0) : column + (after ? 1 : 0);
        return subject.writing(
                "Add Participant", edits.placed(added.withLook(themed(added.look())), place), added.id());
    }

    /** Inside a chosen fragment, not after it. */
    private int insertionPoint(boolean after) {
        if (index < 0) {
            return after ? sequence.steps().size() : 0;
        }
        return after
                ? Math.max(index, lastIndex()) + 1
                : edits.blockAt(Math.min(index, lastIndex())).start();
    }

    /** Whoever last received a message before a place, or is chosen. */
    private int speakerAt(int place) {
        return column >= 0
                ? column
                : sequence.steps().subList(0, place).stream()
                        .filter(step -> step.type() == Step.Type.MESSAGE)
                        .map(step -> sequence.columnOf(step.to()))
                        .reduce(0, (earlier, later) -> later);
    }

    public Gesture addMessage(boolean after) {
        int place = insertionPoint(after);
        int from = speakerAt(place);
        Step added = fresh(
                Step.Type.MESSAGE,
                idAt(from),
                idAt(from + 1 < sequence.participants().size() ? from + 1 : from - 1));
        return subject.writing("Add Message", edits.inserted(place, added), added.id());
    }

    public Gesture addReply() {
        Step call = message().orElseThrow();
        Step added = fresh(Step.Type.MESSAGE, call.to(), call.from()).asReply(true);
        return subject.writing("Add Reply", edits.inserted(index + 1, added), added.id());
    }

    public Gesture addNote() {
        int place = insertionPoint(true);
        Step added = fresh(Step.Type.NOTE, idAt(speakerAt(place)), idAt(speakerAt(place)));
        return subject.writing("Add Note", edits.inserted(place, added), added.id());
    }

    /** Around the chosen steps, or empty at the end. */
    public Gesture wrap(Step.Type operator) {
        Step start = fresh(operator, "", "");
        int end = sequence.steps().size();
        return subject.writing(
                "Add Fragment",
                edits.wrapped(
                        index < 0 ? new SequenceEdits.Span(end, end) : edits.enclosing(index, lastIndex()),
                        start,
                        freshId()),
                start.id());
    }

    /** The start of the chosen fragment, or of that which the chosen step is in; -1 if it cannot have branches. */
    private int branching() {
        int start = index < 0 || sequence.steps().get(index).type().opens()
                ? index
                : Fragments.around(sequence.steps(), index);
        return start >= 0 && sequence.steps().get(start).type().branches() ? start : -1;
    }

    public boolean canBranch() {
        return branching() >= 0;
    }

    /** After the chosen step, or at the end of the chosen fragment. */
    public Gesture addBranch() {
        Step added = fresh(Step.Type.ELSE, "", "");
        return subject.writing(
                "Add Branch",
                edits.inserted(branching() == index ? Fragments.endOf(sequence.steps(), index) : index + 1, added),
                added.id());
    }

    public boolean activates() {
        return message().isPresent() && edits.activationBy(index).isPresent();
    }

    public void toggleActivation() {
        subject.apply(
                "Activation",
                subject.with(edits.activationBy(index)
                        .map(start -> edits.without(List.of(start.id())))
                        .orElseGet(() -> edits.activated(index, lastIndex(), this::freshId))));
    }

    @Override
    public void move(Side screenSide) {
        Side side = subject.localSide(screenSide);
        int way = side == Side.LEFT || side == Side.TOP ? -1 : 1;
        if (side.isHorizontal() && column >= 0) {
            subject.apply(
                    "Move Participant",
                    subject.with(edits.placed(participant().orElseThrow(), sequence.columnOf(idAt(column + way)))));
        } else if (!side.isHorizontal()
                && step().filter(step -> step.type().hasText() || step.type().opens())
                        .isPresent()) {
            SequenceEdits.Span span = index == lastIndex() ? edits.blockAt(index) : edits.enclosing(index, lastIndex());
            IntStream.iterate(
                            way < 0 ? span.start() - 1 : span.end() + 1,
                            target -> target >= 0 && target <= sequence.steps().size(),
                            target -> target + way)
                    .mapToObj(target -> edits.moved(span, target))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(moved -> subject.apply("Move Step", subject.with(moved)));
        }
    }

    @Override
    public void delete() {
        Sequence rest = edits.without(sequence.partsBetween(subject.first(), subject.last()));
        String next = sequence.steps().subList(0, Math.max(0, Math.min(index, lastIndex()))).stream()
                .filter(step -> step.type().hasText() && rest.hasId(step.id()))
                .map(Step::id)
                .reduce(rest.participants().get(0).id(), (earlier, later) -> later);
        subject.apply("Delete", subject.with(rest, next, next));
    }
}
