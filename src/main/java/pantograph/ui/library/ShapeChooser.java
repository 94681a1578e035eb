package pantograph.ui.library;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import pantograph.tool.draw.LibraryItem;
import pantograph.ui.look.Popover;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** A small searchable grid of the catalogue, to pick one shape from without leaving the canvas. */
public final class ShapeChooser {
    private static final int COLUMNS = 5;
    private static final List<String> FIRST = List.of(
            "rectangle",
            "rounded",
            "diamond",
            "ellipse",
            "flow.terminator",
            "flow.data",
            "flow.document",
            "flow.database",
            "flow.subprocess",
            "uml.note");

    private final List<LibraryItem> items = LibraryItem.builtIn().stream()
            .sorted(Comparator.comparingInt(
                    item -> FIRST.contains(item.id()) ? FIRST.indexOf(item.id()) : FIRST.size()))
            .toList();
    private final JPanel content = Widgets.panel("insets 8, wrap, gap 6", "[fill]", "");
    private final Popover popover = new Popover(content);
    private final JTextField query;

    private final IconItems icons = new IconItems(this::filter);
    private final ItemGrid grid;
    private final Consumer<LibraryItem> choose;

    public ShapeChooser(String prompt, Preferences preferences, Consumer<LibraryItem> choose) {
        this.choose = choose;
        query = Widgets.searchField("chooser.query", prompt, this::filter);
        grid = new ItemGrid("chooser.shapes", "Shapes", preferences, this::finish);
    }

    /** At a point in Swing's coordinates of {@code owner}. */
    public void open(JComponent owner, int x, int y) {
        query.setToolTipText(null);
        grid.setFocusable(false);
        grid.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseReleased(MouseEvent event) {
                grid.itemAt(event).ifPresent(ShapeChooser.this::finish);
            }
        });
        query.addActionListener(
                event -> Stream.ofNullable(grid.getSelectedValue()).forEach(this::finish));
        Map.of("LEFT", -1, "RIGHT", 1, "UP", -COLUMNS, "DOWN", COLUMNS)
                .forEach((key, step) -> Widgets.onKey(query, key, () -> {
                    grid.setSelectedIndex(
                            Math.max(0, Math.min(grid.getModel().getSize() - 1, grid.getSelectedIndex() + step)));
                    grid.ensureIndexIsVisible(grid.getSelectedIndex());
                }));
        content.add(query, "h 26!");
        content.add(
                Widgets.scrolling(grid),
                "w " + (COLUMNS * ItemGrid.CELL + 12) + "!, h " + 3 * (ItemGrid.CELL - 4) + "!");
        filter();
        popover.open(owner, x, y, query);
    }

    private void filter() {
        String words = query.getText().strip();
        grid.show(Stream.concat(
                        items.stream().filter(item -> item.matches(words)),
                        words.isEmpty() ? Stream.empty() : icons.matching(words).stream())
                .toList());
    }

    private void finish(LibraryItem item) {
        popover.close();
        choose.accept(item);
    }
}
