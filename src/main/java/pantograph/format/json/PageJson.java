package pantograph.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.PageSetup;
import pantograph.model.UnknownField;

/** One page. */
final class PageJson {
    private final JsonInput in;
    private final Set<String> pageIds;
    private final List<UnknownField> unknown = new ArrayList<>();
    private @Nullable String id;
    private @Nullable String name;
    private double width;
    private double height;
    private List<Node> children = List.of();

    PageJson(JsonInput in, Set<String> pageIds) {
        this.in = in;
        this.pageIds = pageIds;
    }

    Page read() throws IOException {
        JsonLocation start = in.place();
        in.object("", unknown, this::readField);
        if (id == null) {
            throw in.invalid(start, "this page has no \"id\"");
        }
        if ((width > 0) != (height > 0)) {
            throw in.invalid(start, "a page with a paper size needs both \"width\" and \"height\" above 0");
        }
        PageSetup.Paper paper = width > 0 ? new PageSetup.Paper(width, height) : null;
        return Page.of(new PageSetup(id, name == null ? "Page " + pageIds.size() : name, paper, unknown), children);
    }

    private boolean readField(String field) throws IOException {
        switch (field) {
            case "id" -> id = in.uniqueId(pageIds, "pages");
            case "name" -> name = in.text();
            case "width" -> width = in.length();
            case "height" -> height = in.length();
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
        out.unknown("", page.setup().unknown());
        NodeJson.writeList(out, page.children());
    }
}
