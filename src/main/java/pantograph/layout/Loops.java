package pantograph.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pantograph.edit.shape.Room;
import pantograph.geometry.Vec;
import pantograph.model.Connector;
import pantograph.model.Node;
import pantograph.model.link.Side;

/** Connectors from a shape to itself. They are no edges of the graph, but take room beside their shape. */
final class Loops {
    private static final double FIRST = 30;
    private static final double FURTHER = 16;

    private final Side side;
    private final Map<String, Double> reach = new HashMap<>();

    Loops(List<Node> connectors, Side flow) {
        this.side = flow.isHorizontal() ? Side.TOP : Side.RIGHT;
        for (Node link : connectors) {
            if (isLoop(link.connector())) {
                double label = Math.abs(Room.ofLabels(link, flow).dot(side.outward()));
                reach.merge(
                        link.connector().targets().get(0), FIRST + label, (earlier, own) -> earlier + FURTHER + label);
            }
        }
    }

    static boolean isLoop(Connector connector) {
        return connector.from().node() != null
                && connector.from().node().equals(connector.to().node())
                && connector
                        .from()
                        .attachment()
                        .part()
                        .equals(connector.to().attachment().part());
    }

    /** What to add to a shape's size. It is the same on both sides, so that the middles of shapes stay in line. */
    Vec roomAround(String shape) {
        double both = 2 * reach.getOrDefault(shape, 0.0);
        return side.isHorizontal() ? new Vec(both, 0) : new Vec(0, both);
    }

    /** A loop on the side where room is kept for it; any other connector as it is. */
    Node beside(Node link) {
        return Connector.change(
                link,
                connector -> isLoop(connector) ? connector.withEnds(end -> Sides.preferring(end, side)) : connector);
    }
}
