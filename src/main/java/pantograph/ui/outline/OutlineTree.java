package pantograph.ui.outline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.EventObject;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultCellEditor;
import javax.swing.Icon;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import javax.swing.text.Position;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.ui.look.Icons;
import pantograph.ui.look.NodeNames;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;

/** The look of the outline: a name and an icon in each row, and switches for hiding and locking at its right end. */
final class OutlineTree extends JTree {
    private static final int SWITCH_WIDTH = 22;
    private static final int LONGEST_TITLE = 60;

    private final BiConsumer<String, Boolean> toggle;
    private int hoveredRow = -1;

    /** {@code toggle} gets an id, and true for its lock or false for its eye. */
    OutlineTree(OutlineModel model, BiConsumer<String, Boolean> toggle) {
        super(model);
        this.toggle = toggle;
        setName("outline");
        getAccessibleContext().setAccessibleName("Outline");
        setRootVisible(false);
        setShowsRootHandles(true);
        setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(8), 0, 0));
        setLargeModel(true);
        setToggleClickCount(0);
        setEditable(true);
        setInvokesStopCellEditing(true);
        setCellRenderer(new RowRenderer());
        setCellEditor(new DefaultCellEditor(Widgets.named(new JTextField(14), "outline.name", "Name")) {
            @Override
            public boolean isCellEditable(@Nullable EventObject event) {
                return event == null;
            }
        });
        enableEvents(AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
        ToolTipManager.sharedInstance().registerComponent(this);
    }

    /** A row can outlive its node for the moment between an edit and the refresh. */
    private Optional<Node> nodeOf(@Nullable Object item) {
        return getModel() instanceof OutlineModel model
                        && item instanceof String id
                        && model.page().contains(id)
                ? Optional.of(model.page().node(id))
                : Optional.empty();
    }

    @Override
    public String convertValueToText(
            Object item, boolean selected, boolean expanded, boolean leaf, int row, boolean focused) {
        return nodeOf(item).map(NodeNames::title).orElse("");
    }

    /** Letters are shortcuts here too, not a search. */
    @Override
    public @Nullable TreePath getNextMatch(String prefix, int startingRow, Position.Bias bias) {
        return null;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return getParent() != null && getPreferredSize().width <= getParent().getWidth();
    }

    int rowAt(int y) {
        int row = getClosestRowForLocation(0, y);
        Rectangle bounds = getRowBounds(row);
        return bounds != null && y < bounds.y + bounds.height ? row : -1;
    }

    /** 0 for the eye, 1 for the lock, more elsewhere. */
    private int switchAt(int x) {
        return (int) (getVisibleRect().getMaxX() - UIScale.scale(6) - x) / UIScale.scale(SWITCH_WIDTH);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int column = rowAt(event.getY()) < 0 ? -1 : switchAt(event.getX());
        return column == 0 ? "Hide or show" : column == 1 ? "Lock or unlock" : null;
    }

    @Override
    protected void processMouseMotionEvent(MouseEvent event) {
        hover(rowAt(event.getY()));
        super.processMouseMotionEvent(event);
    }

    @Override
    protected void processMouseEvent(MouseEvent event) {
        int row = rowAt(event.getY());
        boolean click = event.getID() == MouseEvent.MOUSE_PRESSED && event.getButton() == MouseEvent.BUTTON1;
        if (event.getID() == MouseEvent.MOUSE_EXITED) {
            hover(-1);
        } else if (row >= 0 && switchAt(event.getX()) <= 1 && event.getButton() == MouseEvent.BUTTON1) {
            if (click) {
                toggle.accept(OutlineModel.idOf(getPathForRow(row)), switchAt(event.getX()) == 1);
            }
            return;
        } else if (click && row >= 0 && event.getClickCount() == 2 && event.getX() >= getRowBounds(row).x) {
            startEditingAtPath(getPathForRow(row));
            return;
        }
        super.processMouseEvent(event);
    }

    private void hover(int row) {
        if (row != hoveredRow) {
            hoveredRow = row;
            repaint();
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Rectangle view = getVisibleRect();
        int last = getClosestRowForLocation(0, view.y + view.height);
        for (int row = Math.max(0, getClosestRowForLocation(0, view.y)); row <= last && !isEditing(); row++) {
            Marks marks = nodeOf(getPathForRow(row).getLastPathComponent())
                    .map(Node::marks)
                    .orElse(Marks.NONE);
            if (marks.hidden() || row == hoveredRow) {
                paintSwitch(graphics, row, 0, marks.hidden() ? "eye.closed" : "eye");
            }
            if (marks.locked() || row == hoveredRow) {
                paintSwitch(graphics, row, 1, marks.locked() ? "lock" : "lock.open");
            }
        }
    }

    private void paintSwitch(Graphics graphics, int row, int column, String name) {
        Rectangle bounds = getRowBounds(row);
        int width = UIScale.scale(SWITCH_WIDTH);
        int x = (int) getVisibleRect().getMaxX() - UIScale.scale(6) - (column + 1) * width;
        graphics.setColor(
                isRowSelected(row)
                        ? UIManager.getColor(
                                hasFocus() ? "Tree.selectionBackground" : "Tree.selectionInactiveBackground")
                        : getBackground());
        graphics.fillRect(x, bounds.y + 1, width, bounds.height - 2);
        Icon icon = Icons.of(name, 16);
        icon.paintIcon(
                this,
                graphics,
                x + (width - icon.getIconWidth()) / 2,
                bounds.y + (bounds.height - icon.getIconHeight()) / 2);
    }

    /** Cuts a long title to the room that its row has; only very deep rows make the tree scroll sideways. */
    private final class RowRenderer extends DefaultTreeCellRenderer {
        private static final int INDENT = 14;
        private static final int NARROWEST = 90;

        private int depth;

        @Override
        public Dimension getPreferredSize() {
            Dimension size = super.getPreferredSize();
            Container viewport = OutlineTree.this.getParent();
            int room = viewport == null ? size.width : viewport.getWidth() - UIScale.scale(INDENT * depth + 18);
            return new Dimension(Math.min(size.width, Math.max(room, UIScale.scale(NARROWEST))), size.height);
        }

        @Override
        public Component getTreeCellRendererComponent(
                JTree tree, Object item, boolean selected, boolean expanded, boolean leaf, int row, boolean focused) {
            putClientProperty("html.disable", true);
            super.getTreeCellRendererComponent(tree, item, selected, expanded, leaf, row, false);
            setText(Widgets.plain(Widgets.shortened(getText(), LONGEST_TITLE)));
            nodeOf(item).ifPresent(node -> {
                setIcon(NodeNames.icon(node));
                depth = ((OutlineModel) getModel()).page().chain(node.id()).size();
                boolean unseen =
                        node.marks().hidden() || !node.transform().matrix().isInvertible();
                setForeground(unseen ? Theme.quietText() : Theme.text());
            });
            return this;
        }
    }
}
