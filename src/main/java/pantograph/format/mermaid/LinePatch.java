package pantograph.format.mermaid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pantograph.composite.Pairing;

/** Changes a text whose statements come in one order, as those of a sequence diagram or a mind map do, to say other lines. */
final class LinePatch {
    /** A statement in its plainest form, and how deep it is nested. Two are the same if their {@code key} is. */
    record Line(String key, String text, int depth) {}

    /** A range of the text with the lines that it comes to. One with none stays as it is. */
    record Stated(int start, int end, List<Line> lines) {}

    private LinePatch() {}

    static String of(String text, List<Stated> stated, List<Line> wanted) {
        List<Line> old =
                stated.stream().flatMap(statement -> statement.lines.stream()).toList();
        List<String> oldKeys = old.stream().map(Line::key).toList();
        List<String> keys = wanted.stream().map(Line::key).toList();
        if (oldKeys.equals(keys)) {
            return text;
        }
        Map<Integer, Integer> targets = new HashMap<>();
        int[] sources = Pairing.ofEqual(oldKeys, keys);
        IntStream.range(0, sources.length).forEach(index -> targets.put(sources[index], index));

        TextEdits edits = new TextEdits(text);
        Map<Integer, String> indents = new HashMap<>();
        stated.stream()
                .filter(statement -> !statement.lines.isEmpty())
                .forEach(statement ->
                        indents.putIfAbsent(statement.lines.get(0).depth, edits.indentAt(statement.start)));
        int first = 0;
        int written = 0;
        for (Stated statement : stated) {
            int offset = first;
            int count = statement.lines.size();
            int target = targets.getOrDefault(offset, -1);
            first += count;
            if (count == 0) {
                continue;
            }
            if (target >= 0
                    && IntStream.range(0, count)
                            .allMatch(line -> targets.getOrDefault(offset + line, -1) == target + line)) {
                insert(edits, statement.start, wanted.subList(written, target), indents);
                written = target + count;
            } else {
                // Its successor takes its place, below any comment on it.
                boolean succeeded = written < wanted.size() && sources[written] == Pairing.NONE;
                insert(edits, statement.start, wanted.subList(written, succeeded ? ++written : written), indents);
                edits.replace(statement.start, statement.end, List.of());
            }
        }
        edits.append("", indented(wanted.subList(written, wanted.size()), indents));
        return edits.result();
    }

    private static void insert(TextEdits edits, int position, List<Line> lines, Map<Integer, String> indents) {
        edits.insertLines(position, indented(lines, indents));
    }

    private static List<String> indented(List<Line> lines, Map<Integer, String> indents) {
        return lines.stream()
                .map(line -> indent(line.depth, indents) + line.text)
                .toList();
    }

    private static String indent(int depth, Map<Integer, String> indents) {
        String known = indents.get(depth);
        if (known != null) {
            return known;
        }
        return (depth == 0 ? "" : indent(depth - 1, indents)) + Dialect.INDENT;
    }
}
