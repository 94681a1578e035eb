package pantograph.ui.source;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.awt.event.ActionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.Element;
import javax.swing.text.Highlighter;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;
import pantograph.format.graph.Passage;
import pantograph.render.Lighting;
import pantograph.ui.look.Theme;
import pantograph.ui.look.Widgets;

/** The text editor of the source panel, in the colours of the window's theme. */
final class SourceArea {
    private static final List<String> FONTS =
            List.of("JetBrains Mono", "Cascadia Mono", "Menlo", "Consolas", "DejaVu Sans Mono");
    private static final int MOST_MARKED = 200;

    private final RSyntaxTextArea area = new RSyntaxTextArea();
    private final RTextScrollPane view = new RTextScrollPane(area);
    private final List<Object> marks = new ArrayList<>();
    private final List<Object> faults = new ArrayList<>();
    private boolean setting;
    private @Nullable Color paper;

    /** The listeners hear only of what the user does. */
    SourceArea(Runnable onTyping, IntConsumer onCaret) {
        ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(new SourceTokens());
        Widgets.named(area, "source.text", "Source of the diagram").setToolTipText(null);
        area.setTabsEmulated(true);
        area.setTabSize(4);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setHighlightCurrentLine(false);
        area.setBracketMatchingEnabled(false);
        area.setPopupMenu(null);
        area.setMargin(new Insets(4, 4, 4, 4));
        view.setBorder(BorderFactory.createEmptyBorder());
        view.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED);
        area.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                removeUpdate(event);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                if (!setting) {
                    onTyping.run();
                }
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
        area.addCaretListener(event -> {
            if (!setting && area.isFocusOwner()) {
                onCaret.accept(event.getDot());
            }
        });
        restyle();
    }

    JComponent view() {
        return view;
    }

    JComponent editor() {
        return area;
    }

    String text() {
        return area.getText();
    }

    /** In place of what the editor would do itself. */
    void onKey(int code, int modifiers, Runnable action) {
        KeyStroke stroke = KeyStroke.getKeyStroke(code, modifiers);
        area.getInputMap().put(stroke, stroke.toString());
        area.getActionMap().put(stroke.toString(), new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }
        });
    }

    /** Only what differs is replaced, so the caret and the scroll bars stay. */
    void show(String text) {
        String old = text();
        int start = 0;
        int end = 0;
        int common = Math.min(old.length(), text.length());
        while (start < common && old.charAt(start) == text.charAt(start)) {
            start++;
        }
        while (end < common - start && old.charAt(old.length() - 1 - end) == text.charAt(text.length() - 1 - end)) {
            end++;
        }
        if (!old.equals(text)) {
            setting = true;
            area.replaceRange(text.substring(start, text.length() - end), start, old.length() - end);
            area.setCaretPosition(start == 0 ? 0 : text.length() - end);
            area.discardAllEdits();
            setting = false;
        }
    }

    void mark(List<Passage> passages) {
        clear(marks);
        passages.stream()
                .limit(MOST_MARKED)
                .forEach(passage -> highlight(
                        marks,
                        passage.start(),
                        passage.end(),
                        new DefaultHighlighter.DefaultHighlightPainter(Theme.faded(Theme.accent(), 0.18))));
        if (!passages.isEmpty() && !area.isFocusOwner() && passages.get(0).start() <= text().length()) {
            area.setCaretPosition(passages.get(0).start());
        }
    }

    /** From a column to the end of its line, or the whole line if nothing is there. Line 0 takes the mark away. */
    void markFault(long line, long column) {
        clear(faults);
        if (line > 0) {
            Element lines = area.getDocument().getDefaultRootElement();
            Element own = lines.getElement((int) Math.min(line, lines.getElementCount()) - 1);
            int start = own.getStartOffset() + (int) Math.max(0, column - 1);
            highlight(
                    faults,
                    start < own.getEndOffset() - 1 ? start : own.getStartOffset(),
                    own.getEndOffset() - 1,
                    new SquiggleUnderlineHighlightPainter(faultColor()));
        }
    }

    static Color faultColor() {
        return new Color(FlatLaf.isLafDark() ? 0xff8a8a : 0xc4262e);
    }

    private void clear(List<Object> tags) {
        tags.forEach(area.getHighlighter()::removeHighlight);
        tags.clear();
    }

    private void highlight(List<Object> tags, int start, int end, Highlighter.HighlightPainter painter) {
        try {
            tags.add(area.getHighlighter()
                    .addHighlight(Math.min(start, text().length()), Math.min(end, text().length()), painter));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Cheap unless the theme has changed. */
    void restyle() {
        boolean dark = FlatLaf.isLafDark();
        Color background = Theme.paper(dark ? Lighting.NIGHT : Lighting.DAY);
        if (background.equals(paper)) {
            return;
        }
        paper = background;
        Font font = FontUtils.getCompositeFont(
                FONTS.stream()
                        .filter(name ->
                                new Font(name, Font.PLAIN, 1).getFamily().equals(name))
                        .findFirst()
                        .orElse(Font.MONOSPACED),
                Font.PLAIN,
                UIScale.scale(12));
        SyntaxScheme scheme = new SyntaxScheme(false);
        IntStream.range(0, scheme.getStyleCount()).forEach(type -> scheme.setStyle(type, new Style(null)));
        Map.of(
                        Token.COMMENT_EOL,
                        Theme.quietText(),
                        Token.RESERVED_WORD,
                        new Color(dark ? 0xc3a6ff : 0x6b35c9),
                        Token.OPERATOR,
                        new Color(dark ? 0x7db2ff : 0x1f5fd0),
                        Token.LITERAL_STRING_DOUBLE_QUOTE,
                        new Color(dark ? 0x86d398 : 0x22733a))
                .forEach((type, color) -> scheme.setStyle(type, new Style(color)));
        area.setSyntaxScheme(scheme);
        area.setFont(font);
        area.setBackground(background);
        area.setForeground(new Color(Theme.text().getRGB()));
        area.setCaretColor(new Color(Theme.text().getRGB()));
        area.setSelectionColor(Theme.faded(Theme.accent(), 0.35));
        view.getGutter().setBackground(background);
        view.getGutter().setBorderColor(background);
        view.getGutter().setLineNumberColor(Theme.quietText());
        view.getGutter().setLineNumberFont(font);
    }
}
