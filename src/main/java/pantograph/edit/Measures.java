package pantograph.edit;

import java.util.List;
import java.util.Optional;
import pantograph.edit.shape.Placement;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.scene.Frame;
import pantograph.scene.Scene;

/**
 * The place, size, angle and pivot of a selection, as numbers to read and type. One shape has its own; several count as
 * one thing, measured by their frame in their common parent.
 */
public sealed interface Measures permits OwnMeasures, JointMeasures {
    /** Empty if nothing but connectors is selected, or nothing that has a place. */
    static Optional<Measures> of(Scene scene, Selection selection) {
        List<String> shapes = selection.ids().stream()
                .filter(id -> !scene.page().node(id).isConnector())
                .toList();
        if (shapes.isEmpty()) {
            return Optional.empty();
        }
        if (selection.only().isPresent()) {
            return Optional.of(new OwnMeasures(scene, selection, Placement.of(scene.node(shapes.get(0)))));
        }
        Optional<Frame> frame = Frame.around(scene, shapes);
        return scene.page()
                .localToPage(selection.scope())
                .inverse()
                .flatMap(pageToParent -> frame.map(found -> new JointMeasures(scene, selection, found, pageToParent)));
    }

    /** The top left corner, in the parent. */
    Point position();

    Outcome withPosition(Point parentPoint);

    Vec size();

    Outcome withSize(double width, double height);

    /** Clockwise. For shapes that differ in it, 0. */
    double rotation();

    Outcome withRotation(double degrees);

    /** For one shape in its own space, for several in their parent. */
    Point pivot();

    Outcome withPivot(Point point);
}
