package pantograph.format.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pantograph.format.io.DocumentWriter;
import pantograph.format.io.ExportOptions;
import pantograph.format.json.Carried;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.model.Document;
import pantograph.model.style.Rgba;
import pantograph.render.Lighting;
import pantograph.render.Pictures;
import pantograph.render.ScenePainter;
import pantograph.scene.Scene;

/** Writes one page as a PNG picture. */
public final class PngWriter implements DocumentWriter {
    @Override
    public void write(Document document, ExportOptions options, OutputStream output) throws IOException {
        Scene scene = Scene.of(options.pageOf(document));
        Box area = options.areaOf(scene);
        List<byte[]> texts = new ArrayList<>();
        if (options.editable()) {
            String settings = Carried.settings(options, options.scaleFor(area));
            texts.add(PngText.chunk(Carried.KEYWORD, Carried.pack(document, options), true));
            texts.add(PngText.chunk(Carried.SETTINGS, settings.getBytes(StandardCharsets.UTF_8), false));
        }
        PngEncoder.encode(paint(scene, options.withArea(area)), options.dpiFor(area), texts, output);
    }

    public static BufferedImage paint(Scene scene, ExportOptions options) throws IOException {
        Box area = options.areaOf(scene);
        double scale = options.scaleFor(area);
        double width = pixels(area.width(), scale);
        double height = pixels(area.height(), scale);
        if (!(width * height <= Pictures.MOST_PIXELS)) {
            throw new IOException("the picture would be " + Numbers.display(width, 0) + " by "
                    + Numbers.display(height, 0) + " pixels, and the limit is " + Pictures.MOST_PIXELS / 1_000_000
                    + " million; choose a smaller width or scale");
        }
        BufferedImage image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_ARGB_PRE);
        Rgba background = options.backgroundOf(scene);
        if (background.isVisible()) {
            image.setRGB(0, 0, background.argb());
            int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            Arrays.fill(pixels, pixels[0]);
        }
        ScenePainter.paint(
                image, scene, Affine.translate(-area.minX(), -area.minY()).thenScale(scale), Lighting.DAY);
        return image;
    }

    /** That a side of the pictured area comes to. */
    public static double pixels(double length, double scale) {
        return Math.max(1, Math.ceil(length * scale - 1e-6));
    }
}
