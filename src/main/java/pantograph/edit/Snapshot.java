package pantograph.edit;

import org.jspecify.annotations.Nullable;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.Sharing;

/**
 * All that undo brings back: the document, the page in view and the selection on it.
 *
 * @param open the component that is being edited in place; the selection is then on its working page
 */
public record Snapshot(
        Document document,
        String pageId,
        Selection selection,
        @Nullable OpenComponent open) {
    public Snapshot(Document document, String pageId, Selection selection) {
        this(document, pageId, selection, null);
    }

    public Snapshot {
        // New shapes must go into the component.
        selection = open != null && selection.isEmpty() && selection.scope() == null
                ? Selection.emptyIn(open.layer())
                : selection;
    }

    public static Snapshot opening(Document document) {
        return new Snapshot(document, document.pages().get(0).id(), Selection.NONE);
    }

    /** What the tools work on. */
    public Page page() {
        return open == null ? document.page(pageId) : open.working();
    }

    public int pageIndex() {
        return document.indexOf(pageId);
    }

    public Snapshot with(Outcome outcome) {
        if (open == null) {
            return new Snapshot(document.replace(outcome.page()), outcome.page().id(), outcome.selection());
        }
        OpenComponent edited = open.with(outcome.page());
        Page working = edited.working();
        Selection selected = Sharing.same(working.children(), outcome.page().children())
                ? outcome.selection()
                : outcome.selection().on(working);
        return new Snapshot(
                document.replace(
                        document.page(pageId).withSetup(working.setup()).withResources(working.resources())),
                pageId,
                selected,
                edited);
    }

    public Snapshot with(Selection changed) {
        return new Snapshot(document, pageId, changed, open);
    }

    /** With another version of the document that has the same page, and the same selected nodes. */
    public Snapshot with(Document changed) {
        return Sharing.same(changed, document)
                ? this
                : new Snapshot(changed, pageId, selection, open == null ? null : open.following(changed.page(pageId)));
    }

    /** With the component of an instance open for editing. */
    public Snapshot inside(String instance) {
        return new Snapshot(document, pageId, Selection.NONE, OpenComponent.of(page(), instance, open));
    }

    /** One component further out, with the instance selected. */
    public Snapshot outside() {
        if (open == null) {
            return this;
        }
        OpenComponent outer = open.outer();
        Snapshot left = new Snapshot(
                document, pageId, Selection.NONE, outer == null ? null : outer.following(document.page(pageId)));
        return left.with(Selection.of(left.page(), open.instance()));
    }

    /** With no component open. */
    public Snapshot closed() {
        return open == null ? this : outside().closed();
    }
}
