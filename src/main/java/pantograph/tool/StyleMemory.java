package pantograph.tool;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** The look that the next new shape takes: the one last given to a shape of its kind. */
public final class StyleMemory {
    private static final Rgba SLATE = Rgba.opaque(0x33507e);

    private static final Style LINE = Style.DEFAULT.withStroke(SLATE);
    private static final Style FRAME = Style.DEFAULT
            .withFill(Rgba.opaque(0xf8f9fb))
            .withStroke(Rgba.opaque(0x8791a1))
            .withPen(Pen.DEFAULT.withWidth(1));

    /** The kinds of shape that share a look. */
    private enum Family {
        AREA,
        FRAME,
        LANE,
        LINE,
        CONNECTOR
    }

    /** All that is remembered, as one value that undo can put back. */
    private record Looks(PMap<Family, Style> styles, Connector course, TextStyle label, TextStyle freeText) {}

    private static final Looks USUAL = new Looks(
            HashTreePMap.from(Map.of(
                    Family.AREA,
                    LINE.withFill(Rgba.opaque(0xe3edfc)),
                    Family.FRAME,
                    FRAME,
                    Family.LANE,
                    FRAME,
                    Family.LINE,
                    LINE,
                    Family.CONNECTOR,
                    LINE)),
            Connector.between(Attachment.on(""), Attachment.on(""), Routing.ORTHOGONAL)
                    .withRounded(true),
            TextStyle.DEFAULT,
            TextStyle.DEFAULT.withSize(16));

    private Looks looks = USUAL;

    /** What puts the memory back as it is now. */
    public Runnable bookmark() {
        Looks now = looks;
        return () -> looks = now;
    }

    public boolean isUsual() {
        return looks.equals(USUAL);
    }

    public void reset() {
        looks = USUAL;
    }

    public void rememberStyle(Node node) {
        if (takesStyle(node.content())) {
            looks = new Looks(
                    looks.styles.plus(familyOf(node), node.style()),
                    node.isConnector() ? node.connector() : looks.course,
                    looks.label,
                    looks.freeText);
        }
    }

    private static Family familyOf(Node node) {
        if (node.isConnector()) {
            return Family.CONNECTOR;
        }
        if (node.isContainer()) {
            return node.isLane() && !node.content().isPool() ? Family.LANE : Family.FRAME;
        }
        return isLine(node.content()) ? Family.LINE : Family.AREA;
    }

    public void rememberText(Node node) {
        TextStyle text = node.label().text().styleAt(0).withHighlight(Rgba.NONE);
        if (node.content().isFreeText()) {
            looks = new Looks(looks.styles, looks.course, looks.label, text);
        } else if (hasOrdinaryLabel(node)) {
            looks = new Looks(looks.styles, looks.course, text, looks.freeText);
        }
    }

    /** Not a heading or the small print of a connector or class, which have styles of their own. */
    private static boolean hasOrdinaryLabel(Node node) {
        return node.content().defaultLabel().text().equals(RichText.EMPTY);
    }

    /** With the routing and arrowheads last chosen. */
    public Connector connector(Attachment from, Attachment to) {
        Connector course = looks.course;
        return new Connector(
                End.of(from, Arrow.NONE).withHeadOf(course.from()),
                End.of(to, Arrow.NONE).withHeadOf(course.to()),
                course.routing(),
                List.of(),
                course.rounded(),
                course.jumps(),
                0.5);
    }

    public Node dressed(Node node) {
        Content content = node.content();
        TextStyle text = content.isFreeText() ? looks.freeText : looks.label;
        Node labelled = node.label().isEmpty() && hasOrdinaryLabel(node)
                ? node.withLabel(node.label().withText(RichText.of("", text)))
                : node;
        if (!takesStyle(content)) {
            return labelled;
        }
        Style style = requireNonNull(looks.styles.get(familyOf(node)));
        // What is invisible would seem not to have been drawn.
        boolean needsStroke = isLine(content)
                || node.isConnector()
                || !style.fill().isVisible()
                || !content.artwork().lines().isEmpty();
        style = needsStroke && !style.hasStroke() ? style.withStroke(SLATE).withPen(Pen.DEFAULT) : style;
        return labelled.withStyle(
                isLine(content) ? style.withFill(content.hasInside() ? Rgba.NONE : Style.DEFAULT.fill()) : style);
    }

    private static boolean takesStyle(Content content) {
        return content.defaultStyle().hasStroke();
    }

    private static boolean isLine(Content content) {
        return content.isStraightLine() || content.isOpenPath();
    }
}
