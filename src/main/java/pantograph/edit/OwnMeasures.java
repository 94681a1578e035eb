package pantograph.edit;

import java.util.function.Function;
import pantograph.edit.shape.Lettering;
import pantograph.edit.shape.Placement;
import pantograph.edit.shape.TextFit;
import pantograph.geometry.Point;
import pantograph.geometry.Vec;
import pantograph.model.Node;
import pantograph.scene.Scene;

/** The measures of one selected shape or group. */
record OwnMeasures(Scene scene, Selection selection, Placement placement) implements Measures {
    private Outcome placed(Function<Placement, Node> change, boolean isMotion) {
        return new Outcome(scene.page(), selection).placed(scene, change, isMotion);
    }

    @Override
    public Point position() {
        return placement.position();
    }

    @Override
    public Outcome withPosition(Point parentPoint) {
        return placed(own -> own.withPosition(parentPoint), true);
    }

    @Override
    public Vec size() {
        return new Vec(placement.box().width(), placement.box().height());
    }

    @Override
    public Outcome withSize(double width, double height) {
        Outcome resized = placed(own -> TextFit.afterResize(own.node(), own.withSize(width, height)), false);
        return new Outcome(Lettering.unsheared(scene.page(), resized.page(), selection.ids()), resized.selection());
    }

    @Override
    public double rotation() {
        return placement.node().transform().rotation();
    }

    @Override
    public Outcome withRotation(double degrees) {
        return placed(own -> own.withRotation(degrees), true);
    }

    @Override
    public Point pivot() {
        return placement.pivot();
    }

    @Override
    public Outcome withPivot(Point point) {
        return placed(own -> own.node().withTransform(own.node().transform().withAnchor(point)), false);
    }
}
