package pantograph.ui.look;

import com.formdev.flatlaf.ui.FlatEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Container;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** Says under a field why its text was refused. It is part of the window, so it never takes the keyboard. */
final class FieldMessage {
    private static final int SHOWN_MS = 6000;
    private static final int WIDTH = 240;

    private final JComponent field;
    private final JTextArea words = Widgets.paragraph("", "background: #b3261e; foreground: #ffffff");
    private final Timer expiry = new Timer(SHOWN_MS, event -> hide());

    FieldMessage(JComponent field) {
        this.field = field;
        words.setName("field.message");
        words.setOpaque(true);
        words.setBorder(new FlatEmptyBorder(5, 8, 5, 8));
        field.addHierarchyListener(event -> hide());
    }

    void show(String sentence) {
        if (!field.isShowing()) {
            return;
        }
        JLayeredPane layers = field.getRootPane().getLayeredPane();
        int width = Math.min(
                UIScale.scale(WIDTH), words.getFontMetrics(words.getFont()).stringWidth(sentence) + UIScale.scale(20));
        words.setText(sentence);
        words.setSize(width, Short.MAX_VALUE);
        int height = words.getPreferredSize().height;
        Rectangle at = SwingUtilities.convertRectangle(field.getParent(), field.getBounds(), layers);
        int gap = UIScale.scale(3);
        int below = at.y + at.height + gap;
        words.setBounds(
                Math.max(0, Math.min(at.x, layers.getWidth() - width - 2 * gap)),
                below + height <= layers.getHeight() ? below : at.y - height - gap,
                width,
                height);
        layers.add(words, JLayeredPane.POPUP_LAYER);
        words.repaint();
        field.getAccessibleContext().setAccessibleDescription(sentence);
        expiry.restart();
    }

    void hide() {
        expiry.stop();
        Container layers = words.getParent();
        if (layers != null) {
            layers.remove(words);
            layers.repaint();
            field.getAccessibleContext().setAccessibleDescription(null);
        }
    }
}
