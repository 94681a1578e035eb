package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pantograph.edit.Measures;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.testing.Driver;
import pantograph.testing.RandomDrawings;

class SameMoveTest {
    /** Far below all else, so that aligning with it moves only the other shape. */
    private static final double FAR = 5000;

    /** Frames, a pool and loose shapes in any order, joined by provisional and hand-placed routes. */
    private static List<Node> diagram(RandomDrawings random) {
        Node pool = shape(
                "pool.horizontal",
                "pool",
                Box.sized(60, 330, 528, 200),
                shape("lane.horizontal", "upper", Box.sized(28, 0, 500, 100), rect("s0", 60, 30, 70, 40)),
                shape("lane.horizontal", "lower", Box.sized(28, 100, 500, 100), rect("s1", 260, 30, 70, 40)));
        Node frame = shape(
                "frame",
                "outer",
                Box.sized(40, 40, 400, 250),
                rect("s2", 20, 60, 70, 40),
                shape("frame", "inner", Box.sized(170, 70, 200, 140), rect("s3", 60, 70, 70, 40)));
        List<Node> nodes = new ArrayList<>(List.of(
                pool,
                frame,
                rect("s4", 480, 100, 70, 40),
                group("s5", Transform.at(620, 220), rect("part", 0, 0, 70, 40)),
                shape("frame", "side", Box.sized(620, 330, 170, 200))));
        Collections.shuffle(nodes, random.random());
        for (int i = 0; i < 6; i++) {
            Connector connector = Connector.between(
                    Attachment.on("s" + i),
                    Attachment.on("s" + (i + 1 + random.random().nextInt(5)) % 6),
                    random.oneOf(List.of(Routing.values())));
            nodes.add(Node.of(
                    "c" + i,
                    connector
                            .withWaypoints(List.of(new Point(10 + i, 10)))
                            .withProvisional(random.random().nextBoolean())));
        }
        return nodes;
    }

    @Property(seed = "21", tries = 120)
    void theSameMoveByDragArrowKeysInspectorAndAlignGivesTheSameDocument(@ForAll long seed) {
        RandomDrawings random = new RandomDrawings(seed);
        List<Node> nodes = diagram(random);
        String id = random.oneOf(List.of("s0", "s1", "s2", "s3", "s4", "s5", "inner", "outer", "upper", "pool"));
        int distance = 4 + random.random().nextInt(400);
        boolean down = random.random().nextBoolean();
        Vec step = down ? new Vec(0, distance) : new Vec(distance, 0);
        Box box = Driver.with(nodes.toArray(Node[]::new)).bounds(id);
        Box goal = Driver.with(nodes.toArray(Node[]::new))
                .editor
                .scene()
                .treeBounds(List.of(id), Affine.IDENTITY)
                .moved(step);
        nodes.add(down ? rect("guide", FAR, goal.maxY() - 10, 10, 10) : rect("guide", goal.maxX() - 10, FAR, 10, 10));
        Supplier<Driver> fresh = () -> Driver.with(nodes.toArray(Node[]::new)).select(id);

        Driver dragged =
                fresh.get().press(box.at(0, 0).plus(16, 16)).dragBy(step).release();
        Driver nudged = fresh.get();
        for (int i = 0; i < distance / 10 + distance % 10; i++) {
            nudged.key((i < distance / 10 ? "shift " : "") + (down ? "DOWN" : "RIGHT"));
        }
        Driver typed = fresh.get();
        Measures measures =
                Measures.of(typed.editor.scene(), typed.editor.selection()).orElseThrow();
        typed.editor.apply("Move", measures.withPosition(measures.position().plus(step)));
        Driver aligned = fresh.get().select(id, "guide").run(down ? "align.bottom" : "align.right");

        assertThat(dragged.selected()).containsExactly(id);
        assertThat(id.equals("upper") || dragged.bounds(id).equals(box.moved(step)))
                .isTrue();
        assertThat(Stream.of(nudged, typed, aligned).map(driver -> driver.editor.document()))
                .containsOnly(dragged.editor.document());
        assertThat(nudged.run("undo").editor.isModified()).isFalse();
    }
}
