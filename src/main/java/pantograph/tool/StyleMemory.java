package pantograph.tool;

import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** The look that the next new shape takes: the one last given to a shape of its kind. */
public final class StyleMemory {
    private static final Rgba SLATE = Rgba.opaque(0x33507e);

    private Style area = Style.DEFAULT.withFill(Rgba.opaque(0xe3edfc)).withStroke(SLATE);
    private Style line = Style.DEFAULT.withStroke(SLATE);
    private TextStyle label = TextStyle.DEFAULT;
    private TextStyle freeText = TextStyle.DEFAULT.withSize(16);

    public void rememberStyle(Node node) {
        if (isLine(node.content())) {
            line = node.style();
        } else if (isArea(node.content())) {
            area = node.style();
        }
    }

    public void rememberText(Node node) {
        if (node.content() instanceof Content.Text) {
            freeText = node.label().text().styleAt(0);
        } else {
            label = node.label().text().styleAt(0);
        }
    }

    public Node dressed(Node node) {
        Content content = node.content();
        Node labelled = node.withLabel(node.label()
                .withText(RichText.of("", content instanceof Content.Text ? freeText : label)));
        if (isLine(content)) {
            // An invisible line would seem not to have been drawn.
            Style style = line.hasStroke() ? line : Style.DEFAULT;
            return labelled.withStyle(style.withFill(content.hasInside() ? Rgba.NONE : Style.DEFAULT.fill()));
        }
        return isArea(content)
                ? labelled.withStyle(area.hasStroke() || area.fill().isVisible() ? area : area.withStroke(SLATE))
                : labelled;
    }

    private static boolean isArea(Content content) {
        return content.defaultStyle().hasStroke();
    }

    private static boolean isLine(Content content) {
        return isArea(content) && !content.outline().isClosed();
    }
}
