package pantograph.format.mermaid;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.GraphPages;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.geometry.Vec;
import pantograph.layout.Arrangement;
import pantograph.layout.Sketch;
import pantograph.model.Annotations;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.link.Routing;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.text.PlacedLabel;

/** Reads a Mermaid flowchart as one page. */
public final class MermaidReader {
    /** Where a node's text breaks, as in Mermaid. */
    private static final double WIDEST_TEXT = 220;

    private static final Vec LEAST_SIZE = new Vec(56, 40);

    private final Flowchart chart;
    private final Import job;
    private final Map<Flowchart.Item, String> ids = new HashMap<>();

    private MermaidReader(Flowchart chart, Import job) {
        this.chart = chart;
        this.job = job;
    }

    /** True for other kinds of Mermaid diagram too, which {@link #read} refuses by name. */
    public static boolean recognises(TextCursor text) {
        return new MermaidParser(text.copy(), new Import("")).recognises();
    }

    /** Adds to {@code pages}. */
    public static void read(TextCursor text, Import job, List<Page> pages) throws FileProblem {
        job.startPage();
        Flowchart chart = new MermaidParser(text, job).parse();
        job.spend(100 + chart.items.size() + chart.links.size());
        pages.add(new MermaidReader(chart, job).page(pages.size()));
    }

    private Page page(int earlier) {
        // What sets a link's properties looks just like a node.
        chart.links.stream()
                .map(Flowchart.Link::id)
                .filter(id -> chart.links.stream()
                        .noneMatch(link ->
                                link.from().id.equals(id) || link.to().id.equals(id)))
                .filter(id -> chart.items.containsKey(id) && !chart.items.get(id).subgraph)
                .forEach(chart.items::remove);
        Map<String, Arrangement> flows = new HashMap<>();
        for (Flowchart.Item item : chart.items.values()) {
            String id = job.id(item.id);
            ids.put(item, id);
            Optional.ofNullable(item.flow).ifPresent(flow -> flows.put(id, flow));
        }
        if (!chart.setting("theme").matches("default|base|")) {
            job.lose("the theme's colours are replaced by the usual ones");
        }
        Page page = GraphPages.of(
                new Sketch(
                        members(null, 0), chart.links.stream().map(this::link).toList(), chart.flow, flows, List.of()),
                earlier,
                job);
        return GraphPages.titled(
                page,
                job.id("title"),
                RichText.of(
                        chart.setting("title"), TextStyle.DEFAULT.withSize(18).withBold(true)),
                true);
    }

    private Rgba themed(String setting, int usual) {
        return Colors.css(chart.setting(setting)).orElse(Rgba.opaque(usual));
    }

    private List<Node> members(Flowchart.@Nullable Item parent, int depth) {
        Import.checkDepth(depth);
        return chart.items.values().stream()
                .filter(item -> Objects.equals(item.parent, parent))
                .map(item -> (item.subgraph ? frame(item, depth) : shape(item))
                        .withMarks(
                                Marks.NONE.withAnnotations(chart.annotations.getOrDefault(item.id, Annotations.NONE))))
                .toList();
    }

    private static Style style(Map<String, String> css, Rgba fill, Rgba stroke, double usualWidth) {
        Pen pen = Pen.DEFAULT.withWidth(Css.length(css.getOrDefault("stroke-width", ""), 14, 0)
                .filter(width -> width >= 0)
                .orElse(usualWidth));
        return new Style(
                Colors.css(css.getOrDefault("fill", "")).orElse(fill),
                Colors.css(css.getOrDefault("stroke", "")).orElse(stroke),
                Css.dashed(pen, Css.numbers(css.getOrDefault("stroke-dasharray", ""))),
                Css.share(css.getOrDefault("opacity", "")).orElse(1.0),
                null);
    }

    private Node frame(Flowchart.Item item, int depth) {
        Map<String, String> css = chart.cssOf(item);
        return Boxes.cluster(
                requireNonNull(ids.get(item)),
                MermaidText.of(item.text, css, TextStyle.DEFAULT.withBold(true), job),
                style(css, themed("clusterBkg", 0xf8f9fa), themed("clusterBorder", 0xadb5bd), 1),
                members(item, depth + 1));
    }

    private Node shape(Flowchart.Item item) {
        Map<String, String> css = chart.cssOf(item);
        RichText text =
                MermaidText.of(item.text, css, TextStyle.DEFAULT.withColor(themed("primaryTextColor", 0x222222)), job);
        String kind = kind(item.shape);
        if (kind.matches("uml\\.(initial|final|fork.*)")) {
            // Mermaid shows no text on these.
            return Node.of(
                            requireNonNull(ids.get(item)),
                            Catalogue.get(kind).sample().content())
                    .withStyle(style(css, Rgba.WHITE, themed("lineColor", 0x343a40), 1.5));
        }
        boolean round = item.shape.matches(".*circ(le)?");
        Vec size = Boxes.sizeOf(text, round || kind.equals("diamond") ? 0.65 * WIDEST_TEXT : WIDEST_TEXT);
        Vec margins = round || kind.equals("diamond") ? new Vec(10, 8) : new Vec(28, 18);
        Content.Sized content = Boxes.around(
                Boxes.content(kind, round ? new Vec(LEAST_SIZE.y(), LEAST_SIZE.y()) : LEAST_SIZE),
                size.plus(margins),
                round);
        Node node = Node.of(requireNonNull(ids.get(item)), content);
        // The inset keeps the lines breaking where they did when they were measured.
        double inset = size.equals(Boxes.sizeOf(text, Double.POSITIVE_INFINITY))
                ? 0
                : Math.floor((content.labelFrame().area().width() - size.x()) / 2 - PlacedLabel.PADDING);
        boolean captioned = content.labelFrame().kind() == LabelFrame.Kind.CAPTION;
        return node.withLabel(
                        captioned
                                ? node.label()
                                : Label.CENTRED
                                        .withText(text)
                                        .withPlace(LabelPlace.USUAL.withInset(Math.max(0, inset))))
                .withStyle(
                        item.shape.equals("text")
                                ? Style.BARE
                                : style(
                                        css,
                                        themed("primaryColor", 0xe7f0ff),
                                        themed("primaryBorderColor", 0x4a6fa5),
                                        1.5));
    }

    private String kind(String shape) {
        return switch (shape) {
            case "rect", "proc", "process", "rectangle", "text", "square" -> "rect";
            case "rounded", "event" -> "rounded";
            case "circle", "circ" -> "ellipse";
            case "dbl-circ", "double-circle" -> "er.multivalued";
            case "sm-circ", "small-circle", "start", "f-circ", "filled-circle", "junction" -> "uml.initial";
            case "fr-circ", "framed-circle", "stop" -> "uml.final";
            case "fork", "join" -> chart.flow.flow().isHorizontal() ? "uml.fork-upright" : "uml.fork";
            case "stadium", "pill", "terminal" -> "flow.terminator";
            case "subproc", "subprocess", "subroutine", "fr-rect", "framed-rectangle" -> "flow.subprocess";
            case "cyl", "cylinder", "database", "db", "lin-cyl", "disk" -> "flow.database";
            case "h-cyl", "das", "horizontal-cylinder" -> "flow.queue";
            case "diamond", "diam", "decision", "question" -> "diamond";
            case "hex", "hexagon", "prepare" -> "hexagon";
            case "lean-r", "lean-right", "in-out" -> "flow.data";
            case "lean-l", "lean-left", "out-in" -> "flow.data-left";
            case "trap-t", "manual", "trapezoid-top", "inv-trapezoid" -> "flow.manual-operation";
            case "trap-b", "priority", "trapezoid", "trapezoid-bottom" -> "trapezoid";
            case "odd" -> "uml.receive";
            case "doc", "document", "lin-doc", "tag-doc" -> "flow.document";
            case "docs", "documents", "st-doc" -> "flow.documents";
            case "delay", "half-rounded-rectangle" -> "flow.delay";
            case "curv-trap", "display" -> "flow.display";
            case "notch-rect", "card" -> "flow.card";
            case "notch-pent", "loop-limit" -> "flow.loop-limit";
            case "sl-rect", "manual-input" -> "flow.manual-input";
            case "bow-rect", "stored-data" -> "flow.stored-data";
            case "win-pane", "internal-storage" -> "flow.internal-storage";
            case "flag", "paper-tape" -> "flow.tape";
            case "tri", "triangle", "extract" -> "triangle";
            case "flip-tri", "manual-file" -> "flow.merge";
            case "hourglass", "collate" -> "flow.collate";
            case "cross-circ", "summary" -> "flow.sum";
            case "cloud" -> "cloud";
            default -> {
                job.lose("node shapes that the library lacks are rectangles");
                yield "rect";
            }
        };
    }

    private Sketch.Link link(Flowchart.Link link) {
        Map<String, String> css =
                new HashMap<>(link.sign().contains(".") ? Map.of("stroke-dasharray", "4 4") : Map.of());
        css.putAll(chart.cssOfLinks);
        css.putAll(link.css());
        String from = requireNonNull(ids.get(link.from()));
        String to = requireNonNull(ids.get(link.to()));
        Connector connector = new Connector(
                End.of(Attachment.on(from), arrow(link.sign().charAt(0))),
                End.of(Attachment.on(to), arrow(link.sign().charAt(link.sign().length() - 1))),
                Routing.ORTHOGONAL,
                List.of(),
                true,
                false,
                0.5);
        css.remove("fill");
        Node node = Node.of(job.id(link.id().isEmpty() ? from + "->" + to : link.id()), connector)
                .withStyle(style(
                        css,
                        Rgba.WHITE,
                        themed("lineColor", 0x343a40),
                        link.sign().contains("=") ? 3 : 1.5))
                .withLabel(Label.ON_LINE.withText(
                        MermaidText.of(link.text(), css, Label.ON_LINE.text().styleAt(0), job)));
        return new Sketch.Link(
                node,
                link.sign().contains("~") ? Sketch.Role.UNSEEN : Sketch.Role.ORDERING,
                span(link.sign()),
                List.of(from, to));
    }

    private static Arrow arrow(char sign) {
        return switch (sign) {
            case '>', '<' -> Arrow.FILLED;
            case 'o' -> Arrow.DOT;
            case 'x' -> Arrow.CROSS;
            default -> Arrow.NONE;
        };
    }

    /** Each dash, dot or equals sign beyond the shortest form asks for one more rank. */
    private static int span(String sign) {
        long dots = sign.chars().filter(character -> character == '.').count();
        return (int)
                Math.max(1, dots > 0 ? dots : sign.replaceFirst("^[<ox]", "").length() - 2);
    }
}
