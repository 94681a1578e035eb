package pantograph.ui.canvas;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.stream.DoubleStream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Unit;
import pantograph.model.Drafting;
import pantograph.render.Camera;
import pantograph.tool.control.Controller;
import pantograph.tool.measure.GuideDrag;
import pantograph.ui.action.Keys;
import pantograph.ui.look.EntryField;
import pantograph.ui.look.Theme;

/** Distances from the page's origin along one side of the canvas. A guide can be dragged out of it. */
public final class Ruler extends JComponent {
    public static final int THICKNESS = 20;
    private static final double CLOSEST_NUMBERS = 56;

    private final Controller controller;
    private final JComponent canvas;
    private final boolean across;

    public Ruler(Controller controller, JComponent canvas, boolean across) {
        this.controller = controller;
        this.canvas = canvas;
        this.across = across;
        setName(across ? "ruler.top" : "ruler.left");
        setToolTipText("Drag a guide from here");
        MouseAdapter pulling = new Pulling();
        addMouseListener(pulling);
        addMouseMotionListener(pulling);
        controller.onChange(this::repaint);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D ruler = (Graphics2D) graphics.create();
        java.awt.Point corner = SwingUtilities.convertPoint(canvas, 0, 0, this);
        ruler.setColor(Theme.rule());
        ruler.fillRect(across ? corner.x - 1 : getWidth() - 1, across ? getHeight() - 1 : 0, getWidth(), getHeight());
        ruler.translate(across ? corner.x : 0, across ? 0 : corner.y);
        ruler.clipRect(0, 0, getWidth(), getHeight());
        UIScale.scaleGraphics(ruler);
        ruler.setFont(UIManager.getFont("Label.font").deriveFont(10f));
        ruler.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        ruler.setColor(Theme.quietText());
        paintTicks(ruler);
        ruler.setColor(Theme.accent());
        controller.pointerPosition().ifPresent(pointer -> tick(ruler, along(pointer), THICKNESS));
        ruler.dispose();
    }

    private double along(Point screenPoint) {
        return across ? screenPoint.x() : screenPoint.y();
    }

    private void paintTicks(Graphics2D ruler) {
        Camera camera = controller.bench().viewport().camera();
        Drafting drafting = controller.bench().editor().drafting();
        double pixelsPerUnit = drafting.toPage(1) * camera.zoom();
        double least = CLOSEST_NUMBERS / pixelsPerUnit;
        boolean inches = drafting.unit() == Unit.FT && least < 1;
        double decade = Numbers.decimalStep(least);
        double numbered = (inches
                        ? DoubleStream.of(1, 3, 6, 12).map(count -> count / 12)
                        : DoubleStream.of(1, 2, 5, 10).map(count -> count * decade))
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
        int parts = inches || Math.round(numbered / decade) == 2 ? (inches && numbered > 0.1 ? 6 : 4) : 5;
        double spacing = numbered * pixelsPerUnit / parts;
        double origin = along(camera.pageToScreen().map(Point.ORIGIN));
        double first = Math.floor(-origin / spacing / parts);
        for (int i = 0; i <= along(camera.screen().at(1, 1)) / spacing + parts; i++) {
            double at = origin + (first * parts + i) * spacing;
            tick(ruler, at, i % parts == 0 ? 9 : 4);
            if (i % parts == 0) {
                number(ruler, at, drafting.unit().format((first + Math.floorDiv(i, parts)) * numbered));
            }
        }
    }

    private void tick(Graphics2D ruler, double at, int length) {
        Box box = Box.sized(Math.rint(at), THICKNESS - length, 1, length);
        ruler.fill((across ? box : Affine.SWAP_AXES.map(box)).toAwt());
    }

    private void number(Graphics2D ruler, double at, String text) {
        Graphics2D turned = (Graphics2D) ruler.create();
        if (across) {
            turned.translate(Math.rint(at) + 3, 11);
        } else {
            turned.translate(11, Math.rint(at) + 3 + turned.getFontMetrics().stringWidth(text));
            turned.rotate(-Math.PI / 2);
        }
        turned.drawString(text, 0, 0);
        turned.dispose();
    }

    /** The pointer leaves the ruler with the button down, so its events are handed on to the tools. */
    private final class Pulling extends MouseAdapter {
        private boolean pulling;

        private Point onCanvas(MouseEvent event) {
            java.awt.Point at = SwingUtilities.convertPoint(Ruler.this, event.getPoint(), canvas);
            return CanvasView.toScreen(at.x, at.y);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (!pulling && SwingUtilities.isLeftMouseButton(event)) {
                EntryField.commitFocused();
                controller.carry(() -> new GuideDrag(controller.bench(), across));
                canvas.requestFocusInWindow();
                pulling = true;
            }
            if (pulling) {
                controller.move(onCanvas(event), Keys.held(event));
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (pulling && event.getButton() == MouseEvent.BUTTON1) {
                pulling = false;
                controller.release(onCanvas(event));
            }
        }
    }
}
