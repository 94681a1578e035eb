package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.rect;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Document;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.testing.Monkey;

class HurriedPreviewTest {
    /** Rows of two shapes with a connector between them. */
    private static Document crowd() {
        return Document.of(IntStream.range(0, 60)
                .boxed()
                .flatMap(i -> Stream.of(
                        rect("a" + i, 0, 100 * i, 80, 40),
                        rect("b" + i, 400, 100 * i, 80, 40),
                        link("c" + i, "a" + i, "b" + i)))
                .toList());
    }

    private static Page moved(Page page, double x, double y) {
        return page.update("b0", node -> node.withTransform(Transform.at(x, y)));
    }

    @Test
    void ownConnectorsFollowAtOnceAndTheOthersMakeWayAtRestOrOnRelease() {
        Editor editor = new Editor(crowd());
        editor.hurryAfter(Duration.ZERO);
        Page start = editor.page();
        editor.preview(moved(start, 410, 0));
        editor.scene();

        editor.preview(moved(start, 200, 100));
        assertThat(editor.scene()
                        .pageBounds("b0")
                        .grown(0.01)
                        .contains(editor.scene().route("c0").polyline().last()))
                .isTrue();
        assertThat(editor.scene().route("c1").polyline().points()).hasSize(2);
        editor.catchUp();
        assertThat(editor.scene().route("c1")).isEqualTo(Scene.of(editor.page()).route("c1"));
        assertThat(editor.scene().route("c1").polyline().points()).hasSizeGreaterThan(2);

        editor.preview(moved(start, 200, 200).add(null, List.of(link("new", "a5", "b6"))));
        assertThat(editor.scene().route("new").polyline().first().x()).isBetween(0.0, 80.0);
        editor.commit("Move");
        Scene fresh = Scene.of(editor.page());
        assertThat(fresh.connectors())
                .hasSize(61)
                .allSatisfy(id -> assertThat(editor.scene().route(id)).isEqualTo(fresh.route(id)));
    }

    @Property(seed = "12", tries = 6, shrinking = ShrinkingMode.OFF)
    void anyGestureMayBeHurriedAndEndsWithTheExactRoutes(@ForAll long seed) {
        Monkey monkey = new Monkey(seed);
        Editor editor = monkey.driver().editor;
        editor.apply(
                "Add",
                editor.page()
                        .add(
                                null,
                                crowd().pages().get(0).children().stream()
                                        .map(node -> node.isConnector()
                                                ? node
                                                : node.withTransform(
                                                        node.transform().movedBy(new Vec(2000, 0))))
                                        .toList()));
        editor.hurryAfter(Duration.ZERO);
        for (int event = 0; event < 300; event++) {
            monkey.act();
        }
        monkey.driver().controller.settle();
        Scene fresh = Scene.of(editor.page());
        assertThat(editor.scene().connectors()).isEqualTo(fresh.connectors());
        fresh.connectors()
                .forEach(id -> assertThat(editor.scene().node(id).route())
                        .isEqualTo(fresh.node(id).route()));
    }
}
