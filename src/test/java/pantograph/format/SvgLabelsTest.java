package pantograph.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.model.LabelSlot;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;
import pantograph.text.PlacedLabel;

class SvgLabelsTest {
    private static final String DIV = "<div xmlns='http://www.w3.org/1999/xhtml' ";

    private static TextStyle style(Imported imported, String id) {
        return imported.node(id).label().text().styleAt(0);
    }

    private static PlacedLabel placed(Imported imported, String id) {
        return requireNonNull(imported.scene().node(id).labels().get(LabelSlot.MAIN));
    }

    private static Box textBox(Imported imported, String id) {
        return placed(imported, id).bounds(imported.page().localToPage(id), Affine.IDENTITY);
    }

    @Test
    void htmlIsTakenBeforeItsShortenedStandInAndSitsWhereItsFlexBoxSays() throws FileProblem {
        Imported read = Imported.svg("<switch><foreignObject id='t' width='100%' height='100%'>" + DIV
                + "style='display:flex;align-items:unsafe center;justify-content:unsafe center;"
                + "width:100px;height:1px;padding-top:60px;margin-left:30px'><div style='font-size:12px;text-align:center;color:light-dark(#ff0000,#fff)'>"
                + "Every word of this long label stays</div></div></foreignObject><text>Every word...</text></switch>");
        assertThat(read.words("t")).isEqualTo("Every word of this long label stays");
        assertThat(placed(read, "t").block().lineCount()).isGreaterThan(1);
        assertThat(textBox(read, "t").centre().roundedTo(0.1)).isEqualTo(new Point(80, 60.5));
        assertThat(style(read, "t").color()).isEqualTo(Rgba.opaque(0xff0000));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void htmlWithoutWordsGivesWayToItsStandIn() throws FileProblem {
        assertThat(Imported.svg("<switch><foreignObject width='9' height='9'>" + DIV
                                + "/></foreignObject><text id='t'>plain</text></switch>")
                        .words("t"))
                .isEqualTo("plain");
    }

    @Test
    void styleSheetsReachIntoHtmlAndGiveItsBackground() throws FileProblem {
        Imported read = Imported.svg(
                "<style>.edge p{background-color:#e8e8e8;margin:0;font-weight:bold}</style><foreignObject id='t' width='40' height='24'>"
                        + DIV
                        + "style='display:table-cell;white-space:nowrap'><span class='edge'><p>yes</p></span></div></foreignObject>");
        assertThat(style(read, "t").highlight()).isEqualTo(Rgba.opaque(0xe8e8e8));
        assertThat(style(read, "t").bold()).isTrue();
        assertThat(textBox(read, "t").centre().roundedTo(0.1)).isEqualTo(new Point(20, 12));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aPlainBlockStartsAtItsTopLeftOnItsOwnBackground() throws FileProblem {
        Imported read = Imported.svg("<foreignObject id='t' x='10' y='10' width='150' height='100'>" + DIV
                + "style='height:90px;padding:5px;background:#00f'>Note</div></foreignObject>");
        assertThat(textBox(read, "t").at(0, 0).roundedTo(0.1)).isEqualTo(new Point(15, 15));
        assertThat(Drawings.picture(read.page()).getRGB(155, 105)).isEqualTo(0xff0000ff);
    }

    @ParameterizedTest
    @CsvSource({
        "Arial-BoldMT, Arial, true, false",
        "TimesNewRomanPS-ItalicMT, Times New Roman, false, true",
        "CourierNewPSMT, Courier New, false, false",
        "ABCDEF+Inter-SemiBoldItalic, Inter, true, true",
        "NoSuchPro-BoldIt, No Such Pro, true, true",
        "Times New Roman, Times New Roman, false, false",
        "No Such Book, No Such Book, false, false"
    })
    void aPostScriptNameIsAFamilyWithAWeightAndASlant(String name, String family, boolean bold, boolean italic)
            throws FileProblem {
        assertThat(style(Imported.svg("<text id='t' font-family='" + name + "'>a</text>"), "t"))
                .extracting(TextStyle::font, TextStyle::bold, TextStyle::italic)
                .containsExactly(family, bold, italic);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shape-inside:url(#frame)", "inline-size:90"})
    void flowedTextIsOneParagraphThatWraps(String flow) throws FileProblem {
        Imported read = Imported.svg(
                "<defs><rect id='frame' x='20' y='10' width='90' height='80'/></defs><text id='t' style='font:12px Inter;line-height:2;white-space:pre;"
                        + flow
                        + "'><tspan x='20' y='26'>These words </tspan><tspan x='20' y='50'>wrap anew</tspan></text>");
        assertThat(read.words("t")).isEqualTo("These words wrap anew");
        assertThat(read.node("t").label().wrap()).isTrue();
        assertThat(read.node("t").content().box().width()).isEqualTo(90 + 2 * PlacedLabel.PADDING);
        assertThat(textBox(read, "t").minX()).isCloseTo(20, within(0.01));
        assertThat(textBox(read, "t").height()).isCloseTo(48, within(0.5));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void emptyFlowedTextIsNothing() throws FileProblem {
        assertThat(Imported.svg(
                                "<text style='inline-size:50'/><flowRoot><flowRegion><rect width='9' height='9'/></flowRegion></flowRoot>")
                        .page()
                        .children())
                .isEmpty();
    }
}
