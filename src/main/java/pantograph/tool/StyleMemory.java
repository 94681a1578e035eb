package pantograph.tool;

import java.util.List;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** The look that the next new shape takes: the one last given to a shape of its kind. */
public final class StyleMemory {
    private static final Rgba SLATE = Rgba.opaque(0x33507e);

    private Style area = Style.DEFAULT.withFill(Rgba.opaque(0xe3edfc)).withStroke(SLATE);
    private Style container = Style.DEFAULT
            .withFill(Rgba.opaque(0xf8f9fb))
            .withStroke(Rgba.opaque(0x8791a1))
            .withPen(Pen.DEFAULT.withWidth(1));
    /** Unfilled, so that it never hides a shape that reaches in from the next lane. */
    private Style lane = container.withFill(Rgba.NONE);

    private Style line = Style.DEFAULT.withStroke(SLATE);
    private Style link = line;
    private Connector course = Connector.between(Attachment.on(""), Attachment.on(""), Routing.ORTHOGONAL)
            .withRounded(true);
    private TextStyle label = TextStyle.DEFAULT;
    private TextStyle freeText = TextStyle.DEFAULT.withSize(16);

    public void rememberStyle(Node node) {
        if (node.isConnector()) {
            link = node.style();
            course = node.connector();
        } else if (node.isLane()) {
            lane = node.style().withFill(Rgba.NONE);
        } else if (node.isContainer()) {
            container = node.style();
        } else if (isLine(node.content())) {
            line = node.style();
        } else if (takesStyle(node.content())) {
            area = node.style();
        }
    }

    public void rememberText(Node node) {
        if (node.content().isFreeText()) {
            freeText = node.label().text().styleAt(0).withHighlight(Rgba.NONE);
        } else if (hasOrdinaryLabel(node)) {
            label = node.label().text().styleAt(0).withHighlight(Rgba.NONE);
        }
    }

    /** Not a heading or the small print of a connector or class, which have styles of their own. */
    private static boolean hasOrdinaryLabel(Node node) {
        return node.content().defaultLabel().text().equals(RichText.EMPTY);
    }

    /** With the routing and arrowheads last chosen. */
    public Connector connector(Attachment from, Attachment to) {
        return new Connector(
                End.of(from, course.from().arrow()),
                End.of(to, course.to().arrow()),
                course.routing(),
                List.of(),
                course.rounded(),
                course.jumps(),
                0.5);
    }

    public Node dressed(Node node) {
        Content content = node.content();
        TextStyle text = content.isFreeText() ? freeText : label;
        Node labelled = node.label().isEmpty() && hasOrdinaryLabel(node)
                ? node.withLabel(node.label().withText(RichText.of("", text)))
                : node;
        if (!takesStyle(content)) {
            return labelled;
        }
        Style style =
                node.isConnector() ? link : node.isContainer() ? containerStyle(node) : isLine(content) ? line : area;
        // What is invisible would seem not to have been drawn.
        boolean needsStroke = isLine(content)
                || node.isConnector()
                || !style.fill().isVisible()
                || !content.artwork().lines().isEmpty();
        style = needsStroke && !style.hasStroke() ? style.withStroke(SLATE).withPen(Pen.DEFAULT) : style;
        return labelled.withStyle(
                isLine(content) ? style.withFill(content.hasInside() ? Rgba.NONE : Style.DEFAULT.fill()) : style);
    }

    private Style containerStyle(Node node) {
        // A pool's fill is only behind its title.
        boolean coversAll =
                node.content().artwork().body().bounds().equals(node.content().box());
        return node.isLane() && coversAll ? lane : container;
    }

    private static boolean takesStyle(Content content) {
        return content.defaultStyle().hasStroke();
    }

    private static boolean isLine(Content content) {
        return content.isStraightLine() || content.isOpenPath();
    }
}
