package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.rect;

import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Point;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Attachment;
import pantograph.model.link.Routing;
import pantograph.testing.Driver;

class HeldRouteTest {
    private static Driver joined(Routing routing, Attachment end, Point... waypoints) {
        return Driver.with(
                rect("a", 100, 100, 100, 60),
                rect("b", 400, 300, 100, 60),
                Node.of("c", Connector.between(Attachment.on("a"), end, routing).withWaypoints(List.of(waypoints))));
    }

    private static Connector connector(Driver driver) {
        return (Connector) driver.node("c").content();
    }

    @Test
    void waypointsStayUntilTheyAreADetourAndComeBackWithTheShape() {
        Point corner = new Point(450, 130);
        Driver driver = joined(Routing.ORTHOGONAL, Attachment.on("b"), corner);
        driver.press(450, 330).dragTo(520, 450);
        assertThat(connector(driver).waypoints()).containsExactly(corner);
        driver.dragTo(150, 450);
        assertThat(driver.editor.scene().route("c").polyline().points())
                .containsExactly(new Point(150, 160), new Point(150, 420));
        driver.dragTo(450, 400).release();
        assertThat(connector(driver).waypoints()).containsExactly(corner);
    }

    @Test
    void anImportedEndLetsGoRatherThanCrossItsShapeButAChosenPortHolds() {
        Driver imported = joined(Routing.STRAIGHT, new Attachment.Port("b", new Point(0.41, -0.05)));
        imported.press(470, 330).dragTo(170, 30).release();
        assertThat(connector(imported).to().attachment()).isEqualTo(Attachment.on("b"));

        Attachment top = new Attachment.Port("b", new Point(0.25, 0));
        Driver chosen = joined(Routing.STRAIGHT, top);
        chosen.press(470, 330).dragTo(170, 30).release();
        assertThat(connector(chosen).to().attachment()).isEqualTo(top);
    }
}
