package pantograph.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pantograph.geometry.Box;
import pantograph.geometry.Vec;
import pantograph.model.Kind;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;

/** Checks that what one event has done to a page keeps the rules of frames, pools and locks. It shares no code with them. */
public final class RuleWatch {
    private static final double ROUNDING = 1e-3;

    private RuleWatch() {}

    public static void check(Scene before, Scene after) {
        Page old = before.page();
        Page page = after.page();
        for (Node was : Drawings.nodesOf(old)) {
            // A dimension follows its shapes even when it is locked, as a connector does.
            if (old.isLocked(was.id()) && was.content().kind() != Kind.DIMENSION) {
                checkLock(old, page, was);
            }
        }
        for (Node node : Drawings.nodesOf(page)) {
            Node was = old.contains(node.id()) ? old.node(node.id()) : null;
            if (was != null && !node.isConnector() && !old.isLocked(was.id()) && hasMoved(old, page, was)) {
                checkFrame(before, after, node.id());
            }
            if (was != null && node.isLane() && !lanesOf(was).equals(lanesOf(node))) {
                checkPool(node);
            }
        }
    }

    private static boolean hasMoved(Page old, Page page, Node was) {
        return !was.transform()
                        .matrix()
                        .isCloseTo(page.node(was.id()).transform().matrix())
                && !old.localToPage(was.id()).isCloseTo(page.localToPage(was.id()));
    }

    private static void checkLock(Page old, Page page, Node was) {
        assertThat(page.contains(was.id()))
                .as("the locked %s is still there", was.id())
                .isTrue();
        Node is = page.node(was.id());
        assertThat(hasMoved(old, page, was))
                .as("the locked %s has moved", was.id())
                .isFalse();
        assertThat(List.of(is.label(), is.style().withOpacity(1)))
                .isEqualTo(List.of(was.label(), was.style().withOpacity(1)));
        if (!was.isConnector()) {
            assertThat(is.content()).isEqualTo(was.content());
        }
    }

    /** A shape that has moved lies in its frame. One that stuck out already may go on doing so while the frame is resized. */
    private static void checkFrame(Scene before, Scene after, String id) {
        Page page = after.page();
        String parent = page.parentOf(id);
        if (parent != null && page.node(parent).isContainer() && !page.node(id).isLane()) {
            boolean shifted = parent.equals(before.page().parentOf(id))
                    && !before.page()
                            .node(parent)
                            .content()
                            .equals(page.node(parent).content());
            assertThat(liesIn(after, id, parent) || (shifted && !liesIn(before, id, parent)))
                    .as("%s lies in its parent %s", id, parent)
                    .isTrue();
        }
    }

    private static boolean liesIn(Scene scene, String id, String parent) {
        Box box = scene.pageBounds(id);
        return box.isEmpty()
                || scene.page()
                        .localToPage(parent)
                        .inverse()
                        .map(toLocal ->
                                scene.node(parent).localBounds().grown(ROUNDING).contains(toLocal.map(box.centre())))
                        .orElse(true);
    }

    private static Map<String, Box> lanesOf(Node pool) {
        return pool.children().stream()
                .filter(Node::isLane)
                .collect(Collectors.toMap(
                        Node::id,
                        lane -> lane.transform().matrix().map(lane.content().box())));
    }

    /** Upright lanes lie one below the other, without gaps, and fill their pool. */
    private static void checkPool(Node pool) {
        boolean upright = pool.children().stream()
                .filter(Node::isLane)
                .allMatch(lane -> lane.transform().matrix().xAxis().equals(new Vec(1, 0))
                        && lane.transform().matrix().yAxis().equals(new Vec(0, 1)));
        List<Box> lanes = lanesOf(pool).values().stream()
                .sorted(Comparator.comparingDouble(Box::minY))
                .toList();
        if (upright && !lanes.isEmpty()) {
            double edge = 0;
            for (Box lane : lanes) {
                assertThat(lane.minY()).as("the top of a lane of %s", pool.id()).isCloseTo(edge, within(ROUNDING));
                assertThat(lane.maxX())
                        .as("the end of a lane of %s", pool.id())
                        .isCloseTo(pool.content().box().maxX(), within(ROUNDING));
                edge = lane.maxY();
            }
            assertThat(pool.content().box().maxY())
                    .as("the bottom of %s", pool.id())
                    .isCloseTo(edge, within(ROUNDING));
        }
    }
}
