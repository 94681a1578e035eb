package pantograph.ui.library;

import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.tool.control.Controller;
import pantograph.tool.draw.LibraryItem;
import pantograph.tool.draw.Placing;
import pantograph.ui.action.Actions;
import pantograph.ui.action.Keys;
import pantograph.ui.canvas.CanvasView;
import pantograph.ui.look.EntryField;

/** The pointer leaves the grid with the button down, so its events are handed on to the canvas's tools. */
final class Carrying extends MouseAdapter {
    private final ItemGrid grid;
    private final Actions actions;
    private final JComponent canvas;
    private final Consumer<LibraryItem> place;
    private @Nullable MouseEvent press;
    private boolean carrying;

    Carrying(ItemGrid grid, Actions actions, JComponent canvas, Consumer<LibraryItem> place) {
        this.actions = actions;
        this.canvas = canvas;
        this.place = place;
        this.grid = grid;
    }

    private Point onCanvas(MouseEvent event) {
        java.awt.Point at = SwingUtilities.convertPoint(grid, event.getPoint(), canvas);
        return CanvasView.toScreen(at.x, at.y);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (!carrying) {
            press = event.getButton() == MouseEvent.BUTTON1 && !event.isPopupTrigger() ? event : null;
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Controller controller = actions.controller();
        if (!carrying && press != null && press.getPoint().distance(event.getPoint()) > UIScale.scale(5)) {
            grid.itemAt(press).ifPresent(item -> {
                EntryField.commitFocused();
                controller.carry(() -> new Placing(controller.bench(), item));
                actions.focusCanvas();
                carrying = true;
            });
        }
        if (carrying) {
            controller.move(onCanvas(event), Keys.held(event));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.getButton() != MouseEvent.BUTTON1) {
            return;
        }
        if (carrying) {
            actions.controller().release(onCanvas(event));
        } else if (press != null) {
            grid.itemAt(press).ifPresent(place);
        }
        carrying = false;
        press = null;
    }
}
