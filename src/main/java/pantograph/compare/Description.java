package pantograph.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.format.json.JsonForms;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.look.DrawingTheme;

/** A drawing as a line for each shape, which a tool for text can compare. */
public final class Description {
    private Description() {}

    public static List<String> of(Document document) {
        List<String> lines = new ArrayList<>();
        if (!document.resources().themeId().equals(DrawingTheme.PLAIN.id())) {
            lines.add("Theme " + Names.quoted(document.resources().themeId()));
        }
        document.resources()
                .ownStyles()
                .forEach(style -> lines.add("Style " + Names.quoted(style.name()) + facts(JsonForms.of(style))));
        for (Owner.Type type : List.of(Owner.Type.PAGE, Owner.Type.COMPONENT)) {
            for (Page tree : Owner.treesOf(type, document)) {
                lines.add(Names.of(new Owner(type, tree.id()), Conflict.OWNER, document)
                        + facts(JsonForms.of(tree.setup()).without("sources")));
                Page page = tree.withResources(document.resources());
                tree.children().forEach(node -> describe(node, page, "  ", lines));
            }
        }
        Conflict.in(document).forEach(conflict -> lines.add("Conflict: " + conflict.sentence(document)));
        return lines;
    }

    private static void describe(Node node, Page page, String indent, List<String> lines) {
        if (node.marks().ornament()) {
            return;
        }
        ObjectNode form = JsonForms.of(node);
        String name = Names.of(node, page);
        String text = node.label().text().plain();
        boolean saidByName = text.isEmpty() || name.equals('"' + text + '"');
        List<JsonNode> parts = Stream.of("groups", "participants", "steps", "rows")
                .flatMap(list -> form.path(list).valueStream())
                .toList();
        lines.add(indent + name + ": " + node.content().title().toLowerCase(Locale.ROOT)
                + (saidByName ? "" : " saying \"" + Names.printable(text.replace("\n", " / ")) + '"')
                + facts(form.without(List.of("groups", "participants", "steps", "rows", "type", "shape"))));
        for (JsonNode part : parts) {
            lines.add(indent + "  \"" + Names.printable(PartStory.text(part)) + '"'
                    + facts(part.<ObjectNode>deepCopy().without("cells")));
        }
        node.children().forEach(child -> describe(child, page, indent + "  ", lines));
    }

    private static String facts(JsonNode form) {
        return Field.of(form, form).stream()
                .filter(field -> !field.toString().matches("id|name|text|(from|to)\\.node|\\(artwork\\)")
                        && !field.equals(Field.DRAWIO))
                .map(field -> ", "
                        + Names.printable(field.section().matches("transform|style") ? field.name() : field.toString())
                        + " " + value(field.in(form)))
                .collect(Collectors.joining());
    }

    /** A picture or a long path is told by a checksum. */
    private static String value(JsonNode value) {
        String text = value.isValueNode() ? value.asText() : value.toString();
        return text.length() > 120
                ? "(" + text.length() + " characters, " + Integer.toHexString(text.hashCode()) + ")"
                : Names.printable(text);
    }
}
