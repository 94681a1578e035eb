package pantograph.route;

import java.util.List;
import pantograph.geometry.Box;

/** The boxes of the shapes that a route must go around; not those of its own two ends. */
public interface Obstacles {
    /** No route comes nearer to a shape than this. */
    double LEAST_CLEARANCE = 4;

    Obstacles NONE = area -> List.of();

    /** Always in the same order for the same drawing. */
    List<Box> meeting(Box area);

    /** The boxes of the shapes that the route is allowed into, such as lanes. It should not run along their edges. */
    default List<Box> entered(Box area) {
        return List.of();
    }
}
