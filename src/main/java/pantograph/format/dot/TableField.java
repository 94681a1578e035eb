package pantograph.format.dot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    private double[] edges(List<Double> lengths, double start, double spare) {
        double[] edges = new double[lengths.size() + 1];
        edges[0] = start + border() + spacing() / 2;
        for (int i = 0; i < lengths.size(); i++) {
            edges[i + 1] = edges[i] + lengths.get(i) + Math.max(0, spare) / lengths.size();
        }
        return edges;
    }

    @Override
    public void place(Box box, Sheet sheet) {
        draw(table, box, border(), Label.CENTRED, sheet);
        double[] xs = edges(widths, box.minX(), box.width() - size().x());
        double[] ys = edges(heights, box.minY(), box.height() - size().y());
        for (Cell cell : cells) {
            Box place = new Box(xs[cell.column], ys[cell.row], xs[cell.column + cell.columns], ys[cell.row + cell.rows])
                    .grown(-spacing() / 2);
            draw(
                    cell.element,
                    place,
                    number(cell.element, "border", number(table, "cellborder", border())),
                    cell.label,
                    sheet);
            if (cell.table != null) {
                Box inside = place.grown(-number(cell.element, "cellpadding", number(table, "cellpadding", 2)));
                cell.table.place(inside.isEmpty() ? place : inside, sheet);
            }
        }
    }

    private void draw(Element element, Box box, double border, Label label, Sheet sheet) {
        String sides = element.attr("sides").toUpperCase(Locale.ROOT);
        Pen pen = Pen.DEFAULT
                .withWidth(border)
                .withDashes(element.attr("style").matches("(?i).*(dashed|dotted).*") ? List.of(4.0, 3.0) : List.of());
        Rgba stroke = border > 0 && sides.isEmpty()
                ? Attributes.color(element.attr("color")).orElse(ink)
                : Rgba.NONE;
        sheet.add(
                box,
                label,
                new Style(
                        Attributes.color(element.attr("bgcolor").replaceFirst("[:;].*", ""))
                                .orElse(Rgba.NONE),
                        stroke,
                        pen,
                        1,
                        null));
        for (int side = 0; side < 4 && border > 0; side++) {
            if (sides.indexOf("TRBL".charAt(side)) >= 0) {
                sheet.rule(box.corners().get(side), box.corners().get((side + 1) % 4));
            }
        }
        sheet.ports.putIfAbsent(element.attr("port"), box);
    }
}
