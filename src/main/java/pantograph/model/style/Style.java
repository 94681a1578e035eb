package pantograph.model.style;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node's look. Only the opacity reaches its children: it fades the node and all under it as one picture.
 *
 * @param roughness 0 for clean lines, 1 for lines as if drawn by hand, and more for a looser hand
 */
public record Style(
        Ink fill,
        Ink stroke,
        Pen pen,
        double opacity,
        @Nullable Shadow shadow,
        double roughness,
        Hatch hatch) {
    public static final Style DEFAULT = new Style(Rgba.WHITE, Rgba.INK, Pen.DEFAULT, 1, null);
    public static final Style BARE = new Style(Rgba.NONE, Rgba.NONE, Pen.DEFAULT, 1, null);

    public static final double ROUGHEST = 5;

    /** How far a line of roughness 1 strays from its outline at most. */
    public static final double STRAY = 3;

    /** How the fill's colour is put on. */
    public enum Hatch {
        NONE,
        LINES,
        CROSS
    }

    public Style(Ink fill, Ink stroke, Pen pen, double opacity, @Nullable Shadow shadow) {
        this(fill, stroke, pen, opacity, shadow, 0, Hatch.NONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style
                && fill.equals(style.fill)
                && stroke.equals(style.stroke)
                && pen.equals(style.pen)
                && Double.compare(opacity, style.opacity) == 0
                && Objects.equals(shadow, style.shadow)
                && Double.compare(roughness, style.roughness) == 0
                && hatch == style.hatch;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * (31 * fill.hashCode() + stroke.hashCode()) + pen.hashCode())
                + Double.hashCode(opacity + roughness)
                + Objects.hashCode(shadow);
    }

    /** Whether it has neither rough lines nor a hatched fill. */
    public boolean isClean() {
        return roughness == 0 && hatch == Hatch.NONE;
    }

    public boolean hasStroke() {
        return stroke.isVisible() && pen.width() > 0;
    }

    /** The furthest that the stroke can lie from the outline. */
    public double strokeReach() {
        return (hasStroke() ? pen.reach() : 0) + (isClean() ? 0 : STRAY * roughness + 1);
    }

    public Style withFill(Ink changed) {
        return new Style(changed, stroke, pen, opacity, shadow, roughness, hatch);
    }

    public Style withStroke(Ink changed) {
        return new Style(fill, changed, pen, opacity, shadow, roughness, hatch);
    }

    public Style withPen(Pen changed) {
        return new Style(fill, stroke, changed, opacity, shadow, roughness, hatch);
    }

    public Style withOpacity(double changed) {
        return new Style(fill, stroke, pen, changed, shadow, roughness, hatch);
    }

    public Style withShadow(@Nullable Shadow changed) {
        return new Style(fill, stroke, pen, opacity, changed, roughness, hatch);
    }

    public Style withRoughness(double changed) {
        return new Style(fill, stroke, pen, opacity, shadow, changed, hatch);
    }

    public Style withHatch(Hatch changed) {
        return new Style(fill, stroke, pen, opacity, shadow, roughness, changed);
    }
}
