package pantograph.tool.part;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Cell;
import pantograph.composite.table.Range;
import pantograph.composite.table.Rearranging;
import pantograph.composite.table.Table;
import pantograph.composite.table.TableEdits;
import pantograph.edit.Outcome;
import pantograph.model.link.Side;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** Edits the selected table at its chosen cells, or at its end if none is chosen. */
public final class TableEditor implements PartEditor {
    private final Subject subject;
    private final Table table;

    private TableEditor(Subject subject, Table table) {
        this.subject = subject;
        this.table = table;
    }

    public static Optional<TableEditor> of(Workbench bench) {
        return Subject.of(bench)
                .flatMap(subject -> Table.of(subject.node()).map(table -> new TableEditor(subject, table)));
    }

    public Table table() {
        return table;
    }

    /** The chosen cells, with all of any merged one among them. */
    public Optional<Range> chosen() {
        return table.rangeOf(subject.first(), subject.last());
    }

    /** A title would otherwise bring in every column. */
    private Range span() {
        return table.spanOf(subject.first(), subject.last()).orElse(table.whole());
    }

    private String freshId() {
        return subject.bench().ids().fresh(table::hasId);
    }

    private TableHandles handles() {
        return new TableHandles(subject, table, this);
    }

    @Override
    public Optional<Gesture> grab(Pointer press) {
        return handles().grab(press);
    }

    @Override
    public Optional<Gesture> drag(String part, Pointer press) {
        return Optional.empty();
    }

    @Override
    public boolean show(Overlay overlay, @Nullable Pointer hover) {
        overlay.hint(
                chosen().isEmpty()
                        ? "Click a cell to choose it, or double-click to write. Drag a line to resize."
                        : "Type to write. Shift chooses several cells, Ctrl+arrow inserts, Alt+arrow moves, Esc takes the table.");
        return handles().show(overlay, hover);
    }

    @Override
    public void step(Side side, boolean shifted) {
        table.beside(shifted ? subject.last() : subject.first(), subject.localSide(side))
                .map(Cell::id)
                .ifPresent(next -> subject.choose(shifted ? subject.first() : next, next));
    }

    @Override
    public Gesture add(Side side) {
        return insert(subject.localSide(side));
    }

    /** On a side in the table's own space. */
    public Gesture insert(Side side) {
        boolean columns = side.isHorizontal();
        int index = side == Side.LEFT || side == Side.TOP ? span().start(columns) : span().end(columns);
        Table grown = new Rearranging(table, columns).inserted(index, 1, this::freshId);
        Range added = columns
                ? new Range(index, span().top(), index + 1, table.rows().size())
                : new Range(0, index, 1, index + 1);
        List<Cell> cells = grown.cellsIn(added);
        Cell first = cells.stream()
                .filter(cell -> !table.hasId(cell.id()))
                .findFirst()
                .orElse(cells.get(0));
        return subject.writing(columns ? "Insert Column" : "Insert Row", grown, first.id());
    }

    public boolean canRemove(boolean columns) {
        return chosen().isPresent()
                && span().end(columns) - span().start(columns) < table.whole().end(columns);
    }

    public void remove(boolean columns) {
        Table rest = new Rearranging(table, columns).removed(span().start(columns), span().end(columns));
        String next = rest.at(
                        Math.min(span().left(), rest.widths().size() - 1),
                        Math.min(span().top(), rest.rows().size() - 1))
                .id();
        subject.apply(columns ? "Delete Column" : "Delete Row", subject.with(rest, next, next));
    }

    @Override
    public void move(Side screenSide) {
        Side side = subject.localSide(screenSide);
        subject.apply(
                side.isHorizontal() ? "Move Column" : "Move Row",
                movedTo(
                        side.isHorizontal(),
                        span().start(side.isHorizontal()) + (side == Side.LEFT || side == Side.TOP ? -1 : 1)));
    }

    /** A header stays on top. */
    Outcome movedTo(boolean columns, int wanted) {
        int start = span().start(columns);
        int end = span().end(columns);
        int least = !columns && table.header() ? 1 : 0;
        int target = Math.max(least, Math.min(wanted, table.whole().end(columns) - (end - start)));
        return start < least
                ? subject.start()
                : subject.with(new Rearranging(table, columns).moved(start, end, target));
    }

    /** Chooses all of the rows or columns that the chosen cells are in, apart from a title. */
    void chooseWhole(boolean columns) {
        Range span = span();
        int top = table.at(span.left(), 0).columns() > span.columns()
                        && table.rows().size() > 1
                ? 1
                : 0;
        Range all = columns
                ? new Range(span.left(), top, span.right(), table.rows().size())
                : new Range(0, span.top(), table.widths().size(), span.bottom());
        subject.choose(
                table.at(all.left(), all.top()).id(),
                table.at(all.right() - 1, all.bottom() - 1).id());
    }

    /** Whole rows or columns go; other cells are emptied. */
    @Override
    public void delete() {
        boolean several = !subject.first().equals(subject.last());
        if (several && span().columns() == table.widths().size() && canRemove(false)) {
            remove(false);
        } else if (several
                && span().top() <= (table.header() ? 1 : 0)
                && span().bottom() == table.rows().size()
                && canRemove(true)) {
            remove(true);
        } else {
            clear();
        }
    }

    public void clear() {
        subject.apply("Clear Cells", subject.with(new TableEdits(table).cleared(chosen().orElse(table.whole()))));
    }

    public boolean canMerge() {
        return chosen().filter(range -> table.cellsIn(range).size() > 1).isPresent();
    }

    public void merge() {
        Range range = chosen().orElseThrow();
        String corner = table.at(range.left(), range.top()).id();
        subject.apply("Merge Cells", subject.with(new TableEdits(table).merged(range), corner, corner));
    }

    public boolean canSplit() {
        return chosen().filter(range -> table.cellsIn(range).size() < range.columns() * range.rows())
                .isPresent();
    }

    public void split() {
        subject.apply("Split Cells", subject.with(new TableEdits(table).split(chosen().orElseThrow())));
    }

    public void toggleHeader() {
        subject.apply("Header Row", subject.with(new TableEdits(table).withHeader(!table.header())));
    }

    /** From the first chosen cell on. */
    public void paste(List<List<String>> texts) {
        subject.apply(
                "Paste",
                subject.with(new TableEdits(table).filled(chosen().orElse(table.whole()), texts, this::freshId)));
    }
}
