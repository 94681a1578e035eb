package pantograph.tool.transfer;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import pantograph.composite.table.Table;
import pantograph.format.io.ExportOptions;
import pantograph.format.json.NativeWriter;
import pantograph.format.picture.PngWriter;
import pantograph.format.sheet.TabSeparated;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.scene.Scene;

/** Copied shapes: a drawing for Pantograph, and a picture for other programs. Each is made only when asked for. */
public final class ShapeTransfer implements Transferable {
    static final DataFlavor DRAWING =
            new DataFlavor("application/x-pantograph+json;class=java.io.InputStream", "Pantograph shapes");

    private static final double PICTURE_SCALE = 2;
    private static final double LONGEST_SIDE = 4000;

    private final Document copy;

    public ShapeTransfer(Document copy) {
        this.copy = copy;
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        boolean onlyText = nodes().stream()
                .allMatch(node -> node.content().isFreeText() || node.content().hasRows());
        return onlyText
                ? new DataFlavor[] {DRAWING, DataFlavor.stringFlavor, DataFlavor.imageFlavor}
                : new DataFlavor[] {DRAWING, DataFlavor.imageFlavor};
    }

    private List<Node> nodes() {
        return copy.pages().get(0).children();
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return Arrays.asList(getTransferDataFlavors()).contains(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException {
        if (flavor.equals(DRAWING)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new NativeWriter().write(copy, ExportOptions.DEFAULT, bytes);
            return new ByteArrayInputStream(bytes.toByteArray());
        }
        if (flavor.equals(DataFlavor.stringFlavor)) {
            return nodes().stream()
                    .map(node -> Table.of(node)
                            .map(table -> TabSeparated.of(table, table.whole()))
                            .orElseGet(() -> LabelSlot.allText(node)))
                    .collect(Collectors.joining("\n"));
        }
        if (!flavor.equals(DataFlavor.imageFlavor)) {
            throw new UnsupportedFlavorException(flavor);
        }
        Scene scene = Scene.of(copy.pages().get(0));
        double scale = Math.min(
                PICTURE_SCALE,
                LONGEST_SIDE / ExportOptions.DEFAULT.areaOf(scene).longerSide());
        // On white, because many programs show the transparent parts of a pasted picture as black.
        return PngWriter.paint(scene, new ExportOptions(null, null, null, scale, Rgba.WHITE, false, false));
    }
}
