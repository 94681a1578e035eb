package pantograph.ui.look;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;

/** Calls back on whichever mouse event asks for a context menu on this system. */
public final class PopupListener extends MouseAdapter {
    private final Consumer<MouseEvent> show;

    public PopupListener(Consumer<MouseEvent> show) {
        this.show = show;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (event.isPopupTrigger()) {
            show.accept(event);
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        mousePressed(event);
    }
}
