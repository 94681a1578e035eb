package pantograph.text;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.text.Bidi;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.label.ListMarker;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.text.emoji.Emoji;

/** Breaks the text between two line feeds into lines, and orders each line's pieces for display. */
final class Paragraph {
    static final double LINE_HEIGHT = 1.25;
    static final double BASELINE = 0.99;

    /** Font engines round to 1/64 of a pixel, so text is measured this large and scaled back. */
    static final double MEASURING_SIZE = 512;

    static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    /** Taken for letters: Java would break after the dots of an address, and not at a space after a fixed one. */
    private static final Pattern GLUE = Pattern.compile("(?<=\\w)[.:](?=\\w)|\\u00a0(?= )");

    private static final Pattern CHARACTER = Pattern.compile("\\X");

    /** No emoji is made only of characters below this. */
    private static final char FIRST_SYMBOL = 0x2000;

    private final RichText text;
    private final String characters;
    private final int offset;
    private final double unit;
    private final Font[] fonts;
    private final TextStyle[] styles;
    private final @Nullable EmojiSpace[] emoji;

    /** {@code offset} is the paragraph's position in the whole text. */
    Paragraph(RichText text, int offset) {
        this.text = text;
        this.characters = CONTROL.matcher(text.plain()).replaceAll(" ");
        this.offset = offset;
        this.unit = text.runs().stream()
                        .mapToDouble(run -> run.style().size())
                        .max()
                        .orElseThrow()
                / MEASURING_SIZE;
        this.fonts = new Font[characters.length()];
        this.styles = new TextStyle[characters.length()];
        this.emoji = new EmojiSpace[characters.length()];
        int start = 0;
        for (RichText.Run run : text.runs()) {
            chooseFonts(start, start + run.text().length(), run.style());
            start += run.text().length();
        }
        if (characters.chars().anyMatch(c -> c >= FIRST_SYMBOL)) {
            CHARACTER.matcher(characters).results().forEach(one -> chooseEmoji(one.start(), one.end()));
        }
    }

    /** A sign that could be either is a picture only if no font has it as a letter. */
    private void chooseEmoji(int from, int to) {
        String sequence = characters.substring(from, to);
        if (Emoji.isMeant(sequence) || !fonts[from].canDisplay(sequence.codePointAt(0))) {
            Emoji.of(sequence).ifPresent(found -> {
                Arrays.fill(emoji, from, to, new EmojiSpace(found, styles[from].size() / unit, to - from));
                Arrays.fill(fonts, from, to, fonts[from]);
                Arrays.fill(styles, from, to, styles[from]);
            });
        }
    }

    private void chooseFonts(int from, int to, TextStyle style) {
        Map<Font, Font> sized = new HashMap<>();
        Font own = Fonts.of(style);
        Font font = own;
        int next;
        for (int i = from; i < to; i = next) {
            int codePoint = characters.codePointAt(i);
            next = Math.min(to, i + Character.charCount(codePoint));
            if (!staysWithPrevious(codePoint) || !font.canDisplay(codePoint)) {
                font = own.canDisplay(codePoint)
                        ? own
                        : Fonts.fallback(codePoint, style).orElse(own);
            }
            Arrays.fill(fonts, i, next, sized.computeIfAbsent(font, plain -> kerned(plain, style.size() / unit)));
        }
        Arrays.fill(styles, from, to, style);
    }

    static Font kerned(Font font, double size) {
        return font.deriveFont(Map.of(TextAttribute.SIZE, size, TextAttribute.KERNING, TextAttribute.KERNING_ON));
    }

    private static boolean staysWithPrevious(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.FORMAT;
    }

    /** Each with its top left corner at the origin. A word is never cut: one that is too long sticks out. */
    List<TextLine> lines(double width, boolean hangs) {
        double spacing = text.styleAt(0).paragraph().lineSpacing();
        List<TextLine> lines = broken(width, hangs);
        return spacing == 1
                ? lines
                : lines.stream().map(line -> line.spaced(spacing)).toList();
    }

    private List<TextLine> broken(double width, boolean hangs) {
        if (characters.isEmpty()) {
            Box box = Box.sized(0, 0, 0, LINE_HEIGHT * text.styleAt(0).size());
            return List.of(new TextLine(offset, offset, List.of(), box, false));
        }
        Bidi bidi = new Bidi(characters, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        TextLine whole = line(bidi, 0, characters.length());
        if (whole.box().width() <= width) {
            return List.of(whole);
        }
        // The further lines of a list's item start under its first word.
        double indent = ListMarker.of(characters)
                .filter(any -> hangs && bidi.baseIsLeftToRight())
                .map(marker -> whole.caretX(offset + marker.length()))
                .orElse(0.0);
        BreakIterator breaks = lineBreaks();
        LineBreakMeasurer measurer =
                new LineBreakMeasurer(attributed(), BreakIterator.getCharacterInstance(Locale.ROOT), UNHINTED);
        List<TextLine> lines = new ArrayList<>();
        int end;
        for (int start = 0; start < characters.length(); start = end) {
            measurer.setPosition(start);
            int fitting = measurer.nextOffset((float) (Math.max(0, width - (start == 0 ? 0 : indent)) / unit));
            while (fitting < characters.length() && characters.charAt(fitting) == ' ') {
                fitting++;
            }
            end = fitting == characters.length() ? fitting : breaks.preceding(fitting + 1);
            if (end <= start) {
                end = breaks.following(start);
            }
            lines.add(line(bidi, start, end).indented(start == 0 ? 0 : indent));
        }
        return lines;
    }

    private BreakIterator lineBreaks() {
        // Thai has no spaces; only its own locale brings the dictionary that finds the words.
        boolean thai = characters.chars().anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.THAI);
        BreakIterator breaks = BreakIterator.getLineInstance(thai ? Locale.forLanguageTag("th") : Locale.ROOT);
        char[] seen = GLUE.matcher(characters).replaceAll("x").toCharArray();
        for (int i = 0; i < seen.length; i++) {
            if (emoji[i] != null) {
                // As an ideograph with accents, it may start a line but is never parted.
                seen[i] = i > 0 && Objects.equals(emoji[i - 1], emoji[i]) ? '\u0300' : '\u4e00';
            }
        }
        breaks.setText(new String(seen));
        return breaks;
    }

    private AttributedCharacterIterator attributed() {
        AttributedString attributed = new AttributedString(characters);
        int end;
        for (int start = 0; start < characters.length(); start = end) {
            end = endOfPiece(start, characters.length());
            attributed.addAttributes(attributesAt(start), start, end);
        }
        return attributed.getIterator();
    }

    private Map<TextAttribute, Object> attributesAt(int position) {
        Map<TextAttribute, Object> attributes = new HashMap<>(Map.of(TextAttribute.FONT, fonts[position]));
        if (emoji[position] != null) {
            attributes.put(TextAttribute.CHAR_REPLACEMENT, emoji[position]);
        }
        return attributes;
    }

    private int endOfPiece(int start, int limit) {
        int end = start + 1;
        while (end < limit
                && fonts[end].equals(fonts[start])
                && styles[end].equals(styles[start])
                && Objects.equals(emoji[end], emoji[start])) {
            end++;
        }
        return end;
    }

    private TextLine line(Bidi paragraph, int start, int limit) {
        int end = limit;
        while (limit < characters.length() && end > start + 1 && characters.charAt(end - 1) == ' ') {
            end--;
        }
        double size = Arrays.stream(styles, start, end)
                .mapToDouble(TextStyle::size)
                .max()
                .orElseThrow();
        List<Piece> pieces = new ArrayList<>();
        double x = 0;
        for (Piece piece : inDisplayOrder(paragraph, start, end)) {
            pieces.add(piece.movedBy(x, BASELINE * size));
            x += piece.width();
        }
        Box box = Box.sized(0, 0, x, LINE_HEIGHT * size);
        return new TextLine(offset + start, offset + end, pieces, box, !paragraph.baseIsLeftToRight());
    }

    private Piece[] inDisplayOrder(Bidi paragraph, int start, int end) {
        List<Piece> pieces = new ArrayList<>();
        byte[] levels = new byte[end - start];
        int to;
        for (int from = start; from < end; from = to) {
            int level = paragraph.getLevelAt(from);
            to = from + 1;
            while (to < end && paragraph.getLevelAt(to) == level) {
                to++;
            }
            to = endOfPiece(from, to);
            Map<TextAttribute, Object> attributes = attributesAt(from);
            attributes.put(
                    TextAttribute.RUN_DIRECTION,
                    level % 2 == 0 ? TextAttribute.RUN_DIRECTION_LTR : TextAttribute.RUN_DIRECTION_RTL);
            levels[pieces.size()] = (byte) level;
            String letters = characters.substring(from, to);
            TextLayout layout = new TextLayout(letters, attributes, UNHINTED);
            pieces.add(new Piece(
                    offset + from,
                    letters,
                    fonts[from],
                    styles[from],
                    layout,
                    emoji[from] == null ? null : emoji[from].emoji,
                    unit,
                    Point.ORIGIN,
                    layout.getAdvance() * unit));
        }
        Piece[] ordered = pieces.toArray(Piece[]::new);
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        return ordered;
    }
}
