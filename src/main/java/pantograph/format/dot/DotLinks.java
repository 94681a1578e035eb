package pantograph.format.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.layout.Sketch;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;

/** Makes the connectors of a graph. */
record DotLinks(DotGraph graph, Map<DotGraph.Vertex, DotShape> shapes, Side flow, Import job) {

    List<Sketch.Link> all() {
        Map<DotGraph.Vertex, Set<DotGraph.Vertex>> ranks = new LinkedHashMap<>();
        graph.parts.stream()
                .filter(part -> !part.own.get("rank", "").isEmpty() && !part.isCluster())
                .forEach(part -> part.vertices.forEach(vertex -> ranks.put(vertex, part.vertices)));
        if (ranks.values().stream().anyMatch(rank -> rank.size() > 1)) {
            job.lose("nodes of one rank may not all come out level");
        }
        List<Sketch.Link> links = new ArrayList<>();
        List<DotGraph.Edge> ordering = new ArrayList<>();
        for (DotGraph.Edge edge : graph.edges) {
            DotGraph.Vertex tail = edge.tail().vertex();
            DotGraph.Vertex head = edge.head().vertex();
            boolean loose = !edge.attributes().flag("constraint", true)
                    || (!tail.equals(head) && ranks.getOrDefault(tail, Set.of()).contains(head));
            boolean unseen = edge.attributes().styled("invis");
            if (!loose || !unseen) {
                links.add(new Sketch.Link(
                        connector(edge),
                        loose ? Sketch.Role.LOOSE : unseen ? Sketch.Role.UNSEEN : Sketch.Role.ORDERING));
            }
            if (!loose && !tail.equals(head)) {
                ordering.add(edge);
            }
        }
        levellers(ordering, new LinkedHashSet<>(ranks.values()))
                .forEach(edge -> links.add(new Sketch.Link(connector(edge), Sketch.Role.UNSEEN)));
        return links;
    }

    /** Unseen edges that push the nodes of each rank down to the deepest of them. ELK has no ranks of its own. */
    private List<DotGraph.Edge> levellers(List<DotGraph.Edge> ordering, Collection<Set<DotGraph.Vertex>> ranks) {
        Map<DotGraph.Vertex, Integer> depths = new HashMap<>();
        Map<DotGraph.Vertex, DotGraph.Terminal> above = new HashMap<>();
        boolean moved = !ranks.isEmpty();
        for (int round = 0; moved && round < shapes.size(); round++) {
            moved = false;
            for (DotGraph.Edge edge : ordering) {
                int depth = depths.getOrDefault(edge.tail().vertex(), 0) + 1;
                if (depth > depths.getOrDefault(edge.head().vertex(), 0)) {
                    depths.put(edge.head().vertex(), depth);
                    above.put(
                            edge.head().vertex(),
                            new DotGraph.Terminal(edge.tail().vertex(), ""));
                    moved = true;
                }
            }
        }
        List<DotGraph.Edge> levellers = new ArrayList<>();
        // In a graph with a cycle the depths never settle, and mean nothing.
        for (Set<DotGraph.Vertex> rank : moved ? List.<Set<DotGraph.Vertex>>of() : ranks) {
            DotGraph.Vertex deepest =
                    Collections.max(rank, Comparator.comparingInt(vertex -> depths.getOrDefault(vertex, 0)));
            rank.stream()
                    .filter(vertex -> depths.getOrDefault(vertex, 0) < depths.getOrDefault(deepest, 0))
                    .forEach(vertex -> levellers.add(new DotGraph.Edge(
                            requireNonNull(above.get(deepest)), new DotGraph.Terminal(vertex, ""), new Attributes())));
        }
        return levellers;
    }

    private Node connector(DotGraph.Edge edge) {
        Attributes attributes = edge.attributes();
        String tail = edge.tail().vertex().name;
        String head = edge.head().vertex().name;
        String name = tail + (graph.directed ? "->" : "--") + head;
        DotText text =
                new DotText(attributes.font(job), Map.of('T', tail, 'H', head, 'E', name, 'G', graph.whole.name), job);
        String direction = attributes.get("dir", graph.directed ? "forward" : "none");
        if (attributes.value("lhead").or(() -> attributes.value("ltail")).isPresent()
                && graph.whole.own.flag("compound", false)) {
            job.lose("edges that should stop at a cluster go on to their node");
        }
        Routing routing =
                switch (graph.whole.own.get("splines", "")) {
                    case "ortho" -> Routing.ORTHOGONAL;
                    case "line", "false", "polyline" -> Routing.STRAIGHT;
                    default -> Routing.CURVED;
                };
        Connector connector = new Connector(
                end(edge.tail(), "tail", direction.matches("back|both"), attributes, text),
                end(edge.head(), "head", direction.matches("forward|both"), attributes, text),
                routing,
                List.of(),
                false,
                false,
                0.5);
        return Node.of(job.id(attributes.get("id", name)), connector)
                .withStyle(Style.DEFAULT
                        .withStroke(attributes.color("color", Rgba.INK, job))
                        .withPen(attributes.pen()))
                .withLabel(label(attributes.value("label").or(() -> attributes.value("xlabel")), text));
    }

    private static Label label(Optional<Attributes.Value> source, DotText text) {
        return source.map(text::label)
                .filter(label -> !label.text().plain().isBlank())
                .map(label -> Label.ON_LINE.withText(label.text()).withAlign(label.align()))
                .orElse(Label.ON_LINE);
    }

    private End end(DotGraph.Terminal terminal, String which, boolean hasHead, Attributes attributes, DotText text) {
        Attachment attachment = requireNonNull(shapes.get(terminal.vertex()))
                .attachment(
                        terminal.port().isEmpty() ? attributes.get(which + "port", "") : terminal.port(),
                        which.equals("tail") ? flow : flow.opposite());
        return End.of(attachment, hasHead ? arrow(attributes.get("arrow" + which, "normal")) : Arrow.NONE)
                .withLabel(label(attributes.value(which + "label"), text));
    }

    private Arrow arrow(String name) {
        return switch (name) {
            case "none" -> Arrow.NONE;
            case "normal" -> Arrow.FILLED;
            case "empty", "onormal" -> Arrow.TRIANGLE;
            case "vee", "open" -> Arrow.OPEN;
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
}
