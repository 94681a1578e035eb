package pantograph.tool.snap;

import pantograph.geometry.Numbers;

/** The page's grid at some zoom. Its steps run 1, 5, 10, 50, so the lines of a coarser one stay when zooming in. */
public record Grid(double step) {
    private static final double CLOSEST_LINES = 7;

    public static Grid at(double zoom) {
        double least = CLOSEST_LINES / zoom;
        double decade = Numbers.decimalStep(least);
        return new Grid(Numbers.tidyFactor(decade * (least <= decade ? 1 : least <= 5 * decade ? 5 : 10)));
    }

    public double nearest(double coordinate) {
        return Numbers.roundTo(coordinate, step);
    }
}
