package pantograph.format.mermaid;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pantograph.format.io.FileProblem;
import pantograph.format.io.Import;
import pantograph.layout.Arrangement;

/** Parses a Mermaid mind map, in which a node belongs to the last one before it that is indented less. */
final class MindMapParser {
    private static final Pattern DECORATION = Pattern.compile("::icon\\([^)\\n]*+\\)|:::[^\\n]*+");
    private static final Pattern BRACKETED = Pattern.compile(
            "([^(\\[\\n){}]*+)(\\(\\(|\\)\\)|\\{\\{|[(\\[)])(?:\"([^\"]*+)\"|([^\\n]*?))(?:\\)\\)|\\(\\(|}}|[)\\](])(?=[ \\t]*+(?:\\n|\\z|:::|%%))");

    private record Level(Chart.Item item, int indent) {}

    private final Script script;
    private final Chart chart;
    private final Deque<Level> path = new ArrayDeque<>();
    private final String text;
    private final int offset;

    MindMapParser(Script script) {
        this.script = script;
        this.chart = new Chart(Syntax.MIND_MAP, script);
        this.text = script.in.rest();
        this.offset = script.in.position();
    }

    Chart parse() throws FileProblem {
        script.in.take(Syntax.MIND_MAP.header());
        chart.flow = Arrangement.MIND_MAP;
        return chart.parse(this::statement, "");
    }

    private void statement() throws FileProblem {
        int start = script.in.position() - offset;
        int indent = start - text.lastIndexOf('\n', start) - 1;
        if (script.in.take(DECORATION).isPresent()) {
            script.job.lose("the icons and classes of a mind map are left out");
            return;
        }
        while (path.size() > 1 && path.element().indent >= indent) {
            path.pop();
        }
        if (!path.isEmpty() && path.element().indent >= indent) {
            throw script.in.problem("a mind map has one root, so this must be indented further");
        }
        Chart.Item item = node();
        if (!path.isEmpty()) {
            chart.link(path.element().item, item);
        }
        path.push(new Level(item, indent));
        Import.checkDepth(path.size());
    }

    private Chart.Item node() {
        Optional<MatchResult> bracketed = script.in.take(BRACKETED);
        String words = bracketed.map(found -> Script.firstOf(found, 3, 4)).orElseGet(() -> script.take(Script.LINE));
        Chart.Item item = chart.anonymous(bracketed
                .map(found -> found.group(1).strip())
                .filter(id -> !id.isEmpty())
                .orElse(words.isEmpty() ? "node" : words));
        item.text = words;
        item.shape = switch (bracketed.map(found -> found.group(2)).orElse("")) {
            case "[" -> "rect";
            case "((" -> "circle";
            case "{{" -> "hex";
            case ")" -> "cloud";
            case "))" -> "bang";
            default -> "rounded";
        };
        return item;
    }
}
