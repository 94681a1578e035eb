package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.turned;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.Kinds;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Content;
import pantograph.model.KeyedList;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.model.link.Side;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.tool.input.Overlay;

class ConnectorTest {
    static Driver pair() {
        return Driver.with(rect("a", 100, 100, 100, 60), rect("b", 400, 100, 100, 60), link("c", "a", "b"));
    }

    static List<Point> route(Driver editor, String id) {
        return editor.editor.scene().route(id).polyline().points();
    }

    static Connector connector(Driver editor, String id) {
        return (Connector) editor.node(id).content();
    }

    @ParameterizedTest
    @EnumSource(Routing.class)
    void anEndStaysOnAMirroredEllipseWhileEachAncestorIsTransformed(Routing routing) {
        Node deep = ellipse("e", 0, 0, 90, 50).withTransform(Transform.IDENTITY.withScale(-1, 1));
        for (String id : List.of("g3", "g2", "g1")) {
            deep = group(id, Transform.at(130, 70).withRotation(10), deep);
        }
        Driver editor = Driver.with(
                rect("a", -200, 100, 60, 40),
                deep,
                Connector.change(link("c", "a", "e"), link -> link.withRouting(routing)));
        Runnable check = () -> {
            Point tip = editor.page()
                    .localToPage("e")
                    .inverse()
                    .orElseThrow()
                    .map(editor.editor.scene().route("c").tip(false));
            assertThat(Math.hypot(tip.x() / 45 - 1, tip.y() / 25 - 1)).isCloseTo(1, within(1e-4));
        };
        for (String ancestor : List.of("g1", "g2", "g3")) {
            editor.select(ancestor)
                    .turnByHandle(50)
                    .key("shift H", "K")
                    .press(editor.handle(1, 1))
                    .dragBy(new Vec(30, 12));
            check.run();
            editor.release()
                    .key("V")
                    .hold("ctrl")
                    .press(editor.handle(0.5, 0))
                    .dragBy(new Vec(20, 15))
                    .release()
                    .hold("");
            check.run();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 180, 270})
    void aPortTurnsWithItsShapeAndTheLineLeavesOutward(double degrees) {
        Node link = Connector.change(
                link("c", "a", "b"), old -> old.attached(true, new Attachment.Port("a", new Point(0.15, 0))));
        Driver editor = Driver.with(turned(rect("a", 200, 200, 100, 60), degrees), rect("b", 600, 500, 50, 50), link);
        List<Point> route = route(editor, "c");
        assertClose(route.get(0), editor.onScreen("a", 15, 0));
        assertThat(route.get(1).minus(route.get(0)).unit()).isEqualTo(Vec.polar(1, degrees - 90));
    }

    @Test
    void aTurnedBoxDroppedOnARouteReroutesItInTheSameUndoStep() {
        Driver editor = Driver.with(
                rect("a", 100, 100, 100, 60),
                rect("b", 400, 100, 100, 60),
                link("c", "a", "b"),
                turned(rect("box", 270, 400, 60, 60), 45));
        assertThat(route(editor, "c")).containsExactly(new Point(200, 130), new Point(400, 130));
        editor.press(300, 430).dragTo(300, 130).release();
        assertThat(route(editor, "c")).hasSize(4);
        assertThat(editor.editor
                        .scene()
                        .route("c")
                        .path()
                        .crosses(editor.bounds("box").grown(15)))
                .isFalse();
        assertThat(route(editor.key("ctrl Z"), "c")).hasSize(2);
        assertThat(editor.editor.isModified()).isFalse();
    }

    @Test
    void anEndWhoseShapeIsDeletedStaysFreeUntilUndo() {
        Driver editor = pair().select("b").key("DELETE");
        assertThat(connector(editor, "c").to().attachment()).isEqualTo(new Attachment.Free(new Point(400, 130)));
        assertThat(connector(editor.key("ctrl Z"), "c").to().node()).isEqualTo("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ctrl D", "ctrl V"})
    void aCopyIsBoundToCopiesAndFreeWhereAShapeWasLeftOut(String key) {
        Driver editor = pair().select("a", "c").key("ctrl C", key);
        List<String> copies = List.copyOf(editor.selected());
        assertThat(connector(editor, copies.get(1)).from().node())
                .isEqualTo(copies.get(0))
                .isNotEqualTo("a");
        assertThat(connector(editor, copies.get(1)).to().attachment())
                .isEqualTo(new Attachment.Free(new Point(400, 130)));
    }

    @Test
    void theToolFloatsOnAShapeFixesToAPortAndTakesTheGroupWithShift() {
        Driver editor = Driver.with(
                rect("a", 100, 100, 100, 60),
                group("g", Transform.at(400, 100), rect("b", 0, 0, 100, 60), rect("d", 0, 100, 100, 60)));
        editor.key("A").press(150, 130).dragTo(427, 102);
        assertThat(editor.controller.overlay().grips())
                .hasSize(12)
                .anyMatch(grip -> grip.kind() == Overlay.GripKind.ROUND_CHOSEN);
        String id = editor.release().current().id();
        assertThat(connector(editor, id).from().attachment()).isEqualTo(Attachment.on("a"));
        assertThat(connector(editor, id).to().attachment()).isEqualTo(new Attachment.Port("b", new Point(0.25, 0)));

        editor.press(425, 100).hold("shift").dragTo(450, 230).release().hold("");
        assertThat(connector(editor, id).to().node()).isEqualTo("g");
        Point tip = editor.editor.scene().route(id).tip(false);
        editor.select("g").key("ctrl shift G");
        assertThat(connector(editor, id).to().attachment()).isEqualTo(new Attachment.Free(tip));
    }

    @Test
    void aDraggedRunStaysWhenShapesMoveUntilTheRouteIsReset() {
        Driver editor = pair().press(300, 130).dragTo(300, 250).release();
        assertThat(route(editor, "c"))
                .containsExactly(new Point(150, 160), new Point(150, 250), new Point(450, 250), new Point(450, 160));
        editor.select("a").key("shift LEFT");
        assertThat(route(editor, "c")).contains(new Point(140, 250), new Point(450, 250));
        editor.select("a", "b").key("shift DOWN");
        assertThat(route(editor, "c")).contains(new Point(450, 260));
        assertThat(route(editor.select("c").run("connector.reset"), "c")).hasSize(2);
    }

    @Test
    void waypointsAreAddedMovedAndRemoved() {
        Driver editor = pair().select("c")
                .run("routing.curved")
                .press(300, 130)
                .dragTo(300, 30)
                .release();
        editor.press(300, 30).dragTo(310, 40).release();
        assertThat(connector(editor, "c").waypoints()).containsExactly(new Point(310, 40));
        assertThat(editor.editor.scene().route("c").path().distanceTo(new Point(310, 40), 1))
                .isLessThan(1e-6);
        assertThat(connector(editor.doubleClick(310, 40), "c").waypoints()).isEmpty();
    }

    @Test
    void aConnectorTurnsRigidlyWithItsGroupAndKeepsItsRouteOnUngrouping() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 60), rect("b", 400, 300, 100, 60), link("c", "a", "b"))
                .key("ctrl A", "ctrl G");
        List<Point> before = route(editor, "c");
        Affine turn = Affine.rotate(30).about(editor.frame().pivot());
        editor.turnByHandle(30).key("ctrl shift G");
        for (int i = 0; i < before.size(); i++) {
            assertClose(route(editor, "c").get(i), turn.map(before.get(i)));
        }
    }

    @Test
    void changingAShapesKindKeepsItsLinksAndMovesPortsToPins() {
        Node link = Connector.change(
                link("c", "a", "b"), old -> old.attached(false, new Attachment.Port("b", new Point(0, 0.6))));
        Scene scene = Scene.of(page(rect("a", 0, 0, 80, 40), labelled(rect("b", 200, 0, 80, 40), "U1"), link));
        Page changed = Kinds.changed(scene, List.of("b"), (Content.Sized)
                Catalogue.get("logic.and").sample().content());
        assertThat(((Connector) changed.node("c").content()).to().attachment())
                .isEqualTo(new Attachment.Port("b", new Point(0, 0.75)));
        assertThat(changed.node("b").label().text().plain()).isEqualTo("U1");
    }

    @Test
    void aSmallShapeIsMovedByItsMiddleDespiteTheConnectorsOnIt() {
        Driver editor = pair().view(camera -> camera.zoomed(0.08, new Point(400, 300)));
        editor.press(editor.onScreen("a", 60, 30)).dragBy(new Vec(0, 8)).release();
        assertThat(editor.node("a").transform()).isEqualTo(Transform.at(100, 200));
    }

    @Test
    void aLoopLeavesByTheDotThatWasPulled() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 60))
                .moveTo(new Point(150, 130))
                .press(82, 130)
                .dragTo(125, 100)
                .release();
        assertThat(route(editor, editor.current().id()))
                .startsWith(new Point(100, 115))
                .endsWith(new Point(125, 100));
    }

    @Test
    void aHandPlacedRunKeepsOnlyItsOwnLine() {
        Node link = Connector.change(
                link("c", "a", "b"),
                old -> old.attached(true, new Attachment.Floating("a", Side.LEFT))
                        .withWaypoints(List.of(new Point(640, 375), new Point(640, 255))));
        Driver editor = Driver.with(rect("a", 500, 490, 120, 60), rect("b", 337, 225, 120, 60), link);
        assertThat(route(editor, "c"))
                .containsExactly(new Point(620, 520), new Point(640, 520), new Point(640, 255), new Point(457, 255));
    }

    @Test
    void connectorsHideWithTheirShapeAndWiresArePlain() {
        Driver editor = pair().select("b").run("hide");
        assertThat(editor.click(300, 130).selected()).isEmpty();
        assertThat(editor.run("hide.none").click(300, 130).selected()).containsExactly("c");

        Driver circuit = Driver.with(Catalogue.get("el.resistor").sample().withTransform(Transform.at(100, 100)));
        circuit.key("A").press(178, 110).dragTo(400, 300).release();
        assertThat(connector(circuit, circuit.current().id()).to().arrow()).isEqualTo(Arrow.NONE);
    }

    @Test
    void aThinBarIsJoinedAtTheFlankThatFacesTheOtherEnd() {
        Driver editor = Driver.with(rect("bar", 200, 100, 8, 120), rect("step", 400, 300, 100, 60));
        String id = editor.run("tool.connector")
                .press(203, 160)
                .dragTo(440, 320)
                .release()
                .current()
                .id();
        assertThat(route(editor, id).get(0)).isEqualTo(new Point(208, 160));
    }

    @Test
    void aConnectorOnAGroupFollowsAMemberThatIsAddedFarOutside() {
        Scene before = Driver.with(
                        rect("a", 100, 100, 100, 60),
                        Node.of("g", Content.Group.PLAIN)
                                .withChildren(KeyedList.of(List.of(rect("b", 400, 100, 100, 60)))),
                        link("c", "a", "g"))
                .editor
                .scene();
        Page grown = before.page().add("g", List.of(rect("far", 400, 2000, 100, 60)));
        assertThat(before.updated(grown).route("c"))
                .isEqualTo(Scene.of(grown).route("c"))
                .isNotEqualTo(before.route("c"));
    }

    @Test
    void aPressInsideAShapeTakesItAndNotTheTipOfItsConnector() {
        Driver editor = pair().press(196, 130).dragTo(196, 230).release();
        assertThat(editor.bounds("a")).isEqualTo(Box.sized(100, 200, 100, 60));
    }

    @Test
    void closeNeighboursOutOfLineAreJoinedThroughTheirGap() {
        Driver editor = Driver.with(rect("a", 100, 100, 100, 40), rect("b", 210, 130, 100, 40), link("c", "a", "b"));
        assertThat(route(editor, "c"))
                .containsExactly(
                        new Point(200, 120), new Point(202.5, 120), new Point(202.5, 150), new Point(210, 150));
    }

    @Test
    void connectorsOnUnitedShapesAreBoundToTheResult() {
        Node pinned = Connector.change(
                link("pinned", "far", "two"),
                link -> link.attached(false, new Attachment.Port("two", new Point(1, 0.5))));
        Node buried = Connector.change(
                link("buried", "far", "one"),
                link -> link.attached(false, new Attachment.Port("one", new Point(1, 0.9))));
        Driver united = Driver.with(
                rect("one", 40, 240, 120, 70),
                Drawings.ellipse("two", 120, 270, 120, 70),
                rect("far", 340, 300, 60, 40),
                link("floating", "far", "two"),
                pinned,
                buried);
        united.select("one", "two").run("path.union");
        assertThat(Stream.of("floating", "buried")
                        .map(id -> united.node(id).connector().to().attachment()))
                .containsOnly(Attachment.on("one"));
        assertThat(united.node("pinned").connector().to().node()).isEqualTo("one");
        assertClose(united.editor.scene().route("pinned").tip(false), new Point(240, 305), 1e-4);
    }
}
