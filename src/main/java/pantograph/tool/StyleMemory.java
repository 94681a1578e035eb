package pantograph.tool;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import pantograph.edit.Theming;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Looks;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.look.Look;
import pantograph.model.look.LookField;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** The look that the next new shape takes: the one last given to a shape of its kind. It follows the drawing's theme. */
public final class StyleMemory {
    /** The kinds of node that share a look. The last two share only that of their text. */
    private enum Family {
        AREA(Preset.BLUE),
        FRAME(Preset.FRAME),
        LANE(Preset.FRAME),
        LINE(Preset.LINE),
        CONNECTOR(Preset.LINE),
        LABEL(Preset.TEXT),
        FREE_TEXT(Preset.TEXT);

        private final Preset usual;

        Family(Preset usual) {
            this.usual = usual;
        }
    }

    /** A node that has a look, under the styles that it had it in. */
    private record Model(Node node, Resources resources) {}

    private static final Connector USUAL_COURSE = Connector.between(
                    Attachment.on(""), Attachment.on(""), Routing.ORTHOGONAL)
            .withRounded(true);
    private static final double FREE_TEXT_SIZE = 16;

    private final Supplier<Resources> resources;
    private PMap<Family, Model> models = HashTreePMap.empty();

    public StyleMemory() {
        this(() -> Resources.NONE);
    }

    StyleMemory(Supplier<Resources> resources) {
        this.resources = resources;
    }

    /** What puts the memory back as it is now. */
    public Runnable bookmark() {
        PMap<Family, Model> now = models;
        return () -> models = now;
    }

    public boolean isUsual() {
        return models.isEmpty();
    }

    public void reset() {
        models = HashTreePMap.empty();
    }

    public void rememberStyle(Node node) {
        if (takesStyle(node.content())) {
            remember(familyOf(node), node);
        }
    }

    public void rememberText(Node node) {
        if (node.content().isFreeText() || hasOrdinaryLabel(node)) {
            remember(node.content().isFreeText() ? Family.FREE_TEXT : Family.LABEL, node);
        }
    }

    private void remember(Family family, Node node) {
        models = models.plus(family, new Model(node.withChildren(KeyedList.empty()), resources.get()));
    }

    private Node modelOf(Family family) {
        Model model = models.get(family);
        if (model != null) {
            return Theming.following(model.node, model.resources, resources.get());
        }
        Look look = resources.get().lookOf(family.usual);
        TextStyle text = family == Family.FREE_TEXT ? look.text().withSize(FREE_TEXT_SIZE) : look.text();
        return Node.of("", USUAL_COURSE)
                .withStyle(look.style())
                .withLabel(Label.CENTRED.withText(RichText.of("", text)))
                .withMarks(Marks.NONE.withStyleName(family.usual.id()));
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

    /** Not a heading or the small print of a connector or class, which have styles of their own. */
    private static boolean hasOrdinaryLabel(Node node) {
        return node.content().defaultLabel().text().equals(RichText.EMPTY);
    }

    /** With the routing and arrowheads last chosen. */
    public Connector connector(Attachment from, Attachment to) {
        Connector course = modelOf(Family.CONNECTOR).connector();
        return new Connector(
                End.of(from, Arrow.NONE).withHeadOf(course.from()),
                End.of(to, Arrow.NONE).withHeadOf(course.to()),
                course.routing(),
                List.of(),
                course.rounded(),
                course.jumps(),
                0.5);
    }

    /** A node that names a style has its own look in the plain theme, and only follows the drawing's. */
    public Node dressed(Node node) {
        Content content = node.content();
        if (!node.marks().styleName().isEmpty() || content.composite().isPresent()) {
            return Theming.following(node, Resources.NONE, resources.get());
        }
        if (!takesStyle(content)) {
            return withText(node, resources.get().lookOf(Preset.TEXT));
        }
        Node model = modelOf(familyOf(node));
        Style style = model.style();
        // What is invisible would seem not to have been drawn.
        boolean needsStroke = isLine(content)
                || node.isConnector()
                || !style.fill().isVisible()
                || !content.artwork().lines().isEmpty();
        style = needsStroke && !style.hasStroke()
                ? style.withStroke(resources.get().lookOf(Preset.LINE).style().stroke())
                        .withPen(Pen.DEFAULT)
                : style;
        Node styled = withText(node, Looks.of(model))
                .withMarks(node.marks().withStyleName(model.marks().styleName()));
        return styled.withStyle(
                isLine(content) ? style.withFill(content.hasInside() ? Rgba.NONE : Style.DEFAULT.fill()) : style);
    }

    /** Without a text style to remember, it takes the colour and font that go with its look. */
    private Node withText(Node node, Look look) {
        Family family = node.content().isFreeText() ? Family.FREE_TEXT : Family.LABEL;
        if (node.label().isEmpty()
                && hasOrdinaryLabel(node)
                && (family == Family.FREE_TEXT || models.containsKey(family))) {
            return node.withLabel(node.label()
                    .withText(RichText.of(
                            "",
                            Looks.of(modelOf(family))
                                    .text()
                                    .withHighlight(Rgba.NONE)
                                    .withParagraphAlign(null))));
        }
        return Looks.following(node, Look.DEFAULT, look, Set.of(LookField.COLOR, LookField.FONT));
    }

    private static boolean takesStyle(Content content) {
        return content.defaultStyle().hasStroke();
    }

    private static boolean isLine(Content content) {
        return content.isStraightLine() || content.isOpenPath();
    }
}
