package pantograph.ui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.KeyboardFocusManager;
import java.awt.Shape;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.render.ScenePainter;

/**
 * A card that floats over a window until Esc or a click beside it. It is part of the window, not a window of its own,
 * so it has the keyboard at once and no key typed straight after opening it is lost.
 */
public final class Popover extends JPanel {
    private static final int SHADOW = 10;
    private static final int ARC = 12;

    private final JComponent content;
    private Runnable onClose = () -> {};
    private @Nullable Component focusedBefore;

    public Popover(JComponent content) {
        super(null);
        this.content = content;
        content.setOpaque(false);
        content.addMouseListener(new MouseAdapter() {});
        setOpaque(false);
        setFocusCycleRoot(true);
        add(content);
        Widgets.onKey(this, "ESCAPE", this::close);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                close();
            }
        });
    }

    /** Whether the keyboard is in a popover, where no key is a shortcut. */
    public static boolean hasKeyboard() {
        return SwingUtilities.getAncestorOfClass(
                        Popover.class,
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())
                != null;
    }

    public Popover onClose(Runnable action) {
        onClose = action;
        return this;
    }

    /** With its top left corner at a point of {@code owner}, or as near as the window allows. */
    public void open(JComponent owner, int x, int y, JComponent focus) {
        JLayeredPane layers = owner.getRootPane().getLayeredPane();
        Dimension size = content.getPreferredSize();
        java.awt.Point corner = SwingUtilities.convertPoint(owner, x, y, layers);
        int margin = UIScale.scale(8);
        content.setBounds(
                Math.max(margin, Math.min(corner.x, layers.getWidth() - size.width - margin)),
                Math.max(margin, Math.min(corner.y, layers.getHeight() - size.height - margin)),
                size.width,
                size.height);
        setSize(layers.getSize());
        layers.add(this, JLayeredPane.MODAL_LAYER);
        validate();
        repaint();
        focusedBefore = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        focus.requestFocusInWindow();
    }

    public void close() {
        Container layers = getParent();
        if (layers != null) {
            EntryField.commitFocused();
            if (focusedBefore != null) {
                focusedBefore.requestFocusInWindow();
            }
            layers.remove(this);
            layers.repaint();
            onClose.run();
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D card = (Graphics2D) graphics.create();
        ScenePainter.smooth(card);
        Box box = Box.of(content.getBounds());
        double radius = UIScale.scale(ARC) / 2.0;
        card.setColor(new Color(0, 0, 0, 3));
        for (int spread = UIScale.scale(SHADOW); spread > 0; spread--) {
            card.fill(Outline.rectangle(box.grown(spread).moved(new Vec(0, spread / 3.0)), radius + spread)
                    .toAwt());
        }
        Shape shape = Outline.rectangle(box.grown(0.5), radius).toAwt();
        card.setColor(getBackground());
        card.fill(shape);
        card.setColor(UIManager.getColor("Component.borderColor"));
        card.draw(shape);
        card.dispose();
    }
}
