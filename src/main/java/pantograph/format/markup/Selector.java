package pantograph.format.markup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CSS selector: names, classes, ids, attributes and positions, joined by space, ">" or "+". */
final class Selector {
    private static final int LONGEST = 1000;
    private static final Pattern PART = Pattern.compile(
            "\\G(?:\\s*+([>+])\\s*+|(\\s++)|([.#]?)([\\w\\-\\P{ASCII}]++|\\*)|\\[([\\w:-]++)(?:([~^$*]?)=[\"']?([^\\]\"']*+)[\"']?)?]|:(first-child|last-child|only-child|root|link|nth-child\\((?:odd|even|\\d{1,6})\\)|not\\([^()\\s,>+~]++\\)))");

    /** What an element must be, and how the step before it relates to it. */
    private record Step(char combinator, List<Predicate<XmlElement>> tests) {}

    private final List<Step> steps = new ArrayList<>(List.of(new Step(' ', new ArrayList<>())));
    private int specificity;
    private String key = "*";

    private Selector() {}

    static Optional<Selector> parse(String text) {
        Selector selector = new Selector();
        String trimmed = text.strip();
        Matcher part = PART.matcher(trimmed);
        int end = 0;
        while (end < Math.min(LONGEST, trimmed.length()) && part.find()) {
            selector.add(part.toMatchResult());
            end = part.end();
        }
        return end > 0 && end == trimmed.length() ? Optional.of(selector) : Optional.empty();
    }

    private void add(MatchResult part) {
        List<Predicate<XmlElement>> tests = steps.get(steps.size() - 1).tests;
        if (part.group(1) != null || part.group(2) != null) {
            steps.add(new Step(part.group(1) == null ? ' ' : part.group(1).charAt(0), new ArrayList<>()));
            key = "*";
        } else if (part.group(4) != null) {
            String wanted = part.group(3) + part.group(4);
            key = wanted;
            tests.add(simple(part.group(3), part.group(4)));
            specificity +=
                    wanted.startsWith("#") ? 1_000_000 : wanted.startsWith(".") ? 1000 : wanted.equals("*") ? 0 : 1;
        } else if (part.group(5) != null) {
            tests.add(element -> element.has(part.group(5))
                    && (part.group(7) == null || holds(part.group(6), element.get(part.group(5)), part.group(7))));
            specificity += 1000;
        } else if (part.group(8).startsWith("not(")) {
            Optional<Selector> excluded = parse(argument(part.group(8)));
            tests.add(element ->
                    excluded.filter(selector -> selector.matches(element)).isEmpty());
            specificity += excluded.map(Selector::specificity).orElse(1000);
        } else {
            tests.add(element -> isOfClass(part.group(8), element));
            specificity += 1000;
        }
    }

    private static Predicate<XmlElement> simple(String sign, String name) {
        return switch (sign) {
            case "#" -> element -> element.get("id").equals(name);
            case "." -> element -> hasWord(element.get("class"), name);
            default -> element -> name.equals("*") || element.is(name);
        };
    }

    private static boolean hasWord(String words, String wanted) {
        StringTokenizer each = new StringTokenizer(words);
        while (each.hasMoreTokens()) {
            if (each.nextToken().equals(wanted)) {
                return true;
            }
        }
        return false;
    }

    private static String argument(String call) {
        return call.substring(call.indexOf('(') + 1, call.length() - 1);
    }

    private static boolean isOfClass(String pseudoClass, XmlElement element) {
        return switch (pseudoClass) {
            case "root" -> element.parent() == null;
            case "link" -> element.is("a");
            case "first-child" -> element.previous().isEmpty();
            case "last-child" -> element.next().isEmpty();
            case "only-child" -> element.previous().isEmpty() && element.next().isEmpty();
            case "nth-child(odd)" -> element.index() % 2 == 0;
            case "nth-child(even)" -> element.index() % 2 == 1;
            default -> element.index() + 1 == Integer.parseInt(argument(pseudoClass));
        };
    }

    private static boolean holds(String comparison, String value, String wanted) {
        return switch (comparison) {
            case "~" -> hasWord(value, wanted);
            case "^" -> value.startsWith(wanted);
            case "$" -> value.endsWith(wanted);
            case "*" -> value.contains(wanted);
            default -> value.equals(wanted);
        };
    }

    /** The simple selectors that the element answers to. */
    static Set<String> keysOf(XmlElement element) {
        Set<String> keys = new HashSet<>(List.of("*", element.name(), "#" + element.get("id")));
        new StringTokenizer(element.get("class")).asIterator().forEachRemaining(name -> keys.add("." + name));
        return keys;
    }

    /** One of {@link #keysOf} for every element that it matches. */
    String key() {
        return key;
    }

    int specificity() {
        return specificity;
    }

    /** Keeps all candidates for a step at once; trying them one by one could take exponential time. */
    boolean matches(XmlElement element) {
        if (steps.size() == 1) {
            return passes(steps.get(0), element);
        }
        Set<XmlElement> candidates = Set.of(element);
        for (int i = steps.size() - 1; i > 0; i--) {
            Step step = steps.get(i);
            Set<XmlElement> related = new HashSet<>();
            for (XmlElement candidate : candidates) {
                if (passes(step, candidate)) {
                    XmlElement other =
                            step.combinator == '+' ? candidate.previous().orElse(null) : candidate.parent();
                    while (other != null && related.add(other) && step.combinator == ' ') {
                        other = other.parent();
                    }
                }
            }
            candidates = related;
        }
        return candidates.stream().anyMatch(candidate -> passes(steps.get(0), candidate));
    }

    private static boolean passes(Step step, XmlElement element) {
        for (Predicate<XmlElement> test : step.tests) {
            if (!test.test(element)) {
                return false;
            }
        }
        return true;
    }
}
