package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Optional;
import pantograph.composite.table.Table;
import pantograph.model.Component;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.End;
import pantograph.model.look.NamedStyle;

/** What things and values are called in the sentences about changes. */
final class Names {
    private static final int LONGEST = 48;

    private Names() {}

    /** On one line, with nothing that a terminal would obey. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    }

    static String quoted(String text) {
        String line = printable(text).strip();
        boolean fits = line.codePointCount(0, line.length()) <= LONGEST;
        return '"' + (fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…") + '"';
    }

    /** Both texts, from a little before where they differ if they are too long to be quoted whole. */
    static String replacement(String old, String fresh) {
        int same = Arrays.mismatch(old.toCharArray(), fresh.toCharArray());
        int cut = same > LONGEST / 2 ? old.lastIndexOf(' ', same - LONGEST / 4) + 1 : 0;
        String lead = cut > 0 ? "…" : "";
        return quoted(lead + old.substring(cut)) + " → " + quoted(lead + fresh.substring(cut));
    }

    static String value(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "default";
        }
        return value.isTextual() && !value.asText().matches("#\\p{XDigit}+") ? quoted(value.asText()) : value.asText();
    }

    static String of(Owner owner, String id, Document document) {
        Optional<Page> tree = owner.treeIn(document);
        if (!id.equals(Conflict.OWNER)) {
            return tree.filter(page -> page.contains(id))
                    .map(page -> of(page.node(id), page))
                    .orElse(quoted(id));
        }
        String name = quoted(tree.map(page -> page.setup().name())
                .or(() -> owner.styleIn(document).map(NamedStyle::name))
                .orElse(owner.id()));
        return switch (owner.type()) {
            case DRAWING -> "The drawing";
            case STYLE -> "Style " + name;
            case COMPONENT -> "Component " + name;
            case PAGE -> "Page " + name;
        };
    }

    /** A connector is known by its ends. */
    static String of(Node node, Page page) {
        return node.isConnector()
                ? of(node.connector().from(), page) + " → "
                        + of(node.connector().to(), page)
                : ofShape(node, page);
    }

    static String of(End end, Page page) {
        String id = end.node();
        if (id == null || !page.contains(id)) {
            return "nothing";
        }
        String part = end.attachment().part();
        return ofShape(page.node(id), page) + (part.isEmpty() ? "" : " at " + quoted(partTitle(page, id, part)));
    }

    private static String partTitle(Page page, String id, String part) {
        return Table.of(page.node(id))
                .flatMap(table -> table.rows().stream()
                        .filter(row -> row.id().equals(part))
                        .findFirst())
                .map(row -> String.join(" ", row.texts()))
                .or(() -> page.part(id, part).map(Names::words))
                .filter(words -> !words.isBlank())
                .orElse(part);
    }

    private static String ofShape(Node node, Page page) {
        String words = words(node);
        if (words.isEmpty()) {
            words = Table.of(node).map(table -> table.at(0, 0).text().strip()).orElse("");
        }
        if (words.isEmpty() && node.isInstance()) {
            words = page.resources()
                    .component(node.instance().component())
                    .map(Component::name)
                    .orElse("");
        }
        return words.isEmpty() ? node.content().title() + " " + printable(node.id()) : quoted(words);
    }

    private static String words(Node node) {
        return node.marks().name().isBlank() && node.label().text().plain().isBlank()
                ? ""
                : node.title().lines().findFirst().orElse("");
    }
}
