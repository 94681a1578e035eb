package pantograph.format.drawio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.format.io.Import;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.link.Side;
import pantograph.stencil.Catalogue;

/**
 * One end of a draw.io edge, on the page.
 *
 * @param shape null if the end is loose
 * @param fixed null if it floats on the shape
 */
record EdgeEnd(@Nullable Cell shape, @Nullable Point fixed) {
    static EdgeEnd of(Cells cells, Cell edge, boolean atStart, Import job) {
        Cell target = cells.end(edge, atStart).orElse(null);
        if (target != null && target.isEdge()) {
            job.lose("connectors that end on another connector end there loosely");
            return new EdgeEnd(null, middle(cells, target));
        }
        if (target == null) {
            return new EdgeEnd(null, edge.looseEnd(atStart));
        }
        return on(target, edge.style, atStart);
    }

    /** {@code style} is the edge's. */
    static EdgeEnd on(Cell target, CellStyle style, boolean atStart) {
        String key = atStart ? "exit" : "entry";
        if (!style.has(key + "X") || !style.has(key + "Y")) {
            return new EdgeEnd(target, null);
        }
        Point local = target.orientation()
                .map(target.drawingBox()
                        .at(style.number(key + "X", 0), style.number(key + "Y", 0))
                        .plus(style.number(key + "Dx", 0), style.number(key + "Dy", 0)));
        Point port = target.localToPage().map(local);
        return new EdgeEnd(
                target, style.flag(key + "Perimeter", true) ? new EdgeEnd(target, null).tipTowards(port, false) : port);
    }

    private static Point middle(Cells cells, Cell edge) {
        List<Point> points = new ArrayList<>(edge.hints());
        points.add(0, cells.end(edge, true).map(cell -> cell.box.centre()).orElse(edge.looseEnd(true)));
        points.add(cells.end(edge, false).map(cell -> cell.box.centre()).orElse(edge.looseEnd(false)));
        Polyline course = new Polyline(points);
        return course.at(course.length() / 2);
    }

    /** Around the shape as it is turned; just the point of a loose end. */
    Box box() {
        return shape == null
                ? Box.around(requireNonNull(fixed), 0)
                : shape.turn().map(shape.box);
    }

    /** Where the end may slide to. */
    Box range() {
        return fixed == null ? box() : Box.around(fixed, 0);
    }

    boolean isOnLifeline() {
        return shape != null && shape.style.is("perimeter", "lifelinePerimeter");
    }

    /** Whether even a straight edge meets the shape squarely, and does not aim at its centre. */
    boolean slides() {
        return isOnLifeline() || (shape != null && shape.style.is("perimeter", "orthogonalPerimeter"));
    }

    /** The side of its shape that a fixed end lies on. */
    Optional<Side> side() {
        Box box = box();
        if (fixed == null || shape == null || box.width() * box.height() == 0 || isOnLifeline()) {
            return Optional.empty();
        }
        Vec offset = fixed.minus(box.centre());
        return Optional.of(Side.facing(new Vec(offset.x() / box.width(), offset.y() / box.height() * 1.001)));
    }

    /** {@code square} lets the tip slide along the shape, so that the line from it is level or upright. */
    Point tipTowards(Point next, boolean square) {
        if (fixed != null || shape == null) {
            return requireNonNull(fixed);
        }
        Box box = box();
        Point centre = box.centre();
        if (isOnLifeline()) {
            return new Point(
                    centre.x(), Math.min(box.maxY(), Math.max(next.y(), box.minY() + shape.style.number("size", 40))));
        }
        Point from = !square || box.contains(next)
                ? centre
                : next.x() >= box.minX() && next.x() <= box.maxX()
                        ? new Point(next.x(), centre.y())
                        : next.y() >= box.minY() && next.y() <= box.maxY() ? new Point(centre.x(), next.y()) : centre;
        return from.distanceTo(next) < 1e-9
                ? from
                : perimeter(shape)
                        .mapped(shape.localToPage())
                        .lastExit(from, next.minus(from).unit())
                        .orElse(box.nearest(next));
    }

    private static Outline perimeter(Cell shape) {
        Box box = shape.drawingBox();
        Outline outline =
                switch (shape.style.get("perimeter", "")) {
                    case "ellipsePerimeter" -> Outline.ellipse(box, 4);
                    case "rhombusPerimeter" ->
                        Outline.polygon(List.of(box.at(0.5, 0), box.at(1, 0.5), box.at(0.5, 1), box.at(0, 0.5)));
                    case "trianglePerimeter" -> Outline.polygon(List.of(box.at(0, 0), box.at(1, 0.5), box.at(0, 1)));
                    case "parallelogramPerimeter", "hexagonPerimeter2", "stepPerimeter" ->
                        ShapeNames.named(shape.style.shape())
                                .map(entry -> ShapeNames.sized(
                                                Catalogue.get(entry.field("same")), entry, shape.style, box.width())
                                        .draw(box.width(), box.height())
                                        .body())
                                .orElse(Outline.rectangle(box, 0));
                    default -> Outline.rectangle(box, 0);
                };
        return outline.mapped(shape.orientation());
    }
}
