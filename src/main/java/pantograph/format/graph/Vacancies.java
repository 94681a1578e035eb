package pantograph.format.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Page;
import pantograph.model.link.Side;
import pantograph.scene.Scene;

/** Finds free places on a page for new shapes, near those that they are joined to. */
final class Vacancies {
    static final double FRAME_MARGIN = 18;
    private static final double ALONG_FLOW = 48;
    private static final double CLEARANCE = 16;
    private static final int MOST_RINGS = 60;

    /** What a place costs, as a distance, for making its container grow. */
    private static final double GROWING = 150;

    private final Side flow;

    /** By id, on the page. */
    private final Map<String, Box> taken = new HashMap<>();

    Vacancies(Scene scene, Side flow) {
        this.flow = flow;
        Page page = scene.page();
        page.idsWhere(node -> !node.isConnector()
                        && (!node.isGroup() || node.content().hasParts()))
                .forEach(id -> taken.put(id, scene.pageBounds(id)));
    }

    Optional<Box> boxOf(String id) {
        return Optional.ofNullable(taken.get(id)).filter(box -> !box.isEmpty());
    }

    Box all() {
        return taken.values().stream().reduce(Box.EMPTY, Box::union);
    }

    /** Takes a place for a shape after the first of {@code before}, or else ahead of the first of {@code after}; and in its containers, innermost last. */
    Box take(String id, Box size, List<String> before, List<String> after, List<String> containers, Box diagram) {
        Optional<Box> home =
                containers.stream().map(this::boxOf).flatMap(Optional::stream).reduce((outer, inner) -> inner);
        Optional<Point> joined = next(before, size, flow).or(() -> next(after, size, flow.opposite()));
        Box room = home.map(box ->
                        new Box(box.minX(), box.minY() + FRAME_MARGIN, box.maxX(), box.maxY()).grown(-FRAME_MARGIN))
                .orElse(Box.EMPTY);
        Point ideal = joined.filter(point -> home.isEmpty()
                        || home.get().grown(ALONG_FLOW + size.longerSide()).contains(point))
                .orElseGet(() -> home.map(Box::centre)
                        .orElse(
                                diagram.isEmpty()
                                        ? size.centre()
                                        : beyond(diagram, size, flow.isHorizontal() ? Side.BOTTOM : Side.RIGHT)));
        Vec pitch = new Vec(size.width() + CLEARANCE, size.height() + CLEARANCE).times(0.5);
        List<Box> obstacles = taken.entrySet().stream()
                .filter(entry -> !containers.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        Box best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int ring = 0; ring < MOST_RINGS && ring * Math.min(pitch.x(), pitch.y()) < least; ring++) {
            for (Vec step : ring(ring, pitch)) {
                Box place = at(size, ideal.plus(step));
                // Beside the ideal place is better than further along, and that is better than back.
                double along = step.dot(flow.outward());
                double cost = step.length()
                        + (along < 0 ? -along : along / 2)
                        + (home.isEmpty() || room.contains(place) ? 0 : GROWING);
                Box needed = place.grown(CLEARANCE + (home.isEmpty() || room.contains(place) ? 0 : FRAME_MARGIN));
                if (cost < least && obstacles.stream().noneMatch(needed::meets)) {
                    best = place;
                    least = cost;
                }
            }
        }
        Box place = best != null ? best : at(size, beyond(all(), size, Side.RIGHT));
        taken.put(id, place);
        return place;
    }

    private Optional<Point> next(List<String> neighbours, Box size, Side side) {
        return neighbours.stream()
                .map(this::boxOf)
                .flatMap(Optional::stream)
                .findFirst()
                .map(box -> beyond(box, size, side));
    }

    private static Point beyond(Box box, Box size, Side side) {
        return side.on(box, box.centre())
                .plus(side.outward().times(ALONG_FLOW + (side.isHorizontal() ? size.width() : size.height()) / 2));
    }

    private static Box at(Box size, Point centre) {
        return size.moved(
                Point.ORIGIN.plus(centre.minus(size.centre())).roundedTo(0.5).minus(Point.ORIGIN));
    }

    private static List<Vec> ring(int distance, Vec pitch) {
        List<Vec> steps = new ArrayList<>();
        for (int x = distance; x >= -distance; x--) {
            for (int y = distance; y >= -distance; y -= Math.abs(x) == distance ? 1 : 2 * distance) {
                steps.add(new Vec(x * pitch.x(), y * pitch.y()));
            }
        }
        return steps;
    }
}
