package pantograph.composite.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Where the lines of a table are once its text has been given room, and the plain nodes that show it. */
public final class TableGeometry {
    private final double[] xs;
    private final double[] ys;
    private final Page parts;

    TableGeometry(Table table, Map<String, Range> places) {
        List<Cell> cells = table.cellsIn(table.whole());
        Function<Cell, Range> place = cell -> requireNonNull(places.get(cell.id()));
        double[] widths =
                table.widths().stream().mapToDouble(Double::doubleValue).toArray();
        cells.stream()
                .filter(cell -> !cell.look().label().wrap())
                .sorted(Comparator.comparingInt(Cell::columns))
                .forEach(cell -> makeRoom(
                        widths,
                        place.apply(cell).left(),
                        cell.columns(),
                        cell.needed(0).x()));
        xs = edges(widths);
        double[] heights = table.rows().stream().mapToDouble(Row::height).toArray();
        cells.stream().sorted(Comparator.comparingInt(Cell::rows)).forEach(cell -> {
            Range range = place.apply(cell);
            makeRoom(
                    heights,
                    range.top(),
                    cell.rows(),
                    cell.needed(xs[range.right()] - xs[range.left()]).y());
        });
        ys = edges(heights);
        Map<Integer, List<Node>> byRow = cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> place.apply(cell).top(),
                        Collectors.mapping(cell -> shown(cell, place.apply(cell)), Collectors.toList())));
        parts = framed(
                table,
                IntStream.range(0, heights.length)
                        .mapToObj(row -> Node.group(table.rows().get(row).id(), byRow.getOrDefault(row, List.of()))
                                .withTransform(Transform.at(0, ys[row])))
                        .toList());
    }

    private static void makeRoom(double[] lengths, int first, int count, double needed) {
        double more = Math.ceil(Math.max(
                        0, needed - Arrays.stream(lengths, first, first + count).sum())
                / count);
        for (int i = first; i < first + count; i++) {
            lengths[i] += more;
        }
    }

    private static double[] edges(double[] lengths) {
        double[] edges = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            edges[i + 1] = edges[i] + lengths[i];
        }
        return edges;
    }

    private Node shown(Cell cell, Range place) {
        Box box = boxOf(place);
        return cell.look()
                .withContent(new Content.Rect(box.width(), box.height(), 0))
                .withTransform(Transform.at(box.minX(), 0));
    }

    private Page framed(Table table, List<Node> rows) {
        Box box = boxOf(table.whole());
        double radius = table.cornerRadius().orElse(0);
        Node frame = table.frame().withContent(new Content.Rect(box.width(), box.height(), radius));
        Style style = frame.style();
        UnaryOperator<String> unused = stem -> Stream.iterate(stem, id -> id + "_")
                .filter(id -> !table.hasId(id))
                .findFirst()
                .orElseThrow();
        Node body = Node.group(unused.apply("rows"), rows)
                .withContent(
                        new Content.Group(false, radius > 0 ? frame.content().outline() : Outline.EMPTY));
        return Page.of(
                PageSetup.endless("table", ""),
                List.of(
                        frame,
                        body,
                        frame.withId(unused.apply("border"))
                                .withStyle(style.withFill(Rgba.NONE).withShadow(null))));
    }

    Page parts() {
        return parts;
    }

    public Box boxOf(Range range) {
        return new Box(xs[range.left()], ys[range.top()], xs[range.right()], ys[range.bottom()]);
    }

    /** The x of the line before a column, or the y of that before a row. */
    public double edge(boolean ofColumns, int index) {
        return (ofColumns ? xs : ys)[index];
    }

    public double length(boolean ofColumns, int index) {
        return edge(ofColumns, index + 1) - edge(ofColumns, index);
    }

    /** The column or row that a point is in, or else the nearest. */
    public int indexAt(boolean ofColumns, Point point) {
        double[] edges = ofColumns ? xs : ys;
        int found = Arrays.binarySearch(edges, ofColumns ? point.x() : point.y());
        return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
    }
}
