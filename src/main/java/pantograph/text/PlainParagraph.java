package pantograph.text;

import java.awt.Font;
import java.awt.font.GlyphVector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/**
 * Sets plain Latin text in the bundled font from a table of letter pairs, which gives the lines of a {@link Paragraph} in
 * a hundredth of the time. Most labels of a large drawing are never seen large enough to need their letters.
 */
final class PlainParagraph {
    private static final int TABLE_SIDE = 256;

    /** The font gives none of these another form by its neighbours, as it does hyphens, colons and brackets. */
    private static final String STEADY_SIGNS = ".,_/?!'";

    /** Stands for the end of the line in a pair. */
    private static final char NOTHING = 0;

    private static final Map<Font, PlainParagraph> FACES = new ConcurrentHashMap<>();

    private final Font font;

    /** From one letter to the next, or 0 until it is first needed. Threads may race to fill in the same value. */
    private final float[] steps = new float[TABLE_SIDE * TABLE_SIDE];

    private PlainParagraph(Font face) {
        font = Paragraph.kerned(face, Paragraph.MEASURING_SIZE);
    }

    /** No lines if the text is not plain enough. */
    static List<TextLine> lines(RichText text, int offset, double width) {
        TextStyle style = text.styleAt(0);
        if (text.runs().size() > 1
                || style.paragraph().lineSpacing() != 1
                || !isPlain(text.plain())
                || !Fonts.isBundled(style)) {
            return List.of();
        }
        return FACES.computeIfAbsent(Fonts.of(style), PlainParagraph::new).set(text.plain(), style, offset, width);
    }

    private static boolean isPlain(String text) {
        boolean digits = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            digits |= c >= '0' && c <= '9';
            if (!isWordOrSpace(c) && STEADY_SIGNS.indexOf(c) < 0) {
                return false;
            }
        }
        // Among digits, the font makes a multiplication sign of an x.
        return !text.isEmpty() && !(digits && (text.indexOf('x') >= 0 || text.indexOf('X') >= 0));
    }

    private static boolean isWordOrSpace(char c) {
        return c == ' ' || ((c < 0x80 || c >= 0xc0) && c < TABLE_SIDE && Character.isLetterOrDigit(c));
    }

    private List<TextLine> set(String text, TextStyle style, int offset, double width) {
        TextLine whole = line(text, 0, text.length(), style, offset);
        if (whole.box().width() <= width) {
            return List.of(whole);
        }
        // Signs have rules of their own for breaking.
        if (!text.chars().allMatch(c -> isWordOrSpace((char) c))) {
            return List.of();
        }
        List<TextLine> lines = new ArrayList<>();
        int end;
        for (int start = 0; start < text.length(); start = end) {
            end = lineEnd(text, start, Math.max(0, width) * Paragraph.MEASURING_SIZE / style.size());
            int last = end;
            while (end < text.length() && last > start + 1 && text.charAt(last - 1) == ' ') {
                last--;
            }
            lines.add(line(text, start, last, style, offset));
        }
        return lines;
    }

    /** After the last word that fits, or else after the first, and the spaces that follow it. */
    private int lineEnd(String text, int start, double room) {
        int wordStart = start;
        double used = 0;
        for (int i = start; i < text.length(); i++) {
            boolean letter = text.charAt(i) != ' ';
            wordStart = letter && i > start && text.charAt(i - 1) == ' ' ? i : wordStart;
            // Java breaks lines by the widths of single letters, without kerning.
            used += step(text.charAt(i), NOTHING);
            if (letter && used > room && wordStart > start) {
                return wordStart;
            }
        }
        return text.length();
    }

    private TextLine line(String text, int start, int end, TextStyle style, int offset) {
        double unit = style.size() / Paragraph.MEASURING_SIZE;
        double width = 0;
        for (int i = start; i < end; i++) {
            width += step(text, i, end) * unit;
        }
        Piece piece = new Piece(
                offset + start,
                text.substring(start, end),
                font,
                style,
                null,
                null,
                unit,
                new Point(0, Paragraph.BASELINE * style.size()),
                width);
        return new TextLine(
                offset + start,
                offset + end,
                List.of(piece),
                Box.sized(0, 0, width, Paragraph.LINE_HEIGHT * style.size()),
                false);
    }

    private float step(String text, int at, int end) {
        return step(text.charAt(at), at + 1 < end ? text.charAt(at + 1) : NOTHING);
    }

    private float step(char letter, char next) {
        int index = letter * TABLE_SIDE + next;
        if (steps[index] == 0) {
            steps[index] = next == NOTHING
                    ? advance(String.valueOf(letter))
                    : advance(String.valueOf(letter) + next) - step(next, NOTHING);
        }
        return steps[index];
    }

    private float advance(String letters) {
        GlyphVector set = font.layoutGlyphVector(
                Paragraph.UNHINTED, letters.toCharArray(), 0, letters.length(), Font.LAYOUT_LEFT_TO_RIGHT);
        return (float) set.getGlyphPosition(set.getNumGlyphs()).getX();
    }
}
