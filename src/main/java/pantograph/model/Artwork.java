package pantograph.model;

import pantograph.geometry.path.Outline;

/**
 * What is painted for a shape, in local space.
 *
 * @param body filled, and stroked
 * @param shade a tint of the stroke's colour over the fill
 * @param lines only stroked
 * @param solids filled with the stroke's colour
 */
public record Artwork(Outline body, Outline shade, Outline lines, Outline solids) {
    public static final double SHADE_OPACITY = 0.14;

    public static Artwork of(Outline body) {
        return new Artwork(body, Outline.EMPTY, Outline.EMPTY, Outline.EMPTY);
    }

    public Outline stroked() {
        return body.plus(lines);
    }

    public Outline all() {
        return stroked().plus(solids);
    }
}
