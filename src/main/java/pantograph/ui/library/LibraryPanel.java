package pantograph.ui.library;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Components;
import pantograph.edit.Copies;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.model.Resources;
import pantograph.model.Sharing;
import pantograph.tool.Editor;
import pantograph.tool.Setting;
import pantograph.tool.draw.IconLibrary;
import pantograph.tool.draw.LibraryItem;
import pantograph.tool.draw.Placing;
import pantograph.ui.action.Actions;
import pantograph.ui.file.FileChoosers;
import pantograph.ui.look.Dialogs;
import pantograph.ui.look.Icons;
import pantograph.ui.look.NodeNames;
import pantograph.ui.look.PopupListener;
import pantograph.ui.look.ScrollingColumn;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** The library by category, with a search. Click an item to place it in view, or drag it to where it should go. */
public final class LibraryPanel {
    private static final List<String> OPEN_AT_FIRST =
            List.of(LibraryItem.COMPONENTS, UserLibrary.CATEGORY, "Basic", "Flowchart");

    private static final String BEFORE_ICONS = "Flowchart";

    /** An import can bring thousands. A search finds the rest. */
    private static final int MOST_SHOWN = 400;

    /**
     * A section. {@code items} is asked only while it is open or searched.
     *
     * @param lazy whether it is listed before its items are known
     */
    private record Category(
            JButton header,
            ItemGrid grid,
            Setting<Boolean> open,
            boolean lazy,
            Function<String, List<LibraryItem>> items) {}

    private final Actions actions;
    private final Preferences preferences;
    private final UserLibrary own;
    private final JComponent canvas;
    private final List<LibraryItem> builtIn = LibraryItem.builtIn();
    private final JPanel view = Widgets.panel("insets 0, gap 0, wrap", "[grow, fill]", "[][grow, fill]");
    private final JPanel column = new ScrollingColumn("insets 0 6 6 0, wrap, hidemode 3, gap 0");
    private final JTextField search = Widgets.searchField("library.query", "Search shapes and icons", this::fill);
    private final JLabel nothing = Widgets.quietLabel("No shape matches.");
    private final List<Category> categories = new ArrayList<>();
    private final Map<Path, Category> ofFolders = new HashMap<>();
    private final IconItems icons = new IconItems(this::fill);
    private final AddedSections folders;
    private final DrawioItems fromDrawio = new DrawioItems(this::fill);
    private final Category drawioSection;
    private List<LibraryItem> shownOwn = List.of();
    private Resources shownResources = Resources.NONE;
    private List<LibraryItem> components = List.of();

    /** A new section, to be scrolled to until its files have been read. */
    private @Nullable Category arriving;

    public LibraryPanel(Actions actions, Preferences preferences, UserLibrary own, JComponent canvas) {
        this.actions = actions;
        this.preferences = preferences;
        this.own = own;
        this.canvas = canvas;
        this.folders =
                new AddedSections(preferences, this::fill, actions.bench().notices()::tell);
        column.add(nothing, "gap 8 0 8 0");
        addCategory(LibraryItem.COMPONENTS, false, query -> matching(components, query));
        addCategory(UserLibrary.CATEGORY, false, query -> matching(shownOwn, query));
        builtIn.stream()
                .collect(Collectors.groupingBy(LibraryItem::category, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, items) -> {
                    addCategory(name, false, query -> matching(items, query));
                    if (name.equals(BEFORE_ICONS)) {
                        IconLibrary.SECTIONS.forEach(
                                section -> addCategory(section, true, query -> iconsOf(section, query)));
                    }
                });
        addCategory(IconLibrary.FOUND, false, query -> query.isEmpty() ? List.of() : iconsOf(IconLibrary.FOUND, query));
        drawioSection = addCategory(DrawioItems.SECTION, true, fromDrawio::matching);
        column.add(fromDrawio.chooser(), "wmin 0, gap 8 6 2 4", column.getComponentCount() - 1);
        fromDrawio.load();
        folders.all().forEach(this::addCategory);
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Icons.of("palette", 16));
        search.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
        search.addActionListener(event -> icons.whenLoaded(
                () -> firstGrid().map(ItemGrid::getSelectedValue).ifPresent(this::place)));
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
        Resources resources = actions.bench().editor().document().resources();
        boolean redefined = !Sharing.same(resources, shownResources);
        if (redefined) {
            shownResources = resources;
            components = resources.components().stream()
                    .map(component -> LibraryItem.of(component, LibraryItem.COMPONENTS, resources))
                    .toList();
        }
        if (redefined || !Sharing.same(shownOwn, own.items().get())) {
            fill();
        }
    }

    /** Asks for a folder, and shows its SVG files as a section from now on. */
    public void addFolder() {
        new FileChoosers(canvas, preferences).folder("Add Folder of SVG Shapes").ifPresent(this::addSection);
    }

    public void addLibraryFiles() {
        for (Path file : new FileChoosers(canvas, preferences).librariesToAdd()) {
            if (Formats.isLibrary(file)) {
                addSection(file);
            } else {
                Dialogs.error(canvas, "No section was added", file + " is not a library of draw.io or Excalidraw.");
            }
        }
    }

    /** For a folder of SVG files, or a library file. */
    public void addSection(Path given) {
        Path source = given.toAbsolutePath().normalize();
        folders.add(source);
        if (!ofFolders.containsKey(source)) {
            addCategory(source);
        }
        reveal(requireNonNull(ofFolders.get(source)));
    }

    /** {@code then} runs once they are there. */
    public void addDrawioShapes(Runnable then) {
        new AddingDrawioShapes(canvas, preferences, actions.bench().notices()).start(() -> {
            fromDrawio.load();
            reveal(drawioSection);
            then.run();
        });
    }

    private void reveal(Category category) {
        category.open.set(true);
        arriving = category;
        fill();
    }

    private static List<LibraryItem> matching(List<LibraryItem> items, String query) {
        return items.stream()
                .filter(item -> item.matches(query))
                .limit(MOST_SHOWN)
                .toList();
    }

    private List<LibraryItem> iconsOf(String section, String query) {
        return icons.matching(query).stream()
                .filter(item -> item.category().equals(section))
                .toList();
    }

    private void addCategory(Path folder) {
        Category category =
                addCategory(AddedSections.titleOf(folder), true, query -> matching(folders.itemsOf(folder), query));
        ofFolders.put(folder, category);
        category.header.addMouseListener(new PopupListener(event -> offer(event, "Remove Section", () -> {
            folders.remove(folder);
            categories.remove(ofFolders.remove(folder));
            Stream.of(category.header, category.grid).forEach(column::remove);
            column.revalidate();
            column.repaint();
        })));
    }

    private static void offer(MouseEvent event, String title, Runnable action) {
        JPopupMenu menu = new JPopupMenu();
        menu.add(title).addActionListener(chosen -> action.run());
        menu.show(event.getComponent(), event.getX(), event.getY());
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

    private Category addCategory(String name, boolean lazy, Function<String, List<LibraryItem>> items) {
        Setting<Boolean> open = preferences.flag("library." + name, OPEN_AT_FIRST.contains(name));
        JButton header = Widgets.sectionHeader("category." + name, Widgets.plain(name));
        header.addActionListener(event -> {
            open.set(!open.get());
            fill();
        });
        ItemGrid grid = new ItemGrid("library." + name, name, preferences, this::place);
        Carrying mouse = new Carrying(grid, actions, canvas, this::place);
        grid.addMouseListener(mouse);
        grid.addMouseMotionListener(mouse);
        grid.addMouseListener(new PopupListener(event -> grid.itemAt(event).ifPresent(item -> {
            if (shownOwn.contains(item)) {
                offer(event, "Remove from My Shapes…", () -> remove(item));
            } else if (components.contains(item)) {
                offer(event, "Delete Component", () -> deleteComponent(item.id()));
            }
        })));
        Category category = new Category(header, grid, open, lazy, items);
        categories.add(category);
        column.add(header, "wmin 0, gaptop 2");
        column.add(grid, "wmin 0, gapleft 2");
        return category;
    }

    private void deleteComponent(String id) {
        Editor editor = actions.bench().editor();
        actions.edit(() -> editor.document()
                .resources()
                .component(id)
                .ifPresent(component ->
                        editor.redefine("Delete Component", Components.without(editor.document(), component))));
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
            boolean open = category.open.get() || !query.isEmpty();
            List<LibraryItem> items = open || !category.lazy ? category.items.apply(query) : List.of();
            category.header.setVisible(!items.isEmpty() || (category.lazy && query.isEmpty()));
            category.header.setIcon(Icons.of(open ? "chevron.down" : "chevron.right", 16));
            category.grid.setVisible(open && !items.isEmpty());
            category.grid.show(items);
        }
        drawioSection.header.setVisible(drawioSection.header.isVisible() && !fromDrawio.isEmpty());
        fromDrawio
                .chooser()
                .setVisible(drawioSection.header.isVisible() && query.isEmpty() && drawioSection.open.get());
        Category added = arriving;
        if (added != null) {
            arriving = added.grid.isVisible() ? null : added;
            SwingUtilities.invokeLater(() -> {
                column.validate();
                column.scrollRectToVisible(new Rectangle(0, added.header.getY(), 1, column.getVisibleRect().height));
            });
        }
        nothing.setVisible(
                !icons.isLoading() && categories.stream().noneMatch(category -> category.header.isVisible()));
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
}
