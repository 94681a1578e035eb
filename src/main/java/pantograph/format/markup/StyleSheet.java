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

    private record Rule(Selector selector, int order, Map<String, String> declarations) {}

    private final Map<String, List<Rule>> rulesByKey = new HashMap<>();
    private final Import job;
    private final Set<String> passedOver = new LinkedHashSet<>();
    private int count;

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
        Map<String, String> declarations = Css.declarations(body);
        for (String text : Css.split(selectors, ',')) {
            Selector.parse(text)
                    .ifPresentOrElse(
                            selector -> rulesByKey
                                    .computeIfAbsent(selector.key(), key -> new ArrayList<>())
                                    .add(new Rule(selector, count++, declarations)),
                            () -> passOver(text.strip()));
        }
    }

    private void passOver(String head) {
        if (!head.isEmpty() && !NEVER.matcher(head).find()) {
            passedOver.add(head.startsWith("@import") ? "@import" : head);
        }
    }

    /** What the rules and the element's own {@code style} declare for it. */
    public Map<String, String> declaredFor(XmlElement element) {
        if (rulesByKey.isEmpty() && !element.has("style")) {
            return Map.of();
        }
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
