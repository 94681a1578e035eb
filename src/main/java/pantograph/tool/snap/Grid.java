package pantograph.tool.snap;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import pantograph.edit.shape.Face;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Unit;
import pantograph.model.Drafting;

/** The page's grid at some zoom. Its steps run 1, 5, 10, 50, so the lines of a coarser one stay when zooming in. */
public record Grid(double step) {
    private static final double CLOSEST_LINES = 7;

    public static Grid at(double zoom) {
        double least = CLOSEST_LINES / zoom;
        double decade = Numbers.decimalStep(least);
        return new Grid(Numbers.tidyFactor(decade * (least <= decade ? 1 : least <= 5 * decade ? 5 : 10)));
    }

    /** What is snapped to. A size that the user has chosen holds at every zoom. */
    public static Grid of(Drafting drafting, double zoom) {
        if (drafting.grid() > 0) {
            return new Grid(drafting.toPage(drafting.grid()));
        }
        double least = drafting.fromPage((drafting.isometric() ? 2 : 1) * CLOSEST_LINES / zoom);
        if (drafting.unit() == Unit.FT && least < 1) {
            return new Grid(drafting.toPage(DoubleStream.of(0.125, 0.25, 0.5, 1, 3, 6)
                            .filter(inches -> inches >= 12 * least)
                            .findFirst()
                            .orElse(12)
                    / 12));
        }
        return new Grid(drafting.toPage(at(CLOSEST_LINES / least).step));
    }

    /** What is drawn: every fifth or tenth line, where all would run together. */
    public Grid visibleAt(double zoom) {
        return step * zoom >= 0.7 * CLOSEST_LINES ? this : new Grid(step * at(step * zoom).step);
    }

    /** The nearest corner of an isometric grid of triangles with sides of this length. */
    Point nearestIsometric(Point point) {
        Affine gridToPage = Face.TOP.matrix().thenScale(step);
        Point cell = gridToPage.inverse().orElseThrow().map(point);
        return Box.sized(Math.floor(cell.x()), Math.floor(cell.y()), 1, 1).corners().stream()
                .map(gridToPage::map)
                .min(Comparator.comparingDouble(point::distanceTo))
                .orElseThrow();
    }

    public double nearest(double coordinate) {
        return Numbers.roundTo(coordinate, step);
    }
}
