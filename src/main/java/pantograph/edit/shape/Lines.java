package pantograph.edit.shape;

import pantograph.geometry.Numbers;
import pantograph.geometry.Point;
import pantograph.geometry.Transform;
import pantograph.geometry.Vec;
import pantograph.model.Content;
import pantograph.model.Node;

/** Places a line by its two ends. */
public final class Lines {
    private Lines() {}

    /** The ends are in the parent's space. The line stays level in its own space and turns, so its frame fits it. */
    public static Node between(Node line, Point start, Point end) {
        Transform old = line.transform();
        Vec span = end.minus(start);
        double rotation = Numbers.tidy(span.times(Math.signum(old.scaleX())).angle());
        double length = Numbers.storable(Numbers.tidy(span.length() / Math.abs(old.scaleX())));
        return line.withContent(new Content.Line(length, 0))
                .withTransform(old.withRotation(rotation).placing(Point.ORIGIN, start));
    }
}
