package pantograph.render;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import pantograph.geometry.Numbers;

/** The one place where a picture's samples become sRGB. The rules are those of browsers. */
final class PictureColors {
    private static final int YCCK = 2;

    private PictureColors() {}

    static BufferedImage read(ImageReader reader, byte[] file) throws IOException {
        PictureProfile said = PictureProfile.of(file);
        boolean jpeg = file[0] == (byte) 0xff;
        if (jpeg && hasFourInks(file)) {
            return fromInks(reader.readRaster(0, null), said);
        }
        BufferedImage image = reader.read(0);
        if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            return fromGray(image, said);
        }
        // ImageIO applies the profile of a colour JPEG itself.
        return jpeg || said.isPlain() ? image : fromRgb(image, said);
    }

    static boolean hasFourInks(byte[] jpeg) {
        ByteBuffer file = ByteBuffer.wrap(jpeg);
        for (int at = 2; at + 10 < jpeg.length && jpeg[at] == (byte) 0xff; at += 2 + file.getChar(at + 2)) {
            if (file.getChar(at) >= 0xffc0 && file.getChar(at) <= 0xffc2) {
                return jpeg[at + 9] == 4;
            }
        }
        return false;
    }

    /** Java takes grey for linear light, which makes it far too pale. */
    private static BufferedImage fromGray(BufferedImage gray, PictureProfile said) {
        Raster samples = gray.getRaster();
        int most = (1 << gray.getColorModel().getComponentSize(0)) - 1;
        int[] levels = levels(said);
        boolean alpha = gray.getColorModel().hasAlpha();
        BufferedImage image = blank(samples, alpha);
        int[] pixels = pixelsOf(image);
        for (int i = 0; i < pixels.length; i++) {
            int x = i % image.getWidth();
            int y = i / image.getWidth();
            int opacity = alpha ? samples.getSample(x, y, 1) * 255 / most : 255;
            pixels[i] = (opacity << 24) | (0x010101 * levels[samples.getSample(x, y, 0) * 255 / most]);
        }
        return image;
    }

    /** The sRGB level for each level of grey, or of one channel where there is no profile. */
    private static int[] levels(PictureProfile said) {
        Optional<ColorSpace> space = said.spaceOf(1);
        double power = said.isPlain() || said.profile().isPresent() ? 1 : PictureProfile.USUAL_GAMMA / said.gamma();
        return IntStream.range(0, 256)
                .mapToDouble(level -> space.isPresent()
                        ? space.get().toRGB(new float[] {level / 255f})[1]
                        : Math.pow(level / 255.0, power))
                .mapToInt(level -> (int) Math.round(255 * level))
                .toArray();
    }

    private static BufferedImage fromRgb(BufferedImage source, PictureProfile said) {
        BufferedImage image = blank(source.getRaster(), source.getColorModel().hasAlpha());
        int[] pixels = source.getRGB(0, 0, image.getWidth(), image.getHeight(), pixelsOf(image), 0, image.getWidth());
        Optional<ColorSpace> space = said.spaceOf(3);
        if (space.isPresent()) {
            WritableRaster colors = image.getRaster()
                    .createWritableChild(0, 0, image.getWidth(), image.getHeight(), 0, 0, new int[] {0, 1, 2});
            WritableRaster samples =
                    Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, image.getWidth(), image.getHeight(), 3, null);
            samples.setRect(colors);
            colors.setRect(converted(samples, space.get()));
            return image;
        }
        int[] levels = levels(said);
        Arrays.setAll(
                pixels,
                i -> (pixels[i] & 0xff000000)
                        | (levels[(pixels[i] >> 16) & 0xff] << 16)
                        | (levels[(pixels[i] >> 8) & 0xff] << 8)
                        | levels[pixels[i] & 0xff]);
        return image;
    }

    private static Raster converted(Raster samples, ColorSpace space) {
        return new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null)
                .filter(
                        samples,
                        Raster.createInterleavedRaster(
                                DataBuffer.TYPE_BYTE, samples.getWidth(), samples.getHeight(), 3, null));
    }

    /** Adobe's programs, which all others follow, store the inks inverted. Without a profile they just multiply. */
    private static BufferedImage fromInks(Raster stored, PictureProfile said) {
        BufferedImage image = blank(stored, false);
        Optional<ColorSpace> space = said.spaceOf(4);
        WritableRaster inks = stored.createCompatibleWritableRaster();
        int[] ink = new int[4];
        int[] light = new int[3];
        for (int y = 0; y < stored.getHeight(); y++) {
            for (int x = 0; x < stored.getWidth(); x++) {
                toInks(stored.getPixel(x, y, ink), said.adobeTransform() == YCCK);
                inks.setPixel(x, y, ink);
                Arrays.setAll(light, i -> (255 - ink[i]) * (255 - ink[3]) / 255);
                image.getRaster().setPixel(x, y, light);
            }
        }
        space.ifPresent(known -> image.getRaster().setRect(converted(inks, known)));
        return image;
    }

    private static void toInks(int[] sample, boolean ycck) {
        double luma = sample[0];
        double blue = sample[1] - 128;
        double red = sample[2] - 128;
        Arrays.setAll(sample, i -> 255 - sample[i]);
        if (ycck) {
            sample[0] = level(luma + 1.402 * red);
            sample[1] = level(luma - 0.344136 * blue - 0.714136 * red);
            sample[2] = level(luma + 1.772 * blue);
        }
    }

    private static int level(double value) {
        return (int) Math.round(Numbers.clamp(value, 0, 255));
    }

    private static BufferedImage blank(Raster like, boolean alpha) {
        return new BufferedImage(
                like.getWidth(), like.getHeight(), alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    }

    private static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
