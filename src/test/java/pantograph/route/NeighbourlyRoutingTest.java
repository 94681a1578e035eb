package pantograph.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.link;
import static pantograph.testing.Drawings.outlineOnPage;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.edit.shape.Transforms;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.model.Connector;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.link.Arrow;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.scene.Scene;
import pantograph.stencil.Catalogue;
import pantograph.testing.Drawings;
import pantograph.testing.Tidiness;

/** Connectors that are routed against each other, and their labels. */
class NeighbourlyRoutingTest {
    private static Node box(String id, double x, double y) {
        return rect(id, x, y, 100, 50);
    }

    private static Scene scene(Node... nodes) {
        return Scene.of(page(nodes));
    }

    private static List<Point> corners(Scene scene, String id) {
        return scene.route(id).polyline().points();
    }

    @Test
    void theEndsOnAHubAreInTheOrderOfWhereTheyLead() {
        List<Node> nodes = new ArrayList<>(List.of(box("hub", 300, 300)));
        double[][] places = {{0, 0}, {520, 40}, {560, 180}, {600, 420}, {540, 580}, {40, 560}, {20, 170}};
        for (int i = 0; i < places.length; i++) {
            nodes.add(box("n" + i, places[i][0], places[i][1]));
            nodes.add(i % 2 == 0 ? link("c" + i, "hub", "n" + i) : link("c" + i, "n" + i, "hub"));
        }
        assertThat(Tidiness.crossings(scene(nodes.toArray(Node[]::new)))).isZero();
    }

    @Test
    void aRouteTakesTheOtherElbowRatherThanCross() {
        Node[] shapes = {box("a", 0, 0), box("b", 400, 300), box("p", 200, -120), box("q", 200, 140)};
        Scene alone = scene(shapes[0], shapes[1], shapes[2], shapes[3], link("ab", "a", "b"));
        Scene both = scene(shapes[0], shapes[1], shapes[2], shapes[3], link("ab", "a", "b"), link("pq", "p", "q"));
        assertThat(corners(alone, "ab")).containsExactly(new Point(100, 25), new Point(450, 25), new Point(450, 300));
        assertThat(corners(both, "ab")).containsExactly(new Point(50, 50), new Point(50, 325), new Point(400, 325));
    }

    @Test
    void cornersAndArrowheadsKeepApart() {
        Scene scene = scene(
                box("a", 0, 0),
                box("b", 400, 0),
                box("c", 200, 200),
                box("d", 200, -200),
                link("1", "a", "c"),
                link("2", "b", "c"),
                link("3", "d", "a"),
                link("4", "d", "b"),
                link("5", "a", "c"));
        for (String one : scene.connectors()) {
            for (String other : scene.connectors()) {
                for (Point corner : one.equals(other) ? List.<Point>of() : corners(scene, one)) {
                    assertThat(corners(scene, other))
                            .as(one + " and " + other)
                            .allMatch(point -> point.distanceTo(corner) > 11.9);
                }
            }
        }
    }

    @Test
    void aDiamondUsesEachCornerBeforeItDoublesUp() {
        Scene scene = scene(
                shape("diamond", "q", Box.sized(200, 0, 120, 80)),
                box("a", 30, 200),
                box("b", 210, 200),
                box("c", 390, 200),
                link("1", "q", "a"),
                link("2", "q", "b"),
                link("3", "q", "c"));
        assertThat(Stream.of("1", "2", "3").map(id -> scene.route(id).tip(true)))
                .containsExactly(new Point(200, 40), new Point(260, 80), new Point(320, 40));
    }

    @Test
    void labelsKeepOffEachOtherAndOffLinesAndBorders() {
        Scene scene = scene(
                shape("frame", "frame", Box.sized(-40, -60, 290, 180), box("a", 0, 0)),
                box("b", 400, 0),
                labelled(link("ask", "a", "b"), "asks for a quote"),
                labelled(link("tell", "b", "a"), "sends the price"));
        assertThat(Tidiness.labelFaults(scene)).isEmpty();
    }

    @Test
    void aLabelThatWasPlacedByHandStays() {
        Node placed = Connector.change(labelled(link("ab", "a", "b"), "stays"), old -> old.withLabelAt(0.25));
        Scene scene = scene(
                box("a", 0, 0),
                box("b", 500, 0),
                box("p", 150, -200),
                box("q", 150, 200),
                placed,
                link("pq", "p", "q"));
        assertThat(Tidiness.labelsOf(scene, "ab").get(0).centre().x()).isCloseTo(200, within(0.01));
    }

    @Test
    void aLineReachesASymbolThatIsNarrowerThanItsBox() {
        Scene scene =
                scene(Catalogue.get("net.user").sample().withId("user"), box("b", 300, 0), link("c", "user", "b"));
        assertThat(outlineOnPage(scene.page(), "user")
                        .distanceTo(scene.route("c").tip(true), 5))
                .isLessThan(0.1);
    }

    @Test
    void aRouteThatWasPlacedByHandGoesAroundAShapeUnlessToldNotTo() {
        List<Point> waypoints = List.of(new Point(50, 200), new Point(650, 200));
        Node placed = Connector.change(link("c", "a", "b"), old -> old.withWaypoints(waypoints));
        Scene scene = scene(box("a", 0, 0), box("b", 600, 0), box("wall", 300, 180), placed);
        assertThat(scene.route("c").path().crosses(scene.pageBounds("wall"))).isFalse();
        assertThat(waypoints).allMatch(point -> scene.route("c").path().distanceTo(point, 1) < 1e-6);
        Scene direct = scene.updated(scene.page().replace(Connector.change(placed, old -> old.withAvoids(false))));
        assertThat(corners(direct, "c")).hasSize(4).containsAll(waypoints);
    }

    @Test
    void aMoveLeavesDistantRoutesAsTheyAre() {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            nodes.add(box("n" + i, 220 * i, 140 * (i % 3)));
            if (i > 1) {
                nodes.addAll(List.of(link("a" + i, "n" + (i - 1), "n" + i), link("b" + i, "n" + (i - 2), "n" + i)));
            }
        }
        Scene before = scene(nodes.toArray(Node[]::new));
        Scene after = before.updated(Transforms.move(before.page(), List.of("n2"), new Vec(10, 30)));
        assertThat(before.connectors().stream().filter(id -> !after.route(id).equals(before.route(id))))
                .isNotEmpty()
                .allMatch(id -> before.pageBounds(id).minX() < 1500);
    }

    @Test
    void anArrowheadGrowsWithItsSizeAndIsSaved() throws FileProblem {
        Function<Double, Node> sized = size -> Connector.change(
                link("c", "a", "b"),
                old -> old.withEnd(false, end -> end.withArrow(Arrow.NOTCHED).withArrowSize(size)));
        Function<Double, Box> head = size -> scene(box("a", 0, 0), box("b", 400, 0), sized.apply(size))
                .node("c")
                .wire()
                .heads()
                .bounds();
        assertThat(head.apply(2.0).height()).isCloseTo(2 * head.apply(1.0).height(), within(0.01));
        Document document = document(box("a", 0, 0), box("b", 400, 0), sized.apply(2.0));
        assertThat(read(bytesOf(document))).isEqualTo(document);
    }

    @Test
    void wiresThatMeetAtAJunctionRunStraightThroughIt() {
        List<Point> ends = List.of(new Point(-150, 0), new Point(150, 0), new Point(0, -150), new Point(0, 150));
        Scene scene = Scene.of(Drawings.page(ends.stream()
                .map(end -> Node.of(
                        "to " + end,
                        Connector.between(
                                new Attachment.Free(Point.ORIGIN), new Attachment.Free(end), Routing.ORTHOGONAL)))
                .toArray(Node[]::new)));
        assertThat(ends)
                .allSatisfy(
                        end -> assertThat(scene.route("to " + end).path()).isEqualTo(Outline.line(Point.ORIGIN, end)));
    }
}
