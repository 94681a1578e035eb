package pantograph.testing;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;

/** What another program puts on the clipboard: one value in one form. */
public record Offer(DataFlavor flavor, Object value) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return new DataFlavor[] {flavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor wanted) {
        return flavor.equals(wanted);
    }

    @Override
    public Object getTransferData(DataFlavor wanted) {
        return value;
    }
}
