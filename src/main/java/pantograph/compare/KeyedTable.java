package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The form of a table with an id for each column, and with each row's cells by those ids. Then one side can add a row
 * while the other adds, moves or deletes a column. A column is known by the cells that it had in the base.
 */
final class KeyedTable {
    private final ObjectNode form;

    /** By the ids of row and column. */
    private final Map<List<String>, JsonNode> cells = new HashMap<>();

    KeyedTable(ObjectNode table, ObjectNode base) {
        form = table.objectNode().setAll(table);
        List<String> keys = columnKeys(table, base);
        List<String> baseKeys = columnKeys(base, base);
        Map<String, JsonNode> baseRows = JsonMerge.byId(base.path("rows"));
        Set<String> written = new HashSet<>();
        ArrayNode rows = form.putArray("rows");
        for (JsonNode row : table.path("rows")) {
            String id = row.path("id").asText();
            JsonNode old = baseRows.getOrDefault(id, table.missingNode()).path("cells");
            // Neither deleting a column nor adding an empty one is an edit of a row.
            ObjectNode byColumn =
                    rows.addObject().<ObjectNode>setAll((ObjectNode) row).putObject("cells");
            IntStream.range(0, old.size()).forEach(i -> byColumn.set(baseKeys.get(i), old.get(i)));
            for (int i = 0; i < keys.size(); i++) {
                JsonNode cell = row.path("cells").path(i);
                JsonNode was = byColumn.get(keys.get(i));
                cells.put(List.of(id, keys.get(i)), cell);
                if (was == null ? cell.has("text") : !was.equals(cell)) {
                    byColumn.set(keys.get(i), cell);
                    written.add(keys.get(i));
                }
            }
        }
        ArrayNode columns = form.putArray("columns");
        for (int i = 0; i < keys.size(); i++) {
            // The mark makes writing in a column clash with deleting it.
            columns.addObject()
                    .put("id", keys.get(i))
                    .put("written", written.contains(keys.get(i)))
                    .set("width", table.path("columns").path(i));
        }
    }

    ObjectNode form() {
        return form;
    }

    /** For each column, the id of its first cell: in the base, if that has the column. */
    static List<String> columnKeys(JsonNode table, JsonNode base) {
        Map<String, String> keyOfCell = new HashMap<>();
        base.path("rows")
                .forEach(row -> IntStream.range(0, row.path("cells").size())
                        .forEach(i -> keyOfCell.put(
                                cellId(row, i), cellId(base.path("rows").path(0), i))));
        Set<String> keys = new LinkedHashSet<>();
        for (int i = 0; i < table.path("columns").size(); i++) {
            int column = i;
            String key = table.path("rows")
                    .valueStream()
                    .map(row -> keyOfCell.getOrDefault(cellId(row, column), ""))
                    .filter(known -> !known.isEmpty())
                    .findFirst()
                    .orElse(cellId(table.path("rows").path(0), i));
            while (!keys.add(key)) {
                key += "_";
            }
        }
        return List.copyOf(keys);
    }

    private static String cellId(JsonNode row, int column) {
        return row.path("cells").path(column).path("id").asText();
    }

    /** The usual form of a merged one. */
    static ObjectNode restored(ObjectNode merged, KeyedTable ours, KeyedTable theirs) {
        ObjectNode table = merged.deepCopy();
        ArrayNode widths = table.putArray("columns");
        merged.path("columns").forEach(column -> widths.add(column.path("width")));
        for (JsonNode row : table.path("rows")) {
            JsonNode byColumn = row.path("cells");
            List<JsonNode> found = new ArrayList<>();
            for (JsonNode column : merged.path("columns")) {
                List<String> place =
                        List.of(row.path("id").asText(), column.path("id").asText());
                JsonNode own = byColumn.path(place.get(1));
                found.add(own.isObject() ? own : ours.cells.getOrDefault(place, theirs.cells.getOrDefault(place, own)));
            }
            ArrayNode cells = ((ObjectNode) row).putArray("cells");
            for (int i = 0; i < found.size(); i++) {
                cells.add(
                        found.get(i).isObject()
                                ? found.get(i)
                                : blankAmong(found, table)
                                        .put(
                                                "id",
                                                row.path("id").asText() + "-"
                                                        + merged.path("columns")
                                                                .path(i)
                                                                .path("id")
                                                                .asText()));
            }
        }
        return table;
    }

    /** Where one side's new row meets the other's new column. */
    private static ObjectNode blankAmong(List<JsonNode> cells, ObjectNode table) {
        ObjectNode blank = table.objectNode();
        cells.stream().filter(JsonNode::isObject).findFirst().ifPresent(cell -> blank.setAll((ObjectNode) cell));
        return blank.retain("style", "styleName", "textStyle");
    }
}
