package pantograph.render;

import java.awt.image.BufferedImage;
import java.util.function.BiConsumer;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;

/** Paints a shadow by blurring a small image of the shape, so that its cost does not grow with the zoom. */
final class ShadowPainter {
    /** The image is made so coarse that the blur is at most this many of its pixels. */
    private static final double WIDEST_BLUR = 3;

    private static final double LARGEST_SIDE = 4096;

    private ShadowPainter() {}

    /** {@code body} paints the shape on a surface, through a matrix. */
    static void paint(
            Shadow shadow, Box localInk, Affine localToDevice, Surface surface, BiConsumer<Surface, Affine> body) {
        Affine castToDevice = localToDevice.times(Affine.translate(shadow.x(), shadow.y()));
        Box view = castToDevice
                .inverse()
                .map(toLocal -> toLocal.map(surface.area().grown(2)))
                .orElse(Box.EMPTY);
        Box needed = localInk.intersection(view.grown(shadow.spread())).grown(shadow.spread());
        if (needed.isEmpty()) {
            return;
        }
        double resolution = Math.min(
                localToDevice.largestStretch(),
                Math.min(WIDEST_BLUR / shadow.blur(), LARGEST_SIDE / needed.longerSide()));
        Affine localToMask = Affine.scale(resolution);
        Box pixels = localToMask.map(needed).grown(1);
        // Whole steps keep the mask's pixels on the same grid whichever part is in view.
        localToMask = localToMask.thenTranslate(-Math.floor(pixels.minX()), -Math.floor(pixels.minY()));
        Surface.Layer mask = Surface.Layer.over(Box.sized(0, 0, pixels.width() + 1, pixels.height() + 1), Lighting.DAY);
        body.accept(mask.surface(), localToMask);
        blurAndTint(mask.image(), shadow.blur() * resolution, shadow.color());
        localToMask.inverse().ifPresent(maskToLocal -> surface.image(mask.image(), maskToLocal.then(castToDevice)));
    }

    private static void blurAndTint(BufferedImage image, double deviation, Rgba color) {
        int[] pixels = Pixels.of(image);
        float[] alpha = new float[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            alpha[i] = (pixels[i] >>> 24) * color.alpha() / 255f;
        }
        if (deviation > 0.2) {
            float[] kernel = gaussian(deviation);
            alpha = blurRowsAndTranspose(
                    blurRowsAndTranspose(alpha, image.getWidth(), kernel), image.getHeight(), kernel);
        }
        for (int i = 0; i < pixels.length; i++) {
            int a = Math.round(alpha[i]);
            pixels[i] = a << 24;
            for (int shift = 0; shift <= 16; shift += 8) {
                pixels[i] |= (((color.argb() >> shift) & 0xff) * a / 255) << shift;
            }
        }
    }

    private static float[] gaussian(double deviation) {
        int radius = (int) Math.ceil(3 * deviation);
        float[] kernel = new float[2 * radius + 1];
        float sum = 0;
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] = (float) Math.exp(-0.5 * Math.pow((i - radius) / deviation, 2));
            sum += kernel[i];
        }
        for (int i = 0; i < kernel.length; i++) {
            kernel[i] /= sum;
        }
        return kernel;
    }

    private static float[] blurRowsAndTranspose(float[] source, int width, float[] kernel) {
        int height = source.length / width;
        int radius = kernel.length / 2;
        float[] target = new float[source.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float sum = 0;
                for (int near = Math.max(0, x - radius); near <= Math.min(width - 1, x + radius); near++) {
                    sum += source[y * width + near] * kernel[near - x + radius];
                }
                target[x * height + y] = sum;
            }
        }
        return target;
    }
}
