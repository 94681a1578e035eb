package pantograph.tool.points;

import java.util.Optional;
import pantograph.edit.Outcome;
import pantograph.edit.Structure;
import pantograph.edit.shape.Outlines;
import pantograph.geometry.Affine;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.tool.Editor;

/** The selected shape as curves to edit. A rectangle, ellipse or line becomes a path with its first change. */
record EditedPath(Node node, Outline outline, Affine localToPage, Affine pageToLocal) {
    static boolean accepts(Node node) {
        return node.content().isPath() || node.content().canBecomePath();
    }

    static Optional<EditedPath> selectedIn(Editor editor) {
        return editor.selection()
                .only()
                .map(editor.page()::node)
                .filter(EditedPath::accepts)
                .flatMap(node -> {
                    Affine localToPage = editor.page().localToPage(node.id());
                    return localToPage
                            .inverse()
                            .map(inverse ->
                                    new EditedPath(node, node.content().editableOutline(), localToPage, inverse));
                });
    }

    Knot onPage(KnotEdits.Ref ref) {
        return ref.in(outline).mapped(localToPage::map);
    }

    /** With nothing left of the outline, the node is deleted. */
    Outcome with(Outline changed, Outcome start) {
        return changed.isEmpty()
                ? Structure.delete(start.page(), start.selection())
                : new Outcome(start.page().replace(Outlines.withOutline(node, changed)), start.selection());
    }
}
