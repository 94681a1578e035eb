package pantograph.composite.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import pantograph.composite.Pairing;
import pantograph.model.Looks;

/** Brings a table up to date with a newer text. Its rows keep their ids, and so their connectors. */
final class TableUpdate {
    private TableUpdate() {}

    static Table of(Table own, Table base, Table newer) {
        Table table = textsOf(own).equals(textsOf(newer)) ? own : withRowsOf(own, newer);
        List<String> accents = table.accents();
        return table.mapParts(
                part -> accents.contains(part.id()) ? Looks.updated(part, base.frame(), newer.frame()) : part);
    }

    private static List<List<String>> textsOf(Table table) {
        return table.rows().stream().map(Row::texts).toList();
    }

    private static Table withRowsOf(Table own, Table newer) {
        int[] sources = Pairing.ofEdited(wordsOf(own), wordsOf(newer));
        Iterator<String> ids = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "n" + number)
                .filter(id -> !own.hasId(id))
                .iterator();
        List<Row> rows = new ArrayList<>();
        for (Row fresh : newer.rows()) {
            int source = sources[rows.size()];
            List<Cell> old =
                    source == Pairing.NONE ? List.of() : own.rows().get(source).cells();
            List<Cell> cells = IntStream.range(0, fresh.cells().size())
                    .mapToObj(column -> {
                        Cell cell = fresh.cells().get(column);
                        if (column >= old.size()) {
                            return cell.withLook(cell.look().withId(ids.next()));
                        }
                        return cell.withLook(
                                old.get(column).text().equals(cell.text())
                                        ? old.get(column).look()
                                        : old.get(column).withText(cell.text()).look());
                    })
                    .toList();
            rows.add(
                    source == Pairing.NONE
                            ? new Row(ids.next(), fresh.height(), cells)
                            : own.rows().get(source).withCells(cells));
        }
        return new Table(
                own.widths().size() == newer.widths().size() ? own.widths() : newer.widths(),
                rows,
                newer.header(),
                own.frame());
    }

    /** A column that comes or goes does not make each row another. */
    private static List<List<String>> wordsOf(Table table) {
        return textsOf(table).stream()
                .map(texts -> texts.stream().filter(text -> !text.isEmpty()).toList())
                .toList();
    }
}
