package pantograph.route;

import org.jspecify.annotations.Nullable;
import pantograph.geometry.Point;
import pantograph.model.link.Side;

/** What all the ways of one connector share: its ends, the shapes around it, and what is slow to find out about them. */
final class Tips {
    final Terminal from;
    final Terminal to;
    final Surroundings surroundings;

    /** By end and side, each on first use. Threads may race to fill them in. */
    private final @Nullable Point[] middles = new Point[8];

    private final @Nullable Boolean[] pointed = new Boolean[8];

    Tips(Terminal from, Terminal to, Surroundings surroundings) {
        this.from = from;
        this.to = to;
        this.surroundings = surroundings;
    }

    Terminal terminal(boolean atStart) {
        return atStart ? from : to;
    }

    private static int slot(boolean atStart, Side side) {
        return (atStart ? 0 : 4) + (side.isHorizontal() ? 0 : 2) + (side == Side.RIGHT || side == Side.BOTTOM ? 0 : 1);
    }

    /** The tip in the middle of a side. */
    Point middle(boolean atStart, Side side) {
        Point known = middles[slot(atStart, side)];
        if (known == null) {
            known = terminal(atStart).tipLevelWith(terminal(atStart).anchor(), side);
            middles[slot(atStart, side)] = known;
        }
        return known;
    }

    boolean isPointed(boolean atStart, Side side) {
        Boolean known = pointed[slot(atStart, side)];
        if (known == null) {
            known = terminal(atStart).isPointed(side);
            pointed[slot(atStart, side)] = known;
        }
        return known;
    }
}
