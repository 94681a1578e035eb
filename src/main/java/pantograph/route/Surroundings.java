package pantograph.route;

import java.util.ArrayList;
import java.util.List;
import pantograph.geometry.Box;
import pantograph.model.link.Routing;

/** The obstacles in a window around a connector, kept so that it can look for another way without the scene. */
public record Surroundings(Box window, List<Box> blocking, List<Box> open) implements Obstacles {
    /** For a connector that must keep its way. */
    public static final Surroundings UNKNOWN = new Surroundings(Box.EMPTY, List.of(), List.of());

    /** How far beyond its shapes and its shortest way a connector may go to make way for others. */
    private static final double MARGIN = 84;

    private static final double LARGEST_WINDOW = 2400;
    private static final int MOST_OBSTACLES = 90;

    public static Surroundings of(Request request, Track track, Obstacles obstacles) {
        Box window = track.path()
                .bounds()
                .union(track.from().box())
                .union(track.to().box())
                .grown(MARGIN);
        if (request.routing() != Routing.ORTHOGONAL
                || !request.waypoints().isEmpty()
                || request.loop()
                || !(window.longerSide() <= LARGEST_WINDOW)) {
            return UNKNOWN;
        }
        List<Box> blocking = obstacles.meeting(window);
        return blocking.size() > MOST_OBSTACLES
                ? UNKNOWN
                : new Surroundings(window, blocking, obstacles.entered(window));
    }

    @Override
    public List<Box> meeting(Box area) {
        return among(blocking, area);
    }

    /** The window counts too, as nothing is known beyond its edge. */
    @Override
    public List<Box> entered(Box area) {
        List<Box> found = among(open, area);
        found.add(window);
        return found;
    }

    private static List<Box> among(List<Box> boxes, Box area) {
        List<Box> found = new ArrayList<>();
        for (Box box : boxes) {
            if (box.meets(area)) {
                found.add(box);
            }
        }
        return found;
    }
}
