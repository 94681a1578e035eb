package pantograph.ui.canvas;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.UIManager;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.PathData;
import pantograph.model.style.Pen;
import pantograph.render.ScenePainter;
import pantograph.render.VisiblePart;
import pantograph.tool.input.Overlay;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;

/** Gives the tools' marks their look. {@code paper} is the colour behind them. */
record OverlayPainter(Graphics2D screen, Color paper) {
    private static final Shape TURNING_ARROW =
            PathData.parse("M3.6 1.2A3.8 3.8 0 1 1 2.9 -2.4 M3.6 -4.4V-1.7H0.9").toAwt();
    private static final Shape PLUS = PathData.parse("M-3.5 0H3.5M0 -3.5V3.5").toAwt();

    private static final Shape OUTWARD_ARROW =
            PathData.parse("M-3 3L3 -3M-1.5 -3H3V1.5").toAwt();
    private static final Shape CROSS =
            PathData.parse("M-1 0H-0.5M-1 0M0.5 0H1M0 -1V-0.5M0 0.5V1").toAwt();

    void paint(Overlay overlay, boolean caretOn, Optional<Point> pointer, Box view) {
        ScenePainter.smooth(screen);
        for (Overlay.Trace trace : overlay.traces()) {
            if (caretOn || trace.role() != Overlay.Role.CARET) {
                paint(trace, view.grown(10));
            }
        }
        overlay.grips().stream()
                .filter(grip -> view.grown(20).contains(grip.point()))
                .forEach(this::paint);
        paintCaptions(overlay.captions(), view);
        if (!overlay.readout().isEmpty()) {
            pointer.ifPresent(at -> paintReadout(overlay.readout(), at, view));
        }
    }

    private void paint(Overlay.Trace trace, Box view) {
        Overlay.Role role = trace.role();
        if (role == Overlay.Role.MARQUEE || role == Overlay.Role.TOUCH_MARQUEE || role == Overlay.Role.TEXT_SELECTION) {
            screen.setColor(Theme.faded(Theme.accent(), role == Overlay.Role.TEXT_SELECTION ? 0.3 : 0.08));
            screen.fill(VisiblePart.ofArea(trace.outline(), view));
        }
        screen.setColor(
                switch (role) {
                    case GUIDE -> Theme.guide();
                    case RULER_GUIDE -> new Color(0x12a5b8);
                    case X_AXIS -> new Color(0xe5484d);
                    case Y_AXIS -> new Color(0x30a46c);
                    case SCOPE -> new Color(0x8a919e);
                    case CARET -> ColorFunctions.luma(paper) > 0.5 ? Color.BLACK : Color.WHITE;
                    default -> Theme.accent();
                });
        Pen pen =
                switch (role) {
                    case HOVER -> Pen.DEFAULT.withWidth(2);
                    case CARET, X_AXIS, Y_AXIS -> Pen.DEFAULT;
                    case SCOPE, TOUCH_MARQUEE -> Pen.DEFAULT.withWidth(1).withDashes(List.of(4.0, 3.0));
                    default -> Pen.DEFAULT.withWidth(1);
                };
        if (role != Overlay.Role.TEXT_SELECTION) {
            for (VisiblePart.Run run : VisiblePart.ofCurves(trace.outline(), view)) {
                screen.setStroke(pen.toAwt(run.travelled()));
                screen.draw(run.path());
            }
        }
    }

    private void paint(Overlay.Grip grip) {
        AffineTransform before = screen.getTransform();
        screen.translate(grip.point().x(), grip.point().y());
        screen.setStroke(new BasicStroke(1.25f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        switch (grip.kind()) {
            case SQUARE, SQUARE_CHOSEN -> {
                screen.rotate(Math.toRadians(grip.angle()));
                knob(
                        new RoundRectangle2D.Double(-3.75, -3.75, 7.5, 7.5, 2, 2),
                        grip.kind() == Overlay.GripKind.SQUARE_CHOSEN);
            }
            case ROUND, ROUND_CHOSEN -> knob(disc(4.25), grip.kind() == Overlay.GripKind.ROUND_CHOSEN);
            case CONTROL -> knob(disc(2.5), true);
            case PORT -> knob(disc(2.75), false);
            case SPROUT -> {
                screen.setColor(Theme.faded(Theme.accent(), 0.5));
                screen.fill(disc(3.75));
            }
            case SPROUT_CHOSEN -> {
                knob(disc(7), true);
                screen.setColor(paper);
                screen.draw(PLUS);
            }
            case PLUS -> {
                knob(disc(6), false);
                screen.scale(0.85, 0.85);
                screen.draw(PLUS);
            }
            case BAR -> {
                screen.rotate(Math.toRadians(grip.angle()));
                knob(new RoundRectangle2D.Double(-6.5, -2.5, 13, 5, 5, 5), false);
            }
            case ROTATE -> {
                knob(disc(8.5), false);
                screen.draw(TURNING_ARROW);
            }
            case LINK -> {
                knob(disc(9), true);
                screen.setColor(paper);
                screen.draw(OUTWARD_ARROW);
            }
            case SNAP -> {
                screen.setColor(Theme.guide());
                screen.setStroke(new BasicStroke(1.75f));
                screen.draw(disc(5));
                screen.fill(disc(1.25));
            }
            case PIVOT -> crosshair(7.5, Theme.guide());
            case CENTRE -> crosshair(4.25, Theme.accent());
        }
        screen.setTransform(before);
    }

    private static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private void knob(Shape shape, boolean solid) {
        screen.setColor(solid ? Theme.accent() : paper);
        screen.fill(shape);
        screen.setColor(Theme.accent());
        screen.draw(shape);
    }

    private void crosshair(double radius, Color color) {
        Path2D mark = new Path2D.Double(disc(radius));
        mark.append(CROSS.getPathIterator(AffineTransform.getScaleInstance(radius + 3, radius + 3)), false);
        mark.append(disc(0.4), false);
        screen.setColor(paper);
        screen.fill(new BasicStroke(3.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(mark));
        screen.setColor(color);
        screen.draw(mark);
    }

    /** Above their points, clear of the readout. Those that would collide stack upwards. */
    private void paintCaptions(List<Overlay.Caption> captions, Box view) {
        screen.setFont(UIManager.getFont("Label.font").deriveFont(11f));
        screen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        List<Box> taken = new ArrayList<>();
        for (Overlay.Caption caption : captions) {
            if (view.contains(caption.point())) {
                String text = Widgets.shortened(caption.text(), 30);
                Point at = caption.point().roundedTo(1);
                double width = screen.getFontMetrics().stringWidth(text) + 8;
                Box box = Box.sized(Math.min(at.x() + 7, view.maxX() - width), Math.max(0, at.y() - 23), width, 16);
                while (taken.stream().anyMatch(box::meets)) {
                    box = box.moved(new Vec(0, -17));
                }
                taken.add(box);
                screen.setColor(Theme.faded(paper, 0.85));
                screen.fill(Outline.rectangle(box, 4).toAwt());
                screen.setColor(Theme.guide());
                screen.drawString(text, (float) box.minX() + 4, (float) box.minY() + 12);
            }
        }
    }

    private void paintReadout(String text, Point pointer, Box view) {
        screen.setFont(UIManager.getFont("Label.font").deriveFont(12f));
        screen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        double width = screen.getFontMetrics().stringWidth(text) + 14;
        Point corner = new Box(4, 4, view.maxX() - width - 4, view.maxY() - 26)
                .nearest(pointer.plus(18, 20))
                .roundedTo(1);
        screen.setColor(new Color(0x2b303a));
        screen.fill(new RoundRectangle2D.Double(corner.x(), corner.y(), width, 22, 8, 8));
        screen.setColor(Color.WHITE);
        screen.drawString(text, (float) corner.x() + 7, (float) corner.y() + 15.5f);
    }
}
