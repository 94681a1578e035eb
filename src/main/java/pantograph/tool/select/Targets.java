package pantograph.tool.select;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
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
        return Picker.at(bench.editor().scene(), bench.viewport().camera().pageToScreen(), pointer.screen());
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

    /** The next shape behind the selected one, starting again at the front. */
    static Optional<String> behindSelection(Workbench bench, Pointer pointer) {
        Editor editor = bench.editor();
        List<String> stack =
                Picker.stackAt(editor.scene(), bench.viewport().camera().pageToScreen(), pointer.screen()).stream()
                        .map(hit -> of(editor, hit, pointer.held()))
                        .distinct()
                        .toList();
        int current = editor.selection().only().map(stack::indexOf).orElse(-1);
        return stack.isEmpty() ? Optional.empty() : Optional.of(stack.get((current + 1) % stack.size()));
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
            return editor.frame()
                    .filter(frame -> frame.contains(pointer.page()))
                    .isPresent();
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
                && page.localToPage(id)
                        .inverse()
                        .filter(toLocal -> editor.scene().node(id).outline().contains(toLocal.map(pointer.page())))
                        .isPresent();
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
