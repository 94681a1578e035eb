package pantograph.format.mermaid;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;
import pantograph.format.io.Import;
import pantograph.format.io.NamedKeys;
import pantograph.format.markup.HtmlText;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Reads the text of labels, with Mermaid's HTML, Markdown and character codes. */
final class MermaidText {
    static final String ICONS = "icons and pictures in nodes are left out";

    private static final Pattern ICON = Pattern.compile("fa[bklrs]?:fa-[\\w-]+\\s*");

    private static final Pattern CODE = Pattern.compile("(?:&#?|#)(\\d{1,7}|[a-zA-Z][a-zA-Z\\d]{1,30});");

    /** What starts a tag, code, comment, emphasis, formula or icon, or ends a label or a statement. */
    private static final Pattern SPECIAL = Pattern.compile(
            "[\"#&<>;`*\\\\\\p{Cc}\\u2028\\u2029]|%(?=%)|\\$(?=\\$)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|:(?=fa-)|(?<=wrap):|(?<=direction) ");

    private static final Pattern LIST_SIGN = Pattern.compile("^[-+](?= )|(?<=^\\d{1,9})[.)](?= )");

    private static final Pattern FORMULA = Pattern.compile("\\$\\$[^$\\n]++\\$\\$");
    private static final Pattern COMMENT = Pattern.compile("\\n[ \\t]*+%%[^\\n]*+(?=\\n)");
    private static final Pattern TAG = Pattern.compile("<([a-zA-Z][\\w-]*+)[^<>]*+>");
    private static final Pattern ICON_TAG = Pattern.compile("<i\\s[^<>]{0,200}class=[\"']fa");

    /** The tags whose effect is shown, or whose loss is told as they are read. */
    private static final Pattern KNOWN_TAG = Pattern.compile(
            "a|b|big|blockquote|br|center|code|del|div|em|font|h[1-6]|hr|i|img|ins|li|ol|p|pre|s|small|span|strike|strong|sub|sup|tt|u|ul");

    /** Some versions of Mermaid 11 take this for bold in plain text too. */
    private static final Pattern BOLD =
            Pattern.compile("(?<![\\w*/])\\*\\*(?![\\s/])([^*\\n]{1,500}+)(?<![\\s/])\\*\\*(?![\\w*])");

    private final Import job;
    private final Set<String> unknownTags = new HashSet<>();

    MermaidText(Import job) {
        this.job = job;
    }

    RichText of(String source, TextStyle style) {
        if (ICON.matcher(source).find() || ICON_TAG.matcher(source).find()) {
            job.lose(ICONS);
        }
        noteFormulas(source, job);
        String text = ICON.matcher(COMMENT.matcher(source).replaceAll(""))
                .replaceAll("")
                .strip();
        // As character codes, the signs of a formula are not taken for markup.
        String coded = FORMULA.matcher(text)
                .replaceAll(formula -> Matcher.quoteReplacement(
                        SPECIAL.matcher(decoded(formula.group())).replaceAll(MermaidText::code)))
                .replaceAll("(?<!&)#(\\d{1,7});", "&#$1;")
                .replaceAll("(?<!&)#([a-zA-Z][a-zA-Z\\d]{1,30});", "&$1;")
                .replace("\\n", "<br>");
        String html = isMarkdown(coded)
                ? MarkdownLabel.toHtml(coded.substring(1, coded.length() - 1))
                : BOLD.matcher(coded).replaceAll("<b>$1</b>").replace("\n", "<br>");
        TAG.matcher(html)
                .results()
                .map(tag -> tag.group(1))
                .filter(name ->
                        !KNOWN_TAG.matcher(name.toLowerCase(Locale.ROOT)).matches())
                .forEach(name -> unknownTags.add("<" + name + ">"));
        return HtmlText.of(html, style, job).text();
    }

    void tellUnused() {
        NamedKeys.tell("tag", unknownTags, "in a label is ignored", "in labels are ignored", job);
    }

    static void noteFormulas(String source, Import job) {
        if (FORMULA.matcher(source).find()) {
            job.lose("formulas stay as their source text");
        }
    }

    private static boolean isMarkdown(String text) {
        return text.length() > 1 && text.startsWith("`") && text.endsWith("`");
    }

    /** In the backticks that mark a text as Markdown. */
    static String asMarkdown(String text) {
        return isMarkdown(text) ? text : "`" + text + "`";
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
