package pantograph.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** Shapes on their way between pages and windows. A copy is a document of one page whose nodes are in page space. */
public final class Copies {
    private Copies() {}

    public static Document copy(Scene scene, Selection selection) {
        Page page = Links.selfContained(scene, selection);
        return Document.of(selection.ids().stream()
                .map(id -> Reparenting.seenFrom(page, id, null))
                .toList());
    }

    /** Each node keeps its place on the page and its look, and gets a fresh id. */
    public static Outcome paste(Page page, @Nullable String parent, List<Node> copy, Ids ids) {
        return Outcome.adding(
                page,
                parent,
                ids.renewed(page, copy).stream()
                        .map(node -> Reparenting.fromPage(page, parent, node))
                        .toList());
    }
}
