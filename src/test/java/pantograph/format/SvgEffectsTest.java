package pantograph.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.format.io.FileProblem;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Node;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;
import pantograph.testing.Imported;

class SvgEffectsTest {
    private static final String CARD =
            "<rect id='card' x='50' y='50' width='100' height='100' fill='#fff' filter='url(#f)'/>";

    private static Rgba pixel(Imported imported, int x, int y) {
        return new Rgba(Drawings.picture(Scene.of(imported.page()), Affine.IDENTITY, 200, 200)
                .getRGB(x, y));
    }

    /** As Figma, Inkscape and hand-written files build it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<feOffset in='SourceAlpha' dy='10'/><feComposite in2='SourceAlpha' operator='arithmetic' k2='-1' k3='1'/>"
                        + "<feColorMatrix values='0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0'/><feBlend in2='SourceGraphic'/>",
                "<feFlood flood-color='red'/><feComposite in2='SourceGraphic' operator='out'/><feOffset dy='10'/>"
                        + "<feComposite in2='SourceGraphic' operator='atop'/>",
                "<feOffset dy='10' result='o'/><feComposite in='SourceGraphic' in2='o' operator='out' result='i'/>"
                        + "<feFlood flood-color='red'/><feComposite in2='i' operator='in'/><feComposite in2='SourceGraphic'/>"
            })
    void anInnerShadowStaysInside(String steps) throws FileProblem {
        Imported read = Imported.svg("<filter id='f'>" + steps + "</filter>" + CARD);
        assertThat(pixel(read, 100, 55)).isEqualTo(Rgba.opaque(0xff0000));
        assertThat(pixel(read, 100, 100)).isEqualTo(Rgba.WHITE);
        assertThat(List.of(pixel(read, 100, 155), pixel(read, 45, 100))).containsOnly(Rgba.NONE);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aDropShadowHasTheColourOfItsMatrix() throws FileProblem {
        Imported read = Imported.svg(
                "<filter id='f'><feOffset in='SourceAlpha' dx='3' dy='4'/><feGaussianBlur stdDeviation='2'/>"
                        + "<feColorMatrix values='0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0 0 0 0.2 0'/><feBlend in='SourceGraphic'/></filter>"
                        + CARD);
        assertThat(read.node("card").style().shadow()).isEqualTo(new Shadow(3, 4, 2, new Rgba(0x330000ff)));
    }

    @Test
    void whatLiesOnACardCastsNoShadowOfItsOwn() throws FileProblem {
        Imported read = Imported.svg(
                "<g filter='drop-shadow(4px 0 red)'><rect id='card' width='50' height='50' transform='scale(2)'/><circle id='dot' cx='20' cy='20' r='5'/></g>");
        assertThat(read.node("card").style().shadow()).isEqualTo(new Shadow(2, 0, 0, Rgba.opaque(0xff0000)));
        assertThat(read.node("dot").style().shadow()).isNull();
    }

    @Test
    void aFilteredCopyUnderAShapeIsItsShadow() throws FileProblem {
        Imported read = Imported.svg("<filter id='f'><feOffset in='SourceAlpha' dy='5'/></filter>" + CARD
                + "<rect id='face' x='50' y='50' width='100' height='100' fill='red'/>");
        assertThat(read.page().children()).extracting(Node::id).containsExactly("face");
        assertThat(read.node("face").style().shadow()).isEqualTo(new Shadow(0, 5, 0, Rgba.opaque(0)));
    }

    @Test
    void aPlainShapeIsBlurred() throws FileProblem {
        Imported read = Imported.svg("<filter id='f'><feGaussianBlur stdDeviation='4'/></filter>" + CARD);
        assertThat(pixel(read, 100, 100)).isEqualTo(Rgba.WHITE);
        assertThat(pixel(read, 100, 50).alpha()).isBetween(110, 160);
    }

    @Test
    void aBarThatRunsFarBeyondItsClipIsStillHatched() throws FileProblem {
        Imported read = Imported.svg(
                "<pattern id='p' patternUnits='userSpaceOnUse' width='10' height='10'><rect width='10' height='5'/></pattern>"
                        + "<clipPath id='c'><rect width='200' height='100'/></clipPath><g clip-path='url(#c)'><rect width='40' height='900000' fill='url(#p)'/></g>");
        assertThat(List.of(pixel(read, 25, 52), pixel(read, 25, 57))).containsExactly(Rgba.opaque(0), Rgba.NONE);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aStrokeCanHaveAPattern() throws FileProblem {
        Imported read = Imported.svg(
                "<pattern id='p' patternUnits='userSpaceOnUse' width='10' height='10'><rect width='5' height='10'/></pattern>"
                        + "<path d='M0 50H100' stroke='url(#p)' stroke-width='8'/>");
        assertThat(List.of(pixel(read, 22, 51), pixel(read, 27, 51), pixel(read, 22, 57)))
                .containsExactly(Rgba.opaque(0), Rgba.NONE, Rgba.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "circle()",
                "ellipse(40% 30px at center)",
                "inset(20px 10% round 4px)",
                "polygon(50% 0, 100% 100%, 0 100%)"
            })
    void aCssShapeClips(String shape) throws FileProblem {
        Imported read = Imported.svg("<rect x='50' y='50' width='100' height='100' style='clip-path:" + shape + "'/>");
        assertThat(List.of(pixel(read, 100, 100), pixel(read, 55, 55))).containsExactly(Rgba.opaque(0), Rgba.NONE);
    }

    @Test
    void theCellsOfAHeatMapStayOneColourAlsoWhenSavedAndExported(@TempDir Path folder) throws IOException, FileProblem {
        BufferedImage cells = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        cells.setRGB(1, 0, 0xff0000);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(cells, "png", png);
        Imported read = Imported.svg(
                "<image width='200' height='100' style='image-rendering:pixelated' href='data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(png.toByteArray()) + "'/>");
        for (Imported each : List.of(
                read,
                Imported.of("a.panto.json", Drawings.bytesOf(read.document())),
                SvgWarningsTest.exported(read.document(), folder))) {
            Box place = each.scene()
                    .pageBounds(Drawings.nodesOf(each.page()).stream()
                            .filter(node -> node.content().isPicture())
                            .findFirst()
                            .orElseThrow()
                            .id());
            int middle = (int) place.centre().x();
            assertThat(List.of(pixel(each, middle - 3, 50), pixel(each, middle + 3, 50)))
                    .containsExactly(Rgba.opaque(0), Rgba.opaque(0xff0000));
        }
    }
}
