package pantograph.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Marks;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.Symbol;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Side;

/** Keeps the lanes of a pool side by side, filling it. Worked as if they were horizontal. */
public final class Pools {
    private static final double THINNEST_LANE = 20;

    private Pools() {}

    public static boolean isLane(Node node) {
        return node.content() instanceof Symbol symbol && symbol.stencil().isLane();
    }

    /** Whether it has lanes already, or is a pool that is not itself used as a lane. */
    static boolean takesLanes(Page page, String id) {
        Node node = page.node(id);
        String parent = page.parentOf(id);
        return node.children().stream().anyMatch(Pools::isLane)
                || (node.content() instanceof Symbol symbol
                        && symbol.stencil().id().startsWith("pool.")
                        && (parent == null || !isLane(page.node(parent))));
    }

    /** What turns the lane's box so that it runs from left to right. */
    private static Affine levelling(Node lane) {
        return lane.content().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS ? Affine.IDENTITY : Affine.SWAP_AXES;
    }

    static Box placeOf(Node lane) {
        return lane.transform().matrix().map(lane.content().box());
    }

    /** Empty unless it is a pool whose lanes are upright and all run one way. */
    private static List<Node> lanesOf(Node pool) {
        List<Node> lanes =
                isLane(pool) ? pool.children().stream().filter(Pools::isLane).toList() : List.of();
        boolean alike = lanes.stream()
                .allMatch(lane -> levelling(lane).equals(levelling(lanes.get(0)))
                        && lane.transform().matrix().xAxis().equals(new Vec(1, 0))
                        && lane.transform().matrix().yAxis().equals(new Vec(0, 1)));
        return alike ? lanes : List.of();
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
        return uncovered(page, selection);
    }

    private static Node tidied(Node old, Node pool, List<Node> edited) {
        List<Node> oldLanes = lanesOf(old);
        Map<String, Node> were = oldLanes.stream().collect(Collectors.toMap(Node::id, lane -> lane));
        List<Node> lanes = edited.stream()
                .map(lane -> LaneRoom.kept(were.getOrDefault(lane.id(), lane), lane))
                .toList();
        boolean resized = !old.content().equals(pool.content());
        if (!resized && placesOf(edited).equals(placesOf(oldLanes))) {
            return pool;
        }
        Affine turn = levelling(lanes.get(0));
        Box title = pool.content().labelFrame().area();
        Box box = pool.content().box();
        Box body = turn.map(
                levelling(pool).equals(Affine.IDENTITY)
                        ? new Box(title.maxX(), 0, box.maxX(), box.maxY())
                        : new Box(0, title.maxY(), box.maxX(), box.maxY()));
        // A lane that was made longer or shorter takes the pool along.
        double wanted = lanes.stream()
                .filter(lane -> !resized
                        && oldLanes.stream()
                                .anyMatch(was -> was.id().equals(lane.id())
                                        && turn.map(placeOf(was)).width()
                                                != turn.map(placeOf(lane)).width()))
                .mapToDouble(lane -> turn.map(placeOf(lane)).width())
                .findFirst()
                .orElse(body.width());
        Function<Node, Box> needed = lane -> turn.map(LaneRoom.needed(were.getOrDefault(lane.id(), lane), lane));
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

    /** With the selection's lane above any lane that would cover a selected shape which lies across their border. */
    public static Page uncovered(Page page, Selection selection) {
        String id = selection.scope();
        if (id == null || selection.isEmpty() || !page.contains(id) || !isLane(page.node(id))) {
            return page;
        }
        Node lane = page.node(id);
        List<Box> shapes = selection.ids().stream()
                .map(page::node)
                .filter(shape -> !isLane(shape) && !shape.isConnector())
                .map(shape -> lane.transform().matrix().map(placeOf(shape)))
                .toList();
        String parent = page.parentOf(id);
        int above = page.childrenOf(parent).stream()
                .filter(other ->
                        isLane(other) && shapes.stream().anyMatch(placeOf(other).grown(-1)::meets))
                .mapToInt(other -> page.indexOf(other.id()))
                .max()
                .orElse(0);
        return above > page.indexOf(id) ? page.remove(id).insert(parent, above, List.of(lane)) : page;
    }

    static Node sized(Node node, Box box) {
        return node.withContent(((Content.Sized) node.content())
                .withSize(Numbers.storable(Numbers.tidy(box.width())), Numbers.storable(Numbers.tidy(box.height()))));
    }

    /** With the lane that a shape is in grown to hold it. A lane outside a pool would cover its neighbour, so it only gets longer. */
    public static Page madeRoom(Page page, String id) {
        String parent = page.parentOf(id);
        if (parent == null || !isLane(page.node(parent))) {
            return page;
        }
        Node lane = page.node(parent);
        String pool = page.parentOf(parent);
        Affine turn = levelling(lane);
        Box now = turn.map(lane.content().box());
        Box room = turn.map(LaneRoom.around(lane, placeOf(page.node(id)))).union(now);
        boolean inPool = pool != null && !lanesOf(page.node(pool)).isEmpty();
        return page.replace(LaneRoom.spanning(
                lane, turn.map(inPool ? room : new Box(room.minX(), now.minY(), room.maxX(), now.maxY()))));
    }

    /** An empty lane like this one, on that side of it; outside a pool, beyond any lanes that are there already. */
    public static Outcome laneAdded(Page page, String id, boolean after, String newId) {
        Node lane = page.node(id);
        String parent = page.parentOf(id);
        Affine turn = levelling(lane);
        Vec stride = lane.transform()
                .matrix()
                .map(turn.map(new Vec(0, turn.map(lane.content().box()).height() * (after ? 1 : -1))));
        boolean inPool = parent != null && !lanesOf(page.node(parent)).isEmpty();
        List<Box> others = page.childrenOf(parent).stream()
                .filter(Pools::isLane)
                .map(Pools::placeOf)
                .toList();
        Vec step = stride.times(inPool ? 0.01 : 1);
        for (int passed = 0; passed < others.size() && !inPool; passed++) {
            Box place = placeOf(lane).moved(step).grown(-1);
            Optional<Box> inTheWay = others.stream().filter(place::meets).findFirst();
            if (inTheWay.isPresent()) {
                Side side = Side.facing(stride);
                step = side.on(inTheWay.get(), Point.ORIGIN)
                        .minus(side.opposite().on(placeOf(lane), Point.ORIGIN));
            }
        }
        Node added = lane.withId(newId)
                .withChildren(KeyedList.empty())
                .withMarks(Marks.NONE)
                .withLabel(lane.label().saying("Lane"))
                .withTransform(lane.transform().movedBy(step));
        return Outcome.selecting(page.insert(parent, page.indexOf(id), List.of(added)), List.of(newId));
    }
}
