package pantograph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.RefusedException;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Frame;
import pantograph.scene.Scene;

/** Copies of a selection in rows and columns, or round a circle. Steps and angles are in the plane of its parent. */
public record Repetition(Scene scene, Selection selection, Ids ids, boolean asInstances) {
    public static final int MOST = 10_000;

    /** Of the selection, in its parent. */
    public Box bounds() {
        Box box = scene.treeBounds(selection.ids(), pageToPlane());
        return box.isEmpty() ? Box.around(Point.ORIGIN, 0) : box;
    }

    /** In its parent, if one has been set. */
    public Optional<Point> pivot() {
        return Optional.ofNullable(selection.pivot())
                .or(() -> Frame.around(scene, selection.ids())
                        .filter(Frame::pivotIsSet)
                        .map(Frame::pivot))
                .map(pageToPlane()::map);
    }

    private Affine pageToPlane() {
        return scene.page().localToPage(selection.scope()).inverse().orElse(Affine.IDENTITY);
    }

    public Outcome grid(int columns, int rows, Vec pitch) {
        return copies(
                (long) columns * rows,
                i -> Affine.translate(i % columns * pitch.x(), Math.floorDiv(i, columns) * pitch.y()));
    }

    /** A whole turn is shared out evenly; over any other sweep the last copy is at its end. */
    public Outcome circle(int count, Point centre, double sweep, boolean turning) {
        double step = sweep / (Math.abs(sweep) >= 360 ? count : Math.max(1, count - 1));
        Point own = bounds().centre();
        return copies(count, i -> {
            Affine turn = Affine.rotate(i * step).about(centre);
            return turning ? turn : Affine.translate(turn.map(own).minus(own));
        });
    }

    /** The count includes the original, whose place is number 0. All are selected afterwards. */
    private Outcome copies(long count, IntFunction<Affine> place) {
        if (count < 1 || count > MOST) {
            throw new RefusedException("Repeat makes from 1 to 10,000 in all.");
        }
        boolean isInstance = selection
                .only()
                .filter(id -> scene.page().node(id).isInstance())
                .isPresent();
        Outcome start = asInstances && !isInstance
                ? Components.made(
                        scene,
                        selection,
                        scene.page()
                                .node(selection.ids().iterator().next())
                                .title()
                                .lines()
                                .findFirst()
                                .orElse(""),
                        ids)
                : new Outcome(scene.page(), selection);
        Page page = start.page();
        String parent = start.selection().scope();
        Page loose = Links.selfContained(scene.updated(page), start.selection());
        List<Node> originals = start.selection().ids().stream()
                .map(id -> Reparenting.seenFrom(loose, id, parent))
                .toList();
        List<Node> copies = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            Affine change = place.apply(i);
            ids.renewed(page, originals).forEach(copy -> copies.add(Reparenting.carried(copy, change)));
        }
        String topmost = page.chain(originals.get(originals.size() - 1).id())
                .get(page.chain(parent).size())
                .id();
        return Outcome.selecting(
                page.insert(parent, page.indexOf(topmost) + 1, copies),
                Stream.concat(originals.stream(), copies.stream()).map(Node::id).toList());
    }
}
