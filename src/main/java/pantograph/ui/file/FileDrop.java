package pantograph.ui.file;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import pantograph.format.picture.PictureFile;
import pantograph.geometry.Point;
import pantograph.tool.Workbench;
import pantograph.tool.transfer.Delivery;
import pantograph.tool.transfer.Insertion;
import pantograph.ui.action.Actions;
import pantograph.ui.canvas.CanvasView;

/** Takes what is dropped on a window: drawings open, and pictures and text land where they were dropped. */
public final class FileDrop extends TransferHandler {
    private final Actions actions;
    private final JComponent canvas;
    private final Consumer<Path> open;

    public FileDrop(Actions actions, JComponent canvas, Consumer<Path> open) {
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
        Delivery delivery = new Delivery(support.getTransferable());
        List<Path> files = delivery.files();
        files.stream().filter(file -> !PictureFile.isPicture(file)).forEach(open);
        if (files.isEmpty() || files.stream().anyMatch(PictureFile::isPicture)) {
            Workbench bench = actions.controller().bench();
            java.awt.Point at = SwingUtilities.convertPoint(
                    support.getComponent(), support.getDropLocation().getDropPoint(), canvas);
            Point spot = canvas.contains(at)
                    ? bench.viewport().toPage(CanvasView.toScreen(at.x, at.y))
                    : bench.viewport().camera().position();
            actions.edit(() -> new Insertion(bench).insert("Drop", delivery, spot));
        }
        return true;
    }
}
