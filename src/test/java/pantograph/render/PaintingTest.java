package pantograph.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pantograph.testing.Closeness.assertClose;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.ellipse;
import static pantograph.testing.Drawings.group;
import static pantograph.testing.Drawings.page;
import static pantograph.testing.Drawings.picture;
import static pantograph.testing.Drawings.rect;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Content;
import pantograph.model.Node;
import pantograph.model.style.Gradient;
import pantograph.model.style.Pen;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;
import pantograph.model.style.Style;
import pantograph.scene.Scene;
import pantograph.testing.Drawings;

class PaintingTest {
    private static int alpha(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) >>> 24;
    }

    @Test
    void theTransformThatTheGraphicsCameWithIsKept() {
        BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(2, 2);
        ScenePainter.paint(
                graphics,
                Box.sized(0, 0, 50, 50),
                Scene.of(page(rect("a", 30, 30, 10, 10).withStyle(SOLID))),
                Affine.IDENTITY,
                Lighting.DAY);
        assertThat(List.of(alpha(image, 59, 70), alpha(image, 60, 70), alpha(image, 79, 79), alpha(image, 80, 79)))
                .containsExactly(0, 255, 255, 0);
        assertThat(graphics.getTransform()).isEqualTo(AffineTransform.getScaleInstance(2, 2));
    }

    @Test
    void aTranslucentGroupFadesAsOnePicture() {
        Node group = group(
                "g",
                Transform.IDENTITY,
                rect("a", 0, 0, 60, 60).withStyle(SOLID),
                rect("b", 30, 30, 60, 60).withStyle(SOLID));
        BufferedImage image = picture(page(group.withStyle(Style.BARE.withOpacity(0.5))));
        assertThat(alpha(image, 45, 45)).isEqualTo(alpha(image, 10, 10)).isBetween(127, 128);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e5, 1e8})
    void edgesStayInPlaceAtDeepZoom(double zoom) {
        Node disc = ellipse("e", 0, 0, 400, 400).withStyle(SOLID);
        Point onEdge = disc.content().outline().segments().get(0).at(0.3);
        Affine view =
                Affine.translate(Point.ORIGIN.minus(onEdge)).thenScale(zoom).thenTranslate(100, 100);
        BufferedImage image = picture(Scene.of(page(disc)), view, 200, 200);
        assertThat(List.of(alpha(image, 5, 100), alpha(image, 97, 100), alpha(image, 102, 100)))
                .containsExactly(255, 255, 0);
    }

    @Test
    void dashesKeepTheirPhaseFarAlongAHugeLine() {
        Pen pen = Pen.DEFAULT.withWidth(10).withDashes(List.of(2.0, 2.0));
        Node line = Node.of("l", new Content.Line(4e9, 0))
                .withTransform(Transform.at(-2e9, 100))
                .withStyle(Style.DEFAULT.withPen(pen));
        BufferedImage image = picture(page(line));
        assertThat(List.of(alpha(image, 1, 100), alpha(image, 18, 100), alpha(image, 21, 100), alpha(image, 41, 100)))
                .containsExactly(255, 255, 0, 255);
    }

    @Test
    void gradientsSpanTheShapesBox() {
        List<Gradient.Stop> stops = List.of(new Gradient.Stop(0, Rgba.opaque(0)), new Gradient.Stop(1, Rgba.WHITE));
        BufferedImage linear =
                picture(page(rect("a", 0, 0, 200, 100).withStyle(Style.BARE.withFill(Gradient.linear(90, stops)))));
        BufferedImage radial =
                picture(page(rect("a", 0, 0, 200, 100).withStyle(Style.BARE.withFill(Gradient.radial(stops)))));
        assertThat(linear.getRGB(10, 75) & 0xff).isCloseTo(192, within(3));
        assertThat(radial.getRGB(150, 50) & 0xff).isCloseTo(128, within(3));
        assertThat(radial.getRGB(100, 75) & 0xff).isCloseTo(128, within(3));
    }

    @Test
    void aShadowIsHalfAsDarkAtItsEdge() {
        BufferedImage image = picture(
                page(rect("a", 20, 20, 80, 80).withStyle(SOLID.withShadow(new Shadow(40, 0, 6, Rgba.opaque(0))))));
        assertThat(alpha(image, 110, 60)).isEqualTo(255);
        assertThat(alpha(image, 140, 60)).isBetween(110, 135);
        assertThat(alpha(image, 162, 60)).isZero();
    }

    @Test
    void zoomKeepsThePointUnderThePointerAlsoAtItsLimits() {
        Camera camera = Camera.ofSize(800, 600).turnedTo(30);
        Point pointer = new Point(123, 456);
        for (double zoom : new double[] {1e-9, 1e-4, 1000, 1e9}) {
            Camera zoomed = camera.zoomed(zoom, pointer);
            assertClose(zoomed.pageToScreen().map(camera.screenToPage().map(pointer)), pointer, 1e-4);
            assertThat(zoomed.zoom()).isEqualTo(Numbers.clamp(zoom, Camera.LEAST_ZOOM, Camera.MOST_ZOOM));
        }
    }

    @Test
    void nightLightingSwapsLightAndDark() {
        assertThat(Lighting.NIGHT.show(Rgba.INK).getGreen()).isGreaterThan(200);
        assertThat(Lighting.NIGHT.show(Rgba.WHITE)).isEqualTo(new Color(0x1e1e1e));
        Color red = Lighting.NIGHT.show(Rgba.opaque(0xff0000));
        assertThat(red.getRed() - red.getGreen()).isGreaterThan(200);
    }

    @Test
    void aThumbnailKeepsThinOutlinesWhole() {
        BufferedImage image = new BufferedImage(60, 60, BufferedImage.TYPE_INT_ARGB_PRE);
        Scene scene =
                Scene.of(Drawings.page(Drawings.rect("a", 105, 105, 400, 400).withStyle(Drawings.HOLLOW)));
        ScenePainter.paintThumbnail(image, scene, Affine.scale(0.1), Lighting.DAY, 1);
        assertThat(IntStream.range(10, 50).map(x -> image.getRGB(x, 10) >>> 24)).allMatch(alpha -> alpha > 240);
    }
}
