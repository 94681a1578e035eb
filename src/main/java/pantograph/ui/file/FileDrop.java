package pantograph.ui.file;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import pantograph.format.Formats;
import pantograph.geometry.Point;
import pantograph.tool.Workbench;
import pantograph.tool.transfer.Delivery;
import pantograph.tool.transfer.Insertion;
import pantograph.ui.action.Actions;
import pantograph.ui.canvas.CanvasView;

/** Takes what is dropped on a window. It lands where it was dropped, except for the drawings that should open instead. */
public final class FileDrop extends TransferHandler {
    private final Actions actions;
    private final JComponent canvas;
    private final BooleanSupplier unused;
    private final Consumer<Path> open;

    /** {@code unused} tells whether the window has no drawing yet. */
    public FileDrop(Actions actions, JComponent canvas, BooleanSupplier unused, Consumer<Path> open) {
        this.unused = unused;
        this.actions = actions;
        this.canvas = canvas;
        this.open = open;
    }

    @Override
    public boolean canImport(TransferSupport support) {
        boolean usable = support.isDrop()
                && Delivery.isUsable(support.getDataFlavors())
                && (support.getSourceDropActions() & COPY) != 0;
        if (usable) {
            // A move would have the file manager delete the original.
            support.setDropAction(COPY);
        }
        return usable;
    }

    @Override
    public boolean importData(TransferSupport support) {
        if (!canImport(support)) {
            return false;
        }
        drop(
                new Delivery(support.getTransferable()),
                SwingUtilities.convertPoint(
                        support.getComponent(), support.getDropLocation().getDropPoint(), canvas));
        return true;
    }

    /** Drawings open if they are the editor's own, fall beside the canvas, or find the window unused. */
    public void drop(Delivery delivery, java.awt.Point at) {
        List<Path> files = delivery.files();
        if (!files.isEmpty()
                && files.stream().noneMatch(Formats::isPlainPicture)
                && (unused.getAsBoolean()
                        || !canvas.contains(at)
                        || files.stream()
                                .allMatch(file ->
                                        Formats.extensionOf(file.toString()).equals("json")))) {
            files.forEach(open);
            return;
        }
        Workbench bench = actions.bench();
        Point spot = canvas.contains(at)
                ? bench.viewport().toPage(CanvasView.toScreen(at.x, at.y))
                : bench.viewport().camera().position();
        actions.edit(() -> new Insertion(bench)
                .insert("Drop", delivery, spot, actions.bench().imports()::request));
    }
}
