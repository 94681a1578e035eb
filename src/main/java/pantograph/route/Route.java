package pantograph.route;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.path.Knot;
import pantograph.geometry.path.Outline;
import pantograph.geometry.path.Polyline;
import pantograph.model.LabelSlot;

/**
 * Where a connector runs, from tip to tip.
 *
 * @param hops the crossings with other connectors that it jumps over
 * @param shown false if the connector, or a shape that it is bound to, is hidden
 * @param labels the centres of those labels that have left their usual place to keep clear of something
 */
public record Route(Outline path, List<Point> hops, boolean shown, Map<LabelSlot, Point> labels) {
    public Route(Outline path, List<Point> hops, boolean shown) {
        this(path, hops, shown, Map.of());
    }

    public Route withLabels(Map<LabelSlot, Point> changed) {
        return new Route(path, hops, shown, changed);
    }

    public Route mapped(Affine matrix) {
        return new Route(
                path.mapped(matrix),
                hops.stream().map(matrix::map).toList(),
                shown,
                labels.isEmpty()
                        ? labels
                        : labels.entrySet().stream()
                                .collect(Collectors.toUnmodifiableMap(
                                        Map.Entry::getKey, label -> matrix.map(label.getValue()))));
    }

    public Polyline polyline() {
        return Polyline.along(path);
    }

    public Point tip(boolean atStart) {
        List<Knot> knots = path.contours().get(0).knots();
        return knots.get(atStart ? 0 : knots.size() - 1).point();
    }
}
