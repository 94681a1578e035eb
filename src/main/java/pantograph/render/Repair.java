package pantograph.render;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.model.Sharing;
import pantograph.scene.Damage;
import pantograph.scene.Scene;

/**
 * The least that has to be painted to turn one picture into the next: shift the old pixels by whole steps, then paint
 * some rectangles.
 */
record Repair(int shiftX, int shiftY, List<Rectangle> areas) {
    private static final int TILE = 32;
    private static final int MOST_CHANGES = 600;
    private static final double MOST_OF_VIEW = 0.6;

    /** Empty if it is better to paint it all. */
    static Optional<Repair> between(Sight old, Sight wanted) {
        Affine from = old.pageToDevice();
        Affine to = wanted.pageToDevice();
        double dx = to.e() - from.e();
        double dy = to.f() - from.f();
        boolean shifted = from.xAxis().equals(to.xAxis())
                && from.yAxis().equals(to.yAxis())
                && Math.abs(dx - Math.rint(dx)) < 1e-5
                && Math.abs(dy - Math.rint(dy)) < 1e-5
                && Math.abs(dx) < wanted.width()
                && Math.abs(dy) < wanted.height();
        if (!shifted
                || !old.whole().equals(wanted.whole())
                || !old.backdrop().equals(wanted.backdrop())
                || !old.scene().page().setup().equals(wanted.scene().page().setup())) {
            return Optional.empty();
        }
        Tiles tiles = new Tiles(wanted.whole());
        int shiftX = (int) Math.rint(dx);
        int shiftY = (int) Math.rint(dy);
        if (shiftX != 0) {
            tiles.mark(Box.sized(shiftX > 0 ? 0 : wanted.width() + shiftX, 0, Math.abs(shiftX), wanted.height()));
        }
        if (shiftY != 0) {
            tiles.mark(Box.sized(0, shiftY > 0 ? 0 : wanted.height() + shiftY, wanted.width(), Math.abs(shiftY)));
        }
        Consumer<Box> mark = box -> tiles.mark(box.grown(ScenePainter.BLEED));
        Scene oldBehind = old.behind();
        Scene behind = wanted.behind();
        boolean few = Damage.between(old.scene(), wanted.scene(), to, MOST_CHANGES, mark)
                && ((oldBehind == null || behind == null)
                        ? Sharing.same(oldBehind, behind)
                        : Damage.between(oldBehind, behind, to, MOST_CHANGES, mark));
        return few && tiles.share() <= MOST_OF_VIEW
                ? Optional.of(new Repair(shiftX, shiftY, tiles.rectangles()))
                : Optional.empty();
    }

    long pixelCount() {
        return areas.stream().mapToLong(area -> (long) area.width * area.height).sum();
    }

    /** Moves the pixels that stay. */
    void shift(BufferedImage image) {
        if (shiftX == 0 && shiftY == 0) {
            return;
        }
        int[] pixels = Pixels.of(image);
        int width = image.getWidth();
        int rows = image.getHeight() - Math.abs(shiftY);
        for (int i = 0; i < rows; i++) {
            int target = shiftY > 0 ? image.getHeight() - 1 - i : i;
            System.arraycopy(
                    pixels,
                    (target - shiftY) * width + Math.max(0, -shiftX),
                    pixels,
                    target * width + Math.max(0, shiftX),
                    width - Math.abs(shiftX));
        }
    }

    /** Marks on a coarse grid, so that overlapping areas are painted once. */
    private static final class Tiles {
        private final Rectangle view;
        private final int columns;
        private final int rows;
        private final BitSet marked = new BitSet();

        Tiles(Rectangle view) {
            this.view = view;
            columns = (view.width + TILE - 1) / TILE;
            rows = (view.height + TILE - 1) / TILE;
        }

        void mark(Box area) {
            Box part = area.intersection(new Box(0, 0, view.width - 1, view.height - 1));
            for (int row = (int) part.minY() / TILE; !part.isEmpty() && row <= (int) part.maxY() / TILE; row++) {
                marked.set(row * columns + (int) part.minX() / TILE, row * columns + (int) part.maxX() / TILE + 1);
            }
        }

        double share() {
            return marked.cardinality() / (double) (columns * rows);
        }

        /** Each stretch of a row, taken down through the rows that have it too. */
        List<Rectangle> rectangles() {
            List<Rectangle> rectangles = new ArrayList<>();
            for (int first = marked.nextSetBit(0); first >= 0; first = marked.nextSetBit(first)) {
                int length = Math.min(marked.nextClearBit(first), (first / columns + 1) * columns) - first;
                int height = 0;
                for (int start = first;
                        start < columns * rows && marked.nextClearBit(start) >= start + length;
                        start += columns) {
                    marked.clear(start, start + length);
                    height++;
                }
                rectangles.add(
                        new Rectangle(first % columns * TILE, first / columns * TILE, length * TILE, height * TILE)
                                .intersection(view));
            }
            return rectangles;
        }
    }
}
