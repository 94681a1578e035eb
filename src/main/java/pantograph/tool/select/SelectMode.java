package pantograph.tool.select;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.link.Side;
import pantograph.scene.Frame;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Armed;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Key;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.link.ConnectorHandles;
import pantograph.tool.link.Sprouts;
import pantograph.tool.measure.GuideDrag;
import pantograph.tool.part.PartEditor;

/** The Select and Scale tools at rest. They differ only in what the frame's handles do. */
public final class SelectMode implements Mode {
    /** Tracing each member of a larger selection would cost more than it tells. */
    private static final int MOST_TRACED = 200;

    private final Workbench bench;
    private final Editor editor;

    public SelectMode(Workbench bench) {
        this.bench = bench;
        this.editor = bench.editor();
    }

    @Override
    public @Nullable Gesture press(Pointer pointer) {
        if (NodeLinks.isOnBadge(bench, pointer) && pointer.clicks() == 1) {
            return new Armed(pointer, new Sweeping(bench, pointer), overlay -> show(overlay, pointer)).onClick(() -> {
                NodeLinks.follow(bench, NodeLinks.ofSelection(editor));
                return null;
            });
        }
        Optional<Handles> handles = Handles.of(bench);
        Optional<Handle> handle = handles.flatMap(all -> all.under(pointer.screen()));
        if (handle.isPresent()) {
            return grab(handles.get().frame(), handle.get(), pointer);
        }
        Optional<Gesture> ofParts = PartEditor.of(bench).flatMap(parts -> parts.grab(pointer));
        if (ofParts.isPresent()) {
            return ofParts.get();
        }
        Optional<Gesture> reshaping = connectorDragAt(pointer);
        if (reshaping.isPresent()) {
            ConnectorHandles connector = ConnectorHandles.of(bench).orElseThrow();
            return new Armed(pointer, reshaping.get(), overlay -> show(overlay, null))
                    .onClick(() -> pointer.clicks() == 2 ? connector.doubleClick(pointer) : null);
        }
        Optional<Gesture> guide = guideAt(pointer);
        if (guide.isPresent()) {
            return new Armed(pointer, guide.get(), overlay -> show(overlay, pointer))
                    .onClick(() -> new Pressed(bench, pointer).release(pointer));
        }
        return sprouts(pointer)
                .filter(dots -> dots.isUnder(pointer) && pointer.clicks() == 1)
                .map(dots -> dots.grab(pointer))
                .orElseGet(() -> new Pressed(bench, pointer));
    }

    @Override
    public boolean takes(Key key) {
        return !key.direction().equals(Vec.ZERO) && PartEditor.ofChosen(bench).isPresent();
    }

    @Override
    public @Nullable Gesture key(Key key, Modifiers held) {
        PartEditor.ofChosen(bench).ifPresent(parts -> parts.step(Side.facing(key.direction()), held.shift()));
        return null;
    }

    /** Shapes lie over guides. */
    private Optional<Gesture> guideAt(Pointer pointer) {
        return GuideDrag.at(bench, pointer)
                .filter(any -> Targets.hit(bench, pointer).isEmpty() && !Targets.dragsSelection(bench, pointer));
    }

    /** The dot that a connector was just pulled from lies on its line, and must serve for the next one too. */
    private Optional<Gesture> connectorDragAt(Pointer pointer) {
        return pointer.held().shift() || pointer.held().alt()
                ? Optional.empty()
                : ConnectorHandles.of(bench)
                        .filter(connector -> pointer.clicks() == 2
                                || connector.isOnGrip(pointer)
                                || sprouts(pointer)
                                        .filter(dots -> dots.isUnder(pointer))
                                        .isEmpty())
                        .flatMap(connector -> connector.dragAt(pointer));
    }

    private Optional<Sprouts> sprouts(Pointer pointer) {
        return Sprouts.near(bench, pointer, hit -> Targets.of(editor, hit, pointer.held()));
    }

    private @Nullable Gesture grab(Frame frame, Handle handle, Pointer pointer) {
        boolean pivot = handle.kind() == Handle.Kind.PIVOT || handle.kind() == Handle.Kind.PARKED_PIVOT;
        if (pivot && pointer.clicks() == 2) {
            editor.apply("Reset Pivot", editor.current().pivotedAt(null));
            return null;
        }
        Gesture drag =
                switch (handle.kind()) {
                    case CORNER -> new Resizing(bench, frame, handle, pointer);
                    case SIDE ->
                        pointer.held().ctrl()
                                ? new Skewing(bench, frame, handle, pointer)
                                : new Resizing(bench, frame, handle, pointer);
                    case LINE_END -> new MovingLineEnd(bench, frame, handle, pointer);
                    case ROTATE -> new Turning(bench, frame, pointer);
                    case PIVOT, PARKED_PIVOT -> new MovingPivot(bench, frame);
                };
        // The first click of a double-click may have brought a handle under the pointer.
        return new Armed(pointer, drag, overlay -> show(overlay, pointer))
                .onClick(() ->
                        pointer.clicks() == 2 && Targets.hit(bench, pointer).isPresent()
                                ? new Pressed(bench, pointer).release(pointer)
                                : null);
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        showSelection(overlay, editor);
        Optional<Handles> handles = Handles.of(bench);
        handles.ifPresent(all -> all.show(overlay, bench.tool().get() == Tool.SCALE));
        overlay.hint(hint());
        ConnectorHandles.of(bench).ifPresent(connector -> connector.show(overlay));
        NodeLinks.badge(bench).ifPresent(centre -> overlay.grip(new Overlay.Grip(centre, Overlay.GripKind.LINK, 0)));
        boolean onPartHandle =
                PartEditor.of(bench).filter(parts -> parts.show(overlay, hover)).isPresent();
        if (hover == null || onPartHandle) {
            return;
        }
        if (NodeLinks.isOnBadge(bench, hover)) {
            overlay.hint("Click to open " + NodeLinks.describe(NodeLinks.ofSelection(editor), editor.document()));
            return;
        }
        Optional<Handle> handle = handles.flatMap(all -> all.under(hover.screen()));
        if (handle.isPresent()) {
            overlay.look(handle.get().look(hover.held()));
            overlay.hint(handle.get().hint());
            return;
        }
        if (connectorDragAt(hover).isPresent() || guideAt(hover).isPresent()) {
            overlay.look(PointerLook.Kind.MOVE);
            return;
        }
        Optional<Sprouts> dots = sprouts(hover);
        dots.ifPresent(found -> found.show(overlay, hover));
        if (dots.filter(found -> found.isUnder(hover)).isPresent()) {
            return;
        }
        Optional<String> target = Targets.under(bench, hover);
        target.filter(id -> !editor.selection().contains(id))
                .ifPresent(id -> overlay.traceNode(editor.scene(), id, Overlay.Role.HOVER));
        if (Targets.dragsSelection(bench, hover)) {
            overlay.look(PointerLook.Kind.MOVE);
        }
    }

    /** The entered group and the outline of each selected node. */
    static void showSelection(Overlay overlay, Editor editor) {
        Selection selection = editor.selection();
        String scope = selection.scope();
        if (scope != null
                && !editor.page().node(scope).isLayer()
                && !editor.page().node(scope).isContainer()) {
            overlay.traceNode(editor.scene(), scope, Overlay.Role.SCOPE);
        }
        selection
                .only()
                .ifPresent(id -> selection.partsOf(editor.page().node(id)).stream()
                        .limit(MOST_TRACED)
                        .forEach(part -> overlay.trace(editor.scene().part(id, part), Overlay.Role.HOVER)));
        if (selection.ids().size() <= MOST_TRACED) {
            selection.ids().forEach(id -> overlay.traceNode(editor.scene(), id, Overlay.Role.SELECTED));
        }
    }

    private String hint() {
        if (bench.tool().get() == Tool.SCALE) {
            return "Drag a handle to scale: strokes and text grow too.";
        }
        if (editor.selection().isEmpty()) {
            return "Click to select, or drag around shapes. Double-click to write.";
        }
        if (editor.selectionIsLocked()) {
            return "This is locked. Its padlock in the outline unlocks it.";
        }
        if (editor.selection()
                .only()
                .filter(id -> editor.page().node(id).content().isPath())
                .isPresent()) {
            return "Drag to move. Enter edits the label, and the Edit Points tool the curves.";
        }
        if (editor.selection()
                .only()
                .map(editor.page()::node)
                .filter(Node::isLane)
                .isPresent()) {
            return "Ctrl+arrow adds a lane beside this one. In a pool, lanes line up by themselves.";
        }
        if (editor.selection()
                .only()
                .map(editor.page()::node)
                .filter(Node::isInstance)
                .isPresent()) {
            return "Double-click edits the component, for all instances. Enter edits this one's text, and Ctrl+click takes a part of it.";
        }
        boolean nested = editor.selection()
                .only()
                .filter(id -> editor.page().node(id).hasChildren()
                        && !editor.page().node(id).isContainer())
                .isPresent();
        return nested
                ? "Double-click to go inside, Esc to come out. Ctrl+click takes a shape at any depth."
                : "Drag to move. Enter edits the label. Ctrl+arrow adds a connected shape.";
    }
}
