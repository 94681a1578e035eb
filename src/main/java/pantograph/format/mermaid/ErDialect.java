package pantograph.format.mermaid;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.composite.table.Row;
import pantograph.composite.table.Table;
import pantograph.composite.table.Tables;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.model.Node;
import pantograph.model.Resources;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;

/** Writes an entity-relationship diagram. A table's columns are taken for name, type, keys and comment. */
final class ErDialect extends Dialect {
    ErDialect(Drawn drawn, Resources resources, Consumer<String> losses) {
        super(drawn, resources, losses);
    }

    private static String reference(String name) {
        return name.matches("(?i)(?!(?:one|many|to|u|style|class|classDef|title|direction)$)[\\p{L}_][\\p{L}\\p{N}_]*")
                ? name
                : '"' + name + '"';
    }

    @Override
    boolean isContainer(String name) {
        return false;
    }

    @Override
    String scopeOf(String name) {
        return "";
    }

    @Override
    List<String> mention(String name) {
        return List.of(reference(name));
    }

    @Override
    List<String> declaration(String name) {
        Node node = drawn.node(name);
        Table table = Table.of(node)
                .orElseGet(() -> node.label().isEmpty()
                        ? Tables.entity(RichText.of(textOf(name), TextStyle.DEFAULT), List.of())
                        : Tables.ofCompartments(node));
        String title = String.join(" ", table.rows().get(0).texts()).strip();
        String opening = reference(name)
                + (title.equals(name) ? "" : "[\"" + (title.isBlank() ? " " : MermaidText.escaped(title, "%")) + "\"]");
        List<String> attributes = table.rows().stream()
                .skip(1)
                .map(Row::texts)
                .filter(texts -> !String.join("", texts).isBlank())
                .map(texts -> INDENT + attribute(texts))
                .toList();
        return attributes.isEmpty()
                ? List.of(opening)
                : Stream.of(List.of(opening + " {"), attributes, List.of("}"))
                        .flatMap(List::stream)
                        .toList();
    }

    private String attribute(List<String> texts) {
        Predicate<String> isKeys = text -> ErParser.KEYS.matcher(text.strip()).matches();
        String type = texts.size() > 1 && !isKeys.test(texts.get(1)) ? texts.get(1) : "";
        String keys = texts.stream()
                .skip(1)
                .filter(isKeys)
                .flatMap(text -> Stream.of(text.strip().split("\\s*,\\s*", -1)))
                .collect(Collectors.joining(", "));
        String comment = texts.stream()
                .skip(2)
                .filter(isKeys.negate())
                .collect(Collectors.joining(" "))
                .strip();
        return Stream.of(
                        word(type),
                        word(texts.get(0)),
                        keys,
                        comment.isEmpty() ? "" : '"' + MermaidText.escaped(comment, "") + '"')
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** An underscore stands for a type that is not given. */
    private String word(String text) {
        String generic = text.strip().matches("\\w+<\\w+>") ? text.strip().replaceAll("[<>]", "~") : text.strip();
        String word = generic.matches("\\w+~\\w+~")
                ? generic
                : generic.replaceAll("[^\\p{L}\\p{N}_\\-\\[\\]()*?]|\\?(?!$)", "_")
                        .replaceFirst("(?i)^(?![\\p{L}_*])|^(?=[PFU]K\\b)", "_");
        if (!word.equals(generic) && !generic.isEmpty()) {
            lose(
                    "the names and types of attributes have underscores for the characters that Mermaid does not take there");
        }
        return word;
    }

    private String cardinality(Arrow arrow, boolean atStart) {
        return switch (arrow) {
            case ONE, EXACTLY_ONE -> "||";
            case ZERO_OR_ONE -> atStart ? "|o" : "o|";
            case MANY, ZERO_OR_MANY -> atStart ? "}o" : "o{";
            case ONE_OR_MANY -> atStart ? "}|" : "|{";
            default -> {
                lose("an end without a crow's-foot sign is written as exactly one");
                yield "||";
            }
        };
    }

    @Override
    Optional<String> link(Edge edge, UnaryOperator<String> ends) {
        String role = allLabels(edge);
        return Optional.of(reference(edge.from()) + " " + cardinality(arrow(edge, true), true)
                + (isDashed(edge) ? ".." : "--") + cardinality(arrow(edge, false), false) + " " + reference(edge.to())
                + " : " + (role.isEmpty() ? "\"\"" : quoted(role)));
    }
}
