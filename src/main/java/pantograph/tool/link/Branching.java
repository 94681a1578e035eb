package pantograph.tool.link;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import pantograph.edit.Outcome;
import pantograph.edit.Splicing;
import pantograph.edit.tree.Limb;
import pantograph.edit.tree.Trees;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.scene.Scene;
import pantograph.tool.Editor;
import pantograph.tool.Workbench;
import pantograph.tool.draw.Sheet;
import pantograph.tool.typing.Typing;

/** Grows a tree by a child, a sibling or a parent of the selected shape, tidies it, and starts on the new label. */
public final class Branching {
    private final Workbench bench;
    private final Scene scene;
    private final Limb tree;
    private final Limb selected;

    private Branching(Workbench bench, Limb tree, String selected) {
        this.bench = bench;
        this.scene = bench.editor().scene();
        this.tree = tree;
        this.selected = tree.find(selected).orElseThrow();
    }

    public static boolean canBranch(Editor editor) {
        return Growing.canGrow(editor)
                && !editor.page().node(editor.selection().only().orElseThrow()).isContainer();
    }

    private static Optional<Branching> of(Workbench bench) {
        Scene scene = bench.editor().scene();
        String id = bench.editor().selection().only().orElseThrow();
        return Trees.drawnAround(scene, id)
                .or(() -> Trees.laidOutAround(scene, id)
                        .filter(tree -> !tree.limbs().isEmpty()))
                .map(tree -> new Branching(bench, tree, id));
    }

    private static RefusedException noTree() {
        return new RefusedException("This shape is not part of a tree: its connectors join again, or close a cycle.");
    }

    /** In a diagram that is no tree, a connected shape below. */
    public static Typing child(Workbench bench) {
        return of(bench).map(Branching::addChild).orElseGet(() -> Growing.towards(bench, Side.BOTTOM));
    }

    /** The root has none, and gets a child. */
    public static Typing sibling(Workbench bench) {
        Branching branching = of(bench).orElseThrow(Branching::noTree);
        return branching.isRoot() ? branching.addChild() : branching.addSibling();
    }

    /** It goes between the shape and its present parent. */
    public static Typing parent(Workbench bench) {
        return of(bench).orElseThrow(Branching::noTree).addParent();
    }

    private boolean isRoot() {
        return selected.equals(tree);
    }

    private Typing addChild() {
        Side side = isRoot() ? emptierSide() : selected.side();
        Limb model = selected.limbs().stream().reduce((earlier, later) -> later).orElse(selected);
        return grown(
                "Add Child",
                model,
                (shape, link) -> tree.adding(selected.shape(), new Limb(shape, link, side, List.of())));
    }

    /** A mind map, which has curves or two sides already, is kept in balance. */
    private Side emptierSide() {
        boolean twoSided = tree.limbs().stream()
                .anyMatch(limb -> limb.side() != tree.side()
                        || (limb.side().isHorizontal()
                                && linkOf(limb).orElseThrow().connector().routing() == Routing.CURVED));
        long here =
                tree.all().skip(1).filter(limb -> limb.side() == tree.side()).count();
        return twoSided && 2 * here > tree.all().count() - 1 ? tree.side().opposite() : tree.side();
    }

    private Typing addSibling() {
        return grown(
                "Add Sibling",
                selected,
                (shape, link) -> tree.replacing(
                        selected.shape(), limb -> List.of(limb, new Limb(shape, link, limb.side(), List.of()))));
    }

    private Typing addParent() {
        if (isRoot() && tree.limbs().stream().anyMatch(limb -> limb.side() != tree.side())) {
            throw new RefusedException("The centre of a mind map cannot have a parent.");
        }
        return grown("Add Parent", selected, (shape, link) -> {
            Limb parent = new Limb(
                    shape,
                    selected.connector(),
                    selected.side(),
                    List.of(new Limb(selected.shape(), link, selected.side(), selected.limbs())));
            return isRoot() ? parent : tree.replacing(selected.shape(), limb -> List.of(parent));
        });
    }

    private Optional<Node> linkOf(Limb limb) {
        return Optional.ofNullable(limb.connector()).map(scene.page()::node);
    }

    /** The new shape and its connector look like those of {@code model}. {@code place} gets their ids. */
    private Typing grown(String name, Limb model, BiFunction<String, String, Limb> place) {
        Sheet sheet = new Sheet(bench);
        Node shape = Growing.successor(sheet, scene, scene.page().node(model.shape()));
        Point corner = sheet.fromPage(scene.pageBounds(selected.shape()).at(0, 0));
        Outcome added = sheet.with(shape.withTransform(Transform.at(corner.x(), corner.y())));
        String id = bench.ids().freshOn(added.page());
        Node link = linkOf(model)
                .or(() -> tree.limbs().stream().findFirst().flatMap(this::linkOf))
                .map(other -> Splicing.blankCopy(other, id))
                .orElseGet(() -> bench.styles()
                        .dressed(Node.of(
                                id,
                                bench.styles().connector(Attachment.on(selected.shape()), Attachment.on(shape.id())))));
        Page page = added.page().add(added.page().parentOf(shape.id()), List.of(link));
        return Growing.finish(
                bench,
                name,
                new Outcome(place.apply(shape.id(), id).tidied(scene.withShapesOf(page)), added.selection()));
    }
}
