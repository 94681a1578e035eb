package pantograph.scene;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pantograph.geometry.Affine;
import pantograph.geometry.Box;
import pantograph.geometry.Point;
import pantograph.geometry.path.Outline;
import pantograph.model.Node;
import pantograph.model.link.Side;

/** The places on a shape that a connector is offered to be fixed to, as shares of the shape's box. */
public final class Ports {
    private static final Point CENTRE = new Point(0.5, 0.5);

    /** A side shorter than this has only its middle port. */
    private static final double ROOM_FOR_THREE = 60;

    private Ports() {}

    public static boolean arePins(Node node) {
        return !node.content().pins().isEmpty();
    }

    /** A symbol's pins; otherwise where the outline is at the middle and quarters of each side. */
    public static List<Point> of(SceneNode node) {
        if (arePins(node.node())) {
            return node.node().content().pins();
        }
        Box box = node.localBounds();
        if (box.isEmpty()) {
            return List.of();
        }
        if (box.width() * box.height() == 0) {
            return List.of(Point.ORIGIN, CENTRE, new Point(1, 1));
        }
        Affine boxToUnit =
                Affine.translate(-box.minX(), -box.minY()).then(Affine.scale(1 / box.width(), 1 / box.height()));
        Outline outline = node.node().isGroup()
                ? Outline.rectangle(Box.sized(0, 0, 1, 1), 0)
                : node.outline().mapped(boxToUnit);
        Set<Point> ports = new LinkedHashSet<>();
        for (Side side : Side.values()) {
            boolean roomy = (side.isHorizontal() ? box.height() : box.width()) >= ROOM_FOR_THREE;
            for (double offset : roomy ? new double[] {0, -0.25, 0.25} : new double[] {0}) {
                Point start = CENTRE.plus(side.outward().perpendicular().times(offset))
                        .plus(side.outward().times(-0.5));
                outline.lastExit(start, side.outward())
                        .map(point -> point.roundedTo(1e-6))
                        .ifPresent(ports::add);
            }
        }
        return List.copyOf(ports);
    }
}
