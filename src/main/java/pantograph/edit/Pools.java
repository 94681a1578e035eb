package pantograph.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.LabelFrame;

/** The rule that the lanes of a pool lie side by side, filling it. Worked as if they were horizontal. */
public final class Pools {
    private static final double THINNEST_LANE = 20;

    private Pools() {}

    /** Whether it has lanes already, or is a pool that is not itself used as a lane. */
    static boolean takesLanes(Page page, String id) {
        Node node = page.node(id);
        String parent = page.parentOf(id);
        return node.children().stream().anyMatch(Node::isLane)
                || (node.content().isPool()
                        && (parent == null || !page.node(parent).isLane()));
    }

    /** What turns the lane's box so that it runs from left to right. */
    static Affine levelling(Node lane) {
        return lane.content().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS ? Affine.IDENTITY : Affine.SWAP_AXES;
    }

    static Box placeOf(Node lane) {
        return lane.transform().matrix().map(lane.content().box());
    }

    static boolean isUpright(Node lane) {
        Affine matrix = lane.transform().matrix();
        return matrix.xAxis().equals(new Vec(1, 0)) && matrix.yAxis().equals(new Vec(0, 1));
    }

    /** Empty unless it is a pool whose lanes are upright and all run one way. */
    private static List<Node> lanesOf(Node pool) {
        List<Node> lanes =
                pool.isLane() ? pool.children().stream().filter(Node::isLane).toList() : List.of();
        boolean alike =
                lanes.stream().allMatch(lane -> levelling(lane).equals(levelling(lanes.get(0))) && isUpright(lane));
        return alike ? lanes : List.of();
    }

    static boolean isInPool(Page page, String lane) {
        String parent = page.parentOf(lane);
        return parent != null
                && page.node(lane).isLane()
                && !lanesOf(page.node(parent)).isEmpty();
    }

    /** @deprecated {@link Rules#settled} tidies every pool that an edit has changed. */
    @Deprecated
    public static Page tidied(Page before, Page after, Selection selection) {
        return LaneEdits.uncovered(tidied(new Difference(before, after), before, after), selection);
    }

    static Page apply(Edit edit) {
        return tidied(edit.difference(), edit.before(), edit.after());
    }

    /** Inner pools come first, as they may push the outer ones. */
    private static Page tidied(Difference difference, Page before, Page after) {
        Page page = after;
        for (Difference.Change change : difference.changes()) {
            if (change.after().isLane()) {
                page = page.update(change.id(), pool -> tidied(change.before(), pool));
            }
        }
        for (Node added : difference.added()) {
            if (added.isLane() && added.children().stream().anyMatch(child -> before.contains(child.id()))) {
                page = page.update(added.id(), pool -> tidied(pool.withChildren(KeyedList.empty()), pool));
            }
        }
        return page;
    }

    private static Node tidied(Node old, Node pool) {
        List<Node> edited = lanesOf(pool);
        List<Node> oldLanes = lanesOf(old);
        boolean resized = !old.content().equals(pool.content());
        if (edited.isEmpty() || (!resized && placesOf(edited).equals(placesOf(oldLanes)))) {
            return pool;
        }
        Map<String, Node> byId =
                old.children().stream().filter(Node::isLane).collect(Collectors.toMap(Node::id, lane -> lane));
        UnaryOperator<Node> former = lane -> byId.getOrDefault(lane.id(), lane);
        List<Node> lanes = edited.stream()
                .map(lane -> LaneRoom.kept(former.apply(lane), lane))
                .toList();
        Affine turn = levelling(lanes.get(0));
        Box body = turn.map(bodyOf(pool));

        // A lane that was made longer or shorter takes the pool along.
        ToDoubleFunction<Node> lengthOf = lane -> turn.map(placeOf(lane)).width();
        double wanted = lanes.stream()
                .filter(lane -> !resized && lengthOf.applyAsDouble(former.apply(lane)) != lengthOf.applyAsDouble(lane))
                .mapToDouble(lengthOf)
                .findFirst()
                .orElse(body.width());
        Function<Node, Box> needed = lane -> turn.map(LaneRoom.needed(former.apply(lane), lane));
        double length =
                lanes.stream().mapToDouble(lane -> needed.apply(lane).maxX()).reduce(wanted, Math::max);

        Map<String, Node> placed = new HashMap<>();
        double edge = body.minY();
        for (Node lane : inOrder(lanes, byId)) {
            boolean takesRest = (resized || oldLanes.isEmpty()) && placed.size() == lanes.size() - 1;
            double breadth = takesRest
                    ? Math.max(Math.max(THINNEST_LANE, needed.apply(lane).maxY()), body.maxY() - edge)
                    : turn.map(placeOf(lane)).height();
            Box place = turn.map(Box.sized(body.minX(), edge, length, breadth));
            Node fitted = tidied(lane, sized(lane, place));
            placed.put(lane.id(), fitted.withTransform(lane.transform().placing(Point.ORIGIN, place.at(0, 0))));
            edge += turn.map(fitted.content().box()).height();
        }
        return sized(pool, turn.map(Box.sized(0, 0, body.minX() + length, edge)))
                .withChildren(pool.children().map((key, child) -> placed.getOrDefault(child.id(), child)));
    }

    /** The pool's box less its title. */
    private static Box bodyOf(Node pool) {
        Box title = pool.content().labelFrame().area();
        Box box = pool.content().box();
        return levelling(pool).equals(Affine.IDENTITY)
                ? new Box(title.maxX(), 0, box.maxX(), box.maxY())
                : new Box(0, title.maxY(), box.maxX(), box.maxY());
    }

    /** By their middles. A lane that is dropped exactly on another takes its place. */
    private static List<Node> inOrder(List<Node> lanes, Map<String, Node> former) {
        ToDoubleFunction<Node> middle =
                lane -> levelling(lane).map(placeOf(lane)).centre().y();
        ToDoubleFunction<Node> cameFrom = lane -> {
            Node was = former.get(lane.id());
            return was == null ? Double.POSITIVE_INFINITY : middle.applyAsDouble(was);
        };
        return lanes.stream()
                .sorted(Comparator.comparingDouble(middle)
                        .thenComparing(Comparator.comparingDouble(cameFrom).reversed()))
                .toList();
    }

    private static Map<String, Box> placesOf(List<Node> lanes) {
        return lanes.stream().collect(Collectors.toMap(Node::id, Pools::placeOf));
    }

    static Node sized(Node node, Box box) {
        return node.withContent(((Content.Sized) node.content())
                .withSize(Numbers.storable(Numbers.tidy(box.width())), Numbers.storable(Numbers.tidy(box.height()))));
    }
}
