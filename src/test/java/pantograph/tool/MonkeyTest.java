package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.read;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import pantograph.format.io.FileProblem;
import pantograph.model.Document;
import pantograph.scene.Scene;
import pantograph.testing.Driver;
import pantograph.testing.Monkey;
import pantograph.testing.RuleWatch;

class MonkeyTest {
    /** A round is 32,000 events, so {@code -Dmonkey.rounds=32} makes a million. */
    private static final int ROUNDS = Integer.getInteger("monkey.rounds", 1);

    @Property(seed = "11", tries = 40, shrinking = ShrinkingMode.OFF)
    void anyEditsSaveFaithfullyAndUndoToTheFirstDocument(@ForAll long seed) throws FileProblem {
        for (int round = 0; round < ROUNDS; round++) {
            long own = seed + 1_000_003L * round;
            assertThatCode(() -> check(own))
                    .as("the monkey with the seed %d", own)
                    .doesNotThrowAnyException();
        }
    }

    private static void check(long seed) throws FileProblem {
        Monkey monkey = new Monkey(seed);
        Driver driver = monkey.driver();
        Document first = driver.editor.document();
        for (int event = 0; event < 800; event++) {
            boolean onPage = driver.editor.openComponent().isEmpty();
            Scene scene = driver.editor.scene();
            Scene before = onPage
                    ? scene.updated(driver.editor.document().page(driver.page().id()))
                    : scene;
            boolean forwards = monkey.act();
            driver.editor.surroundings();
            if (forwards
                    && onPage
                    && driver.editor.openComponent().isEmpty()
                    && before.page().id().equals(driver.page().id())) {
                RuleWatch.check(before, driver.editor.scene());
            }
        }
        driver.controller.settle();
        Document last = driver.editor.document();
        assertThat(read(bytesOf(last))).isEqualTo(last);
        Scene fresh = Scene.of(driver.page());
        assertThat(driver.editor.scene().root().box()).isEqualTo(fresh.root().box());
        assertThat(driver.editor.scene().connectors()).isEqualTo(fresh.connectors());
        fresh.connectors()
                .forEach(id -> assertThat(driver.editor.scene().node(id).route())
                        .as(id)
                        .isEqualTo(fresh.node(id).route()));

        int steps = 0;
        for (; driver.editor.undoName().isPresent(); steps++) {
            driver.editor.undo();
        }
        assertThat(driver.editor.document()).isSameAs(first);
        for (; steps > 0; steps--) {
            driver.editor.redo();
        }
        assertThat(driver.editor.document()).isSameAs(last);
    }
}
