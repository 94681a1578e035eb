package pantograph.tool.command;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pantograph.edit.Selection;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Sharing;
import pantograph.tool.Editor;

/** Whether a selected node passes a test. The answer is kept, as menus ask often and a selection can be huge. */
final class AnySelected implements BooleanSupplier {
    private final Editor editor;
    private final Predicate<Node> test;
    private @Nullable Page page;
    private @Nullable Selection selection;
    private boolean answer;

    AnySelected(Editor editor, Predicate<Node> test) {
        this.editor = editor;
        this.test = test;
    }

    @Override
    public boolean getAsBoolean() {
        if (!Sharing.same(page, editor.page()) || !Sharing.same(selection, editor.selection())) {
            page = editor.page();
            selection = editor.selection();
            answer = selection.ids().stream().map(page::node).anyMatch(test);
        }
        return answer;
    }
}
