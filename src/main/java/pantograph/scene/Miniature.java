package pantograph.scene;

import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.path.Polygons;
import pantograph.model.Artwork;

/**
 * What is needed to paint a shape a few pixels large, worked out once: the amounts of its inks, and if it was ever
 * large enough to have a form, its polygons. Places are measured from the corner of the shape's box.
 */
public final class Miniature {
    /** How far an edge may be from its curve, as a share of the shape's size. */
    private static final double TOLERANCE = 0.01;

    /** The parts of an {@link Artwork}. */
    public record Form(Polygons body, Polygons shade, Polygons lines, Polygons solids) {}

    private final @Nullable Form form;
    private final float centreX;
    private final float centreY;
    private final float side;
    private final float rimLength;
    private final float markLength;
    private final float markArea;

    Miniature(Artwork art, Box box, boolean withForm) {
        Point corner = new Point(box.minX(), box.minY());
        double tolerance = TOLERANCE * box.longerSide();
        Form made = new Form(
                Polygons.of(art.body(), corner, tolerance),
                Polygons.of(art.shade(), corner, tolerance),
                Polygons.of(art.lines(), corner, tolerance),
                Polygons.of(art.solids(), corner, tolerance));
        Polygons.Measures body = made.body.measures();
        double covered = body.area() / (box.width() * box.height());
        form = withForm ? made : null;
        side = covered > 0.01 ? (float) Math.sqrt(Math.min(1, covered)) : 0;
        centreX = (float) Numbers.clamp(body.centreX(), side * box.width() / 2, (1 - side / 2) * box.width());
        centreY = (float) Numbers.clamp(body.centreY(), side * box.height() / 2, (1 - side / 2) * box.height());
        rimLength = side == 0 ? 0 : (float) body.length();
        markLength = (float) (made.lines.measures().length() + (side == 0 ? body.length() : 0));
        markArea = (float) (made.solids.measures().area()
                + Artwork.SHADE_OPACITY * made.shade.measures().area());
    }

    public @Nullable Form form() {
        return form;
    }

    /** A rectangle with the area and the middle of the body; of no size if there is no body to speak of. */
    public Box bodyIn(Box box) {
        double x = box.minX() + centreX;
        double y = box.minY() + centreY;
        double halfWidth = side * box.width() / 2;
        double halfHeight = side * box.height() / 2;
        return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    }

    /** Of the stroke around the body. */
    public double rimLength() {
        return rimLength;
    }

    /** The area of all else that is painted in the stroke's colour. */
    public double markArea(double strokeWidth) {
        return markArea + markLength * strokeWidth;
    }
}
