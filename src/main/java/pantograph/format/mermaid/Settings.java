package pantograph.format.mermaid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.Import;
import pantograph.format.io.NamedKeys;

/** What the front matter and the directives of a text say, and which of it has been used. */
final class Settings {
    private static final Pattern DIRECTIVE = Pattern.compile("(?s)\\s*+(\\w++)\\s*+:?(.*)");
    private static final Pattern TITLE = Pattern.compile("(?m)^title:[ \\t]*+(.*)");

    /** YAML would take the character code in a title for a comment, so its sign is hidden from the parser. */
    private static final Pattern CODE_SIGN = Pattern.compile("#(?=\\w++;)");

    private static final String HIDDEN_SIGN = "\ue000";

    /** These concern the web page around a diagram, choose among layered layouts, or state what is usual. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?:(?:\\w+\\.)?(?:useMaxWidth|useWidth|htmlLabels|diagramPadding|diagramMargin[XY]|defaultRenderer|arrowMarkerAbsolute)"
                    + "|startOnLoad|logLevel|securityLevel|secure|maxTextSize|maxEdges|suppressErrorRendering|handDrawnSeed"
                    + "|deterministicIds|deterministicIDSeed|legacyMathML|forceLegacyMathML)=.*"
                    + "|layout=(?:dagre|elk)|look=classic|(?:themeVariables\\.)?darkMode=false|[^=]*=",
            Pattern.DOTALL);

    /** The sections of the configuration that count for one kind of diagram only. */
    private static final Pattern SECTION = Pattern.compile(
            "(flowchart|sequence|class|state|er|mindmap|gantt|journey|timeline|pie|gitGraph|c4|quadrantChart|xyChart|sankey|requirement)\\..*");

    private final Map<String, String> values = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Import job;

    Settings(Import job) {
        this.job = job;
    }

    void addFrontMatter(String text) {
        String yaml = text.stripIndent();
        Yaml.fields(CODE_SIGN.matcher(yaml).replaceAll(HIDDEN_SIGN))
                .ifPresentOrElse(
                        fields -> fields.forEach((key, value) ->
                                values.put(key.replaceFirst("^config\\.", ""), value.replace(HIDDEN_SIGN, "#"))),
                        () -> {
                            job.lose("the front matter is not sound YAML, so only its title is read");
                            TITLE.matcher(yaml)
                                    .results()
                                    .findFirst()
                                    .ifPresent(title -> values.put("title", title.group(1)));
                        });
    }

    /** What stands between the braces, such as {@code init: {"theme": "base"}}. */
    void addDirective(String text) {
        Matcher directive = DIRECTIVE.matcher(text);
        if (directive.matches() && !directive.group(1).matches("init|initialize|config")) {
            values.put(directive.group(1), "true");
            return;
        }
        Optional<Map<String, String>> fields = directive.matches() ? Yaml.fields(directive.group(2)) : Optional.empty();
        fields.ifPresentOrElse(values::putAll, () -> job.lose("a directive that is not sound JSON is ignored"));
    }

    /** By a path such as {@code flowchart.curve}; empty if it is not set. */
    String get(String path) {
        used.add(path);
        return values.getOrDefault(path, "").strip();
    }

    /** The setting counts as used only if {@code reading} can make something of it. */
    <T> Optional<T> read(String path, Function<String, Optional<T>> reading) {
        Optional<T> value =
                Optional.ofNullable(values.get(path)).map(String::strip).flatMap(reading);
        if (value.isPresent()) {
            used.add(path);
        }
        return value;
    }

    void tellUnused(Syntax syntax) {
        if (!get("theme").matches("default|base|")) {
            job.lose("the theme's colours are replaced by the usual ones");
        }
        NamedKeys.tellIgnored(
                "setting",
                values.keySet().stream()
                        .filter(path -> !used.contains(path) && !isForAnotherKind(path, syntax))
                        .filter(path ->
                                !HARMLESS.matcher(path + "=" + values.get(path)).matches())
                        .map(path -> path.replaceFirst("^themeVariables\\.", ""))
                        .toList(),
                job);
    }

    private static boolean isForAnotherKind(String path, Syntax syntax) {
        Matcher section = SECTION.matcher(path);
        return section.matches()
                && !section.group(1).equalsIgnoreCase(syntax.name().replace("_", ""));
    }
}
