package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Drawings.bytesOf;
import static pantograph.testing.Drawings.read;
import static pantograph.testing.Drawings.rect;

import org.junit.jupiter.api.Test;
import pantograph.format.io.FileProblem;
import pantograph.model.LabelSlot;
import pantograph.model.label.Label;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.testing.Driver;
import pantograph.text.TextBlock;
import pantograph.tool.command.Styling;

class ListTest {
    private static Driver typing() {
        return Driver.with(rect("a", 0, 0, 160, 120)).select("a").key("ENTER");
    }

    private static String words(Driver driver) {
        return driver.node("a").label().text().plain();
    }

    @Test
    void aListContinuesOnEnterAndEndsOnAnEmptyItem() {
        Driver driver = typing().run("text.bullets")
                .type("milk")
                .key("ENTER")
                .type("eggs")
                .key("ENTER", "ENTER")
                .type("done")
                .key("ESCAPE");
        assertThat(words(driver)).isEqualTo("• milk\n• eggs\ndone");
    }

    @Test
    void aNewItemRenumbersThoseAfterIt() {
        Driver driver = typing().type("1. a")
                .key("ENTER")
                .type("c")
                .key("UP", "END", "ENTER")
                .type("b")
                .key("ESCAPE");
        assertThat(words(driver)).isEqualTo("1. a\n2. b\n3. c");
        assertThat(words(driver.run("text.bullets"))).isEqualTo("• a\n• b\n• c");
        assertThat(words(driver.run("text.bullets"))).isEqualTo("a\nb\nc");
    }

    @Test
    void furtherLinesHangUnderTheFirstWord() {
        TextBlock block =
                TextBlock.of(RichText.of("12. one two three four five six", TextStyle.DEFAULT), Label.Align.LEFT, 100);
        assertThat(block.caret(block.lineEnd(0) + 1).minX())
                .isCloseTo(block.caret(4).minX(), within(0.01));
        assertThat(block.box().width()).isLessThanOrEqualTo(100);
    }

    @Test
    void oneParagraphHasItsOwnAlignmentAndSpacing() throws FileProblem {
        Driver driver = typing().type("title").key("ENTER").type("signed");
        Styling styling = new Styling(driver.controller);
        styling.align(Label.Align.RIGHT);
        styling.changeParagraphs(
                "Spacing",
                text -> text.restyled(style -> style.withLineSpacing(2).withStrike(true)));
        TextBlock block = driver.key("ESCAPE")
                .editor
                .scene()
                .node("a")
                .labels()
                .get(LabelSlot.MAIN)
                .block();
        assertThat(block.caret(12).minX()).isCloseTo(152, within(0.01));
        assertThat(block.caret(0).minX() + block.caret(5).minX()).isCloseTo(152, within(0.01));
        assertThat(block.box().height()).isEqualTo(3 * 17.5);
        assertThat(read(bytesOf(driver.editor.document()))).isEqualTo(driver.editor.document());
    }

    @Test
    void aHyphenAndASpaceStartAList() {
        Driver driver = Driver.with()
                .key("R", "ENTER", "ENTER")
                .type("-")
                .type(" ")
                .type("a - b")
                .key("ENTER")
                .type("c")
                .key("ESCAPE");
        assertThat(driver.current().label().text().plain()).isEqualTo("• a - b\n• c");
    }
}
