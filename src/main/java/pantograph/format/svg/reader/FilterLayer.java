package pantograph.format.svg.reader;

import pantograph.format.markup.Colors;
import pantograph.geometry.Numbers;
import pantograph.model.style.Rgba;
import pantograph.model.style.Shadow;

/** One of the pictures, laid on each other, that a filter makes of a shape. Its look says how it is moved, blurred and tinted. */
record FilterLayer(Kind kind, Shadow look) {
    private static final Shadow UNCHANGED = new Shadow(0, 0, 0, Colors.BLACK);
    static final FilterLayer GRAPHIC = new FilterLayer(Kind.GRAPHIC, UNCHANGED);
    static final FilterLayer SILHOUETTE = new FilterLayer(Kind.SILHOUETTE, UNCHANGED);
    static final FilterLayer UNKNOWN = new FilterLayer(Kind.UNKNOWN, UNCHANGED);

    enum Kind {
        /** The shape in its own colours. */
        GRAPHIC,
        /** The shape in one colour. */
        SILHOUETTE,
        /** All but the shape, in one colour. */
        SURROUND,
        /** A surround that shows only inside the shape. */
        INNER,
        FLOOD,
        UNKNOWN
    }

    static FilterLayer flood(Rgba color) {
        return new FilterLayer(Kind.FLOOD, UNCHANGED.withColor(color));
    }

    boolean hasTheShape() {
        return kind == Kind.GRAPHIC || kind == Kind.SILHOUETTE;
    }

    /** Whether it covers just what the shape does. */
    boolean isInPlace() {
        return hasTheShape() && look.x() == 0 && look.y() == 0 && look.blur() == 0;
    }

    FilterLayer as(Kind changed) {
        return new FilterLayer(changed, look);
    }

    FilterLayer moved(double x, double y) {
        return new FilterLayer(kind, look.withOffset(look.x() + x, look.y() + y));
    }

    FilterLayer blurred(double deviation) {
        return new FilterLayer(kind, look.withBlur(Math.hypot(look.blur(), deviation)));
    }

    FilterLayer faded(double factor) {
        int alpha = (int) Math.round(Numbers.clamp(look.color().alpha() * factor, 0, 255));
        return new FilterLayer(kind, look.withColor(look.color().withAlpha(alpha)));
    }

    /** In another colour, which is as transparent as both together. */
    FilterLayer tinted(Rgba color) {
        return new FilterLayer(
                kind == Kind.GRAPHIC ? Kind.SILHOUETTE : kind,
                look.withColor(Colors.faded(color, look.color().alpha() / 255.0)));
    }
}
