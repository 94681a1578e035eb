package pantograph.ui.changes;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pantograph.compare.Owner;
import pantograph.geometry.Affine;
import pantograph.geometry.RefusedException;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Sharing;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.ui.action.Actions;
import pantograph.ui.file.OpenedFile;
import pantograph.ui.system.Background;

/** Steps that both lists take: showing a node, and putting another version of the drawing in place. */
record Rewriting(Actions actions) {
    /** What was worked out in the background: a version with the scene of one page, or why there is none. */
    private record Result(Document document, Scene scene, String refusal) {}

    /** One undo step. It is dropped if the drawing is edited before it is ready. */
    void apply(String name, UnaryOperator<Document> change) {
        actions.controller().settle();
        Editor editor = actions.bench().editor();
        Document start = editor.document();
        Scene scene = editor.pageScene();
        Background.run(
                () -> {
                    try {
                        Document changed = change.apply(start);
                        return new Result(changed, OpenedFile.sceneOf(changed, scene), "");
                    } catch (RefusedException refusal) {
                        return new Result(start, scene, String.valueOf(refusal.getMessage()));
                    }
                },
                result -> {
                    if (!result.refusal.isEmpty()) {
                        actions.bench().notices().tell(result.refusal);
                    } else if (Sharing.same(start, editor.document())
                            && actions.controller().isIdle()) {
                        editor.replace(name, result.document, result.scene);
                    }
                });
    }

    /** Goes to a node, or to an instance if it is in a component. False if the page in view does not have it then. */
    boolean show(Owner owner, String id) {
        actions.controller().settle();
        Editor editor = actions.bench().editor();
        if (owner.type() == Owner.Type.COMPONENT) {
            Predicate<Node> shows =
                    node -> node.isInstance() && node.instance().component().equals(owner.id());
            return editor.document().pages().stream()
                    .flatMap(page ->
                            page.idsWhere(shows).stream().limit(1).map(instance -> Map.entry(page.id(), instance)))
                    .findFirst()
                    .map(found -> show(new Owner(Owner.Type.PAGE, found.getKey()), found.getValue()))
                    .orElse(false);
        }
        if (owner.treeIn(editor.document()).isEmpty()) {
            return false;
        }
        editor.showPage(owner.id());
        boolean there = editor.page().contains(id);
        editor.select(there ? List.of(id) : List.of());
        if (there) {
            actions.bench().viewport().reveal(editor.scene().treeBounds(List.of(id), Affine.IDENTITY));
        }
        return there;
    }
}
