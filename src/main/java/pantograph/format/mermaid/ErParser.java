package pantograph.format.mermaid;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pantograph.format.graph.TextCursor;
import pantograph.format.io.FileProblem;
import pantograph.model.link.Arrow;

/** Parses a Mermaid entity-relationship diagram. */
final class ErParser {
    static final Pattern KEYS = Pattern.compile("(?i)(?:PK|FK|UK)\\b(?:\\s*+,\\s*+(?:PK|FK|UK)\\b){0,9}+");

    private static final String NAME = "(?:\"([^\"\\n]++)\"|((?:[\\w*\\P{ASCII}]|[-.](?![-.])){1,300}+))";
    private static final String CARDINALITY =
            "(\\|o|o\\||\\|\\||}o|o\\{|}\\||\\|\\{|one or (?:zero|more|many)|zero or (?:one|more|many)|many\\([01]\\)|many|only one|one|[01]\\+|1|u)";
    private static final Pattern KEYWORD =
            Pattern.compile("(?i)(?:direction|classDef|class|style|title)(?=[ \\t]++[\\w\"])");
    private static final Pattern ENTITY = Pattern.compile(
            "[ \\t]*+" + NAME + "(?:[ \\t]*+\\[[ \\t]*+" + NAME + "[ \\t]*+])?(?::::([\\p{L}\\p{N}_,-]++))?");
    private static final Pattern RELATION = Pattern.compile(
            "(?i)[ \\t]*+" + CARDINALITY + "[ \\t]*+(--|to|optionally to|\\.[.-]|-\\.)[ \\t]*+" + CARDINALITY);
    private static final Pattern ROLE = Pattern.compile("[ \\t]*+:[ \\t]*+(?:\"([^\"]*+)\"|([^\\n%]*+))");
    private static final Pattern BRACE = Pattern.compile("\\s*+\\{");
    private static final Pattern SPACE = Pattern.compile("(?:\\s++|%%[^\\n]*+){0,1000}+");
    private static final Pattern WORD =
            Pattern.compile("`[^`\\n]*+`|(?:\\([^()\\n]*+\\)|~[^~\\n]*+~|[^\\s{}\",]){1,300}+");
    private static final Pattern COMMENT = Pattern.compile("\"([^\"]*+)\"");

    private final Script script;
    private final TextCursor in;
    private final Chart chart;

    ErParser(Script script) {
        this.script = script;
        this.in = script.in;
        this.chart = new Chart(Syntax.ER, script);
    }

    Chart parse() throws FileProblem {
        in.take(Syntax.ER.header());
        return chart.parse(this::statement, "}");
    }

    private void statement() throws FileProblem {
        String keyword = script.take(KEYWORD);
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "" -> entityOrRelationship();
            case "direction" -> chart.setFlow(script.direction());
            case "title" -> script.setTitle(script.take(Script.LINE));
            default -> new StyleSyntax(chart).read(keyword);
        }
    }

    private Chart.Item entity() throws FileProblem {
        MatchResult name =
                in.take(ENTITY).orElseThrow(() -> in.expected("an entity, or a relationship such as ||--o{"));
        Chart.Item item = chart.item(Script.firstOf(name, 1, 2));
        item.shape = "entity";
        if (!Script.firstOf(name, 3, 4).isEmpty()) {
            chart.described(item).text = Script.firstOf(name, 3, 4);
        }
        item.classes.addAll(List.of(Script.firstOf(name, 5).split(",", -1)));
        return item;
    }

    private void entityOrRelationship() throws FileProblem {
        Chart.Item from = entity();
        Optional<MatchResult> relation = in.take(RELATION);
        if (relation.isPresent()) {
            Chart.Link link = chart.link(from, entity());
            link.tail = arrow(relation.get().group(1));
            link.dashed = !relation.get().group(2).matches("(?i)--|to");
            link.head = arrow(relation.get().group(3));
            link.text = in.take(ROLE)
                    .map(role -> Script.firstOf(role, 1, 2).strip())
                    .orElse("");
        } else if (in.take(BRACE).isPresent()) {
            chart.described(from);
            for (in.take(SPACE); !in.take("}"); in.take(SPACE)) {
                from.lines.add(attribute());
            }
        }
    }

    /** Its name, type, keys and comment. */
    private List<String> attribute() throws FileProblem {
        script.job.spend(1);
        String type = word("a type or \"}\"");
        String name = word("the attribute's name");
        String keys = script.take(KEYS).replaceAll("\\s*,\\s*", ", ");
        TextCursor ahead = in.copy();
        ahead.take(SPACE);
        if (ahead.peek() == '"') {
            in.take(SPACE);
        }
        return List.of(
                name,
                type.equals("_") ? "" : type,
                keys,
                in.take(COMMENT).map(comment -> comment.group(1)).orElse(""));
    }

    private String word(String what) throws FileProblem {
        String word = in.take(WORD).orElseThrow(() -> in.expected(what)).group();
        in.take(SPACE);
        return ClassText.withAngles(word.replace("`", ""));
    }

    private static Arrow arrow(String cardinality) {
        return switch (cardinality.toLowerCase(Locale.ROOT)) {
            case "|o", "o|", "one or zero", "zero or one" -> Arrow.ZERO_OR_ONE;
            case "}o", "o{", "zero or more", "zero or many", "many", "many(0)", "0+" -> Arrow.ZERO_OR_MANY;
            case "}|", "|{", "one or more", "one or many", "many(1)", "1+" -> Arrow.ONE_OR_MANY;
            case "u" -> Arrow.FILLED_DIAMOND;
            default -> Arrow.EXACTLY_ONE;
        };
    }
}
