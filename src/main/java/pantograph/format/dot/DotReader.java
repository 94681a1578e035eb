package pantograph.format.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pantograph.edit.shape.TextFit;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.Draft;
import pantograph.format.graph.GraphPages;
import pantograph.format.graph.TableEnds;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.Backgrounds;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.io.Loss;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Transform;
import pantograph.layout.Arrangement;
import pantograph.layout.Sketch;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.scene.Scene;

/** Reads DOT, a page for each graph. */
public final class DotReader {
    private final DotGraph graph;
    private final Import job;
    private final Arrangement flow;
    private final Map<DotGraph.Vertex, DotShape> shapes = new LinkedHashMap<>();

    private final Map<DotGraph.Part, String> frames = new LinkedHashMap<>();

    private DotReader(DotGraph graph, Import job) {
        this.graph = graph;
        this.job = job;
        this.flow = switch (graph.whole.own.get("rankdir", "").toUpperCase(Locale.ROOT)) {
            case "LR" -> Arrangement.RIGHT;
            case "RL" -> Arrangement.LEFT;
            case "BT" -> Arrangement.UP;
            default -> Arrangement.DOWN;
        };
    }

    public static boolean recognises(TextCursor text) {
        return DotParser.startsGraph(text);
    }

    /** Adds to {@code pages}. */
    public static void read(TextCursor text, Import job, List<Page> pages) throws FileProblem {
        String source = text.rest();
        List<DotGraph> graphs = DotParser.parse(text);
        for (DotGraph graph : graphs) {
            Draft draft = draft(graph, job, pages.size());
            pages.add(graphs.size() == 1 ? draft.page(source) : draft.layout().get());
        }
    }

    /** Of the first graph. */
    public static Draft draft(TextCursor text, Import job) throws FileProblem {
        return draft(DotParser.parse(text).get(0), job, 0);
    }

    private static Draft draft(DotGraph graph, Import job, int earlier) {
        job.startPage();
        job.spend(100 + graph.vertices.size() + graph.edges.size());
        return new DotReader(graph, job).draft(earlier);
    }

    private Draft draft(int earlier) {
        Attributes whole = graph.whole.own;
        Map<DotGraph.Vertex, String> ids = new LinkedHashMap<>();
        graph.vertices.values().forEach(vertex -> ids.put(vertex, job.id(vertex.name)));
        ids.forEach((vertex, id) -> shapes.put(vertex, shape(vertex, id)));
        Stream.concat(
                        Stream.of(whole),
                        Stream.concat(
                                shapes.keySet().stream().map(vertex -> vertex.attributes),
                                graph.edges.stream().map(DotGraph.Edge::attributes)))
                .forEach(this::noteLosses);
        Sketch sketch = new Sketch(
                members(graph.whole),
                new DotLinks(graph, shapes, frames, flow.flow(), job).all(),
                flow,
                Map.of(),
                ranks(ids));
        Node title = GraphPages.title(job.id("title"), title(graph.whole));
        return Draft.of(sketch, title, () -> page(sketch, title, ids, earlier));
    }

    private Page page(Sketch sketch, Node title, Map<DotGraph.Vertex, String> ids, int earlier) {
        Attributes whole = graph.whole.own;
        Page page = GraphPages.of(sketch, earlier, job);
        Scene scene = Scene.of(page);
        if (!sketch.ranks().stream().allMatch(rank -> isLevel(rank, scene))) {
            job.lose("some nodes of one rank do not come out level");
        }
        page = page.removeAll(ids.entrySet().stream()
                .filter(entry -> entry.getKey().attributes.styled("invis")
                        && scene.connectorsOn(entry.getValue()).isEmpty())
                .map(Map.Entry::getValue)
                .toList());
        page = GraphPages.titled(
                page,
                title.id(),
                title.label().text(),
                whole.get("labelloc", "b").startsWith("t"));
        return Backgrounds.behind(
                TableEnds.onCells(page, page.idsWhere(Node::isConnector)), whole.color("bgcolor", Rgba.NONE, job), job);
    }

    private List<Sketch.Rank> ranks(Map<DotGraph.Vertex, String> ids) {
        return graph.parts.stream()
                .filter(part -> !part.isCluster() && !part.vertices.isEmpty())
                .filter(part -> part.own.get("rank", "").matches("same|min|source|max|sink"))
                .map(part -> new Sketch.Rank(
                        part.vertices.stream().map(ids::get).toList(),
                        switch (part.own.get("rank", "")) {
                            case "min", "source" -> Sketch.Rank.Place.FIRST;
                            case "max", "sink" -> Sketch.Rank.Place.LAST;
                            default -> Sketch.Rank.Place.ANY;
                        }))
                .toList();
    }

    private boolean isLevel(Sketch.Rank rank, Scene scene) {
        Affine downwards = flow.flow().isHorizontal() ? Affine.SWAP_AXES : Affine.IDENTITY;
        List<Box> boxes = rank.shapes().stream()
                .map(id -> downwards.map(scene.pageBounds(id)))
                .toList();
        return boxes.stream().mapToDouble(Box::minY).max().orElse(0)
                <= boxes.stream().mapToDouble(Box::maxY).min().orElse(0);
    }

    private void noteLosses(Attributes attributes) {
        if (attributes.equals(graph.whole.own) && !attributes.annotations().isEmpty()) {
            job.lose(Loss.LINKS);
        }
        if (attributes.value("image").isPresent()) {
            job.lose("pictures in nodes are left out");
        }
        if (attributes.value("pos").isPresent()
                || !attributes.get("layout", "dot").equals("dot")) {
            job.lose("the graph is laid out anew, in layers, whatever positions or engine it names");
        }
    }

    private DotShape shape(DotGraph.Vertex vertex, String id) {
        DotText text = new DotText(vertex.attributes.font(job), Map.of('N', vertex.name, 'G', graph.whole.name), job);
        DotShape bare = DotShape.of(id, vertex.attributes, text, !flow.flow().isHorizontal());
        DotShape shape = new DotShape(
                bare.node().withMarks(Marks.NONE.withAnnotations(vertex.attributes.annotations())),
                bare.ports(),
                bare.fields());
        return vertex.attributes
                .value("xlabel")
                .map(text::label)
                .map(aside -> {
                    Node note = TextFit.fitted(Node.of(job.id(id + ":xlabel"), new Content.Text(1, 1))
                            .withLabel(aside));
                    Node placed = note.withTransform(Transform.at(
                            -note.content().box().width() / 2,
                            -note.content().box().height()));
                    if (shape.node().content().hasParts()) {
                        job.lose("the outside label of a record or table is left out");
                        return shape;
                    }
                    return new DotShape(
                            shape.node().withChildren(shape.node().children().inserted(0, List.of(placed))),
                            shape.ports(),
                            shape.fields());
                })
                .orElse(shape);
    }

    private RichText title(DotGraph.Part part) {
        return part.own
                .value("label")
                .map(new DotText(part.own.font(job), Map.of('G', part.name), job)::label)
                .orElse(Label.CENTRED)
                .text();
    }

    private List<Node> members(DotGraph.Part frame) {
        List<Node> members = new ArrayList<>();
        for (DotGraph.Part part : graph.parts) {
            if (part.isCluster() && requireNonNull(part.outer).frame().equals(frame)) {
                cluster(part).ifPresent(members::add);
            }
        }
        frame.vertices.stream()
                .filter(vertex -> vertex.frame.equals(frame))
                .forEach(
                        vertex -> members.add(requireNonNull(shapes.get(vertex)).node()));
        return members;
    }

    private Optional<Node> cluster(DotGraph.Part part) {
        Attributes own = part.own;
        boolean unseen = own.styled("invis") || own.number("peripheries", 1) == 0;
        Rgba background = own.color("bgcolor", Rgba.NONE, job);
        Style style = new Style(
                own.styled("filled")
                        ? own.fill(background.isVisible() ? background : Rgba.opaque(0xd3d3d3), job)
                        : background,
                unseen ? Rgba.NONE : own.color("pencolor", own.color("color", Rgba.INK, job), job),
                own.pen(),
                1,
                null);
        return Optional.of(members(part))
                .filter(members -> !members.isEmpty())
                .map(members -> Boxes.cluster(
                                frames.computeIfAbsent(part, named -> job.id(named.name)), title(part), style, members)
                        .withMarks(Marks.NONE.withAnnotations(own.annotations())));
    }
}
