package pantograph.layout;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;

/** Where a layout has put the vertices of a {@link Graph}, and the ways of those edges that it has routed; by id. */
record Embedding(Map<String, Box> boxes, Map<String, Way> ways) {
    /** From tip to tip, with the centre of the room that was kept for the label. */
    record Way(List<Point> points, Optional<Point> label) {
        Way mapped(Affine matrix) {
            return new Way(points.stream().map(matrix::map).toList(), label.map(matrix::map));
        }
    }

    static Embedding empty() {
        return new Embedding(new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    Box boxOf(String vertex) {
        return requireNonNull(boxes.get(vertex), vertex);
    }

    Box bounds() {
        Box bounds = boxes.values().stream().reduce(Box.EMPTY, Box::union);
        for (Way way : ways.values()) {
            for (Point point : way.points) {
                bounds = bounds.including(point);
            }
        }
        return bounds;
    }

    Embedding mapped(Affine matrix) {
        Embedding mapped = empty();
        boxes.forEach((id, box) -> mapped.boxes.put(id, matrix.map(box)));
        ways.forEach((id, way) -> mapped.ways.put(id, way.mapped(matrix)));
        return mapped;
    }

    Embedding moved(Vec step) {
        return mapped(Affine.translate(step.x(), step.y()));
    }

    void include(Embedding part) {
        boxes.putAll(part.boxes);
        ways.putAll(part.ways);
    }
}
