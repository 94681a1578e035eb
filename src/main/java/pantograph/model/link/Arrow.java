package pantograph.model.link;

/** What is drawn at an end of a connector. {@link #ONE} and the five after it are the crow's-foot signs of ER diagrams. */
public enum Arrow {
    NONE,
    OPEN,
    FILLED,
    TRIANGLE,
    DIAMOND,
    FILLED_DIAMOND,
    CIRCLE,
    DOT,
    BAR,
    CROSS,
    ONE,
    EXACTLY_ONE,
    ZERO_OR_ONE,
    MANY,
    ONE_OR_MANY,
    ZERO_OR_MANY,
    /** Filled, with a notch where the line comes in. */
    NOTCHED,
    /** Half a circle that opens towards the tip, for a required interface. */
    SOCKET
}
