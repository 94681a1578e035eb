package pantograph.format.dot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.edit.shape.TextFit;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.Draft;
import pantograph.format.graph.GraphPages;
import pantograph.format.graph.TableEnds;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.Backgrounds;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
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
        this.flow = switch (graph.whole.own.choice("rankdir", "lr|rl|bt|td", "tb")) {
            case "lr" -> Arrangement.RIGHT;
            case "rl" -> Arrangement.LEFT;
            case "bt" -> Arrangement.UP;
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
        Map<DotGraph.Vertex, String> ids = new LinkedHashMap<>();
        graph.vertices.values().forEach(vertex -> ids.put(vertex, job.id(vertex.name)));
        ids.forEach((vertex, id) -> shapes.put(vertex, shape(vertex, id)));

        Sketch sketch = new Sketch(
                members(graph.whole),
                new DotLinks(graph, shapes, frames, flow.flow(), job).all(),
                flow,
                Map.of(),
                ranks(ids));
        Node title = GraphPages.title(job.id("title"), title(graph.whole));
        boolean titleAbove = graph.whole.own.get("labelloc", "b").startsWith("t");
        Rgba background = graph.whole.own.color("bgcolor", Rgba.NONE, job);
        DotLosses.tell(graph, frames.keySet(), job);
        return Draft.of(
                sketch,
                title,
                () -> Backgrounds.behind(
                        GraphPages.titled(
                                page(sketch, ids, earlier),
                                title.id(),
                                title.label().text(),
                                titleAbove),
                        background,
                        job));
    }

    private Page page(Sketch sketch, Map<DotGraph.Vertex, String> ids, int earlier) {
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
        return TableEnds.onCells(page, page.idsWhere(Node::isConnector));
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

    private DotShape shape(DotGraph.Vertex vertex, String id) {
        DotText text = new DotText(vertex.attributes.font(job), Map.of('N', vertex.name, 'G', graph.whole.name), job);
        DotShape bare = DotShape.of(id, vertex.attributes, text, !flow.flow().isHorizontal());
        DotShape shape = new DotShape(
                bare.node().withMarks(Marks.NONE.withAnnotations(vertex.attributes.annotations())),
                bare.ports(),
                bare.fields());
        return vertex.attributes
                .value("xlabel")
                .filter(any -> !vertex.attributes.styled("invis"))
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
        boolean unseen = own.styled("invis");
        Rgba background = own.color("bgcolor", Rgba.NONE, job);
        Style style = new Style(
                own.styled("filled") || own.styled("radial")
                        ? own.fill(background.isVisible() ? background : Rgba.opaque(0xd3d3d3), job)
                        : background,
                own.choice("peripheries", "0", "1").equals("0")
                        ? Rgba.NONE
                        : own.color("pencolor", own.firstColor("color", Rgba.INK, job), job),
                own.pen(),
                1,
                null);
        return Optional.of(members(part))
                .filter(members -> !members.isEmpty())
                .map(members -> Boxes.cluster(
                                frames.computeIfAbsent(part, named -> job.id(named.name)),
                                unseen ? RichText.EMPTY : title(part),
                                unseen ? Style.BARE : style,
                                members)
                        .withMarks(Marks.NONE.withAnnotations(own.annotations())));
    }
}
