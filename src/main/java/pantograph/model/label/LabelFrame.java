package pantograph.model.label;

import pantograph.geometry.Box;

/** Where and how a shape carries its label. The area is in the shape's local space. */
public record LabelFrame(Box area, Kind kind) {
    /** The room for a connector's label, if that wraps. */
    public static final LabelFrame ON_CONNECTOR = plain(Box.sized(0, 0, 160, 0));

    public enum Kind {
        PLAIN,
        /** Turned over where it would otherwise read from right to left. */
        ALONG_LINE,
        /** Outside the shape, against the area's top or bottom edge. Kept upright, it moves out to stay clear. */
        CAPTION,
        /** Reading upwards, as the title of a lane does. */
        SIDEWAYS,
        /** A line of two hyphens is drawn as a rule, and the text above the first one is centred. */
        COMPARTMENTS
    }

    public static LabelFrame plain(Box area) {
        return new LabelFrame(area, Kind.PLAIN);
    }
}
