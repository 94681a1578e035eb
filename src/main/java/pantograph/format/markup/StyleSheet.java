package pantograph.format.markup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pantograph.format.io.Import;

/** CSS rules. At-rules, such as those for fonts, media and animation, are passed over. */
public final class StyleSheet {
    /** Testing this many rules is about as much work as making a shape. */
    private static final int RULES_PER_SHAPE = 30;

    private record Rule(Selector selector, int order, Map<String, String> declarations) {}

    private final Map<String, List<Rule>> rulesByKey = new HashMap<>();
    private final Import job;
    private int count;

    public StyleSheet(Import job) {
        this.job = job;
    }

    public void add(String source) {
        String text = Css.withoutComments(source);
        int start = 0;
        int open = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '{' && depth++ == 0) {
                open = i;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                addRule(text.substring(start, open), text.substring(open + 1, i));
                start = i + 1;
            } else if (c == ';' && depth == 0) {
                start = i + 1;
            }
        }
    }

    private void addRule(String selectors, String body) {
        Map<String, String> declarations = Css.declarations(body);
        for (String text : Css.split(selectors, ',')) {
            Selector.parse(text)
                    .ifPresent(selector -> rulesByKey
                            .computeIfAbsent(selector.key(), key -> new ArrayList<>())
                            .add(new Rule(selector, count++, declarations)));
        }
    }

    /** What the rules and the element's own {@code style} declare for it. */
    public Map<String, String> declaredFor(XmlElement element) {
        Map<String, String> declared = new HashMap<>();
        if (!rulesByKey.isEmpty()) {
            List<Rule> candidates = Selector.keysOf(element).stream()
                    .distinct()
                    .flatMap(key -> rulesByKey.getOrDefault(key, List.of()).stream())
                    .toList();
            job.spend(candidates.size() / RULES_PER_SHAPE);
            candidates.stream()
                    .filter(rule -> rule.selector.matches(element))
                    .sorted(Comparator.<Rule>comparingInt(rule -> rule.selector.specificity())
                            .thenComparingInt(Rule::order))
                    .forEach(rule -> declared.putAll(rule.declarations));
        }
        declared.putAll(Css.declarations(element.get("style")));
        declared.replaceAll((name, value) -> declared.getOrDefault("!" + name, value));
        return declared;
    }
}
