package pantograph.edit.shape;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.style.Style;

/** Gives nodes another parent without changing where they are or how they look. */
public final class Reparenting {
    private Reparenting() {}

    /** The node as it would have to be under {@code newParent}: {@code newParentToPage⁻¹ · oldLocalToPage}. */
    public static Node seenFrom(Page page, String id, @Nullable String newParent) {
        String oldParent = page.parentOf(id);
        if (Objects.equals(oldParent, newParent)) {
            return page.node(id);
        }
        return into(page, newParent, page.node(id), page.localToPage(oldParent), opacityOf(page, oldParent));
    }

    /** A node that is given in page space, as it has to be under {@code parent}. */
    public static Node fromPage(Page page, @Nullable String parent, Node node) {
        return into(page, parent, node, Affine.IDENTITY, 1);
    }

    private static Node into(Page page, @Nullable String parent, Node node, Affine oldParentToPage, double oldOpacity) {
        Affine pageToParent = page.localToPage(parent)
                .inverse()
                .orElseThrow(() -> new RefusedException("Nothing can go into a group whose scale is 0."));
        double opacity = opacityOf(page, parent);
        Style style = node.style();
        Node moved = carried(node, oldParentToPage.then(pageToParent));
        return opacity == oldOpacity || opacity == 0
                ? moved
                : moved.withStyle(
                        style.withOpacity(Math.min(1, Numbers.tidyFactor(style.opacity() * oldOpacity / opacity))));
    }

    /** The node in a new parent space. */
    public static Node carried(Node node, Affine oldToNew) {
        Transform transform = node.transform();
        if (oldToNew.equals(Affine.translate(oldToNew.e(), oldToNew.f()))) {
            return node.withTransform(transform.movedBy(new Vec(oldToNew.e(), oldToNew.f())));
        }
        return node.withTransform(transform.withMatrix(transform.matrix().then(oldToNew)));
    }

    /** {@code changed} with the children and pivot of {@code old}, which stay put although the local space may have moved. */
    public static Node keepingChildren(Node old, Node changed) {
        if (old.transform().equals(changed.transform())) {
            return changed.withChildren(old.children());
        }
        Affine oldToNew = oldToNew(old, changed);
        return keepingPivot(old, changed).withChildren(old.children().map((key, child) -> carried(child, oldToNew)));
    }

    /** {@code changed} with any pivot that {@code old} had still at the same place in the parent. */
    static Node keepingPivot(Node old, Node changed) {
        Point pivot = old.transform().anchor();
        return pivot == null
                ? changed
                : changed.withTransform(changed.transform()
                        .withAnchor(oldToNew(old, changed).map(pivot).tidied()));
    }

    private static Affine oldToNew(Node old, Node changed) {
        return changed.transform()
                .matrix()
                .inverse()
                .map(old.transform().matrix()::then)
                .orElse(Affine.IDENTITY);
    }

    private static double opacityOf(Page page, @Nullable String id) {
        return page.chain(id).stream()
                .mapToDouble(node -> node.style().opacity())
                .reduce(1, (a, b) -> a * b);
    }
}
