package pantograph.format.mermaid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pantograph.format.graph.Boxes;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.model.Page;
import pantograph.model.Resources;

/** Changes the text of a mind map to say what is drawn. */
final class MindMapWriter {
    private final Drawn drawn;
    private final Resources resources;
    private final Map<String, List<String>> children;
    private final Map<String, LinePatch.Line> lines = new LinkedHashMap<>();

    /** Branches come in the {@code order} of the text, and new ones after them. */
    private MindMapWriter(Drawn drawn, List<String> order, Resources resources) {
        this.drawn = drawn;
        this.resources = resources;
        Map<String, Integer> places = new HashMap<>();
        order.forEach(name -> places.put(name, places.size()));
        Comparator<String> asStated = Comparator.comparingInt(name -> places.getOrDefault(name, order.size()));
        children = drawn.edges().stream()
                .sorted(Comparator.comparing(Edge::to, asStated))
                .collect(Collectors.groupingBy(Edge::from, Collectors.mapping(Edge::to, Collectors.toList())));
        Set<String> reached = drawn.edges().stream().map(Edge::to).collect(Collectors.toSet());
        drawn.members().keySet().stream()
                .sorted(asStated)
                .min(Comparator.<String, Boolean>comparing(reached::contains)
                        .thenComparing(name -> !children.containsKey(name)))
                .ifPresent(root -> walk(root, 0));
        // What hangs on nothing is kept, as a branch of the root.
        drawn.members().keySet().stream()
                .sorted(Comparator.<String, Boolean>comparing(reached::contains).thenComparing(asStated))
                .forEach(name -> walk(name, 1));
    }

    static String of(
            String text, Chart chart, Drawn stated, Drawn drawn, Resources resources, Consumer<String> losses) {
        List<String> order = List.copyOf(chart.items.keySet());
        Map<String, LinePatch.Line> old = new MindMapWriter(stated, order, Resources.NONE).lines;
        MindMapWriter wanted = new MindMapWriter(drawn, order, resources);
        if (drawn.edges().size() + 1 != drawn.members().size()
                || drawn.edges().stream().anyMatch(edge -> !edge.node().label().isEmpty())) {
            losses.accept("a mind map is one tree without labels on its lines, so it is written as that");
        }
        return LinePatch.of(
                text,
                chart.statements.stream()
                        .map(statement -> new LinePatch.Stated(
                                statement.start,
                                statement.end,
                                statement.describes.stream()
                                        .map(item -> old.get(item.id))
                                        .filter(Objects::nonNull)
                                        .toList()))
                        .toList(),
                List.copyOf(wanted.lines.values()));
    }

    private void walk(String name, int depth) {
        if (!lines.containsKey(name) && depth < Page.DEEPEST_NESTING) {
            String text = declaration(name);
            lines.put(name, new LinePatch.Line(depth + text.replaceFirst("^\\w+(?=[\\[({)])", ""), text, depth));
            children.getOrDefault(name, List.of()).forEach(child -> walk(child, depth + 1));
        }
    }

    private String declaration(String name) {
        String text = Drawn.textOf(drawn.node(name), resources);
        List<String> brackets =
                switch (Boxes.kindOf(drawn.node(name).content())) {
                    case "rect" -> List.of("[", "]");
                    case "ellipse" -> List.of("((", "))");
                    case "hexagon" -> List.of("{{", "}}");
                    case "cloud" -> List.of(")", "(");
                    default -> List.of("(", ")");
                };
        if (brackets.get(0).equals("(")
                && text.matches("[\\p{L}\\p{N}][^\\[\\](){}:%]*")
                && !text.toLowerCase(Locale.ROOT).startsWith("mindmap")) {
            return MermaidText.escapedMarkdown(text, "");
        }
        return (name.matches("\\w+") ? name : "n") + brackets.get(0) + Dialect.quoted(text) + brackets.get(1);
    }
}
