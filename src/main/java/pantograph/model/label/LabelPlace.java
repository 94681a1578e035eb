package pantograph.model.label;

import pantograph.geometry.Box;
import pantograph.geometry.Vec;

/**
 * Where a label is, if not where its shape would put it.
 *
 * @param shift moves the text, in local space; it is all that counts on a connector
 * @param inset narrows the room for the text on each side
 * @param sideways whether it reads upwards
 * @param clipped whether lines that do not fit are left unpainted
 */
public record LabelPlace(Position position, Vec shift, double inset, boolean sideways, boolean clipped) {
    public static final LabelPlace USUAL = at(Position.USUAL);

    /** Outside, the text has an area as large as the shape's box, next to that box. */
    public enum Position {
        USUAL(0, 0),
        BOX(0, 0),
        ABOVE(0, -1),
        BELOW(0, 1),
        LEFT(-1, 0),
        RIGHT(1, 0);

        private final int across;
        private final int down;

        Position(int across, int down) {
            this.across = across;
            this.down = down;
        }

        /** In widths and heights of the shape's box. */
        public Vec step() {
            return new Vec(across, down);
        }

        public boolean isOutside() {
            return across != 0 || down != 0;
        }
    }

    public LabelPlace(Position position, Vec shift, double inset, boolean sideways) {
        this(position, shift, inset, sideways, false);
    }

    public static LabelPlace at(Position position) {
        return new LabelPlace(position, Vec.ZERO, 0, false);
    }

    public LabelPlace withPosition(Position changed) {
        return new LabelPlace(changed, shift, inset, sideways, clipped);
    }

    public LabelPlace withShift(Vec changed) {
        return new LabelPlace(position, changed, inset, sideways, clipped);
    }

    public LabelPlace withInset(double changed) {
        return new LabelPlace(position, shift, changed, sideways, clipped);
    }

    public LabelPlace withSideways(boolean changed) {
        return new LabelPlace(position, shift, inset, changed, clipped);
    }

    public LabelPlace withClipped(boolean changed) {
        return new LabelPlace(position, shift, inset, sideways, changed);
    }

    /** {@code usual} is the frame of a shape whose box is {@code box}. */
    public LabelFrame frame(LabelFrame usual, Box box) {
        if (equals(USUAL) || box.isEmpty()) {
            return usual;
        }
        Box area = position == Position.USUAL
                ? usual.area()
                : box.moved(new Vec(position.across * box.width(), position.down * box.height()));
        LabelFrame.Kind kind = sideways
                ? LabelFrame.Kind.SIDEWAYS
                : position == Position.USUAL
                        ? usual.kind()
                        : position.down != 0 ? LabelFrame.Kind.CAPTION : LabelFrame.Kind.PLAIN;
        Vec narrowing = kind == LabelFrame.Kind.SIDEWAYS
                ? new Vec(0, Math.min(inset, area.height() / 2))
                : new Vec(Math.min(inset, area.width() / 2), 0);
        return new LabelFrame(
                Box.spanning(area.at(0, 0).plus(narrowing), area.at(1, 1).plus(narrowing.times(-1)))
                        .moved(shift),
                kind);
    }
}
