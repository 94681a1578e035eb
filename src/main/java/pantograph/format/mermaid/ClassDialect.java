package pantograph.format.mermaid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.composite.table.Table;
import pantograph.format.graph.Drawn;
import pantograph.format.graph.Edge;
import pantograph.format.io.Loss;
import pantograph.model.Looks;
import pantograph.model.Resources;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.link.Arrow;

/** Writes a class diagram. */
final class ClassDialect extends Dialect {
    ClassDialect(Drawn drawn, Resources resources, Consumer<String> losses) {
        super(drawn, resources, losses);
    }

    private static String reference(String name) {
        return name.matches("[\\p{L}\\p{N}_]+(?:[-.][\\p{L}\\p{N}_]+){0,50}") ? name : "`" + name + "`";
    }

    @Override
    List<String> mention(String name) {
        return isNote(name) ? List.of() : List.of("class " + reference(name));
    }

    /** A note for a class stands outside any namespace. */
    @Override
    String scopeOf(String name) {
        return isNote(name) ? "" : super.scopeOf(name);
    }

    @Override
    List<String> declaration(String name) {
        if (isContainer(name)) {
            return List.of("namespace "
                    + (textOf(name).isBlank()
                            ? "_"
                            : textOf(name).strip().replaceAll("[^\\p{L}\\p{N}_.]+|\\.(?!\\w)|^\\.", "_"))
                    + " {");
        }
        if (isNote(name)) {
            return List.of("note "
                    + tieOf(name)
                            .map(tie -> "for " + reference(tie.from().equals(name) ? tie.to() : tie.from()) + " ")
                            .orElse("")
                    + quoted(textOf(name)));
        }
        List<RichText> lines = linesOf(name);
        int rule = (int)
                lines.stream().takeWhile(line -> !line.plain().equals("--")).count();
        Predicate<String> isAnnotation = line -> line.matches("«.+»");
        List<String> head = lines.subList(0, rule).stream()
                .map(line -> line.plain().strip())
                .toList();
        String title = head.stream().filter(isAnnotation.negate()).collect(Collectors.joining("\n"));
        List<String> members = Stream.concat(
                        head.stream()
                                .filter(isAnnotation)
                                .map(line ->
                                        "<<" + MermaidText.escaped(line.substring(1, line.length() - 1), "{}") + ">>"),
                        lines.subList(rule, lines.size()).stream()
                                .filter(line ->
                                        !line.plain().isBlank() && !line.plain().equals("--"))
                                .map(ClassText::member)
                                .sorted(Comparator.comparing(member -> member.indexOf(')') > 0)))
                .toList();
        String generic = ClassText.written(title);
        String opening = "class " + reference(name)
                + (generic.matches(Pattern.quote(name) + "(~\\w+~)?")
                        ? generic.substring(name.length())
                        : "[\"" + (title.isBlank() ? " " : generic) + "\"]");
        return members.isEmpty()
                ? List.of(opening)
                : Stream.of(Stream.of(opening + " {"), members.stream().map(member -> INDENT + member), Stream.of("}"))
                        .flatMap(Function.identity())
                        .toList();
    }

    /** A table's header is the name, and each row a member. */
    private List<RichText> linesOf(String name) {
        Optional<Table> table = Table.of(drawn.node(name));
        if (table.isPresent()) {
            List<RichText> lines = table.get().rows().stream()
                    .map(row -> RichText.of(
                            String.join(" ", row.texts()).strip(),
                            Looks.of(row.cells().get(0).look()).text()))
                    .collect(Collectors.toList());
            lines.add(1, RichText.of("--", TextStyle.DEFAULT));
            return lines;
        }
        RichText text = drawn.node(name).label().isEmpty()
                ? RichText.of(textOf(name), TextStyle.DEFAULT)
                : drawn.node(name).label().text();
        return Pattern.compile("[^\\n]+")
                .matcher(text.plain())
                .results()
                .map(line -> text.slice(line.start(), line.end()))
                .toList();
    }

    private String sign(Arrow arrow, boolean atStart) {
        return switch (arrow) {
            case NONE -> "";
            case TRIANGLE -> atStart ? "<|" : "|>";
            case FILLED_DIAMOND -> "*";
            case DIAMOND -> "o";
            case CIRCLE -> "()";
            case OPEN, FILLED, NOTCHED -> atStart ? "<" : ">";
            default -> {
                lose(Loss.ARROWHEADS);
                yield "";
            }
        };
    }

    @Override
    Optional<String> link(Edge edge, UnaryOperator<String> ends) {
        if (isNote(edge.from()) || isNote(edge.to())) {
            return Optional.empty();
        }
        if (isContainer(edge.from()) || isContainer(edge.to())) {
            lose("connectors that end on a frame are left out");
            return Optional.empty();
        }
        return Optional.of(Stream.of(
                        reference(edge.from()),
                        count(edge, true),
                        sign(arrow(edge, true), true)
                                + (isDashed(edge) ? ".." : "--")
                                + sign(arrow(edge, false), false),
                        count(edge, false),
                        reference(edge.to()),
                        labelOf(edge).isBlank() ? "" : ": " + MermaidText.escapedMarkdown(labelOf(edge), ":"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" ")));
    }

    /** A single star is no emphasis, and is what people expect to read. */
    private static String count(Edge edge, boolean atStart) {
        String text = endLabel(edge, atStart);
        if (text.isBlank()) {
            return "";
        }
        return text.matches("[\\d.]*\\*") ? '"' + text + '"' : quoted(text);
    }
}
