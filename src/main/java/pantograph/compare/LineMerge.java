package pantograph.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.model.label.RichText;

/** Merges two edits of a text by lines. Unlike git, it lets changes to neighbouring lines both arrive. */
final class LineMerge {
    /** The lines of the base from {@code start} up to {@code end} give way to others. */
    record Edit<T>(int start, int end, List<T> lines) {}

    private LineMerge() {}

    static List<String> linesOf(String text) {
        return List.of(text.split("\n", -1));
    }

    /** Empty if both sides have changed one line. */
    static <T> Optional<List<T>> merged(List<T> base, List<T> ours, List<T> theirs) {
        List<Edit<T>> edits = Stream.concat(edits(base, ours).stream(), edits(base, theirs).stream())
                .distinct()
                .sorted(Comparator.<Edit<T>>comparingInt(Edit::start)
                        .thenComparingInt(Edit::end)
                        .thenComparing(Edit::toString))
                .toList();
        List<T> merged = new ArrayList<>();
        int done = 0;
        for (Edit<T> edit : edits) {
            if (edit.start < done) {
                return Optional.empty();
            }
            merged.addAll(base.subList(done, edit.start));
            merged.addAll(edit.lines);
            done = edit.end;
        }
        merged.addAll(base.subList(done, base.size()));
        return Optional.of(merged);
    }

    static <T> List<Edit<T>> edits(List<T> before, List<T> after) {
        List<Edit<T>> edits = new ArrayList<>();
        for (AbstractDelta<T> delta : DiffUtils.diff(before, after).getDeltas()) {
            int start = delta.getSource().getPosition();
            List<T> lines = delta.getTarget().getLines();
            if (lines.size() == delta.getSource().size()) {
                IntStream.range(0, lines.size())
                        .forEach(i -> edits.add(new Edit<>(start + i, start + i + 1, List.of(lines.get(i)))));
            } else {
                edits.add(new Edit<>(start, start + delta.getSource().size(), lines));
            }
        }
        return edits;
    }

    /** The same for a label, whose lines keep their styles. */
    static Optional<RichText> merged(RichText base, RichText ours, RichText theirs) {
        return merged(linesOf(base), linesOf(ours), linesOf(theirs)).map(lines -> {
            List<RichText.Run> runs = new ArrayList<>();
            for (RichText line : lines) {
                if (!runs.isEmpty()) {
                    runs.add(new RichText.Run("\n", runs.get(runs.size() - 1).style()));
                }
                runs.addAll(line.runs());
            }
            return runs.isEmpty() ? RichText.of("", base.styleAt(0)) : new RichText(runs);
        });
    }

    private static List<RichText> linesOf(RichText text) {
        List<RichText> lines = new ArrayList<>();
        int start = 0;
        for (String line : linesOf(text.plain())) {
            lines.add(text.slice(start, start + line.length()));
            start += line.length() + 1;
        }
        return lines;
    }
}
