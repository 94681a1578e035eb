package pantograph.format.mermaid;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;

/** Parses one node of a statement, with its shape, text and class. */
record NodeSyntax(TextCursor in, Chart chart, Import job) {
    static final Pattern ID =
            Pattern.compile("(?:[^\\s\\[\\](){}<>|&;:\"@=~,.-]|-(?![-.>])|\\.(?![-.])|:(?!::)){1,300}+");
    static final Pattern SPACES = Pattern.compile("[ \\t]*+");

    private static final Pattern CLASS = Pattern.compile(":::((?:\\w|-(?![-.>])){1,300}+)");
    private static final Pattern PROPERTY =
            Pattern.compile("[\\s,]*+(\\w++)\\s*+:[ \\t]*+(?:\"([^\"]*+)\"|'([^']*+)'|([^,}\\n]*+))");
    private static final Pattern PROPERTIES_END = Pattern.compile("[\\s,]*+}");
    private static final Pattern QUOTED = Pattern.compile("\\s*+\"([^\"]*+)\"\\s*+");

    private record Brackets(String opening, String closing, String shape) {}

    /** Longer openings come before those that they start with. */
    private static final List<Brackets> BRACKETS = List.of(
            new Brackets("(((", ")))", "dbl-circ"),
            new Brackets("((", "))", "circle"),
            new Brackets("([", "])", "stadium"),
            new Brackets("(", ")", "rounded"),
            new Brackets("[[", "]]", "subproc"),
            new Brackets("[(", ")]", "cyl"),
            new Brackets("[/", "/]", "lean-r"),
            new Brackets("[/", "\\]", "trap-b"),
            new Brackets("[\\", "\\]", "lean-l"),
            new Brackets("[\\", "/]", "trap-t"),
            new Brackets("[", "]", "rect"),
            new Brackets("{{", "}}", "hex"),
            new Brackets("{", "}", "diamond"),
            new Brackets(">", "]", "odd"));

    /** The brackets that give a shape, if it has any. */
    static Optional<List<String>> bracketsOf(String shape) {
        return BRACKETS.stream()
                .filter(brackets -> brackets.shape.equals(shape))
                .findFirst()
                .map(brackets -> List.of(brackets.opening, brackets.closing));
    }

    Chart.Item node() throws FileProblem {
        int start = in.position();
        Chart.Item item =
                chart.item(in.take(ID).orElseThrow(() -> in.expected("a node")).group());
        int end = in.position();
        in.take(SPACES);
        boolean describes = shape(item);
        end = describes ? in.position() : end;
        in.take(CLASS).ifPresent(name -> item.classes.add(name.group(1)));
        if (in.take("@{")) {
            properties(item);
            describes = true;
            end = in.position();
        }
        chart.current().tokens.add(new Chart.Token(describes ? chart.described(item) : item, start, end, describes));
        in.take(SPACES);
        return item;
    }

    private boolean shape(Chart.Item item) throws FileProblem {
        for (Brackets brackets : BRACKETS) {
            TextCursor trial = in.copy();
            if (trial.take(brackets.opening) && text(trial, brackets.closing).isPresent()) {
                in.take(brackets.opening);
                item.text = text(in, brackets.closing).orElseThrow();
                item.shape = brackets.shape;
                return true;
            }
        }
        if ("([{".indexOf(in.peek()) >= 0) {
            throw in.problem(
                    "the text of the node " + FileProblem.quoted(item.id) + " has no matching closing bracket");
        }
        return false;
    }

    /** Up to and past {@code closing}; empty if the first bracket that closes is another. */
    static Optional<String> text(TextCursor in, String closing) {
        Optional<MatchResult> quoted = in.take(QUOTED);
        StringBuilder text =
                new StringBuilder(quoted.map(match -> match.group(1)).orElse(""));
        while (!in.take(closing)) {
            if (in.atEnd() || in.peek() == closing.charAt(closing.length() - 1) || in.peek() == '[') {
                return Optional.empty();
            }
            text.append(in.next());
        }
        return Optional.of(text.toString().strip());
    }

    private void properties(Chart.Item item) throws FileProblem {
        while (in.take(PROPERTIES_END).isEmpty()) {
            MatchResult property = in.take(PROPERTY).orElseThrow(() -> in.expected("a property or \"}\""));
            String value = Stream.of(property.group(2), property.group(3), property.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("")
                    .strip();
            switch (property.group(1)) {
                case "label" -> item.text = value;
                case "shape" -> item.shape = value;
                case "icon", "img" -> job.lose(MermaidText.ICONS);
                default -> {}
            }
        }
    }
}
