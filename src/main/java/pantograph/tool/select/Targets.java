package pantograph.tool.select;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Frame;
import pantograph.scene.Picker;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.input.Modifiers;
import pantograph.tool.input.Pointer;

/** Decides which node of a picked chain a click means, given the group that has been entered. */
public final class Targets {
    /** Of a huge selection only so many are asked whether they enclose the pointer, as that is done at every move. */
    private static final int MOST_ENCLOSING = 500;

    private Targets() {}

    /** The node that a click would take now: what hover shows and what a press selects. */
    public static Optional<String> under(Workbench bench, Pointer pointer) {
        return hit(bench, pointer).map(hit -> of(bench.editor(), hit, pointer.held()));
    }

    static Optional<Picker.Hit> hit(Workbench bench, Pointer pointer) {
        return bench.pickAt(pointer.screen());
    }

    /** With Ctrl the leaf; otherwise the outermost node that is not a layer, a container or entered. */
    static String of(Editor editor, Picker.Hit hit, Modifiers held) {
        if (!held.ctrl()) {
            for (Node node : hit.chain()) {
                if (!node.isLayer()
                        && !node.isContainer()
                        && !editor.page().isWithin(editor.selection().scope(), node.id())) {
                    return node.id();
                }
            }
        }
        return hit.leaf().id();
    }

    /** The part of the one selected table or sequence diagram that is under the pointer; else empty. */
    static String partUnder(Workbench bench, Pointer pointer) {
        return hit(bench, pointer)
                .filter(hit -> bench.editor()
                        .selection()
                        .only()
                        .equals(Optional.of(hit.leaf().id())))
                .flatMap(hit -> hit.leaf().content().composite().map(composite -> composite.ownerOf(hit.part())))
                .orElse("");
    }

    /** Chooses that part, unless it is among those chosen. */
    public static void choosePartUnder(Workbench bench, Pointer pointer) {
        Editor editor = bench.editor();
        String part = partUnder(bench, pointer);
        if (!part.isEmpty()
                && !editor.selection()
                        .partsOf(editor.page().node(editor.selection().only().orElseThrow()))
                        .contains(part)) {
            editor.select(editor.selection().withPart(part));
        }
    }

    /** The next shape behind the selected one, starting again at the front. */
    static Optional<String> behindSelection(Workbench bench, Pointer pointer) {
        List<String> stack = allUnder(bench, pointer);
        int current = bench.editor().selection().only().map(stack::indexOf).orElse(-1);
        return stack.isEmpty() ? Optional.empty() : Optional.of(stack.get((current + 1) % stack.size()));
    }

    /** What a click would take if nothing were in front of it, from front to back. */
    public static List<String> allUnder(Workbench bench, Pointer pointer) {
        return stack(bench, pointer)
                .map(hit -> of(bench.editor(), hit, pointer.held()))
                .distinct()
                .toList();
    }

    private static Stream<Picker.Hit> stack(Workbench bench, Pointer pointer) {
        return Picker.stackAt(bench.editor().scene(), bench.viewport().camera().pageToScreen(), pointer.screen())
                .stream();
    }

    /** Whether a drag from here moves the selection: it is on it, or in its frame with nothing else in front. */
    public static boolean dragsSelection(Workbench bench, Pointer pointer) {
        Editor editor = bench.editor();
        Selection selection = editor.selection();
        Optional<Picker.Hit> hit = hit(bench, pointer);
        if (editor.selectionIsLocked()) {
            return false;
        }
        if (hit.isEmpty()
                && selection
                        .only()
                        .filter(id -> editor.page().node(id).isConnector())
                        .isPresent()) {
            return false;
        }
        if (hit.isEmpty()) {
            // The empty inside of a frame is where a marquee starts, selected or not.
            return editor.frame()
                            .filter(frame -> frame.contains(pointer.page()))
                            .isPresent()
                    && selection.ids().stream()
                            .limit(MOST_ENCLOSING)
                            .noneMatch(id -> editor.page().node(id).isContainer() && encloses(editor, id, pointer));
        }
        if (selection.contains(of(editor, hit.get(), pointer.held()))) {
            return true;
        }
        boolean insideSelected = !pointer.held().ctrl()
                && hit.get().chain().stream().anyMatch(node -> selection.contains(node.id()) && !node.isContainer());
        boolean besideLine = hit.get().leaf().isConnector()
                && selection.only().isPresent()
                && editor.frame()
                        .filter(frame ->
                                frame.contains(pointer.page()) && (hit.get().distance() > 0 || isTiny(frame, bench)))
                        .isPresent();
        return insideSelected
                || besideLine
                || reachesThrough(bench, hit.get(), pointer)
                || selection.ids().stream()
                        .limit(MOST_ENCLOSING)
                        .anyMatch(id -> enclosesInFront(editor, id, hit.get(), pointer));
    }

    private static boolean isTiny(Frame frame, Workbench bench) {
        return frame.outline().bounds().longerSide()
                < 4 * Picker.REACH * bench.viewport().pixel();
    }

    /** An unfilled shape lets clicks through, but once selected it is dragged by its inside. */
    private static boolean enclosesInFront(Editor editor, String id, Picker.Hit hit, Pointer pointer) {
        Page page = editor.page();
        return !page.node(id).isConnector()
                && !page.node(id).isContainer()
                && page.paintOrder().compare(id, hit.leaf().id()) > 0
                && encloses(editor, id, pointer);
    }

    private static boolean encloses(Editor editor, String id, Pointer pointer) {
        return editor.page()
                .localToPage(id)
                .inverse()
                .filter(toLocal -> editor.scene().node(id).outline().contains(toLocal.map(pointer.page())))
                .isPresent();
    }

    /**
     * Whether the pointer is on a selected shape that another covers. It is dragged from there if it is wholly covered, or
     * was chosen from behind; otherwise a background would take the drags of the shapes on it.
     */
    private static boolean reachesThrough(Workbench bench, Picker.Hit front, Pointer pointer) {
        Editor editor = bench.editor();
        Optional<String> only = editor.selection().only();
        if (only.isEmpty() || pointer.held().shift() || pointer.held().ctrl()) {
            return false;
        }
        Box covering = editor.scene().pageBounds(front.leaf().id());
        boolean covered = editor.isSelectedFromBehind()
                || covering.contains(editor.scene().pageBounds(only.get()));
        return covered
                && stack(bench, pointer)
                        .anyMatch(hit -> editor.page().isWithin(hit.leaf().id(), only.get()));
    }

    /** The layer that the scope is in, which a click on empty space does not leave; else null. */
    static @Nullable String enclosingLayer(Editor editor) {
        return editor.page().chain(editor.selection().scope()).stream()
                .filter(Node::isLayer)
                .map(Node::id)
                .reduce((outer, inner) -> inner)
                .orElse(null);
    }
}
