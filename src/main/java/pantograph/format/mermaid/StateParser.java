package pantograph.format.mermaid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.model.link.Arrow;

/** Parses a Mermaid state diagram, of either version. */
final class StateParser {
    private static final Pattern KEYWORD = Pattern.compile(
            "(?i)(?:state|note|direction|classDef|class|style|click|scale)(?=[ \\t]++[^\\s:-])|hide empty description|--(?!>)|}|#");
    private static final Pattern ID = Pattern.compile(
            "[ \\t]*+(\\[\\*]|(?:[^:;\\s{}%\"<-]|-(?![->])){1,300}+)(?::::((?:[\\p{L}\\p{N}_]|-(?![->])){1,300}+))?");
    private static final Pattern NAMED = Pattern.compile("(?i)[ \\t]*+\"([^\"]*+)\"\\s*+as\\b");
    private static final Pattern ALIAS = Pattern.compile("(?i)[ \\t]++as[ \\t]++\"([^\"]*+)\"");
    private static final Pattern PSEUDO = Pattern.compile("(?i)[ \\t]*+(?:<<|\\[\\[)(fork|join|choice)(?:>>|]])");
    private static final Pattern BRACE = Pattern.compile("\\s*+\\{");
    private static final Pattern ARROW = Pattern.compile("[ \\t]*+-->");
    private static final Pattern COLON = Pattern.compile("[ \\t]*+:");
    private static final Pattern SIDE = Pattern.compile("(?i)[ \\t]*+(left|right) of\\b");
    private static final Pattern BLOCK = Pattern.compile("(?is)(.*?)\\n[ \\t]*+end note");
    private static final Pattern END = Pattern.compile("[ \\t]*+(?=[;\\n}#]|\\z|%%)");

    private final Script script;
    private final TextCursor in;
    private final Chart chart;

    StateParser(Script script) {
        this.script = script;
        this.in = script.in;
        this.chart = new Chart(Syntax.STATE, script);
    }

    Chart parse() throws FileProblem {
        in.take(Syntax.STATE.header());
        chart.parse(this::statement, "}");
        for (Chart.Item item : chart.items.values()) {
            item.shape = item.shape.equals("rect") ? "rounded" : item.shape;
            item.text = item.lines.isEmpty() ? item.text : item.lines.remove(0).get(0);
        }
        return chart;
    }

    private void statement() throws FileProblem {
        String keyword = script.take(KEYWORD);
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "" -> transition();
            case "state" -> declaration();
            case "note" -> note();
            case "direction" -> chart.setFlow(script.direction());
            case "--" -> nextRegion();
            case "}" -> {
                leaveRegion();
                chart.leave("}");
            }
            case "#", "scale", "hide empty description" -> script.take(Script.LINE);
            default -> new StyleSyntax(chart).read(keyword);
        }
        if (chart.current().opens == null && in.take(END).isEmpty()) {
            throw in.expected("-->, a colon or the end of the line");
        }
    }

    /** Each composite state and region has a start and an end of its own. */
    private Chart.Item state(boolean leaves) throws FileProblem {
        MatchResult name = in.take(ID).orElseThrow(() -> in.expected("the name of a state"));
        boolean pseudo = name.group(1).equals("[*]");
        Chart.Item item = chart.item(
                pseudo
                        ? (chart.open.isEmpty() ? "root" : chart.open.element().id) + (leaves ? "_start" : "_end")
                        : name.group(1));
        if (pseudo) {
            item.shape = leaves ? "start" : "stop";
            item.anonymous = true;
        }
        Optional.ofNullable(name.group(2)).ifPresent(item.classes::add);
        return chart.adopted(item);
    }

    private void describe(Chart.Item item, String text) {
        chart.described(item).lines.add(List.of(text));
    }

    private void transition() throws FileProblem {
        Chart.Item from = state(true);
        if (in.take(ARROW).isEmpty()) {
            in.take(COLON).ifPresent(colon -> describe(from, script.take(Script.STATEMENT)));
            return;
        }
        Chart.Link link = chart.link(from, state(false));
        link.head = Arrow.FILLED;
        link.text = in.take(COLON).isPresent() ? script.take(Script.STATEMENT) : "";
    }

    private void declaration() throws FileProblem {
        Optional<MatchResult> named = in.take(NAMED);
        Chart.Item item = state(true);
        named.or(() -> in.take(ALIAS)).ifPresent(text -> describe(item, text.group(1)));
        in.take(COLON).ifPresent(colon -> describe(item, script.take(Script.STATEMENT)));
        in.take(PSEUDO)
                .ifPresent(kind ->
                        chart.described(item).shape = kind.group(1).equalsIgnoreCase("choice") ? "choice" : "fork");
        if (in.take(BRACE).isPresent()) {
            chart.enter(item);
        }
    }

    private void note() throws FileProblem {
        Optional<MatchResult> floating = in.take(NAMED);
        if (floating.isPresent()) {
            chart.note(floating.get().group(1), null, false);
            script.take(Script.LINE);
            return;
        }
        boolean left = in.take(SIDE)
                .orElseThrow(() -> in.expected("\"left of\" or \"right of\""))
                .group(1)
                .equalsIgnoreCase("left");
        Chart.Item target = state(true);
        String text = in.take(COLON).isPresent()
                ? script.take(Script.STATEMENT)
                : in.take(BLOCK)
                        .orElseThrow(() -> in.problem("this note has no \"end note\""))
                        .group(1)
                        .strip()
                        .lines()
                        .map(String::strip)
                        .collect(Collectors.joining("\n"));
        chart.note(text, target, left);
    }

    private boolean leaveRegion() {
        boolean inRegion = !chart.open.isEmpty() && chart.open.element().shape.equals("region");
        if (inRegion) {
            chart.open.pop();
        }
        return inRegion;
    }

    private Chart.Item region(Chart.Item state) {
        Chart.Item region = chart.anonymous(state.id + "-region");
        region.shape = "region";
        region.text = "";
        region.subgraph = true;
        region.parent = state;
        return region;
    }

    /** The first divider shows that what came before it was a region too. */
    private void nextRegion() throws FileProblem {
        boolean first = !leaveRegion();
        if (chart.open.isEmpty()) {
            throw in.problem("this \"--\" is outside any composite state");
        }
        Chart.Item state = chart.open.element();
        if (first) {
            List<Chart.Item> members = chart.items.values().stream()
                    .filter(item -> state.equals(item.parent))
                    .toList();
            Chart.Item region = region(state);
            members.forEach(item -> item.parent = region);
        }
        chart.enter(region(state));
    }
}
