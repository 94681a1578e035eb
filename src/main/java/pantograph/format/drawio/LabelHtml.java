package pantograph.format.drawio;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import pantograph.geometry.Numbers;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Writes text as the HTML of a draw.io label. */
final class LabelHtml {
    private LabelHtml() {}

    /** draw.io lacks the bundled font, and a browser would fall back to one with serifs. */
    static String family(TextStyle style) {
        return style.font().equals(TextStyle.BUNDLED_FONT)
                ? "Helvetica"
                : style.font().replaceAll("[^\\p{L}\\p{N} _-]", "");
    }

    static String of(RichText text, double scale) {
        return of(text, text.styleAt(0), scale);
    }

    /** With rules for lines of two hyphens, and what is above the first one centred. */
    static String inCompartments(RichText text, double scale) {
        StringJoiner parts = new StringJoiner("<hr size=\"1\">");
        int start = 0;
        for (String part : text.plain().split("\n--\n", -1)) {
            parts.add("<div style=\"margin:3px 6px" + (start == 0 ? ";text-align:center" : "") + "\">"
                    + of(text.slice(start, start + part.length()), text.styleAt(0), scale) + "</div>");
            start += part.length() + "\n--\n".length();
        }
        return parts.toString();
    }

    private static String of(RichText text, TextStyle base, double scale) {
        StringBuilder html = new StringBuilder();
        for (RichText.Run run : text.runs()) {
            TextStyle style = run.style();
            String css = (style.color().equals(base.color()) ? "" : "color:" + StyleText.hex(style.color()) + ";")
                    + (style.highlight().isVisible()
                            ? "background-color:" + StyleText.hex(style.highlight()) + ";"
                            : "")
                    + (style.size() == base.size()
                            ? ""
                            : "font-size:" + Numbers.display(style.size() * scale, 2) + "px;")
                    + (style.font().equals(base.font()) ? "" : "font-family:" + family(style) + ";");
            String words = Stream.of(run.text().split("\n", -1))
                    .map(line -> Entities.escape(line).replace("  ", " &nbsp;"))
                    .collect(Collectors.joining("<br>"));
            words = wrapped(wrapped(wrapped(words, "b", style.bold()), "i", style.italic()), "u", style.underline());
            words = wrapped(words, "strike", style.strike());
            html.append(css.isEmpty() ? words : "<span style=\"" + css + "\">" + words + "</span>");
        }
        return text.isEmpty() ? "" : html.toString();
    }

    private static String wrapped(String html, String tag, boolean wanted) {
        return wanted ? "<" + tag + ">" + html + "</" + tag + ">" : html;
    }
}
