package pantograph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.LabelFrame;
import pantograph.scene.Scene;

/**
 * Keeps swimlanes side by side. ELK would scatter them as clusters, so it lays out their members as one flat graph,
 * which settles the order along the lanes; across, each member then takes the first free row of its own lane.
 */
record Swimlanes(Page page, List<String> lanes, boolean horizontal) {
    private static final double MARGIN = 32;

    /** Present if the shapes are all upright lanes of one direction, with no containers in them. */
    static Optional<Swimlanes> among(Scene scene, List<String> ids, Affine pageToPlane) {
        Page page = scene.page();
        List<String> shapes =
                ids.stream().filter(id -> LayoutGraph.takesPart(scene, id)).toList();
        for (boolean horizontal : new boolean[] {true, false}) {
            Predicate<String> isLane = id -> page.node(id).isLane()
                    && (page.node(id).content().labelFrame().kind() == LabelFrame.Kind.SIDEWAYS) == horizontal
                    && pageToPlane.times(page.localToPage(id)).xAxis().unit().x() == 1
                    && page.node(id).children().stream().noneMatch(Node::isContainer);
            if (!shapes.isEmpty() && shapes.stream().allMatch(isLane)) {
                Affine turn = horizontal ? Affine.IDENTITY : Affine.SWAP_AXES;
                Comparator<String> across = Comparator.comparingDouble(id -> pageToPlane
                        .then(turn)
                        .map(scene.pageBounds(id).centre())
                        .y());
                return Optional.of(
                        new Swimlanes(page, shapes.stream().sorted(across).toList(), horizontal));
            }
        }
        return Optional.empty();
    }

    /** The flow has to run along the lanes. */
    Arrangement along(Arrangement wanted) {
        boolean backwards = wanted == Arrangement.LEFT || wanted == Arrangement.UP;
        return horizontal
                ? backwards ? Arrangement.LEFT : Arrangement.RIGHT
                : backwards ? Arrangement.UP : Arrangement.DOWN;
    }

    List<String> members() {
        return lanes.stream()
                .flatMap(lane -> page.childrenOf(lane).stream())
                .map(Node::id)
                .toList();
    }

    /** Adds the lanes to a graph of their members that has been laid out. Worked as if the lanes were horizontal. */
    void stack(LayoutGraph graph) {
        Affine turn = horizontal ? Affine.IDENTITY : Affine.SWAP_AXES;
        Map<String, ElkNode> members = new LinkedHashMap<>(graph.nodes);
        Function<ElkNode, Box> boxOf =
                node -> turn.map(Box.sized(node.getX(), node.getY(), node.getWidth(), node.getHeight()));
        Box all = members.values().stream().map(boxOf).reduce(Box.EMPTY, Box::union);
        double title = lanes.stream()
                .mapToDouble(lane ->
                        turn.map(page.node(lane).content().labelFrame().area()).maxX())
                .max()
                .orElse(0);
        graph.nodes.clear();
        double top = 0;
        for (String lane : lanes) {
            List<ElkNode> own = page.childrenOf(lane).stream()
                    .map(child -> members.get(child.id()))
                    .filter(Objects::nonNull)
                    .sorted(Comparator.comparingDouble(
                            node -> boxOf.apply(node).centre().y()))
                    .toList();
            double pitch = Math.ceil(own.stream()
                            .mapToDouble(node -> boxOf.apply(node).height())
                            .max()
                            .orElse(MARGIN)
                    + MARGIN);
            ElkNode holder = ElkGraphUtil.createNode(graph.root);
            List<Box> taken = new ArrayList<>();
            double depth = pitch;
            for (ElkNode node : own) {
                Box box = boxOf.apply(node);
                Box place = box.moved(new Vec(
                        title + MARGIN - all.minX(),
                        (MARGIN + pitch) / 2 - box.centre().y()));
                while (taken.stream().anyMatch(place::meets)) {
                    place = place.moved(new Vec(0, pitch));
                }
                taken.add(place);
                depth = Math.max(depth, place.centre().y() + (pitch - MARGIN) / 2);
                node.setParent(holder);
                put(node, turn.map(place));
            }
            put(
                    holder,
                    turn.map(
                            Box.sized(0, top, Math.ceil(all.width()) + title + 2 * MARGIN, Math.rint(depth) + MARGIN)));
            graph.nodes.put(lane, holder);
            top += Math.rint(depth) + MARGIN;
        }
        graph.nodes.putAll(members);
    }

    private static void put(ElkNode node, Box box) {
        node.setLocation(box.minX(), box.minY());
        node.setDimensions(box.width(), box.height());
    }
}
