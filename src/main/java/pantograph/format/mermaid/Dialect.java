package pantograph.format.mermaid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.model.Resources;
import pantograph.model.link.Arrow;

/** How one kind of chart writes a drawing's shapes and connectors, which it knows by their names. */
abstract class Dialect {
    static final String INDENT = "    ";

    final Drawn drawn;
    private final Resources resources;
    private final Consumer<String> losses;

    /** For each note that is tied to a shape, the connector that ties it. */
    private final Map<String, Edge> ties = new HashMap<>();

    Dialect(Drawn drawn, Resources resources, Consumer<String> losses) {
        this.drawn = drawn;
        this.resources = resources;
        this.losses = losses;
        for (Edge edge : drawn.edges()) {
            if (isNote(edge.from()) != isNote(edge.to())) {
                ties.putIfAbsent(isNote(edge.from()) ? edge.from() : edge.to(), edge);
            }
        }
    }

    static Dialect of(Syntax syntax, Drawn drawn, Resources resources, Consumer<String> losses) {
        return switch (syntax) {
            case CLASS -> new ClassDialect(drawn, resources, losses);
            case STATE -> new StateDialect(drawn, resources, losses);
            case ER -> new ErDialect(drawn, resources, losses);
            case FLOWCHART, MIND_MAP, SEQUENCE -> new FlowchartDialect(drawn, resources, losses);
        };
    }

    /** The lines that give a shape its form and text, or that open a container. */
    abstract List<String> declaration(String name);

    /** Empty for one that needs no line of its own. {@code ends} writes the name of a shape. */
    abstract Optional<String> link(Edge edge, UnaryOperator<String> ends);

    /** The same, for a link that the text knows by an id. */
    Optional<String> link(Edge edge, UnaryOperator<String> ends, String id) {
        return link(edge, ends);
    }

    /** A line that does no more than name a shape. */
    List<String> mention(String name) {
        return List.of(name);
    }

    List<String> closing(String name) {
        return List.of("}");
    }

    /** The container that a shape has to be declared in. */
    String scopeOf(String name) {
        return drawn.parentOf(name);
    }

    /** The container that a link has to be written in; empty if any will do. */
    String scopeOf(Edge edge) {
        return "";
    }

    /** Whether a declaration can stand in place of a name. */
    boolean declaresInline() {
        return false;
    }

    boolean isContainer(String name) {
        return drawn.node(name).isContainer();
    }

    final String kindOf(String name) {
        return Boxes.kindOf(drawn.node(name).content());
    }

    final String textOf(String name) {
        return Drawn.textOf(drawn.node(name), resources);
    }

    final boolean isNote(String name) {
        return kindOf(name).equals("uml.note");
    }

    final Optional<Edge> tieOf(String note) {
        return Optional.ofNullable(ties.get(note));
    }

    final void lose(String sentence) {
        losses.accept(sentence);
    }

    /** What stands between quotes. Mermaid takes no empty ones. */
    static String quoted(String text) {
        return '"' + (text.isBlank() ? " " : MermaidText.escapedMarkdown(text, "")) + '"';
    }

    static boolean isDashed(Edge edge) {
        return !edge.node().style().pen().dashes().isEmpty();
    }

    static String labelOf(Edge edge) {
        return edge.node().label().text().plain();
    }

    static String endLabel(Edge edge, boolean atStart) {
        return edge.node().connector().end(atStart).label().text().plain();
    }

    static Arrow arrow(Edge edge, boolean atStart) {
        return edge.node().connector().end(atStart).arrow();
    }

    /** For the kinds that have no labels at the ends of a link, where they join its one label. */
    static String allLabels(Edge edge) {
        return Stream.of(endLabel(edge, true), labelOf(edge), endLabel(edge, false))
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n"));
    }
}
