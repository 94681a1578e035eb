package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.ExportOptions;
import pantograph.format.io.FileProblem;
import pantograph.format.pdf.PdfWriter;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Segment;
import pantograph.model.Kind;
import pantograph.model.LabelSlot;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;
import pantograph.text.TextBlock;

/** Details in which an imported shape must look as it does in draw.io. */
class DrawioLookTest {
    private static Imported shape(String style, String html) throws FileProblem {
        return Imported.of(
                "a.drawio",
                "<mxGraphModel page='1' pageWidth='827' pageHeight='1169'><root><mxCell id='0'/><mxCell id='1' parent='0'/><mxCell id='a' vertex='1' parent='1' style='html=1;whiteSpace=wrap;"
                        + style + "' value='" + html.replace("<", "&lt;")
                        + "'><mxGeometry x='760' y='20' width='100' height='40'/></mxCell></root></mxGraphModel>");
    }

    private static TextBlock text(Imported shape) {
        return shape.scene().node("a").labelForEditing(LabelSlot.MAIN).block();
    }

    @Test
    void aNamedStyleGivesItsColoursAndAKeyThatDoesNotShowIsNamed() throws FileProblem {
        Imported shape = shape("plain-green;flowAnimation=1;resizable=0;collapsible=1", "");
        assertThat(shape.node("a").style().stroke()).isEqualTo(Rgba.opaque(0x82b366));
        assertThat(shape.warnings()).singleElement().asString().contains("flowAnimation");
    }

    @Test
    void aBlockArrowHasItsHeadShaftAndNotch() throws FileProblem {
        assertThat(shape("shape=mxgraph.arrows2.arrow;dx=30;dy=0.5;notch=8", "")
                        .node("a")
                        .content()
                        .outline()
                        .segments())
                .extracting(Segment::end)
                .contains(new Point(70, 10), new Point(8, 20));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "taskMarker=user",
                "taskMarker=service",
                "taskMarker=script",
                "taskMarker=manual",
                "taskMarker=send",
                "taskMarker=businessRule",
                "isLoopStandard=1",
                "isLoopMultiParallel=1",
                "isLoopMultiSeq=1",
                "isLoopComp=1",
                "isLoopSub=1",
                "isAdHoc=1"
            })
    void aTaskHasItsMarker(String marker) throws FileProblem {
        assertThat(shape("shape=mxgraph.bpmn.task;" + marker, "").node("a").children())
                .singleElement()
                .matches(part -> part.content().kind() == Kind.ICON);
    }

    @Test
    void anEndEventIsThickAndItsSignSolid() throws FileProblem {
        Node event =
                shape("shape=mxgraph.bpmn.event;outline=end;symbol=signal", "").node("a");
        assertThat(event.style().pen().width()).isEqualTo(3);
        assertThat(event.children().get(0).style().fill()).isEqualTo(Rgba.opaque(0));
    }

    @Test
    void paragraphsHaveTheMarginsOfABrowser() throws FileProblem {
        double tight = text(shape("", "<div>a</div><div>b</div>")).box().height();
        assertThat(text(shape("", "<p>a</p><p>b</p>")).box().height()).isCloseTo(tight + 12, within(1.0));
        assertThat(text(shape("", "<p style=\"margin:0\">a</p><p style=\"margin:0\">b</p>"))
                        .box()
                        .height())
                .isEqualTo(tight);
    }

    @Test
    void aLongWordWidensTheLabelAndHiddenOverflowIsKeptButNotPainted() throws FileProblem {
        assertThat(text(shape("", "Donaudampfschifffahrtsgesellschaft is one of many long words"))
                        .lineCount())
                .isEqualTo(2);
        Imported cut = shape("overflow=hidden;verticalAlign=top", "1<br>2<br>3<br>4<br>5");
        assertThat(cut.words("a")).isEqualTo("1\n2\n3\n4\n5");
        assertThat(text(cut).pieces()).hasSize(2);
    }

    @Test
    void aCroppedPictureIsLargerThanItsCellAndCutToIt() throws FileProblem {
        Node part = shape(
                        "shape=image;clipPath=inset(25% 0% 25% 0%);image=data:image/png,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP4z8DwHwAFAAH/VscvDQAAAABJRU5ErkJggg==",
                        "")
                .node("a")
                .children()
                .get(0);
        assertThat(part.clip().bounds()).isEqualTo(Box.sized(0, 0, 100, 40));
        assertThat(part.children().get(0).content().box()).isEqualTo(Box.sized(0, 0, 100, 80));
    }

    @Test
    void aPdfHasTheSheetsThatTheShapesLieOnAndAPictureIsCropped() throws IOException, FileProblem {
        Imported across = shape("", "");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PdfWriter().write(Drawings.read(Drawings.bytesOf(across.document())), ExportOptions.DEFAULT, bytes);
        try (PDDocument pdf = Loader.loadPDF(bytes.toByteArray())) {
            assertThat(pdf.getPages())
                    .extracting(page -> Math.round(page.getMediaBox().getWidth()) + "×"
                            + Math.round(page.getMediaBox().getHeight()))
                    .containsExactly("595×842", "595×842");
        }
        assertThat(ExportOptions.DEFAULT.areaOf(across.scene()).width()).isLessThan(140);
    }
}
