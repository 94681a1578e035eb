package pantograph.format.drawio;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import pantograph.geometry.Numbers;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.ParagraphStyle;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;

/** Writes text as the HTML of a draw.io label. */
final class LabelHtml {
    private static final double LINE_HEIGHT = 1.2;

    private LabelHtml() {}

    /** draw.io lacks the bundled font, and a browser would fall back to one with serifs. */
    static String family(TextStyle style) {
        return style.font().equals(TextStyle.BUNDLED_FONT)
                ? "Helvetica"
                : style.font().replaceAll("[^\\p{L}\\p{N} _-]", "");
    }

    /** The style of the first character, without what others lack: markup can add bold, but not take it away. */
    static TextStyle baseOf(RichText text) {
        TextStyle first = text.styleAt(0);
        Predicate<Predicate<TextStyle>> all = trait -> trait.test(first)
                && text.runs().stream().map(RichText.Run::style).allMatch(trait);
        return first.withBold(all.test(TextStyle::bold))
                .withItalic(all.test(TextStyle::italic))
                .withUnderline(all.test(TextStyle::underline))
                .withStrike(all.test(TextStyle::strike))
                .withHighlight(
                        all.test(style -> style.highlight().equals(first.highlight())) ? first.highlight() : Rgba.NONE);
    }

    /** What differs from the {@link #baseOf base} is marked up. */
    static String of(Subject subject) {
        RichText text = subject.label().text();
        if (text.isEmpty()) {
            return "";
        }
        return subject.node().content().labelFrame().kind() == LabelFrame.Kind.COMPARTMENTS
                ? inCompartments(text, subject.scale())
                : inParagraphs(text, baseOf(text), subject.scale());
    }

    static String inParagraphs(RichText text, TextStyle base, double scale) {
        if (text.runs().stream().allMatch(run -> run.style().paragraph().equals(ParagraphStyle.USUAL))) {
            return of(text, base, scale);
        }
        StringBuilder html = new StringBuilder();
        int start = 0;
        for (String line : text.plain().split("\n", -1)) {
            RichText words = text.slice(start, start + line.length());
            ParagraphStyle paragraph = words.styleAt(0).paragraph();
            Label.Align align = paragraph.align();
            html.append("<div style=\"line-height:" + Numbers.display(LINE_HEIGHT * paragraph.lineSpacing(), 2)
                            + (align == null
                                    ? ""
                                    : ";text-align:" + align.name().toLowerCase(Locale.ROOT)) + "\">")
                    .append(line.isEmpty() ? "<br>" : of(words, base, scale))
                    .append("</div>");
            start += line.length() + 1;
        }
        return html.toString();
    }

    /** With rules for lines of two hyphens, and what is above the first one centred. */
    private static String inCompartments(RichText text, double scale) {
        StringJoiner parts = new StringJoiner("<hr size=\"1\">");
        int start = 0;
        for (String part : text.plain().split("\n--\n", -1)) {
            parts.add("<div style=\"margin:3px 6px" + (start == 0 ? ";text-align:center" : "") + "\">"
                    + of(text.slice(start, start + part.length()), baseOf(text), scale) + "</div>");
            start += part.length() + "\n--\n".length();
        }
        return parts.toString();
    }

    private static String of(RichText text, TextStyle base, double scale) {
        StringBuilder html = new StringBuilder();
        for (RichText.Run run : text.runs()) {
            TextStyle style = run.style();
            String css = (style.color().equals(base.color()) ? "" : "color:" + StyleText.hex(style.color()) + ";")
                    + (style.highlight().isVisible() && !base.highlight().isVisible()
                            ? "background-color:" + StyleText.hex(style.highlight()) + ";"
                            : "")
                    + (style.size() == base.size()
                            ? ""
                            : "font-size:" + Numbers.display(style.size() * scale, 2) + "px;")
                    + (style.font().equals(base.font()) ? "" : "font-family:" + family(style) + ";");
            String words = Stream.of(run.text().split("\n", -1))
                    .map(line -> Entities.escape(line).replace("  ", " &nbsp;"))
                    .collect(Collectors.joining("<br>"));
            words = wrapped(words, "b", style.bold() && !base.bold());
            words = wrapped(words, "i", style.italic() && !base.italic());
            words = wrapped(words, "u", style.underline() && !base.underline());
            words = wrapped(words, "strike", style.strike() && !base.strike());
            html.append(css.isEmpty() ? words : "<span style=\"" + css + "\">" + words + "</span>");
        }
        return text.isEmpty() ? "" : html.toString();
    }

    private static String wrapped(String html, String tag, boolean wanted) {
        return wanted ? "<" + tag + ">" + html + "</" + tag + ">" : html;
    }
}
