package pantograph.format.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import pantograph.format.io.Import;

/** CSS rules, as they apply to a still picture on a light screen. */
public final class StyleSheet {
    /** Testing this many rules is about as much work as making a shape. */
    private static final int RULES_PER_SHAPE = 30;

    private static final Pattern ALWAYS = Pattern.compile(
            "@media\\s++(only\\s++)?(all|screen|(screen\\s++and\\s++)?\\(\\s*+prefers-color-scheme\\s*+:\\s*+light\\s*+\\))\\s*+(,.*)?");

    /** What a still picture on a light screen never meets, and fonts, which are found by their names. */
    private static final Pattern NEVER = Pattern.compile(
            "^@(-\\w+-)?(keyframes|font-face|charset|namespace|page)|^@media\\s++print\\s*+$|prefers-color-scheme\\s*+:\\s*+dark|:(hover|focus|active|visited|target|selection)");

    private static final Comparator<Rule> BY_STRENGTH =
            Comparator.<Rule>comparingInt(rule -> rule.selector.specificity()).thenComparingInt(Rule::order);

    private record Rule(Selector selector, int order) {}

    private record Sources(List<Integer> rules, String style) {}

    private final Map<String, List<Rule>> rulesByKey = new HashMap<>();
    private final Import job;
    private final Set<String> passedOver = new LinkedHashSet<>();
    private final List<Map<String, String>> bodies = new ArrayList<>();
    private final Map<Sources, Map<String, String>> cascades = new HashMap<>();

    public StyleSheet(Import job) {
        this.job = job;
    }

    public void add(String source) {
        addRules(Css.withoutComments(source), true);
    }

    /** The selectors and at-rules that might apply, but are not understood. */
    public Set<String> passedOver() {
        return Collections.unmodifiableSet(passedOver);
    }

    private void addRules(String text, boolean topLevel) {
        int start = 0;
        int open = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '{' && depth++ == 0) {
                open = i;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                String head = text.substring(start, open).strip();
                String body = text.substring(open + 1, i);
                if (topLevel && ALWAYS.matcher(head).matches()) {
                    addRules(body, false);
                } else if (head.startsWith("@")) {
                    passOver(head);
                } else {
                    addRule(head, body);
                }
                start = i + 1;
            } else if (c == '(' && depth == 0) {
                // An imported address may have semicolons.
                i = Math.max(i, text.indexOf(')', i) < 0 ? text.length() : text.indexOf(')', i));
            } else if (c == ';' && depth == 0) {
                passOver(text.substring(start, i).strip());
                start = i + 1;
            }
        }
    }

    private void addRule(String selectors, String body) {
        int order = bodies.size();
        bodies.add(Css.declarations(body));
        for (String text : Css.split(selectors, ',')) {
            Selector.parse(text)
                    .ifPresentOrElse(
                            selector -> rulesByKey
                                    .computeIfAbsent(selector.key(), key -> new ArrayList<>())
                                    .add(new Rule(selector, order)),
                            () -> passOver(text.strip()));
        }
    }

    private void passOver(String head) {
        if (!head.isEmpty() && !NEVER.matcher(head).find()) {
            passedOver.add(head.startsWith("@import") ? "@import" : head);
        }
    }

    /** What the rules and the element's own {@code style} declare for it. Elements that are styled alike get the same map. */
    public Map<String, String> declaredFor(XmlElement element) {
        if (rulesByKey.isEmpty() && !element.has("style")) {
            return Map.of();
        }
        return cascades.computeIfAbsent(new Sources(rulesFor(element), element.get("style")), this::cascade);
    }

    /** By their numbers, the weakest first. */
    private List<Integer> rulesFor(XmlElement element) {
        if (rulesByKey.isEmpty()) {
            return List.of();
        }
        List<Rule> matching = new ArrayList<>();
        int tested = 0;
        for (String key : Selector.keysOf(element)) {
            for (Rule rule : rulesByKey.getOrDefault(key, List.of())) {
                tested++;
                if (rule.selector.matches(element)) {
                    matching.add(rule);
                }
            }
        }
        job.spend(tested / RULES_PER_SHAPE);
        return matching.stream().sorted(BY_STRENGTH).map(Rule::order).toList();
    }

    private Map<String, String> cascade(Sources sources) {
        Map<String, String> declared = new HashMap<>();
        sources.rules.forEach(number -> declared.putAll(bodies.get(number)));
        declared.putAll(Css.declarations(sources.style));
        declared.replaceAll((name, value) -> declared.getOrDefault("!" + name, value));
        return Collections.unmodifiableMap(declared);
    }
}
