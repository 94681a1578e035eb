package pantograph.format.mermaid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.sequence.Step;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.edit.shape.TextFit;
import pantograph.format.graph.Boxes;
import pantograph.format.io.Import;
import pantograph.format.io.NamedKeys;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.layout.Arrangement;
import pantograph.layout.Sketch;
import pantograph.model.Annotations;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.label.Label;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.LabelPlace;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Attachment;
import pantograph.model.link.End;
import pantograph.model.look.Preset;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Style;
import pantograph.stencil.Catalogue;
import pantograph.text.PlacedLabel;

/** Makes the shapes and connectors of a chart, each as large as its text needs. */
final class ChartShapes {
    /** Where a node's text breaks, as in Mermaid. */
    private static final double WIDEST_TEXT = 220;

    private static final Pattern LONG_WORD = Pattern.compile("\\S{24}");
    private static final Vec LEAST_SIZE = new Vec(56, 40);
    private static final Vec CHOICE = new Vec(32, 32);
    private static final double NARROWEST_CLASS = 100;
    private static final List<Preset> BRANCHES =
            List.of(Preset.BLUE, Preset.GREEN, Preset.ORANGE, Preset.PURPLE, Preset.RED, Preset.YELLOW);

    private final Chart chart;
    private final Import job;
    private final Map<Optional<Chart.Item>, List<Chart.Item>> members;

    /** In a mind map, each branch has a colour. */
    private final Map<Chart.Item, Preset> branches = new HashMap<>();

    private final ChartLooks looks;
    private final MermaidText texts;
    private final Set<String> lackingShapes = new HashSet<>();

    ChartShapes(Chart chart) {
        this.chart = chart;
        this.job = chart.script.job;
        this.looks = new ChartLooks(chart);
        this.texts = new MermaidText(job);
        this.members =
                chart.items.values().stream().collect(Collectors.groupingBy(item -> Optional.ofNullable(item.parent)));
        if (chart.items.containsKey("")) {
            throw new RefusedException("a shape in it has an empty name");
        }
        chart.items.keySet().forEach(job::id);
        if (chart.syntax == Syntax.MIND_MAP) {
            int count = 0;
            for (Chart.Link link : chart.links) {
                Preset inherited = branches.get(link.from);
                branches.put(link.to, inherited != null ? inherited : BRANCHES.get(count++ % BRANCHES.size()));
            }
        }
    }

    Sketch sketch() {
        Map<String, Arrangement> flows = new HashMap<>();
        chart.items
                .values()
                .forEach(item -> Optional.ofNullable(item.flow).ifPresent(flow -> flows.put(item.id, flow)));
        Sketch sketch = new Sketch(
                membersOf(null, 0), chart.links.stream().map(this::link).toList(), chart.flow, flows, List.of());
        looks.tellUnused();
        texts.tellUnused();
        NamedKeys.tellSimilarShapes(lackingShapes, job);
        return sketch;
    }

    private List<Node> membersOf(Chart.@Nullable Item parent, int depth) {
        Import.checkDepth(depth);
        return members.getOrDefault(Optional.ofNullable(parent), List.of()).stream()
                .map(item -> {
                    Node node = item.subgraph ? frame(item, depth) : shape(item);
                    return node.withMarks(
                            node.marks().withAnnotations(chart.annotations.getOrDefault(item.id, Annotations.NONE)));
                })
                .toList();
    }

    private Node filled(Node node, Chart.Item item, Preset preset) {
        return looks.styled(
                node,
                preset,
                looks.css(item),
                item.shape.equals("note") ? ChartLooks.Palette.NOTE : ChartLooks.Palette.NODE);
    }

    /** Only a flowchart tells Markdown from plain text. */
    private RichText words(String source, TextStyle usual, Declarations css) {
        return texts.of(
                chart.syntax == Syntax.FLOWCHART ? source : MermaidText.asMarkdown(source), looks.font(usual, css));
    }

    private Node frame(Chart.Item item, int depth) {
        Declarations css = looks.css(item);
        String title = Stream.concat(Stream.of(item.text), item.lines.stream().map(line -> line.get(0)))
                .collect(Collectors.joining("\n"));
        Style line = Style.DEFAULT.withPen(
                Pen.DEFAULT.withWidth(1).withDashes(item.shape.equals("region") ? Step.DASHES : List.of()));
        return looks.styled(
                Boxes.cluster(
                        item.id,
                        words(
                                title,
                                TextStyle.DEFAULT
                                        .withBold(true)
                                        .withColor(looks.themed("titleColor").orElse(TextStyle.DEFAULT.color())),
                                css),
                        line,
                        membersOf(item, depth + 1)),
                Preset.FRAME,
                css,
                ChartLooks.Palette.FRAME);
    }

    private Node shape(Chart.Item item) {
        Declarations css = looks.css(item);
        TextStyle usual = TextStyle.DEFAULT.withColor(
                looks.themed("nodeTextColor primaryTextColor textColor").orElse(Rgba.INK));
        TextStyle small = looks.font(usual.withSize(13), css);
        if (chart.syntax == Syntax.ER) {
            return entity(item, small);
        }
        if (chart.syntax == Syntax.FLOWCHART || chart.syntax == Syntax.MIND_MAP) {
            boolean root = chart.syntax == Syntax.MIND_MAP && !branches.containsKey(item);
            return plain(
                    item,
                    kind(item.shape),
                    words(item.text, usual.withBold(root), css),
                    root ? Preset.GREY : branches.getOrDefault(item, Preset.BLUE));
        }
        if (item.shape.equals("note")) {
            return plain(item, "uml.note", words(item.text, small, css), Preset.YELLOW);
        }
        if (chart.syntax == Syntax.CLASS) {
            return compartments(item, "uml.class", ClassText.of(item, small));
        }
        if (item.lines.isEmpty()) {
            return plain(item, kind(item.shape), words(item.text, usual, css), Preset.BLUE);
        }
        RichText title = words(item.text, small.withBold(true), css);
        return compartments(
                item,
                "uml.state",
                title.replace(
                        title.length(),
                        title.length(),
                        RichText.of(
                                "\n--\n"
                                        + item.lines.stream()
                                                .map(line -> MermaidText.decoded(line.get(0)))
                                                .collect(Collectors.joining("\n")),
                                small)));
    }

    private String kind(String shape) {
        Optional<String> kind = NodeShapes.ours(shape);
        if (kind.isEmpty()) {
            lackingShapes.add(shape);
        }
        return kind.map(found ->
                        found.equals("uml.fork") && chart.flow.flow().isHorizontal() ? "uml.fork-upright" : found)
                .orElse(NodeShapes.nearest(shape));
    }

    private Node plain(Chart.Item item, String kind, RichText text, Preset preset) {
        if (kind.matches("uml\\.(initial|final|fork.*)") || item.shape.equals("choice")) {
            // Mermaid shows no text on these.
            return looks.styled(
                    Node.of(
                            item.id,
                            kind.equals("diamond")
                                    ? Boxes.content(kind, CHOICE)
                                    : Catalogue.get(kind).sample().content()),
                    Preset.BLUE,
                    looks.css(item),
                    ChartLooks.Palette.MARK);
        }
        boolean round = item.shape.matches(".*circ(le)?");
        Vec size = Boxes.sizeOf(text, round || kind.equals("diamond") ? 0.65 * WIDEST_TEXT : WIDEST_TEXT);
        Vec margins = round || kind.equals("diamond") ? new Vec(10, 8) : new Vec(28, 18);
        Content.Sized content = Boxes.around(
                Boxes.content(kind, round ? new Vec(LEAST_SIZE.y(), LEAST_SIZE.y()) : LEAST_SIZE),
                size.plus(margins),
                round);
        // The inset keeps the lines breaking where they did when they were measured.
        double inset = size.equals(Boxes.sizeOf(text, Double.POSITIVE_INFINITY))
                ? 0
                : Math.floor((content.labelFrame().area().width() - size.x()) / 2 - PlacedLabel.PADDING);
        Node node = Node.of(item.id, content);
        Node labelled = content.labelFrame().kind() == LabelFrame.Kind.CAPTION
                ? node
                : node.withLabel(
                        Label.CENTRED.withText(text).withPlace(LabelPlace.USUAL.withInset(Math.max(0, inset))));
        Node coloured = filled(labelled, item, preset);
        return item.shape.equals("text") ? labelled.withStyle(Style.BARE) : coloured;
    }

    private Node compartments(Chart.Item item, String kind, RichText text) {
        Node node = Node.of(item.id, Boxes.content(kind, new Vec(NARROWEST_CLASS, LEAST_SIZE.y())));
        Label label = text.plain().contains("\n--")
                ? node.label()
                : node.label().withAlign(Label.Align.CENTER).withVerticalAlign(Label.VerticalAlign.MIDDLE);
        return filled(
                TextFit.fitted(node.withLabel(label.withText(text))).withTransform(Transform.IDENTITY),
                item,
                Preset.BLUE);
    }

    /** A column for keys or comments is there only if it has any. */
    private Node entity(Chart.Item item, TextStyle style) {
        List<Integer> columns = IntStream.range(0, 4)
                .filter(column -> column < 2
                        || item.lines.stream()
                                .anyMatch(line -> !line.get(column).isEmpty()))
                .boxed()
                .toList();
        Table table = Tables.entity(
                RichText.of(MermaidText.decoded(item.text), style),
                item.lines.stream()
                        .map(line -> columns.stream()
                                .map(line::get)
                                .map(MermaidText::decoded)
                                .toList())
                        .toList());
        List<String> accents = table.accents();
        return Node.of(
                item.id,
                looks.css(item).isEmpty()
                                && looks.themed("mainBkg primaryColor").isEmpty()
                        ? table
                        : table.mapParts(part -> accents.contains(part.id()) ? filled(part, item, Preset.BLUE) : part));
    }

    /** A long one wraps, unless that would break a word. */
    private static Label onLine(RichText text) {
        boolean wraps = Boxes.sizeOf(text, Double.POSITIVE_INFINITY).x() > WIDEST_TEXT
                && !LONG_WORD.matcher(text.plain()).find();
        return Label.ON_LINE.withText(text).withWrap(wraps);
    }

    private Sketch.Link link(Chart.Link link) {
        Declarations css = looks.css(link);
        Function<String, Label> label =
                text -> onLine(words(text, Label.ON_LINE.text().styleAt(0), css));
        Function<String, Label> endLabel = text -> text.isEmpty() ? End.NO_LABEL : label.apply(text);
        Connector connector = new Connector(
                End.of(Attachment.on(link.from.id), link.tail).withLabel(endLabel.apply(link.fromText)),
                End.of(Attachment.on(link.to.id), link.head).withLabel(endLabel.apply(link.toText)),
                looks.routing(link),
                List.of(),
                true,
                false,
                0.5);
        Node node = Node.of(job.id(link.id.isEmpty() ? link.from.id + "->" + link.to.id : link.id), connector)
                .withLabel(label.apply(link.text))
                .withStyle(Style.DEFAULT.withPen(
                        Pen.DEFAULT.withWidth(link.thick ? 3 : 1.5).withDashes(link.dashed ? Step.DASHES : List.of())));
        Node drawn = looks.styled(node, branches.getOrDefault(link.to, Preset.LINE), css, ChartLooks.Palette.LINK);
        return new Sketch.Link(
                link.lineless ? drawn.withStyle(drawn.style().withStroke(Rgba.NONE)) : drawn,
                link.unseen ? Sketch.Role.UNSEEN : Sketch.Role.ORDERING,
                link.span,
                List.of(link.from.id, link.to.id));
    }
}
