package pantograph.format.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * A fenced block of Markdown.
 *
 * @param language in lower case; empty if none is named
 * @param text without the signs and indentation of the quotes and lists that it stands in
 * @param linesBefore how many lines of the file come before its text
 * @param margin how many characters were taken from the start of its lines
 */
public record CodeBlock(String language, String text, int linesBefore, int margin) {
    /** Quarto, MyST and Pandoc put the language in braces. */
    private static final Pattern LANGUAGE = Pattern.compile("[\\s{.]*+(\\w*+).*", Pattern.DOTALL);

    private static final int DEEPEST = 100;
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(DEEPEST)
            .customBlockParserFactory((state, matched) -> ColonFence.start(state))
            // The prose is of no interest, so no time is spent on it.
            .inlineParserFactory(context -> (lines, node) -> {})
            .build();

    /** All of them, as CommonMark finds them, and those of Azure DevOps. */
    public static List<CodeBlock> in(String markdown) {
        List<CodeBlock> blocks = new ArrayList<>();
        if (Stream.of("```", "~~~", ":::").anyMatch(markdown::contains)) {
            collect(PARSER.parse(markdown), blocks);
        }
        return blocks;
    }

    private static void collect(Node node, List<CodeBlock> blocks) {
        if (node instanceof FencedCodeBlock block) {
            SourceSpan fence = block.getSourceSpans().get(0);
            blocks.add(new CodeBlock(
                    LANGUAGE.matcher(block.getInfo()).replaceFirst("$1").toLowerCase(Locale.ROOT),
                    block.getLiteral(),
                    fence.getLineIndex() + 1,
                    fence.getColumnIndex() + block.getFenceIndent()));
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            collect(child, blocks);
        }
    }
}
