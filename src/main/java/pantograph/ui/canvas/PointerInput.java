package pantograph.ui.canvas;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.Timer;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.render.Camera;
import pantograph.tool.Viewport;
import pantograph.tool.control.Controller;
import pantograph.ui.action.Keys;
import pantograph.ui.look.EntryField;

/** Passes the mouse to the tools: the left button works, the middle one pans, the right one asks for the menu. */
final class PointerInput extends MouseAdapter {
    private static final double PIXELS_PER_NOTCH = 60;
    private static final double ZOOM_PER_NOTCH = 1.2;
    private static final int SCROLL_INTERVAL_MS = 16;

    private final JComponent canvas;
    private final Controller controller;
    private final Supplier<JPopupMenu> contextMenu;
    private final Timer edgeScroll;
    private boolean working;

    PointerInput(JComponent canvas, Controller controller, Supplier<JPopupMenu> contextMenu) {
        this.canvas = canvas;
        this.controller = controller;
        this.contextMenu = contextMenu;
        this.edgeScroll = new Timer(SCROLL_INTERVAL_MS, event -> controller.scrollAtEdge());
    }

    void install() {
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
        canvas.addMouseWheelListener(this);
    }

    private static Point at(MouseEvent event) {
        return CanvasView.toScreen(event.getX(), event.getY());
    }

    @Override
    public void mousePressed(MouseEvent event) {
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
        Viewport viewport = controller.bench().viewport();
        Camera camera = viewport.camera();
        double notches = event.getPreciseWheelRotation();
        if (Keys.held(event).ctrl() || event.isControlDown()) {
            viewport.set(camera.zoomed(camera.zoom() * Math.pow(ZOOM_PER_NOTCH, -notches), at(event)));
        } else {
            // Swing reports a sideways wheel as one with Shift held.
            double pixels = Math.rint(-notches * PIXELS_PER_NOTCH);
            viewport.set(camera.panned(event.isShiftDown() ? new Vec(pixels, 0) : new Vec(0, pixels)));
        }
    }
}
