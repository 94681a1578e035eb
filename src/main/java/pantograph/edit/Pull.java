package pantograph.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Connector;
import pantograph.model.Node;

/** How an edit has moved the shapes of a connector that it has left alone itself. */
record Pull(Edit edit, String id) {
    private static final double ROUNDING = 1e-5;

    /** Those of the unlocked connectors that are {@code wanted}, in paint order. */
    static List<Pull> allOf(Edit edit, Predicate<Connector> wanted) {
        List<Node> moved = edit.difference().changes().stream()
                .filter(change -> change.moved() && !change.after().isLayer())
                .map(Difference.Change::after)
                .toList();
        return edit.connectorsOn(moved, wanted).stream()
                .filter(id -> !edit.after().isLocked(id)
                        && edit.after()
                                .node(id)
                                .content()
                                .equals(edit.before().node(id).content())
                        && edit.before().node(id).connector().targets().stream().allMatch(edit.before()::contains))
                .map(id -> new Pull(edit, id))
                .toList();
    }

    Connector connector() {
        return edit.after().node(id).connector();
    }

    /** What has happened to the connector's own space on the page. */
    Affine ownChange() {
        return changeOf(id);
    }

    private Affine changeOf(String node) {
        return edit.before()
                .localToPage(node)
                .inverse()
                .map(edit.after().localToPage(node)::times)
                .orElse(Affine.IDENTITY);
    }

    /** The page change that has carried both its shapes as one, if there is such. */
    Optional<Affine> commonChange() {
        List<String> targets = connector().targets();
        return targets.size() < 2
                ? Optional.empty()
                : Optional.of(changeOf(targets.get(0))).filter(change -> distanceFrom(change) < ROUNDING);
    }

    /** How far its shapes have moved against it, in page units; 0 if they have moved together. */
    double strain() {
        double distance = distanceFrom(ownChange());
        return distance < ROUNDING || commonChange().isPresent() ? 0 : distance;
    }

    /** The furthest that a corner of one of its shapes is from where the change would have taken it. */
    private double distanceFrom(Affine pageChange) {
        double furthest = 0;
        for (String target : connector().targets()) {
            Box was = edit.sceneBefore().node(target).localBounds();
            Box is = edit.shapes().node(target).localBounds();
            Affine expected = edit.before().localToPage(target).then(pageChange);
            Affine actual = edit.after().localToPage(target);
            for (int corner = 0; corner < 4 && !was.isEmpty() && !is.isEmpty(); corner++) {
                furthest = Math.max(
                        furthest,
                        expected.map(was.corners().get(corner))
                                .distanceTo(actual.map(is.corners().get(corner))));
            }
        }
        return furthest;
    }
}
