package pantograph.render;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Content;
import pantograph.model.Picture;

/** Decodes embedded pictures and paints them. Decoded pixels are kept for as long as memory allows. */
public final class Pictures {
    /** 256 MB when decoded. The same limit holds for pictures read and written. */
    public static final long MOST_PIXELS = 64_000_000;

    private static final Color UNREADABLE = new Color(0x40808080, true);

    private static final Map<Picture, Decoded> DECODED = Collections.synchronizedMap(new WeakHashMap<>());

    private Pictures() {}

    /** Whether a viewer that knows nothing of profiles or inks shows the right colours. */
    public static boolean hasPlainColors(Picture picture) {
        byte[] file = picture.bytes();
        return PictureProfile.of(file).isPlain() && !PictureColors.hasFourInks(file);
    }

    /** In sRGB. Throws an exception whose message is for the user if the picture is damaged or too large. */
    public static BufferedImage decode(Picture picture) throws IOException {
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(picture.bytes()))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            if (!readers.hasNext()) {
                throw new IOException("it is not a PNG, JPEG, WebP or GIF picture");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(input);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                    throw new IOException("the picture has more than " + MOST_PIXELS / 1_000_000 + " million pixels");
                }
                return PictureColors.read(reader, picture.bytes());
            } catch (IIOException | RuntimeException e) {
                throw new IOException("the picture is damaged", e);
            } finally {
                reader.dispose();
            }
        }
    }

    static void paint(Content.Image content, Affine localToDevice, Surface surface) {
        List<BufferedImage> levels = levels(content.picture());
        if (levels.isEmpty()) {
            surface.fill(content.outline(), content.box(), UNREADABLE);
            return;
        }
        // Bilinear sampling skips pixels when it shrinks by more than half.
        Affine unitToDevice = localToDevice.times(Affine.scale(content.width(), content.height()));
        BufferedImage image = levels.get(0);
        if (content.picture().pixelated()
                && (unitToDevice.xAxis().length() > image.getWidth()
                        || unitToDevice.yAxis().length() > image.getHeight())) {
            paintSharp(image, unitToDevice, surface);
            return;
        }
        for (BufferedImage level : levels) {
            if (level.getWidth() >= unitToDevice.xAxis().length()
                    && level.getHeight() >= unitToDevice.yAxis().length()) {
                image = level;
            }
        }
        surface.image(image, unitToDevice.times(Affine.scale(1.0 / image.getWidth(), 1.0 / image.getHeight())));
    }

    private static void paintSharp(BufferedImage image, Affine unitToDevice, Surface surface) {
        Box shown = unitToDevice.map(Box.sized(0, 0, 1, 1)).intersection(surface.area());
        if (shown.isEmpty()) {
            return;
        }
        Surface.Layer layer = Surface.Layer.over(shown, Lighting.DAY);
        Graphics2D graphics = layer.image().createGraphics();
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        graphics.drawImage(
                image,
                Affine.scale(1.0 / image.getWidth(), 1.0 / image.getHeight())
                        .then(unitToDevice)
                        .then(layer.imageToDevice().inverse().orElseThrow())
                        .toAwt(),
                null);
        graphics.dispose();
        surface.image(layer.image(), layer.imageToDevice());
    }

    /** Its pixels, then the same at half the size, and so on. Empty if it cannot be decoded. */
    static List<BufferedImage> levels(Picture picture) {
        return DECODED.computeIfAbsent(picture, first -> new Decoded()).levels(picture);
    }

    /** The painters of all bands ask at once, so one of them decodes while the others wait. */
    private static final class Decoded {
        private SoftReference<List<BufferedImage>> kept = new SoftReference<>(null);

        synchronized List<BufferedImage> levels(Picture picture) {
            List<BufferedImage> levels = kept.get();
            if (levels == null) {
                levels = halvings(picture);
                kept = new SoftReference<>(levels);
            }
            return levels;
        }
    }

    private static List<BufferedImage> halvings(Picture picture) {
        try {
            BufferedImage image = decode(picture);
            List<BufferedImage> levels =
                    new ArrayList<>(List.of(resampled(image, image.getWidth(), image.getHeight())));
            while (Math.min(image.getWidth(), image.getHeight()) > 8) {
                image = resampled(levels.get(levels.size() - 1), image.getWidth() / 2, image.getHeight() / 2);
                levels.add(image);
            }
            return levels;
        } catch (IOException damaged) {
            return List.of();
        }
    }

    private static BufferedImage resampled(BufferedImage image, int width, int height) {
        Surface.Layer layer = Surface.Layer.over(Box.sized(0, 0, width, height), Lighting.DAY);
        layer.surface()
                .image(image, Affine.scale(width / (double) image.getWidth(), height / (double) image.getHeight()));
        return layer.image();
    }
}
