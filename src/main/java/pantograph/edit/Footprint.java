package pantograph.edit;

import java.util.List;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;

/** Estimates the memory that it takes to keep one version of a document beside another. */
final class Footprint {
    /** A node, its transform, and its slot in its parent's list. */
    private static final int NODE_BYTES = 140;

    private Footprint() {}

    /** In bytes. It counts what either version has to itself, as undo and redo each need one of them. */
    static long between(Document before, Document after) {
        long bytes = 0;
        for (Page page : before.pages()) {
            bytes += after.indexOf(page.id()) < 0 ? of(page.children()) : between(page, after.page(page.id()));
        }
        for (Page page : after.pages()) {
            bytes += before.indexOf(page.id()) < 0 ? of(page.children()) : 0;
        }
        return bytes;
    }

    private static long between(Page before, Page after) {
        Difference difference = new Difference(before, after);
        long bytes = of(difference.added());
        for (Node node : difference.removed()) {
            bytes += own(node);
        }
        for (Difference.Change change : difference.changes()) {
            boolean sharesItsBulk = Sharing.same(
                            change.before().content(), change.after().content())
                    && Sharing.same(change.before().label(), change.after().label());
            bytes += sharesItsBulk
                    ? NODE_BYTES
                    : NODE_BYTES
                            + change.before()
                                    .content()
                                    .bytesApartFrom(change.after().content())
                            + textBytes(change.before());
        }
        return bytes;
    }

    private static long of(List<Node> trees) {
        long bytes = 0;
        for (Node node : trees) {
            bytes += own(node) + of(node.children());
        }
        return bytes;
    }

    private static long own(Node node) {
        return NODE_BYTES + node.content().bytesApartFrom(Content.Group.PLAIN) + textBytes(node);
    }

    private static long textBytes(Node node) {
        return node.label().isEmpty()
                ? 0
                : NODE_BYTES + 2L * node.label().text().length();
    }
}
