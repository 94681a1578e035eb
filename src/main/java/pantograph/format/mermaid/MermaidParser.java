package pantograph.format.mermaid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.format.markup.Css;
import pantograph.layout.Arrangement;
import pantograph.model.Annotations;

/** Parses a Mermaid flowchart. */
final class MermaidParser {
    private static final Pattern GAP = Pattern.compile("[\\s;]++|%%(?!\\{)[^\\n]*+");
    private static final Pattern HEADER = Pattern.compile(
            "(?:graph|flowchart(?:-elk)?)(?:[ \\t]++(TB|TD|BT|LR|RL|[<>^v])(?![^\\s;])|(?=[ \\t]*+(?:[;\\n]|%%|\\z)))");
    private static final Pattern OTHER_KIND = Pattern.compile(
            "([a-z]++Diagram(?:-v2)?|[a-z]++-beta|gitGraph|quadrantChart|C4[A-Z][a-z]++)\\b"
                    + "|(gantt|pie|journey|mindmap|timeline|kanban|zenuml|xychart|sankey|block|packet)(?=[ \\t]*+\\n[ \\t]|[ \\t]++(?:title|showData))");
    private static final Pattern KEYWORD = Pattern.compile(
            "(subgraph|classDef|class|style|linkStyle|click|direction)[ \\t]++(?=[^\\s&=~\\[({-])|(subgraph|end)(?=[ \\t]*+(?:[;\\n]|%%|\\z))|(acc(?:Title|Descr))\\s*+(?::[^\\n]*+|\\{[^}]*+})");
    private static final Pattern REST = Pattern.compile("[^;\\n]*+");
    private static final Pattern LINE = Pattern.compile("[^\\n]*+");

    private static final Pattern CLICK =
            Pattern.compile("\\s*(\\S+)\\s+(?:href\\s+)?\"([^\"]*)\"(?:\\s+\"([^\"]*)\")?");
    private static final Pattern WORDS = Pattern.compile("[^\\s,;]++(?:[ \\t]*+,[ \\t]*+[^\\s,;]++){0,2000}+");
    private static final Pattern SUBGRAPH = Pattern.compile(
            "([^\\[\\n;\"]*+)(?:\\[\\s*+\"([^\"]*+)\"\\s*+]|\\[([^\\]\\n]*+)]|\"([^\"]*+)\")?+(?::::([\\w-]++))?+");
    private static final String SIGN = "(?:-{2,}+[>ox]|-{3,}+|={2,}+[>ox]|={3,}+|-?\\.++-[>ox]?|~{3,}+)";
    private static final Pattern LINK = Pattern.compile("\\s*+(?:(\\w++)@)?(?:([<ox]?" + SIGN
            + ")|([<ox]?)(?:--|==|-\\.)\\s*+(\"[^\"]*+\"|[^\\n]{1,1000}?)\\s*(" + SIGN + "))\\s*+");
    private static final Pattern STATEMENT_END = Pattern.compile("[;\\n]|\\z|(?=%%)");

    private final TextCursor in;
    private final Import job;
    private final Flowchart chart = new Flowchart();

    /** The open subgraphs, each with the items named in it so far. */
    private final Deque<Map.Entry<Flowchart.Item, Set<Flowchart.Item>>> open = new ArrayDeque<>();

    MermaidParser(TextCursor in, Import job) {
        this.in = in;
        this.job = job;
    }

    /** Whether it is Mermaid at all, of any kind. */
    boolean recognises() {
        try {
            skipPreamble();
        } catch (FileProblem somethingElse) {
            return false;
        }
        return in.take(HEADER).or(() -> in.take(OTHER_KIND)).isPresent();
    }

    private void skipPreamble() throws FileProblem {
        skip();
        if (in.take("---")) {
            chart.settings += in.takeUntil("---", "the front matter");
        }
        skip();
    }

    private void skip() throws FileProblem {
        boolean moved = true;
        while (moved) {
            moved = in.take(GAP).isPresent();
            if (in.take("%%{")) {
                chart.settings = in.takeUntil("}%%", "the directive") + "\n"
                        + chart.settings.substring(0, Math.min(10_000, chart.settings.length()));
                moved = true;
            }
        }
    }

    Flowchart parse() throws FileProblem {
        skipPreamble();
        Optional<MatchResult> other = in.copy().take(OTHER_KIND);
        if (other.isPresent()) {
            throw in.problem(
                    "this is a Mermaid " + FileProblem.quoted(other.get().group())
                            + "; of Mermaid's diagrams only flowcharts can be imported");
        }
        chart.flow = flow(in.take(HEADER)
                .orElseThrow(() -> in.expected("\"flowchart\" or \"graph\" and a direction"))
                .group(1));
        for (skip(); !in.atEnd(); skip()) {
            Optional<MatchResult> keyword = in.take(KEYWORD);
            if (keyword.isEmpty()) {
                chain();
            } else if (keyword.get().group(3) == null) {
                command(keyword.get().group().strip());
            }
        }
        if (!open.isEmpty()) {
            throw in.problem("the subgraph " + FileProblem.quoted(open.element().getKey().text) + " has no \"end\"");
        }
        return chart;
    }

    private static Arrangement flow(@Nullable String word) {
        return switch (word == null ? "" : word) {
            case "LR", ">" -> Arrangement.RIGHT;
            case "RL", "<" -> Arrangement.LEFT;
            case "BT", "^" -> Arrangement.UP;
            default -> Arrangement.DOWN;
        };
    }

    private String take(Pattern pattern) {
        return in.take(pattern).map(MatchResult::group).orElse("").strip();
    }

    private void command(String keyword) throws FileProblem {
        switch (keyword) {
            case "subgraph" -> openSubgraph();
            case "end" -> closeSubgraph();
            case "direction" -> {
                Arrangement flow = flow(take(REST));
                Optional.ofNullable(open.peek()).ifPresent(inner -> inner.getKey().flow = flow);
            }
            case "click" -> click(take(LINE));
            default -> styling(keyword, List.of(take(WORDS).split("\\s*,\\s*", -1)), take(REST));
        }
    }

    private void click(String statement) {
        Matcher link = CLICK.matcher(statement);
        if (link.lookingAt()) {
            chart.annotations.put(
                    link.group(1),
                    new Annotations(link.group(2), Objects.requireNonNullElse(link.group(3), ""), Map.of()));
        } else {
            job.lose("clicks that call a script are left out");
        }
    }

    private void styling(String keyword, List<String> names, String rest) {
        Map<String, String> css = Css.declarations(String.join(";", Css.split(rest.replace("\\,", " "), ',')));
        for (String name : names) {
            int number = Css.number(name).orElse(-1.0).intValue();
            switch (keyword) {
                case "classDef" ->
                    chart.classes
                            .computeIfAbsent(name, first -> new HashMap<>())
                            .putAll(css);
                case "class" ->
                    Optional.ofNullable(chart.items.get(name))
                            .ifPresent(item -> item.classes.addAll(List.of(rest.split("[\\s,]+", -1))));
                case "style" -> chart.item(name).css.putAll(css);
                default ->
                    (number >= 0 && number < chart.links.size()
                                    ? chart.links.get(number).css()
                                    : name.equals("default") ? chart.cssOfLinks : new HashMap<String, String>())
                            .putAll(css);
            }
        }
    }

    private void openSubgraph() {
        MatchResult header = in.take(SUBGRAPH).orElseThrow();
        String[] name = header.group(1).strip().split(":::", -1);
        String title = Stream.of(header.group(2), header.group(3), header.group(4), name[0])
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        Flowchart.Item item = chart.item(name[0].isEmpty() ? title : name[0]);
        item.subgraph = true;
        item.text = title;
        Stream.concat(Stream.of(name).skip(1), Stream.ofNullable(header.group(5)))
                .forEach(item.classes::add);
        mention(item);
        open.push(Map.entry(item, new LinkedHashSet<>()));
        Import.checkDepth(open.size());
    }

    /** An item belongs to the first subgraph that ends after naming it. */
    private void closeSubgraph() throws FileProblem {
        if (open.isEmpty()) {
            throw in.problem("this \"end\" has no \"subgraph\"");
        }
        Map.Entry<Flowchart.Item, Set<Flowchart.Item>> closed = open.pop();
        for (Flowchart.Item item : closed.getValue()) {
            if (item.parent == null
                    && !closed.getKey().isWithin(item)
                    && open.stream().noneMatch(outer -> outer.getKey().equals(item))) {
                item.parent = closed.getKey();
            }
        }
    }

    private void mention(Flowchart.Item item) {
        Optional.ofNullable(open.peek()).ifPresent(inner -> inner.getValue().add(item));
    }

    private void chain() throws FileProblem {
        List<Flowchart.Item> before = nodes();
        for (Optional<MatchResult> link = in.take(LINK); link.isPresent(); link = in.take(LINK)) {
            MatchResult parts = link.get();
            String text = parts.group(4) == null ? "" : parts.group(4).replaceAll("^\"|\"$", "");
            if (in.take("|")) {
                text = NodeSyntax.text(in.copy(), "|").isPresent()
                        ? NodeSyntax.text(in, "|").orElseThrow()
                        : in.takeUntil("|", "the label");
                in.take(GAP);
            }
            List<Flowchart.Item> after = nodes();
            for (Flowchart.Item from : before) {
                for (Flowchart.Item to : after) {
                    chart.add(new Flowchart.Link(
                            Objects.requireNonNullElse(parts.group(1), ""),
                            from,
                            to,
                            parts.group(2) != null ? parts.group(2) : parts.group(3) + parts.group(5),
                            text,
                            new HashMap<>()));
                }
            }
            before = after;
        }
        if (in.take(STATEMENT_END).isEmpty()) {
            throw in.expected("a link, such as -->, or the end of the line");
        }
    }

    private List<Flowchart.Item> nodes() throws FileProblem {
        List<Flowchart.Item> items = new ArrayList<>();
        do {
            in.take(NodeSyntax.SPACES);
            items.add(new NodeSyntax(in, chart, job).node());
        } while (in.take("&"));
        items.forEach(this::mention);
        return items;
    }
}
