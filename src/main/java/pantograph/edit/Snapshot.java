package pantograph.edit;

import pantograph.model.Document;
import pantograph.model.Page;

/** All that undo brings back: the document, the page in view and the selection on it. */
public record Snapshot(Document document, String pageId, Selection selection) {
    public static Snapshot opening(Document document) {
        return new Snapshot(document, document.pages().get(0).id(), Selection.NONE);
    }

    public Page page() {
        return document.page(pageId);
    }

    public int pageIndex() {
        return document.indexOf(pageId);
    }

    public Snapshot with(Outcome outcome) {
        return new Snapshot(document.replace(outcome.page()), outcome.page().id(), outcome.selection());
    }

    public Snapshot with(Selection changed) {
        return new Snapshot(document, pageId, changed);
    }
}
