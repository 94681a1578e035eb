package pantograph.ui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Window;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** Modal questions and messages. Their text is shown as it is, never as HTML. */
public final class Dialogs {
    private static final int WIDTH = 420;

    private static final int LOGO = 56;

    private Dialogs() {}

    public static void error(@Nullable Component owner, String title, String message) {
        JOptionPane.showMessageDialog(owner, body(title, message), "Pantograph", JOptionPane.ERROR_MESSAGE);
    }

    public static void inform(@Nullable Component owner, String title, String message) {
        JOptionPane.showMessageDialog(owner, body(title, message), "Pantograph", JOptionPane.INFORMATION_MESSAGE);
    }

    public static void about(Component owner, String title, String message) {
        Icon logo = new PaintedIcon(
                LOGO, LOGO, (parent, graphics) -> graphics.drawImage(Icons.logo(4 * LOGO), 0, 0, LOGO, LOGO, null));
        JOptionPane.showMessageDialog(owner, body(title, message), "About Pantograph", JOptionPane.PLAIN_MESSAGE, logo);
    }

    /** The chosen answer; the first is the default. Closing the dialog gives the last. */
    public static String ask(@Nullable Component owner, String question, String detail, String... answers) {
        int chosen = choose(owner, question, detail, answers);
        return answers[chosen < 0 ? answers.length - 1 : chosen];
    }

    /** For a question that comes unasked: only a deliberate choice gives {@code risky}, never a stray key. */
    public static boolean dares(Component owner, String question, String detail, String safe, String risky) {
        return choose(owner, question, detail, safe, risky) == 1;
    }

    private static int choose(@Nullable Component owner, String question, String detail, String... answers) {
        return JOptionPane.showOptionDialog(
                owner,
                body(question, detail),
                "Pantograph",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    /** Empty if cancelled or left blank. */
    public static Optional<String> askText(Component owner, String title, String label, String initial) {
        Object answer =
                JOptionPane.showInputDialog(owner, label, title, JOptionPane.PLAIN_MESSAGE, null, null, initial);
        return Optional.ofNullable(answer).map(text -> text.toString().strip()).filter(text -> !text.isEmpty());
    }

    private static JTextArea wrapping(String words, String style) {
        JTextArea text = Widgets.paragraph(words, style);
        text.setSize(UIScale.scale(WIDTH), Short.MAX_VALUE);
        return text;
    }

    private static JComponent body(String heading, String message) {
        JTextArea title = wrapping(heading, "font: $semibold.font");
        JTextArea text = wrapping(message, "");
        text.setName("message");
        int height = text.getPreferredSize().height;
        JPanel body = Widgets.panel("insets 0, wrap", "[" + WIDTH + "!, fill]", "[]6[]");
        body.add(title, "h " + title.getPreferredSize().height + "px!");
        body.add(
                height > UIScale.scale(320) ? Widgets.scrolling(text) : text,
                "h " + Math.min(height, UIScale.scale(320)) + "px!");
        return body;
    }

    /** A modeless dialog that Esc closes. */
    public static JDialog sheet(Component owner, String name, String title, JComponent content) {
        JDialog dialog =
                new JDialog(owner instanceof Window window ? window : SwingUtilities.getWindowAncestor(owner), title);
        dialog.setName(name);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.add(content);
        Widgets.onKey(dialog.getRootPane(), "ESCAPE", dialog::dispose);
        return dialog;
    }

    /** With bullets, capitals and full stops. */
    public static String listed(List<String> sentences) {
        return sentences.stream()
                .map(sentence ->
                        "•  " + sentence.substring(0, 1).toUpperCase(Locale.ROOT) + sentence.substring(1) + ".")
                .collect(Collectors.joining("\n"));
    }
}
