package pantograph.composite.table;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pantograph.model.Marks;
import pantograph.model.Node;

/** Inserts, removes and moves the rows or the columns of a table. Cells keep their ids, and merged ones their sense. */
public record Rearranging(Table table, boolean columns) {
    /** A row or column of the result: the one at an index, or a new one that looks like it. */
    private record Source(int index, boolean fresh) {}

    private int count() {
        return table.whole().end(columns);
    }

    private static List<Source> all(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new Source(index, false))
                .collect(Collectors.toList());
    }

    /** With empty ones before {@code index}. They look like the one before them, unless that is the header. */
    public Table inserted(int index, int number, Supplier<String> ids) {
        int model = Math.min(count() - 1, Math.max(!columns && table.header() ? 1 : 0, index - 1));
        List<Source> order = all(count());
        order.addAll(index, Collections.nCopies(number, new Source(model, true)));
        return arranged(order, ids);
    }

    public Table removed(int start, int end) {
        List<Source> order = all(count());
        order.subList(start, end).clear();
        return arranged(order, () -> "");
    }

    /** With those from {@code start} to before {@code end} moved so that the first has the index {@code target}. */
    public Table moved(int start, int end, int target) {
        List<Source> order = all(count());
        List<Source> block = List.copyOf(order.subList(start, end));
        order.subList(start, end).clear();
        order.addAll(target, block);
        return arranged(order, () -> "");
    }

    private Table arranged(List<Source> order, Supplier<String> ids) {
        List<Source> across = columns ? order : all(table.widths().size());
        List<Source> down = columns ? all(table.rows().size()) : order;
        Table.checkSize(across.size(), down.size());
        List<List<Cell>> grid = down.stream()
                .<List<Cell>>map(row ->
                        across.stream().map(column -> cell(column, row, ids)).collect(Collectors.toList()))
                .toList();
        table.cellsIn(table.whole()).stream()
                .filter(cell -> cell.columns() * cell.rows() > 1)
                .forEach(merged -> remerge(merged, across, down, grid));
        List<Row> rows = IntStream.range(0, down.size())
                .mapToObj(index -> {
                    Row old = table.rows().get(down.get(index).index);
                    return down.get(index).fresh
                            ? new Row(ids.get(), old.height(), grid.get(index))
                            : old.withCells(grid.get(index));
                })
                .toList();
        return new Table(
                across.stream().map(column -> table.widths().get(column.index)).toList(),
                rows,
                table.header() && down.get(0).equals(new Source(0, false)),
                table.frame());
    }

    private Cell cell(Source column, Source row, Supplier<String> ids) {
        if (!column.fresh && !row.fresh) {
            return table.rows().get(row.index).cells().get(column.index).withSpan(1, 1);
        }
        Node model = row.fresh && row.index == 0 && table.header()
                ? Cell.USUAL
                : table.at(column.index, row.index).look();
        return new Cell(
                model.withId(ids.get())
                        .withLabel(model.label().saying(""))
                        .withMarks(Marks.NONE.withStyleName(model.marks().styleName())),
                1,
                1);
    }

    private void remerge(Cell merged, List<Source> across, List<Source> down, List<List<Cell>> grid) {
        Range old = table.placeOf(merged.id()).orElseThrow();
        // A title goes on spanning all columns, also new ones at either end.
        boolean title = old.columns() == table.widths().size();
        List<Integer> xs =
                title ? IntStream.range(0, across.size()).boxed().toList() : run(across, old.left(), old.right());
        List<Integer> ys = run(down, old.top(), old.bottom());
        if (!xs.isEmpty() && !ys.isEmpty()) {
            Cell displaced = grid.get(ys.get(0)).get(xs.get(0));
            grid.forEach(row -> row.replaceAll(cell -> cell.id().equals(merged.id()) ? displaced : cell));
            grid.get(ys.get(0)).set(xs.get(0), merged.withSpan(xs.size(), ys.size()));
        }
    }

    /** The first unbroken run of places that come from a span, with any new ones among them. */
    private static List<Integer> run(List<Source> order, int start, int end) {
        IntPredicate inside =
                place -> !order.get(place).fresh && order.get(place).index >= start && order.get(place).index < end;
        List<Integer> run = IntStream.range(0, order.size())
                .dropWhile(inside.negate())
                .takeWhile(inside.or(place -> order.get(place).fresh))
                .boxed()
                .collect(Collectors.toList());
        while (!run.isEmpty() && order.get(run.get(run.size() - 1)).fresh) {
            run.remove(run.size() - 1);
        }
        return run;
    }
}
