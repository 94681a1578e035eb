package pantograph.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import pantograph.edit.shape.Reparenting;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;

/** The rule that lanes outside a pool make way for one that is resized, and keep up with it where they touch. */
final class LaneStacks {
    private static final double TOUCHING = 0.5;

    private final Edit edit;
    private final Affine turn;
    private final Box was;
    private final Box is;

    /** The boxes are in the parent's space, turned so that the lanes are horizontal. */
    private LaneStacks(Edit edit, Difference.Change change) {
        this.edit = edit;
        this.turn = Pools.levelling(change.after());
        this.was = placeOf(change.before());
        this.is = placeOf(change.after());
    }

    static Page apply(Edit edit) {
        Page page = edit.after();
        for (Difference.Change change : edit.difference().changes()) {
            if (change.isResized()
                    && isLoose(edit.before(), change.before())
                    && isLoose(edit.after(), change.after())
                    && Objects.equals(edit.before().parentOf(change.id()), page.parentOf(change.id()))) {
                LaneStacks stack = new LaneStacks(edit, change);
                List<Node> neighbours = stack.neighboursOf(change.after());
                page = stack.pushed(stack.pushed(page, neighbours, 1), neighbours, -1);
            }
        }
        return page;
    }

    private static boolean isLoose(Page page, Node node) {
        return node.isLane() && Pools.isUpright(node) && !Pools.isInPool(page, node.id());
    }

    private Box placeOf(Node lane) {
        return turn.map(Pools.placeOf(lane));
    }

    private List<Node> neighboursOf(Node lane) {
        return edit.after().childrenOf(edit.after().parentOf(lane.id())).stream()
                .filter(other -> other.isLane()
                        && Pools.isUpright(other)
                        && Pools.levelling(other).equals(turn)
                        && !edit.placed().contains(other.id()))
                .filter(other -> placeOf(other).minX() < was.maxX() - TOUCHING
                        && was.minX() + TOUCHING < placeOf(other).maxX())
                .toList();
    }

    /** With the lanes below it, or for a {@code way} of -1 above it, moved one after the other. */
    private Page pushed(Page start, List<Node> neighbours, int way) {
        ToDoubleFunction<Box> near = box -> way > 0 ? box.minY() : -box.maxY();
        ToDoubleFunction<Box> far = box -> way > 0 ? box.maxY() : -box.minY();
        double oldEdge = far.applyAsDouble(was);
        double edge = far.applyAsDouble(is);
        Page page = start;
        for (Node lane : neighbours.stream()
                .filter(other -> near.applyAsDouble(placeOf(other)) > far.applyAsDouble(was) - TOUCHING)
                .sorted(Comparator.comparingDouble(other -> near.applyAsDouble(placeOf(other))))
                .toList()) {
            Box place = placeOf(lane);
            boolean touched = Math.abs(near.applyAsDouble(place) - oldEdge) < TOUCHING;
            double shift = edge - near.applyAsDouble(place);
            if (lane.marks().locked() || (!touched && shift <= 0)) {
                break;
            }
            page = page.update(
                    lane.id(),
                    now -> Reparenting.carried(
                            touched ? asLong(now) : now, Affine.translate(turn.map(new Vec(0, way * shift)))));
            oldEdge = far.applyAsDouble(place);
            edge = oldEdge + shift;
        }
        return page;
    }

    /** A lane that ended where the resized one did still does, as far as its shapes allow. */
    private Node asLong(Node lane) {
        Box place = placeOf(lane);
        boolean flush =
                Math.abs(place.minX() - was.minX()) < TOUCHING && Math.abs(place.maxX() - was.maxX()) < TOUCHING;
        if (!flush || (is.minX() == was.minX() && is.maxX() == was.maxX())) {
            return lane;
        }
        Box wanted = Box.sized(is.minX() - place.minX(), 0, is.width(), place.height());
        return LaneRoom.kept(lane, LaneRoom.spanning(lane, turn.map(wanted)));
    }
}
