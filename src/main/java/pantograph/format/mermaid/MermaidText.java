package pantograph.format.mermaid;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.HtmlText;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Reads the text of labels, with Mermaid's HTML, Markdown and character codes. */
final class MermaidText {
    static final String ICONS = "icons and pictures in nodes are left out";

    private static final Pattern ICON = Pattern.compile("fa[bklrs]?:fa-[\\w-]+\\s*");

    private static final Pattern CODE = Pattern.compile("(?:&#?|#)(\\d{1,7}|[a-zA-Z]{2,10});");

    /** What starts a tag, code, comment, emphasis, formula or icon, or ends a label or a statement. */
    private static final Pattern SPECIAL = Pattern.compile(
            "[\"#&<>;`*\\\\\\p{Cc}\\u2028\\u2029]|%(?=%)|\\$(?=\\$)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|:(?=fa-)|(?<=wrap):|(?<=direction) ");

    private static final Pattern LIST_SIGN = Pattern.compile("^[-+](?= )|(?<=^\\d{1,9})[.)](?= )");

    private MermaidText() {}

    static RichText of(String source, Map<String, String> css, TextStyle usual, Import job) {
        TextStyle style = usual.withColor(
                        Colors.css(css.getOrDefault("color", "")).orElse(usual.color()))
                .withSize(Css.fontSize(css.getOrDefault("font-size", ""), usual.size())
                        .orElse(usual.size()))
                .withBold(Css.isBold(css.getOrDefault("font-weight", "")).orElse(usual.bold()))
                .withItalic(css.getOrDefault("font-style", "").equals("italic"));
        if (ICON.matcher(source).find()) {
            job.lose(ICONS);
        }
        String text = ICON.matcher(source).replaceAll("");
        if (text.length() > 1 && text.startsWith("`") && text.endsWith("`")) {
            text = text.substring(1, text.length() - 1);
            text = bold(text).replaceAll("(?<!\\w)([*_])([^*_\\n]{1,500}+)\\1(?!\\w)", "<i>$2</i>");
        }
        String html = bold(text)
                .strip()
                .replaceAll("(?<!&)#(\\d{1,7});", "&#$1;")
                .replaceAll("(?<!&)#([a-zA-Z]{2,10});", "&$1;")
                .replace("\\n", "<br>")
                .replace("\n", "<br>");
        return HtmlText.of(html, style, job).text();
    }

    private static String bold(String text) {
        return text.replaceAll("\\*\\*([^*\\n]{1,500}+)\\*\\*", "<b>$1</b>");
    }

    /** For the places where Mermaid takes no markup, apart from line breaks and character codes. */
    static String decoded(String source) {
        return CODE.matcher(source.replaceAll("(?i)<br\\s*+/?>", "\n"))
                .replaceAll(code -> Matcher.quoteReplacement(RichText.withLineFeeds(Parser.unescapeEntities(
                        (Character.isDigit(code.group(1).charAt(0)) ? "&#" : "&") + code.group(1) + ";", false))));
    }

    /**
     * Text as a label that Mermaid shows just so, on one line. {@code reserved} has the further characters that would
     * end it where it stands. Runs of spaces become one, as they would there.
     */
    static String escaped(String text, String reserved) {
        return text.strip()
                .lines()
                .map(line -> SPECIAL.matcher(line.strip().replaceAll("[ \\t]++", " "))
                        .replaceAll(MermaidText::code))
                .map(line -> reserved.isEmpty()
                        ? line
                        : Pattern.compile("[" + reserved.replaceAll("[^\\w\\s]", "\\\\$0") + "]")
                                .matcher(line)
                                .replaceAll(MermaidText::code))
                .collect(Collectors.joining("<br>"));
    }

    /** The same where Mermaid reads Markdown, which would take some beginnings for a list. */
    static String escapedMarkdown(String text, String reserved) {
        return LIST_SIGN.matcher(escaped(text, reserved)).replaceAll(MermaidText::code);
    }

    private static String code(MatchResult character) {
        return character.group().equals("\"")
                ? "#quot;"
                : "#" + character.group().codePointAt(0) + ";";
    }
}
