package pantograph.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.document;
import static pantograph.testing.Drawings.idsOf;
import static pantograph.testing.Drawings.rect;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.Node;
import pantograph.model.Picture;

class HistoryTest {
    private static final int SHAPES = 1000;

    private static int stepsKept(long budget, int moved) {
        History history = new History(budget);
        Snapshot now = Snapshot.opening(Document.of(IntStream.range(0, SHAPES)
                .mapToObj(i -> rect("s" + i, i, 0, 10, 10))
                .toList()));
        now = now.with(Selection.of(now.page(), idsOf(now.page().children()).subList(0, moved)));
        for (int i = 0; i < 20; i++) {
            Snapshot next = now.with(new Outcome(now.page(), now.selection()).moved(new Vec(1, 0)));
            history.add("Move", now, next, false);
            now = next;
        }
        int steps = 0;
        while (history.undo().isPresent()) {
            steps++;
        }
        return steps;
    }

    @Test
    void theOldestStepsGoWhenAllHoldMoreThanTheBudget() {
        assertThat(stepsKept(SHAPES * 140 * 5, SHAPES)).isEqualTo(5);
        assertThat(stepsKept(SHAPES * 140 * 5, 1)).isEqualTo(20);
    }

    @Test
    void theLastStepStaysWhateverItCosts() {
        assertThat(stepsKept(10, SHAPES)).isEqualTo(1);
    }

    @Test
    void aPictureCountsWhenItIsDeletedButNotWhenItIsResized() {
        Content.Image image = new Content.Image(10, 10, new Picture("image/png", new byte[100_000]));
        Document before = document(Node.of("p", image));
        assertThat(Footprint.between(before, document())).isGreaterThan(100_000);
        assertThat(Footprint.between(before, document(Node.of("p", image.withSize(20, 20)))))
                .isLessThan(1000);
    }
}
