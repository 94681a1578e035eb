package pantograph.format.mermaid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.layout.Arrangement;
import pantograph.model.link.Arrow;

/** Parses a Mermaid flowchart. */
final class FlowchartParser {
    private static final Pattern KEYWORD = Pattern.compile(
            "(subgraph|classDef|class|style|linkStyle|click|direction)[ \\t]++(?=[^\\s&=~\\[({-])|(subgraph|end)(?=[ \\t]*+(?:[;\\n]|%%|\\z))");
    private static final Pattern REST = Pattern.compile("[^;\\n]*+");
    private static final Pattern SUBGRAPH = Pattern.compile(
            "([^\\[\\n;\"]*+)(?:\\[\\s*+\"([^\"]*+)\"\\s*+]|\\[([^\\]\\n]*+)]|\"([^\"]*+)\")?+(?::::([\\w-]++))?+");
    private static final String SIGN = "(?:-{2,}+[>ox]|-{3,}+|={2,}+[>ox]|={3,}+|-?\\.++-[>ox]?|~{3,}+)";
    private static final Pattern LINK = Pattern.compile("\\s*+(?:(\\w++)@)?(?:([<ox]?" + SIGN
            + ")|([<ox]?)(?:--|==|-\\.)\\s*+(\"[^\"]*+\"|[^\\n]{1,1000}?)\\s*(" + SIGN + "))\\s*+");
    private static final Pattern STATEMENT_END = Pattern.compile("[;\\n]|\\z|(?=%%)");

    private final TextCursor in;
    private final Script script;
    private final Chart chart;

    /** For each open subgraph, the items named in it so far. */
    private final Deque<Set<Chart.Item>> named = new ArrayDeque<>();

    FlowchartParser(Script script) {
        this.script = script;
        this.in = script.in;
        this.chart = new Chart(Syntax.FLOWCHART, script);
    }

    Chart parse() throws FileProblem {
        chart.flow =
                Script.flow(Script.firstOf(in.take(Syntax.FLOWCHART.header()).orElseThrow(), 1));
        chart.parse(() -> command(script.take(KEYWORD)), "end");
        // What sets a link's properties looks just like a node.
        Set<Chart.Item> linked = chart.links.stream()
                .flatMap(link -> Stream.of(link.from, link.to))
                .collect(Collectors.toSet());
        Set<String> linkIds = chart.links.stream().map(link -> link.id).collect(Collectors.toSet());
        chart.items.values().removeIf(item -> linkIds.contains(item.id) && !linked.contains(item) && !item.subgraph);
        return chart;
    }

    private void command(String keyword) throws FileProblem {
        switch (keyword) {
            case "" -> chain();
            case "subgraph" -> openSubgraph();
            case "end" -> closeSubgraph();
            case "direction" -> {
                Arrangement flow = Script.flow(script.take(REST));
                Optional.ofNullable(chart.open.peek()).ifPresent(inner -> inner.flow = flow);
            }
            default -> new StyleSyntax(chart).read(keyword);
        }
    }

    private void openSubgraph() {
        MatchResult header = in.take(SUBGRAPH).orElseThrow();
        String[] name = header.group(1).strip().split(":::", -1);
        String title = Stream.of(header.group(2), header.group(3), header.group(4), name[0])
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        Chart.Item item = chart.item(name[0].isEmpty() ? title : name[0]);
        item.anonymous = header.group(2) == null && header.group(3) == null && !title.matches("[\\w-]+");
        item.text = title;
        Stream.concat(Stream.of(name).skip(1), Stream.ofNullable(header.group(5)))
                .forEach(item.classes::add);
        mention(item);
        chart.enter(item);
        named.push(new LinkedHashSet<>());
    }

    /** An item belongs to the first subgraph that ends after naming it. */
    private void closeSubgraph() throws FileProblem {
        Optional.ofNullable(named.poll()).ifPresent(items -> items.forEach(chart::adopted));
        chart.leave("end");
    }

    private void mention(Chart.Item item) {
        Optional.ofNullable(named.peek()).ifPresent(items -> items.add(item));
    }

    private void chain() throws FileProblem {
        List<Chart.Item> before = nodes();
        for (Optional<MatchResult> link = in.take(LINK); link.isPresent(); link = in.take(LINK)) {
            MatchResult parts = link.get();
            String text = parts.group(4) == null ? "" : parts.group(4).replaceAll("^\"|\"$", "");
            if (in.take("|")) {
                text = NodeSyntax.text(in.copy(), "|").isPresent()
                        ? NodeSyntax.text(in, "|").orElseThrow()
                        : in.takeUntil("|", "the label");
                script.hasMore();
            }
            List<Chart.Item> after = nodes();
            for (Chart.Item from : before) {
                for (Chart.Item to : after) {
                    sign(
                            chart.link(from, to),
                            parts.group(2) != null ? parts.group(2) : parts.group(3) + parts.group(5),
                            Script.firstOf(parts, 1),
                            text);
                }
            }
            before = after;
        }
        if (in.copy().take(STATEMENT_END).isEmpty()) {
            throw in.expected("a link, such as -->, or the end of the line");
        }
    }

    private static void sign(Chart.Link link, String sign, String id, String text) {
        link.id = id;
        link.text = text;
        link.tail = arrow(sign.charAt(0));
        link.head = arrow(sign.charAt(sign.length() - 1));
        link.dashed = sign.contains(".");
        link.thick = sign.contains("=");
        link.unseen = sign.contains("~");
        // Each dash, dot or equals sign beyond the shortest form asks for one more rank.
        long dots = sign.chars().filter(character -> character == '.').count();
        link.span = (int)
                Math.max(1, dots > 0 ? dots : sign.replaceFirst("^[<ox]", "").length() - 2);
    }

    private static Arrow arrow(char sign) {
        return switch (sign) {
            case '>', '<' -> Arrow.FILLED;
            case 'o' -> Arrow.DOT;
            case 'x' -> Arrow.CROSS;
            default -> Arrow.NONE;
        };
    }

    private List<Chart.Item> nodes() throws FileProblem {
        List<Chart.Item> items = new ArrayList<>();
        do {
            in.take(NodeSyntax.SPACES);
            items.add(new NodeSyntax(in, chart, script.job).node());
        } while (in.take("&"));
        items.forEach(this::mention);
        return items;
    }
}
