package pantograph.model;

import pantograph.geometry.path.Outline;

/**
 * The drawing of an icon on a grid of 24 by 24. Each shape holds its own, and a file stores it once.
 *
 * @param lines only stroked
 * @param solids filled with the stroke's colour
 */
public record IconArt(String id, String name, Outline lines, Outline solids) {
    public static final double GRID = 24;
}
