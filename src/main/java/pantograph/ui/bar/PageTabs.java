package pantograph.ui.bar;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Pages;
import pantograph.edit.Snapshot;
import pantograph.model.Page;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.PopupListener;
import pantograph.ui.look.Widgets;

/** A tab for each page. Double-click renames one, dragging reorders, and the right button offers the rest. */
public final class PageTabs {
    private static final int LONGEST_NAME = 30;

    private final Actions actions;
    private final Editor editor;
    private final JTabbedPane tabs = new JTabbedPane(SwingConstants.BOTTOM, JTabbedPane.SCROLL_TAB_LAYOUT);
    private final JPanel view =
            Widgets.ruled(Widgets.panel("insets 0, gap 0", "[grow, fill]", "[28!, fill]"), "1,0,0,0");
    private @Nullable EntryField renaming;
    private boolean refreshing;

    public PageTabs(Actions actions, Supplier<JPopupMenu> menu) {
        this.actions = actions;
        this.editor = actions.controller().bench().editor();
        tabs.setName("pages");
        tabs.getAccessibleContext().setAccessibleName("Pages");
        tabs.setFocusable(false);
        JPanel after = Widgets.panel("insets 0 2 0 0", "[]", "[grow]");
        after.add(actions.button("page.add", "plus"), "w 26!, h 24!");
        tabs.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, after);
        view.add(tabs, "wmin 0, hmin 0");
        tabs.addChangeListener(event -> showSelected());
        tabs.addMouseListener(new PopupListener(event -> {
            int index = tabs.indexAtLocation(event.getX(), event.getY());
            if (index >= 0) {
                tabs.setSelectedIndex(index);
            }
            menu.get().show(tabs, event.getX(), event.getY());
        }));
        TabMouse mouse = new TabMouse();
        tabs.addMouseListener(mouse);
        tabs.addMouseMotionListener(mouse);
    }

    public JComponent view() {
        return view;
    }

    /** Puts a field for the name in the place of the tab's title. */
    public void renameCurrent() {
        endRenaming();
        refresh();
        String pageId = editor.page().id();
        EntryField field =
                new EntryField("page.tab.name", "Name of the page", name -> rename(pageId, name.strip()), () -> {
                    actions.focusCanvas();
                    endRenaming();
                });
        field.display(editor.page().setup().name());
        field.setToolTipText(null);
        field.setColumns(Math.max(8, Math.min(LONGEST_NAME, field.getText().length())));
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                    endRenaming(field);
                }
            }
        });
        renaming = Widgets.styled(field, "margin: 1,4,1,4");
        tabs.setTabComponentAt(tabs.getSelectedIndex(), field);
        field.requestFocusInWindow();
    }

    /** An empty name keeps the old one. */
    private boolean rename(String pageId, String name) {
        Snapshot now = editor.snapshot();
        if (!name.isEmpty() && now.document().indexOf(pageId) >= 0) {
            Page page = now.document().page(pageId);
            editor.apply(
                    "Rename Page",
                    now.with(now.document().replace(page.withSetup(page.setup().withName(name)))));
        }
        return true;
    }

    private void endRenaming() {
        if (renaming != null) {
            endRenaming(renaming);
            renaming = null;
        }
    }

    private void endRenaming(EntryField field) {
        int index = tabs.indexOfTabComponent(field);
        if (index >= 0) {
            tabs.setTabComponentAt(index, null);
        }
    }

    private void showSelected() {
        int index = tabs.getSelectedIndex();
        if (!refreshing && index >= 0 && index < editor.document().pages().size()) {
            actions.edit(
                    () -> editor.showPage(editor.document().pages().get(index).id()));
            actions.focusCanvas();
        }
    }

    public void refresh() {
        refreshing = true;
        List<Page> pages = editor.document().pages();
        while (tabs.getTabCount() > pages.size()) {
            tabs.removeTabAt(tabs.getTabCount() - 1);
        }
        for (int i = 0; i < pages.size(); i++) {
            if (i == tabs.getTabCount()) {
                tabs.addTab("", null);
            }
            tabs.setTitleAt(
                    i, Widgets.plain(Widgets.shortened(pages.get(i).setup().name(), LONGEST_NAME)));
        }
        tabs.setSelectedIndex(editor.snapshot().pageIndex());
        refreshing = false;
    }

    private final class TabMouse extends MouseAdapter {
        private boolean onTab;
        private boolean moved;

        @Override
        public void mousePressed(MouseEvent event) {
            onTab = event.getButton() == MouseEvent.BUTTON1 && tabs.indexAtLocation(event.getX(), event.getY()) >= 0;
            moved = false;
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            if (onTab && event.getClickCount() == 2) {
                actions.run("page.rename");
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            int from = tabs.getSelectedIndex();
            int to = tabs.indexAtLocation(event.getX(), tabs.getBoundsAt(from).y + 2);
            if (!onTab || to < 0 || to == from) {
                return;
            }
            // Only once the pointer would be on the moved tab, or tabs of unequal width would swap back and forth.
            Rectangle target = tabs.getBoundsAt(to);
            int width = tabs.getBoundsAt(from).width;
            if (to > from ? event.getX() >= target.getMaxX() - width : event.getX() <= target.x + width) {
                Runnable move = () -> editor.apply("Move Page", Pages.move(editor.snapshot(), to));
                actions.edit(moved ? () -> editor.continuing(move) : move);
                moved = true;
                refresh();
            }
        }
    }
}
