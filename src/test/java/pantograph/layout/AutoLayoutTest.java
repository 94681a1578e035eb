package pantograph.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shape;
import static pantograph.testing.Drawings.turned;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.Selection;
import pantograph.format.Formats;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Side;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;
import pantograph.testing.Tidiness;

class AutoLayoutTest {
    private static Node box(String id) {
        return rect(id, 0, 0, 80, 40);
    }

    private static Scene arranged(Page page, Selection selection, Arrangement arrangement) {
        return Scene.of(AutoLayout.arrange(Scene.of(page), selection, arrangement, () -> false)
                .orElseThrow());
    }

    private static void assertApart(Scene scene, String... ids) {
        for (int i = 0; i < ids.length; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(scene.pageBounds(ids[i]).grown(-0.01).meets(scene.pageBounds(ids[j])))
                        .as(ids[i] + " on " + ids[j])
                        .isFalse();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MIND_MAP")
    void shapesComeApartAndFollowTheFlowWhileContainersKeepTheirChildren(Arrangement arrangement) {
        Node frame = Catalogue.get("frame").sample().withChildren(KeyedList.of(List.of(box("p"), box("q"))));
        Page page = page(
                box("a"),
                turned(box("b"), 40),
                group("g", Transform.IDENTITY.withScale(-2, 1), box("c")),
                frame,
                link("1", "a", "b"),
                link("2", "a", "c"),
                link("3", "b", "p"),
                link("4", "p", "q"));
        Scene scene = arranged(page, Selection.NONE, arrangement);
        assertApart(scene, "a", "b", "g", "frame");
        assertApart(scene, "p", "q");
        for (String edge : List.of("ab", "ac", "bp", "pq")) {
            Vec step = scene.pageBounds(edge.substring(1))
                    .centre()
                    .minus(scene.pageBounds(edge.substring(0, 1)).centre());
            assertThat(step.dot(arrangement.flow().outward())).as(edge).isGreaterThan(60);
        }
        assertThat(scene.pageBounds("frame")
                        .grown(-20)
                        .contains(scene.pageBounds("p").union(scene.pageBounds("q"))))
                .isTrue();
    }

    @Test
    void aChainWithAWayBackStaysInLineAndASuperclassComesFirst() {
        Node inherits = Connector.change(
                link("4", "sub", "c"), old -> old.withEnd(false, end -> end.withArrow(Arrow.TRIANGLE)));
        Scene scene = arranged(
                page(
                        box("a"),
                        box("b"),
                        box("c"),
                        box("sub"),
                        link("1", "a", "b"),
                        link("2", "b", "c"),
                        link("3", "c", "a"),
                        inherits),
                Selection.NONE,
                Arrangement.DOWN);
        assertThat(Stream.of("a", "b", "c", "sub")
                        .map(id -> scene.pageBounds(id).at(0, 0)))
                .containsExactly(new Point(0, 0), new Point(0, 96), new Point(0, 192), new Point(0, 288));
    }

    @Test
    void onlyTheSelectionMoves() {
        Page page = page(box("a"), box("b"), box("other"), link("1", "a", "b"));
        Scene scene = arranged(page, Selection.of(page, List.of("a", "b")), Arrangement.RIGHT);
        assertApart(scene, "a", "b");
        assertThat(scene.page().node("other")).isSameAs(page.node("other"));
    }

    @Test
    void swimlanesStaySideBySide() {
        Node lane = Catalogue.get("lane.horizontal").sample();
        Page page = page(
                lane.withId("upper").withChildren(KeyedList.of(List.of(box("a"), box("c"), box("d")))),
                lane.withId("lower").withTransform(Transform.at(0, 160)).withChildren(KeyedList.of(List.of(box("b")))),
                link("1", "a", "b"),
                link("2", "b", "c"),
                link("3", "b", "d"));
        Scene scene = arranged(page, Selection.NONE, Arrangement.DOWN);
        assertClose(
                scene.pageBounds("upper").at(0, 1), scene.pageBounds("lower").at(0, 0));
        assertClose(
                scene.pageBounds("upper").at(1, 1), scene.pageBounds("lower").at(1, 0));
        assertApart(scene, "a", "c", "d", "lower");
        assertThat(Stream.of("a", "b", "c")
                        .map(id -> scene.pageBounds(id).minX())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(scene.pageBounds("upper").contains(scene.pageBounds("c").union(scene.pageBounds("d"))))
                .isTrue();
    }

    @Test
    void aCancelledLayoutGivesNothing() {
        assertThat(AutoLayout.arrange(
                        Scene.of(page(box("a"), box("b"), link("1", "a", "b"))),
                        Selection.NONE,
                        Arrangement.DOWN,
                        () -> true))
                .isEmpty();
    }

    private static Page sample(String name) throws FileProblem {
        return Formats.read(Path.of("samples", name + ".panto.json"), warning -> {})
                .pages()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flowchart",
                "uml-classes",
                "entity-relationship",
                "swimlanes",
                "network",
                "org-chart",
                "mind-map"
            })
    void aSampleGetsNoMoreCrossingsAndNoLabelOnAnything(String name) throws FileProblem {
        for (Arrangement arrangement : List.of(Arrangement.DOWN, Arrangement.RIGHT)) {
            Scene scene = arranged(sample(name), Selection.NONE, arrangement);
            assertThat(Tidiness.crossings(scene)).isLessThanOrEqualTo(Tidiness.crossings(Scene.of(sample(name))));
            assertThat(Tidiness.labelFaults(scene)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"circuit, pins", "floor-plan, nothing to lay out", "robot-arm, nothing to lay out"})
    void aDrawingThatIsNoGraphIsLeftAloneWithAReason(String name, String reason) throws FileProblem {
        AutoLayout.Result result = AutoLayout.layOut(
                        Scene.of(sample(name)), Selection.NONE, Arrangement.DOWN, () -> false)
                .orElseThrow();
        assertThat(result.page()).isEqualTo(sample(name));
        assertThat(result.remark().orElseThrow()).contains(reason);
    }

    @Test
    void theMainLineOfAFlowchartStaysStraight() {
        Page page = page(
                box("a"),
                shape("diamond", "b", Box.sized(0, 0, 80, 60)),
                box("c"),
                box("d"),
                box("e"),
                box("redo"),
                box("aside"),
                link("1", "a", "b"),
                link("2", "b", "c"),
                link("3", "c", "d"),
                link("4", "d", "e"),
                link("5", "b", "redo"),
                link("6", "c", "redo"),
                link("7", "redo", "a"),
                link("8", "a", "aside"));
        Scene scene = arranged(page, Selection.NONE, Arrangement.DOWN);
        assertThat(Stream.of("a", "b", "c", "d", "e")
                        .map(id -> scene.pageBounds(id).centre().x())
                        .distinct())
                .hasSize(1);
        assertThat(Tidiness.crossings(scene)).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"TREE", "TREE_RIGHT", "TREE_UP", "TREE_LEFT"})
    void aTreeKeepsTheOrderOfSiblingsAndItsBranchesShareATrunk(Arrangement arrangement) {
        Page page = page(
                box("root"),
                rect("x", 300, 90, 80, 40),
                rect("y", 100, 90, 80, 40),
                rect("z", 200, 90, 80, 40),
                link("1", "root", "x"),
                link("2", "root", "y"),
                link("3", "root", "z"));
        Scene scene = arranged(page, Selection.NONE, arrangement);
        Side flow = arrangement.flow();
        assertThat(Stream.of("y", "z", "x")
                        .map(id -> scene.pageBounds(id).centre())
                        .map(centre -> flow.isHorizontal() ? centre.y() : centre.x())
                        .toList())
                .isSorted();
        Box root = scene.pageBounds("root");
        assertThat(Stream.of("1", "2", "3").map(id -> scene.route(id).tip(true)))
                .containsOnly(flow.on(root, root.centre()));
    }

    @Test
    void aMindMapHasHalfOfItsShapesOnEachSide() throws FileProblem {
        Scene scene = arranged(
                arranged(sample("mind-map"), Selection.NONE, Arrangement.TREE).page(),
                Selection.NONE,
                Arrangement.MIND_MAP);
        assertThat(scene.connectors().stream()
                        .filter(id -> scene.route(id).tip(false).x()
                                < scene.pageBounds("launch").minX()))
                .hasSize(7);
        assertThat(scene.connectors()).hasSize(14);
    }

    @Test
    void aBadgeGoesWithTheShapeThatItLiesOn() {
        Scene scene = arranged(
                page(box("a"), rect("b", 500, 0, 80, 40), rect("badge", 570, -10, 20, 20), link("1", "a", "b")),
                Selection.NONE,
                Arrangement.DOWN);
        assertClose(scene.pageBounds("b").at(1, 0), scene.pageBounds("badge").centre());
    }
}
