package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;
import static pantograph.testing.Drawings.turned;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.edit.Measures;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Document;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.label.RichText;
import pantograph.stencil.Catalogue;
import pantograph.testing.Driver;
import pantograph.text.PlacedLabel;

class LetteringTest {
    private static Affine lettersToPage(Driver driver, String id) {
        Affine localToPage = driver.page().localToPage(id);
        return localToPage.times(
                driver.editor.scene().node(id).labels().get(LabelSlot.MAIN).blockToLocal(localToPage));
    }

    private static void assertPlain(Affine letters, double degrees) {
        assertClose(new Affine(letters.a(), letters.b(), letters.c(), letters.d(), 0, 0), Affine.rotate(degrees));
    }

    private static String saved(Driver driver) {
        return new String(bytesOf(driver.editor.document()), StandardCharsets.UTF_8);
    }

    @Test
    void uprightTextIsPlainUnderShearAndStaysInsideWhatIsRepainted() {
        Node server = labelled(rect("s", 0, 0, 160, 30), "web-01");
        Driver driver = Driver.with(group(
                "face",
                new Transform(200, 200, 30, 30, 1, -1, null),
                server.withLabel(server.label().withUpright(true))));
        assertPlain(lettersToPage(driver, "s"), 0);
        PlacedLabel label = driver.editor.scene().node("s").labels().get(LabelSlot.MAIN);
        assertThat(label.reach()
                        .contains(label.blockToLocal(driver.page().localToPage("s"))
                                .map(label.ink())))
                .isTrue();
    }

    private static Driver withTurnedText() {
        return Driver.with(group(
                        "g",
                        Transform.at(100, 100),
                        rect("r", 0, 0, 200, 100),
                        turned(
                                labelled(
                                        Node.of("text", new Content.Text(110, 28))
                                                .withTransform(Transform.at(40, 40)),
                                        "Turned"),
                                -30),
                        group(
                                "inner",
                                Transform.at(100, 10).withRotation(20),
                                labelled(rect("box", 0, 0, 60, 40), "Box"))))
                .select("g");
    }

    @Test
    void wideningAGroupShearsNoLettersAndNarrowingItAgainLeavesNoTrace() throws FileProblem {
        Driver driver = withTurnedText();
        driver.press(driver.handle(1, 0.5)).dragBy(new Vec(200, 0)).release();
        for (String id : List.of("text", "box")) {
            assertPlain(
                    lettersToPage(driver, id),
                    driver.page().localToPage(id).xAxis().angle());
        }
        assertThat(saved(driver)).contains("\"version\": 2");
        assertThat(read(bytesOf(driver.editor.document()))).isEqualTo(driver.editor.document());
        driver.press(driver.handle(1, 0.5)).dragBy(new Vec(-200, 0)).release();
        assertThat(saved(driver)).contains("\"version\": 1").doesNotContain("readable");
    }

    @Test
    void aTypedWidthShearsNoLettersEither() {
        Driver driver = withTurnedText();
        driver.editor.apply(
                "Resize",
                Measures.of(driver.editor.scene(), driver.editor.selection())
                        .orElseThrow()
                        .withSize(500, 100));
        assertThat(lettersToPage(driver, "text").shears()).isFalse();
    }

    @Test
    void lettersLeanWithASkewThatIsMeant() {
        Driver driver =
                Driver.with(labelled(rect("a", 100, 100, 200, 100), "Face")).select("a");
        driver.hold("ctrl")
                .press(driver.handle(0.5, 0))
                .dragBy(new Vec(50, 0))
                .release()
                .hold("");
        driver.press(driver.handle(1, 0.5)).dragBy(new Vec(40, 0)).release();
        assertThat(lettersToPage(driver, "a").shears()).isTrue();
    }

    @Test
    void aLabelFlippedBothWaysReadsNormallyButOneTurnedOverDoesNot() {
        Driver driver = Driver.with(
                group("g", Transform.IDENTITY, labelled(rect("a", 100, 100, 200, 100), "Up")),
                labelled(rect("b", 400, 100, 100, 50), "Down"));
        Document first = driver.editor.document();
        driver.select("a").key("shift H").select("g").key("shift V");
        assertPlain(lettersToPage(driver, "a"), 0);
        driver.key("shift V").select("a").key("shift H");
        assertThat(driver.editor.document()).isEqualTo(first);
        driver.select("b").key("ctrl R", "ctrl R");
        assertPlain(lettersToPage(driver, "b"), 180);
    }

    @Test
    void soDoesALabelTypedAfterTheFlips() {
        Driver driver = Driver.with(rect("a", 100, 100, 200, 100))
                .select("a")
                .key("shift H", "shift V", "ENTER")
                .type("Up")
                .key("ESCAPE");
        assertPlain(lettersToPage(driver, "a"), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"uml.class", "er.table"})
    void typingOverAClassOrTableMakesOnlyTheTitleBold(String kind) {
        Driver driver = Driver.with(Catalogue.get(kind).sample().withId("c")).select("c");
        List<RichText.Run> typed = driver.key("ENTER")
                .type("Car")
                .key("ENTER")
                .type("--")
                .key("ENTER")
                .type("speed\n--\ngo()")
                .key("ESCAPE")
                .node("c")
                .label()
                .text()
                .runs();
        assertThat(typed)
                .extracting(RichText.Run::text, run -> run.style().bold())
                .containsExactly(tuple("Car", true), tuple("\n--\nspeed\n--\ngo()", false));
        driver.key("ENTER").controller.typing().orElseThrow().type("Car\n--\nspeed\n--\ngo()");
        assertThat(driver.node("c").label().text().runs()).isEqualTo(typed);
    }
}
