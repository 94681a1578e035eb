package pantograph.composite.sequence;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.RefusedException;
import pantograph.model.Composite;
import pantograph.model.Content;
import pantograph.model.Kind;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Style;

/** A sequence diagram: who takes part, from left to right, and what happens, from top to bottom. */
public final class Sequence implements Composite {
    public static final int MOST_PARTS = 10_000;

    /** The look of a box around participants, and of the title. */
    public static final Node USUAL_GROUP = Looks.preset(
            Node.of("", new Content.Rect(0, 0, 0))
                    .withStyle(Style.DEFAULT.withPen(Pen.DEFAULT.withWidth(1)))
                    .withLabel(Label.ON_LINE.withText(RichText.of("", TextStyle.DEFAULT.withBold(true)))),
            Preset.FRAME);

    /** The number of the first message, and how far each next one is from it. */
    public record Numbering(double first, double step) {
        public static final Numbering USUAL = new Numbering(1, 1);
    }

    private final List<Participant> participants;
    private final List<Step> steps;
    private final List<Node> groups;
    private final @Nullable Numbering numbering;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> indexes = new HashMap<>();

    /** Worked out on first use. Threads may race to do so. */
    private @Nullable SequenceLayout layout;

    /** Refuses steps that name nobody here, and fragments that are not closed in order. Empty groups are dropped. */
    public Sequence(
            List<Participant> participants, List<Step> steps, List<Node> groups, @Nullable Numbering numbering) {
        if (participants.isEmpty() || participants.size() + steps.size() > MOST_PARTS) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "A sequence diagram has a participant, and up to %,d participants and steps.",
                    MOST_PARTS));
        }
        this.participants = List.copyOf(participants);
        this.steps = List.copyOf(steps);
        Set<String> used = participants.stream().map(Participant::group).collect(Collectors.toSet());
        this.groups = groups.stream()
                .filter(group -> used.contains(group.id()))
                .map(group -> stored(group, USUAL_GROUP))
                .toList();
        this.numbering = numbering;
        participants.forEach(participant -> columns.put(participant.id(), columns.size()));
        for (Step step : steps) {
            indexes.put(step.id(), indexes.size());
            if (!step.type().isOfFragment() && !(columns.containsKey(step.from()) && columns.containsKey(step.to()))) {
                throw new RefusedException(
                        "The step “" + step.id() + "” names a participant that the diagram does not have.");
            }
        }
        if (!Fragments.areClosed(steps)) {
            throw new RefusedException("Each fragment needs an end, and its branches between the two; they nest up to "
                    + Page.DEEPEST_NESTING + " deep.");
        }
    }

    static Node stored(Node look, Node usual) {
        return usual.withId(look.id())
                .withStyle(look.style())
                .withMarks(look.marks())
                .withLabel(usual.label()
                        .withText(look.label().text())
                        .withAlign(look.label().align()));
    }

    /** The diagram that a node is, if it is one. */
    public static Optional<Sequence> of(Node node) {
        return node.content() instanceof Sequence sequence ? Optional.of(sequence) : Optional.empty();
    }

    public List<Participant> participants() {
        return participants;
    }

    public List<Step> steps() {
        return steps;
    }

    /** The boxes that participants stand in. */
    public List<Node> groups() {
        return groups;
    }

    public Optional<Numbering> numbering() {
        return Optional.ofNullable(numbering);
    }

    /** Of a participant; -1 for any other id. */
    public int columnOf(String id) {
        return columns.getOrDefault(id, -1);
    }

    /** Of a step; -1 for any other id. */
    public int indexOf(String id) {
        return indexes.getOrDefault(id, -1);
    }

    public boolean hasId(String id) {
        return columns.containsKey(id)
                || indexes.containsKey(id)
                || groups.stream().anyMatch(group -> group.id().equals(id));
    }

    public Sequence withParticipants(List<Participant> changed) {
        return new Sequence(changed, steps, groups, numbering);
    }

    public Sequence withSteps(List<Step> changed) {
        return new Sequence(participants, changed, groups, numbering);
    }

    public Sequence withNumbering(@Nullable Numbering changed) {
        return new Sequence(participants, steps, groups, changed);
    }

    public SequenceLayout layout() {
        SequenceLayout known = layout;
        if (known == null) {
            known = new SequenceLayout(this);
            layout = known;
        }
        return known;
    }

    @Override
    public Kind kind() {
        return Kind.SEQUENCE;
    }

    @Override
    public Box box() {
        return layout().box();
    }

    @Override
    public Page parts(Resources resources) {
        return layout().parts();
    }

    @Override
    public long bytesApartFrom(Content other) {
        return 600L * (participants.size() + steps.size());
    }

    /** The change of size is shared out among the gaps, so it is never smaller than its text needs. */
    @Override
    public Content stretched(double sx, double sy) {
        double wider = (sx - 1) * box().width() / Math.max(1, participants.size() - 1);
        double higher = (sy - 1)
                * box().height()
                / Math.max(
                        1, steps.stream().filter(step -> step.type().hasText()).count());
        return new Sequence(
                participants.stream()
                        .map(each -> columnOf(each.id()) == 0
                                ? each
                                : each.withGap(Numbers.roundTo(each.gap() + wider, 0.01)))
                        .toList(),
                steps.stream()
                        .map(step ->
                                step.type().hasText() ? step.withGap(Numbers.roundTo(step.gap() + higher, 0.01)) : step)
                        .toList(),
                groups,
                numbering);
    }

    @Override
    public Sequence mapParts(UnaryOperator<Node> change) {
        Sequence changed = new Sequence(
                participants.stream()
                        .map(each -> each.withLook(change.apply(each.look())))
                        .toList(),
                steps.stream()
                        .map(step -> step.type().hasText() || step.type().opens()
                                ? step.withLook(change.apply(step.look()))
                                : step)
                        .toList(),
                groups.stream().map(change).toList(),
                numbering);
        return changed.equals(this) ? this : changed;
    }

    @Override
    public String ownerOf(String path) {
        return hasId(path) ? path : layout().ownerOf(path);
    }

    @Override
    public String jointAt(String path) {
        return hasId(path) ? path : "";
    }

    @Override
    public List<String> labelledParts() {
        return Stream.of(
                        participants.stream().map(Participant::id),
                        steps.stream().filter(step -> step.type().hasText()).map(Step::id),
                        groups.stream().map(Node::id))
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    public List<String> partsBetween(String first, String last) {
        if (columnOf(first) >= 0 && columnOf(last) >= 0) {
            return slice(participants, columnOf(first), columnOf(last))
                    .map(Participant::id)
                    .toList();
        }
        return indexOf(first) < 0 || indexOf(last) < 0 || first.equals(last)
                ? List.of(first)
                : slice(steps, indexOf(first), indexOf(last))
                        .filter(step -> step.type().hasText())
                        .map(Step::id)
                        .toList();
    }

    private static <T> Stream<T> slice(List<T> list, int one, int other) {
        return list.subList(Math.min(one, other), Math.max(one, other) + 1).stream();
    }

    @Override
    public List<String> accents() {
        return participants.stream().map(Participant::id).toList();
    }

    @Override
    public Composite following(Composite base, Composite newer) {
        return base instanceof Sequence older && newer instanceof Sequence fresh
                ? new SequenceUpdate(this, older, fresh).result()
                : newer;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sequence sequence
                && participants.equals(sequence.participants)
                && steps.equals(sequence.steps)
                && groups.equals(sequence.groups)
                && Objects.equals(numbering, sequence.numbering);
    }

    @Override
    public int hashCode() {
        return Objects.hash(participants, steps, groups, numbering);
    }

    @Override
    public String toString() {
        return participants + " " + steps;
    }
}
