package pantograph.edit.shape;

import java.util.stream.Stream;
import pantograph.geometry.Affine;
import pantograph.geometry.Angles;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Node;

/** The three faces of an isometric drawing. Lengths along their axes are true. */
public enum Face {
    TOP(30, 150),
    LEFT(30, 90),
    RIGHT(-30, 90);

    private final double xAngle;
    private final double yAngle;

    Face(double xAngle, double yAngle) {
        this.xAngle = xAngle;
        this.yAngle = yAngle;
    }

    public Affine matrix() {
        return new Affine(Angles.cos(xAngle), Angles.sin(xAngle), Angles.cos(yAngle), Angles.sin(yAngle), 0, 0);
    }

    /** For a new group: its origin moves to the corner of its box, so that the grid of its plane starts there. */
    public Node projectedAfresh(Placement placement) {
        Node group = placement.node();
        Vec corner = placement.box().at(0, 0).minus(Point.ORIGIN);
        Node rebased = Reparenting.keepingChildren(
                group, group.withTransform(group.transform().movedBy(corner)));
        return projected(new Placement(rebased, placement.box().moved(corner.times(-1))));
    }

    /** A node that lies on another face is taken off that first. The corner of its box stays. */
    public Node projected(Placement placement) {
        Transform old = placement.node().transform();
        Affine now = old.matrix();
        Affine axes = new Affine(now.a(), now.b(), now.c(), now.d(), 0, 0);
        boolean onFace = Stream.of(values()).anyMatch(face -> face.matrix().isCloseTo(axes));
        Transform laid = old.withScale(1, 1).withMatrix(onFace ? matrix() : axes.then(matrix()));
        return placement.node().withTransform(laid.placing(placement.box().at(0, 0), placement.position()));
    }
}
