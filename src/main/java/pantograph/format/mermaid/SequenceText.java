package pantograph.format.mermaid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.Step;
import pantograph.format.io.Loss;
import pantograph.geometry.Numbers;
import pantograph.model.Node;
import pantograph.model.link.Arrow;
import pantograph.model.style.Rgba;

/** The statements that say a sequence diagram, each by the id of the part that it brings in. */
final class SequenceText {
    private final Sequence sequence;
    private final Map<String, String> names;
    private final Consumer<String> losses;

    /** {@code names} has the name of each participant by its id. */
    SequenceText(Sequence sequence, Map<String, String> names, Consumer<String> losses) {
        this.sequence = sequence;
        this.names = names;
        this.losses = losses;
    }

    private String name(String participant) {
        return requireNonNull(names.get(participant), participant);
    }

    private static String words(Node look) {
        return MermaidText.escaped(look.label().text().plain(), "");
    }

    private static String joined(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String color(Node look) {
        Rgba fill = look.style().fill().mainColor();
        String channels =
                ((fill.argb() >> 16) & 0xff) + ", " + ((fill.argb() >> 8) & 0xff) + ", " + (fill.argb() & 0xff);
        return fill.alpha() == 255
                ? "rgb(" + channels + ")"
                : "rgba(" + channels + ", " + Numbers.display(fill.alpha() / 255.0, 3) + ")";
    }

    private static LinePatch.Line line(String text, int depth) {
        return new LinePatch.Line(text, text, depth);
    }

    /** In order. A participant that needs no declaration gets one only if {@code declared} says so. */
    Map<String, LinePatch.Line> lines(Predicate<String> declared) {
        Map<String, LinePatch.Line> lines = new LinkedHashMap<>();
        sequence.numbering()
                .ifPresent(numbering -> lines.put(
                        SequenceParser.NUMBERING,
                        line(
                                numbering.equals(Sequence.Numbering.USUAL)
                                        ? "autonumber"
                                        : joined(
                                                "autonumber",
                                                Numbers.display(numbering.first(), 2),
                                                Numbers.display(numbering.step(), 2)),
                                0)));
        Set<String> created = sequence.steps().stream()
                .filter(step -> step.type() == Step.Type.CREATE)
                .map(Step::from)
                .collect(Collectors.toSet());
        Set<String> active = sequence.steps().stream()
                .flatMap(step -> Stream.of(step.from(), step.to()))
                .collect(Collectors.toSet());
        List<Participant> participants = sequence.participants().stream()
                .filter(each -> !created.contains(each.id()))
                .toList();
        for (int index = 0; index < participants.size(); index++) {
            Participant participant = participants.get(index);
            Optional<Node> group = sequence.groups().stream()
                    .filter(each -> each.id().equals(participant.group()))
                    .findFirst();
            if (group.isPresent()
                    && (index == 0 || !participants.get(index - 1).group().equals(participant.group()))) {
                lines.put(
                        lines.containsKey(participant.group()) ? "\n" + index : participant.group(),
                        line(joined("box", color(group.get()), words(group.get())), 0));
            }
            if (group.isPresent()
                    || !active.contains(participant.id())
                    || declared.test(name(participant.id()))
                    || !declaration(participant).equals("participant " + name(participant.id()))) {
                lines.put(participant.id(), line(declaration(participant), group.isPresent() ? 1 : 0));
            }
            if (group.isPresent()
                    && (index + 1 == participants.size()
                            || !participants.get(index + 1).group().equals(participant.group()))) {
                lines.put(SequenceParser.BOX_END + index, line("end", 0));
            }
        }
        addSteps(lines);
        return lines;
    }

    private String declaration(Participant participant) {
        String type =
                participant.figure() == Participant.Figure.DATABASE || participant.figure() == Participant.Figure.QUEUE
                        ? "@{ \"type\": \"" + participant.figure().name().toLowerCase(Locale.ROOT) + "\" }"
                        : "";
        String label = participant.name().isBlank() ? "#32;" : words(participant.look());
        return (participant.figure() == Participant.Figure.ACTOR ? "actor " : "participant ")
                + name(participant.id())
                + type
                + (label.equals(name(participant.id())) ? "" : " as " + label);
    }

    private void addSteps(Map<String, LinePatch.Line> lines) {
        Deque<Step.Type> open = new ArrayDeque<>();
        Map<String, Integer> activations = new HashMap<>();
        for (Step step : sequence.steps()) {
            Step.Type type = step.type();
            int change = type == Step.Type.ACTIVATE ? 1 : -1;
            // Mermaid refuses the end of an activation that has not begun.
            if ((type == Step.Type.ACTIVATE || type == Step.Type.DEACTIVATE)
                    && activations.merge(step.from(), change, Integer::sum) < 0) {
                activations.put(step.from(), 0);
                continue;
            }
            lines.put(
                    step.id(),
                    line(
                            statement(step, open.peek()),
                            open.size() - (type == Step.Type.ELSE || type == Step.Type.END ? 1 : 0)));
            if (type.opens()) {
                open.push(type);
            } else if (type == Step.Type.END) {
                open.pop();
            }
        }
    }

    private String statement(Step step, Step.@Nullable Type fragment) {
        String text = words(step.look());
        return switch (step.type()) {
            case MESSAGE -> name(step.from()) + arrow(step) + name(step.to()) + ": " + text;
            case NOTE ->
                "Note over " + name(step.from()) + (step.to().equals(step.from()) ? "" : "," + name(step.to())) + ": "
                        + text;
            case NOTE_LEFT -> "Note left of " + name(step.from()) + ": " + text;
            case NOTE_RIGHT -> "Note right of " + name(step.from()) + ": " + text;
            case ALT, OPT, LOOP, PAR, CRITICAL, BREAK, END ->
                joined(step.type().word(), step.type().hasText() ? text : "");
            case HIGHLIGHT -> "rect " + color(step.look());
            case ELSE ->
                joined(
                        Map.of(Step.Type.PAR, "and", Step.Type.CRITICAL, "option")
                                .getOrDefault(requireNonNull(fragment), "else"),
                        text);
            case ACTIVATE, DEACTIVATE, DESTROY -> step.type().word() + " " + name(step.from());
            case CREATE -> "create " + declaration(sequence.participants().get(sequence.columnOf(step.from())));
        };
    }

    private String arrow(Step step) {
        String line = step.isReply() ? "--" : "-";
        if (step.arrow(true) != Arrow.NONE) {
            return "<<" + line + ">>";
        }
        return line
                + switch (step.arrow(false)) {
                    case NONE -> ">";
                    case FILLED -> ">>";
                    case OPEN -> ")";
                    case CROSS -> "x";
                    default -> {
                        losses.accept(Loss.ARROWHEADS);
                        yield ">>";
                    }
                };
    }
}
