package pantograph.format.mermaid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.format.graph.Draft;
import pantograph.format.graph.GraphPages;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.layout.Arrangement;
import pantograph.layout.AutoLayout;
import pantograph.layout.Sketch;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.scene.Scene;

/**
 * A Mermaid text, parsed.
 *
 * @param chart null for a sequence diagram
 * @param statements of a sequence diagram
 * @param title a shape of the draft, unless it has no text
 */
record Reading(
        Syntax syntax, @Nullable Chart chart, List<SequenceParser.Statement> statements, Node title, Draft draft) {
    static final String SEQUENCE = "sequence";

    /** Its page will follow {@code earlier} ones. */
    static Reading of(TextCursor text, Import job, int earlier) throws FileProblem {
        job.startPage();
        job.spend(100);
        Script script = new Script(text, job);
        Reading reading =
                switch (script.syntax()) {
                    case FLOWCHART -> of(new FlowchartParser(script).parse(), earlier);
                    case CLASS -> of(new ClassParser(script).parse(), earlier);
                    case STATE -> of(new StateParser(script).parse(), earlier);
                    case ER -> of(new ErParser(script).parse(), earlier);
                    case MIND_MAP -> of(new MindMapParser(script).parse(), earlier);
                    case SEQUENCE -> ofSequence(script, earlier);
                };
        script.settings.tellUnused(reading.syntax);
        return reading;
    }

    private static Node titleOf(Script script) {
        return GraphPages.title(
                script.job.id("title"),
                RichText.of(
                        MermaidText.decoded(script.title()),
                        TextStyle.DEFAULT.withSize(18).withBold(true)));
    }

    private static Reading of(Chart chart, int earlier) {
        Import job = chart.script.job;
        job.spend(chart.items.size() + chart.links.size());
        Sketch sketch = new ChartShapes(chart).sketch();
        Node title = titleOf(chart.script);
        Supplier<Page> layout = () -> GraphPages.titled(
                chart.syntax == Syntax.MIND_MAP ? mindMap(sketch, earlier, job) : GraphPages.of(sketch, earlier, job),
                title.id(),
                title.label().text(),
                true);
        return new Reading(chart.syntax, chart, List.of(), title, Draft.of(sketch, title, layout));
    }

    private static Page mindMap(Sketch sketch, int earlier, Import job) {
        // In a column, so that the order of the text is the order of the branches.
        Stream<Node> shapes = IntStream.range(0, sketch.shapes().size())
                .mapToObj(index -> sketch.shapes().get(index).withTransform(Transform.at(0, 200.0 * index)));
        Page page = Import.page(
                earlier,
                "",
                null,
                Stream.concat(shapes, sketch.links().stream().map(Sketch.Link::node))
                        .toList());
        return sketch.links().isEmpty()
                ? page
                : AutoLayout.arrange(Scene.of(page), Selection.NONE, Arrangement.MIND_MAP, job::isCancelled)
                        .orElse(page);
    }

    private static Reading ofSequence(Script script, int earlier) throws FileProblem {
        SequenceParser parser = new SequenceParser(script);
        List<Node> shapes = parser.parse().stream()
                .map(sequence -> Node.of(SEQUENCE, sequence))
                .toList();
        script.job.spend(parser.statements().size());
        Node title = titleOf(script);
        Draft draft = Draft.of(
                new Sketch(shapes, List.of(), Arrangement.DOWN, Map.of(), List.of()),
                title,
                () -> GraphPages.titled(
                        Import.page(earlier, "", null, shapes),
                        title.id(),
                        title.label().text(),
                        true));
        return new Reading(Syntax.SEQUENCE, null, parser.statements(), title, draft);
    }

    /** Of a text that is known to be sound, such as one that we have written. */
    static Optional<Reading> of(String text) {
        try {
            return Optional.of(
                    of(new TextCursor("", TextCursor.withPlainSpaces(text), 0, text.length()), new Import(""), 0));
        } catch (FileProblem | RefusedException unsound) {
            return Optional.empty();
        }
    }
}
