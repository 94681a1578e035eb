package pantograph.tool;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.History;
import pantograph.edit.LaneEdits;
import pantograph.edit.Links;
import pantograph.edit.Outcome;
import pantograph.edit.Pools;
import pantograph.edit.Selection;
import pantograph.edit.Snapshot;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.scene.Frame;
import pantograph.scene.Scene;

/**
 * The document being edited, the page in view, the selection and the history. A gesture shows previews and then
 * commits or reverts; a command applies its result at once.
 */
public final class Editor {
    /** A frame is asked for at every move of the pointer, and costs as much as the selection is large. */
    private record Framed(Page page, Selection selection, Optional<Frame> frame) {}

    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<String, Scene> scenes = new HashMap<>();
    private History history = new History();
    private Snapshot kept;
    private Snapshot shown;
    private @Nullable Document saved;
    private @Nullable Scene keptScene;
    private @Nullable Framed framed;
    private boolean continuing;

    Editor(Document document) {
        kept = Snapshot.opening(document);
        shown = kept;
        saved = document;
    }

    /** Called after every change of anything here. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** With any preview. */
    public Snapshot snapshot() {
        return shown;
    }

    /** Without any preview: this is what gets saved. */
    public Document document() {
        return kept.document();
    }

    public Page page() {
        return shown.page();
    }

    public Selection selection() {
        return shown.selection();
    }

    /** The page and selection, as the start of an operation. */
    public Outcome current() {
        return new Outcome(page(), selection());
    }

    public Scene scene() {
        Page page = page();
        Scene known = scenes.get(page.id());
        Scene scene = known == null ? Scene.of(page) : known.updated(page);
        scenes.put(page.id(), scene);
        return scene;
    }

    /** The outline can select what is locked; the canvas then leaves it alone. */
    public boolean selectionIsLocked() {
        Page page = page();
        return page.chain(selection().scope()).stream()
                        .anyMatch(node -> node.marks().locked())
                || selection()
                        .only()
                        .filter(id -> page.node(id).marks().locked())
                        .isPresent();
    }

    public Optional<Frame> frame() {
        if (framed == null || !Sharing.same(framed.page, page()) || !Sharing.same(framed.selection, selection())) {
            Point pivot = selection().pivot();
            framed = new Framed(
                    page(),
                    selection(),
                    Frame.around(scene(), selection().ids())
                            .map(frame -> pivot == null ? frame : frame.withPivot(pivot)));
        }
        return framed.frame;
    }

    public boolean isPreviewing() {
        return !Sharing.same(shown, kept);
    }

    public boolean isModified() {
        return !Sharing.same(kept.document(), saved);
    }

    /** Null if no file holds the drawing any longer. */
    public void markSaved(@Nullable Document document) {
        saved = document;
        show(shown);
    }

    /** Starts over with another drawing. {@code first} is the scene of its first page, which may be slow to make. */
    public void load(Document document, Scene first) {
        history = new History();
        scenes.clear();
        keptScene = null;
        scenes.put(first.page().id(), first);
        saved = document;
        keep(Snapshot.opening(document));
    }

    public void select(Selection selection) {
        keep(kept.with(selection));
    }

    public void select(Collection<String> ids) {
        select(Selection.of(kept.page(), ids));
    }

    public void showPage(String pageId) {
        if (!pageId.equals(kept.pageId())) {
            keep(new Snapshot(kept.document(), pageId, Selection.NONE));
        }
    }

    public void preview(Outcome outcome) {
        Page page = LaneEdits.uncovered(outcome.page(), outcome.selection());
        show(withLinksReleased(kept.with(new Outcome(page, outcome.selection()))));
    }

    /** For a change that adds and removes no nodes. */
    public void preview(Page page) {
        preview(new Outcome(page, selection()));
    }

    public void revert() {
        show(kept);
    }

    /** Makes the preview one undo step. */
    public void commit(String name) {
        apply(name, shown);
    }

    public void apply(String name, Outcome outcome) {
        apply(name, kept.with(outcome));
    }

    /** For a change that adds and removes no nodes. */
    public void apply(String name, Page page) {
        apply(name, new Outcome(page, selection()));
    }

    /** What changes nothing leaves no undo step. */
    public void apply(String name, Snapshot edited) {
        Snapshot result = withLinksReleased(withPoolsTidied(edited));
        if (result.document().equals(kept.document())) {
            keep(new Snapshot(kept.document(), result.pageId(), result.selection()));
        } else {
            history.add(name, kept, result, continuing);
            keep(result);
        }
    }

    /** Puts another version of the whole drawing in place, just as it is. {@code ready} is the scene of one of its pages. */
    public void replace(String name, Snapshot other, Scene ready) {
        if (!other.document().equals(kept.document())) {
            history.add(name, kept, other, false);
            scenes.put(ready.page().id(), ready);
            keep(other);
        }
    }

    /** An edit that {@code work} applies joins the last undo step if that was the same edit: a held key, a slider. */
    public void continuing(Runnable work) {
        continuing = true;
        try {
            work.run();
        } finally {
            continuing = false;
        }
    }

    public void applyAgain(String name, Outcome outcome) {
        continuing(() -> apply(name, outcome));
    }

    public Optional<String> undoName() {
        return history.undoName();
    }

    public Optional<String> redoName() {
        return history.redoName();
    }

    public void undo() {
        history.undo().ifPresent(this::keep);
    }

    public void redo() {
        history.redo().ifPresent(this::keep);
    }

    private Snapshot withPoolsTidied(Snapshot result) {
        Page tidied = result.pageId().equals(kept.pageId())
                ? Pools.tidied(kept.page(), result.page(), result.selection())
                : result.page();
        return Sharing.same(tidied, result.page()) ? result : result.with(new Outcome(tidied, result.selection()));
    }

    /** However an edit removes a shape, the connectors on it are left free where they were. */
    private Snapshot withLinksReleased(Snapshot result) {
        if (!result.pageId().equals(kept.pageId())) {
            return result;
        }
        Page released = Links.released(keptScene(), result.page());
        return Sharing.same(released, result.page()) ? result : result.with(new Outcome(released, result.selection()));
    }

    /** Takes over a scene that was derived in the background, for a page that is about to be applied. */
    public void adopt(Scene ready) {
        keptScene();
        scenes.put(ready.page().id(), ready);
    }

    /** The scene without any preview. */
    Scene keptScene() {
        if (keptScene == null || !Sharing.same(keptScene.page(), kept.page())) {
            keptScene = isPreviewing() ? scene().updated(kept.page()) : scene();
        }
        return keptScene;
    }

    private void keep(Snapshot snapshot) {
        kept = snapshot;
        scenes.keySet().removeIf(pageId -> snapshot.document().indexOf(pageId) < 0);
        show(snapshot);
    }

    private void show(Snapshot snapshot) {
        shown = snapshot;
        listeners.forEach(Runnable::run);
    }
}
