package pantograph.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.labelled;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.rect;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.ExportOptions;
import pantograph.format.picture.PngWriter;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.LabelSlot;
import pantograph.model.label.LabelFrame;
import pantograph.model.label.RichText;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;
import pantograph.testing.Driver;
import pantograph.text.PlacedLabel;
import pantograph.text.TextBlock;
import pantograph.tool.command.Styling;
import pantograph.tool.input.Overlay;
import pantograph.tool.typing.Typing;

class TypingTest {
    private final Driver editor = Driver.with(rect("a", 100, 100, 200, 80)).select("a");

    private String text() {
        return editor.node("a").label().text().plain();
    }

    @Test
    void aLabelIsTypedInPlaceAndIsOneUndoStep() {
        editor.doubleClick(200, 140).type("one").key("ENTER").type("two").click(600, 500);
        assertThat(text()).isEqualTo("one\ntwo");
        assertThat(editor.controller.isIdle()).isTrue();
        assertThat(editor.key("ctrl Z").editor.isModified()).isFalse();
    }

    @Test
    void wordKeysSelectionAndUndoWorkInTheText() {
        editor.key("F2").type("alpha beta gamma").key("ctrl LEFT", "ctrl BACK_SPACE");
        assertThat(text()).isEqualTo("alpha gamma");
        editor.key("ctrl shift RIGHT", "ctrl X", "HOME", "ctrl V");
        assertThat(text()).isEqualTo("gammaalpha ");
        editor.key("ctrl Z", "ctrl Z", "ctrl Z");
        assertThat(text()).isEqualTo("alpha beta gamma");
        editor.key("ctrl Z", "ctrl Z", "ctrl Y");
        assertThat(text()).isEqualTo("alpha beta ");
    }

    @Test
    void upAndDownKeepTheirColumnAndBackspaceTakesAWholeCharacter() {
        editor.key("F2")
                .type("0000\n0\n0000")
                .key("LEFT", "UP", "UP")
                .type("x")
                .key("ctrl END")
                .type("e\u0301😀")
                .key("BACK_SPACE", "BACK_SPACE");
        assertThat(text()).isEqualTo("000x0\n0\n0000");
    }

    @Test
    void theMouseSelectsInsideTurnedAndScaledGroups() {
        Driver deep = Driver.with(group(
                "g",
                new Transform(400, 200, 50, 10, -2, 1.5, null),
                labelled(rect("a", 0, 0, 160, 60), "one two three")));
        deep.select("a").key("ENTER");
        PlacedLabel label = deep.editor.scene().node("a").labelForEditing(LabelSlot.MAIN);
        Affine blockToPage = deep.page()
                .localToPage("a")
                .times(label.blockToLocal(deep.page().localToPage("a")));
        IntFunction<Point> place =
                position -> blockToPage.map(label.block().caret(position).centre());

        deep.press(place.apply(2)).dragTo(place.apply(9)).release();
        assertThat(deep.controller.typing().orElseThrow().selectedText()).isEqualTo("e two t");
        assertClose(deep.traces(Overlay.Role.CARET).get(0).bounds().centre(), place.apply(9));
        deep.doubleClick(place.apply(5)).key("ctrl B", "ESCAPE");
        assertThat(deep.node("a").label().text().runs())
                .extracting(run -> run.text() + run.style().bold())
                .containsExactly("one false", "twotrue", " threefalse");
    }

    @Test
    void emphasisWithNothingSelectedAppliesToWhatIsTypedNext() {
        editor.key("F2").type("a").key("ctrl I", "ctrl U").type("b").key("ESCAPE");
        assertThat(editor.node("a").label().text().styleAt(1))
                .isEqualTo(TextStyle.DEFAULT.withItalic(true).withUnderline(true));
        assertThat(editor.node("a").label().text().styleAt(0)).isEqualTo(TextStyle.DEFAULT);
    }

    @Test
    void aShapeGrowsToFitItsWrappedLabelUnlessToldNotTo() {
        editor.key("F2").type("word ".repeat(40).strip()).key("ESCAPE");
        TextBlock block =
                editor.editor.scene().node("a").labelForEditing(LabelSlot.MAIN).block();
        assertThat(block.box().width()).isLessThanOrEqualTo(192);
        assertClose(editor.bounds("a"), Box.sized(100, 100, 200, Math.ceil(block.lineCount() * 17.5 + 8)));

        editor.key("ctrl Z");
        new Styling(editor.controller).changeLabel("Change", label -> label.withGrow(false));
        editor.key("F2").type("word ".repeat(40)).key("ESCAPE");
        assertClose(editor.bounds("a"), Box.sized(100, 100, 200, 80));
    }

    @Test
    void freeTextFitsItsWordsWrapsOnceResizedAndGoesWhenEmptied() {
        editor.key("T").click(400, 400).type("some free text here").key("ESCAPE");
        Box oneLine = editor.frame().box();
        editor.press(editor.handle(1, 0.5)).dragBy(new Vec(-40, 0)).release();
        assertThat(editor.frame().box().height()).isEqualTo(oneLine.height() + 20);
        assertThat(editor.key("F2", "DELETE", "ESCAPE").page().children()).hasSize(1);
    }

    @Test
    void savingAndTheContextMenuLeaveTheCaretWhereItIs() {
        editor.key("F2").type("one").controller.settleKeepingCaret();
        assertThat(editor.editor
                        .document()
                        .pages()
                        .get(0)
                        .node("a")
                        .label()
                        .text()
                        .plain())
                .isEqualTo("one");
        editor.controller.pointAt(new Point(200, 140));
        editor.key("BACK_SPACE").type("ly").key("ESCAPE");
        assertThat(text()).isEqualTo("only");
    }

    @Test
    void aShapeMadeTooNarrowForItsLabelKeepsTheSideThatWasNotMoved() {
        editor.key("F2")
                .type("Unbreakable")
                .key("ESCAPE")
                .press(editor.handle(1, 0.5))
                .dragTo(110, 140)
                .release();
        assertThat(editor.bounds("a").minX()).isEqualTo(100);
        assertThat(editor.bounds("a").width()).isBetween(80.0, 100.0);
    }

    @Test
    void convertingToAPathAndMergingKeepTheLabels() {
        Driver shapes =
                Driver.with(labelled(rect("a", 0, 0, 140, 60), "one"), labelled(ellipse("b", 100, 0, 90, 60), "two"));
        LabelFrame frame = shapes.node("a").content().labelFrame();
        assertThat(shapes.select("a").run("path.convert").node("a").content().labelFrame())
                .isEqualTo(frame);
        assertThat(shapes.select("a", "b")
                        .run("path.union")
                        .node("a")
                        .label()
                        .text()
                        .plain())
                .isEqualTo("one\ntwo");
    }

    @Test
    void aDoubleClickEditsEvenWhereItsFirstClickPutAHandle() {
        assertThat(editor.key("ESCAPE").doubleClick(200, 102).controller.typing())
                .isPresent();
    }

    @Test
    void anAbandonedNewTextLeavesNothing() {
        editor.doubleClick(500, 400).key("ESCAPE");
        assertThat(editor.editor.undoName()).isEmpty();
        assertThat(editor.page().children()).hasSize(1);
    }

    @Test
    void composedTextShowsUnderlinedUntilItIsCommitted() {
        Typing typing = editor.controller.startTyping().orElseThrow();
        typing.compose("にほ", 2);
        assertThat(editor.node("a").label().text()).isEqualTo(RichText.of("にほ", TextStyle.DEFAULT.withUnderline(true)));
        typing.type("日本");
        assertThat(editor.key("ESCAPE").node("a").label().text()).isEqualTo(RichText.of("日本", TextStyle.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shift H", "shift V"})
    void aFlippedLabelReadsNormallyAndCanBeKeptLevel(String flip) {
        editor.key("F2").type("Label").key("ESCAPE");
        Affine upright = textToPage();
        assertClose(editor.key(flip).page().localToPage("a").determinant(), -1);
        assertClose(textToPage(), upright);

        editor.turnByHandle(70);
        assertClose(textToPage().determinant(), 1);
        new Styling(editor.controller).changeLabel("Change", label -> label.withUpright(true));
        assertClose(textToPage(), upright);
    }

    private Affine textToPage() {
        Affine localToPage = editor.page().localToPage("a");
        return localToPage.times(
                editor.editor.scene().node("a").labelForEditing(LabelSlot.MAIN).blockToLocal(localToPage));
    }

    @Test
    void mixedDirectionsKeepOneOrderWhenEditingPaintedAndExported() throws IOException {
        Rgba red = Rgba.opaque(0xff0000);
        editor.key("F2").type("abc ");
        new Styling(editor.controller).changeText("Colour", style -> style.withColor(red));
        editor.type("אבג");
        new Styling(editor.controller).changeText("Colour", style -> style.withColor(Rgba.INK));
        editor.type(" דהו xyz")
                .key("HOME", "RIGHT", "RIGHT", "RIGHT", "RIGHT", "shift RIGHT", "shift RIGHT", "shift RIGHT");
        Box firstHebrewWord = editor.traces(Overlay.Role.TEXT_SELECTION).get(0).bounds();
        TextBlock block =
                editor.editor.scene().node("a").labelForEditing(LabelSlot.MAIN).block();
        assertThat(Stream.of(1, 10, 5, 13)
                        .map(position -> block.caret(position).minX())
                        .toList())
                .isSorted();

        editor.key("ESCAPE");
        BufferedImage exported = PngWriter.paint(
                editor.editor.scene(),
                new ExportOptions(null, Box.sized(0, 0, 400, 300), null, 1, Rgba.NONE, false, false));
        for (BufferedImage image : List.of(exported, picture(editor.editor.scene(), Affine.IDENTITY, 400, 300))) {
            List<Point> redPixels = IntStream.range(0, 400 * 300)
                    .mapToObj(i -> new Point(i % 400, Math.floorDiv(i, 400)))
                    .filter(point -> isReddish(image.getRGB((int) point.x(), (int) point.y())))
                    .toList();
            assertThat(redPixels).hasSizeGreaterThan(15).allMatch(firstHebrewWord.grown(1.5)::contains);
        }
    }

    private static boolean isReddish(int argb) {
        return argb >>> 24 == 255 && ((argb >> 16) & 0xff) - (argb & 0xff) > 80;
    }

    @Test
    void anEnterPressedToFinishLeavesNoEmptyLine() {
        Driver driver = Driver.with(Drawings.rect("a", 0, 0, 120, 60))
                .select("a")
                .key("ENTER")
                .type("a\n\nb")
                .key("ENTER", "ENTER", "ESCAPE");
        assertThat(driver.node("a").label().text().plain()).isEqualTo("a\n\nb");
        assertThat(driver.bounds("a").height()).isEqualTo(61);
    }
}
