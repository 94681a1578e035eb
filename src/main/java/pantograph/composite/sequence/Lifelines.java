package pantograph.composite.sequence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.label.Label;
import pantograph.stencil.Catalogue;
import pantograph.text.TextBlock;

/** The heads of the participants, and how far apart they have to be for the labels between them. */
final class Lifelines {
    static final double LOOP_WIDTH = 30;
    static final double NOTE_OFFSET = 14;
    private static final double BETWEEN_HEADS = 28;
    private static final double BETWEEN_GROUPS = 24;
    private static final double AROUND_LABEL = 48;
    private static final Vec LEAST_HEAD = new Vec(96, 40);
    private static final Vec ACTOR = new Vec(22, 44);

    /** The lifelines {@code left} and {@code right} must be at least so far apart. */
    private record Need(int left, int right, double distance) {}

    private final Sequence sequence;
    private final List<Node> heads;
    private final List<Vec> sizes;
    private final double[] xs;

    /** {@code texts} has the size of the label of each step. */
    Lifelines(Sequence sequence, List<Vec> texts) {
        this.sequence = sequence;
        List<Participant> participants = sequence.participants();
        heads = participants.stream().map(Lifelines::head).toList();
        sizes = IntStream.range(0, heads.size()).mapToObj(this::measure).toList();
        double[] spans = IntStream.range(1, heads.size())
                .mapToDouble(column -> (sizes.get(column - 1).x()
                                        + sizes.get(column).x())
                                / 2
                        + BETWEEN_HEADS
                        + (participants
                                        .get(column)
                                        .group()
                                        .equals(participants.get(column - 1).group())
                                ? 0
                                : BETWEEN_GROUPS))
                .toArray();
        IntStream.range(0, texts.size())
                .boxed()
                .flatMap(index -> needs(index, texts.get(index).x()))
                .filter(need -> need.left >= 0 && need.right < heads.size())
                .sorted(Comparator.comparingInt(need -> need.right - need.left))
                .forEach(need -> {
                    double more = Math.max(
                                    0,
                                    need.distance
                                            - Arrays.stream(spans, need.left, need.right)
                                                    .sum())
                            / (need.right - need.left);
                    IntStream.range(need.left, need.right).forEach(span -> spans[span] += more);
                });
        xs = new double[heads.size()];
        xs[0] = Math.ceil(sizes.get(0).x() / 2);
        for (int column = 1; column < xs.length; column++) {
            xs[column] = xs[column - 1]
                    + Math.ceil(spans[column - 1])
                    + participants.get(column).gap();
        }
    }

    static Vec sizeOf(Label label) {
        Box box = TextBlock.of(label.text(), label.align(), Double.POSITIVE_INFINITY)
                .box();
        return new Vec(Math.ceil(box.width()), Math.ceil(box.height()));
    }

    private static Node head(Participant participant) {
        Node look = participant.look();
        Vec text = sizeOf(look.label());
        double width = 2 * Math.ceil(Math.max(LEAST_HEAD.x(), text.x() + 28) / 2);
        double height = Math.max(LEAST_HEAD.y(), text.y() + 18);
        return switch (participant.figure()) {
            case BOX -> look.withContent(new Content.Rect(width, height, 6));
            case ACTOR ->
                look.withContent(new Symbol(Catalogue.get("uml.actor"), ACTOR.x(), ACTOR.y()))
                        .withLabel(look.label().withVerticalAlign(Label.VerticalAlign.TOP));
            case DATABASE -> look.withContent(new Symbol(Catalogue.get("flow.database"), width, height + 20));
            case QUEUE -> look.withContent(new Symbol(Catalogue.get("flow.queue"), width + 20, height));
        };
    }

    /** With an actor's caption. */
    private Vec measure(int column) {
        Box box = heads.get(column).content().box();
        Vec text = sizeOf(heads.get(column).label());
        return sequence.participants().get(column).figure() == Participant.Figure.ACTOR
                ? new Vec(Math.max(LEAST_HEAD.x() / 2, text.x()), box.height() + text.y() + 8)
                : new Vec(box.width(), box.height());
    }

    private Stream<Need> needs(int index, double text) {
        Step step = sequence.steps().get(index);
        int left = Math.min(sequence.columnOf(step.from()), sequence.columnOf(step.to()));
        int right = Math.max(sequence.columnOf(step.from()), sequence.columnOf(step.to()));
        boolean creates = index > 0 && sequence.steps().get(index - 1).type() == Step.Type.CREATE && right >= 0;
        double room = text
                + AROUND_LABEL
                + (creates
                        ? sizes.get(sequence.columnOf(
                                                sequence.steps().get(index - 1).from()))
                                        .x()
                                / 2
                        : 0);
        return switch (step.type()) {
            case MESSAGE ->
                Stream.of(
                        left == right ? new Need(left, left + 1, room + LOOP_WIDTH / 2) : new Need(left, right, room));
            case NOTE_LEFT -> Stream.of(new Need(left - 1, left, room));
            case NOTE_RIGHT -> Stream.of(new Need(right, right + 1, room));
            case NOTE ->
                left == right
                        ? Stream.of(new Need(left - 1, left, room / 2), new Need(left, left + 1, room / 2))
                        : Stream.of(new Need(left, right, text - NOTE_OFFSET));
            default -> Stream.empty();
        };
    }

    double x(int column) {
        return xs[column];
    }

    Vec size(int column) {
        return sizes.get(column);
    }

    Node headAt(int column, double top) {
        Node head = heads.get(column);
        return head.withTransform(Transform.at(xs[column] - head.content().box().width() / 2, top));
    }
}
