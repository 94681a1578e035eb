package pantograph.format.mermaid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.format.io.Loss;
import pantograph.model.Resources;
import pantograph.model.link.Arrow;

/** Writes a state diagram. */
final class StateDialect extends Dialect {
    private final Map<String, List<String>> children;

    StateDialect(Drawn drawn, Resources resources, Consumer<String> losses) {
        super(drawn, resources, losses);
        children = drawn.members().keySet().stream().collect(Collectors.groupingBy(drawn::parentOf));
    }

    private boolean isPseudo(String name) {
        return kindOf(name).matches("uml\\.(initial|final)");
    }

    /** A state that holds only frames without titles is divided into them. */
    private boolean isRegion(String name) {
        List<String> siblings = children.getOrDefault(drawn.parentOf(name), List.of());
        return !drawn.parentOf(name).isEmpty()
                && siblings.size() > 1
                && siblings.stream()
                        .allMatch(other -> isContainer(other) && textOf(other).isBlank());
    }

    private Optional<String> targetOf(String note) {
        return tieOf(note)
                .map(tie -> tie.from().equals(note) ? tie.to() : tie.from())
                .filter(target -> !isPseudo(target));
    }

    @Override
    List<String> mention(String name) {
        return isPseudo(name) || targetOf(name).isPresent() || isRegion(name) ? List.of() : List.of(name);
    }

    @Override
    List<String> closing(String name) {
        return isRegion(name) ? List.of() : List.of("}");
    }

    @Override
    String scopeOf(String name) {
        return drawn.parentOf(targetOf(name).orElse(name));
    }

    @Override
    String scopeOf(Edge edge) {
        return Stream.of(edge.from(), edge.to())
                .filter(this::isPseudo)
                .findFirst()
                .map(drawn::parentOf)
                .orElse("");
    }

    @Override
    List<String> declaration(String name) {
        String text = textOf(name);
        String kind = kindOf(name);
        Optional<String> target = targetOf(name);
        if (target.isPresent()) {
            return List.of("note " + (tieOf(name).orElseThrow().from().equals(name) ? "left" : "right") + " of "
                    + target.get() + " : " + description(text));
        }
        if (isRegion(name)) {
            return children.getOrDefault(drawn.parentOf(name), List.of()).indexOf(name) == 0
                    ? List.of()
                    : List.of("--");
        }
        if (isPseudo(name) || kind.startsWith("uml.fork") || (kind.equals("diamond") && text.isBlank())) {
            if (!text.isBlank()) {
                lose("the labels of starts, ends and forks are left out");
            }
            return isPseudo(name)
                    ? List.of()
                    : List.of("state " + name + (kind.equals("diamond") ? " <<choice>>" : " <<fork>>"));
        }
        List<String> parts = kind.equals("uml.state") ? List.of(text.split("\n--(\n|\\z)", 2)) : List.of(text);
        String title =
                parts.get(0).equals(name) && parts.size() == 1 && quoted(name).length() == name.length() + 2
                        ? name
                        : quoted(parts.get(0)) + " as " + name;
        if (isContainer(name)) {
            return List.of("state " + title + " {");
        }
        return Stream.concat(
                        Stream.of(title.equals(name) ? name : "state " + title),
                        parts.stream()
                                .skip(1)
                                .flatMap(String::lines)
                                .filter(line -> !line.isBlank() && !line.equals("--"))
                                .map(line -> name + " : " + description(line)))
                .toList();
    }

    private static String description(String text) {
        return text.isBlank() ? "#32;" : MermaidText.escapedMarkdown(text, ":{}");
    }

    @Override
    Optional<String> link(Edge edge, UnaryOperator<String> ends) {
        if (targetOf(edge.from()).isPresent() || targetOf(edge.to()).isPresent()) {
            return Optional.empty();
        }
        if (isRegion(edge.from()) || isRegion(edge.to())) {
            lose("connectors that end on a region are left out");
            return Optional.empty();
        }
        if (arrow(edge, true) != Arrow.NONE || arrow(edge, false) == Arrow.NONE) {
            lose(Loss.ARROWHEADS);
        }
        UnaryOperator<String> end = name -> isPseudo(name) ? "[*]" : name;
        return Optional.of(end.apply(edge.from()) + " --> " + end.apply(edge.to())
                + (allLabels(edge).isEmpty() ? "" : " : " + description(allLabels(edge))));
    }
}
