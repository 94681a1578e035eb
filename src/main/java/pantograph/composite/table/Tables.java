package pantograph.composite.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.model.Looks;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.look.LookField;
import pantograph.model.style.Style;

/** Makes tables. */
public final class Tables {
    private static final double NARROWEST = 60;
    private static final double WIDEST = 280;
    private static final double FIELD_HEIGHT = 24;
    private static final double FIELD_TEXT = 13;
    private static final double LEAST_ENTITY_WIDTH = 120;

    /** Edges nearer than this are one line of the grid. */
    private static final double SAME_LINE = 1.5;

    private Tables() {}

    private static String rowId(int row) {
        return "r" + (row + 1);
    }

    private static String cellId(int column, int row) {
        return rowId(row) + "c" + (column + 1);
    }

    /** Each column is as wide as its text, within reason. Short lines are filled up. */
    public static Table ofTexts(List<List<String>> texts) {
        int columns = texts.stream().mapToInt(List::size).max().orElse(0);
        Table.checkSize(columns, texts.size());
        List<Row> rows = IntStream.range(0, texts.size())
                .mapToObj(row -> new Row(
                        rowId(row),
                        Row.USUAL_HEIGHT,
                        IntStream.range(0, columns)
                                .mapToObj(column -> Cell.saying(
                                        cellId(column, row),
                                        column < texts.get(row).size()
                                                ? texts.get(row).get(column)
                                                : ""))
                                .toList()))
                .toList();
        return withFittingColumns(
                new Table(Collections.nCopies(columns, Table.USUAL_WIDTH), rows, false, Table.USUAL_FRAME));
    }

    /** Its first two rows, without their text. */
    public static Table emptied(Table table) {
        Table start = new Rearranging(table, false)
                .removed(Math.min(2, table.rows().size()), table.rows().size());
        return new TableEdits(start).cleared(start.whole());
    }

    public static Table withFittingColumns(Table table) {
        return table.withWidths(IntStream.range(0, table.widths().size())
                .mapToObj(column -> fittingWidth(table, column))
                .toList());
    }

    /** With a little to spare, for a header that is made bold. */
    public static double fittingWidth(Table table, int column) {
        double needed = table.rows().stream()
                .map(row -> row.cells().get(column))
                .filter(cell -> cell.columns() == 1)
                .mapToDouble(cell -> cell.needed(WIDEST).x())
                .max()
                .orElse(0);
        return needed == 0 ? Table.USUAL_WIDTH : Numbers.clamp(Math.ceil(needed * 0.11) * 10, NARROWEST, WIDEST);
    }

    /** A title over rows of fields, as in an ER diagram. Its text does not wrap, so the columns grow with it. */
    public static Table entity(RichText title, List<List<String>> fields) {
        List<List<String>> texts = new ArrayList<>(List.of(List.of("")));
        texts.addAll(fields);
        Table plain = ofTexts(texts)
                .mapParts(cell -> cell.withLabel(cell.label()
                        .withWrap(false)
                        .withText(cell.label().text().restyled(style -> style.withSize(FIELD_TEXT)))));
        int columns = plain.widths().size();
        Table sized = plain.withWidths(Collections.nCopies(columns, LEAST_ENTITY_WIDTH / columns))
                .withRows(plain.rows().stream()
                        .map(row -> row.withHeight(row.id().equals(rowId(0)) ? Row.USUAL_HEIGHT : FIELD_HEIGHT))
                        .toList());
        Table titled = new TableEdits(sized)
                .merged(new Range(0, 0, columns, 1))
                .mapParts(cell -> cell.id().equals(cellId(0, 0))
                        ? cell.withLabel(cell.label().withText(title).withAlign(Label.Align.CENTER))
                        : cell);
        return new TableEdits(titled).withHeader(true);
    }

    /** Of a shape with compartments: the first is the title, and each further line a row, split where it has two spaces. */
    public static Table ofCompartments(Node shape) {
        RichText text = shape.label().text();
        int end = (text.plain() + "\n--").indexOf("\n--");
        Table table = entity(
                text.slice(0, end),
                text.plain()
                        .substring(end)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.equals("--"))
                        .map(line -> List.of(line.strip().split(" {2,}|\t", -1)))
                        .toList());
        List<String> accents = table.accents();
        Table styled = table.mapParts(part -> {
            Node own = Looks.taking(part, Looks.of(shape), Set.of(LookField.FILL, LookField.STROKE, LookField.COLOR))
                    .withMarks(Marks.NONE.withStyleName(shape.marks().styleName()));
            return accents.contains(part.id()) ? own : part;
        });
        Box box = shape.content().box();
        return styled.stretched(Math.max(1, box.width() / styled.box().width()), 1);
    }

    /**
     * The grid that some boxes lie on, which must not overlap. What they leave open gets unseen cells.
     *
     * @param rowIds gives the id of the row that starts at a height, if it has one
     */
    public static Table ofBoxes(Map<Node, Box> cells, Node frame, DoubleFunction<Optional<String>> rowIds) {
        List<Double> xs = lines(cells.values().stream().flatMap(box -> Stream.of(box.minX(), box.maxX())));
        List<Double> ys = lines(cells.values().stream().flatMap(box -> Stream.of(box.minY(), box.maxY())));
        Table.checkSize(xs.size() - 1L, ys.size() - 1L);
        Set<String> taken = new HashSet<>(Set.of(Table.FRAME));
        UnaryOperator<String> unused = stem -> Stream.iterate(stem, id -> id + "_")
                .filter(id -> !id.isEmpty() && !taken.contains(id))
                .findFirst()
                .filter(taken::add)
                .orElseThrow();
        Map<List<Integer>, Cell> starting = new HashMap<>();
        cells.forEach((look, box) -> {
            int left = lineAt(xs, box.minX());
            int top = lineAt(ys, box.minY());
            starting.put(
                    List.of(left, top),
                    new Cell(
                            look.withId(unused.apply(look.id().isEmpty() ? cellId(left, top) : look.id())),
                            lineAt(xs, box.maxX()) - left,
                            lineAt(ys, box.maxY()) - top));
        });
        List<Row> rows = IntStream.range(0, ys.size() - 1)
                .mapToObj(row -> new Row(
                        unused.apply(rowIds.apply(ys.get(row)).orElse(rowId(row))),
                        Numbers.roundTo(ys.get(row + 1) - ys.get(row), 0.01),
                        IntStream.range(0, xs.size() - 1)
                                .mapToObj(column -> starting.computeIfAbsent(
                                        List.of(column, row),
                                        open -> new Cell(
                                                Cell.USUAL
                                                        .withId(unused.apply(cellId(column, row)))
                                                        .withStyle(Style.BARE)
                                                        .withMarks(Marks.NONE),
                                                1,
                                                1)))
                                .toList()))
                .toList();
        return new Table(
                IntStream.range(1, xs.size())
                        .mapToObj(i -> Numbers.roundTo(xs.get(i) - xs.get(i - 1), 0.01))
                        .toList(),
                rows,
                false,
                frame);
    }

    private static List<Double> lines(Stream<Double> edges) {
        List<Double> lines = new ArrayList<>();
        edges.sorted().forEachOrdered(edge -> {
            if (lines.isEmpty() || edge - lines.get(lines.size() - 1) > SAME_LINE) {
                lines.add(edge);
            }
        });
        if (lines.size() < 2) {
            lines.add(lines.isEmpty() ? 0 : lines.get(0) + SAME_LINE);
        }
        return lines;
    }

    private static int lineAt(List<Double> lines, double edge) {
        int found = Collections.binarySearch(lines, edge);
        return found >= 0 ? found : -found - 2;
    }
}
