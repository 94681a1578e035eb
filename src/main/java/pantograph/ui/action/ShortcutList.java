package pantograph.ui.action;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import pantograph.tool.command.Command;
import pantograph.tool.command.Commands;
import pantograph.tool.command.Keymap;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Widgets;

/** The window that lists every key and gesture. */
public final class ShortcutList {
    private static final int COLUMNS = 3;

    private static final List<Map.Entry<String, String>> GESTURES = List.of(
            Map.entry("Select at any depth", "Ctrl+click"),
            Map.entry("Add to the selection", "Shift+click"),
            Map.entry("Select the one behind", "Alt+click"),
            Map.entry("Go into a group", "Double-click"),
            Map.entry("Drag a copy", "Alt+drag"),
            Map.entry("Keep axis, aspect or angle", "Shift+drag"),
            Map.entry("Suspend snapping", "Ctrl while dragging"),
            Map.entry("Skew", "Ctrl+drag a side"),
            Map.entry("Nudge by 1, or by 10", "Arrows, Shift+arrows"),
            Map.entry("Edit the label, or place the tool's shape", "Enter"),
            Map.entry("Pan", "Wheel, Space+drag"),
            Map.entry("Zoom at the pointer", "Ctrl+wheel"));

    private ShortcutList() {}

    public static void open(Component owner, Commands commands) {
        Map<String, List<Map.Entry<String, String>>> groups = new LinkedHashMap<>();
        Keymap keymap = commands.keymap().get();
        groups.put("Canvas", GESTURES);
        Menus.idsByMenu()
                .forEach((menu, ids) -> groups.put(
                        menu,
                        ids.stream()
                                .map(commands::get)
                                .filter(command -> !keymap.keysOf(command).isEmpty())
                                .map(command -> Map.entry(plainTitle(command), Keys.text(keymap.keysOf(command))))
                                .toList()));
        JPanel content = Widgets.panel("insets 8 20 20 20", "[fill]36[fill]36[fill]", "[top]");
        List<JPanel> columns = Stream.generate(() -> Widgets.panel("insets 0, wrap 2, gapy 3", "[grow]20[right]", ""))
                .limit(COLUMNS)
                .toList();
        columns.forEach(content::add);
        groups.forEach((title, rows) -> {
            JPanel column = Collections.min(columns, Comparator.comparingInt(JPanel::getComponentCount));
            column.add(Widgets.heading(title), "span 2, gaptop 12");
            for (Map.Entry<String, String> row : rows) {
                column.add(new JLabel(row.getKey()));
                column.add(
                        Widgets.quietLabel(SystemInfo.isMacOS ? row.getValue().replace("Ctrl", "⌘") : row.getValue()));
            }
        });
        // With the keyboard in it, the arrow and page keys scroll.
        content.setFocusable(true);
        JDialog dialog = Dialogs.sheet(owner, "shortcuts", "Keyboard Shortcuts", Widgets.scrolling(content));
        dialog.pack();
        dialog.setSize(
                dialog.getWidth() + UIScale.scale(12),
                Math.min(dialog.getHeight(), owner.getHeight() - UIScale.scale(40)));
        dialog.setLocationRelativeTo(owner);
        dialog.setVisible(true);
        content.requestFocusInWindow();
    }

    /** Without what changes from moment to moment. */
    static String plainTitle(Command command) {
        return command.title().get().replaceFirst("^(Undo|Redo) .*|…$", "$1");
    }
}
