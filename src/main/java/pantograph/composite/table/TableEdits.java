package pantograph.composite.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import pantograph.model.Looks;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.look.Look;
import pantograph.model.look.LookField;

/** Edits of a table that leave its rows and columns where they are. */
public record TableEdits(Table table) {
    private interface CellChange {
        Cell apply(Cell cell, int column, int row);
    }

    private Table changed(Range range, CellChange change) {
        List<Row> rows = new ArrayList<>(table.rows());
        for (int row = range.top(); row < range.bottom(); row++) {
            List<Cell> cells = new ArrayList<>(rows.get(row).cells());
            for (int column = range.left(); column < range.right(); column++) {
                cells.set(column, change.apply(cells.get(column), column, row));
            }
            rows.set(row, rows.get(row).withCells(cells));
        }
        return table.withRows(rows);
    }

    /** As one cell, with the text of all. */
    public Table merged(Range range) {
        RichText text = table.cellsIn(range).stream()
                .map(cell -> cell.look().label().text())
                .filter(words -> !words.isEmpty())
                .reduce((before, words) -> before.replace(
                        before.length(), before.length(), words.replace(0, 0, RichText.of("\n", words.styleAt(0)))))
                .orElse(table.at(range.left(), range.top()).look().label().text());
        return changed(
                range,
                (cell, column, row) -> column == range.left() && row == range.top()
                        ? new Cell(
                                cell.look().withLabel(cell.look().label().withText(text)),
                                range.columns(),
                                range.rows())
                        : cell.withText("").withSpan(1, 1));
    }

    public Table split(Range range) {
        return changed(range, (cell, column, row) -> cell.withSpan(1, 1));
    }

    public Table cleared(Range range) {
        return changed(range, (cell, column, row) -> cell.withText(""));
    }

    /** With texts put in from a corner, and more rows and columns if they need them. */
    public Table filled(Range corner, List<List<String>> texts, Supplier<String> ids) {
        Range range = new Range(
                corner.left(),
                corner.top(),
                corner.left() + texts.stream().mapToInt(List::size).max().orElse(0),
                corner.top() + texts.size());
        Table grown = table;
        for (boolean columns : new boolean[] {true, false}) {
            int count = grown.whole().end(columns);
            grown = new Rearranging(grown, columns).inserted(count, Math.max(0, range.end(columns) - count), ids);
        }
        // Text that went under a merged cell would not be seen.
        Table open = grown.cellsIn(range).stream()
                .map(Cell::id)
                .map(grown::placeOf)
                .flatMap(Optional::stream)
                .filter(place -> range.columns() * range.rows() > 1 && place.columns() * place.rows() > 1)
                .reduce(grown, (each, place) -> new TableEdits(each).split(place), (first, second) -> second);
        return new TableEdits(open).changed(range, (cell, column, row) -> {
            List<String> line = texts.get(row - range.top());
            return column - range.left() < line.size() ? cell.withText(line.get(column - range.left())) : cell;
        });
    }

    public Table resized(boolean column, int index, double length) {
        List<Double> widths = new ArrayList<>(table.widths());
        List<Row> rows = new ArrayList<>(table.rows());
        if (column) {
            widths.set(index, length);
        } else {
            rows.set(index, rows.get(index).withHeight(length));
        }
        return new Table(widths, rows, table.header(), table.frame());
    }

    /** A header is bold, in the colours of the frame; a first row that is none looks like the last. */
    public Table withHeader(boolean header) {
        Table styled = changed(new Range(0, 0, table.widths().size(), 1), (cell, column, row) -> {
            Node plain = table.rows().size() > 1
                    ? table.at(column, table.rows().size() - 1).look()
                    : Cell.USUAL;
            Node model = header ? table.frame() : plain;
            Look look = new Look(model.style(), TextStyle.DEFAULT.withBold(header));
            Node node = Looks.taking(cell.look(), look, Set.of(LookField.FILL, LookField.STROKE, LookField.BOLD));
            return cell.withLook(
                    node.withMarks(node.marks().withStyleName(model.marks().styleName())));
        });
        return new Table(styled.widths(), styled.rows(), header, styled.frame());
    }
}
