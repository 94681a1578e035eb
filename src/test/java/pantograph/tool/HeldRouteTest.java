package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.rect;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.testing.Driver;
import pantograph.testing.Imported;

class HeldRouteTest {
    private static final Point CORNER = new Point(450, 130);

    private static Driver joined(Connector connector) {
        return Driver.with(
                rect("a", 100, 100, 100, 60),
                rect("b", 400, 300, 100, 60),
                rect("between", 100, 350, 100, 60),
                Node.of("c", connector));
    }

    private static Connector bent(Routing routing) {
        return Connector.between(Attachment.on("a"), Attachment.on("b"), routing)
                .withWaypoints(List.of(CORNER));
    }

    private static Connector connector(Driver driver) {
        return (Connector) driver.node("c").content();
    }

    @Test
    void waypointsPlacedByHandStay() {
        Driver driver = joined(bent(Routing.ORTHOGONAL));
        driver.press(450, 330).dragTo(150, 250).release();
        assertThat(connector(driver)).isEqualTo(bent(Routing.ORTHOGONAL));
    }

    @Test
    void aProvisionalCourseGoesWhenAShapeMoves() {
        Driver driver = joined(bent(Routing.ORTHOGONAL).withProvisional(true));
        driver.press(450, 330).dragTo(150, 250).release();
        assertThat(driver.editor.scene().route("c").polyline().points())
                .containsExactly(new Point(150, 160), new Point(150, 220));
    }

    @Test
    void aProvisionalCurveOutlastsASmallMoveAndThenGoesStraightOrAround() {
        Driver driver = joined(bent(Routing.CURVED).withProvisional(true));
        driver.press(450, 330).dragTo(460, 340);
        assertThat(connector(driver).waypoints()).containsExactly(CORNER);
        driver.dragTo(600, 330);
        assertThat(connector(driver)).isEqualTo(bent(Routing.STRAIGHT).withWaypoints(List.of()));
        driver.dragTo(150, 530).release();
        assertThat(connector(driver).routing()).isEqualTo(Routing.ORTHOGONAL);
    }

    @Test
    void anImportedEndLetsGoRatherThanCrossItsShapeButAChosenPortHolds() {
        Attachment place = new Attachment.Port("b", new Point(0.41, -0.05));
        Attachment port = new Attachment.Port("b", new Point(0.25, 0));
        assertThat(Stream.of(place, port).map(end -> {
                    Driver driver = joined(Connector.between(Attachment.on("a"), end, Routing.STRAIGHT));
                    return connector(driver.press(470, 330).dragTo(170, 30).release())
                            .to()
                            .attachment();
                }))
                .containsExactly(Attachment.on("b"), port);
    }

    @Test
    void importsMarkOnlyWhatNobodyPlacedAndAnEditByHandUnmarksIt() throws IOException, FileProblem {
        assertThat(bentIn("build.dot"))
                .isNotEmpty()
                .allMatch(Connector::provisional)
                .noneMatch(link -> link.withWaypoints(List.of(CORNER)).provisional());
        assertThat(bentIn("order.drawio")).anyMatch(link -> !link.provisional());
    }

    private static List<Connector> bentIn(String example) throws IOException, FileProblem {
        Imported drawing = Imported.example(example);
        return drawing.scene().connectors().stream()
                .map(drawing::connector)
                .filter(link -> !link.waypoints().isEmpty())
                .toList();
    }
}
