package pantograph.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** Compares two pictures of the same size as they look on white. */
public final class Likeness {
    private static final int BLOCK = 2;
    private static final int CLEARLY = 56;

    private Likeness() {}

    /** Of the blocks of pixels that have ink in either; antialiasing alone keeps it near 0. */
    public static double differingShare(BufferedImage first, BufferedImage second) {
        int inked = 0;
        int differing = 0;
        for (int y = 0; y + BLOCK <= first.getHeight(); y += BLOCK) {
            for (int x = 0; x + BLOCK <= first.getWidth(); x += BLOCK) {
                double[] a = darkness(first, x, y);
                double[] b = darkness(second, x, y);
                inked += IntStream.range(0, 3).anyMatch(i -> Math.max(a[i], b[i]) > 10) ? 1 : 0;
                differing += IntStream.range(0, 3).anyMatch(i -> Math.abs(a[i] - b[i]) > CLEARLY) ? 1 : 0;
            }
        }
        assertThat(inked).isPositive();
        return differing / (double) inked;
    }

    private static double[] darkness(BufferedImage image, int x, int y) {
        double[] channels = new double[3];
        for (int pixel : image.getRGB(x, y, BLOCK, BLOCK, null, 0, BLOCK)) {
            for (int i = 0; i < 3; i++) {
                channels[i] += (255 - ((pixel >> (8 * i)) & 0xff)) * (pixel >>> 24) / 255.0 / (BLOCK * BLOCK);
            }
        }
        return channels;
    }
}
