package pantograph.render;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;

/** Copies a picture through a matrix, taking the nearest pixel. Java2D does the same several times more slowly. */
final class Warp {
    private static final int FRACTION_BITS = 32;
    private static final double ONE = 1L << FRACTION_BITS;

    /** A turned picture is read diagonally, which stays in the processor's cache only in small blocks. */
    private static final int BLOCK = 64;

    private final int[] from;
    private final int[] to;
    private final int sourceWidth;
    private final int width;
    private final Affine matrix;

    /** For each row of the target, the columns that the source covers. */
    private final int[] firsts;

    private final int[] ends;

    private Warp(BufferedImage source, BufferedImage target, Affine targetToSource) {
        from = Pixels.of(source);
        to = Pixels.of(target);
        sourceWidth = source.getWidth();
        width = target.getWidth();
        matrix = targetToSource;
        firsts = new int[target.getHeight()];
        ends = new int[target.getHeight()];
        for (int row = 0; row < firsts.length; row++) {
            Point start = matrix.map(new Point(0.5, row + 0.5));
            double[] columns = {0, width};
            keepWithin(columns, start.x(), matrix.a(), sourceWidth);
            keepWithin(columns, start.y(), matrix.b(), source.getHeight());
            firsts[row] = (int) Math.min(width, Math.ceil(columns[0]));
            ends[row] = (int) Math.max(firsts[row], Math.floor(columns[1]));
        }
    }

    static void copy(BufferedImage source, BufferedImage target, Affine targetToSource, int background) {
        Warp warp = new Warp(source, target, targetToSource);
        int blockWidth = targetToSource.b() == 0 ? warp.width : BLOCK;
        for (int top = 0; top < target.getHeight(); top += BLOCK) {
            int bottom = Math.min(target.getHeight(), top + BLOCK);
            for (int left = 0; left < warp.width; left += blockWidth) {
                for (int row = top; row < bottom; row++) {
                    warp.copyRun(row, Math.max(left, warp.firsts[row]), Math.min(left + blockWidth, warp.ends[row]));
                }
            }
            for (int row = top; row < bottom; row++) {
                Arrays.fill(warp.to, row * warp.width, row * warp.width + warp.firsts[row], background);
                Arrays.fill(warp.to, row * warp.width + warp.ends[row], (row + 1) * warp.width, background);
            }
        }
    }

    private void copyRun(int row, int first, int end) {
        long stepX = (long) (matrix.a() * ONE);
        long stepY = (long) (matrix.b() * ONE);
        long x = (long) ((matrix.a() * (first + 0.5) + matrix.c() * (row + 0.5) + matrix.e()) * ONE);
        long y = (long) ((matrix.b() * (first + 0.5) + matrix.d() * (row + 0.5) + matrix.f()) * ONE);
        for (int i = row * width + first; i < row * width + end; i++, x += stepX, y += stepY) {
            to[i] = from[(int) (y >> FRACTION_BITS) * sourceWidth + (int) (x >> FRACTION_BITS)];
        }
    }

    /** Narrows a range of columns to those at which {@code start + column · step} is safely from 0 to {@code limit}. */
    private static void keepWithin(double[] columns, double start, double step, int limit) {
        double low = 0.01;
        double high = limit - 0.01;
        if (step == 0) {
            columns[1] = start >= low && start <= high ? columns[1] : 0;
        } else {
            columns[0] = Math.max(columns[0], Math.min((low - start) / step, (high - start) / step));
            columns[1] = Math.min(columns[1], Math.max((low - start) / step, (high - start) / step) + 1);
        }
    }
}
