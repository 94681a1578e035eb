package pantograph.format.mermaid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.composite.Pairing;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.format.graph.Passage;
import pantograph.model.Node;

/** Changes the text of a sequence diagram to say what is drawn. */
final class SequenceWriter {
    private final String text;
    private final Reading reading;
    private final Sequence drawn;
    private final Optional<Sequence> stated;
    private final SequenceText wanted;

    SequenceWriter(String text, Reading reading, Sequence drawn, Consumer<String> losses) {
        this.text = text;
        this.reading = reading;
        this.drawn = drawn;
        this.stated = sequenceOf(reading);
        this.wanted = new SequenceText(drawn, names(), losses);
    }

    private static Optional<Sequence> sequenceOf(Reading reading) {
        return reading.draft().shapes().stream()
                .map(Sequence::of)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static SequenceText asStated(Sequence sequence) {
        return new SequenceText(
                sequence,
                sequence.participants().stream().collect(Collectors.toMap(Participant::id, Participant::id)),
                loss -> {});
    }

    /** A participant keeps the name that the text has for it, whatever its label has become. */
    private Map<String, String> names() {
        List<Participant> old = stated.map(Sequence::participants).orElse(List.of());
        int[] sources = Pairing.ofEdited(
                old.stream().map(Participant::name).toList(),
                drawn.participants().stream().map(Participant::name).toList());
        Map<String, String> names = new HashMap<>();
        IntStream.range(0, sources.length)
                .filter(column -> sources[column] != Pairing.NONE)
                .forEach(column -> names.put(
                        drawn.participants().get(column).id(),
                        old.get(sources[column]).id()));
        Names fresh = new Names(names.values());
        drawn.participants()
                .forEach(participant -> names.computeIfAbsent(participant.id(), id -> fresh.from(participant.name())));
        return names;
    }

    private static List<String> keys(Map<String, LinePatch.Line> lines) {
        return lines.values().stream().map(LinePatch.Line::key).toList();
    }

    private boolean isSaidBy(Optional<Sequence> sequence) {
        return sequence.filter(
                        said -> keys(asStated(said).lines(name -> true)).equals(keys(wanted.lines(name -> true))))
                .isPresent();
    }

    /** Participants are all declared only if they would otherwise come in another order. */
    String text() {
        if (isSaidBy(stated)) {
            return text;
        }
        Set<String> declared = reading.statements().stream()
                .flatMap(statement -> statement.parts().stream())
                .collect(Collectors.toSet());
        String sparing = patched(declared::contains);
        return isSaidBy(Reading.of(sparing).flatMap(SequenceWriter::sequenceOf)) ? sparing : patched(name -> true);
    }

    private String patched(Predicate<String> declared) {
        Map<String, LinePatch.Line> old =
                stated.map(sequence -> asStated(sequence).lines(name -> true)).orElse(Map.of());
        Function<String, LinePatch.Line> lineOf = part -> part.equals(SequenceParser.BOX_END)
                ? new LinePatch.Line("end", "end", 0)
                : old.getOrDefault(part, new LinePatch.Line("\n", "", 0));
        return LinePatch.of(
                text,
                reading.statements().stream()
                        .map(statement -> new LinePatch.Stated(
                                statement.start(),
                                statement.end(),
                                statement.parts().stream().map(lineOf).toList()))
                        .toList(),
                List.copyOf(wanted.lines(declared).values()));
    }

    /** For a text that says what is drawn. */
    static List<Passage> passages(Reading reading, Node node, Sequence drawn) {
        List<String> said = sequenceOf(reading).map(Sequence::labelledParts).orElse(List.of());
        List<String> shown = drawn.labelledParts();
        Map<String, String> parts = new HashMap<>();
        IntStream.range(0, Math.min(said.size(), shown.size()))
                .forEach(index -> parts.put(said.get(index), shown.get(index)));
        return reading.statements().stream()
                .flatMap(statement -> statement.parts().stream()
                        .map(parts::get)
                        .filter(Objects::nonNull)
                        .map(part -> new Passage(statement.start(), statement.end(), node.id(), part)))
                .toList();
    }
}
