package pantograph.format.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import pantograph.format.io.Import;
import pantograph.format.io.Limits;
import pantograph.format.io.NamedKeys;
import pantograph.format.markup.HtmlText;
import pantograph.model.label.Label;
import pantograph.model.label.ParagraphStyle;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** Reads the text of labels. {@code names} has what escapes such as {@code \N} stand for. */
record DotText(TextStyle font, Map<Character, String> names, Import job) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("\\\\([NGETH])");
    private static final Pattern KNOWN_TAG = Pattern.compile("table|tr|td|font|br|img|b|i|u|s|sub|sup");

    Label label(Attributes.Value value) {
        return value.html() ? of(parse(value.text())) : plain(value.text());
    }

    /** The escape that ends a line says how that line is aligned. */
    Label plain(String source) {
        String named = ESCAPE.matcher(source)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        names.getOrDefault(escape.group(1).charAt(0), escape.group())));
        List<RichText.Run> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < named.length(); i++) {
            boolean escaped = named.charAt(i) == '\\' && i + 1 < named.length();
            i += escaped ? 1 : 0;
            char sign = named.charAt(i);
            if (escaped ? "nlr".indexOf(sign) >= 0 : sign == '\n') {
                lines.add(line(
                        line + (i + 1 < named.length() ? "\n" : ""),
                        sign == 'l' ? Label.Align.LEFT : sign == 'r' ? Label.Align.RIGHT : Label.Align.CENTER));
                line.setLength(0);
            } else {
                line.append(sign);
            }
        }
        if (!line.isEmpty() || lines.isEmpty()) {
            lines.add(line(line.toString(), Label.Align.CENTER));
        }
        // The label has the alignment of its first line, and only the lines that differ state their own.
        ParagraphStyle first = lines.get(0).style().paragraph();
        return Label.CENTRED
                .withWrap(false)
                .withAlign(requireNonNull(first.align()))
                .withText(
                        new RichText(lines).restyled(style -> style.paragraph().equals(first) ? font : style));
    }

    private RichText.Run line(String words, Label.Align align) {
        return new RichText.Run(
                RichText.withLineFeeds(Parser.unescapeEntities(words, true)),
                font.withParagraph(new ParagraphStyle(align, 1)));
    }

    /** As XML, since HTML's rules would move what stands around a table. */
    Element parse(String html) {
        Element root = Jsoup.parse(
                NAME.matcher(html)
                        .replaceAll(escape -> Matcher.quoteReplacement(Entities.escape(
                                names.getOrDefault(escape.group(1).charAt(0), escape.group())))),
                Parser.xmlParser().settings(ParseSettings.htmlDefault).setMaxDepth(Limits.NESTING));
        root.children().forEach(child -> child.stream().forEach(this::tellUnused));
        return root;
    }

    private void tellUnused(Element element) {
        String tag = element.normalName();
        Stream<String> unused = !KNOWN_TAG.matcher(tag).matches()
                ? Stream.of("<" + tag + ">")
                : element.attributes().asList().stream()
                        .filter(stated -> !Harmless.inLabel(tag, stated.getKey(), stated.getValue()))
                        .map(stated -> "<" + tag + " " + stated.getKey() + ">");
        NamedKeys.tell("tag", unused.toList(), "in a label is ignored", "in labels are ignored", job);
    }

    /** What is in a cell, inside the tags around its table that set the font. */
    private static Element withOuterFonts(Element cell) {
        Element content = new Element("span").appendChildren(cell.clone().childNodes());
        for (Element outer : cell.parents()) {
            content = outer.is("font, b, i, u, s") ? outer.shallowClone().appendChild(content) : content;
        }
        return new Element("span").appendChild(content);
    }

    Label of(Element holder) {
        String align = holder.select("br[align]").stream()
                .map(line -> line.attr("align"))
                .findFirst()
                .orElse(holder.attr(holder.hasAttr("balign") && holder.selectFirst("br") != null ? "balign" : "align"))
                .toLowerCase(Locale.ROOT);
        return Label.CENTRED
                .withWrap(false)
                .withText(HtmlText.of(withOuterFonts(holder), font, Attributes::color, job)
                        .text())
                .withVerticalAlign(verticalAlign(holder.attr("valign")))
                .withAlign(
                        align.equals("left")
                                ? Label.Align.LEFT
                                : align.equals("right") ? Label.Align.RIGHT : Label.Align.CENTER);
    }

    /** For "top" or "t", and the like. */
    static Label.VerticalAlign verticalAlign(String word) {
        return word.matches("(?i)t.*")
                ? Label.VerticalAlign.TOP
                : word.matches("(?i)b.*") ? Label.VerticalAlign.BOTTOM : Label.VerticalAlign.MIDDLE;
    }
}
