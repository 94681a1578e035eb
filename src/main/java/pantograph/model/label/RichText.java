package pantograph.model.label;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Text in styled runs. Neighbouring runs differ in style and none is empty, except that empty text has one empty run
 * to hold its style. Positions count UTF-16 units, and lines end with a line feed.
 */
public record RichText(List<Run> runs) {
    public static final RichText EMPTY = of("", TextStyle.DEFAULT);

    public record Run(String text, TextStyle style) {}

    public RichText {
        List<Run> merged = new ArrayList<>();
        for (Run run : runs) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).style.equals(run.style)) {
                merged.set(last, new Run(merged.get(last).text + run.text, run.style));
            } else if (!run.text.isEmpty()) {
                merged.add(run);
            }
        }
        runs = merged.isEmpty() ? List.of(runs.get(0)) : List.copyOf(merged);
    }

    public static RichText of(String text, TextStyle style) {
        return new RichText(List.of(new Run(text, style)));
    }

    /** With the line ends of any system turned into line feeds. */
    public static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    public String plain() {
        return runs.size() == 1
                ? runs.get(0).text
                : runs.stream().map(Run::text).collect(Collectors.joining());
    }

    public int length() {
        return runs.stream().mapToInt(run -> run.text.length()).sum();
    }

    public boolean isEmpty() {
        return runs.get(0).text.isEmpty();
    }

    /** The style of the character at {@code index}, or of the nearest one. */
    public TextStyle styleAt(int index) {
        int end = 0;
        for (Run run : runs) {
            end += run.text.length();
            if (index < end) {
                return run.style;
            }
        }
        return runs.get(runs.size() - 1).style;
    }

    public RichText slice(int from, int to) {
        List<Run> kept = new ArrayList<>(List.of(new Run("", styleAt(from))));
        int start = 0;
        for (Run run : runs) {
            int end = start + run.text.length();
            if (Math.max(from, start) < Math.min(to, end)) {
                kept.add(new Run(
                        run.text.substring(Math.max(from, start) - start, Math.min(to, end) - start), run.style));
            }
            start = end;
        }
        return new RichText(kept);
    }

    public RichText replace(int from, int to, RichText insert) {
        List<Run> joined = new ArrayList<>(List.of(new Run("", insert.styleAt(0))));
        joined.addAll(slice(0, from).runs);
        joined.addAll(insert.runs);
        joined.addAll(slice(to, length()).runs);
        return new RichText(joined);
    }

    public RichText restyled(UnaryOperator<TextStyle> change) {
        return new RichText(runs.stream()
                .map(run -> new Run(run.text, change.apply(run.style)))
                .toList());
    }
}
