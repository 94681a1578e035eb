package pantograph.tool.part;

import java.util.Optional;
import java.util.function.Function;
import pantograph.edit.Outcome;
import pantograph.edit.Selection;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.link.Side;
import pantograph.tool.Editor;
import pantograph.tool.Tool;
import pantograph.tool.Workbench;
import pantograph.tool.input.Drag;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;
import pantograph.tool.typing.Typing;

/** The one selected node as it was when an edit of its parts began. */
record Subject(Workbench bench, Outcome start, String id) {
    static Optional<Subject> of(Workbench bench) {
        Editor editor = bench.editor();
        return editor.selection()
                .only()
                .filter(id -> !editor.selectionIsLocked()
                        && bench.tool().get() != Tool.SCALE
                        && editor.page().localToPage(id).isInvertible())
                .map(id -> new Subject(bench, editor.current(), id));
    }

    Node node() {
        return start.page().node(id);
    }

    String first() {
        return start.selection().part();
    }

    String last() {
        return start.selection().lastPart();
    }

    Affine localToScreen() {
        return bench.viewport().camera().pageToScreen().times(start.page().localToPage(id));
    }

    Point local(Pointer pointer) {
        return start.page().localToPage(id).inverse().orElseThrow().map(pointer.page());
    }

    /** How far the pointer is from a local point, in pixels. */
    double distance(Pointer pointer, Point localPoint) {
        return localToScreen().map(localPoint).distanceTo(pointer.screen());
    }

    /** The side in the node's own space that points this way on screen. */
    Side localSide(Side screenSide) {
        return Side.facing(localToScreen().inverse().orElseThrow().map(screenSide.outward()));
    }

    Outcome with(Content content, String first, String last) {
        return new Outcome(
                start.page().update(id, node -> node.withContent(content)),
                start.selection().withParts(first, last));
    }

    Outcome with(Content content) {
        return with(content, first(), last());
    }

    void choose(String first, String last) {
        bench.editor().select(start.selection().withParts(first, last));
    }

    void apply(String name, Outcome outcome) {
        bench.editor().apply(name, outcome);
    }

    /** Applies an edit, and starts on the text of a part that it has added. */
    Gesture writing(String name, Content content, String part) {
        apply(name, with(content, part, part));
        return new Typing(bench, bench.editor().current());
    }

    /** A drag that shows {@code step} at each move, with the same overlay as before it. */
    Gesture dragging(String name, PointerLook look, String hint, Function<Pointer, Outcome> step) {
        return new Drag(bench) {
            @Override
            protected Outcome step(Pointer pointer) {
                return step.apply(pointer);
            }

            @Override
            protected String name() {
                return name;
            }

            @Override
            public void show(Overlay overlay) {
                Selection selection = bench.editor().selection();
                selection
                        .partsOf(bench.editor().page().node(id))
                        .forEach(part -> overlay.trace(bench.editor().scene().part(id, part), Overlay.Role.HOVER));
                overlay.look(look);
                overlay.hint(hint);
            }
        };
    }
}
