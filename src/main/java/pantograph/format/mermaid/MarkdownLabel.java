package pantograph.format.mermaid;

import java.util.Set;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jsoup.nodes.Entities;

/** The Markdown of a label. Mermaid shows bold, italics and HTML, and leaves all else as it was typed. */
final class MarkdownLabel {
    private static final int DEEPEST = 20;
    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(Set.of())
            .maxInlineNesting(DEEPEST)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    private final String source;
    private final StringBuilder html = new StringBuilder();

    private MarkdownLabel(String source) {
        this.source = source;
    }

    static String toHtml(String markdown) {
        // A line such as "[1]: text" would be taken for the definition of a link, and vanish.
        MarkdownLabel label = new MarkdownLabel(markdown.replace("]:", "]&#58;"));
        label.addChildren(PARSER.parse(label.source), "span");
        return label.html.toString();
    }

    private void addChildren(Node parent, String tag) {
        html.append('<').append(tag).append('>');
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            add(child);
        }
        html.append("</").append(tag).append('>');
    }

    private void add(Node node) {
        if (node instanceof Text text) {
            html.append(Entities.escape(text.getLiteral()));
        } else if (node instanceof HtmlInline tag) {
            html.append(tag.getLiteral());
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            html.append("<br>");
        } else if (node instanceof Paragraph) {
            addChildren(node, "p");
        } else if (node instanceof StrongEmphasis) {
            addChildren(node, "b");
        } else if (node instanceof Emphasis) {
            addChildren(node, "i");
        } else {
            for (SourceSpan span : node.getSourceSpans()) {
                html.append(source.substring(span.getInputIndex(), span.getInputIndex() + span.getLength())
                        .replace("<", "&lt;"));
            }
        }
    }
}
