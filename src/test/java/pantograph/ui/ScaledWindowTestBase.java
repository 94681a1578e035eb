package pantograph.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static pantograph.testing.Drawings.SOLID;
import static pantograph.testing.Drawings.rect;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pantograph.geometry.Point;
import pantograph.model.style.Rgba;

/** What must hold at a UI scale above 1. A subclass sets the scale before any window exists. */
abstract class ScaledWindowTestBase extends WindowTestBase {
    abstract double scale();

    @Test
    void picksLandAndEdgesAreCrisp() throws Exception {
        open(
                rect("a", 100, 100, 40, 40).withStyle(SOLID),
                rect("b", 140, 100, 40, 40).withStyle(SOLID.withFill(Rgba.opaque(0xff0000))));
        click(new Point(138, 120));
        assertThat(selected().id()).isEqualTo("a");
        key("ESCAPE");
        click(new Point(142, 120));
        assertThat(selected().id()).isEqualTo("b");
        key("ESCAPE");
        robot.moveMouse(canvas(), 5, 5);
        robot.waitForIdle();

        Rectangle area = ask(() ->
                new Rectangle(canvas().getLocationOnScreen(), new Dimension(UIScale.scale(200), UIScale.scale(150))));
        List<Image> captures =
                new java.awt.Robot().createMultiResolutionScreenCapture(area).getResolutionVariants();
        BufferedImage pixels = (BufferedImage) captures.get(captures.size() - 1);
        int[] row = pixels.getRGB(0, (int) (120 * scale()), pixels.getWidth(), 1, null, 0, pixels.getWidth());
        assertThat(IntStream.of(row).filter(color -> color == 0xff4363d8).count())
                .isEqualTo((long) (40 * scale()));
        assertThat(IntStream.of(row).filter(color -> color == 0xffff0000).count())
                .isEqualTo((long) (40 * scale()));
    }
}
