package pantograph.format.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.layout.Sketch;
import pantograph.model.Connector;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Makes the connectors of a graph. */
record DotLinks(
        DotGraph graph,
        Map<DotGraph.Vertex, DotShape> shapes,
        Map<DotGraph.Part, String> frames,
        Side flow,
        Import job) {

    List<Sketch.Link> all() {
        List<Sketch.Link> links = new ArrayList<>();
        for (DotGraph.Edge edge : graph.edges) {
            boolean loose = !edge.attributes().flag("constraint", true);
            boolean unseen = edge.attributes().styled("invis");
            if (!loose || !unseen) {
                Sketch.Role role = unseen ? Sketch.Role.UNSEEN : Sketch.Role.ORDERING;
                links.add(new Sketch.Link(
                        connector(edge),
                        loose ? Sketch.Role.LOOSE : role,
                        (int) edge.attributes().number("minlen", 1),
                        List.of(
                                shapeAt(edge.tail()).node().id(),
                                shapeAt(edge.head()).node().id())));
            }
        }
        return links;
    }

    private Node connector(DotGraph.Edge edge) {
        Attributes attributes = edge.attributes();
        String tail = edge.tail().vertex().name;
        String head = edge.head().vertex().name;
        String name = tail + (graph.directed ? "->" : "--") + head;
        DotText text =
                new DotText(attributes.font(job), Map.of('T', tail, 'H', head, 'E', name, 'G', graph.whole.name), job);
        String direction = attributes.choice("dir", "forward|back|both|none", graph.directed ? "forward" : "none");

        if (!direction.equals("none") && !attributes.get("fillcolor", "").isEmpty()) {
            attributes.decline("fillcolor");
        }
        Routing routing =
                switch (graph.whole.own.choice(
                        "splines", "ortho|line|false|no|0|polyline|spline|curved|yes|1", "true")) {
                    case "ortho" -> Routing.ORTHOGONAL;
                    case "line", "false", "no", "0", "polyline" -> Routing.STRAIGHT;
                    default -> Routing.CURVED;
                };
        Connector connector = new Connector(
                end(edge.tail(), edge.head(), "tail", direction.matches("back|both"), attributes, text),
                end(edge.head(), edge.tail(), "head", direction.matches("forward|both"), attributes, text),
                routing,
                List.of(),
                false,
                false,
                0.5);
        return Node.of(job.id(attributes.get("id", name)), connector)
                .withStyle(Style.DEFAULT
                        .withStroke(attributes.color("color", Rgba.INK, job))
                        .withPen(attributes.pen()))
                .withMarks(Marks.NONE.withAnnotations(attributes.annotations()))
                .withLabel(stacked(label(attributes.value("label"), text), label(attributes.value("xlabel"), text)));
    }

    /** A connector has one label along its way, so the outside label goes below the other. */
    private static Label stacked(Label upper, Label lower) {
        if (upper.isEmpty() || lower.isEmpty()) {
            return upper.isEmpty() ? lower : upper;
        }
        RichText text = upper.text();
        return upper.withText(text.replace(
                text.length(),
                text.length(),
                lower.text().replace(0, 0, RichText.of("\n", text.styleAt(text.length())))));
    }

    private static Label label(Optional<Attributes.Value> source, DotText text) {
        return source.map(text::label)
                .filter(label -> !label.text().plain().isBlank())
                .map(label -> Label.ON_LINE.withText(label.text()).withAlign(label.align()))
                .orElse(Label.ON_LINE);
    }

    private End end(
            DotGraph.Terminal terminal,
            DotGraph.Terminal other,
            String which,
            boolean hasHead,
            Attributes attributes,
            DotText text) {
        Attachment attachment = shapeAt(terminal)
                .attachment(
                        terminal.port().isEmpty() ? attributes.get(which + "port", "") : terminal.port(),
                        which.equals("tail") || terminal.vertex().equals(other.vertex()) ? flow : flow.opposite());
        return End.of(
                        frameNamed(attributes.get("l" + which, ""), terminal, other)
                                .orElse(attachment),
                        hasHead ? arrow(attributes.get("arrow" + which, "normal")) : Arrow.NONE)
                .withArrowSize(hasHead ? attributes.number("arrowsize", 1) : 1)
                .withLabel(label(
                        attributes.value(which + "label"),
                        new DotText(attributes.font("label", job), text.names(), job)));
    }

    private Arrow arrow(String name) {
        return switch (name) {
            case "none" -> Arrow.NONE;
            case "normal" -> Arrow.FILLED;
            case "empty", "onormal" -> Arrow.TRIANGLE;
            case "vee", "open" -> Arrow.NOTCHED;
            case "icurve" -> Arrow.SOCKET;
            case "dot" -> Arrow.DOT;
            case "odot" -> Arrow.CIRCLE;
            case "diamond" -> Arrow.FILLED_DIAMOND;
            case "odiamond", "ediamond" -> Arrow.DIAMOND;
            case "tee" -> Arrow.BAR;
            case "nonetee" -> Arrow.ONE;
            case "teetee" -> Arrow.EXACTLY_ONE;
            case "teeodot" -> Arrow.ZERO_OR_ONE;
            case "crow" -> Arrow.MANY;
            case "crowtee" -> Arrow.ONE_OR_MANY;
            case "crowodot" -> Arrow.ZERO_OR_MANY;
            default -> {
                job.lose(Loss.ARROWHEADS);
                yield name.startsWith("o") ? Arrow.TRIANGLE : Arrow.FILLED;
            }
        };
    }

    private DotShape shapeAt(DotGraph.Terminal terminal) {
        return requireNonNull(shapes.get(terminal.vertex()));
    }

    /** As in Graphviz, an edge stops at a cluster only in a compound graph, and if the cluster holds this end alone. */
    private Optional<Attachment> frameNamed(String name, DotGraph.Terminal end, DotGraph.Terminal other) {
        if (name.isEmpty() || !graph.whole.own.flag("compound", false)) {
            return Optional.empty();
        }
        return frames.entrySet().stream()
                .filter(frame -> frame.getKey().name.equals(name)
                        && end.vertex().frame.isWithin(frame.getKey())
                        && !other.vertex().frame.isWithin(frame.getKey()))
                .findFirst()
                .map(frame -> Attachment.on(frame.getValue()));
    }
}
