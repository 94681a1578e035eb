package pantograph.format.dot;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import pantograph.format.io.Import;
import pantograph.format.io.Limits;
import pantograph.format.markup.HtmlText;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Reads the text of labels. {@code names} has what escapes such as {@code \N} stand for. */
record DotText(TextStyle font, Map<Character, String> names, Import job) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);

    Label label(Attributes.Value value) {
        return value.html() ? of(parse(value.text())) : plain(value.text());
    }

    Label plain(String source) {
        String named = ESCAPE.matcher(source)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        names.getOrDefault(escape.group(1).charAt(0), escape.group())));
        String text = ESCAPE.matcher(named)
                .replaceAll(
                        escape -> Matcher.quoteReplacement("nlr".contains(escape.group(1)) ? "\n" : escape.group(1)));
        Label.Align align = source.contains("\\l")
                ? Label.Align.LEFT
                : source.contains("\\r") ? Label.Align.RIGHT : Label.Align.CENTER;
        String words = RichText.withLineFeeds(
                Parser.unescapeEntities(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text, true));
        return Label.CENTRED.withWrap(false).withAlign(align).withText(RichText.of(words, font));
    }

    /** As XML, since HTML's rules would move what stands around a table. */
    Element parse(String html) {
        return Jsoup.parse(
                html.replace("\\N", names.getOrDefault('N', "")),
                Parser.xmlParser().settings(ParseSettings.htmlDefault).setMaxDepth(Limits.NESTING));
    }

    Label of(Element holder) {
        String align = holder.select("br[align]").stream()
                .map(line -> line.attr("align"))
                .findFirst()
                .orElse(holder.attr("align"))
                .toLowerCase(Locale.ROOT);
        return Label.CENTRED
                .withWrap(false)
                .withText(HtmlText.of(holder, font, Attributes::color, job).text())
                .withAlign(
                        align.equals("left")
                                ? Label.Align.LEFT
                                : align.equals("right") ? Label.Align.RIGHT : Label.Align.CENTER);
    }
}
