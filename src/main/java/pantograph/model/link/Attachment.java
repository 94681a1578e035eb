package pantograph.model.link;

import org.jspecify.annotations.Nullable;
import pantograph.geometry.Box;
import pantograph.geometry.Numbers;
import pantograph.geometry.Point;

/** Where an end of a connector is. */
public sealed interface Attachment {
    /** The id of the node that it is bound to; null if it is free. */
    @Nullable
    String node();

    /** The path of the part of that node that it is bound to; empty for the whole node. */
    default String part() {
        return "";
    }

    /** At a point of the connector's own space. */
    record Free(Point point) implements Attachment {
        public Free {
            point = new Point(Numbers.storable(point.x()), Numbers.storable(point.y()));
        }

        @Override
        public @Nullable String node() {
            return null;
        }
    }

    /** Wherever on the node's outline suits the route. It prefers {@code side}, taken in the connector's space. */
    record Floating(String node, @Nullable Side side, String part) implements Attachment {
        public Floating(String node, @Nullable Side side) {
            this(node, side, "");
        }
    }

    /** At fixed shares of the node's box, so it turns, mirrors and stretches with the node. */
    record Port(String node, Point shares, String part) implements Attachment {
        public Port(String node, Point shares) {
            this(node, shares, "");
        }

        /** At a local point of a node whose box is {@code box}. */
        public static Port at(String node, Box box, Point local) {
            return new Port(
                    node,
                    new Point(share(local.x(), box.minX(), box.width()), share(local.y(), box.minY(), box.height()))
                            .tidied());
        }

        private static double share(double place, double start, double length) {
            return length > 1e-6 ? Numbers.storable((place - start) / length) : 0.5;
        }
    }

    static Attachment on(String node) {
        return new Floating(node, null);
    }

    /** The same place on another node. */
    default Attachment rebound(String other) {
        return rebound(other, part());
    }

    default Attachment rebound(String other, String otherPart) {
        if (this instanceof Port port) {
            return new Port(other, port.shares, otherPart);
        }
        return new Floating(other, this instanceof Floating floating ? floating.side : null, otherPart);
    }
}
