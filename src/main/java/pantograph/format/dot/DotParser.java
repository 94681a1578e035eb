package pantograph.format.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;

/** Parses the DOT language. */
final class DotParser {
    private static final Pattern GAP = Pattern.compile("\\s++|//[^\\n]*+|#[^\\n]*+");
    private static final Pattern BARE =
            Pattern.compile("[A-Za-z_\\P{ASCII}][\\w\\P{ASCII}]*+|-?(?:\\.\\d++|\\d++(?:\\.\\d*+)?)");
    private static final Pattern HEADER = keyword("graph|digraph");
    private static final Pattern STRICT = keyword("strict");
    private static final Pattern SUBGRAPH = keyword("subgraph");
    private static final Pattern DEFAULTS = keyword("graph|node|edge");

    private final TextCursor in;
    private final DotGraph graph;

    private static Pattern keyword(String words) {
        return Pattern.compile("(?i)(?:" + words + ")(?![\\w\\P{ASCII}])");
    }

    /** Reads up to the opening brace. */
    private DotParser(TextCursor in) throws FileProblem {
        this.in = in;
        boolean strict = word(STRICT).isPresent();
        boolean directed = word(HEADER)
                .orElseThrow(() -> in.expected("\"graph\" or \"digraph\""))
                .equals("digraph");
        this.graph = new DotGraph(id().map(Attributes.Value::text).orElse(""), directed, strict);
        expect("{");
    }

    static boolean startsGraph(TextCursor in) {
        try {
            return new DotParser(in.copy()).graph.parts.isEmpty();
        } catch (FileProblem somethingElse) {
            return false;
        }
    }

    static List<DotGraph> parse(TextCursor in) throws FileProblem {
        List<DotGraph> graphs = new ArrayList<>();
        do {
            DotParser parser = new DotParser(in);
            parser.statements(parser.graph.whole, 0);
            graphs.add(parser.graph);
            parser.take(";");
            parser.skip();
        } while (!in.atEnd());
        return graphs;
    }

    private void skip() throws FileProblem {
        boolean moved = true;
        while (moved) {
            moved = in.take(GAP).isPresent();
            if (in.take("/*")) {
                in.takeUntil("*/", "the comment");
                moved = true;
            }
        }
    }

    private Optional<String> word(Pattern keyword) throws FileProblem {
        skip();
        return in.take(keyword).map(match -> match.group().toLowerCase(Locale.ROOT));
    }

    private boolean take(String sign) throws FileProblem {
        skip();
        return in.take(sign);
    }

    private void expect(String sign) throws FileProblem {
        if (!take(sign)) {
            throw in.expected('"' + sign + '"');
        }
    }

    private Optional<Attributes.Value> id() throws FileProblem {
        if (take("\"")) {
            StringBuilder text = new StringBuilder(quoted());
            while (take("+")) {
                expect("\"");
                text.append(quoted());
            }
            return Optional.of(new Attributes.Value(text.toString(), false));
        }
        return in.take("<")
                ? Optional.of(new Attributes.Value(html(), true))
                : in.take(BARE).map(match -> new Attributes.Value(match.group(), false));
    }

    private Attributes.Value required(String what) throws FileProblem {
        return id().orElseThrow(() -> in.expected(what));
    }

    /** Other escapes than those of a quote and a line's end are left for the label to read. */
    private String quoted() throws FileProblem {
        TextCursor start = in.copy();
        StringBuilder text = new StringBuilder();
        while (!in.take("\"")) {
            if (in.atEnd()) {
                throw start.problem("the text that starts here has no closing quote");
            }
            if (!in.take("\\\n")) {
                text.append(in.take("\\\"") ? "\"" : in.take("\\\\") ? "\\\\" : String.valueOf(in.next()));
            }
        }
        return text.toString();
    }

    private String html() throws FileProblem {
        TextCursor start = in.copy();
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (!in.atEnd()) {
            char c = in.next();
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (depth == 0) {
                return text.toString();
            }
            text.append(c);
        }
        throw start.problem("the HTML label that starts here has no closing >");
    }

    /** Up to and past the closing brace. */
    private void statements(DotGraph.Part part, int depth) throws FileProblem {
        Import.checkDepth(depth);
        while (!take("}")) {
            if (!take(";")) {
                statement(part, depth);
            }
        }
    }

    private void statement(DotGraph.Part part, int depth) throws FileProblem {
        Optional<String> defaults = word(DEFAULTS);
        if (defaults.isPresent()) {
            (defaults.get().equals("node") ? part.forNodes : defaults.get().equals("edge") ? part.forEdges : part.own)
                    .putAll(attributes());
            return;
        }
        List<List<DotGraph.Terminal>> chain = new ArrayList<>();
        Optional<List<DotGraph.Terminal>> subgraph = subgraph(part, depth);
        if (subgraph.isPresent()) {
            chain.add(subgraph.get());
        } else {
            String name = required("a node, a subgraph or \"}\"").text();
            if (take("=")) {
                part.own.put(name, required("a value"));
                return;
            }
            chain.add(nodes(name, part));
        }
        while (take("->") || take("--")) {
            Optional<List<DotGraph.Terminal>> inner = subgraph(part, depth);
            chain.add(
                    inner.isPresent()
                            ? inner.get()
                            : nodes(required("a node or a subgraph").text(), part));
        }
        Attributes attributes = attributes();
        if (chain.size() == 1 && subgraph.isEmpty()) {
            chain.get(0).forEach(node -> node.vertex().attributes.putAll(attributes));
        }
        for (int i = 1; i < chain.size(); i++) {
            List<DotGraph.Terminal> heads = chain.get(i);
            chain.get(i - 1)
                    .forEach(tail -> heads.forEach(head -> graph.connect(tail, head, part.forEdges, attributes)));
        }
    }

    private Optional<List<DotGraph.Terminal>> subgraph(DotGraph.Part outer, int depth) throws FileProblem {
        boolean named = word(SUBGRAPH).isPresent();
        String name = named ? id().map(Attributes.Value::text).orElse("") : "";
        if (!take("{")) {
            if (named) {
                throw in.expected("\"{\"");
            }
            return Optional.empty();
        }
        DotGraph.Part part = graph.part(name, outer);
        statements(part, depth + 1);
        return Optional.of(part.vertices.stream()
                .map(vertex -> new DotGraph.Terminal(vertex, ""))
                .toList());
    }

    private List<DotGraph.Terminal> nodes(String first, DotGraph.Part part) throws FileProblem {
        List<DotGraph.Terminal> nodes = new ArrayList<>();
        do {
            String name = nodes.isEmpty() ? first : required("a node").text();
            StringJoiner port = new StringJoiner(":");
            while (take(":")) {
                port.add(required("a port").text());
            }
            nodes.add(new DotGraph.Terminal(graph.mention(name, part), port.toString()));
        } while (take(","));
        return nodes;
    }

    private Attributes attributes() throws FileProblem {
        Attributes attributes = new Attributes();
        while (take("[")) {
            while (!take("]")) {
                if (!take(",") && !take(";")) {
                    String name = required("an attribute or \"]\"").text();
                    attributes.put(name, take("=") ? required("a value") : new Attributes.Value("true", false));
                }
            }
        }
        return attributes;
    }
}
