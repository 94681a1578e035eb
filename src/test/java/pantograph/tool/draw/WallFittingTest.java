package pantograph.tool.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pantograph.edit.Outcome;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.Node;
import pantograph.model.Page;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;

class WallFittingTest {
    private static Box dropped(Node wall, String kind, double height, Point pointer) {
        Page page = Drawings.page(wall);
        Outcome placed =
                Outcome.adding(page, null, List.of(Drawings.shape(kind, "new", Box.sized(1000, 1000, 90, height))));
        return Scene.of(WallFitting.applied(placed, Scene.of(page), pointer, 12).page())
                .pageBounds("new");
    }

    @Test
    void aDoorFillsTheWallsThicknessAndSwingsTowardsThePointer() {
        Node wall = Drawings.shape("plan.wall", "wall", Box.sized(0, 0, 20, 400));
        assertThat(dropped(wall, "plan.door", 100, new Point(30, 200))).isEqualTo(new Box(0, 155, 110, 245));
        assertThat(dropped(wall, "plan.door", 100, new Point(-10, 5))).isEqualTo(new Box(-90, 0, 20, 90));
    }

    @Test
    void aWindowLiesOnTheNearestEdgeOfARoomAndFurnitureIsLeftAlone() {
        Node room = Drawings.shape("plan.room", "room", Box.sized(0, 0, 400, 300));
        assertThat(dropped(room, "plan.window", 20, new Point(396, 150))).isEqualTo(new Box(390, 105, 410, 195));
        assertThat(dropped(room, "plan.window", 20, new Point(200, 150)).minX()).isEqualTo(1000);
        assertThat(dropped(room, "plan.bed", 20, new Point(396, 150)).minX()).isEqualTo(1000);
    }
}
