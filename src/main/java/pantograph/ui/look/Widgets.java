package pantograph.ui.look;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.border.MatteBorder;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.plaf.basic.BasicHTML;
import net.miginfocom.swing.MigLayout;

/** Makes the plain controls, all named for tests and screen readers. */
public final class Widgets {
    private Widgets() {}

    /** Users' text made safe for a label: on one line, and never taken for HTML. */
    public static String plain(String text) {
        String line = text.replaceAll("\\p{Cc}+", " ");
        return BasicHTML.isHTMLString(line) ? " " + line : line;
    }

    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }

    /** The title becomes the accessible name and the tooltip. */
    public static <T extends JComponent> T named(T component, String name, String title) {
        component.setName(name);
        component.getAccessibleContext().setAccessibleName(title);
        component.setToolTipText(title);
        return component;
    }

    public static <T extends JComponent> T styled(T component, String style) {
        component.putClientProperty(FlatClientProperties.STYLE, style);
        return component;
    }

    public static JLabel quietLabel(String text) {
        return styled(new JLabel(text), "foreground: $Label.disabledForeground");
    }

    public static JLabel heading(String text) {
        return styled(new JLabel(text), "font: $semibold.font");
    }

    /** Text that wraps, and is never taken for HTML. */
    public static JTextArea paragraph(String words, String style) {
        JTextArea text = styled(new JTextArea(words), style);
        text.setEditable(false);
        text.setFocusable(false);
        text.setOpaque(false);
        text.setBorder(BorderFactory.createEmptyBorder());
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        return text;
    }

    /** Borderless. A click leaves the keyboard where it was, but Tab still reaches it. */
    public static <T extends AbstractButton> T flat(T button) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setRequestFocusEnabled(false);
        return styled(button, "toolbar.margin: 5,5,5,5; margin: 4,4,4,4");
    }

    public static JButton iconButton(String name, String title, String icon, Runnable action) {
        JButton button = flat(named(new JButton(Icons.of(icon)), name, title));
        button.addActionListener(event -> action.run());
        return button;
    }

    /** The button that folds a section away. */
    public static JButton sectionHeader(String name, String title) {
        JButton header = styled(
                flat(named(new JButton(title), name, title)), "font: $semibold.font; margin: 4,2,4,4; iconTextGap: 1");
        header.setToolTipText(null);
        header.setHorizontalAlignment(SwingConstants.LEADING);
        return header;
    }

    public static JPanel panel(String layout, String columns, String rows) {
        return new JPanel(new MigLayout(layout, columns, rows));
    }

    /** With hairlines, in the theme's colour, on the sides given as "top,left,bottom,right". */
    public static JPanel ruled(JPanel panel, String sides) {
        int[] widths =
                Arrays.stream(sides.split(",", -1)).mapToInt(Integer::parseInt).toArray();
        panel.setBorder(new MatteBorder(widths[0], widths[1], widths[2], widths[3], Color.GRAY) {
            @Override
            public void paintBorder(Component owner, Graphics graphics, int x, int y, int width, int height) {
                color = Theme.rule();
                super.paintBorder(owner, graphics, x, y, width, height);
            }
        });
        return panel;
    }

    public static JScrollPane scrolling(JComponent view) {
        JScrollPane pane = new JScrollPane(view);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setUnitIncrement(UIScale.scale(16));
        return pane;
    }

    /** Binds a key while the focus is in the component. */
    public static void onKey(JComponent component, String stroke, Runnable action) {
        component.getInputMap(JComponent.WHEN_FOCUSED).put(KeyStroke.getKeyStroke(stroke), stroke);
        component
                .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
                .put(KeyStroke.getKeyStroke(stroke), stroke);
        component.getActionMap().put(stroke, new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }
        });
    }

    public static JTextField searchField(String name, String title, Runnable onChange) {
        JTextField field = named(new JTextField(), name, title);
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, title);
        onEdit(field, onChange);
        return field;
    }

    public static void onEdit(JTextField field, Runnable onChange) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                onChange.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                onChange.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    /** Runs {@code work} once, soon, however often the result is called before then. */
    public static Runnable coalesced(Runnable work) {
        AtomicBoolean queued = new AtomicBoolean();
        return () -> {
            if (!queued.getAndSet(true)) {
                SwingUtilities.invokeLater(() -> {
                    queued.set(false);
                    work.run();
                });
            }
        };
    }
}
