package pantograph.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import pantograph.geometry.Box;
import pantograph.tool.Viewport;
import pantograph.tool.command.Command;
import pantograph.ui.action.Actions;
import pantograph.ui.action.Menus;
import pantograph.ui.bar.ComponentBar;
import pantograph.ui.bar.FindBar;
import pantograph.ui.bar.PageTabs;
import pantograph.ui.bar.StatusBar;
import pantograph.ui.bar.Toolbar;
import pantograph.ui.canvas.CanvasView;
import pantograph.ui.canvas.Minimap;
import pantograph.ui.canvas.Ruler;
import pantograph.ui.changes.ChangesPanel;
import pantograph.ui.file.DrawingFile;
import pantograph.ui.inspector.Inspector;
import pantograph.ui.library.LibraryPanel;
import pantograph.ui.library.UserLibrary;
import pantograph.ui.look.Widgets;
import pantograph.ui.outline.OutlinePanel;
import pantograph.ui.source.SourcePanel;
import pantograph.ui.system.Preferences;

/** Lays out the parts of a window around the canvas, and keeps them in step with the editor. */
final class Workspace {
    private static final String SIDE_TAB = "panel.left.tab";
    private static final String SIDE_WIDTH = "panel.left.width";
    private static final String SOURCE_WIDTH = "panel.source.width";
    private static final String CHANGES_WIDTH = "panel.changes.width";

    private final Actions actions;
    private final Preferences preferences;
    private final CanvasView canvas;
    private final Ruler topRuler;
    private final Ruler leftRuler;
    private final Deferred<OutlinePanel> outline;
    private final Inspector inspector;
    private final PageTabs pages;
    private final Deferred<FindBar> find;

    private final ComponentBar componentBar;
    private final StatusBar status;
    private final StartHints hints;
    private final JPanel view = Widgets.panel("insets 0, gap 0, hidemode 3", "[grow, fill]", "[grow, fill]");
    private final JPanel left = Widgets.panel("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]", "[grow, fill]");
    private final JPanel right = Widgets.ruled(Widgets.panel("insets 0", "[grow, fill]", "[grow, fill]"), "0,1,0,0");
    private final JPanel map = Widgets.panel("insets 6 8 8 3", "[grow, fill]", "[120!, fill]");
    private final JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true) {
        /** It would keep the arrows, F6 and F8 for its divider. */
        @Override
        protected boolean processKeyBinding(KeyStroke stroke, KeyEvent event, int condition, boolean pressed) {
            return false;
        }
    };

    private final LibraryPanel library;
    private final SourcePanel source;
    private final ChangesPanel changes;
    private final JPanel outlineTools = Widgets.panel("insets 0", "[grow, right]", "[grow]");
    private final JTabbedPane sides = new JTabbedPane();

    /** The one to come back to after a comparison. */
    private int ownTab;

    Workspace(Actions actions, Menus menus, Preferences preferences, UserLibrary ownShapes, DrawingFile file) {
        this.actions = actions;
        this.preferences = preferences;
        canvas = new CanvasView(actions.controller(), preferences, menus::contextOnCanvas);
        topRuler = new Ruler(actions.controller(), canvas, true);
        leftRuler = new Ruler(actions.controller(), canvas, false);
        outline = new Deferred<>(() -> new OutlinePanel(actions, menus::context), OutlinePanel::view);
        inspector = new Inspector(actions, preferences);
        pages = new PageTabs(actions, menus::forPageTab);
        find = new Deferred<>(() -> new FindBar(actions), FindBar::view);
        componentBar = new ComponentBar(actions);
        status = new StatusBar(actions);
        hints = new StartHints(actions, preferences, canvas);
        library = new LibraryPanel(actions, preferences, ownShapes, canvas);
        source = new SourcePanel(actions);
        changes = new ChangesPanel(actions, preferences, canvas, file, () -> {
            refresh();
            revealChanges();
        });
        changes.commands().forEach(actions.commands()::add);
        actions.commands()
                .add(Command.of("panel.source", "Source", this::toggleSource)
                        .on("F9")
                        .checkedWhen(this::showsSource));
        new LayoutRunner(actions, status).commands().forEach(actions.commands()::add);
        new ShapePrompts(actions, preferences, canvas).install();
        RepeatPrompt.install(actions, canvas);
        actions.commands()
                .add(Command.of("library.search", "Search Shapes", this::searchShapes)
                        .on("S"));
        actions.commands()
                .add(Command.of("library.save", "Save to My Shapes…", library::saveSelection)
                        .when(() -> !actions.bench().editor().selection().isEmpty()));
        actions.commands().add(Command.of("library.folder", "Add Folder of SVG Shapes…", library::addFolder));
        actions.commands().add(Command.of("library.file", "Add Shape Library…", library::addLibraryFiles));
        canvas.onHint(status::hint);
        actions.bench().notices().onNotice(status::notice);
        actions.commands()
                .add(Command.of("find", "Find and Replace…", () -> find.get().open())
                        .on("ctrl F"));
        actions.commands().add(Command.of("page.rename", "Rename Page", pages::renameCurrent));
        actions.commands()
                .add(Command.of("focus.next", "Go to Next Panel", this::focusNextPanel)
                        .on("F6")
                        .keepingGesture());
        arrange();
    }

    private void arrange() {
        outlineTools.add(actions.button("layer.new", "layer"), "w 26!, h 24!");
        sides.setName("sides");
        sides.getAccessibleContext().setAccessibleName("Side panel");
        sides.setRequestFocusEnabled(false);
        sides.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
        sides.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, outlineTools);
        Widgets.styled(
                sides,
                "font: $semibold.font; tabHeight: 32; tabInsets: 4,8,4,8; contentSeparatorHeight: 1; contentAreaColor: $Separator.foreground");
        sides.addTab("Shapes", library.view());
        sides.addTab("Outline", outline.view());
        sides.addTab("Source", source.view());
        ownTab = preferences.number(SIDE_TAB, 0) == 1 ? 1 : 0;
        sides.setSelectedIndex(ownTab);
        sides.addChangeListener(event -> {
            if (!changes.view().equals(sides.getSelectedComponent())) {
                ownTab = sides.getSelectedIndex();
                preferences.put(SIDE_TAB, ownTab);
            }
            split.setDividerLocation(sideWidth());
            SwingUtilities.invokeLater(this::refresh);
        });
        map.add(new Minimap(actions.bench(), preferences));
        left.add(sides, "wmin 0, hmin 0");
        left.add(map, "dock south");
        left.setMinimumSize(new Dimension(UIScale.scale(150), 0));

        JPanel middle =
                Widgets.ruled(Widgets.panel("insets 0, gap 0, hidemode 3", "[grow, fill]", "[grow, fill]"), "0,1,0,0");
        middle.add(find.view(), "dock north, wmin 0");
        // Below the canvas, where appearing does not shift the drawing under the pointer.
        middle.add(pages.view(), "dock south, wmin 0");
        middle.add(componentBar.view(), "dock south, wmin 0");
        middle.add(topRuler, "dock north, h " + Ruler.THICKNESS + "!");
        middle.add(leftRuler, "dock west, w " + Ruler.THICKNESS + "!");
        middle.add(canvas, "wmin 200");
        split.setLeftComponent(left);
        split.setRightComponent(middle);
        split.setDividerLocation(sideWidth());
        split.addPropertyChangeListener(JSplitPane.DIVIDER_LOCATION_PROPERTY, event -> {
            if (left.isVisible() && split.getDividerLocation() >= left.getMinimumSize().width) {
                preferences.put(widthKey(), UIScale.unscale(split.getDividerLocation()));
            }
        });

        right.add(inspector.view(), "wmin 0, hmin 0");

        view.add(Toolbar.of(actions), "dock north, wmin 0");
        view.add(status.view(), "dock south, wmin 0");
        view.add(right, "dock east, w 272!, hmin 0");
        view.add(split, "wmin 0, hmin 0");
    }

    JComponent view() {
        return view;
    }

    CanvasView canvas() {
        return canvas;
    }

    /** After the drawing, the selection or a preference has changed. */
    void refresh() {
        refreshChanges();
        boolean showLeft = preferences.flag("panel.left", true).get();
        if (showLeft != left.isVisible()) {
            left.setVisible(showLeft);
            split.setDividerSize(showLeft ? UIScale.scale(UIManager.getInt("SplitPane.dividerSize")) : 0);
            split.setDividerLocation(showLeft ? sideWidth() : 0);
        }
        right.setVisible(preferences.flag("panel.right", true).get());
        topRuler.setVisible(preferences.flag("rulers", false).get());
        leftRuler.setVisible(topRuler.isVisible());
        map.setVisible(preferences.flag("minimap", true).get());
        outlineTools.getComponent(0).setVisible(outline.view().isVisible());
        library.refresh();
        if (left.isVisible() && outline.view().isVisible()) {
            outline.get().refresh();
        }
        if (showsSource()) {
            source.refresh();
        }
        if (right.isVisible()) {
            inspector.refresh();
        }
        hints.refresh();
        pages.refresh();
        find.ifMade(FindBar::refresh);
        componentBar.refresh();
        status.refresh();
        actions.refresh();
        canvas.repaint();
    }

    /** After the camera has moved. */
    void refreshView() {
        status.refresh();
    }

    StatusBar status() {
        return status;
    }

    /** Text and pairs of pictures need more room than the library does. */
    private int sideWidth() {
        return UIScale.scale(preferences.number(
                widthKey(),
                switch (widthKey()) {
                    case SOURCE_WIDTH -> 380;
                    case CHANGES_WIDTH -> 300;
                    default -> 220;
                }));
    }

    private String widthKey() {
        if (source.view().equals(sides.getSelectedComponent())) {
            return SOURCE_WIDTH;
        }
        return sides.indexOfComponent(changes.view()) >= 0 ? CHANGES_WIDTH : SIDE_WIDTH;
    }

    private void refreshChanges() {
        Optional<String> title = changes.refresh();
        int place = sides.indexOfComponent(changes.view());
        if (title.isPresent() && place >= 0) {
            sides.setTitleAt(place, title.get());
        } else if (title.isPresent()) {
            Viewport viewport = actions.bench().viewport();
            Box content = actions.bench().editor().scene().inkBounds();
            boolean allInView = viewport.camera().visibleArea().contains(content);
            sides.addTab(title.get(), changes.view());
            revealChanges();
            // The wider panel must not push out of sight what was in it.
            SwingUtilities.invokeLater(() -> {
                view.validate();
                viewport.reveal(allInView ? content : Box.EMPTY);
            });
        } else if (place >= 0) {
            sides.setSelectedIndex(ownTab);
            sides.remove(place);
            split.setDividerLocation(sideWidth());
        }
    }

    private void revealChanges() {
        if (sides.indexOfComponent(changes.view()) >= 0) {
            preferences.flag("panel.left", true).set(true);
            sides.setSelectedComponent(changes.view());
        }
    }

    ChangesPanel changes() {
        return changes;
    }

    private boolean showsSource() {
        return left.isVisible() && source.view().equals(sides.getSelectedComponent());
    }

    private void toggleSource() {
        boolean show = !showsSource();
        preferences.flag("panel.left", true).set(true);
        sides.setSelectedComponent(show ? source.view() : library.view());
        refresh();
        if (show) {
            source.focus();
        } else {
            actions.focusCanvas();
        }
    }

    private void searchShapes() {
        preferences.flag("panel.left", true).set(true);
        sides.setSelectedComponent(library.view());
        refresh();
        library.focusSearch();
    }

    private void focusNextPanel() {
        Component focus = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        if (canvas.equals(focus) && right.isVisible()) {
            inspector.view().transferFocus();
        } else if (left.isVisible() && !SwingUtilities.isDescendingFrom(focus, left)) {
            (outline.view().isVisible() ? outline.get().focusTarget() : sides).requestFocusInWindow();
        } else {
            canvas.requestFocusInWindow();
        }
    }

    LibraryPanel library() {
        return library;
    }
}
