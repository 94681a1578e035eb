package pantograph.model.style;

import org.jspecify.annotations.Nullable;

/** A node's look. Only the opacity reaches its children: it fades the node and all under it as one picture. */
public record Style(
        Ink fill,
        Ink stroke,
        Pen pen,
        double opacity,
        @Nullable Shadow shadow) {
    public static final Style DEFAULT = new Style(Rgba.WHITE, Rgba.INK, Pen.DEFAULT, 1, null);
    public static final Style BARE = new Style(Rgba.NONE, Rgba.NONE, Pen.DEFAULT, 1, null);

    public boolean hasStroke() {
        return stroke.isVisible() && pen.width() > 0;
    }

    /** The furthest that the stroke can lie from the outline. */
    public double strokeReach() {
        return hasStroke() ? pen.reach() : 0;
    }

    public Style withFill(Ink changed) {
        return new Style(changed, stroke, pen, opacity, shadow);
    }

    public Style withStroke(Ink changed) {
        return new Style(fill, changed, pen, opacity, shadow);
    }

    public Style withPen(Pen changed) {
        return new Style(fill, stroke, changed, opacity, shadow);
    }

    public Style withOpacity(double changed) {
        return new Style(fill, stroke, pen, changed, shadow);
    }

    public Style withShadow(@Nullable Shadow changed) {
        return new Style(fill, stroke, pen, opacity, changed);
    }
}
