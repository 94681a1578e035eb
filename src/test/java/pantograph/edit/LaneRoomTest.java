package pantograph.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.testing.Drawings;

class LaneRoomTest {
    @Test
    void aResizedLaneThatHasLostOneShapeAndAdoptedAnotherIsNotShiftedToFitTheOldOne() {
        Node before = Drawings.shape(
                "lane.horizontal", "lane", Box.sized(28, 0, 600, 120), Drawings.rect("left", 80, 30, 100, 50));
        Node after = Drawings.shape(
                "lane.horizontal", "lane", Box.sized(28, 0, 500, 300), Drawings.rect("adopted", 430, 0, 120, 120));
        assertThat(Pools.placeOf(LaneRoom.kept(before, after))).isEqualTo(Box.sized(28, 0, 500, 300));
    }
}
