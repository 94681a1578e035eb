package pantograph.format.svg.reader;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.format.markup.XmlElement;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.style.Ink;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.route.Arrowhead;

/** Makes Inkscape's connectors into the editor's, and binds them once all shapes are known. */
final class Connectors {
    private static final String START = "inkscape:connection-start";
    private static final String END = "inkscape:connection-end";

    /** The element of each connector, by the id of its node. */
    private final Map<String, XmlElement> elements = new LinkedHashMap<>();

    /** The nodes whose id is not that of their element, by the element's. */
    private final Map<String, String> renamed = new HashMap<>();

    /** A copy stays a path, because its original is what is bound. */
    static boolean isOne(Scope scope, Figure figure) {
        XmlElement element = scope.element();
        return (element.has(START) || element.has(END))
                && !scope.isCopy()
                && figure.outline().contours().size() == 1
                && !figure.outline().isClosed();
    }

    void notePlace(Scope scope, Node node) {
        String id = scope.element().get("id");
        if (!id.isEmpty() && !id.equals(node.id()) && !scope.isCopy()) {
            renamed.putIfAbsent(id, node.id());
        }
    }

    /** With free ends for now. */
    Node make(String id, Scope scope, Outline course, Style style, Markers markers) {
        List<Point> points =
                course.contours().get(0).knots().stream().map(Knot::point).toList();
        Routing routing = !course.segments().stream().allMatch(Segment::isLine)
                ? Routing.CURVED
                : scope.element().get("inkscape:connector-type").equals("orthogonal")
                        ? Routing.ORTHOGONAL
                        : Routing.STRAIGHT;
        double width = style.pen().width();
        Connector connector = new Connector(
                end(points.get(0), markers.head(true), width),
                end(points.get(points.size() - 1), markers.head(false), width),
                routing,
                points.size() > 2 ? points.subList(1, points.size() - 1) : List.of(),
                false,
                false,
                0.5,
                true,
                false);
        elements.put(id, scope.element());
        return Node.of(id, connector).withStyle(style.withFill(Rgba.NONE));
    }

    /** A marker would not follow the end, so the arrowhead that is most like it takes its place. */
    private static End end(Point point, Optional<Node> marker, double strokeWidth) {
        List<Part> parts = marker.map(Part::allOf).orElse(List.of());
        End bare = End.of(new Attachment.Free(point), Arrow.NONE);
        if (parts.isEmpty()) {
            return bare;
        }
        Part part = parts.get(0);
        Style style = part.node().style();
        Arrow arrow = arrowLike(part.outline(), style.fill());
        Arrowhead usual = Arrowhead.of(arrow, strokeWidth);
        double breadth = part.outline().bounds().height()
                + (style.hasStroke() ? style.pen().width() * part.toOuter().meanStretch() : 0);
        return bare.withArrow(arrow)
                .withArrowSize(Numbers.roundTo(
                        Math.max(0, breadth - strokeWidth)
                                / usual.lines().plus(usual.solids()).bounds().height(),
                        0.01));
    }

    private static Arrow arrowLike(Outline outline, Ink fill) {
        Box box = outline.bounds();
        boolean solid = fill.isVisible() && !fill.equals(Rgba.WHITE);
        if (box.width() < box.height() / 5) {
            return Arrow.BAR;
        }
        if (!fill.isVisible() && !outline.isClosed()) {
            return Arrow.OPEN;
        }
        // An arrow has its barbs at the back; a dot and a diamond are widest in the middle.
        if (!outline.contains(box.at(0.5, 0.1)) || !outline.contains(box.at(0.5, 0.9))) {
            return solid ? Arrow.FILLED : Arrow.TRIANGLE;
        }
        if (outline.contains(box.at(0.2, 0.2))) {
            return solid ? Arrow.DOT : Arrow.CIRCLE;
        }
        return solid ? Arrow.FILLED_DIAMOND : Arrow.DIAMOND;
    }

    /** An end whose shape is not on the page stays free. */
    Page bound(Page page) {
        return page.updateEach(
                elements.keySet().stream().filter(page::contains).toList(),
                node -> Connector.change(
                        node,
                        connector -> attached(attached(connector, node.id(), true, page), node.id(), false, page)));
    }

    private Connector attached(Connector connector, String id, boolean atStart, Page page) {
        String named =
                requireNonNull(elements.get(id)).get(atStart ? START : END).replaceFirst("^#", "");
        String target = renamed.getOrDefault(named, named);
        return page.contains(target)
                        && !page.node(target).isConnector()
                        && !page.node(target).isLayer()
                        && !page.isWithin(id, target)
                ? connector.attached(atStart, Attachment.on(target))
                : connector;
    }
}
