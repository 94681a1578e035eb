package pantograph.ui.action;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.table.AbstractTableModel;
import pantograph.tool.command.Command;

/** The commands whose names or keys match a search, each with its menu and its key. */
final class KeyTable extends AbstractTableModel {
    private static final List<String> COLUMNS = List.of("Command", "Menu", "Key");

    private final Actions actions;
    private final Map<String, String> menus = new LinkedHashMap<>();
    private List<Command> shown = List.of();

    KeyTable(Actions actions) {
        this.actions = actions;
        Menus.idsByMenu().forEach((menu, ids) -> ids.forEach(id -> menus.putIfAbsent(id, menu)));
        actions.commands().all().forEach(command -> menus.putIfAbsent(command.id(), "Canvas"));
        search("");
    }

    void search(String query) {
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).split("\\s+", -1));
        shown = menus.keySet().stream()
                .map(actions.commands()::get)
                .filter(command ->
                        words.stream().allMatch(String.join(" ", cells(command)).toLowerCase(Locale.ROOT)::contains))
                .toList();
        fireTableDataChanged();
    }

    Command commandAt(int row) {
        return shown.get(row);
    }

    private List<String> cells(Command command) {
        return List.of(ShortcutList.plainTitle(command), menus.getOrDefault(command.id(), ""), actions.keyOf(command));
    }

    @Override
    public int getRowCount() {
        return shown.size();
    }

    @Override
    public int getColumnCount() {
        return COLUMNS.size();
    }

    @Override
    public String getColumnName(int column) {
        return COLUMNS.get(column);
    }

    @Override
    public String getValueAt(int row, int column) {
        return cells(shown.get(row)).get(column);
    }
}
