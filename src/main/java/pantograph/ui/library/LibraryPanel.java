package pantograph.ui.library;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Copies;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.model.Sharing;
import pantograph.tool.Editor;
import pantograph.tool.Setting;
import pantograph.tool.control.Controller;
import pantograph.tool.draw.LibraryItem;
import pantograph.tool.draw.Placing;
import pantograph.ui.action.Actions;
import pantograph.ui.action.Keys;
import pantograph.ui.canvas.CanvasView;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.Icons;
import pantograph.ui.look.NodeNames;
import pantograph.ui.look.PopupListener;
import pantograph.ui.look.ScrollingColumn;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** The library by category, with a search. Click an item to place it in view, or drag it to where it should go. */
public final class LibraryPanel {
    private static final List<String> OPEN_AT_FIRST = List.of(UserLibrary.CATEGORY, "Basic", "Flowchart");

    private record Category(String name, JButton header, ItemGrid grid, Setting<Boolean> open) {}

    private final Actions actions;
    private final Preferences preferences;
    private final UserLibrary own;
    private final JComponent canvas;
    private final List<LibraryItem> builtIn = LibraryItem.builtIn();
    private final JPanel view = Widgets.panel("insets 0, gap 0, wrap", "[grow, fill]", "[][grow, fill]");
    private final JPanel column = new ScrollingColumn("insets 0 6 6 0, wrap, hidemode 3, gap 0");
    private final JTextField search = Widgets.searchField("library.query", "Search shapes", this::fill);
    private final JLabel nothing = Widgets.quietLabel("No shape matches.");
    private final List<Category> categories = new ArrayList<>();
    private List<LibraryItem> shownOwn = List.of();

    public LibraryPanel(Actions actions, Preferences preferences, UserLibrary own, JComponent canvas) {
        this.actions = actions;
        this.preferences = preferences;
        this.own = own;
        this.canvas = canvas;
        Stream.concat(Stream.of(UserLibrary.CATEGORY), builtIn.stream().map(LibraryItem::category))
                .distinct()
                .forEach(this::addCategory);
        column.add(nothing, "gap 8 0 8 0");
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.of("palette", 16));
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        search.addActionListener(
                event -> firstGrid().map(ItemGrid::getSelectedValue).ifPresent(this::place));
        Widgets.onKey(search, "DOWN", () -> firstGrid().ifPresent(ItemGrid::requestFocusInWindow));
        Widgets.onKey(search, "ESCAPE", () -> {
            search.setText("");
            actions.focusCanvas();
        });
        view.add(search, "gap 8 3 8 4, wmin 0, h 26!");
        view.add(Widgets.scrolling(column), "wmin 0, hmin 0");
        fill();
    }

    public JComponent view() {
        return view;
    }

    public void focusSearch() {
        search.requestFocusInWindow();
        search.selectAll();
    }

    public void refresh() {
        if (!Sharing.same(shownOwn, own.items().get())) {
            fill();
        }
    }

    /** Asks for a name, and saves the selection under it. */
    public void saveSelection() {
        Editor editor = actions.bench().editor();
        Document clip = Copies.copy(editor.scene(), editor.selection());
        String suggestion = editor.selection()
                .only()
                .map(editor.page()::node)
                .map(NodeNames::title)
                .orElse("My shape");
        Dialogs.askText(
                        canvas,
                        "Save to My Shapes",
                        "Name in the library:",
                        Widgets.plain(suggestion).strip())
                .ifPresent(name -> {
                    own.add(name, clip, this::report);
                    actions.bench().notices().tell("Saved “" + name + "” to My shapes.");
                });
    }

    private void report(FileProblem problem) {
        Dialogs.error(canvas, "The library could not be changed", String.valueOf(problem.getMessage()));
    }

    private void addCategory(String name) {
        Setting<Boolean> open = preferences.flag("library." + name, OPEN_AT_FIRST.contains(name));
        JButton header = Widgets.sectionHeader("category." + name, name);
        header.addActionListener(event -> {
            open.set(!open.get());
            fill();
        });
        ItemGrid grid = new ItemGrid("library." + name, name, preferences, this::place);
        Carrying mouse = new Carrying(grid);
        grid.addMouseListener(mouse);
        grid.addMouseMotionListener(mouse);
        grid.addMouseListener(new PopupListener(event -> grid.itemAt(event)
                .filter(LibraryItem::saved)
                .ifPresent(item -> {
                    JPopupMenu menu = new JPopupMenu();
                    menu.add("Remove from My Shapes…").addActionListener(chosen -> remove(item));
                    menu.show(grid, event.getX(), event.getY());
                })));
        categories.add(new Category(name, header, grid, open));
        column.add(header, "wmin 0, gaptop 2");
        column.add(grid, "wmin 0, gapleft 2");
    }

    private void remove(LibraryItem item) {
        if (Dialogs.ask(
                        canvas,
                        "Remove “" + item.title() + "” from the library?",
                        "Drawings that use it keep their copies.",
                        "Remove",
                        "Cancel")
                .equals("Remove")) {
            own.remove(item, this::report);
        }
    }

    private void fill() {
        shownOwn = own.items().get();
        String query = search.getText().strip();
        for (Category category : categories) {
            List<LibraryItem> items = Stream.concat(shownOwn.stream(), builtIn.stream())
                    .filter(item -> item.category().equals(category.name) && item.matches(query))
                    .toList();
            boolean open = category.open.get() || !query.isEmpty();
            category.header.setVisible(!items.isEmpty());
            category.header.setIcon(Icons.of(open ? "chevron.down" : "chevron.right", 16));
            category.grid.setVisible(open && !items.isEmpty());
            category.grid.show(items);
        }
        nothing.setVisible(categories.stream().noneMatch(category -> category.header.isVisible()));
    }

    private Optional<ItemGrid> firstGrid() {
        return categories.stream()
                .map(Category::grid)
                .filter(ItemGrid::isVisible)
                .findFirst();
    }

    private void place(LibraryItem item) {
        actions.edit(() -> new Placing(actions.bench(), item).placeInView());
        actions.focusCanvas();
    }

    /** The pointer leaves the grid with the button down, so its events are handed on to the canvas's tools. */
    private final class Carrying extends MouseAdapter {
        private final ItemGrid grid;
        private @Nullable MouseEvent press;
        private boolean carrying;

        Carrying(ItemGrid grid) {
            this.grid = grid;
        }

        private Point onCanvas(MouseEvent event) {
            java.awt.Point at = SwingUtilities.convertPoint(grid, event.getPoint(), canvas);
            return CanvasView.toScreen(at.x, at.y);
        }

        @Override
        public void mousePressed(MouseEvent event) {
            if (!carrying) {
                press = event.getButton() == MouseEvent.BUTTON1 && !event.isPopupTrigger() ? event : null;
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            Controller controller = actions.controller();
            if (!carrying && press != null && press.getPoint().distance(event.getPoint()) > UIScale.scale(5)) {
                grid.itemAt(press).ifPresent(item -> {
                    EntryField.commitFocused();
                    controller.carry(() -> new Placing(controller.bench(), item));
                    actions.focusCanvas();
                    carrying = true;
                });
            }
            if (carrying) {
                controller.move(onCanvas(event), Keys.held(event));
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (event.getButton() != MouseEvent.BUTTON1) {
                return;
            }
            if (carrying) {
                actions.controller().release(onCanvas(event));
            } else if (press != null) {
                grid.itemAt(press).ifPresent(LibraryPanel.this::place);
            }
            carrying = false;
            press = null;
        }
    }
}
