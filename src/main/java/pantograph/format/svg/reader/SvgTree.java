package pantograph.format.svg.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pantograph.edit.shape.Reparenting;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Annotations;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Rigging;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Walks the elements that are drawn, and makes a node of each. */
final class SvgTree {
    private static final Set<String> SHARP_PIXELS =
            Set.of("pixelated", "crisp-edges", "optimizespeed", "-moz-crisp-edges", "-webkit-optimize-contrast");

    private static final String HTML = "http://www.w3.org/1999/xhtml";
    private static final Pattern ENGLISH = Pattern.compile("(^|[\\s,])en\\b");

    private final SvgFile file;
    private final Clipping clipping;

    SvgTree(SvgFile file) {
        this.file = file;
        this.clipping = new Clipping(file);
    }

    List<Node> children(Scope scope) {
        List<Node> nodes = new ArrayList<>();
        for (XmlElement child : scope.element().children()) {
            node(file.scope(child, scope)).ifPresent(nodes::add);
        }
        return file.shadows.merged(nodes);
    }

    Optional<Node> group(String id, List<Node> children) {
        return children.isEmpty() ? Optional.empty() : Optional.of(Node.group(id, children));
    }

    /** In the space of the element's parent. A layer that is switched off is kept, hidden. */
    private Optional<Node> node(Scope scope) {
        XmlElement element = scope.element();
        boolean layer = element.get("inkscape:groupmode").equals("layer");
        if ((!scope.isDisplayed() && !layer) || !meetsConditions(element)) {
            return Optional.empty();
        }
        return file.inside(element, () -> drawn(scope).flatMap(node -> dressed(node, scope)))
                .map(node -> marked(node, scope, layer));
    }

    private Node marked(Node node, Scope scope, boolean layer) {
        XmlElement element = scope.element();
        String name = element.has("inkscape:label")
                ? element.get("inkscape:label")
                : element.child("title")
                        .map(XmlElement::text)
                        .orElse(node.marks().name());
        Marks marks = new Marks(
                name.strip(),
                !scope.isDisplayed() || node.marks().hidden(),
                element.has("sodipodi:insensitive"),
                List.of(),
                "",
                element.is("a")
                        ? Annotations.NONE.withLink(SvgFile.href(element))
                        : node.marks().annotations(),
                false,
                Rigging.NONE);
        Node named = marks.equals(node.marks()) ? node : node.withMarks(marks);
        file.connectors.notePlace(scope, named);
        return layer && scope.depth() == 1 && node.isGroup()
                ? named.withContent(new Content.Group(true, node.clip()))
                : named;
    }

    /** With the element's effects, clip and transform. */
    Optional<Node> dressed(Node node, Scope scope) {
        Affine matrix = Spaces.of(scope, () -> Clipping.boundsOf(node, false));
        return clipping.apply(new Effects(file, scope).apply(node), scope)
                .filter(any -> matrix.isInvertible())
                .map(shown -> matrix.equals(Affine.IDENTITY) ? shown : Reparenting.carried(shown, matrix));
    }

    /** In the element's user space. */
    private Optional<Node> drawn(Scope scope) {
        XmlElement element = scope.element();

        return switch (element.name()) {
            case "g", "a" -> group(file.idFor(element), children(scope));
            case "switch" ->
                element.children().stream()
                        .filter(SvgTree::isChosen)
                        .findFirst()
                        .flatMap(child -> node(file.scope(child, scope)));
            case "svg" -> viewport(scope, scope.box(scope.viewport()));
            case "use" -> file.linkedFrom(element).flatMap(target -> used(scope, file.scope(target, scope)));
            case "text" -> {
                String id = file.idFor(element);
                yield new FlowedTexts(file, scope).text(id).or(() -> new Texts(file, scope).text(id));
            }
            case "flowRoot" -> new FlowedTexts(file, scope).flowRoot(file.idFor(element));
            case "foreignObject" -> new HtmlLabels(file, scope).label(file.idFor(element));
            case "image" -> image(scope);
            default -> {
                if (!Figure.isShape(element)) {
                    file.leftovers.element(element);
                }
                yield Figure.of(scope)
                        .map(figure -> shape(scope, figure))
                        .map(shape -> scope.isVisible() ? shape : hidden(shape));
            }
        };
    }

    /** Whether an element's conditions hold for an English reader with a viewer that knows HTML. */
    private static boolean meetsConditions(XmlElement element) {
        return (!element.has("requiredExtensions")
                        || element.get("requiredExtensions").strip().equals(HTML))
                && (!element.has("systemLanguage")
                        || ENGLISH.matcher(element.get("systemLanguage")).find());
    }

    /** HTML without words gives way to what stands in for it. */
    private static boolean isChosen(XmlElement choice) {
        return meetsConditions(choice)
                && !choice.name().matches("title|desc|metadata")
                && (!choice.is("foreignObject") || HtmlLabels.hasWords(choice));
    }

    /** An invisible shape is kept, because it still counts for the box of its group. */
    private static Node hidden(Node shape) {
        return shape.withMarks(shape.marks().withHidden(true));
    }

    private Node shape(Scope scope, Figure drawn) {
        Inks inks = new Inks(file, scope);
        Style style = inks.style(drawn);
        Markers markers = new Markers(file, this, scope, style);
        if (Connectors.isOne(scope, drawn)) {
            return file.connectors.make(file.idFor(scope.element()), scope, drawn.outline(), style, markers);
        }
        Optional<XmlElement> pattern = inks.pattern("fill");
        Figure figure =
                style.fill().isVisible() || pattern.isPresent() ? drawn.filledBy(scope.inherited("fill-rule")) : drawn;
        Node shape = Node.of(file.idFor(scope.element()), figure.content())
                .withTransform(figure.placing())
                .withStyle(style);
        if (paintsStrokeFirst(scope.inherited("paint-order"))
                && style.hasStroke()
                && style.fill().isVisible()) {
            // A child paints above its parent, which puts the fill over the stroke.
            Node fill = Node.of(file.newId("fill"), figure.content()).withStyle(style.withStroke(Rgba.NONE));
            shape = shape.withChildren(KeyedList.of(List.of(fill))).withStyle(style.withFill(Rgba.NONE));
        }
        if (!(figure.content() instanceof Content.Rect || figure.content() instanceof Content.Ellipse)
                && markers.areAny()) {
            Affine toLocal = figure.placing().matrix().inverse().orElseThrow();
            shape = shape.withChildren(shape.children()
                    .inserted(
                            shape.children().size(),
                            markers.along(drawn.outline()).stream()
                                    .map(marker -> Reparenting.carried(marker, toLocal))
                                    .toList()));
        }
        return new Patterns(file, this, scope, inks).painted(shape, figure);
    }

    private static boolean paintsStrokeFirst(String order) {
        return order.contains("stroke") && (!order.contains("fill") || order.indexOf("stroke") < order.indexOf("fill"));
    }

    private Optional<Node> used(Scope use, Scope target) {
        XmlElement element = target.element();
        String id = file.idFor(use.element());
        Optional<Node> copy;
        if (element.is("symbol") || element.is("svg")) {
            Box own = target.box(target.viewport());
            Box size = use.box(own.isEmpty() ? Vec.ZERO : Spaces.sizeOf(own));
            Box port = size.isEmpty() || own.isEmpty()
                    ? Box.EMPTY
                    : size.moved(own.at(0, 0).minus(size.at(0, 0)));
            copy = file.inside(element, () -> viewport(target, port).flatMap(node -> dressed(node, target)));
        } else {
            copy = node(target);
        }
        file.uses.note(id, element);
        return copy.map(node -> Reparenting.carried(
                node.withId(id), Affine.translate(use.point("x", "y").minus(Point.ORIGIN))));
    }

    /** The children of an {@code svg} or {@code symbol}, fitted into {@code port}. */
    Optional<Node> viewport(Scope scope, Box port) {
        if (port.isEmpty()) {
            return Optional.empty();
        }
        XmlElement element = scope.element();
        Optional<Box> view = Spaces.viewBox(element.get("viewBox"));
        Affine toPort = view.map(box -> Spaces.fitting(box, port, element.get("preserveAspectRatio")))
                .orElse(Affine.translate(port.minX(), port.minY()));
        return group(file.idFor(element), children(scope.withViewport(Spaces.sizeOf(view.orElse(port)))))
                .map(group -> Reparenting.carried(group, toPort))
                .map(group -> scope.showsOverflow() || element.parent() == null
                        ? group
                        : clipping.cut(group, Outline.rectangle(port, 0)));
    }

    private Optional<Node> image(Scope scope) {
        XmlElement element = scope.element();
        Optional<Illustration> picture = Illustration.at(SvgFile.href(element), file.job, file.depth());
        Box port = scope.box(picture.map(found -> Spaces.sizeOf(found.box())).orElse(Vec.ZERO));
        if (port.isEmpty() || !scope.isVisible()) {
            return Optional.empty();
        }
        scope.draws(Drawn.IMAGE);
        boolean pixelated =
                SHARP_PIXELS.contains(scope.inherited("image-rendering").toLowerCase(Locale.ROOT));
        String id = file.idFor(element);
        return Optional.of(picture.map(found -> found.withPixelated(pixelated))
                .map(found -> clipping.cut(
                        found.fitted(id, port, element.get("preserveAspectRatio")), Outline.rectangle(port, 0)))
                .orElseGet(() -> Illustration.standIn(id, port)));
    }
}
