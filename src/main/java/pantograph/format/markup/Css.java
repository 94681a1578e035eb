package pantograph.format.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.format.io.Limits;
import pantograph.geometry.NumberScanner;
import pantograph.geometry.Numbers;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Pen;
import pantograph.text.Fonts;

/** The values and declarations of CSS. What cannot be read is empty, as CSS ignores it. */
public final class Css {
    private static final Pattern IMPORTANT = Pattern.compile("!\\s*important$");
    private static final Pattern FONT =
            Pattern.compile("((?:\\S++\\s++){0,4}?)([\\d.]++[a-z%]++)(?:\\s*+/\\s*+\\S++)?\\s++(.+)");
    private static final Map<String, Double> PIXELS = Map.of(
            "", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "q",
            24 / 25.4, "rem", 16.0);
    private static final Map<String, Double> DEGREES =
            Map.of("", 1.0, "deg", 1.0, "grad", 0.9, "rad", 180 / Math.PI, "turn", 360.0);
    private static final Map<String, String> SIZE_WORDS = Map.of(
            "xx-small",
            "9",
            "x-small",
            "10",
            "small",
            "13",
            "medium",
            "16",
            "large",
            "18",
            "x-large",
            "24",
            "xx-large",
            "32",
            "xxx-large",
            "48",
            "smaller",
            "83%",
            "larger",
            "120%");

    /** A number and its unit, in lower case. */
    private record Measure(double amount, String unit) {}

    private Css() {}

    private static double bounded(double number) {
        return Numbers.clamp(number, -Limits.NUMBER, Limits.NUMBER);
    }

    /** Whatever follows the number counts as its unit, and is found to be none later. */
    private static Optional<Measure> measure(String text) {
        String trimmed = text.strip();
        NumberScanner scanner = new NumberScanner(trimmed);
        double amount = scanner.number();
        return Double.isNaN(amount)
                ? Optional.empty()
                : Optional.of(new Measure(
                        bounded(amount), trimmed.substring(scanner.position()).toLowerCase(Locale.ROOT)));
    }

    public static Optional<Double> number(String text) {
        return measure(text).filter(measure -> measure.unit.isEmpty()).map(Measure::amount);
    }

    /** As many as stand at the start, apart by commas or spaces. */
    public static List<Double> numbers(String text) {
        List<Double> numbers = new ArrayList<>();
        NumberScanner scanner = new NumberScanner(text);
        while (scanner.skipSeparators()) {
            double number = scanner.number();
            if (Double.isNaN(number)) {
                break;
            }
            numbers.add(bounded(number));
        }
        return numbers;
    }

    /** In pixels. {@code whole} is what 100% means. */
    public static Optional<Double> length(String text, double fontSize, double whole) {
        return measure(text)
                .flatMap(measure -> Optional.ofNullable(
                                switch (measure.unit) {
                                    case "%", "vw", "vh", "vmin", "vmax" -> Double.valueOf(whole / 100);
                                    case "em" -> Double.valueOf(fontSize);
                                    case "ex", "ch" -> Double.valueOf(fontSize / 2);
                                    default -> PIXELS.get(measure.unit);
                                })
                        .map(unit -> Numbers.clamp(measure.amount * unit, -Limits.NUMBER, Limits.NUMBER)));
    }

    /** A number or percentage, kept between 0 and 1. */
    public static Optional<Double> share(String text) {
        return measure(text)
                .filter(measure -> measure.unit.isEmpty() || measure.unit.equals("%"))
                .map(measure -> Numbers.clamp(measure.unit.isEmpty() ? measure.amount : measure.amount / 100, 0, 1));
    }

    public static Optional<Double> degrees(String text) {
        return measure(text)
                .flatMap(measure ->
                        Optional.ofNullable(DEGREES.get(measure.unit)).map(unit -> measure.amount * unit));
    }

    public static Optional<Double> fontSize(String text, double inherited) {
        return length(SIZE_WORDS.getOrDefault(text.strip(), text), inherited, inherited)
                .filter(size -> size >= 0)
                .map(Css::textSize);
    }

    /** The nearest size that text can have. */
    public static double textSize(double size) {
        return Numbers.clamp(Numbers.roundTo(size, 1e-4), TextStyle.SMALLEST, TextStyle.LARGEST);
    }

    public static Optional<Boolean> isBold(String weight) {
        return switch (weight) {
            case "bold", "bolder" -> Optional.of(true);
            case "normal", "lighter" -> Optional.of(false);
            default -> number(weight).map(amount -> amount >= 600);
        };
    }

    /** The first of a list of families that can be shown; failing that the first, so that another machine may. */
    public static String family(String list) {
        List<String> names = split(list, ',').stream()
                .map(name -> name.replaceAll("[\"']", "").strip())
                .map(name -> name.matches("(?i)sans(-serif)?|system-ui|") ? TextStyle.BUNDLED_FONT : name)
                .toList();
        return names.stream().limit(16).filter(Fonts::isAvailable).findFirst().orElse(names.get(0));
    }

    /** Names are in lower case. Those marked important stand a second time, with "!" before the name. */
    public static Map<String, String> declarations(String text) {
        Map<String, String> values = new HashMap<>();
        for (String declaration : split(withoutComments(text), ';')) {
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                String given = declaration.substring(colon + 1).strip();
                String plain = given.contains("!")
                        ? IMPORTANT.matcher(given).replaceFirst("").strip()
                        : given;
                expand(declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT), plain)
                        .forEach((name, value) -> {
                            values.put(name, value);
                            if (plain.length() < given.length()) {
                                values.put("!" + name, value);
                            }
                        });
            }
        }
        return values;
    }

    private static Map<String, String> expand(String name, String value) {
        Matcher font = name.equals("font") ? FONT.matcher(value) : null;
        if (font != null && font.matches()) {
            return Map.of(
                    "font-style",
                    font.group(1).matches("(?s).*(italic|oblique).*") ? "italic" : "normal",
                    "font-weight",
                    font.group(1).matches("(?s).*(bold|[6-9]00).*") ? "bold" : "normal",
                    "font-size",
                    font.group(2),
                    "font-family",
                    font.group(3));
        }
        return name.equals("marker")
                ? Map.of("marker-start", value, "marker-mid", value, "marker-end", value)
                : Map.of(name, value);
    }

    static String withoutComments(String text) {
        StringBuilder kept = new StringBuilder();
        int from = 0;
        for (int start = text.indexOf("/*"); start >= 0; start = text.indexOf("/*", from)) {
            kept.append(text, from, start);
            int end = text.indexOf("*/", start + 2);
            from = end < 0 ? text.length() : end + 2;
        }
        return kept.append(text, from, text.length()).toString();
    }

    /** At each separator that is outside brackets and quotes. */
    public static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == separator && depth <= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            } else {
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** Lengths of dashes and gaps as a pen keeps them; solid if they make no pattern. */
    public static Pen dashed(Pen pen, List<Double> lengths) {
        boolean pattern = pen.width() > 1e-9
                && lengths.stream().allMatch(length -> length >= 0)
                && lengths.stream().anyMatch(length -> length > 0);
        return pen.withDashes(
                pattern
                        ? lengths.stream()
                                .limit(64)
                                .map(length -> Numbers.roundTo(length / pen.width(), 1e-6))
                                .toList()
                        : List.of());
    }
}
