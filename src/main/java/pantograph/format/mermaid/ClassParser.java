package pantograph.format.mermaid;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.model.link.Arrow;

/** Parses a Mermaid class diagram. */
final class ClassParser {
    private static final String NAME =
            "(?:`([^`\\n]++)`|([\\p{L}\\p{N}_]++(?:[-.][\\p{L}\\p{N}_]++){0,50}+))(~[^~\\n]*+(?:~[\\w, ]++){0,20}?~++)?";
    private static final Pattern CLASS_NAME =
            Pattern.compile("[ \\t]*+" + NAME + "(?:[ \\t]*+\\[\"([^\"]*+)\"])?(?::::([\\p{L}\\p{N}_-]++))?");
    private static final Pattern FURTHER_WORDS = Pattern.compile("(?:[ \\t]++[\\p{L}\\p{N}_]++){1,20}+");
    private static final Pattern KEYWORD = Pattern.compile(
            "(?:class|namespace|note for|note|direction|classDef|cssClass|style|click|link|callback)(?=[ \\t]++[^\\s:.<*-])|}");
    private static final Pattern ANNOTATION = Pattern.compile("[ \\t]*+(<<[^<>\\n]*+>>)");
    private static final Pattern RELATION = Pattern.compile(
            "[ \\t]*+(?:\"([^\"]*+)\")?[ \\t]*+(<\\||[*o<]|\\(\\))?(--|\\.\\.)(\\|>|[*>]|o(?=[\\s\"])|\\(\\))?[ \\t]*+(?:\"([^\"]*+)\")?");
    private static final Pattern COLON = Pattern.compile("[ \\t]*+:");
    private static final Pattern BRACE = Pattern.compile("[ \\t]*+\\{");
    private static final Pattern QUOTED = Pattern.compile("[ \\t]*+\"([^\"]*+)\"");
    private static final Pattern END = Pattern.compile("[ \\t]*+(?=[;\\n}]|\\z|%%)");

    private final Script script;
    private final TextCursor in;
    private final Chart chart;

    ClassParser(Script script) {
        this.script = script;
        this.in = script.in;
        this.chart = new Chart(Syntax.CLASS, script);
    }

    Chart parse() throws FileProblem {
        in.take(Syntax.CLASS.header());
        return chart.parse(this::statement, "}");
    }

    private void statement() throws FileProblem {
        String keyword = script.take(KEYWORD);
        switch (keyword) {
            case "" -> relationOrMember();
            case "class" -> declaration();
            case "namespace" -> namespace();
            case "}" -> chart.leave("}");
            case "direction" -> chart.setFlow(script.direction());
            case "note", "note for" -> {
                Chart.Item target = keyword.equals("note") ? null : name();
                chart.note(
                        in.take(QUOTED)
                                .orElseThrow(() -> in.expected("the note's text in quotes"))
                                .group(1),
                        target,
                        true);
            }
            default -> new StyleSyntax(chart).read(keyword);
        }
        if (!keyword.equals("namespace") && in.take(END).isEmpty()) {
            throw in.expected("a relation, such as -->, or the end of the line");
        }
    }

    private Chart.Item name() throws FileProblem {
        MatchResult name = in.take(CLASS_NAME).orElseThrow(() -> in.expected("the name of a class"));
        Chart.Item item = chart.item(Script.firstOf(name, 1, 2));
        item.shape = "class";
        if (name.group(3) != null || name.group(4) != null) {
            chart.described(item).text = name.group(4) != null ? name.group(4) : item.id + name.group(3);
        }
        Optional.ofNullable(name.group(5)).ifPresent(item.classes::add);
        return item;
    }

    private void namespace() throws FileProblem {
        Chart.Item item = chart.adopted(name());
        if (in.take(BRACE).isEmpty()) {
            throw in.expected("\"{\"");
        }
        chart.enter(item);
    }

    private void declaration() throws FileProblem {
        Chart.Item item = chart.described(chart.adopted(name()));
        // Mermaid takes "class A extends B" too, for one long name.
        in.take(FURTHER_WORDS).ifPresent(words -> item.text += words.group());
        in.take(ANNOTATION).ifPresent(annotation -> item.lines.add(List.of(annotation.group(1))));
        if (in.take(BRACE).isPresent()) {
            List<String> members = in.takeUntil("}", "the class")
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("%%"))
                    .toList();
            script.job.spend(members.size());
            members.forEach(member -> item.lines.add(List.of(member)));
        }
    }

    private void relationOrMember() throws FileProblem {
        Optional<MatchResult> annotation = in.take(ANNOTATION);
        Chart.Item from = name();
        annotation.ifPresent(found -> chart.described(from).lines.add(List.of(found.group(1))));
        Optional<MatchResult> relation = in.take(RELATION);
        if (relation.isEmpty()) {
            in.take(COLON).ifPresent(colon -> chart.described(from).lines.add(List.of(script.take(Script.STATEMENT))));
            return;
        }
        Chart.Link link = chart.link(from, name());
        link.fromText = Script.firstOf(relation.get(), 1);
        link.tail = arrow(Script.firstOf(relation.get(), 2));
        link.dashed = relation.get().group(3).equals("..");
        link.head = arrow(Script.firstOf(relation.get(), 4));
        link.toText = Script.firstOf(relation.get(), 5);
        link.text = in.take(COLON).isPresent() ? script.take(Script.STATEMENT) : "";
    }

    private static Arrow arrow(String sign) {
        return switch (sign) {
            case "<|", "|>" -> Arrow.TRIANGLE;
            case "*" -> Arrow.FILLED_DIAMOND;
            case "o" -> Arrow.DIAMOND;
            case "<", ">" -> Arrow.OPEN;
            case "()" -> Arrow.CIRCLE;
            default -> Arrow.NONE;
        };
    }
}
