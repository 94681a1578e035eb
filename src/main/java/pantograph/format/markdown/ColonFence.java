package pantograph.format.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/** Parses a block from {@code ::: mermaid} to {@code :::}, as the wikis of Azure DevOps have it. */
final class ColonFence extends AbstractBlockParser {
    /** Other words after the colons open a box of ordinary Markdown, which may hold fences. */
    private static final Pattern OPENING = Pattern.compile("(?i):{3,}+\\s*+(?:mermaid|\\{mermaid})\\s*+");

    private static final Pattern CLOSING = Pattern.compile(":{3,}+\\s*+");
    private static final int INDENT_OF_CODE = 4;

    private final FencedCodeBlock block = new FencedCodeBlock();
    private final StringBuilder text = new StringBuilder();

    static BlockStart start(ParserState state) {
        return state.getIndent() < INDENT_OF_CODE && isAt(OPENING, state)
                ? BlockStart.of(new ColonFence())
                        .atIndex(state.getLine().getContent().length())
                : BlockStart.none();
    }

    private static boolean isAt(Pattern fence, ParserState state) {
        CharSequence line = state.getLine().getContent();
        return fence.matcher(line)
                .region(state.getNextNonSpaceIndex(), line.length())
                .matches();
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return isAt(CLOSING, state) ? BlockContinue.finished() : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        text.append(line.getContent()).append('\n');
    }

    @Override
    public void closeBlock() {
        block.setInfo("mermaid");
        // The first line is the empty rest of the opening one.
        block.setLiteral(text.substring(text.indexOf("\n") + 1));
    }
}
