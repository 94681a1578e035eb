package pantograph.ui.outline;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import javax.swing.JComponent;
import javax.swing.JTree;
import javax.swing.TransferHandler;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Structure;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;

/** Dragging rows to another place or parent. Nothing moves on the page. */
final class RowDragging extends TransferHandler {
    private static final DataFlavor ROWS = new DataFlavor(RowDragging.class, "Outline rows");

    private final Actions actions;
    private final Editor editor;
    private boolean draggingOwnRows;

    RowDragging(Actions actions) {
        this.actions = actions;
        this.editor = actions.controller().bench().editor();
    }

    @Override
    public int getSourceActions(JComponent source) {
        return MOVE;
    }

    /** It carries nothing: the rows are the selection. */
    @Override
    protected Transferable createTransferable(JComponent source) {
        draggingOwnRows = true;
        return new Token();
    }

    @Override
    protected void exportDone(JComponent source, @Nullable Transferable data, int action) {
        draggingOwnRows = false;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        if (!draggingOwnRows || !support.isDrop() || editor.selection().isEmpty()) {
            return false;
        }
        String parent = parentAt(support);
        return editor.page().localToPage(parent).isInvertible()
                && editor.selection().ids().stream()
                        .noneMatch(id -> editor.page().isWithin(parent, id));
    }

    private static @Nullable String parentAt(TransferSupport support) {
        TreePath path = ((JTree.DropLocation) support.getDropLocation()).getPath();
        return path == null ? null : OutlineModel.asParent(path.getLastPathComponent());
    }

    @Override
    public boolean importData(TransferSupport support) {
        if (!canImport(support)) {
            return false;
        }
        JTree.DropLocation place = (JTree.DropLocation) support.getDropLocation();
        String parent = parentAt(support);
        // Rows run from the top of the stack down; below the last row is the very bottom.
        int index = place.getPath() == null
                ? 0
                : editor.page().childrenOf(parent).size() - Math.max(0, place.getChildIndex());
        actions.edit(() ->
                editor.apply("Move in Outline", Structure.reparent(editor.page(), editor.selection(), parent, index)));
        return true;
    }

    private static final class Token implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {ROWS};
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return ROWS.equals(flavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
            throw new UnsupportedFlavorException(flavor);
        }
    }
}
