package pantograph.format.drawio;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;

/** Brings the text of a cell up to date. */
final class LabelExport {
    /** Markup that says nothing about how the letters look. */
    private static final Pattern NEUTRAL = Pattern.compile("(?i)</?(br|div|p)\\s*/?>");

    private LabelExport() {}

    static void write(CellMarkup cell, Subject subject, Set<Aspect> changed) {
        Set<Aspect> written = EnumSet.noneOf(Aspect.class);
        changed.stream()
                .filter(aspect -> Aspect.LETTERS.contains(aspect) || aspect == Aspect.ALIGN)
                .forEach(written::add);
        // The markup of a label overrides the keys, so one that has any must be written anew.
        boolean overridden = !written.isEmpty()
                && cell.style().flag("html", false)
                && NEUTRAL.matcher(cell.value()).replaceAll("").contains("<");
        if (overridden || changed.contains(Aspect.TEXT)) {
            setText(cell, subject);
            written.addAll(differingKeys(cell, subject));
        }
        cell.restyle(Aspect.keys(written, subject));
        if (written.contains(Aspect.HIGHLIGHT)
                && !subject.font().highlight().isVisible()
                && cell.style().has("labelBackgroundColor")) {
            cell.restyle(new StyleText().set("labelBackgroundColor", "none"));
        }
    }

    /** Those that the old markup had made up for. */
    private static Set<Aspect> differingKeys(CellMarkup cell, Subject subject) {
        Label stated = subject.label().withText(RichText.of("", CellLabels.fontOf(cell.style(), cell.isEdge())));
        Subject old = new Subject(subject.node().withLabel(stated), Affine.IDENTITY, 1, Point.ORIGIN);
        return Stream.concat(
                        Aspect.LETTERS.stream()
                                .filter(aspect -> !Aspect.keys(List.of(aspect), old)
                                        .inFull()
                                        .equals(Aspect.keys(List.of(aspect), subject)
                                                .inFull())),
                        Stream.of(Aspect.ALIGN))
                .collect(Collectors.toSet());
    }

    private static void setText(CellMarkup cell, Subject subject) {
        String html = LabelHtml.of(subject);
        boolean plain = !cell.style().flag("html", false)
                && !NEUTRAL.matcher(html).replaceAll("").contains("<");
        if (!plain) {
            cell.restyle(new StyleText().flag("html", true));
        }
        cell.setValue(withPlaceholders(plain ? subject.label().text().plain() : html, cell));
    }

    /** Where the value of a property still stands in the text, the label goes on following that property. */
    private static String withPlaceholders(String text, CellMarkup cell) {
        List<String> names = cell.holder().get("placeholders").equals("1")
                ? CellLabels.PLACEHOLDER
                        .matcher(cell.value())
                        .results()
                        .map(match -> match.group(1))
                        .toList()
                : List.of();
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (String name : names) {
            String value = cell.holder().get(name);
            Matcher found = Pattern.compile(
                            "(?<![\\p{L}\\p{N}&#])" + Pattern.quote(value) + "(?![\\p{L}\\p{N}])(?![^<]*>)")
                    .matcher(text);
            if (!value.isBlank() && found.find(done)) {
                result.append(text, done, found.start())
                        .append('%')
                        .append(name)
                        .append('%');
                done = found.end();
            }
        }
        return result.append(text.substring(done)).toString();
    }
}
