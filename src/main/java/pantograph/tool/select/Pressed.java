package pantograph.tool.select;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.model.Node;
import pantograph.scene.Picker;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.draw.TextMode;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.link.ConnectorHandles;
import pantograph.tool.part.PartEditor;
import pantograph.tool.typing.Typing;

/** The button is down on the canvas, and it is not yet known whether this is a click or a drag. */
final class Pressed implements Gesture {
    private final Workbench bench;
    private final Editor editor;
    private final Pointer press;
    private final Selection before;
    private final Optional<Picker.Hit> hit;
    private final Optional<String> target;
    private final boolean onSelection;

    Pressed(Workbench bench, Pointer press) {
        this.bench = bench;
        this.editor = bench.editor();
        this.press = press;
        this.before = editor.selection();
        this.hit = Targets.hit(bench, press);
        this.target = hit.map(found -> Targets.of(editor, found, press.held()));
        this.onSelection = Targets.dragsSelection(bench, press)
                && (hit.isPresent() || !press.held().shift());
        if (!onSelection && target.isPresent()) {
            editor.select(
                    press.held().shift()
                            ? before.toggled(editor.page(), target.get())
                            : Selection.of(editor.page(), target.get()));
        }
    }

    @Override
    public @Nullable Gesture move(Pointer pointer) {
        if (!pointer.hasLeft(press)) {
            return this;
        }
        Optional<Gesture> reshaping = press.held().alt()
                ? Optional.empty()
                : ConnectorHandles.of(bench).flatMap(connector -> connector.dragAt(press));
        Optional<Gesture> ofPart = press.held().alt()
                ? Optional.empty()
                : PartEditor.of(bench).flatMap(parts -> parts.drag(Targets.partUnder(bench, press), press));
        if (ofPart.isPresent()) {
            return ofPart.get().move(pointer);
        }
        if (reshaping.isPresent() && target.isPresent()) {
            return reshaping.get().move(pointer);
        }
        return (onSelection || target.isPresent() ? new Moving(bench, press) : new Sweeping(bench, press))
                .move(pointer);
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        String part = Targets.partUnder(bench, press);
        boolean doubled = press.clicks() > 1 && press.clicks() % 2 == 0;
        if (!part.isEmpty()
                && !press.held().alt()
                && !doubled
                && (!press.held().shift() || !before.part().isEmpty())) {
            choose(part);
            return null;
        }
        if (press.held().alt()) {
            editor.select(before);
            Targets.behindSelection(bench, press).ifPresent(editor::selectFromBehind);
        } else if (press.held().shift()) {
            target.ifPresent(id -> editor.select(before.toggled(editor.page(), id)));
        } else if (doubled) {
            return doubleClick();
        } else if (target.isEmpty()) {

            editor.select(Selection.emptyIn(Targets.enclosingLayer(editor)));
        } else if (press.held().ctrl()
                && hit.orElseThrow().leaf().isInstance()
                && !hit.get().part().isEmpty()) {
            editor.select(
                    Selection.of(editor.page(), target.get()).withPart(hit.get().part()));
        } else if (!before.only().equals(target) || !before.part().isEmpty()) {
            editor.select(List.of(target.get()));
        }
        return null;
    }

    /** The first click on a table takes all of it. Shift makes a range. */
    private void choose(String part) {
        boolean again = before.only().equals(editor.selection().only());
        if (again || press.held().ctrl() || !hit.orElseThrow().leaf().content().hasRows()) {
            editor.select(editor.selection().withParts(again && press.held().shift() ? before.part() : part, part));
        }
    }

    /** Goes one level in; at the bottom it edits the label, or an open curve's points, and on empty space it starts a text. */
    private @Nullable Gesture doubleClick() {
        if (hit.isEmpty() && editor.openComponent().isPresent()) {
            editor.closeComponent();
            return null;
        }
        if (hit.isEmpty() || target.isEmpty()) {
            return TextMode.newText(bench, press.page());
        }
        List<String> chain = hit.get().chain().stream().map(Node::id).toList();
        int inner = chain.indexOf(target.get()) + 1;
        editor.select(List.of(chain.get(Math.min(inner, chain.size() - 1))));
        Node leaf = hit.get().leaf();
        Targets.choosePartUnder(bench, press);
        if (inner == chain.size() && leaf.isInstance() && !hit.get().part().isEmpty()) {
            editor.open(leaf.id());
            return null;
        }
        if (inner == chain.size() && leaf.content().isOpenPath() && leaf.label().isEmpty()) {
            bench.tool().set(Tool.POINTS);
            return null;
        }
        // The text in a cell of a shape is as good as that shape's label.
        boolean isCell = inner == chain.size() - 1
                && !editor.page().node(target.get()).isGroup()
                && !leaf.label().isEmpty();
        return (inner == chain.size() || isCell) && Typing.canStart(editor)
                ? new Typing(bench, editor.current()).selectingAt(press)
                : null;
    }

    @Override
    public boolean scrollsView() {
        return false;
    }

    @Override
    public void show(Overlay overlay) {
        new SelectMode(bench).show(overlay, null);
    }
}
