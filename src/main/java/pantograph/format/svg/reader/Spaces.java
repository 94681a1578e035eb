package pantograph.format.svg.reader;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pantograph.format.markup.Css;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/** The matrices that SVG describes: transform lists and view boxes. */
final class Spaces {

    private Spaces() {}

    /** The element's own transform, about its origin. {@code contents} gives the box of what it draws. */
    static Affine of(Scope scope, Supplier<Box> contents) {
        return of(scope.own("transform"), scope, contents);
    }

    /** The same for any list of transforms. One with a fault does nothing. */
    static Affine of(String list, Scope scope, Supplier<Box> contents) {
        Affine matrix = TransformList.parse(list).orElseGet(() -> {
            scope.leftovers().value(list);
            return Affine.IDENTITY;
        });
        boolean ownBox = scope.own("transform-box").equals("fill-box");
        if (matrix.equals(Affine.IDENTITY) || (scope.own("transform-origin").isEmpty() && !ownBox)) {
            return matrix;
        }
        Box box = ownBox
                ? contents.get()
                : Box.sized(0, 0, scope.viewport().x(), scope.viewport().y());
        return box.isEmpty() ? matrix : matrix.about(origin(scope, box));
    }

    private static Point origin(Scope scope, Box box) {
        String place = scope.own("transform-origin");
        return place.isEmpty() ? box.at(0, 0) : new CssShapes(scope, box).point(CssShapes.words(place));
    }

    static Optional<Box> viewBox(String text) {
        List<Double> n = Css.numbers(text);
        return n.size() == 4 && n.get(2) > 1e-9 && n.get(3) > 1e-9
                ? Optional.of(Box.sized(n.get(0), n.get(1), n.get(2), n.get(3)))
                        .filter(box -> box.width() * box.height() > 0)
                : Optional.empty();
    }

    /** Puts {@code view} into {@code port} as a {@code preserveAspectRatio} says. */
    static Affine fitting(Box view, Box port, String aspect) {
        double sx = port.width() / view.width();
        double sy = port.height() / view.height();
        double across = aspect.contains("xMin") ? 0 : aspect.contains("xMax") ? 1 : 0.5;
        double down = aspect.contains("YMin") ? 0 : aspect.contains("YMax") ? 1 : 0.5;
        Affine scale = aspect.contains("none")
                ? Affine.scale(sx, sy)
                : Affine.scale(aspect.contains("slice") ? Math.max(sx, sy) : Math.min(sx, sy));
        return scale.then(Affine.translate(port.at(across, down).minus(scale.map(view.at(across, down)))));
    }

    /** From the unit square to a box. */
    static Affine unitTo(Box box) {
        return box.isEmpty()
                ? Affine.scale(0)
                : Affine.scale(box.width(), box.height()).thenTranslate(box.minX(), box.minY());
    }

    static Vec sizeOf(Box box) {
        return new Vec(box.width(), box.height());
    }
}
