package pantograph.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pantograph.edit.shape.Lettering;
import pantograph.edit.shape.Placement;
import pantograph.edit.shape.TextFit;
import pantograph.edit.shape.Transforms;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** A page after an operation that also decides what is selected. */
public record Outcome(Page page, Selection selection) {
    public static Outcome selecting(Page page, Collection<String> ids) {
        return new Outcome(page, Selection.of(page, ids));
    }

    /** With the nodes added on top inside {@code parent}, and selected. */
    public static Outcome adding(Page page, @Nullable String parent, List<Node> nodes) {
        return selecting(page.add(parent, nodes), nodes.stream().map(Node::id).toList());
    }

    public Outcome moved(Vec pageStep) {
        return new Outcome(
                Transforms.move(page, selection.ids(), pageStep), selection.moved(Affine.translate(pageStep)));
    }

    /** With some connectors that are not selected going along. */
    public Outcome moved(Vec pageStep, List<String> followers) {
        return new Outcome(Transforms.move(page, followers, pageStep), selection).moved(pageStep);
    }

    /** Clockwise on screen. */
    public Outcome turned(Point pagePivot, double degrees) {
        return carried(Transforms.turning(page, selection.scope(), pagePivot, degrees));
    }

    /** Moved and turned at once. */
    public Outcome carried(Affine pageChange) {
        return new Outcome(Transforms.transform(page, selection.ids(), pageChange), selection.moved(pageChange));
    }

    /** By changing matrices: a flip, or a scale that magnifies everything. */
    public Outcome scaled(Affine pageChange) {
        Page scaled = Transforms.transform(page, selection.ids(), pageChange);
        boolean flips = pageChange.mirrors() || pageChange.a() + pageChange.d() < 0;
        return new Outcome(
                flips ? Lettering.rightWayUp(page, scaled, selection.ids()) : scaled, selection.reshaped(pageChange));
    }

    /** By changing widths and heights. Letters keep their form. */
    public Outcome resized(Affine pageChange) {
        Outcome resized = skewed(pageChange);
        return new Outcome(Lettering.unsheared(page, resized.page, selection.ids()), resized.selection);
    }

    /** Like {@link #resized}, for a shear that is meant: letters lean with it. */
    public Outcome skewed(Affine pageChange) {
        Page resized = Transforms.resize(page, selection.ids(), pageChange);
        return new Outcome(
                selection
                        .only()
                        .map(id -> resized.update(id, node -> TextFit.afterResize(page.node(id), node)))
                        .orElse(resized),
                selection.reshaped(pageChange));
    }

    /** With a typed number applied to each shape. If it moves or turns a single node, Duplicate can repeat that. */
    public Outcome placed(Scene scene, Function<Placement, Node> change, boolean isMotion) {
        Page changed = page.updateEach(
                selection.ids(), node -> node.isConnector() ? node : change.apply(Placement.of(scene.node(node.id()))));
        Optional<Affine> motion = selection
                .only()
                .filter(id -> isMotion)
                .flatMap(id -> page.localToPage(id).inverse().map(changed.localToPage(id)::times));
        return new Outcome(changed, motion.map(selection::moved).orElse(selection));
    }

    /** With the pivot at a page point, or back at the centre for null. */
    public Outcome pivotedAt(@Nullable Point pagePoint) {
        Optional<String> only = selection.only();
        if (only.isEmpty()) {
            return new Outcome(page, selection.withPivot(pagePoint));
        }
        Point anchor = pagePoint == null
                ? null
                : page.localToPage(only.get())
                        .inverse()
                        .map(toLocal -> toLocal.map(pagePoint).tidied())
                        .orElse(null);
        return new Outcome(
                page.update(
                        only.get(), node -> node.withTransform(node.transform().withAnchor(anchor))),
                selection.withPivot(null));
    }
}
