package pantograph.format.mermaid;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.markup.Css;
import pantograph.model.Annotations;

/** The statements that give items classes, styles and links. They are alike in all kinds of chart. */
record StyleSyntax(Chart chart) {
    private static final Pattern WORDS =
            Pattern.compile("\"[^\"\\n]*+\"|[^\\s,;]++(?:[ \\t]*+,[ \\t]*+[^\\s,;]++){0,2000}+");
    private static final Pattern REST = Pattern.compile("(?:[^;\\n%]++|%(?!%)){0,2000}+");
    private static final Pattern CURVE = Pattern.compile("[ \\t]*+interpolate[ \\t]++(\\w++)");

    /** A semicolon in an address, a tooltip or the arguments of a call does not end the statement. */
    private static final Pattern ACTION = Pattern.compile("(?:\"[^\"]*+\"|\\([^()\\n]*+\\)|[^;\\n]){0,2000}+");

    private static final Pattern ADDRESS = Pattern.compile("(?:href\\s++)?\"([^\"]*+)\"(?:\\s++\"([^\"]*+)\")?");
    private static final Pattern CALL =
            Pattern.compile("(?:call\\s[^()]*+\\([^()]*+\\)|\"[^\"]*+\"|\\S++)\\s++\"([^\"]*+)\"");

    /** Reads what follows the keyword. */
    void read(String keyword) {
        Script script = chart.script;
        script.in.take(NodeSyntax.SPACES);
        int start = script.in.position();
        List<String> names = List.of(script.take(WORDS).replace("\"", "").split("\\s*,\\s*", -1));
        if (!keyword.equalsIgnoreCase("classDef")) {
            chart.current().listing =
                    new Chart.Listing(start, script.in.position(), names, keyword.equals("linkStyle"));
        }
        if (keyword.matches("(?i)click|link|callback")) {
            Annotations annotations = click(script.take(ACTION), keyword.equals("callback"));
            names.forEach(name -> chart.annotations.merge(name, annotations, StyleSyntax::combined));
            return;
        }
        String curve = script.in.take(CURVE).map(found -> found.group(1)).orElse("");
        String rest = script.take(REST);
        Map<String, String> css = Css.declarations(String.join(";", Css.split(rest.replace("\\,", " "), ',')));
        for (String name : names) {
            switch (keyword.toLowerCase(Locale.ROOT)) {
                case "classdef" ->
                    chart.classes
                            .computeIfAbsent(name, first -> new HashMap<>())
                            .putAll(css);
                case "class", "cssclass" -> classify(name, List.of(rest.split("[\\s,]+", -1)));
                case "style" -> style(name, css);
                default -> styleLink(name, css, curve);
            }
        }
    }

    private void classify(String name, List<String> classes) {
        chart.find(name).ifPresent(item -> item.classes.addAll(classes));
        Optional.ofNullable(chart.namedLinks.get(name)).ifPresent(link -> link.classes.addAll(classes));
    }

    private void style(String name, Map<String, String> css) {
        if (chart.namedLinks.containsKey(name)) {
            chart.script.job.lose("a \"style\" for a link is ignored, as in Mermaid; use \"class\" or \"linkStyle\"");
        } else {
            chart.item(name).css.putAll(css);
        }
    }

    private void styleLink(String name, Map<String, String> css, String curve) {
        int number = Css.number(name).orElse(-1.0).intValue();
        if (name.equals("default")) {
            chart.cssOfLinks.putAll(css);
            chart.curveOfLinks = curve.isEmpty() ? chart.curveOfLinks : curve;
        } else if (number >= 0 && number < chart.links.size()) {
            Chart.Link link = chart.links.get(number);
            link.css.putAll(css);
            link.curve = curve.isEmpty() ? link.curve : curve;
        } else {
            chart.script.job.lose("a \"linkStyle\" is ignored, since no link before it has its number");
        }
    }

    private Annotations click(String action, boolean isCall) {
        Matcher address = ADDRESS.matcher(action);
        if (!isCall && address.lookingAt()) {
            return new Annotations(address.group(1), MermaidText.decoded(Script.firstOf(address, 2)), Map.of());
        }
        chart.script.job.lose("clicks that call a script are left out");
        Matcher call = CALL.matcher(action);
        return Annotations.NONE.withTooltip(call.lookingAt() ? MermaidText.decoded(call.group(1)) : "");
    }

    private static Annotations combined(Annotations earlier, Annotations later) {
        return later.withLink(later.link().isEmpty() ? earlier.link() : later.link())
                .withTooltip(later.tooltip().isEmpty() ? earlier.tooltip() : later.tooltip());
    }
}
