package pantograph.composite.table;

import java.util.List;
import pantograph.geometry.Numbers;
import pantograph.model.UnknownField;

/** A row of a table, with a cell for every column. It is higher than {@code height} if its text needs that. */
public record Row(String id, double height, List<Cell> cells, List<UnknownField> unknown) {
    public static final double USUAL_HEIGHT = 28;

    public Row {
        cells = List.copyOf(cells);
        unknown = List.copyOf(unknown);
        height = Numbers.storable(Math.max(Table.THINNEST, height));
    }

    public Row(String id, double height, List<Cell> cells) {
        this(id, height, cells, List.of());
    }

    public Row withCells(List<Cell> changed) {
        return new Row(id, height, changed, unknown);
    }

    public Row withHeight(double changed) {
        return new Row(id, changed, cells, unknown);
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }
}
