package pantograph.format.mermaid;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;

/** The text in the compartments of a class, to and from Mermaid's members. */
final class ClassText {
    private static final Pattern METHOD = Pattern.compile("(.*\\))([$*]?)\\s*+:?\\s*+(.*)");
    private static final String RULE = "\n--";

    private ClassText() {}

    /** Annotations and the name; then the fields; then the methods. */
    static RichText of(Chart.Item item, TextStyle style) {
        List<String> members = item.lines.stream().map(line -> line.get(0)).toList();
        List<RichText.Run> runs = new ArrayList<>();
        members.stream()
                .filter(ClassText::isAnnotation)
                .forEach(annotation -> runs.add(new RichText.Run(
                        "«" + MermaidText.decoded(annotation.substring(2, annotation.length() - 2)) + "»\n", style)));
        runs.add(new RichText.Run(MermaidText.decoded(withAngles(item.text)), style.withBold(true)));
        for (boolean methods : new boolean[] {false, true}) {
            List<String> own = members.stream()
                    .filter(member -> !isAnnotation(member) && isMethod(member) == methods)
                    .toList();
            runs.add(new RichText.Run(own.isEmpty() ? "" : RULE, style));
            own.forEach(member -> runs.addAll(List.of(new RichText.Run("\n", style), member(member, style))));
        }
        return new RichText(runs);
    }

    private static boolean isAnnotation(String member) {
        return member.length() > 3 && member.startsWith("<<") && member.endsWith(">>");
    }

    private static boolean isMethod(String member) {
        return member.indexOf(')') > 0;
    }

    /** What is static is underlined, and what is abstract italic. */
    private static RichText.Run member(String source, TextStyle style) {
        String classifier = source.endsWith("$") || source.endsWith("*") ? source.substring(source.length() - 1) : "";
        String text = source.substring(0, source.length() - classifier.length());
        Matcher method = METHOD.matcher(text);
        if (isMethod(text) && method.matches()) {
            classifier += method.group(2);
            text = method.group(1) + (method.group(3).isEmpty() ? "" : ": " + method.group(3));
        }
        return new RichText.Run(
                MermaidText.decoded(withAngles(text)).replace('\n', ' '),
                style.withUnderline(classifier.contains("$")).withItalic(classifier.contains("*")));
    }

    /** Mermaid writes the brackets of a generic type as tildes. One at the start is a visibility. */
    static String withAngles(String text) {
        if (text.chars().skip(1).filter(character -> character == '~').count() % 2 == 1) {
            return text;
        }
        StringBuilder result = new StringBuilder(text);
        int depth = 0;
        for (int at = text.indexOf('~', 1); at > 0; at = text.indexOf('~', at + 1)) {
            boolean opens = depth == 0
                    || (at + 1 < text.length()
                            && Character.isJavaIdentifierPart(text.charAt(at + 1))
                            && text.charAt(at + 1) != '$');
            result.setCharAt(at, opens ? '<' : '>');
            depth += opens ? 1 : -1;
        }
        return result.toString();
    }

    static String written(String line) {
        String tildes = line.replace('<', '~').replace('>', '~');
        return MermaidText.escaped(
                        withAngles(tildes).equals(line) && !line.startsWith("<") ? tildes : line.replace("~", "\0"),
                        "{}")
                .replace("#0;", "#126;");
    }

    /** One line of a compartment as a member, with the style that it starts in. */
    static String member(RichText line) {
        String text = line.plain().strip();
        boolean marked = text.startsWith("#") || text.startsWith("~");
        String member = (marked ? text.substring(0, 1) : "")
                + written(text.substring(marked ? 1 : 0))
                        .replaceFirst("\\)\\s*+:\\s*+(?=[^)]++$)", ") ")
                        .replaceFirst("\\$$", "#36;");
        if (line.styleAt(0).underline()) {
            return member + "$";
        }
        return line.styleAt(0).italic() ? member + "*" : member;
    }
}
