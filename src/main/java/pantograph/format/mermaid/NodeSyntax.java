package pantograph.format.mermaid;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.NamedKeys;

/** Parses the nodes of a flowchart's statements, with their shapes, texts, classes and properties. */
final class NodeSyntax {
    static final Pattern SPACES = Pattern.compile("[ \\t]*+");

    private static final String LETTER = "[^\\s\\[\\](){}<>|&;:\"@=~,.%#-]";

    /** An ampersand joins nodes only with a space beside it; in "R&D" it is a letter. */
    private static final String WORD =
            "(?:" + LETTER + "|#\\w++;|#|%(?!%)|[&,](?=" + LETTER + ")|-(?![-.>])|\\.(?!\\.*+-)|:(?!::)){1,300}+";

    private static final Pattern ID = Pattern.compile(WORD);
    private static final Pattern CLASS = Pattern.compile(":::(" + WORD + ")");
    private static final Pattern BORDERS = Pattern.compile("\\[\\|(\\w++):\\w++\\|");
    private static final Pattern PROPERTIES = Pattern.compile("@\\{((?:\"[^\"]*+\"|[^\"}]++){0,2000}+)}");
    private static final Pattern STRING = Pattern.compile("\"[^\"]*+\"");

    /** The quotes of an HTML attribute do not end the text. */
    private static final Pattern QUOTED =
            Pattern.compile("\\s*+\"((?:<\\w(?:[^<>\"=\\n]++|=\"[^\"\\n]*+\"|=){0,100}+>|[^\"<]++|<){0,5000}+)\"\\s*+");

    private record Brackets(String opening, String closing, String shape) {}

    /** Longer openings come before those that they start with. */
    private static final List<Brackets> BRACKETS = List.of(
            new Brackets("(((", ")))", "dbl-circ"),
            new Brackets("((", "))", "circle"),
            new Brackets("([", "])", "stadium"),
            new Brackets("(-", "-)", "ellipse"),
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

    private final TextCursor in;
    private final Chart chart;
    private final Set<String> unusedProperties = new HashSet<>();

    /** Those that have been given a shape or a text. */
    private final Set<Chart.Item> described = new HashSet<>();

    NodeSyntax(TextCursor in, Chart chart) {
        this.in = in;
        this.chart = chart;
    }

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
        String title = item.text;
        boolean describes = shape(item);
        end = describes ? in.position() : end;
        if (describes) {
            described.add(item);
        }
        className().ifPresent(item.classes::add);
        if (in.peek() == '@') {
            describe(item, properties());
            describes = true;
            end = in.position();
            className().ifPresent(item.classes::add);
        }
        if (item.subgraph) {
            item.text = title;
        }
        chart.current()
                .tokens
                .add(new Chart.Token(
                        describes && !item.subgraph ? chart.described(item) : item, start, end, describes));
        in.take(SPACES);
        return item;
    }

    Optional<String> className() {
        return in.take(CLASS).map(name -> name.group(1));
    }

    /** Reads a statement that sets the properties of a link, if that is what comes next. It looks just like a node. */
    boolean readLinkProperties() throws FileProblem {
        TextCursor ahead = in.copy();
        Chart.Link link =
                ahead.take(ID).map(id -> chart.namedLinks.get(id.group())).orElse(null);
        if (link == null || !ahead.take("@{")) {
            return false;
        }
        in.take(ID);
        properties().forEach((key, value) -> {
            if (key.equals("curve")) {
                link.curve = value;
            } else if (!value.equals("false")) {
                unusedProperties.add(key);
            }
        });
        chart.current().configures = link;
        in.take(SPACES);
        return true;
    }

    void tellLosses() {
        NamedKeys.tell(
                "key",
                unusedProperties,
                "of a node or link is ignored",
                "of nodes or links are ignored",
                chart.script.job);
        NamedKeys.tell(
                "node",
                described.stream()
                        .filter(item -> item.subgraph)
                        .map(item -> item.id)
                        .toList(),
                "is left out, since a subgraph has its id",
                "are left out, since subgraphs have their ids",
                chart.script.job);
    }

    private boolean shape(Chart.Item item) throws FileProblem {
        Optional<MatchResult> borders = in.take(BORDERS);
        if (borders.isPresent()) {
            unusedProperties.add(borders.get().group(1));
            item.text = text(in, "]").orElseThrow(() -> in.expected("the node's text and \"]\""));
            return true;
        }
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

    /** On one line they are a YAML mapping in braces, and on several a block. Commas between lines do no harm. */
    private Map<String, String> properties() throws FileProblem {
        TextCursor start = in.copy();
        String written = in.take(PROPERTIES)
                .orElseThrow(() -> in.expected("properties between \"@{\" and \"}\""))
                .group(1);
        String yaml = STRING.matcher(written)
                .replaceAll(string -> Matcher.quoteReplacement(string.group().replaceAll("\\n\\s*+", "<br/>")));
        Optional<Map<String, String>> block = yaml.contains("\n")
                ? Yaml.fields(yaml)
                        .filter(fields -> !fields.getOrDefault("shape", "").contains(","))
                : Optional.empty();
        return block.or(() -> Yaml.fields("{" + yaml.strip().replaceAll(",?\\n\\s*+", ", ") + "}"))
                .orElseThrow(() -> start.problem(
                        "these properties are not sound YAML; write them as @{ shape: rect, label: \"Text\" }"));
    }

    private void describe(Chart.Item item, Map<String, String> properties) {
        boolean hasPicture = properties.containsKey("icon") || properties.containsKey("img");
        boolean isMarkdown = !properties.getOrDefault("labelType", "").matches("text|string");
        properties.forEach((key, value) -> {
            switch (key) {
                case "label" -> item.text = isMarkdown ? MermaidText.asMarkdown(value) : value;
                case "shape" -> item.shape = value;
                case "icon", "img" -> chart.script.job.lose(MermaidText.ICONS);
                case "labelType" -> {}
                default -> {
                    if (!hasPicture || !key.matches("form|pos|w|h|constraint")) {
                        unusedProperties.add(key);
                    }
                }
            }
        });
    }
}
