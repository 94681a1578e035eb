package pantograph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.label.LabelFrame;
import pantograph.model.link.Side;
import pantograph.scene.Scene;

/**
 * Keeps swimlanes side by side. As clusters they would not line up, so their members are laid out as one flat graph,
 * which settles the order along the lanes; across, each member then takes the first free row of its own lane.
 */
record Swimlanes(Page page, List<String> lanes, boolean horizontal) {
    private static final double MARGIN = 32;

    /** Present if the shapes are all upright lanes of one direction, with no containers in them. */
    static Optional<Swimlanes> among(Scene scene, List<String> ids, Affine pageToPlane) {
        Page page = scene.page();
        List<String> shapes =
                ids.stream().filter(id -> PageGraph.takesPart(scene, id)).toList();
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
        boolean backwards = wanted.flow() == Side.LEFT || wanted.flow() == Side.TOP;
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

    /** A layout of the members, with each moved into its lane and the lanes added. It works as if they were horizontal. */
    Embedding stacked(Embedding members) {
        Affine turn = horizontal ? Affine.IDENTITY : Affine.SWAP_AXES;
        Embedding flat = members.mapped(turn);
        Box all = flat.boxes().values().stream().reduce(Box.EMPTY, Box::union);
        double title = lanes.stream()
                .mapToDouble(lane ->
                        turn.map(page.node(lane).content().labelFrame().area()).maxX())
                .max()
                .orElse(0);
        Embedding result = Embedding.empty();
        double top = 0;
        for (String lane : lanes) {
            List<String> own = page.childrenOf(lane).stream()
                    .map(Node::id)
                    .filter(flat.boxes()::containsKey)
                    .sorted(Comparator.comparingDouble(
                            id -> flat.boxOf(id).centre().y()))
                    .toList();
            double pitch = Math.ceil(own.stream()
                            .mapToDouble(id -> flat.boxOf(id).height())
                            .max()
                            .orElse(MARGIN)
                    + MARGIN);
            List<Box> taken = new ArrayList<>();
            double depth = pitch;
            for (String id : own) {
                Box box = flat.boxOf(id);
                Box place = box.moved(new Vec(
                        title + MARGIN - all.minX(),
                        (MARGIN + pitch) / 2 - box.centre().y()));
                while (taken.stream().anyMatch(place::meets)) {
                    place = place.moved(new Vec(0, pitch));
                }
                taken.add(place);
                depth = Math.max(depth, place.centre().y() + (pitch - MARGIN) / 2);
                result.boxes().put(id, place.moved(new Vec(0, top)));
            }
            result.boxes()
                    .put(
                            lane,
                            Box.sized(0, top, Math.ceil(all.width()) + title + 2 * MARGIN, Math.rint(depth) + MARGIN));
            top += Math.rint(depth) + MARGIN;
        }
        return result.mapped(turn);
    }
}
