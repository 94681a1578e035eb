package pantograph.edit.shape;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Stretching;

/** Moves, turns, scales and resizes nodes by changes given on the page, whatever lies between them and the page. */
public final class Transforms {
    private Transforms() {}

    public static Page move(Page page, Collection<String> ids, Vec pageStep) {
        return inParentSpace(
                page,
                ids,
                (node, parentToPage, pageToParent) ->
                        node.withTransform(node.transform().movedBy(pageToParent.map(pageStep))));
    }

    /** Changes only the matrices, so strokes and text are magnified with the rest. */
    public static Page transform(Page page, Collection<String> ids, Affine pageChange) {
        return inParentSpace(page, ids, (node, parentToPage, pageToParent) -> {
            Affine matrix = node.transform().matrix();
            Affine changed = matrix.then(parentToPage.then(pageChange).then(pageToParent));
            return matrix.isInvertible() ? node.withTransform(node.transform().withMatrix(changed)) : node;
        });
    }

    /** Puts the outlines where {@link #transform} would, but by widths and heights: strokes and text keep their size. */
    public static Page resize(Page page, Collection<String> ids, Affine pageChange) {
        return inParentSpace(
                page,
                ids,
                (node, parentToPage, pageToParent) ->
                        Stretching.inParent(node, parentToPage.then(pageChange).then(pageToParent)));
    }

    /**
     * The page change that turns nodes about a pivot, clockwise on screen. They turn in the plane of {@code scope},
     * their common parent, so that only their rotation changes even if that plane is squashed.
     */
    public static Affine turning(Page page, @Nullable String scope, Point pagePivot, double degrees) {
        Affine planeToPage = page.localToPage(scope);
        Affine turn = Affine.rotate(planeToPage.mirrors() ? -degrees : degrees);
        return planeToPage
                .inverse()
                .map(pageToPlane ->
                        pageToPlane.then(turn.about(pageToPlane.map(pagePivot))).then(planeToPage))
                .orElse(Affine.IDENTITY);
    }

    /** The page change that mirrors through the pivot along {@code direction}. */
    public static Affine flipping(Point pagePivot, Vec direction) {
        double angle = Numbers.tidy(direction.angle());
        return Affine.rotate(-angle).then(Affine.scale(-1, 1)).thenRotate(angle).about(pagePivot);
    }

    private interface Change {
        Node apply(Node node, Affine parentToPage, Affine pageToParent);
    }

    /** A node under a singular parent is nowhere on the page, and is left alone. */
    private static Page inParentSpace(Page page, Collection<String> ids, Change change) {
        return page.updateEach(ids, node -> {
            Affine parentToPage = page.parentToPage(node.id());
            return parentToPage
                    .inverse()
                    .map(pageToParent -> change.apply(node, parentToPage, pageToParent))
                    .orElse(node);
        });
    }
}
