package pantograph.ui.outline;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.DropMode;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.tree.TreePath;
import pantograph.edit.Marking;
import pantograph.edit.Selection;
import pantograph.model.Marks;
import pantograph.model.Sharing;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;
import pantograph.ui.look.NodeNames;
import pantograph.ui.look.PopupListener;
import pantograph.ui.look.Widgets;

/** Keeps the outline and the editor in step, both ways. */
public final class OutlinePanel {
    /** A larger selection is not mirrored in the tree, whose selection model costs a path for each row. */
    private static final int MOST_MIRRORED = 2000;

    private final Actions actions;
    private final Editor editor;
    private final OutlineModel model;
    private final OutlineTree tree;
    private final JComponent view;
    private Selection mirrored = Selection.NONE;
    private boolean refreshing;

    public OutlinePanel(Actions actions, Supplier<JPopupMenu> contextMenu) {
        this.actions = actions;
        this.editor = actions.controller().bench().editor();
        this.model = new OutlineModel(editor.page(), this::rename);
        this.tree = new OutlineTree(model, this::toggle);
        this.view = Widgets.scrolling(tree);
        tree.setDragEnabled(true);
        tree.setDropMode(DropMode.ON_OR_INSERT);
        tree.setTransferHandler(new RowDragging(actions));
        tree.addTreeSelectionListener(event -> selectInEditor());
        tree.addMouseListener(new PopupListener(event -> {
            int row = tree.rowAt(event.getY());
            if (!tree.isRowSelected(row)) {
                tree.setSelectionRow(row);
            }
            contextMenu.get().show(tree, event.getX(), event.getY());
        }));
        // These belong to the drawing, not to the rows.
        for (String key : List.of("C", "X", "V", "A")) {
            tree.getInputMap().put(KeyStroke.getKeyStroke("ctrl " + key), "none");
            tree.getInputMap().put(KeyStroke.getKeyStroke("meta " + key), "none");
        }
        tree.getInputMap().put(KeyStroke.getKeyStroke("ctrl PAGE_UP"), "none");
        tree.getInputMap().put(KeyStroke.getKeyStroke("ctrl PAGE_DOWN"), "none");
    }

    public JComponent view() {
        return view;
    }

    public JComponent focusTarget() {
        return tree;
    }

    private void rename(String id, String name) {
        // Later, because the tree is still in the middle of closing its editor.
        SwingUtilities.invokeLater(() -> actions.edit(() -> {
            if (editor.page().contains(id)
                    && !name.equals(NodeNames.title(editor.page().node(id)))) {
                editor.apply(
                        "Rename",
                        editor.page()
                                .update(id, node -> node.withMarks(node.marks().withName(name))));
            }
        }));
    }

    private void toggle(String id, boolean lock) {
        actions.edit(() -> {
            if (editor.page().contains(id)) {
                Marks marks = editor.page().node(id).marks();
                editor.apply(
                        lock ? marks.locked() ? "Unlock" : "Lock" : marks.hidden() ? "Show" : "Hide",
                        Marking.mark(
                                editor.current(),
                                List.of(id),
                                lock ? old -> old.withLocked(!old.locked()) : old -> old.withHidden(!old.hidden())));
            }
        });
    }

    private void selectInEditor() {
        if (!refreshing) {
            TreePath[] paths = tree.getSelectionModel().getSelectionPaths();
            actions.edit(() -> editor.select(Arrays.stream(paths)
                    .map(OutlineModel::idOf)
                    .filter(editor.page()::contains)
                    .toList()));
            mirrored = editor.selection();
            actions.controller().bench().viewport().revealSelection();
        }
    }

    public void refresh() {
        if (editor.isPreviewing()) {
            return;
        }
        refreshing = true;
        try {
            Enumeration<TreePath> open = tree.getExpandedDescendants(new TreePath(OutlineModel.ROOT));
            List<TreePath> expanded = open == null ? List.of() : Collections.list(open);
            boolean restructured = model.isRestructuredIn(editor.page());
            if (restructured) {
                tree.cancelEditing();
                tree.clearSelection();
            }
            model.follow(editor.page(), restructured);
            if (restructured) {
                expanded.stream()
                        .map(OutlineModel::idOf)
                        .filter(editor.page()::contains)
                        .map(model::pathOf)
                        .forEach(tree::expandPath);
            }
            if (restructured || !Sharing.same(mirrored.ids(), editor.selection().ids())) {
                mirrorSelection();
            }
            tree.repaint();
        } finally {
            refreshing = false;
        }
    }

    private void mirrorSelection() {
        mirrored = editor.selection();
        TreePath[] paths = mirrored.ids().stream()
                .limit(mirrored.ids().size() > MOST_MIRRORED ? 0 : MOST_MIRRORED)
                .map(model::pathOf)
                .toArray(TreePath[]::new);
        tree.setSelectionPaths(paths);
        Rectangle row = paths.length == 0 ? null : tree.getPathBounds(paths[paths.length - 1]);
        if (row != null) {
            tree.scrollRectToVisible(new Rectangle(row.x, row.y, Math.min(row.width, UIScale.scale(80)), row.height));
        }
    }
}
