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
    private static final Pattern REST = Pattern.compile("[^;\\n]*+");
    private static final Pattern CLICK = Pattern.compile("(?:href\\s+)?\"([^\"]*)\"(?:\\s+\"([^\"]*)\")?");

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
            click(names.get(0), keyword.equals("callback") ? "" : script.take(Script.LINE));
            script.take(Script.LINE);
            return;
        }
        String rest = script.take(REST);
        Map<String, String> css = Css.declarations(String.join(";", Css.split(rest.replace("\\,", " "), ',')));
        for (String name : names) {
            switch (keyword.toLowerCase(Locale.ROOT)) {
                case "classdef" ->
                    chart.classes
                            .computeIfAbsent(name, first -> new HashMap<>())
                            .putAll(css);
                case "class", "cssclass" ->
                    Optional.ofNullable(chart.items.get(name))
                            .ifPresent(item -> item.classes.addAll(List.of(rest.split("[\\s,]+", -1))));
                case "style" -> chart.item(name).css.putAll(css);
                default -> cssOfLink(name).putAll(css);
            }
        }
    }

    private Map<String, String> cssOfLink(String name) {
        int number = Css.number(name).orElse(-1.0).intValue();
        if (number >= 0 && number < chart.links.size()) {
            return chart.links.get(number).css;
        }
        return name.equals("default") ? chart.cssOfLinks : new HashMap<>();
    }

    private void click(String name, String rest) {
        Matcher link = CLICK.matcher(rest);
        if (link.lookingAt()) {
            chart.annotations.put(name, new Annotations(link.group(1), Script.firstOf(link, 2), Map.of()));
        } else {
            chart.script.job.lose("clicks that call a script are left out");
        }
    }
}
