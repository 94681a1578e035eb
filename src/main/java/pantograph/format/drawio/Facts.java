package pantograph.format.drawio;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import pantograph.composite.table.Table;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.geometry.path.Outline;
import pantograph.model.Content;
import pantograph.model.IconShape;
import pantograph.model.Node;
import pantograph.model.Symbol;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;

/** Says in words what the {@link Aspect}s are that a style's keys do not say. Only a digest of the words is kept. */
final class Facts {
    /** Keeps the round numbers that shapes have away from the edge between two rounded values. */
    private static final double OFF_ROUND = 0.318;

    private Facts() {}

    /** Empty where the keys say it. */
    static Optional<String> of(Aspect aspect, Subject subject) {
        Node node = subject.node();
        return Optional.ofNullable(
                switch (aspect) {
                    case FORM -> form(node.content());
                    case TEXT -> LabelHtml.of(subject);
                    case HIDDEN -> node.marks().hidden() ? "hidden" : "";
                    case ORNAMENTS ->
                        ornaments(
                                node,
                                part -> part.label().text().plain()
                                        + part.marks().hidden()
                                        + Aspect.keys(List.of(Aspect.FILL, Aspect.STROKE), subject.showing(part))
                                                .inFull());
                    case ORNAMENT_PLACES ->
                        ornaments(
                                node,
                                part -> part.content().box().isEmpty()
                                        ? ""
                                        : words(part.transform()
                                                .matrix()
                                                .map(part.content().box())
                                                .corners()));
                    case GRID ->
                        Table.of(node)
                                .map(table -> grid(table, subject.scale()))
                                .orElse("");
                    case BACKING ->
                        Table.of(node)
                                .map(table ->
                                        table.frame().style().fill().mainColor().notation())
                                .orElse("");
                    case START_HEAD, END_HEAD -> head(node.connector().end(aspect == Aspect.START_HEAD));
                    case ROUTING -> node.connector().routing().name();
                    case SOURCE, TARGET ->
                        node.connector().end(aspect == Aspect.SOURCE).path();
                    case EXIT, ENTRY ->
                        node.connector().end(aspect == Aspect.EXIT).attachment() instanceof Attachment.Port port
                                ? words(List.of(port.shares()))
                                : "";
                    case WAYPOINTS -> course(subject.waypoints());
                    case LABEL_PLACE ->
                        rounded(100 * node.connector().labelAt())
                                + words(List.of(
                                        Point.ORIGIN.plus(node.label().place().shift())));
                    default -> null;
                });
    }

    private static String head(End end) {
        return end.arrow().name() + rounded(end.arrowSize());
    }

    /** It stays the same when all are moved together. */
    private static String course(List<Point> waypoints) {
        return words(waypoints.stream()
                .map(point -> Point.ORIGIN.plus(point.minus(waypoints.get(0))))
                .toList());
    }

    private static String rounded(double number) {
        return (long) Math.floor(100 * number + OFF_ROUND) + " ";
    }

    private static String words(List<Point> points) {
        return points.stream()
                .map(point -> rounded(point.x()) + rounded(point.y()))
                .collect(Collectors.joining());
    }

    /** It stays the same when the shape is resized. */
    private static String form(Content content) {
        String which = "";
        if (content instanceof Symbol symbol) {
            which = symbol.stencil().id();
        } else if (content instanceof IconShape icon) {
            which = icon.art().id() + icon.tile();
        } else if (content instanceof Content.Image image) {
            which = image.picture().dataUrl();
        } else if (content.isPath()) {
            which = proportions(content.outline());
        }
        return content.kind().name() + which;
    }

    /** One sum for all points, since each number that is rounded might come out otherwise after a resize. */
    private static String proportions(Outline outline) {
        Box box = outline.bounds();
        double sum = 0;
        int count = 0;
        for (Segment segment : outline.segments()) {
            for (Point point : List.of(segment.startControl(), segment.endControl(), segment.end())) {
                Point shares = Attachment.Port.at("", box, point).shares();
                count++;
                sum += shares.x() * (1 + count % 3) + shares.y() * (1 + count % 5);
            }
        }
        return count + " " + rounded(sum);
    }

    private static String ornaments(Node node, Function<Node, String> fact) {
        StringBuilder facts = new StringBuilder();
        node.children().stream()
                .filter(child -> child.marks().ornament())
                .forEach(top -> top.forEachInTree(part -> facts.append(fact.apply(part))));
        return facts.toString();
    }

    private static String grid(Table table, double scale) {
        StringBuilder facts = new StringBuilder(rounded(scale));
        table.rows().forEach(row -> facts.append(row.id()).append(' '));
        table.labelledParts()
                .forEach(id -> facts.append(id)
                        .append(words(table.geometry()
                                .boxOf(table.placeOf(id).orElseThrow())
                                .corners())));
        return facts.toString();
    }
}
