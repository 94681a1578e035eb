package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.read;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pantograph.composite.sequence.Participant;
import pantograph.composite.sequence.Sequence;
import pantograph.composite.sequence.SequenceLayout;
import pantograph.composite.sequence.Step;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.testing.Driver;

class SequenceTest {
    private static Step message(String id, String from, String to) {
        return Step.of(Step.Type.MESSAGE, id, from, to, id);
    }

    private static Driver drawn() {
        return Driver.with(Node.of(
                        "s",
                        new Sequence(
                                Stream.of("A", "B", "C")
                                        .map(name -> Participant.named(name, name))
                                        .toList(),
                                List.of(message("one", "A", "B"), message("two", "B", "C"), message("three", "B", "A")),
                                List.of(),
                                null))
                .withTransform(Transform.at(50, 50)));
    }

    private static Sequence sequenceOf(Driver driver) {
        return Sequence.of(driver.node("s")).orElseThrow();
    }

    private static List<String> steps(Driver driver) {
        return sequenceOf(driver).steps().stream()
                .map(step -> step.type() == Step.Type.MESSAGE
                        ? step.from() + step.to() + " " + step.text()
                        : step.type().word())
                .toList();
    }

    private static Point on(Driver driver, String part) {
        return driver.onScreen(driver.editor.scene().part("s", part).at(new Point(0.3, 0.5)));
    }

    @Test
    void aMessageDraggedFromALifelineMakesRoomAndItsLabelMovesParticipantsApart() {
        Driver driver = drawn().select("s");
        Box before = driver.bounds("s");
        SequenceLayout layout = sequenceOf(driver).layout();
        driver.press(driver.onScreen("s", layout.x(2), layout.y(0) + 10))
                .dragTo(driver.onScreen("s", layout.x(1), 300))
                .release()
                .type("a label that is far too long for the gap")
                .key("ESCAPE");
        assertThat(steps(driver))
                .containsExactly("AB one", "CB a label that is far too long for the gap", "BC two", "BA three");
        assertThat(driver.bounds("s").width()).isGreaterThan(before.width() + 100);
        assertThat(driver.bounds("s").height()).isGreaterThan(before.height() + 20);
        assertThat(sequenceOf(driver).steps())
                .allSatisfy(step -> assertThat(driver.editor
                                .scene()
                                .part("s", step.id())
                                .node()
                                .localBounds()
                                .height())
                        .isLessThan(1e-3));
    }

    @Test
    void draggingReordersMessagesAndParticipantsAndShiftMakesRoom() {
        Driver driver = drawn();
        driver.press(on(driver, "one")).dragBy(new Vec(0, 45)).release();
        assertThat(steps(driver)).containsExactly("BC two", "AB one", "BA three");
        double height = driver.bounds("s").height();
        driver.press(on(driver, "one"))
                .dragBy(new Vec(0, 10))
                .hold("shift")
                .dragBy(new Vec(0, 60))
                .release()
                .hold("");
        assertThat(driver.bounds("s").height()).isEqualTo(height + 70);
        driver.press(on(driver, "A")).dragBy(new Vec(250, 0)).release();
        assertThat(sequenceOf(driver).participants())
                .extracting(Participant::id)
                .containsExactly("B", "C", "A");
    }

    @Test
    void allCanBeDoneByKeys() throws FileProblem {
        Driver driver = drawn().select("s")
                .key("ctrl ENTER", "DOWN")
                .run("sequence.activate")
                .key("DOWN", "shift DOWN")
                .run("sequence.alt")
                .key("ESCAPE", "DOWN")
                .run("sequence.branch")
                .key("ESCAPE", "ctrl DOWN")
                .type("new")
                .key("ESCAPE", "LEFT");
        assertThat(steps(driver))
                .containsExactly(
                        "AB one", "activate", "alt", "BC two", "else", "CA new", "BA three", "deactivate", "end");
        assertThat(steps(driver.key("alt UP", "alt UP", "alt UP"))).startsWith("AB one", "activate", "CA new", "alt");
        assertThat(read(bytesOf(driver.editor.document()))).isEqualTo(driver.editor.document());
        assertThat(steps(driver.key("DOWN", "DELETE")))
                .containsExactly("AB one", "activate", "CA new", "BC two", "BA three", "deactivate");
        assertThat(steps(driver.click(on(driver, "B")).key("DELETE"))).containsExactly("CA new");
    }

    @Test
    void aFragmentHoldsItsStepsAndItsBottomBorderTakesInMore() {
        Driver driver = drawn();
        driver.click(on(driver, "one")).run("sequence.loop").key("ESCAPE");
        String loop = driver.editor.selection().part();
        driver.press(driver.onScreen(driver.editor.scene().part("s", loop).at(new Point(0.4, 1))))
                .dragBy(new Vec(0, 40))
                .release();
        assertThat(steps(driver)).containsExactly("loop", "AB one", "BC two", "end", "BA three");
        Function<String, Box> box = part -> driver.editor
                .scene()
                .part("s", part)
                .node()
                .bounds(driver.editor.scene().part("s", part).localToPage());
        assertThat(Stream.of("one", "two", "three").map(box).map(box.apply(loop)::contains))
                .containsExactly(true, true, false);
    }
}
