package pantograph.edit;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Reparenting;
import pantograph.model.DiagramText;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** Shapes on their way between pages and windows. A copy is a document of one page whose nodes are in page space. */
public final class Copies {
    private Copies() {}

    /** With the components, styles and theme that the nodes need. */
    public static Document copy(Scene scene, Selection selection) {
        Page page = Links.selfContained(scene, selection);
        List<Node> nodes = selection.ids().stream()
                .map(id -> Reparenting.seenFrom(page, id, null))
                .toList();
        Page copy = Document.of(nodes)
                .pages()
                .get(0)
                .withResources(page.resources().withComponents(page.resources().neededBy(nodes)));
        return new Document(
                List.of(copy.withSetup(copy.setup().withBackground(page.setup().background()))), List.of());
    }

    /** Like the other form, for nodes that bring resources along. A component that came from here is not added again. */
    public static Outcome paste(Page page, @Nullable String parent, Page copy, Ids ids) {
        return paste(page, parent, Borrowed.into(page.resources(), copy, true, ids), ids);
    }

    /** For another drawing, whose components count as ours only if they are the same. */
    public static Outcome imported(Page page, @Nullable String parent, Page foreign, Ids ids) {
        return paste(page, parent, Borrowed.into(page.resources(), foreign, false, ids), ids);
    }

    /** The texts that the nodes came from go along. */
    private static Outcome paste(Page page, @Nullable String parent, Borrowed borrowed, Ids ids) {
        Page copy = borrowed.page();
        Outcome pasted = paste(page.withResources(copy.resources()), parent, copy.children(), ids);
        if (copy.setup().sources().isEmpty()) {
            return pasted;
        }
        Iterator<String> old = copy.idsWhere(node -> true).iterator();
        Map<String, String> renamed = new HashMap<>();
        pasted.selection()
                .ids()
                .forEach(top -> pasted.page().node(top).forEachInTree(node -> renamed.put(old.next(), node.id())));
        List<DiagramText> sources = Stream.concat(
                        page.setup().sources().stream(),
                        copy.setup().sources().stream().map(source -> source.following(renamed)))
                .toList();
        return new Outcome(pasted.page().withSetup(page.setup().withSources(sources)), pasted.selection());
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
