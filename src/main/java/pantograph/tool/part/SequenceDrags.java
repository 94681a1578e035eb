package pantograph.tool.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.sequence.Fragments;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.SequenceEdits;
import pantograph.composite.sequence.SequenceLayout;
import pantograph.composite.sequence.Step;
import pantograph.edit.Outcome;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.tool.Tool;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.typing.Typing;

/** What dragging does in the selected sequence diagram. Each step of a drag is worked out from the layout at its start. */
final class SequenceDrags {
    private static final double REACH = 6;
    private static final PointerLook MOVING = PointerLook.of(PointerLook.Kind.MOVE);
    private static final String MOVING_HINT =
            "Drag past a neighbour to reorder. Shift makes room instead. Esc cancels.";

    private final Subject subject;
    private final Sequence sequence;
    private final SequenceEditor editor;
    private final SequenceLayout layout;
    private final SequenceEdits edits;

    SequenceDrags(Subject subject, Sequence sequence, SequenceEditor editor) {
        this.subject = subject;
        this.sequence = sequence;
        this.editor = editor;
        this.layout = sequence.layout();
        this.edits = new SequenceEdits(sequence);
    }

    private String participantAt(Pointer pointer) {
        return sequence.participants()
                .get(layout.columnAt(subject.local(pointer).x()))
                .id();
    }

    /** On screen: the start and the end of the chosen message. */
    private List<Point> ends() {
        return editor.message()
                .map(step -> subject.bench()
                        .editor()
                        .scene()
                        .part(subject.id(), step.id())
                        .node()
                        .route())
                .map(route -> Stream.of(true, false)
                        .map(route::tip)
                        .map(subject.localToScreen()::map)
                        .toList())
                .orElse(List.of());
    }

    private OptionalInt endUnder(Pointer pointer) {
        List<Point> ends = ends();
        return IntStream.range(0, ends.size())
                .filter(end -> ends.get(end).distanceTo(pointer.screen()) <= REACH + 2)
                .findFirst();
    }

    /** The point of a lifeline that the pointer is on, where no note or message covers it. */
    private Optional<Point> lifelineUnder(Pointer pointer) {
        Point at = subject.local(pointer);
        Point nearest = layout.lifeline(layout.columnAt(at.x())).nearest(at);
        boolean covered = subject.bench()
                .pickAt(pointer.screen())
                .map(hit -> sequence.indexOf(sequence.ownerOf(hit.part())))
                .filter(index -> index >= 0
                        && sequence.steps().get(index).type().hasText()
                        && !sequence.steps().get(index).type().isOfFragment())
                .isPresent();
        return Optional.of(nearest)
                .filter(point -> !covered && point.y() == at.y() && subject.distance(pointer, point) <= REACH);
    }

    Optional<Gesture> grab(Pointer press) {
        return endUnder(press).stream()
                .<Gesture>mapToObj(end -> new Armed(
                        press,
                        subject.dragging(
                                "Change Participant",
                                MOVING,
                                "Drop it on a lifeline. Esc cancels.",
                                pointer -> editor.withStep(step -> end == 0
                                        ? step.between(participantAt(pointer), step.to())
                                        : step.between(step.from(), participantAt(pointer)))),
                        overlay -> show(overlay, null)))
                .findFirst();
    }

    Optional<Gesture> drag(String part, Pointer press) {
        if (lifelineUnder(press).isPresent()) {
            return Optional.of(new Sending(press));
        }
        int column = sequence.columnOf(part);
        int index = sequence.indexOf(part);
        if (column >= 0) {
            return Optional.of(subject.dragging(
                    "Move Participant",
                    MOVING,
                    MOVING_HINT,
                    pointer -> subject.with(participantMoved(column, press, pointer), part, part)));
        }
        if (index < 0 || sequence.steps().get(index).type() == Step.Type.HIGHLIGHT) {
            return Optional.empty();
        }
        SequenceEdits.Span span = grabbed(index, subject.local(press).y());
        return Optional.of(subject.dragging(
                "Move Step",
                MOVING,
                MOVING_HINT,
                pointer -> subject.with(stepMoved(index, span, press, pointer), part, part)));
    }

    /** The top or bottom border of a fragment moves by itself, and takes steps in or lets them out; its tag moves it all. */
    private SequenceEdits.Span grabbed(int index, double y) {
        if (!sequence.steps().get(index).type().opens()) {
            return edits.blockAt(index);
        }
        int end = Fragments.endOf(sequence.steps(), index);
        if (Math.abs(y - layout.y(end)) <= REACH) {
            return new SequenceEdits.Span(end, end + 1);
        }
        return Math.abs(y - layout.y(index)) <= REACH / 2
                ? new SequenceEdits.Span(index, index + 1)
                : edits.blockAt(index);
    }

    /** The room that it takes comes from its next neighbour, which thus stays put as long as it can. */
    private Sequence participantMoved(int column, Pointer press, Pointer pointer) {
        double step =
                Math.rint(subject.local(pointer).x() - subject.local(press).x());
        List<Participant> all = new ArrayList<>(sequence.participants());
        int target = layout.columnAt(layout.x(column) + step);
        if (target != column && !pointer.held().shift()) {
            return edits.placed(all.get(column), target);
        }
        boolean shares = column + 1 < all.size() && !pointer.held().shift();
        double taken = column == 0
                ? 0
                : Numbers.clamp(
                        step,
                        -all.get(column).gap(),
                        shares ? all.get(column + 1).gap() : Double.MAX_VALUE);
        all.set(column, all.get(column).withGap(all.get(column).gap() + taken));
        if (shares) {
            all.set(column + 1, all.get(column + 1).withGap(all.get(column + 1).gap() - taken));
        }
        return sequence.withParticipants(all);
    }

    private Sequence stepMoved(int index, SequenceEdits.Span span, Pointer press, Pointer pointer) {
        double step =
                Math.rint(subject.local(pointer).y() - subject.local(press).y());
        int edge = sequence.steps().get(index).type().opens() ? (step < 0 ? span.start() : span.end() - 1) : index;
        int wanted = layout.indexAt(layout.y(edge) + step);
        int way = wanted < span.start() ? 1 : -1;
        Optional<Sequence> reordered = pointer.held().shift()
                ? Optional.empty()
                : IntStream.iterate(
                                wanted, target -> target < span.start() || target > span.end(), target -> target + way)
                        .mapToObj(target -> edits.moved(span, target))
                        .flatMap(Optional::stream)
                        .findFirst();
        return reordered.orElseGet(() -> spaced(span, step, pointer.held().shift()));
    }

    private Sequence spaced(SequenceEdits.Span span, double step, boolean pushes) {
        List<Step> all = new ArrayList<>(sequence.steps());
        Step own = all.get(span.start());
        boolean shares = span.end() < all.size() && !pushes;
        double taken =
                Numbers.clamp(step, -own.gap(), shares ? all.get(span.end()).gap() : Double.MAX_VALUE);
        all.set(span.start(), own.withGap(own.gap() + taken));
        if (shares) {
            all.set(span.end(), all.get(span.end()).withGap(all.get(span.end()).gap() - taken));
        }
        return sequence.withSteps(all);
    }

    boolean show(Overlay overlay, @Nullable Pointer hover) {
        ends().forEach(end -> overlay.grip(new Overlay.Grip(end, Overlay.GripKind.ROUND, 0)));
        if (hover != null && endUnder(hover).isPresent()) {
            overlay.hint("Drag this end to another lifeline.");
            return true;
        }
        Optional<Point> lifeline = Optional.ofNullable(hover).flatMap(this::lifelineUnder);
        lifeline.ifPresent(point -> {
            overlay.grip(new Overlay.Grip(subject.localToScreen().map(point), Overlay.GripKind.SPROUT_CHOSEN, 0));
            overlay.look(PointerLook.Kind.CROSSHAIR);
            overlay.hint("Drag to another lifeline for a message, or back to this one for a loop.");
        });
        return lifeline.isPresent();
    }

    /** Dragging a new message out of a lifeline. */
    private final class Sending extends Drag {
        private final Step message;
        private final int place;

        Sending(Pointer press) {
            super(subject.bench());
            message = editor.fresh(Step.Type.MESSAGE, participantAt(press), participantAt(press));
            place = layout.indexAt(subject.local(press).y());
        }

        @Override
        protected Outcome step(Pointer pointer) {
            return subject.with(
                    edits.inserted(place, message.between(message.from(), participantAt(pointer))),
                    message.id(),
                    message.id());
        }

        @Override
        protected String name() {
            return "Add Message";
        }

        @Override
        public Gesture release(Pointer pointer) {
            super.release(pointer);
            bench.tool().set(Tool.SELECT);
            return new Typing(bench, bench.editor().current());
        }

        @Override
        public void show(Overlay overlay) {
            overlay.look(PointerLook.Kind.CROSSHAIR);
            overlay.hint("Drop it near a lifeline. Esc cancels.");
        }
    }
}
