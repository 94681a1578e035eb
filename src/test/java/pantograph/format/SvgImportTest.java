package pantograph.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pantograph.edit.shape.Placement;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Unit;
import pantograph.model.Content;
import pantograph.model.LabelSlot;
import pantograph.model.PageSetup;
import pantograph.model.label.TextStyle;
import pantograph.model.style.Rgba;
import pantograph.scene.Picker;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;
import pantograph.testing.Likeness;
import pantograph.text.PlacedLabel;

class SvgImportTest {
    private Imported poster;

    @BeforeEach
    void read() throws IOException, FileProblem {
        poster = Imported.example("poster.svg");
    }

    private static int pixel(Imported imported, int x, int y) {
        return Drawings.picture(imported.page()).getRGB(x, y);
    }

    @Test
    void thePageHasItsSizeAndGroupsAndRectanglesStayWhatTheyAre() {
        assertThat(poster.page().setup().paper()).isEqualTo(new PageSetup.Paper(384, 288));
        assertThat(poster.node("arm").transform())
                .isEqualTo(Transform.at(40, 20).withRotation(30).withScale(2, 2));
        assertThat(poster.node("card").content()).isEqualTo(new Content.Rect(40, 20, 4));
        assertThat(poster.node("card").style().fill()).isEqualTo(Rgba.opaque(0xff6347));
        assertThat(poster.node("card").style().stroke()).isEqualTo(Rgba.opaque(0x102030));
        assertThat(poster.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"210mm, MM, 210", "21cm, MM, 210", "8.5in, IN, 8.5", "612pt, PT, 612", "640, PX, 640"})
    void aPhysicalSizeGivesThePageItsUnit(String width, Unit unit, double amount) throws FileProblem {
        PageSetup setup = Imported.of(
                        "a.svg", "<svg width='" + width + "' viewBox='0 0 10 20'><rect width='5' height='5'/></svg>")
                .page()
                .setup();
        assertThat(setup.drafting().onPaper().unit()).isEqualTo(unit);
        assertThat(setup.drafting()
                        .onPaper()
                        .fromPage(requireNonNull(setup.paper()).width()))
                .isCloseTo(amount, within(1e-6));
    }

    @Test
    void textStaysOneTextOnItsBaseline() {
        assertThat(poster.words("note")).isEqualTo("Größe 2\nmore");
        PlacedLabel label = poster.scene().node("note").labels().get(LabelSlot.MAIN);
        Affine toPage = poster.page().localToPage("note").times(label.blockToLocal(Affine.IDENTITY));
        assertThat(toPage.map(new Point(
                                label.block().box().centre().x(),
                                label.block().pieces().get(0).origin().y()))
                        .roundedTo(0.01))
                .isEqualTo(new Point(300, 220));
        assertThat(label.label().text().styleAt(6))
                .isEqualTo(TextStyle.DEFAULT.withSize(10).withBold(true).withColor(Rgba.opaque(0xff0000)));
    }

    /** The reference is what rsvg-convert 2.54 makes of the poster without its text. */
    @Test
    void librsvgPaintsTheSameGradientsSymbolsMarkersClipsAndPatterns() throws IOException {
        BufferedImage ours = Drawings.picture(Scene.of(poster.page().remove("note")), Affine.IDENTITY, 384, 288);
        assertThat(Likeness.differingShare(
                        ours,
                        ImageIO.read(Imported.file("poster-by-librsvg.png").toFile())))
                .isLessThan(0.01);
    }

    @Test
    void whatIsClippedAwayCannotBePickedAndTheClipFollowsAResize() {
        assertThat(Picker.paintedAt(poster.scene(), new Point(60, 215))).isPresent();
        assertThat(Picker.paintedAt(poster.scene(), new Point(5, 185))).isEmpty();
        assertThat(poster.scene().pageBounds("seen")).isEqualTo(new Box(20, 180, 70, 230));
        assertThat(Placement.of(poster.scene().node("seen"))
                        .withSize(50, 25)
                        .clip()
                        .bounds()
                        .width())
                .isEqualTo(80);
    }

    @Test
    void styleSheetsFollowSpecificityOrderAndImportance() throws FileProblem {
        Imported styled = Imported.svg(
                "<style>#a{fill:red} .x{fill:blue} rect{fill:lime} .X{fill:#fff} @media print{rect{fill:pink}} [y]{fill:navy!important}</style>"
                        + "<rect id='a' class='x' width='1' height='1'/><rect id='b' class='x' fill='gold' width='1' height='1'/><rect id='c' y='1' style='fill:red' width='1' height='1'/>");
        assertThat(styled.page().children())
                .extracting(node -> node.style().fill().mainColor().notation())
                .containsExactly("#ff0000", "#0000ff", "#000080");
    }

    @Test
    void evenOddHolesStayOpenAndStrokesCanLieUnderTheFill() throws FileProblem {
        assertThat(pixel(Imported.svg("<path fill-rule='evenodd' d='M0 0H90V90H0zM30 30H60V60H30z'/>"), 45, 45))
                .isZero();
        assertThat(pixel(
                        Imported.svg(
                                "<rect x='20' y='20' width='50' height='50' fill='red' stroke='blue' stroke-width='10' paint-order='stroke'/>"),
                        22,
                        40))
                .isEqualTo(0xffff0000);
    }

    @Test
    void referencesThatLeadBackToThemselvesEnd() throws FileProblem {
        Imported looped = Imported.svg(
                "<g id='g'><rect id='r' width='5' height='5' clip-path='url(#c)'/><use href='#g'/></g><clipPath id='c' clip-path='url(#c)'><rect width='9' height='9'/></clipPath>");
        assertThat(Drawings.idsOf(Drawings.shapesOf(looped.page()))).containsExactly("r");
    }

    @Test
    void whatCannotBeKeptIsNamed() throws FileProblem {
        assertThat(Imported.svg(
                                "<script>alert(1)</script><filter id='f'><feTurbulence/></filter><rect width='5' height='5' filter='url(#f)'/><rect width='6' height='5' filter='url(#f)'/><image href='photo.png' width='5' height='5'/>")
                        .warnings())
                .containsExactly(
                        "scripts and animations are left out",
                        "filters other than shadows are left out",
                        "pictures that are only linked are not fetched; a box stands for each");
    }

    @Test
    void aCompressedSvgIsTheSame() throws IOException, FileProblem {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream output = new GZIPOutputStream(packed)) {
            output.write(Files.readAllBytes(Imported.file("poster.svg")));
        }
        assertThat(Imported.of("a.svgz", packed.toByteArray()).document()).isEqualTo(poster.document());
    }

    @Test
    void nothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException, FileProblem {
        URI secret = Files.writeString(folder.resolve("secret.txt"), "SECRET").toUri();
        URI rules = Files.writeString(folder.resolve("rules.dtd"), "<!ENTITY b 'SECRET'>")
                .toUri();
        Imported guarded = Imported.of(
                "a.svg",
                "<!DOCTYPE svg SYSTEM '" + rules + "' [<!ENTITY a SYSTEM '" + secret
                        + "'>]><svg><text id='t'>[&a;&b;]</text></svg>");
        assertThat(guarded.words("t")).isEqualTo("[]");
    }
}
