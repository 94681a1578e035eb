package pantograph.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Page;
import pantograph.model.link.Side;
import pantograph.scene.Marquee;
import pantograph.scene.Scene;

/** The shapes that have to move on with one that is pushed: those connected further on, and those in their way. */
final class Downstream {
    private static final double CLEARANCE = 16;

    private Downstream() {}

    /** Shapes that are locked, or hold one of {@code staying}, do not move. */
    static Set<String> of(Scene scene, String first, Vec push, List<String> staying) {
        Page page = scene.page();
        Side heading = Side.facing(push);
        Point line = heading.opposite().on(scene.pageBounds(first), Point.ORIGIN);
        Predicate<String> gives = id -> !page.isLocked(id)
                && !page.node(id).isConnector()
                && !page.node(id).isContainer()
                && staying.stream().noneMatch(other -> page.contains(other) && page.isWithin(other, id))
                && scene.pageBounds(id).centre().minus(line).dot(heading.outward()) >= 0;
        Set<String> pushed = new LinkedHashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            String id = waiting.remove();
            if (gives.test(id) && pushed.add(id)) {
                scene.connectorsOn(id)
                        .forEach(link ->
                                waiting.addAll(page.node(link).connector().targets()));
                Box swept = scene.pageBounds(id)
                        .union(scene.pageBounds(id)
                                .moved(push.plus(heading.outward().times(CLEARANCE))));
                waiting.addAll(new Marquee(Affine.IDENTITY, swept, true).select(scene, page.parentOf(id)));
            }
        }
        return Selection.of(page, pushed).ids();
    }
}
