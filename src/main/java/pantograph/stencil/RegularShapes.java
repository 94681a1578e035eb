package pantograph.stencil;

import java.util.stream.IntStream;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;

/** Polygons and stars with any number of corners, stretched to fill a box. */
final class RegularShapes {
    static final int MOST_CORNERS = 200;

    private RegularShapes() {}

    /** A polygon stands on a side, and a star has a point on top. */
    static Outline of(boolean star, int count, Vec size) {
        int corners = star ? 2 * count : count;
        double start = star ? -90 : 90 + 180.0 / count;
        double waist = 0.75 - 1.5 / Math.max(4, count);
        Outline unit = Outline.polygon(IntStream.range(0, corners)
                .mapToObj(i ->
                        Point.ORIGIN.plus(Vec.polar(star && i % 2 == 1 ? waist : 1, start + 360.0 * i / corners)))
                .toList());
        Box box = unit.bounds();
        return unit.mapped(Affine.translate(-box.minX(), -box.minY())
                        .then(Affine.scale(size.x() / box.width(), size.y() / box.height())))
                .withPoints(Point::tidied);
    }
}
