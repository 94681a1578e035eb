package pantograph.model.label;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pantograph.model.style.Rgba;

/**
 * The look of a run of characters.
 *
 * @param highlight a colour behind them
 * @param paragraph counts only on the first character of a paragraph
 * @param unknown a file's fields that this version does not know, as JSON by name; they stay with their characters
 */
public record TextStyle(
        String font,
        double size,
        Rgba color,
        boolean bold,
        boolean italic,
        boolean underline,
        Rgba highlight,
        Map<String, String> unknown,
        boolean strike,
        ParagraphStyle paragraph) {
    /** Comes with the program, so it is the same on every machine. */
    public static final String BUNDLED_FONT = "Inter";

    /** Stands for the best handwriting font that is installed. */
    public static final String HANDWRITING = "Comic Neue";

    public static final double SMALLEST = 0.01;
    public static final double LARGEST = 100_000;
    public static final TextStyle DEFAULT = new TextStyle(BUNDLED_FONT, 14, Rgba.INK, false, false, false);

    public TextStyle(String font, double size, Rgba color, boolean bold, boolean italic, boolean underline) {
        this(font, size, color, bold, italic, underline, Rgba.NONE, Map.of());
    }

    public TextStyle(
            String font,
            double size,
            Rgba color,
            boolean bold,
            boolean italic,
            boolean underline,
            Rgba highlight,
            Map<String, String> unknown) {
        this(font, size, color, bold, italic, underline, highlight, unknown, false, ParagraphStyle.USUAL);
    }

    public TextStyle withFont(String changed) {
        return new TextStyle(changed, size, color, bold, italic, underline, highlight, unknown, strike, paragraph);
    }

    public TextStyle withSize(double changed) {
        return new TextStyle(font, changed, color, bold, italic, underline, highlight, unknown, strike, paragraph);
    }

    public TextStyle withColor(Rgba changed) {
        return new TextStyle(font, size, changed, bold, italic, underline, highlight, unknown, strike, paragraph);
    }

    public TextStyle withBold(boolean changed) {
        return new TextStyle(font, size, color, changed, italic, underline, highlight, unknown, strike, paragraph);
    }

    public TextStyle withItalic(boolean changed) {
        return new TextStyle(font, size, color, bold, changed, underline, highlight, unknown, strike, paragraph);
    }

    public TextStyle withUnderline(boolean changed) {
        return new TextStyle(font, size, color, bold, italic, changed, highlight, unknown, strike, paragraph);
    }

    public TextStyle withHighlight(Rgba changed) {
        return new TextStyle(font, size, color, bold, italic, underline, changed, unknown, strike, paragraph);
    }

    public TextStyle withUnknown(Map<String, String> changed) {
        return new TextStyle(
                font, size, color, bold, italic, underline, highlight, Map.copyOf(changed), strike, paragraph);
    }

    public TextStyle withStrike(boolean changed) {
        return new TextStyle(font, size, color, bold, italic, underline, highlight, unknown, changed, paragraph);
    }

    public TextStyle withParagraph(ParagraphStyle changed) {
        return new TextStyle(font, size, color, bold, italic, underline, highlight, unknown, strike, changed);
    }

    public TextStyle withLineSpacing(double changed) {
        return withParagraph(new ParagraphStyle(paragraph.align(), changed));
    }

    public TextStyle withParagraphAlign(Label.@Nullable Align changed) {
        return withParagraph(new ParagraphStyle(changed, paragraph.lineSpacing()));
    }
}
