package pantograph.testing;

import java.util.List;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.model.Node;

/** Where a test's shapes stand: on the bare page, or inside a mirrored, sheared group in a turned view. */
public enum Stage {
    PLAIN(Transform.at(100, 80), 0),
    TWISTED(new Transform(520, 190, 20, 25, -1.2, 0.9, null), 35);

    /** The id of the group that holds the shapes. */
    public static final String GROUP = "stage";

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final Transform transform;

    private final double viewTurn;

    Stage(Transform transform, double viewTurn) {
        this.transform = transform;
        this.viewTurn = viewTurn;
    }

    /** A driver that has entered the group, follows its axes and snaps to shapes. The first node is selected. */
    public Driver with(Node... nodes) {
        Driver driver = Driver.with(Drawings.group(GROUP, transform, nodes));
        driver.bench.aids().snapToShapes().set(true);
        driver.bench.aids().groupAxes().set(true);
        return driver.view(camera -> camera.turnedTo(viewTurn).centredOn(onPage(150, 120)))
                .select(nodes[0].id());
    }

    public Point onPage(double x, double y) {
        return transform.matrix().map(new Point(x, y));
    }

    /** Where a point of the group is on screen. */
    public static Point at(Driver driver, double x, double y) {
        return driver.onScreen(GROUP, x, y);
    }

    /** A few pixels beside a point of the group, as a hand would aim at it. */
    public static Point near(Driver driver, double x, double y) {
        return at(driver, x, y).plus(2.3, -1.7);
    }

    /** Where a local point of a node is in the group. */
    public static Point placeOf(Driver driver, String id, double x, double y) {
        return driver.page()
                .localToPage(id)
                .then(driver.page().localToPage(GROUP).inverse().orElseThrow())
                .map(new Point(x, y));
    }

    /** The points of a node's outline, in the group. */
    public static List<Point> knotsOf(Driver driver, String id) {
        return driver.node(id).content().editableOutline().contours().stream()
                .flatMap(contour -> contour.knots().stream())
                .map(knot -> placeOf(driver, id, knot.point().x(), knot.point().y()))
                .toList();
    }
}
