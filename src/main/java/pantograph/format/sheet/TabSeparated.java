package pantograph.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pantograph.composite.table.Range;
import pantograph.composite.table.Table;
import pantograph.model.label.RichText;

/** Cells as text, with tabs between them and a line for each row. */
public final class TabSeparated {
    private static final Pattern FIELD =
            Pattern.compile("\\G(?:\"((?:[^\"]++|\"\"){0,1000}+)\"(?=[\\t\\n]|\\z)|([^\\t\\n]*+))([\\t\\n]|\\z)");

    /** What a spreadsheet would work out, also after spaces and in its full-width form. A plain number is none. */
    private static final Pattern FORMULA =
            Pattern.compile("(?s)(?![-+]?\\d[\\d.,]*+%?\\z)'*+[\\s\\p{Z}\\p{Cf}]*+[-=+@＝＋－＠].*");

    private TabSeparated() {}

    /** Whether each line has the same number of cells, and more than one. Indented text does not. */
    public static boolean isTable(String text) {
        List<List<String>> rows = text.contains("\t") ? parse(text) : List.of();
        return !rows.isEmpty()
                && rows.get(0).size() > 1
                && rows.stream().allMatch(row -> row.size() == rows.get(0).size())
                && rows.stream().anyMatch(row -> !row.get(0).isBlank());
    }

    public static List<List<String>> parse(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher field = FIELD.matcher(RichText.withLineFeeds(text).replaceFirst("\n\\z", ""));
        while (field.find()) {
            String cell =
                    field.group(1) == null ? field.group(2) : field.group(1).replace("\"\"", "\"");
            row.add(cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell);
            if (!field.group(3).equals("\t")) {
                rows.add(row);
                row = new ArrayList<>();
            }
            if (field.group(3).isEmpty()) {
                break;
            }
        }
        return rows;
    }

    public static String of(Table table, Range range) {
        return table.rows().subList(range.top(), range.bottom()).stream()
                .map(row -> row.texts().subList(range.left(), range.right()).stream()
                        .map(TabSeparated::field)
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }

    private static String field(String text) {
        String harmless = FORMULA.matcher(text).matches() ? "'" + text : text;
        return harmless.matches("(?s)\".*|.*[\\t\\n\\r].*") ? '"' + harmless.replace("\"", "\"\"") + '"' : harmless;
    }
}
