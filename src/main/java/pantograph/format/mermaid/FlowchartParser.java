package pantograph.format.mermaid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.layout.Arrangement;

/** Parses a Mermaid flowchart. */
final class FlowchartParser {
    private static final Pattern KEYWORD = Pattern.compile(
            "(subgraph|classDef|class|style|linkStyle|click|direction)[ \\t]++(?=[^\\s&=~\\[({-])|(subgraph|end)(?=[ \\t]*+(?:[;\\n]|%%|\\z))|end(?=[ \\t]++[\\p{L}\\p{N}])");
    private static final Pattern SUBGRAPH_NAME = Pattern.compile("(?:#\\w++;|[^\\[\\n;\"%:]|%(?!%)|:(?!::)){0,2000}+");
    private static final Pattern SUBGRAPH_TITLE = Pattern.compile("\\[([^\\]\\n]*+)]|\"([^\"]*+)\"");
    private static final Pattern STATEMENT_END = Pattern.compile("[;\\n]|\\z|(?=%%)");

    private final TextCursor in;
    private final Script script;
    private final Chart chart;
    private final NodeSyntax nodes;

    /** For each open subgraph, the items named in it so far. */
    private final Deque<Set<Chart.Item>> named = new ArrayDeque<>();

    private int closedSubgraphs;

    FlowchartParser(Script script) {
        this.script = script;
        this.in = script.in;
        this.chart = new Chart(Syntax.FLOWCHART, script);
        this.nodes = new NodeSyntax(in, chart);
    }

    Chart parse() throws FileProblem {
        chart.flow =
                Script.flow(Script.firstOf(in.take(Syntax.FLOWCHART.header()).orElseThrow(), 1));
        chart.parse(() -> command(script.take(KEYWORD)), "end");
        nodes.tellLosses();
        return chart;
    }

    private void command(String keyword) throws FileProblem {
        switch (keyword) {
            case "" -> chain();
            case "subgraph" -> openSubgraph();
            case "end" -> closeSubgraph();
            case "direction" -> {
                Arrangement flow = script.direction();
                Optional.ofNullable(chart.open.peek()).ifPresent(inner -> inner.flow = flow);
            }
            default -> new StyleSyntax(chart).read(keyword);
        }
    }

    private void openSubgraph() throws FileProblem {
        String name = script.take(SUBGRAPH_NAME);
        Optional<String> classBefore = nodes.className();
        boolean bracketed = in.peek() == '[';
        Optional<String> stated = title();
        String title = stated.orElse(name);
        String id = name.isEmpty() ? title : name;
        if (id.isEmpty()) {
            throw in.expected("the name or title of the subgraph");
        }
        // A title of several words is no id, so two subgraphs that have the same one are still two.
        boolean titleOnly = name.isEmpty() || stated.isEmpty();
        Chart.Item item =
                titleOnly && id.chars().anyMatch(Character::isWhitespace) ? chart.anonymous(id) : chart.item(id);
        item.anonymous = !bracketed && !title.matches("[\\w-]+");
        if (!item.subgraph || stated.isPresent()) {
            item.text = title;
        }
        classBefore.or(nodes::className).ifPresent(item.classes::add);
        mention(item);
        chart.enter(item);
        named.push(new LinkedHashSet<>());
    }

    private Optional<String> title() {
        TextCursor trial = in.copy();
        if (trial.take("[") && NodeSyntax.text(trial, "]").isPresent()) {
            in.take("[");
            return NodeSyntax.text(in, "]");
        }
        return in.take(SUBGRAPH_TITLE).map(found -> Script.firstOf(found, 1, 2));
    }

    /** An item belongs to the first subgraph that ends after naming it. */
    private void closeSubgraph() throws FileProblem {
        Optional.ofNullable(named.poll()).ifPresent(items -> items.forEach(chart::adopted));
        Chart.Item closed = chart.leave("end");
        if (closed.anonymous) {
            chart.aliases.put("subGraph" + closedSubgraphs, closed);
        }
        closedSubgraphs++;
    }

    private void mention(Chart.Item item) {
        Optional.ofNullable(named.peek()).ifPresent(items -> items.add(item));
    }

    private void chain() throws FileProblem {
        if (!nodes.readLinkProperties()) {
            List<Chart.Item> before = group();
            for (Optional<LinkSyntax> link = LinkSyntax.read(in); link.isPresent(); link = LinkSyntax.read(in)) {
                List<Chart.Item> after = group();
                join(before, link.get(), after);
                before = after;
            }
        }
        if (in.copy().take(STATEMENT_END).isEmpty()) {
            throw in.expected("a link, such as -->, or the end of the line");
        }
    }

    /** The id goes to the link between the two nodes that it stands between, unless another link has it. */
    private void join(List<Chart.Item> before, LinkSyntax written, List<Chart.Item> after) {
        if (written.hasUnmatchedTail()) {
            script.job.lose("as in Mermaid, a link has a head at its start only if it has the same at its end");
        }
        for (Chart.Item from : before) {
            for (Chart.Item to : after) {
                Chart.Link link = chart.link(from, to);
                written.describe(link);
                boolean nearest = from.equals(before.get(before.size() - 1)) && to.equals(after.get(0));
                if (nearest && !written.id().isEmpty() && chart.namedLinks.putIfAbsent(written.id(), link) == null) {
                    link.id = written.id();
                }
            }
        }
    }

    private List<Chart.Item> group() throws FileProblem {
        List<Chart.Item> items = new ArrayList<>();
        do {
            in.take(NodeSyntax.SPACES);
            items.add(nodes.node());
        } while (in.take("&"));
        items.forEach(this::mention);
        return items;
    }
}
