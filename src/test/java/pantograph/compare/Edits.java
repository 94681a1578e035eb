package pantograph.compare;

import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.composite.table.Range;
import pantograph.composite.table.Rearranging;
import pantograph.composite.table.Table;
import pantograph.composite.table.TableEdits;
import pantograph.composite.table.Tables;
import pantograph.edit.Links;
import pantograph.edit.shape.Reparenting;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;

/** Short ways to make another version of a drawing of one page. */
final class Edits {
    private Edits() {}

    static Page pageOf(Document document) {
        return document.pages().get(0);
    }

    static Document with(Document document, String id, UnaryOperator<Node> change) {
        return document.replace(pageOf(document).update(id, change));
    }

    static Document saying(Document document, String id, String text) {
        return with(document, id, node -> TextFit.fitted(Drawings.labelled(node, text)));
    }

    static Document moved(Document document, String id, double dx, double dy) {
        return with(document, id, node -> node.withTransform(node.transform().movedBy(new Vec(dx, dy))));
    }

    static Document adding(Document document, Node... nodes) {
        return document.replace(pageOf(document).add(null, List.of(nodes)));
    }

    static Document without(Document document, String id) {
        return document.replace(
                Links.released(Scene.of(pageOf(document)), pageOf(document).remove(id)));
    }

    static Document put(Document document, String id, @Nullable String parent, int place) {
        Node node = Reparenting.seenFrom(pageOf(document), id, parent);
        return document.replace(pageOf(document).remove(id).insert(parent, place, List.of(node)));
    }

    static Document withTable(Document document, UnaryOperator<Table> change) {
        return with(
                document,
                "t",
                node -> node.withContent(change.apply(Table.of(node).orElseThrow())));
    }

    static Table inserted(Table table, boolean column, int index, String... texts) {
        Iterator<String> ids =
                IntStream.range(0, 99).mapToObj(i -> texts[0] + i).iterator();
        Table grown = new Rearranging(table, column).inserted(index, 1, ids::next);
        List<List<String>> block = column ? Stream.of(texts).map(List::of).toList() : List.of(List.of(texts));
        int left = column ? index : 0;
        int top = column ? 0 : index;
        return new TableEdits(grown).filled(new Range(left, top, left + 1, top + 1), block, ids::next);
    }

    static Node table() {
        return Node.of(
                "t", Tables.ofTexts(List.of(List.of("name", "type"), List.of("id", "uuid"), List.of("mail", "text"))));
    }
}
