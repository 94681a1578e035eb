package pantograph.composite.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Page;

/** Where each step of a sequence diagram is, and the plain nodes that show it. */
public final class SequenceLayout {
    static final double BAR_WIDTH = 10;
    private static final double BETWEEN_STEPS = 12;
    private static final double FRAME_MARGIN = 12;
    private static final double LOOP_HEIGHT = 22;
    private static final Vec NOTE_MARGINS = new Vec(20, 12);

    /** A fragment that has not ended yet, with a box around what is in it so far. */
    private static final class Open {
        private final int start;
        private final List<Integer> branches = new ArrayList<>();
        private Box contents = Box.EMPTY;

        Open(int start) {
            this.start = start;
        }
    }

    private final Sequence sequence;
    private final List<Vec> texts;
    private final Lifelines lifelines;
    private final SequenceParts shown;
    private final double[] ys;
    private final double[] headTops;
    private final Map<Integer, Double> ends = new HashMap<>();
    private final Map<Integer, Deque<Integer>> activations = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<Integer> appearing = new HashSet<>();
    private final Set<Integer> ending = new HashSet<>();
    private final Page parts;
    private final Box box;

    /** Below all that has been placed. */
    private double y;

    /** Where an activation starts or ends: at the last message, if nothing has come since. */
    private double moment;

    private int messages;

    SequenceLayout(Sequence sequence) {
        this.sequence = sequence;
        List<Step> steps = sequence.steps();
        int columns = sequence.participants().size();
        texts = steps.stream()
                .map(step ->
                        step.type().hasText() ? Lifelines.sizeOf(step.look().label()) : Vec.ZERO)
                .toList();
        lifelines = new Lifelines(sequence, texts);
        shown = new SequenceParts(sequence, lifelines);
        ys = new double[steps.size()];
        double headsEnd = IntStream.range(0, columns)
                .mapToDouble(column -> lifelines.size(column).y())
                .max()
                .orElseThrow();
        headTops = IntStream.range(0, columns)
                .mapToDouble(column -> headsEnd - lifelines.size(column).y())
                .toArray();
        y = headsEnd + BETWEEN_STEPS / 2;
        moment = y;
        for (int index = 0; index < steps.size(); index++) {
            place(index, steps.get(index));
        }
        moment = y + BETWEEN_STEPS / 2;
        y = Math.max(y + 2 * BETWEEN_STEPS, headsEnd + 8 * BETWEEN_STEPS);
        for (int column = 0; column < columns; column++) {
            while (!activationsOf(column).isEmpty()) {
                deactivate(column);
            }
            shown.participant(column, headTops[column], ends.getOrDefault(column, y), ends.containsKey(column));
        }
        shown.groups(y + headsEnd);
        parts = shown.page();
        box = shown.box();
    }

    private void place(int index, Step step) {
        int column = sequence.columnOf(step.from());
        y += step.gap();
        ys[index] = moment;
        switch (step.type()) {
            case MESSAGE -> message(index, step);
            case NOTE, NOTE_LEFT, NOTE_RIGHT -> note(index, step);
            case ALT, OPT, LOOP, PAR, CRITICAL, BREAK, HIGHLIGHT -> {
                open.push(new Open(index));
                band(index, step.type().hasText() ? texts.get(index).y() + 4 : 0);
            }
            case ELSE -> {
                open.element().branches.add(index);
                band(index, step.text().isEmpty() ? 0 : texts.get(index).y() + 2);
            }
            case END -> {
                band(index, 0);
                close(open.pop());
            }
            case ACTIVATE -> activationsOf(column).push(index);
            case DEACTIVATE -> deactivate(column);
            case CREATE -> appearing.add(column);
            case DESTROY -> ending.add(column);
        }
    }

    private void band(int index, double height) {
        ys[index] = y + BETWEEN_STEPS;
        y = ys[index] + height;
        moment = y;
    }

    private Deque<Integer> activationsOf(int column) {
        return activations.computeIfAbsent(column, first -> new ArrayDeque<>());
    }

    private void deactivate(int column) {
        Integer start = activationsOf(column).poll();
        if (start != null) {
            double left = lifelines.x(column) + (activationsOf(column).size() - 1) * BAR_WIDTH / 2;
            shown.bar(
                    sequence.steps().get(start),
                    new Box(left, ys[start], left + BAR_WIDTH, Math.max(moment, ys[start] + BETWEEN_STEPS)));
        }
    }

    private void message(int index, Step step) {
        int from = sequence.columnOf(step.from());
        int to = sequence.columnOf(step.to());
        Vec text = texts.get(index);
        boolean loops = from == to;
        double head = appearing.stream()
                .mapToDouble(column -> lifelines.size(column).y() / 2)
                .max()
                .orElse(0);
        double level = y + BETWEEN_STEPS + Math.max(head, loops ? 6 : text.y() + 3);
        double arrival = loops ? level + Math.max(LOOP_HEIGHT, text.y()) : level;
        Point start = new Point(tip(index, from, from <= to), level);
        Point end = new Point(tip(index, to, to <= from), arrival);
        appearing.forEach(
                column -> headTops[column] = level - lifelines.size(column).y() / 2);
        ending.forEach(column -> ends.put(column, arrival + BETWEEN_STEPS));
        int number = messages++;
        hold(shown.message(step, start, end, text, headTops)
                .including(new Point(lifelines.x(from), level))
                .including(new Point(lifelines.x(to), level))
                .grown(BAR_WIDTH));
        appearing.forEach(column -> hold(Box.around(
                new Point(lifelines.x(column), level), lifelines.size(column).x() / 2)));
        sequence.numbering()
                .ifPresent(numbering -> shown.number(step, start, numbering.first() + number * numbering.step()));
        ys[index] = level;
        moment = arrival;
        y = arrival + Math.max(head, ending.isEmpty() ? 2 : 2 * BETWEEN_STEPS);
        appearing.clear();
        ending.clear();
    }

    /** Where a message meets a participant: at its lifeline, its innermost activation, or the head that it creates. */
    private double tip(int index, int column, boolean onRight) {
        double x = lifelines.x(column);
        if (appearing.contains(column)) {
            return x + (onRight ? 1 : -1) * lifelines.size(column).x() / 2;
        }
        List<Step> steps = sequence.steps();
        long depth = activationsOf(column).size()
                + steps.subList(index + 1, steps.size()).stream()
                        .takeWhile(next -> next.type() == Step.Type.ACTIVATE)
                        .filter(next -> sequence.columnOf(next.from()) == column)
                        .count();
        if (depth == 0) {
            return x;
        }
        return x + (onRight ? depth : -1) * BAR_WIDTH / 2;
    }

    private void note(int index, Step step) {
        double left = lifelines.x(Math.min(sequence.columnOf(step.from()), sequence.columnOf(step.to())));
        double right = lifelines.x(Math.max(sequence.columnOf(step.from()), sequence.columnOf(step.to())));
        Vec size = texts.get(index).plus(NOTE_MARGINS);
        double width =
                Math.max(size.x(), (step.type() == Step.Type.NOTE ? right - left : 0) + 4 * Lifelines.NOTE_OFFSET);
        double x =
                switch (step.type()) {
                    case NOTE_LEFT -> left - Lifelines.NOTE_OFFSET - width;
                    case NOTE_RIGHT -> right + Lifelines.NOTE_OFFSET;
                    default -> (left + right - width) / 2;
                };
        Box note = Box.sized(x, y + BETWEEN_STEPS, width, size.y());
        shown.note(step, note);
        hold(note.including(new Point(left, y)).including(new Point(right, y)));
        ys[index] = note.centre().y();
        y = note.maxY();
        moment = y;
    }

    private void hold(Box area) {
        if (!open.isEmpty()) {
            open.element().contents = open.element().contents.union(area);
        }
    }

    private void close(Open fragment) {
        Step start = sequence.steps().get(fragment.start);
        Box inside = fragment.contents.isEmpty()
                ? new Box(lifelines.x(0), 0, lifelines.x(headTops.length - 1), 0).grown(BAR_WIDTH)
                : fragment.contents;
        double guards = Stream.concat(Stream.of(fragment.start), fragment.branches.stream())
                .mapToDouble(index -> texts.get(index).x())
                .max()
                .orElse(0);
        double left = inside.minX() - FRAME_MARGIN;
        // Guards start beyond the first lifeline and its activations, which would strike them through.
        int first = IntStream.range(0, headTops.length)
                .filter(column -> x(column) >= left)
                .findFirst()
                .orElse(0);
        double indent = Math.max(SequenceParts.tagWidth(start), x(first) + BAR_WIDTH - left);
        Box frame = new Box(
                left,
                ys[fragment.start],
                Math.max(inside.maxX(), guards == 0 ? left + SequenceParts.tagWidth(start) : left + indent + guards)
                        + FRAME_MARGIN,
                y);
        shown.fragment(start, frame, indent);
        fragment.branches.forEach(index -> shown.branch(sequence.steps().get(index), frame, ys[index], indent));
        hold(frame);
    }

    Page parts() {
        return parts;
    }

    Box box() {
        return box;
    }

    String ownerOf(String path) {
        return shown.ownerOf(path);
    }

    /** Of a participant's lifeline. */
    public double x(int column) {
        return lifelines.x(column);
    }

    /** Of a step: a message's line, a note's middle, or a border of a fragment. */
    public double y(int index) {
        return ys[index];
    }

    /** Where a participant's lifeline runs between its two heads. */
    public Box lifeline(int column) {
        return new Box(
                x(column), headTops[column] + lifelines.size(column).y(), x(column), ends.getOrDefault(column, y));
    }

    /** The participant whose lifeline is nearest. */
    public int columnAt(double x) {
        return IntStream.range(0, headTops.length)
                .boxed()
                .min(Comparator.comparingDouble(column -> Math.abs(x(column) - x)))
                .orElseThrow();
    }

    /** The number of steps above a height. */
    public int indexAt(double height) {
        return (int) Arrays.stream(ys).filter(level -> level < height).count();
    }
}
