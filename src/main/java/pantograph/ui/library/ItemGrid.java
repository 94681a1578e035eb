package pantograph.ui.library;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.text.Position;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.TextFit;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.model.label.LabelFrame;
import pantograph.model.style.Pen;
import pantograph.scene.Scene;
import pantograph.tool.StyleMemory;
import pantograph.tool.draw.LibraryItem;
import pantograph.ui.look.Previews;
import pantograph.ui.look.Widgets;
import pantograph.ui.system.Preferences;

/** Library items as a grid of previews that wraps to its width. The arrow keys move in it, and Enter chooses. */
final class ItemGrid extends JList<LibraryItem> {
    static final int CELL = 48;

    private static final int PREVIEW = 38;

    private static final int MOST_KEPT = 300;

    private final IdentityHashMap<LibraryItem, Icon> previews = new IdentityHashMap<>();
    private final JLabel cell = Widgets.styled(new JLabel("", SwingConstants.CENTER), "arc: 8");
    private final Timer repaintTimer = new Timer(40, event -> repaint());
    private final Runnable repaintSoon = repaintTimer::start;
    private final Preferences preferences;
    private int hovered = -1;

    ItemGrid(String name, String title, Preferences preferences, Consumer<LibraryItem> choose) {
        this.preferences = preferences;
        repaintTimer.setRepeats(false);
        Widgets.named(this, name, title);
        Widgets.styled(this, "background: $Panel.background");
        setLayoutOrientation(HORIZONTAL_WRAP);
        setVisibleRowCount(0);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFixedCellWidth(UIScale.scale(CELL));
        setFixedCellHeight(UIScale.scale(CELL - 4));
        setRequestFocusEnabled(false);
        setAutoscrolls(false);
        setCellRenderer((list, item, index, selected, focused) ->
                cell(item, index == hovered || (selected && (hasFocus() || !isFocusable()))));
        Widgets.onKey(this, "ENTER", () -> Stream.ofNullable(getSelectedValue()).forEach(choose));
        MouseAdapter hover = new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                hovered = event.getID() == MouseEvent.MOUSE_EXITED ? -1 : indexAt(event);
                repaint();
            }

            @Override
            public void mouseExited(MouseEvent event) {
                mouseMoved(event);
            }
        };
        addMouseListener(hover);
        addMouseMotionListener(hover);
    }

    private JLabel cell(LibraryItem item, boolean lit) {
        cell.setIcon(previews.computeIfAbsent(
                item,
                first -> Previews.of(() -> preview(first), PREVIEW, PREVIEW - 2, preferences::lighting, repaintSoon)));
        cell.getAccessibleContext().setAccessibleName(item.title());
        cell.setBackground(lit ? UIManager.getColor("Tree.selectionBackground") : getBackground());
        return cell;
    }

    /** A catalogue shape is shrunk with a heavier pen and no words, so that it stays clear. */
    private static Scene preview(LibraryItem item) {
        List<Node> nodes = item.nodes();
        if (!item.saved()) {
            Node node = new StyleMemory().dressed(nodes.get(0));
            double pen = 1.1 * Math.max(1, node.content().box().longerSide() / PREVIEW);
            boolean compartments = node.content().labelFrame().kind() == LabelFrame.Kind.COMPARTMENTS;
            nodes = List.of(TextFit.fitted(node.withStyle(node.style()
                            .withPen(node.style().pen().withWidth(pen).withJoin(Pen.Join.ROUND)))
                    .withLabel(compartments ? node.label() : node.label().saying(""))));
        }
        // A caption would only shrink the picture.
        Page page = item.page()
                .withNodes(nodes.stream()
                        .map(node ->
                                node.isInstance() ? node.withLabel(node.label().saying("")) : node)
                        .toList());
        return Scene.of(page.withSetup(
                page.setup().withBackground(item.resources().theme().paper())));
    }

    void show(List<LibraryItem> items) {
        previews.keySet()
                .removeIf(item ->
                        previews.size() > MOST_KEPT && items.stream().noneMatch(shown -> Sharing.same(shown, item)));
        setListData(items.toArray(LibraryItem[]::new));
        setSelectedIndex(0);
    }

    private int indexAt(MouseEvent event) {
        int index = locationToIndex(event.getPoint());
        return index >= 0 && getCellBounds(index, index).contains(event.getPoint()) ? index : -1;
    }

    Optional<LibraryItem> itemAt(MouseEvent event) {
        return indexAt(event) < 0 ? Optional.empty() : Optional.of(getModel().getElementAt(indexAt(event)));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return itemAt(event).map(item -> Widgets.plain(item.title())).orElse(null);
    }

    /** Letters are shortcuts, not a search. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }
}
