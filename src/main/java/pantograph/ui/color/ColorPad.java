package pantograph.ui.color;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JPanel;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.render.ScenePainter;
import pantograph.tool.input.Key;
import pantograph.ui.look.Widgets;

/** A strip or square to drag in, which gives the place as two shares. The arrow keys move it too. */
final class ColorPad extends JPanel {
    private static final double INSET = 6;
    private static final double KEY_STEP = 0.02;

    /** Takes a new place. {@code continuing} is true for the later steps of one drag. */
    interface Listener {
        void moved(Point shares, boolean continuing);
    }

    private final Function<Box, List<Paint>> layers;
    private final Supplier<Point> place;

    ColorPad(String name, String title, Function<Box, List<Paint>> layers, Supplier<Point> place, Listener listener) {
        this.layers = layers;
        this.place = place;
        Widgets.named(this, name, title);
        setOpaque(false);
        setFocusable(true);
        Box unit = Box.sized(0, 0, 1, 1);
        MouseAdapter mouse = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                Box box = area();
                Point at = new Point(UIScale.unscale((float) event.getX()), UIScale.unscale((float) event.getY()));
                Point shares = new Point((at.x() - box.minX()) / box.width(), (at.y() - box.minY()) / box.height());
                listener.moved(unit.nearest(shares), event.getID() == MouseEvent.MOUSE_DRAGGED);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                mousePressed(event);
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        for (Key arrow : List.of(Key.LEFT, Key.RIGHT, Key.UP, Key.DOWN)) {
            Widgets.onKey(
                    this,
                    arrow.name(),
                    () -> listener.moved(
                            unit.nearest(place.get().plus(arrow.direction().times(KEY_STEP))), true));
        }
    }

    private Box area() {
        double height = UIScale.unscale(getHeight());
        double rim = height > 4 * INSET ? INSET : 2;
        return new Box(INSET, rim, UIScale.unscale(getWidth()) - INSET, height - rim);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D pad = (Graphics2D) graphics.create();
        UIScale.scaleGraphics(pad);
        ScenePainter.smooth(pad);
        for (Paint layer : layers.apply(area())) {
            pad.setPaint(layer);
            pad.fill(Outline.rectangle(area(), 4).toAwt());
        }
        Shape knob = Outline.ellipse(
                        Box.around(area().at(place.get().x(), place.get().y()), 4.5), 4)
                .toAwt();
        pad.setColor(new Color(0x80000000, true));
        pad.setStroke(new BasicStroke(3));
        pad.draw(knob);
        pad.setColor(Color.WHITE);
        pad.setStroke(new BasicStroke(1.5f));
        pad.draw(knob);
        pad.dispose();
    }
}
