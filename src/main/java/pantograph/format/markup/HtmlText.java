package pantograph.format.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.format.io.NamedKeys;
import pantograph.geometry.Numbers;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;

/** The words of an HTML fragment as styled text. Blocks, list items and table rows become lines. */
public final class HtmlText {
    private static final Set<String> BLOCKS = Set.of(
            "div",
            "p",
            "li",
            "tr",
            "ul",
            "ol",
            "table",
            "blockquote",
            "pre",
            "center",
            "dt",
            "dd",
            "hr",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6");
    private static final Map<String, Double> SCALES = Map.of(
            "h1", 2.0, "h2", 1.5, "h3", 1.17, "h5", 0.83, "h6", 0.67, "small", 0.83, "big", 1.2, "sub", 0.75, "sup",
            0.75);
    private static final List<Double> FONT_TAG_SIZES = List.of(10.0, 13.0, 16.0, 18.0, 24.0, 32.0, 48.0);
    private static final Pattern SPACES = Pattern.compile("[ \\t\\n\\r\\f]+");

    /** Besides what is read here: what only lays out the box that editors put around a label, or serves a browser. */
    private static final Pattern USED_OR_HARMLESS = Pattern.compile(
            "font(-family|-size|-weight|-style|-variant.*)?|color|background(-color)?|text-(align|decoration.*|wrap.*)|white-space.*|margin.*|display|width|height|(max|min)-(width|height)|overflow.*|box-sizing|position|align-items|justify-content|vertical-align|pointer-events|word-(wrap|break)|border-collapse|cursor|orphans|widows|(-webkit|-moz|-|scrollbar|forced|caret|transition|user)-.*|color-scheme");

    private static final Pattern NO_CHANGE = Pattern.compile(
            "(?i)(\\s*(0(px|pt|em)?|none|normal|initial|inherit|unset|auto|transparent|visible|1|100%|120%|1\\.2))+\\s*");
    private static final Pattern KNOWN_TAGS = Pattern.compile(
            "span|br|a|img|font|b|strong|i|em|u|ins|s|strike|del|sub|sup|small|big|code|tt|td|th|tbody|thead|tfoot|dl|nobr|wbr|meta|label|colgroup|col");

    /** Above and below, in ems. */
    private static final Map<String, Double> MARGINS = Map.of(
            "p", 1.0, "ul", 1.0, "ol", 1.0, "pre", 1.0, "h1", 0.67, "h2", 0.83, "h3", 1.0, "h4", 1.33, "h5", 1.67, "h6",
            2.33);

    /** A line's height for each unit of its size. */
    private static final double LINE_HEIGHT = 1.2;

    private record Context(TextStyle style, Label.@Nullable Align align, boolean keepsSpaces) {}

    private final Import job;
    private final Function<String, Optional<Rgba>> colors;
    private final List<RichText.Run> runs = new ArrayList<>();
    private final Deque<Context> open = new ArrayDeque<>();
    private final List<Label.@Nullable Align> aligns = new ArrayList<>();
    private final IdentityHashMap<Element, Integer> itemCounts = new IdentityHashMap<>();
    private boolean lineIsEmpty = true;
    private int pendingBreaks;
    private @Nullable TextStyle pendingSpace;
    private boolean hasRule;
    private boolean keepsMargins;
    private double pendingMargin;
    private double marginAbove;

    private HtmlText(Import job, TextStyle base, Function<String, Optional<Rgba>> colors) {
        this.job = job;
        this.colors = colors;
        runs.add(new RichText.Run("", base));
        open.push(new Context(base, null, false));
    }

    public static HtmlText of(String html, TextStyle base, Import job) {
        return of(Jsoup.parseBodyFragment(html).body(), base, Colors::css, job);
    }

    /** The same, with an empty line of the right height for the margin between two blocks, unless rules part them. */
    public static HtmlText withMargins(String html, TextStyle base, Import job) {
        Element body = Jsoup.parseBodyFragment(html).body();
        HtmlText text = new HtmlText(job, base, Colors::css);
        text.keepsMargins = body.selectFirst("hr") == null;
        return read(body, text);
    }

    /** Of what is inside {@code holder}. */
    public static HtmlText of(Element holder, TextStyle base, Function<String, Optional<Rgba>> colors, Import job) {
        return read(holder, new HtmlText(job, base, colors));
    }

    private static HtmlText read(Element holder, HtmlText text) {
        NodeVisitor visitor = new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof Element element) {
                    text.start(element);
                } else if (node instanceof TextNode words) {
                    text.add(words.getWholeText());
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (node instanceof Element element) {
                    text.end(element);
                }
            }
        };
        holder.childNodes().forEach(child -> child.traverse(visitor));
        return text;
    }

    /** A horizontal rule is a line of two hyphens, as in a shape with compartments. */
    public RichText text() {
        RichText words = new RichText(runs);
        // The last break only ends its line.
        return words.isEmpty() || pendingBreaks < 2
                ? words
                : words.replace(
                        words.length(),
                        words.length(),
                        RichText.of("\n".repeat(pendingBreaks - 1), words.styleAt(words.length())));
    }

    public double marginAbove() {
        return marginAbove;
    }

    public double marginBelow() {
        return pendingMargin;
    }

    public boolean hasRule() {
        return hasRule;
    }

    /** The alignment that most of its lines ask for. */
    public Optional<Label.Align> align() {
        return Stream.of(Label.Align.values())
                .filter(align -> 2 * Collections.frequency(aligns, align) > aligns.size())
                .findFirst();
    }

    private void start(Element element) {
        String tag = element.normalName();
        Map<String, String> css = Css.declarations(element.attr("style"));
        Context outer = open.element();
        tellUnused(element, css);
        Label.Align align =
                switch (css.getOrDefault("text-align", tag.equals("center") ? tag : element.attr("align"))
                        .toLowerCase(Locale.ROOT)) {
                    case "left", "start", "justify" -> Label.Align.LEFT;
                    case "center" -> Label.Align.CENTER;
                    case "right", "end" -> Label.Align.RIGHT;
                    default -> null;
                };
        open.push(new Context(
                declared(tagged(outer.style, element), css),
                align != null && (BLOCKS.contains(tag) || tag.equals("td")) ? align : outer.align,
                outer.keepsSpaces
                        || tag.equals("pre")
                        || css.getOrDefault("white-space", "").startsWith("pre")));
        if (BLOCKS.contains(tag)) {
            endLine();
            leaveMargin(element, true);
        }
        switch (tag) {
            case "br" -> breakLine();
            case "hr" -> {
                hasRule = true;
                add("--");
            }
            case "li" -> add(bullet(element.parent()) + "\u00a0\u00a0");
            case "td", "th" -> add(lineIsEmpty ? "" : "\u00a0\u00a0 ");
            case "img" -> job.lose("pictures inside labels are left out");
            case "sub", "sup" -> job.lose("raised and lowered text is shown as plain text");
            case "a" -> job.lose(Loss.LINKS);
            default -> {}
        }
    }

    private void tellUnused(Element element, Map<String, String> css) {
        NamedKeys.tellIgnored(
                "label style",
                css.entrySet().stream()
                        .filter(rule -> !USED_OR_HARMLESS.matcher(rule.getKey()).matches()
                                && !NO_CHANGE.matcher(rule.getValue()).matches())
                        .map(Map.Entry::getKey)
                        .toList(),
                job);
        if (!KNOWN_TAGS.matcher(element.normalName()).matches()
                && !BLOCKS.contains(element.normalName())
                && element.tag().isKnownTag()) {
            NamedKeys.tell(
                    "tag",
                    List.of("<" + element.normalName() + ">"),
                    "in a label is ignored",
                    "in labels are ignored",
                    job);
        }
    }

    private String bullet(@Nullable Element list) {
        return list != null && list.nameIs("ol") ? itemCounts.merge(list, 1, Integer::sum) + "." : "•";
    }

    private void end(Element element) {
        if (BLOCKS.contains(element.normalName())) {
            endLine();
            leaveMargin(element, false);
        }
        open.pop();
    }

    /** Margins that meet count as the larger one. */
    private void leaveMargin(Element block, boolean top) {
        if (!keepsMargins) {
            return;
        }
        Map<String, String> css = Css.declarations(block.attr("style"));
        String[] sides = css.getOrDefault("margin", "").strip().split("\\s+", -1);
        double size = open.element().style.size();
        double usual = block.parents().is("ul, ol") && !block.nameIs("p")
                ? 0
                : size * MARGINS.getOrDefault(block.normalName(), 0.0);
        pendingMargin = Math.max(
                pendingMargin,
                Css.length(
                                css.getOrDefault(
                                        top ? "margin-top" : "margin-bottom", sides[top || sides.length < 3 ? 0 : 2]),
                                size,
                                0)
                        .orElse(usual));
    }

    private TextStyle tagged(TextStyle outer, Element element) {
        String tag = element.normalName();
        TextStyle style = outer.withSize(Css.textSize(outer.size() * SCALES.getOrDefault(tag, 1.0)));
        return switch (tag) {
            case "table", "tr", "td" ->
                style.withHighlight(colors.apply(element.attr("bgcolor")).orElse(style.highlight()));
            case "b", "strong", "th", "h1", "h2", "h3", "h4", "h5", "h6" -> style.withBold(true);
            case "i", "em" -> style.withItalic(true);
            case "s", "strike", "del" -> style.withStrike(true);
            case "u", "ins" -> style.withUnderline(true);
            case "code", "pre", "tt" -> style.withFont("Courier New");
            case "font" ->
                style.withColor(colors.apply(element.attr("color")).orElse(style.color()))
                        .withFont(element.attr("face").isBlank() ? style.font() : Css.family(element.attr("face")))
                        .withSize(Css.number(element.attr("point-size"))
                                .map(Css::textSize)
                                .or(() -> Css.number(element.attr("size"))
                                        .map(step -> FONT_TAG_SIZES.get((int) Numbers.clamp(step, 1, 7) - 1)))
                                .orElse(style.size()));
            default -> style;
        };
    }

    private TextStyle declared(TextStyle outer, Map<String, String> css) {
        String family = css.getOrDefault("font-family", "");
        String slant = css.getOrDefault("font-style", "");
        return new TextStyle(
                family.isEmpty() || family.equals("inherit") ? outer.font() : Css.family(family),
                Css.fontSize(css.getOrDefault("font-size", ""), outer.size()).orElse(outer.size()),
                colors.apply(css.getOrDefault("color", "")).orElse(outer.color()),
                Css.isBold(css.getOrDefault("font-weight", "")).orElse(outer.bold()),
                slant.isEmpty() ? outer.italic() : slant.equals("italic") || slant.equals("oblique"),
                outer.underline() || css.getOrDefault("text-decoration", "").contains("underline"),
                colors.apply(css.getOrDefault("background-color", css.getOrDefault("background", "")))
                        .filter(Rgba::isVisible)
                        .orElse(outer.highlight()),
                Map.of(),
                outer.strike() || css.getOrDefault("text-decoration", "").contains("line-through"),
                outer.paragraph());
    }

    private void endLine() {
        if (!lineIsEmpty) {
            breakLine();
        }
    }

    /** Breaks and spaces wait for the next word, so that none is left at the end. */
    private void breakLine() {
        pendingBreaks++;
        pendingSpace = null;
        lineIsEmpty = true;
    }

    private void add(String raw) {
        Context context = open.element();
        if (context.keepsSpaces) {
            write(raw, context);
            return;
        }
        String spaced = SPACES.matcher(raw).replaceAll(" ");
        if (spaced.startsWith(" ") && !lineIsEmpty && pendingSpace == null) {
            pendingSpace = context.style;
        }
        write(spaced.trim(), context);
        if (spaced.endsWith(" ") && !lineIsEmpty && pendingSpace == null) {
            pendingSpace = context.style;
        }
    }

    private void write(String words, Context context) {
        if (words.isEmpty()) {
            return;
        }
        if (aligns.isEmpty()) {
            marginAbove = pendingMargin;
        }
        boolean spaced = !aligns.isEmpty() && pendingBreaks > 0 && pendingMargin >= 3;
        // An empty line is as high as the line feed before it, or the one that ends it.
        runs.add(new RichText.Run("\n".repeat(pendingBreaks), context.style));
        if (spaced) {
            runs.add(new RichText.Run(
                    "\n", context.style.withSize(Css.textSize(Numbers.roundTo(pendingMargin / LINE_HEIGHT, 0.1)))));
        }
        pendingMargin = 0;
        if (pendingSpace != null) {
            runs.add(new RichText.Run(" ", pendingSpace));
        }
        runs.add(new RichText.Run(RichText.withLineFeeds(words), context.style));
        if (lineIsEmpty) {
            aligns.add(context.align);
        }
        pendingBreaks = 0;
        pendingSpace = null;
        lineIsEmpty = false;
    }
}
