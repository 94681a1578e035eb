package pantograph.ui.canvas;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.Timer;
import pantograph.geometry.Point;
import pantograph.tool.control.Controller;
import pantograph.ui.action.Keys;
import pantograph.ui.look.EntryField;

/** Passes the mouse to the tools: the left button works, the middle one pans, the right one asks for the menu. */
final class PointerInput extends MouseAdapter {

    private static final int SCROLL_INTERVAL_MS = 16;

    /** X11 reports sideways scrolling as its buttons 6 and 7, which Java counts without the two of the wheel. */
    private static final int SCROLL_LEFT = 4;

    private static final int SCROLL_RIGHT = 5;

    private final JComponent canvas;
    private final Controller controller;
    private final Supplier<JPopupMenu> contextMenu;
    private final Timer edgeScroll;
    private final Wheel wheel;
    private boolean working;

    PointerInput(JComponent canvas, Controller controller, Supplier<JPopupMenu> contextMenu) {
        this.canvas = canvas;
        this.controller = controller;
        this.contextMenu = contextMenu;
        this.wheel = new Wheel(controller.bench().viewport(), SystemInfo.isMacOS);
        this.edgeScroll = new Timer(SCROLL_INTERVAL_MS, event -> controller.scrollAtEdge());
    }

    void install() {
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
        if (SystemInfo.isMacOS) {
            Pinch.listen(Pinch.OF_MACOS, canvas, this::pinched);
        }
    }

    private static Point at(MouseEvent event) {
        return CanvasView.toScreen(event.getX(), event.getY());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (SystemInfo.isLinux && (event.getButton() == SCROLL_LEFT || event.getButton() == SCROLL_RIGHT)) {
            wheel.pan(event.getButton() == SCROLL_LEFT ? -1 : 1, true);
            return;
        }
        EntryField.commitFocused();
        canvas.requestFocusInWindow();
        if (event.isPopupTrigger()) {
            showMenu(event);
        } else if (event.getButton() == MouseEvent.BUTTON2) {
            controller.startPanning(at(event));
        } else if (event.getButton() == MouseEvent.BUTTON1) {
            working = true;
            edgeScroll.start();
            controller.press(at(event), Keys.held(event), event.getClickCount());
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (event.isPopupTrigger()) {
            showMenu(event);
        } else if (event.getButton() == MouseEvent.BUTTON2) {
            controller.stopPanning();
        } else if (event.getButton() == MouseEvent.BUTTON1 && working) {
            working = false;
            edgeScroll.stop();
            controller.release(at(event));
        }
    }

    private void showMenu(MouseEvent event) {
        if (!working) {
            controller.pointAt(at(event));
            contextMenu.get().show(canvas, event.getX(), event.getY());
        }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        controller.move(at(event), Keys.held(event));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
        controller.leave();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (Keys.held(event).ctrl() || event.isControlDown()) {
            wheel.zoom(event.getPreciseWheelRotation(), at(event));
        } else {
            // Swing reports a sideways wheel as one with Shift held.
            wheel.pan(event.getPreciseWheelRotation(), event.isShiftDown());
        }
    }

    private void pinched(double factor) {
        wheel.magnify(
                factor,
                controller
                        .pointerPosition()
                        .orElse(controller.bench().viewport().camera().screen().centre()));
    }
}
