package pantograph.composite.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.model.Composite;
import pantograph.model.Content;
import pantograph.model.Kind;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Resources;
import pantograph.model.link.Side;
import pantograph.model.look.Preset;

/** Rows and columns of cells. Its parts are the rows, the cells, and a {@link #FRAME} around them. */
public final class Table implements Composite {
    public static final int MOST_CELLS = 20_000;
    public static final double USUAL_WIDTH = 100;
    public static final String FRAME = "frame";
    public static final Node USUAL_FRAME = Looks.preset(Node.of(FRAME, new Content.Rect(0, 0, 0)), Preset.BLUE);
    static final double THINNEST = 1;

    private final List<Double> widths;
    private final List<Row> rows;
    private final boolean header;
    private final Node frame;

    /** Of the cells that are shown, by id, in reading order. */
    private final Map<String, Range> places = new LinkedHashMap<>();

    /** For each place, the cell that is shown there. */
    private final Cell[][] shown;

    /** Worked out on first use. Threads may race to do so. */
    private @Nullable TableGeometry geometry;

    /** Every row has a cell for each width. A span is cut short where it would leave the table or cover another. */
    public Table(List<Double> widths, List<Row> rows, boolean header, Node frame) {
        checkSize(widths.size(), rows.size());
        this.widths = widths.stream()
                .map(width -> Numbers.storable(Math.max(THINNEST, width)))
                .toList();
        this.header = header;
        this.frame = USUAL_FRAME
                .withStyle(frame.style())
                .withMarks(frame.marks())
                .withContent(
                        new Content.Rect(0, 0, frame.content().cornerRadius().orElse(0)));
        this.shown = new Cell[rows.size()][widths.size()];
        List<Row> fitted = new ArrayList<>();
        for (Row row : rows) {
            int top = fitted.size();
            fitted.add(row.withCells(IntStream.range(0, widths.size())
                    .mapToObj(left -> placed(row.cells().get(left), left, top))
                    .toList()));
        }
        this.rows = List.copyOf(fitted);
    }

    public static void checkSize(long columns, long rows) {
        if (columns * rows == 0 || columns * rows > MOST_CELLS) {
            throw new RefusedException(String.format(Locale.ROOT, "A table has from 1 to %,d cells.", MOST_CELLS));
        }
    }

    private Cell placed(Cell cell, int left, int top) {
        if (shown[top][left] != null) {
            return cell.withSpan(1, 1);
        }
        int columns = 1;
        while (columns < cell.columns() && left + columns < widths.size() && shown[top][left + columns] == null) {
            columns++;
        }
        Cell fitted = cell.withSpan(columns, Math.min(cell.rows(), shown.length - top));
        for (int row = top; row < top + fitted.rows(); row++) {
            Arrays.fill(shown[row], left, left + columns, fitted);
        }
        places.put(cell.id(), new Range(left, top, left + columns, top + fitted.rows()));
        return fitted;
    }

    /** The table that a node is, if it is one. */
    public static Optional<Table> of(Node node) {
        return node.content() instanceof Table table ? Optional.of(table) : Optional.empty();
    }

    /** A column is wider than this if it has text that does not wrap. */
    public List<Double> widths() {
        return widths;
    }

    public List<Row> rows() {
        return rows;
    }

    /** Whether the first row names the table or its columns. */
    public boolean header() {
        return header;
    }

    /** Its fill lies behind the cells, and its stroke around them. */
    public Node frame() {
        return frame;
    }

    /** Whether this node is the very table that was imported, whose rows and cells had their ids on the whole page. */
    public static boolean hasPageIds(Node node) {
        return of(node).filter(table -> table.frame.marks().name().equals(node.id()))
                .isPresent();
    }

    public Table withRows(List<Row> changed) {
        return new Table(widths, changed, header, frame);
    }

    public Table withWidths(List<Double> changed) {
        return new Table(changed, rows, header, frame);
    }

    public Range whole() {
        return new Range(0, 0, widths.size(), rows.size());
    }

    /** The cell that is shown in a place, which may start in another. */
    public Cell at(int column, int row) {
        return shown[row][column];
    }

    /** Of a cell that is shown, or of a row. */
    public Optional<Range> placeOf(String part) {
        return Optional.ofNullable(places.get(part))
                .or(() -> IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).id().equals(part))
                        .mapToObj(row -> new Range(0, row, widths.size(), row + 1))
                        .findFirst());
    }

    /** The block from one part to another. */
    public Optional<Range> spanOf(String first, String last) {
        return placeOf(first).map(start -> start.union(placeOf(last).orElse(start)));
    }

    /** The smallest block that holds two parts and cuts no merged cell. */
    public Optional<Range> rangeOf(String first, String last) {
        return spanOf(first, last).map(this::closed);
    }

    private Range closed(Range range) {
        Range grown = places.values().stream().filter(range::meets).reduce(range, Range::union);
        return grown.equals(range) ? range : closed(grown);
    }

    /** The next cell on one side of a part. */
    public Optional<Cell> beside(String part, Side side) {
        return placeOf(part).flatMap(place -> {
            int column =
                    switch (side) {
                        case LEFT -> place.left() - 1;
                        case RIGHT -> place.right();
                        case TOP, BOTTOM -> place.left();
                    };
            int row =
                    switch (side) {
                        case TOP -> place.top() - 1;
                        case BOTTOM -> place.bottom();
                        case LEFT, RIGHT -> place.top();
                    };
            return whole().meets(new Range(column, row, column + 1, row + 1))
                    ? Optional.of(at(column, row))
                    : Optional.empty();
        });
    }

    /** Those that are shown in a block, in reading order. */
    public List<Cell> cellsIn(Range range) {
        return places.values().stream()
                .filter(range::meets)
                .map(place -> at(place.left(), place.top()))
                .toList();
    }

    public boolean hasId(String id) {
        return id.equals(FRAME)
                || rows.stream()
                        .anyMatch(row -> row.id().equals(id)
                                || row.cells().stream()
                                        .anyMatch(cell -> cell.id().equals(id)));
    }

    public TableGeometry geometry() {
        TableGeometry known = geometry;
        if (known == null) {
            known = new TableGeometry(this, places);
            geometry = known;
        }
        return known;
    }

    @Override
    public Kind kind() {
        return Kind.TABLE;
    }

    @Override
    public Box box() {
        return geometry().boxOf(whole());
    }

    @Override
    public Page parts(Resources resources) {
        return geometry().parts();
    }

    @Override
    public OptionalDouble cornerRadius() {
        return frame.content().cornerRadius();
    }

    @Override
    public Content withCornerRadius(double radius) {
        return new Table(widths, rows, header, frame.withContent(frame.content().withCornerRadius(radius)));
    }

    @Override
    public boolean hasRows() {
        return true;
    }

    @Override
    public long bytesApartFrom(Content other) {
        return 120L * widths.size() * rows.size();
    }

    @Override
    public Table stretched(double sx, double sy) {
        // An axis that is left alone goes on following its text.
        return new Table(
                Numbers.tidyFactor(sx) == 1
                        ? widths
                        : IntStream.range(0, widths.size())
                                .mapToObj(column -> Numbers.tidy(geometry().length(true, column) * sx))
                                .toList(),
                Numbers.tidyFactor(sy) == 1
                        ? rows
                        : IntStream.range(0, rows.size())
                                .mapToObj(row -> rows.get(row)
                                        .withHeight(Numbers.tidy(geometry().length(false, row) * sy)))
                                .toList(),
                header,
                frame);
    }

    @Override
    public Table mapParts(UnaryOperator<Node> change) {
        Table changed = new Table(
                widths,
                rows.stream()
                        .map(row -> row.withCells(row.cells().stream()
                                .map(cell -> cell.withLook(change.apply(cell.look())))
                                .toList()))
                        .toList(),
                header,
                change.apply(frame));
        return changed.equals(this) ? this : changed;
    }

    /** The border lies on all cells, but is never what is meant. */
    @Override
    public String partAt(Point localPoint, String hit) {
        return at(geometry().indexAt(true, localPoint), geometry().indexAt(false, localPoint))
                .id();
    }

    @Override
    public String ownerOf(String path) {
        return places.containsKey(path) ? path : "";
    }

    @Override
    public String jointAt(String path) {
        return placeOf(path)
                .filter(place -> rows.size() > 1 && !(header && place.top() == 0))
                .map(place -> place.rows() > 1 ? path : rows.get(place.top()).id())
                .orElse("");
    }

    @Override
    public List<String> labelledParts() {
        return List.copyOf(places.keySet());
    }

    @Override
    public List<String> partsBetween(String first, String last) {
        return rangeOf(first, last).stream()
                .flatMap(range -> cellsIn(range).stream())
                .map(Cell::id)
                .toList();
    }

    @Override
    public List<String> accents() {
        return Stream.concat(
                        Stream.of(FRAME),
                        cellsIn(header ? new Range(0, 0, widths.size(), 1) : whole()).stream()
                                .map(Cell::id))
                .toList();
    }

    @Override
    public Composite following(Composite base, Composite newer) {
        return base instanceof Table older && newer instanceof Table fresh ? TableUpdate.of(this, older, fresh) : newer;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table
                && widths.equals(table.widths)
                && rows.equals(table.rows)
                && header == table.header
                && frame.equals(table.frame);
    }

    @Override
    public int hashCode() {
        return Objects.hash(widths, rows, header, frame);
    }

    @Override
    public String toString() {
        return widths + " " + rows;
    }
}
