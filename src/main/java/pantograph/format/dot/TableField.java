package pantograph.format.dot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import pantograph.format.graph.Boxes;
import pantograph.format.markup.Css;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Vec;
import pantograph.model.label.Label;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.text.PlacedLabel;
import pantograph.tool.draw.Sheet;

/** A table in an HTML label. */
final class TableField implements Field {
    private static final int WIDEST_SPAN = 200;

    /** It has either text or a table. */
    private record Cell(
            Element element,
            int row,
            int column,
            int rows,
            int columns,
            Label label,
            @Nullable TableField table) {}

    private final Element table;
    private final Rgba ink;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Double> widths = new ArrayList<>();
    private final List<Double> heights = new ArrayList<>();

    private TableField(Element table, DotText text, Rgba ink) {
        this.table = table;
        this.ink = Attributes.color(table.attr("color")).orElse(ink);
        Map<Integer, Integer> takenUntilRow = new HashMap<>();
        List<Element> rows =
                table.children().stream().filter(child -> child.nameIs("tr")).toList();
        for (int row = 0; row < rows.size(); row++) {
            int column = 0;
            for (Element element : rows.get(row).children().stream()
                    .filter(child -> child.nameIs("td"))
                    .toList()) {
                while (takenUntilRow.getOrDefault(column, 0) > row) {
                    column++;
                }
                TableField inner = in(element, text, this.ink).orElse(null);
                Cell cell = new Cell(
                        element,
                        row,
                        column,
                        span(element, "rowspan"),
                        span(element, "colspan"),
                        inner == null ? text.of(element) : Label.CENTRED,
                        inner);
                text.job().spend(cell.columns + cell.rows);
                if (element.hasAttr("sides")) {
                    text.job().lose("a cell that has a border on some sides has it on all");
                }
                cells.add(cell);
                for (int i = 0; i < cell.columns; i++) {
                    takenUntilRow.put(column++, row + cell.rows);
                }
            }
        }
        cells.stream()
                .sorted(Comparator.comparingInt(Cell::columns))
                .forEach(cell ->
                        makeRoom(widths, cell.column, cell.columns, sizeOf(cell).x()));
        cells.stream()
                .sorted(Comparator.comparingInt(Cell::rows))
                .forEach(cell ->
                        makeRoom(heights, cell.row, cell.rows, sizeOf(cell).y()));
    }

    static Optional<TableField> in(Element holder, DotText text, Rgba ink) {
        return Optional.ofNullable(holder.selectFirst("table")).map(table -> new TableField(table, text, ink));
    }

    private static double number(Element element, String attribute, double usual) {
        return Numbers.clamp(Css.number(element.attr(attribute)).orElse(usual), 0, 10_000);
    }

    private static int span(Element element, String attribute) {
        return (int) Numbers.clamp(number(element, attribute, 1), 1, WIDEST_SPAN);
    }

    private double spacing() {
        return number(table, "cellspacing", 2);
    }

    private double border() {
        return number(table, "border", 1);
    }

    /** With the spacing on one side. */
    private Vec sizeOf(Cell cell) {
        double padding = 2 * number(cell.element, "cellpadding", number(table, "cellpadding", 2));
        Vec inside = cell.table != null
                ? cell.table.size()
                : Boxes.sizeOf(cell.label.text(), Double.POSITIVE_INFINITY).plus(new Vec(2 * PlacedLabel.PADDING, 3));
        return new Vec(
                Math.max(inside.x() + padding, number(cell.element, "width", 0)) + spacing(),
                Math.max(inside.y() + padding, number(cell.element, "height", 0)) + spacing());
    }

    private static double sum(List<Double> lengths) {
        return lengths.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static void makeRoom(List<Double> lengths, int first, int count, double needed) {
        while (lengths.size() < first + count) {
            lengths.add(0.0);
        }
        List<Double> spanned = lengths.subList(first, first + count);
        double more = Math.max(0, needed - sum(spanned)) / count;
        spanned.replaceAll(length -> length + more);
    }

    @Override
    public Vec size() {
        double rim = 2 * border() + spacing();
        return new Vec(sum(widths) + rim, sum(heights) + rim);
    }

    /** The room around the cells goes to them, since a table's cells touch. */
    private static double[] edges(List<Double> lengths, double start, double length) {
        double[] edges = new double[lengths.size() + 1];
        edges[0] = start;
        for (int i = 0; i < lengths.size(); i++) {
            edges[i + 1] = edges[i] + lengths.get(i) * length / sum(lengths);
        }
        return edges;
    }

    /** A table inside a cell gives its cells to the outer one. */
    @Override
    public void place(Box box, Sheet sheet) {
        double[] xs = edges(widths, box.minX(), box.width());
        double[] ys = edges(heights, box.minY(), box.height());
        sheet.ports.putIfAbsent(table.attr("port"), box);
        for (Cell cell : cells) {
            Box place =
                    new Box(xs[cell.column], ys[cell.row], xs[cell.column + cell.columns], ys[cell.row + cell.rows]);
            sheet.ports.putIfAbsent(cell.element.attr("port"), place);
            if (cell.table != null) {
                cell.table.place(place, sheet);
            } else {
                sheet.add(
                        place,
                        cell.label,
                        styleOf(cell.element, number(cell.element, "border", number(table, "cellborder", border()))));
            }
        }
    }

    /** Of its outer border, and what lies behind its cells. */
    Style style() {
        return styleOf(table, border());
    }

    /** A cell has a border all round or none. */
    private Style styleOf(Element element, double border) {
        Pen pen = Pen.DEFAULT
                .withWidth(border)
                .withDashes(element.attr("style").matches("(?i).*(dashed|dotted).*") ? List.of(4.0, 3.0) : List.of());
        Rgba fill = Stream.concat(Stream.of(element), element.parents().stream())
                .flatMap(holder -> Attributes.color(holder.attr("bgcolor").replaceFirst("[:;].*", "")).stream())
                .findFirst()
                .orElse(Rgba.NONE);
        return new Style(
                fill, border > 0 ? Attributes.color(element.attr("color")).orElse(ink) : Rgba.NONE, pen, 1, null);
    }
}
