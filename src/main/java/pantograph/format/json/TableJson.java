package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Cell;
import pantograph.composite.table.Row;
import pantograph.composite.table.Table;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.UnknownField;

/** The fields that only a table has. */
final class TableJson implements KindJson.Reader {
    static final KindJson<Table> FORM = new KindJson<>(
            Table.class,
            Set.of("columns", "header", "frame", "rows"),
            (type, unknown) -> new TableJson(),
            (out, table, unknown) -> write(out, table));

    private final Set<String> ids = new HashSet<>(Set.of(Table.FRAME));
    private @Nullable List<Double> widths;
    private @Nullable List<Row> rows;
    private boolean header;
    private Node frame = Table.USUAL_FRAME;

    @Override
    public boolean readField(JsonInput in, String name) throws IOException {
        switch (name) {
            case "columns" -> widths = in.list(in::length);
            case "header" -> header = in.flag();
            case "frame" -> readFrame(in);
            case "rows" -> rows = in.list(() -> new RowFields().read(in));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readFrame(JsonInput in) throws IOException {
        Changes<Content> corners = new Changes<>();
        Node look = new PartJson(
                        in,
                        new HashSet<>(),
                        name -> name.equals("radius") && corners.set(in.length(), Content::withCornerRadius))
                .over(Table.USUAL_FRAME);
        frame = look.withContent(corners.applyTo(look.content()));
    }

    private final class RowFields {
        private @Nullable String id;
        private double height = Row.USUAL_HEIGHT;
        private List<Cell> cells = List.of();

        Row read(JsonInput in) throws IOException {
            JsonLocation start = in.place();
            List<UnknownField> unknown = new ArrayList<>();
            in.object("", unknown, name -> {
                switch (name) {
                    case "id" -> id = in.uniqueId(ids, "parts of this node");
                    case "height" -> height = in.length();
                    case "cells" -> cells = in.list(() -> readCell(in));
                    default -> {
                        return false;
                    }
                }
                return true;
            });
            if (id == null) {
                throw in.invalid(start, "this row has no \"id\"");
            }
            return new Row(id, height, cells, unknown);
        }
    }

    private Cell readCell(JsonInput in) throws IOException {
        Changes<Point> span = new Changes<>();
        Node look = new PartJson(in, ids, name -> name.equals("span") && span.set(in.point(), (old, given) -> given))
                .withId(Cell.USUAL);
        Point places = span.applyTo(new Point(1, 1));
        return new Cell(look, (int) places.x(), (int) places.y());
    }

    @Override
    public Content build(NodeJson.Needs needs) throws IOException {
        List<Double> columns = needs.field("columns", widths);
        for (Row row : needs.field("rows", rows)) {
            if (row.cells().size() != columns.size()) {
                throw new RefusedException("The row “" + row.id() + "” has "
                        + row.cells().size() + " cells for " + columns.size() + " columns.");
            }
        }
        return new Table(columns, needs.field("rows", rows), header, frame);
    }

    private static void write(JsonOutput out, Table table) throws IOException {
        out.field("columns")
                .numbers(
                        table.widths().stream().mapToDouble(Double::doubleValue).toArray());
        out.optional("header", table.header(), false);
        if (!table.frame().equals(Table.USUAL_FRAME)) {
            PartJson.write(
                    out.field("frame"),
                    table.frame(),
                    Table.USUAL_FRAME,
                    () -> out.optional("radius", table.cornerRadius().orElse(0), 0));
        }
        out.field("rows").list(() -> {
            for (Row row : table.rows()) {
                out.block(() -> write(out, row));
            }
        });
    }

    private static void write(JsonOutput out, Row row) throws IOException {
        out.field("id").text(row.id());
        out.optional("height", row.height(), Row.USUAL_HEIGHT);
        out.unknown("", row.unknown());
        out.field("cells").list(() -> {
            for (Cell cell : row.cells()) {
                PartJson.write(out, cell.look(), Cell.USUAL, () -> {
                    if (cell.columns() * cell.rows() > 1) {
                        out.field("span").numbers(cell.columns(), cell.rows());
                    }
                });
            }
        });
    }
}
