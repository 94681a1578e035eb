package pantograph.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.LabelFrame;

/** Keeps the lanes of a pool side by side, filling it. Worked as if they were horizontal. */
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

    /** Empty unless it is a pool whose lanes are upright and all run one way. */
    private static List<Node> lanesOf(Node pool) {
        List<Node> lanes =
                pool.isLane() ? pool.children().stream().filter(Node::isLane).toList() : List.of();
        boolean alike = lanes.stream()
                .allMatch(lane -> levelling(lane).equals(levelling(lanes.get(0)))
                        && lane.transform().matrix().xAxis().equals(new Vec(1, 0))
                        && lane.transform().matrix().yAxis().equals(new Vec(0, 1)));
        return alike ? lanes : List.of();
    }

    static boolean isInPool(Page page, String lane) {
        String parent = page.parentOf(lane);
        return parent != null && !lanesOf(page.node(parent)).isEmpty();
    }

    /** {@code after} with the selected pool, or the one around the selection, put in order if the edit has upset it. */
    public static Page tidied(Page before, Page after, Selection selection) {
        Page page = after;
        for (String id : Stream.concat(
                        selection.only().stream(),
                        Stream.iterate(selection.scope(), Objects::nonNull, after::parentOf)
                                .limit(2))
                .toList()) {
            List<Node> lanes = page.contains(id) ? lanesOf(page.node(id)) : List.of();
            if (!lanes.isEmpty() && before.contains(id)) {
                page = page.replace(tidied(before.node(id), page.node(id), lanes));
            }
        }
        return LaneEdits.uncovered(page, selection);
    }

    private static Node tidied(Node old, Node pool, List<Node> edited) {
        List<Node> oldLanes = lanesOf(old);
        boolean resized = !old.content().equals(pool.content());
        if (!resized && placesOf(edited).equals(placesOf(oldLanes))) {
            return pool;
        }
        Map<String, Node> byId = oldLanes.stream().collect(Collectors.toMap(Node::id, lane -> lane));
        UnaryOperator<Node> former = lane -> byId.getOrDefault(lane.id(), lane);
        List<Node> lanes = edited.stream()
                .map(lane -> LaneRoom.kept(former.apply(lane), lane))
                .toList();
        Affine turn = levelling(lanes.get(0));
        Box title = pool.content().labelFrame().area();
        Box box = pool.content().box();
        Box body = turn.map(
                levelling(pool).equals(Affine.IDENTITY)
                        ? new Box(title.maxX(), 0, box.maxX(), box.maxY())
                        : new Box(0, title.maxY(), box.maxX(), box.maxY()));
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
        List<Node> ordered = lanes.stream()
                .sorted(Comparator.comparingDouble(
                        lane -> turn.map(placeOf(lane)).centre().y()))
                .toList();
        Map<String, Node> placed = new HashMap<>();
        double edge = body.minY();
        for (Node lane : ordered) {
            boolean takesRest = (resized || oldLanes.isEmpty()) && placed.size() == ordered.size() - 1;
            double breadth = takesRest
                    ? Math.max(Math.max(THINNEST_LANE, needed.apply(lane).maxY()), body.maxY() - edge)
                    : turn.map(placeOf(lane)).height();
            Box place = turn.map(Box.sized(body.minX(), edge, length, breadth));
            placed.put(
                    lane.id(),
                    sized(lane, place).withTransform(lane.transform().placing(Point.ORIGIN, place.at(0, 0))));
            edge += breadth;
        }
        return sized(pool, turn.map(Box.sized(0, 0, body.minX() + length, edge)))
                .withChildren(pool.children().map((key, child) -> placed.getOrDefault(child.id(), child)));
    }

    private static Set<Box> placesOf(List<Node> lanes) {
        return lanes.stream().map(Pools::placeOf).collect(Collectors.toSet());
    }

    static Node sized(Node node, Box box) {
        return node.withContent(((Content.Sized) node.content())
                .withSize(Numbers.storable(Numbers.tidy(box.width())), Numbers.storable(Numbers.tidy(box.height()))));
    }
}
