package pantograph.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pantograph.geometry.Vec;

/** A place in one layer: for a shape, for an edge that passes through, or for one side of a cluster. */
final class Slot {
    enum Role {
        SHAPE,
        PASSAGE,
        LEFT_BORDER,
        RIGHT_BORDER
    }

    /** A piece of an edge or border between two layers. The offsets of its ends are from the middle of each slot. */
    static final class Piece {
        final Slot upper;
        final Slot lower;

        /** How much it matters that it is upright. */
        final double stiffness;

        double upperOffset;
        double lowerOffset;

        private Piece(Slot upper, Slot lower, double stiffness) {
            this.upper = upper;
            this.lower = lower;
            this.stiffness = stiffness;
        }

        /** Its place in the order of the layer above or below, with ports telling apart the ends on one shape. */
        double position(boolean above) {
            Slot slot = above ? upper : lower;
            return slot.index + 0.8 * (above ? upperOffset : lowerOffset) / Math.max(1, slot.size.x());
        }
    }

    final Role role;

    /** Of the vertex or edge. */
    final String id;

    final int layer;
    final Vec size;

    /** The clusters that it is in, outermost first. A border is in its own. */
    final List<String> clusters;

    final List<Piece> above = new ArrayList<>();
    final List<Piece> below = new ArrayList<>();

    /** From the left of its layer. */
    int index;

    Slot(Role role, String id, int layer, Vec size, List<String> clusters) {
        this.role = role;
        this.id = id;
        this.layer = layer;
        this.size = size;
        this.clusters = clusters;
    }

    boolean isBorder() {
        return role == Role.LEFT_BORDER || role == Role.RIGHT_BORDER;
    }

    List<Piece> pieces(boolean upwards) {
        return upwards ? above : below;
    }

    Piece join(Slot lower, double stiffness) {
        Piece piece = new Piece(this, lower, stiffness);
        below.add(piece);
        lower.above.add(piece);
        return piece;
    }

    /** Spreads the ends on the top and bottom of a shape that have no port, in the order of the slots they lead to. */
    void spreadEnds(double spacing) {
        for (boolean upwards : new boolean[] {true, false}) {
            List<Piece> ends = pieces(upwards).stream()
                    .filter(piece -> (upwards ? piece.lowerOffset : piece.upperOffset) == 0)
                    .sorted(Comparator.comparingDouble(piece -> piece.position(upwards)))
                    .toList();
            double step = Math.min(spacing, 0.7 * size.x() / Math.max(1, ends.size() - 1));
            for (int i = 0; i < ends.size(); i++) {
                double offset = Math.rint((i - (ends.size() - 1) / 2.0) * step);
                if (upwards) {
                    ends.get(i).lowerOffset = offset;
                } else {
                    ends.get(i).upperOffset = offset;
                }
            }
        }
    }
}
