package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.model.DiagramText;
import pantograph.model.Drafting;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.UnknownField;
import pantograph.model.style.Rgba;

/** One page, or a component, which has the same fields. */
final class PageJson {
    private final JsonInput in;
    private final Set<String> pageIds;
    private final List<UnknownField> unknown = new ArrayList<>();
    private @Nullable String id;
    private @Nullable String name;
    private double width;
    private double height;

    private final String noun;
    private Rgba background = Rgba.NONE;
    private List<DiagramText> sources = List.of();
    private PageSetup.@Nullable Sheet sheet;
    private Drafting drafting = Drafting.USUAL;
    private List<Node> children = List.of();

    /** {@code noun} says which of the two it is. */
    PageJson(JsonInput in, Set<String> pageIds, String noun) {
        this.noun = noun;
        this.in = in;
        this.pageIds = pageIds;
    }

    Page read() throws IOException {
        JsonLocation start = in.place();
        in.object("", unknown, this::readField);
        if (id == null) {
            throw in.invalid(start, "this " + noun + " has no \"id\"");
        }
        if ((width > 0) != (height > 0)) {
            throw in.invalid(start, "a page with a paper size needs both \"width\" and \"height\" above 0");
        }
        PageSetup.Paper paper = width > 0 ? new PageSetup.Paper(width, height) : null;
        return Page.of(
                new PageSetup(
                        id,
                        Objects.requireNonNullElse(name, noun.equals("page") ? "Page " + pageIds.size() : id),
                        paper,
                        unknown,
                        background,
                        sources,
                        sheet,
                        drafting),
                children);
    }

    private boolean readField(String field) throws IOException {
        switch (field) {
            case "id" -> id = in.uniqueId(pageIds, noun + "s");
            case "name" -> name = in.text();
            case "width" -> width = in.length();
            case "height" -> height = in.length();
            case "background" ->
                in.leniently(field, unknown, (again, same) -> {
                    background = again.color();
                    return true;
                });
            case "sources" ->
                in.leniently(field, unknown, (again, same) -> {
                    sources = again.list(() -> SourceJson.read(again));
                    return true;
                });
            case "sheet" ->
                in.leniently(field, unknown, (again, same) -> {
                    List<Double> sizes = again.list(again::length);
                    if (sizes.size() != 3 || sizes.contains(0.0)) {
                        throw again.mustBe("three numbers above 0");
                    }
                    sheet = new PageSetup.Sheet(sizes.get(0), sizes.get(1), sizes.get(2));
                    return true;
                });
            case "unit", "scale", "grid", "isometric", "guides" ->
                in.leniently(field, unknown, (again, same) -> {
                    drafting = DraftingJson.read(again, field, drafting);
                    return true;
                });
            case "children" -> children = NodeJson.readList(in, new HashSet<>(), 1);
            default -> {
                return false;
            }
        }
        return true;
    }

    static void write(JsonOutput out, Page page) throws IOException {
        out.field("id").text(page.id());
        out.field("name").text(page.setup().name());
        PageSetup.Paper paper = page.setup().paper();
        if (paper != null) {
            out.field("width").number(paper.width());
            out.field("height").number(paper.height());
        }
        PageSetup.Sheet sheet = page.setup().sheet();
        if (sheet != null) {
            out.field("sheet").numbers(sheet.width(), sheet.height(), sheet.unitsPerInch());
        }
        out.optional("background", page.setup().background().notation(), Rgba.NONE.notation());
        DraftingJson.write(out, page.setup().drafting());
        SourceJson.write(out, page.setup().sources());
        out.unknown("", page.setup().unknown());
        NodeJson.writeList(out, page.children());
    }
}
