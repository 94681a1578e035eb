package pantograph.tool;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.History;
import pantograph.edit.OpenComponent;
import pantograph.edit.Outcome;
import pantograph.edit.PartEnds;
import pantograph.edit.Rules;
import pantograph.edit.Selection;
import pantograph.edit.Snapshot;
import pantograph.format.source.Sources;
import pantograph.geometry.Point;
import pantograph.model.Document;
import pantograph.model.Drafting;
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
    private Scenes scenes = new Scenes();
    private History history = new History();
    private Snapshot kept;
    private Snapshot shown;
    private @Nullable Document saved;

    private @Nullable Framed framed;
    private boolean continuing;
    private @Nullable Duration patience;
    private Optional<String> takenFromBehind = Optional.empty();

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

    public Drafting drafting() {
        return page().setup().drafting();
    }

    public Selection selection() {
        return shown.selection();
    }

    /** The page and selection, as the start of an operation. */
    public Outcome current() {
        return new Outcome(page(), selection());
    }

    public Scene scene() {
        return patience == null ? scenes.exactly(shown) : scenes.of(shown, isPreviewing(), patience);
    }

    /** Lets previews whose routes take longer than this be {@link Scene#hurried}. The caller must see to {@link #catchUp}. */
    public void hurryAfter(Duration limit) {
        patience = limit;
    }

    /** Gives a hurried preview its exact routes. */
    public void catchUp() {
        scene();
        if (scenes.isHurried()) {
            scenes.exactly(shown);
            framed = null;
            show(shown);
        }
    }

    /** The page around the component that is being edited in place; null if none is. */
    public @Nullable Scene surroundings() {
        return scenes.around(shown);
    }

    /** The scene of the page in view, without a preview or an open component. */
    public Scene pageScene() {
        return scenes.before(kept.document().page(kept.pageId()));
    }

    public Optional<OpenComponent> openComponent() {
        return Optional.ofNullable(shown.open());
    }

    /** Starts to edit the component of an instance in place. */
    public void open(String instance) {
        keep(kept.inside(instance));
    }

    public void closeComponent() {
        keep(kept.outside());
    }

    /** The outline can select what is locked; the canvas then leaves it alone. */
    public boolean selectionIsLocked() {
        return page().isLocked(selection().only().orElse(selection().scope()));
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
        scenes = new Scenes();
        scenes.put(first);
        saved = document;
        keep(Snapshot.opening(document));
    }

    public void select(Selection selection) {
        takenFromBehind = takenFromBehind.filter(selection::contains);
        keep(kept.with(selection));
    }

    public void select(Collection<String> ids) {
        select(Selection.of(kept.page(), ids));
    }

    /** Selects a node that others may cover. Until something else is selected, a drag on it reaches through them. */
    public void selectFromBehind(String id) {
        takenFromBehind = Optional.of(id);
        select(List.of(id));
    }

    public boolean isSelectedFromBehind() {
        return takenFromBehind.isPresent() && takenFromBehind.equals(selection().only());
    }

    public void showPage(String pageId) {
        if (!pageId.equals(kept.pageId()) || kept.open() != null) {
            keep(new Snapshot(kept.document(), pageId, Selection.NONE));
        }
    }

    public void preview(Outcome outcome) {
        show(settled(kept, kept.with(outcome)));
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
        record(name, shown);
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
        record(name, settled(kept, edited));
    }

    /** Applies an edit of {@code start} in place of the last one, which must have begun with it too. */
    public void applyInstead(String name, Snapshot start, Outcome outcome) {
        Snapshot result = settled(start, start.with(outcome));
        if (!Sharing.same(start.document(), kept.document())) {
            history.forgetLast();
        }
        kept = start;
        record(name, result);
    }

    private void record(String name, Snapshot edited) {
        boolean samePage =
                edited.open() == null && kept.open() == null && edited.pageId().equals(kept.pageId());
        Page page = samePage ? Sources.following(kept.page(), edited.page()) : edited.page();
        Snapshot result =
                Sharing.same(page, edited.page()) ? edited : edited.with(new Outcome(page, edited.selection()));
        if (result.document().equals(kept.document())) {
            keep(new Snapshot(kept.document(), result.pageId(), result.selection(), result.open()));
        } else {
            history.add(name, kept, result, continuing);
            keep(result);
        }
    }

    /** Puts another version of the whole drawing in place, just as it is. {@code ready} is the scene of one of its pages. */
    public void replace(String name, Snapshot other, Scene ready) {
        if (!other.document().equals(kept.document())) {
            history.add(name, kept, other, false);
            scenes.put(ready);
            keep(other);
        }
    }

    /** The same, staying on the page and with the selection as far as that version has them. {@code ready} may be of any page. */
    public void replace(String name, Document other, Scene ready) {
        Snapshot closed = kept.closed();
        replace(
                name,
                other.indexOf(closed.pageId()) < 0
                        ? Snapshot.opening(other)
                        : new Snapshot(
                                other,
                                closed.pageId(),
                                Selection.of(
                                        other.page(closed.pageId()),
                                        closed.selection().ids().stream()
                                                .filter(other.page(closed.pageId())::contains)
                                                .toList())),
                ready);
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

    /** For a change to what all pages share, such as the theme. No rule applies, and what is locked follows too. */
    public void redefine(String name, Document changed) {
        record(name, kept.with(changed));
    }

    public void previewRedefined(Document changed) {
        show(kept.with(changed));
    }

    /** Ties something outside the document to the last undo step. */
    public void attach(History.SideEffect effect) {
        history.attach(effect);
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

    /** Every edit and every preview passes through the rules, on each page that it changes. */
    private Snapshot settled(Snapshot start, Snapshot edited) {
        if (start.open() != null && edited.open() != null) {
            Snapshot inside =
                    edited.with(Rules.settled(scenes.before(start), new Outcome(edited.page(), edited.selection())));
            Document whole = PartEnds.released(start.document(), inside.document(), scenes::before);
            return inside.with(whole);
        }
        Snapshot result = edited;
        for (Page page : edited.document().pages()) {
            Page old = start.document().indexOf(page.id()) < 0
                    ? page
                    : start.document().page(page.id());
            if (!Sharing.same(old.children(), page.children()) || !old.setup().equals(page.setup())) {
                boolean inView = page.id().equals(edited.pageId());
                Outcome outcome = Rules.settled(
                        scenes.before(old), new Outcome(page, inView ? edited.selection() : Selection.NONE));
                result = new Snapshot(
                        result.document().replace(outcome.page()),
                        result.pageId(),
                        inView ? outcome.selection() : result.selection());
            }
        }
        return result;
    }

    /** Takes over a scene that was derived in the background, for a page that is about to be applied. */
    public void adopt(Scene ready) {
        scenes.before(kept);
        scenes.put(kept, ready);
    }

    private void keep(Snapshot snapshot) {
        kept = snapshot;
        scenes.retainPagesOf(snapshot.document());
        show(snapshot);
    }

    private void show(Snapshot snapshot) {
        shown = snapshot;
        listeners.forEach(Runnable::run);
    }
}
