package pantograph.format.excalidraw;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.style.Style;
import pantograph.route.Arrowhead;

/** Makes the connector for an Excalidraw arrow, in page space. {@code shapes} finds a node by its element's id. */
record ElementArrows(Import job, Function<String, Optional<Node>> shapes) {
    Node of(Element element, String id) {
        List<Point> points = element.points().stream().map(element.turn()::map).toList();
        List<Point> waypoints = points.subList(1, points.size() - 1);
        boolean elbowed = element.flag("elbowed");
        Connector connector = new Connector(
                End.of(attachment(element.field("startBinding"), points.get(0)), head(element.text("startArrowhead"))),
                End.of(
                        attachment(element.field("endBinding"), points.get(points.size() - 1)),
                        element.json().has("endArrowhead") ? head(element.text("endArrowhead")) : Arrow.OPEN),
                elbowed
                        ? Routing.ORTHOGONAL
                        : element.isRounded() && !waypoints.isEmpty() ? Routing.CURVED : Routing.STRAIGHT,
                waypoints,
                elbowed,
                false,
                middle(points),
                elbowed && element.field("fixedSegments").isEmpty());
        double stroke = element.style().pen().width();
        Connector sized = connector
                .withEnd(true, end -> sized(end, points.get(0).distanceTo(points.get(1)), stroke))
                .withEnd(
                        false,
                        end -> sized(
                                end, points.get(points.size() - 1).distanceTo(points.get(points.size() - 2)), stroke));
        return Node.of(id, sized).withStyle(element.style().withFill(Style.DEFAULT.fill()));
    }

    /** Excalidraw's label is on the middle point or run, however long the others are. */
    private static double middle(List<Point> points) {
        double before = new Polyline(points.subList(0, points.size() / 2 + 1)).length();
        double back = points.size() % 2 == 0
                ? points.get(points.size() / 2).distanceTo(points.get(points.size() / 2 - 1)) / 2
                : 0;
        double length = new Polyline(points).length();
        return length > 0 ? Numbers.roundTo(Numbers.clamp((before - back) / length, 0, 1), 1e-3) : 0.5;
    }

    /** A port at the very tip keeps the gap and the aim that the arrow was drawn with. */
    private Attachment attachment(JsonNode binding, Point tip) {
        return shapes.apply(binding.path("elementId").asText())
                .<Attachment>map(
                        node -> node.isGroup() || !node.transform().matrix().isInvertible()
                                ? Attachment.on(node.id())
                                : Attachment.Port.at(
                                        node.id(),
                                        node.content().box(),
                                        node.transform()
                                                .matrix()
                                                .inverse()
                                                .orElseThrow()
                                                .map(tip)))
                .orElse(new Attachment.Free(tip));
    }

    private Arrow head(String name) {
        return switch (name) {
            case "" -> Arrow.NONE;
            case "arrow" -> Arrow.OPEN;
            case "triangle" -> Arrow.FILLED;
            case "triangle_outline" -> Arrow.TRIANGLE;
            case "dot", "circle" -> Arrow.DOT;
            case "circle_outline" -> Arrow.CIRCLE;
            case "diamond" -> Arrow.FILLED_DIAMOND;
            case "diamond_outline" -> Arrow.DIAMOND;
            case "bar" -> Arrow.BAR;
            case "crowfoot_one", "cardinality_one" -> Arrow.ONE;
            case "crowfoot_many", "cardinality_many" -> Arrow.MANY;
            case "crowfoot_one_or_many", "cardinality_one_or_many" -> Arrow.ONE_OR_MANY;
            case "cardinality_exactly_one" -> Arrow.EXACTLY_ONE;
            case "cardinality_zero_or_one" -> Arrow.ZERO_OR_ONE;
            case "cardinality_zero_or_many" -> Arrow.ZERO_OR_MANY;
            default -> {
                job.lose(Loss.ARROWHEADS);
                yield Arrow.OPEN;
            }
        };
    }

    /** Excalidraw's heads have one length whatever the pen, but take at most half of the run that they are on. */
    private static End sized(End end, double run, double stroke) {
        double length =
                switch (end.arrow()) {
                    case OPEN, DIAMOND, FILLED_DIAMOND -> 24;
                    case FILLED, TRIANGLE, DOT, CIRCLE -> 14;
                    default -> 0;
                };
        return length == 0
                ? end
                : end.withArrowSize(Numbers.roundTo(
                        Math.min(length, run / 2)
                                / (Arrowhead.of(end.arrow(), stroke).extent() - stroke),
                        0.05));
    }
}
