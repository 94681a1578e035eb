package pantograph.scene;

import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Page;

/**
 * The box around a selection, along the selection's own axes.
 *
 * @param box in frame space, which for a single node is its local space
 * @param pivot the page point that the selection turns about
 * @param pivotIsSet whether someone put the pivot there; otherwise it is the centre
 */
public record Frame(Affine frameToPage, Affine pageToFrame, Box box, Point pivot, boolean pivotIsSet) {
    /** Empty if the nodes have no extent to show: none, only empty groups, or singular ones. */
    public static Optional<Frame> around(Scene scene, Collection<String> ids) {
        if (ids.size() == 1) {
            String id = ids.iterator().next();
            SceneNode node = scene.node(id);
            return of(
                    scene.page().localToPage(id),
                    node.localBounds(),
                    node.node().transform().anchor());
        }
        Affine plane = ids.isEmpty() ? Affine.IDENTITY : commonPlane(scene.page(), ids);
        if (plane.shears() && plane.isInvertible()) {
            return of(plane, scene.treeBounds(ids, plane.inverse().orElseThrow()), null);
        }
        double angle = commonAngle(scene.page(), ids);
        return of(Affine.rotate(angle), scene.treeBounds(ids, Affine.rotate(-angle)), null);
    }

    private static Optional<Frame> of(Affine frameToPage, Box box, @Nullable Point anchor) {
        return frameToPage
                .inverse()
                .filter(inverse -> !box.isEmpty())
                .map(inverse -> new Frame(
                        frameToPage,
                        inverse,
                        box,
                        frameToPage.map(anchor == null ? box.centre() : anchor),
                        anchor != null));
    }

    /** The space of their parent, if they have the same one. */
    private static Affine commonPlane(Page page, Collection<String> ids) {
        String parent = page.parentOf(ids.iterator().next());
        Affine plane = page.localToPage(parent);
        return plane.shears() && ids.stream().allMatch(id -> Objects.equals(page.parentOf(id), parent))
                ? plane
                : Affine.IDENTITY;
    }

    /** The turn that all the nodes share, give or take quarter turns; 0 if they differ or are sheared. */
    private static double commonAngle(Page page, Collection<String> ids) {
        double common = Double.NaN;
        for (String id : ids) {
            Affine matrix = page.localToPage(id);
            double angle = matrix.xAxis().angle();
            boolean sheared = Math.abs(matrix.xAxis().unit().dot(matrix.yAxis().unit())) > 1e-9;
            if (Double.isNaN(common)) {
                common = Math.IEEEremainder(angle, 90);
            }
            if (sheared || Math.abs(Math.IEEEremainder(angle - common, 90)) > 1e-7) {
                return 0;
            }
        }
        return Double.isNaN(common) ? 0 : Numbers.tidy(common);
    }

    public Frame withPivot(Point pagePoint) {
        return new Frame(frameToPage, pageToFrame, box, pagePoint, true);
    }

    /** The page point at these shares of the frame's width and height. */
    public Point at(double across, double down) {
        return frameToPage.map(box.at(across, down));
    }

    public boolean contains(Point pagePoint) {
        return box.contains(pageToFrame.map(pagePoint));
    }

    /** The frame's edges on the page. */
    public Outline outline() {
        return Outline.rectangle(box, 0).mapped(frameToPage);
    }

    /** What a change in frame space amounts to on the page. */
    public Affine onPage(Affine changeInFrame) {
        return pageToFrame.then(changeInFrame).then(frameToPage);
    }
}
