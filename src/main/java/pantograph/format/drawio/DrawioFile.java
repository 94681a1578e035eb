package pantograph.format.drawio;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import pantograph.format.markup.Colors;
import pantograph.format.markup.Css;
import pantograph.format.markup.Tag;
import pantograph.geometry.Numbers;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.UnknownField;
import pantograph.model.style.Rgba;

/** The markup of a whole file: what its source said around the cells, with the pages put in. */
final class DrawioFile {
    /** draw.io's paper sizes count this many units to the inch. */
    private static final double UNITS_PER_INCH = 100;

    /** The attribute of the root that holds the conflicts of a merge. draw.io passes over it. */
    private static final String CONFLICTS = "pantographConflicts";

    private static final String BLANK =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<mxfile host=\"Pantograph\">\n</mxfile>\n";

    private DrawioFile() {}

    static Optional<Tag> modelIn(Tag diagram) {
        return diagram.is("mxGraphModel") ? Optional.of(diagram) : diagram.child("mxGraphModel");
    }

    /** White is the colour of paper, and so no colour of the page's own. */
    static Rgba backgroundOf(Map<String, String> model) {
        return Colors.css(model.getOrDefault("background", ""))
                .filter(color -> color.isVisible() && !color.equals(Rgba.WHITE))
                .orElse(Rgba.NONE);
    }

    static PageSetup.@Nullable Sheet sheetOf(Map<String, String> model) {
        ToDoubleFunction<String> number =
                key -> Css.number(model.getOrDefault(key, "")).orElse(0.0);
        double scale = number.applyAsDouble("pageScale") >= 0.01 ? number.applyAsDouble("pageScale") : 1;
        double width = number.applyAsDouble("pageWidth");
        double height = number.applyAsDouble("pageHeight");
        return model.getOrDefault("page", "").equals("1") && width >= 1 && height >= 1
                ? new PageSetup.Sheet(width * scale, height * scale, UNITS_PER_INCH * scale)
                : null;
    }

    /** The drawing's own fields. {@code file} holds the root, which loses its pages. */
    static List<UnknownField> fieldsOf(Tag file) {
        Tag root = file.children().get(0);
        String conflicts = root.get(CONFLICTS);
        List<UnknownField> fields = new ArrayList<>();
        try {
            JsonNode list = Kept.json().readTree(conflicts);
            if (list.isArray()) {
                root.remove(CONFLICTS);
                fields.add(new UnknownField("", Document.CONFLICTS, list.toString()));
            }
        } catch (JsonProcessingException damaged) {
            // It stays in the markup, like any attribute that means nothing here.
        }
        fields.addAll(0, kept(file).asFields());
        return fields;
    }

    private static Kept kept(Tag file) {
        file.children().forEach(root -> root.children().removeIf(child -> child.is("diagram")));
        file.children()
                .replaceAll(root -> root.is("mxfile")
                        ? root
                        : new Tag(root.lead(), root.is("mxGraphModel") ? "mxGraphModel" : "mxfile"));
        // The file is written in UTF-8, whatever it came in.
        return Kept.of(file.toString()
                .replaceFirst("^(\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'])(?!(?i)utf-8[\"'])[^\"']*", "$1UTF-8")
                .stripLeading());
    }

    /** The attributes of the root, as the source had them. */
    static Map<String, String> settingsOf(Document document) {
        return Kept.in(document.unknown()).tag().map(Tag::attributes).orElse(Map.of());
    }

    static String text(Document document, List<Page> pages) {
        Tag file = Tag.parse(Kept.in(document.unknown()).xml())
                .filter(holder -> holder.children().size() == 1)
                .orElseGet(() -> Tag.parse(BLANK).orElseThrow());
        Set<String> linked = new HashSet<>();
        pages.forEach(page -> page.children()
                .forEach(top -> top.forEachInTree(
                        node -> node.marks().annotations().page().ifPresent(linked::add))));
        boolean packed = pages.stream()
                .anyMatch(page -> Kept.in(page.setup().unknown()).role().equals(Kept.PACKED));
        List<Tag> diagrams = pages.stream()
                .map(page -> diagram(page, linked.contains(page.id()), packed))
                .toList();
        Tag root = file.children().get(0);
        Optional<String> conflicts = document.unknown().stream()
                .filter(field -> field.name().equals(Document.CONFLICTS))
                .map(UnknownField::json)
                .findFirst();
        if (!root.is("mxfile")
                && conflicts.isEmpty()
                && diagrams.size() == 1
                && diagrams.get(0).is("mxGraphModel")) {
            file.children().set(0, diagrams.get(0).withLead(root.lead()));
            return file.toString();
        }
        root = root.is("mxfile") ? root : new Tag(root.lead(), "mxfile");
        file.children().set(0, root);
        for (int i = 0; i < diagrams.size(); i++) {
            root.children()
                    .add(
                            diagrams.get(i).is("diagram")
                                    ? diagrams.get(i)
                                    : named(diagrams.get(i).wrappedIn("diagram"), pages.get(i), true));
        }
        if (conflicts.isPresent()) {
            root.set(CONFLICTS, conflicts.get());
        }
        if (root.has("pages")) {
            root.set("pages", Integer.toString(diagrams.size()));
        }
        return file.toString();
    }

    /** A page that came without an id or name stays so while it has the one that the import made up. */
    private static Tag named(Tag diagram, Page page, boolean always) {
        if (always || !diagram.get("id").isBlank() || !page.id().matches("page\\d+")) {
            diagram.set("id", page.id());
        }
        if (always || !diagram.get("name").isBlank() || !page.setup().name().matches("Page \\d+")) {
            diagram.set("name", page.setup().name());
        }
        return diagram;
    }

    private static Tag diagram(Page page, boolean linked, boolean othersPacked) {
        Kept kept = Kept.in(page.setup().unknown());
        Optional<Tag> given = kept.tag().filter(tag -> tag.is("diagram") || tag.is("mxGraphModel"));
        boolean packed = given.isPresent() ? kept.role().equals(Kept.PACKED) : othersPacked;
        Tag diagram = given.orElseGet(() -> new Tag("\n  ", "diagram"));
        boolean bare = diagram.is("mxGraphModel");
        if (bare && (linked || !page.setup().name().matches("Page \\d+"))) {
            diagram = diagram.wrappedIn("diagram");
        }
        if (diagram.is("diagram")) {
            named(diagram, page, linked || given.isEmpty());
        }
        if (given.isPresent() && modelIn(diagram).isEmpty() && page.children().isEmpty()) {
            return diagram;
        }
        Tag model = modelIn(diagram).orElse(null);
        if (model == null) {
            model = diagram.append("mxGraphModel");
            model.set("page", "0");
        }
        setUp(model, page.setup());
        Tag root = model.childOrNew("root");
        root.children()
                .addAll(PageExport.cellsOf(
                        page,
                        kept,
                        kept.cells().stream()
                                .flatMap(cell -> cell.tag().stream())
                                .findFirst()
                                .map(Tag::indentation)
                                .orElse(root.innerIndentation())));
        if (packed && diagram.is("diagram")) {
            diagram.setText(Packed.pack(model.toString()));
        }
        return diagram;
    }

    private static void setUp(Tag model, PageSetup setup) {
        PageSetup.Paper paper = setup.paper();
        PageSetup.Sheet sheet =
                paper == null ? setup.sheet() : new PageSetup.Sheet(paper.width(), paper.height(), UNITS_PER_INCH);
        if (!Objects.equals(sheet, sheetOf(model.attributes()))) {
            model.set("page", sheet == null ? "0" : "1");
            if (sheet != null) {
                double scale = sheet.unitsPerInch() / UNITS_PER_INCH;
                model.set("pageScale", Numbers.display(scale, 4));
                model.set("pageWidth", Numbers.display(sheet.width() / scale, 0));
                model.set("pageHeight", Numbers.display(sheet.height() / scale, 0));
            }
        }
        if (!setup.background().equals(backgroundOf(model.attributes()))) {
            model.set("background", StyleText.hex(setup.background()));
        }
    }
}
