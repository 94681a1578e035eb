package pantograph.format.mermaid;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.model.link.Arrow;

/** A link of a flowchart as it is written, before its ends are known. {@code sign} is such as {@code <-->}. */
record LinkSyntax(String id, String sign, String text) {
    /** A link may stand on a line of its own, with comments before and after it. */
    private static final String GAP = "(?:\\s++|%%(?!\\{)[^\\n]*+){0,1000}+";

    private static final Pattern SPACE = Pattern.compile(GAP);
    private static final Pattern ID = Pattern.compile("([^\\s\"@\\[({|;]{1,300}+)@(?!\\{)\\s*+");
    private static final String SOLID = "-{2,}+[>ox]|-{3,}+";
    private static final String THICK = "={2,}+[>ox]|={3,}+";
    private static final String DOTTED = "-?\\.{1,100}+-[>ox]?";
    private static final Pattern PLAIN = Pattern.compile("[<ox]?(?:" + SOLID + "|" + THICK + "|" + DOTTED + ")|~{3,}+");

    /** A label inside a link ends only at a sign of the same kind, and may run over several lines. */
    private static final List<Pattern> LABELLED =
            List.of(labelled("--", SOLID), labelled("==", THICK), labelled("-\\.", DOTTED));

    private static final int LONGEST_SPAN = 10;

    private static Pattern labelled(String opening, String closing) {
        return Pattern.compile(
                "(?s)([<ox]?)" + opening + "\\s*+(?:\"([^\"]*+)\"|(?!" + closing + "))(.{0,1000}?)(" + closing + ")");
    }

    /** Moves past a link, if that is what comes next. */
    static Optional<LinkSyntax> read(TextCursor in) throws FileProblem {
        if (withSign(in.copy()).isEmpty()) {
            return Optional.empty();
        }
        LinkSyntax link = withSign(in).orElseThrow();
        in.take(SPACE);
        if (!in.take("|")) {
            return Optional.of(link);
        }
        String text = NodeSyntax.text(in.copy(), "|").isPresent()
                ? NodeSyntax.text(in, "|").orElseThrow()
                : in.takeUntil("|", "the label");
        in.take(SPACE);
        return Optional.of(new LinkSyntax(link.id, link.sign, text));
    }

    private static Optional<LinkSyntax> withSign(TextCursor in) {
        in.take(SPACE);
        String id = in.copy().take(PLAIN).isPresent()
                ? ""
                : in.take(ID).map(found -> found.group(1)).orElse("");
        Optional<MatchResult> plain = in.take(PLAIN);
        if (plain.isPresent()) {
            return Optional.of(new LinkSyntax(id, plain.get().group(), ""));
        }
        return LABELLED.stream()
                .flatMap(pattern -> in.take(pattern).stream())
                .findFirst()
                .map(parts -> new LinkSyntax(
                        id, parts.group(1) + parts.group(4), (Script.firstOf(parts, 2) + parts.group(3)).strip()));
    }

    /** Gives a link all that is written here but the id, which only one link can have. */
    void describe(Chart.Link link) {
        link.text = text;
        link.head = arrow(sign.charAt(sign.length() - 1));
        // Mermaid draws a head at the start only if the end has the same one.
        link.tail = arrow(sign.charAt(0)) == link.head ? link.head : Arrow.NONE;
        link.dashed = sign.contains(".");
        link.thick = sign.contains("=");
        link.lineless = sign.contains("~");
        link.unseen = link.lineless && text.isBlank();
        // Each dash, dot or equals sign beyond the shortest form asks for one more rank.
        long dots = sign.chars().filter(character -> character == '.').count();
        link.span = (int) Math.max(
                1,
                Math.min(
                        LONGEST_SPAN,
                        dots > 0 ? dots : sign.replaceFirst("^[<ox]", "").length() - 2));
    }

    /** Whether it asks for a head at the start that Mermaid does not draw. */
    boolean hasUnmatchedTail() {
        return arrow(sign.charAt(0)) != Arrow.NONE && arrow(sign.charAt(0)) != arrow(sign.charAt(sign.length() - 1));
    }

    private static Arrow arrow(char sign) {
        return switch (sign) {
            case '>', '<' -> Arrow.FILLED;
            case 'o' -> Arrow.DOT;
            case 'x' -> Arrow.CROSS;
            default -> Arrow.NONE;
        };
    }
}
