package pantograph.edit;

import pantograph.edit.shape.Placement;
import pantograph.geometry.Affine;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.scene.Frame;
import pantograph.scene.Scene;

/** The measures of several selected nodes, which change together as they do by the handles of their frame. */
record JointMeasures(Scene scene, Selection selection, Frame frame, Affine pageToParent) implements Measures {
    private Outcome start() {
        return new Outcome(scene.page(), selection);
    }

    private Affine parentToPage() {
        return scene.page().localToPage(selection.scope());
    }

    @Override
    public Point position() {
        return pageToParent.map(frame.at(0, 0));
    }

    @Override
    public Outcome withPosition(Point parentPoint) {
        return start().moved(parentToPage().map(parentPoint.minus(position())));
    }

    @Override
    public Vec size() {
        return new Vec(
                position().distanceTo(pageToParent.map(frame.at(1, 0))),
                position().distanceTo(pageToParent.map(frame.at(0, 1))));
    }

    @Override
    public Outcome withSize(double width, double height) {
        Affine stretch = Affine.scale(Placement.factor(size().x(), width), Placement.factor(size().y(), height));
        return start().resized(frame.onPage(stretch.about(frame.box().at(0, 0))));
    }

    @Override
    public double rotation() {
        double[] angles = selection.ids().stream()
                .map(scene.page()::node)
                .filter(node -> !node.isConnector())
                .mapToDouble(node -> node.transform().rotation())
                .distinct()
                .limit(2)
                .toArray();
        return angles.length == 1 ? angles[0] : 0;
    }

    @Override
    public Outcome withRotation(double degrees) {
        double turn = degrees - rotation();
        return start().turned(pagePivot(), parentToPage().mirrors() ? -turn : turn);
    }

    /** The one that the turning commands use, whose frame includes the selected connectors. */
    private Point pagePivot() {
        Point placed = selection.pivot();
        return placed != null
                ? placed
                : Frame.around(scene, selection.ids()).orElse(frame).pivot();
    }

    @Override
    public Point pivot() {
        return pageToParent.map(pagePivot());
    }

    @Override
    public Outcome withPivot(Point point) {
        return start().pivotedAt(parentToPage().map(point));
    }
}
