package pantograph.route;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.nodesOf;
import static pantograph.testing.Drawings.outlineOnPage;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shapesOf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pantograph.edit.Ids;
import pantograph.edit.Links;
import pantograph.edit.Selection;
import pantograph.edit.Structure;
import pantograph.edit.shape.Transforms;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;
import pantograph.testing.Drawings;
import pantograph.testing.RandomDrawings;

class RoutingTest {
    private static List<Point> route(Scene scene, String id) {
        return scene.route(id).polyline().points();
    }

    @Property(seed = "12", tries = 40)
    void routesAreSquareEndOnOutlinesAndCrossNoShape(@ForAll long seed) {
        Page page = new RandomDrawings(seed).diagram(6, 5, 25);
        Scene scene = Scene.of(page);
        for (String id : scene.connectors()) {
            Connector connector = (Connector) page.node(id).content();
            Route route = scene.route(id);
            assertThat(route.path().segments())
                    .hasSizeLessThanOrEqualTo(7)
                    .allMatch(run -> Math.min(run.hull().width(), run.hull().height()) < 1e-6);
            assertThat(outlineOnPage(page, connector.from().node()).distanceTo(route.tip(true), 1))
                    .isLessThan(1e-3);
            assertThat(outlineOnPage(page, connector.to().node()).distanceTo(route.tip(false), 1))
                    .isLessThan(1e-3);
            for (Node shape : shapesOf(page)) {
                Outline core = outlineOnPage(page, shape.id())
                        .mapped(Affine.scale(0.99)
                                .about(scene.pageBounds(shape.id()).centre()));
                assertThat(route.path().segments())
                        .as("%s through %s", id, shape.id())
                        .noneMatch(run -> core.crosses(run.hull()));
            }
        }
    }

    @Property(seed = "13", tries = 30)
    void routesDependOnTheDocumentNotOnTheEditsAndSurviveSaving(@ForAll long seed) throws FileProblem {
        RandomDrawings random = new RandomDrawings(seed);
        Scene scene = Scene.of(random.connected(random.diagram(5, 4, 20), 10));
        for (int step = 0; step < 25; step++) {
            Page page = scene.page();
            Selection one = Selection.of(page, random.oneOf(nodesOf(page)).id());
            Page edited =
                    switch (step % 6) {
                        case 0 -> Structure.delete(page, one).page();
                        case 1 ->
                            Structure.duplicate(scene, one, new Ids(random.random()))
                                    .page();
                        case 2 ->
                            page.updateEach(
                                    one.ids(),
                                    node -> node.withMarks(node.marks()
                                            .withHidden(!node.marks().hidden())));
                        default ->
                            Transforms.move(page, one.ids(), random.point(150).minus(Point.ORIGIN));
                    };
            scene = scene.updated(Links.released(scene, edited));
        }
        Scene reopened = Scene.of(
                read(bytesOf(Document.of(scene.page().children()))).pages().get(0));
        for (String id : reopened.connectors()) {
            assertThat(scene.route(id)).as(id).isEqualTo(reopened.route(id));
        }
    }

    @Test
    void anEditLeavesFarRoutesAlone() {
        Page page = page(
                rect("a", 0, 0, 50, 50),
                rect("b", 200, 90, 50, 50),
                link("near", "a", "b"),
                rect("p", 900, 0, 50, 50),
                rect("q", 1100, 90, 50, 50),
                link("far", "p", "q"));
        Scene before = Scene.of(page);
        Scene after = before.updated(Transforms.move(page, List.of("b"), new Vec(0, 30)));
        assertThat(after.route("far")).isSameAs(before.route("far"));
        assertThat(after.route("near")).isNotEqualTo(before.route("near"));
    }

    @Test
    void aRunLiesInTheMiddleOfItsGap() {
        Node link = Connector.change(
                link("c", "a", "b"),
                old -> old.attached(true, new Attachment.Port("a", new Point(1, 0.5)))
                        .attached(false, new Attachment.Port("b", new Point(0, 0.5))));
        Scene scene = Scene.of(page(
                rect("a", 0, 0, 50, 50),
                rect("b", 400, 300, 50, 50),
                rect("left", 0, 120, 210, 60),
                rect("right", 310, 120, 200, 60),
                link));
        assertThat(route(scene, "c"))
                .containsExactly(new Point(50, 25), new Point(260, 25), new Point(260, 325), new Point(400, 325));
    }

    @ParameterizedTest
    @EnumSource(Routing.class)
    void parallelConnectorsAndLoopsAreSpreadWithoutCrossing(Routing routing) {
        List<Node> nodes = new ArrayList<>(
                List.of(rect("a", 0, 0, 100, 80), rect("b", 300, 200, 100, 80), rect("s", 800, 0, 100, 80)));
        Stream.of(
                        link("1", "a", "b"),
                        link("2", "a", "b"),
                        link("3", "a", "b"),
                        link("4", "s", "s"),
                        link("5", "s", "s"))
                .forEach(link -> nodes.add(Connector.change(link, old -> old.withRouting(routing))));
        Scene scene = Scene.of(Document.of(nodes).pages().get(0));
        for (String pair : List.of("12", "13", "23", "45")) {
            Polyline first = scene.route(pair.substring(0, 1)).polyline();
            Outline second = scene.route(pair.substring(1)).path();
            for (double along = 0; along < first.length(); along += 2) {
                assertThat(second.distanceTo(first.at(along), 3)).as(pair).isInfinite();
            }
        }
    }

    @Test
    void aLaneBetweenTheEndsIsCrossed() {
        Node lane = Catalogue.get("lane.horizontal").sample().withTransform(Transform.at(0, 100));
        assertThat(route(
                        Scene.of(page(
                                lane, rect("a", 300, 0, 40, 40), rect("b", 300, 320, 40, 40), link("c", "a", "b"))),
                        "c"))
                .hasSize(2);
    }

    @Test
    void aWalledInShapeGetsASimpleElbow() {
        Scene scene = Scene.of(page(
                rect("a", 0, 0, 40, 40),
                rect("b", 400, 300, 40, 40),
                link("c", "a", "b"),
                rect("n", -60, -60, 160, 20),
                rect("s", -60, 80, 160, 20),
                rect("w", -60, -60, 20, 160),
                rect("e", 80, -60, 20, 160)));
        assertThat(scene.route("c").path().segments())
                .hasSizeBetween(2, 3)
                .allMatch(run -> run.hull().width() * run.hull().height() == 0);
    }

    @Test
    void aJumpingConnectorArchesOverACrossing() {
        Scene scene = Scene.of(page(
                rect("a", 0, 100, 40, 40),
                rect("b", 300, 100, 40, 40),
                rect("p", 150, -50, 40, 40),
                rect("q", 150, 250, 40, 40),
                Connector.change(link("over", "a", "b"), old -> old.withJumps(true)),
                link("under", "p", "q")));
        assertThat(scene.route("over").hops()).containsExactly(new Point(170, 120));
        assertClose(scene.node("over").wire().line().bounds().minY(), 115);
    }

    @ParameterizedTest
    @EnumSource(
            value = Arrow.class,
            names = {"TRIANGLE", "DIAMOND", "CIRCLE"})
    void theLineStopsAtAHollowHead(Arrow arrow) {
        Node link = Connector.change(link("c", "a", "b"), old -> old.withEnd(false, end -> end.withArrow(arrow)));
        Scene scene = Scene.of(page(rect("a", 0, 0, 40, 41), rect("b", 150, 0, 40, 41), link));
        Wire wire = scene.node("c").wire();
        assertClose(wire.line().bounds().maxX(), wire.heads().bounds().minX());
        assertThat(picture(scene.page())
                        .getRGB((int) wire.heads().bounds().centre().x(), 20))
                .isZero();
    }

    @Test
    void aRouteByHandReachesEveryWaypointEvenIfAShortCutIsNear() {
        Node link = Connector.change(
                Drawings.link("c", "a", "b"),
                connector -> connector.withWaypoints(List.of(new Point(100, 75), new Point(300, 75))));
        Scene scene =
                Scene.of(Drawings.page(Drawings.rect("a", 0, 0, 170, 50), Drawings.rect("b", 180, 220, 240, 50), link));
        assertThat(scene.route("c").polyline().points())
                .containsExactly(new Point(100, 50), new Point(100, 75), new Point(300, 75), new Point(300, 220));
    }
}
