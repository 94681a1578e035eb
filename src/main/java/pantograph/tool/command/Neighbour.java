package pantograph.tool.command;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pantograph.edit.Layers;
import pantograph.edit.tree.Trees;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Page;
import pantograph.model.link.Side;
import pantograph.scene.Scene;
import pantograph.tool.Workbench;

/** Finds the shape that lies next to the selected one in a direction on screen. A connected one comes before all others. */
final class Neighbour {
    /** What a step aside counts for, beside a step ahead. */
    private static final double ASIDE = 2;

    private Neighbour() {}

    static Optional<String> of(Workbench bench, String id, Side direction) {
        Scene scene = bench.editor().scene();
        Page page = scene.page();
        Affine pageToScreen = bench.viewport().camera().pageToScreen();
        Box own = scene.treeBounds(List.of(id), pageToScreen);
        Function<String, Vec> offset =
                other -> scene.treeBounds(List.of(other), pageToScreen).centre().minus(own.centre());
        Predicate<String> isAhead = other -> offset.apply(other).dot(direction.outward())
                > direction.on(own, own.centre()).distanceTo(own.centre());
        Comparator<String> nearest = Comparator.<String>comparingDouble(
                        other -> offset.apply(other).dot(direction.outward())
                                + ASIDE * Math.abs(offset.apply(other).cross(direction.outward())))
                .thenComparing(page.paintOrder());
        // In a tree, a step across the flow goes to a sibling though a child or the parent may lie that way too.
        boolean across = Trees.laidOutAround(scene, id)
                .filter(tree -> !tree.limbs().isEmpty() && tree.side().isHorizontal() != direction.isHorizontal())
                .isPresent();
        Stream<String> connected = scene.connectorsOn(id).stream()
                .flatMap(link -> page.node(link).connector().targets().stream())
                .filter(other ->
                        !across && !page.isLocked(other) && scene.node(other).isVisible());
        return connected
                .filter(isAhead)
                .min(nearest)
                .or(() -> Layers.selectableIn(page, bench.editor().selection().scope()).stream()
                        .filter(other -> !page.node(other).isConnector() && isAhead.test(other))
                        .min(Comparator.<String, Boolean>comparing(other -> !across
                                        || Math.abs(offset.apply(other).cross(direction.outward()))
                                                > own.longerSide() / 3)
                                .thenComparing(nearest)));
    }
}
