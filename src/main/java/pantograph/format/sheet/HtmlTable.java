package pantograph.format.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import pantograph.composite.table.Row;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.HtmlText;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;

/** Reads an HTML table: its text with its styles, merged cells, fills and a header. */
public final class HtmlTable {
    private static final int WIDEST_SPAN = 1000;

    private HtmlTable() {}

    /** Empty unless all the words of the fragment are in one table. {@code usual} is the look of its cells. */
    public static Optional<Table> parse(String html, Node usual, Import job) {
        Element body = Jsoup.parse(html).body();
        String words = body.text().replace(" ", "");
        Optional.ofNullable(body.selectFirst("table")).ifPresent(HtmlTable::takeInTitle);
        return Optional.ofNullable(body.selectFirst("table"))
                .filter(table -> table.text().replace(" ", "").equals(words))
                .flatMap(table -> of(table, usual, job));
    }

    /** A caption, or the words before the table, become its first row. */
    private static void takeInTitle(Element table) {
        Element first = table.selectFirst("tr");
        Element title = new Element("td");
        Element block = table.previousElementSibling();
        while (table.previousSibling() != null) {
            title.prependChild(table.previousSibling());
        }
        table.select("> caption").forEach(title::appendChild);
        if (first != null && title.hasText()) {
            title.select("br").stream()
                    .filter(line ->
                            line.nextSibling() == null || line.nextSibling().nameIs("br"))
                    .forEach(Element::remove);
            title.attr(
                            "colspan",
                            Integer.toString(cellsOf(first).stream()
                                    .mapToInt(cell -> span(cell, "colspan"))
                                    .sum()))
                    .attr("style", block == null ? "" : block.attr("style"));
            first.before(new Element("tr").appendChild(title));
        }
    }

    private static Optional<Table> of(Element table, Node usual, Import job) {
        List<Element> rows = table.select("> tr, > * > tr").stream()
                .filter(row -> !cellsOf(row).isEmpty())
                .toList();
        Map<Node, Box> cells = new LinkedHashMap<>();
        Map<Integer, Integer> takenUntilRow = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            int column = 0;
            for (Element element : cellsOf(rows.get(row))) {
                while (takenUntilRow.getOrDefault(column, 0) > row) {
                    column++;
                }
                int across = span(element, "colspan");
                int down = Math.min(span(element, "rowspan"), rows.size() - row);
                Table.checkSize((long) column + across, rows.size());
                cells.put(
                        look(element, usual, job).withId("r" + (row + 1) + "c" + (column + 1)),
                        Box.sized(
                                column * Table.USUAL_WIDTH,
                                row * Row.USUAL_HEIGHT,
                                across * Table.USUAL_WIDTH,
                                down * Row.USUAL_HEIGHT));
                for (int i = 0; i < across; i++) {
                    takenUntilRow.put(column++, row + down);
                }
            }
        }
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        Table plain = Tables.withFittingColumns(Tables.ofBoxes(cells, Table.USUAL_FRAME, top -> Optional.empty()));
        return Optional.of(new Table(
                plain.widths(),
                plain.rows(),
                rows.size() > 1 && cellsOf(rows.get(0)).stream().allMatch(cell -> cell.nameIs("th")),
                plain.frame()));
    }

    private static List<Element> cellsOf(Element row) {
        return row.select("> td, > th");
    }

    private static int span(Element cell, String attribute) {
        return (int) Numbers.clamp(Css.number(cell.attr(attribute)).orElse(1.0), 1, WIDEST_SPAN);
    }

    /** From the cell, else from its row or table. */
    private static Stream<String> stated(Element cell, String attribute, String... properties) {
        return Stream.concat(Stream.of(cell), cell.parents().stream())
                .flatMap(holder -> Stream.concat(
                        Stream.of(properties)
                                .map(name ->
                                        Css.declarations(holder.attr("style")).getOrDefault(name, "")),
                        Stream.of(holder.attr(attribute))))
                .filter(value -> !value.isEmpty());
    }

    private static Node look(Element cell, Node usual, Import job) {
        TextStyle base = Looks.of(usual).text();
        TextStyle style = base.withColor(stated(cell, "color", "color")
                        .map(Colors::css)
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElse(base.color()))
                .withBold(stated(cell, "font-weight", "font-weight")
                        .map(Css::isBold)
                        .flatMap(Optional::stream)
                        .findFirst()
                        .orElse(base.bold() || cell.nameIs("th")))
                .withItalic(base.italic()
                        || stated(cell, "font-style", "font-style").anyMatch("italic"::equals));
        Label.Align align =
                switch (stated(cell, "align", "text-align")
                        .findFirst()
                        .orElse(cell.nameIs("th") ? "center" : "")
                        .toLowerCase(Locale.ROOT)) {
                    case "left" -> Label.Align.LEFT;
                    case "center" -> Label.Align.CENTER;
                    case "right" -> Label.Align.RIGHT;
                    default -> usual.label().align();
                };
        return usual.withLabel(usual.label()
                        .withText(HtmlText.of(cell, style, Colors::css, job).text())
                        .withAlign(align))
                .withStyle(stated(cell, "bgcolor", "background-color", "background")
                        .map(Colors::css)
                        .flatMap(Optional::stream)
                        .filter(Rgba::isVisible)
                        .findFirst()
                        .map(usual.style()::withFill)
                        .orElse(usual.style()));
    }
}
