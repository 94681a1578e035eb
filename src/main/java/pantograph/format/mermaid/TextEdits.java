package pantograph.format.mermaid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Changes to a text, collected by their places in the original and then made all at once. */
final class TextEdits {
    private record Edit(int start, int end, String replacement) {}

    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    TextEdits(String text) {
        this.text = text;
    }

    private int lineStart(int position) {
        return text.lastIndexOf('\n', position - 1) + 1;
    }

    private int lineEnd(int position) {
        int end = text.indexOf('\n', position);
        return end < 0 ? text.length() : end;
    }

    /** Of the line that a position is on. */
    String indentAt(int position) {
        return text.substring(lineStart(position), position).replaceFirst("(?s)\\S.*", "");
    }

    void replace(int start, int end, String replacement) {
        edits.add(new Edit(start, end, replacement));
    }

    /** A statement that is replaced by nothing takes its line along, unless something else is on it. */
    void replace(int start, int end, List<String> lines) {
        boolean alone = text.substring(lineStart(start), start).isBlank()
                && text.substring(end, lineEnd(end)).matches("[\\s;]*");
        if (lines.isEmpty() && alone) {
            replace(lineStart(start), Math.min(text.length(), lineEnd(end) + 1), "");
        } else {
            replace(start, end, String.join("\n" + indentAt(start), lines));
        }
    }

    /** Before the statement at a position, each with {@code more} than its indent. */
    void insertBefore(int position, String more, List<String> lines) {
        insertLines(
                position,
                lines.stream().map(line -> indentAt(position) + more + line).toList());
    }

    /** The same for lines that have their indents. */
    void insertLines(int position, List<String> lines) {
        boolean first = lineStart(position) + indentAt(position).length() == position;
        int place = first ? lineStart(position) : position;
        if (!lines.isEmpty()) {
            replace(place, place, (first ? "" : "\n") + String.join("\n", lines) + "\n");
        }
    }

    void append(String indent, List<String> lines) {
        if (!lines.isEmpty()) {
            replace(
                    text.length(),
                    text.length(),
                    (text.endsWith("\n") ? "" : "\n")
                            + lines.stream().map(line -> indent + line + "\n").collect(Collectors.joining()));
        }
    }

    String result() {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
                .toList()) {
            result.append(text, done, Math.max(done, edit.start)).append(edit.replacement);
            done = Math.max(done, edit.end);
        }
        return result.append(text, done, text.length()).toString();
    }
}
