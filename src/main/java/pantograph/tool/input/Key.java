package pantograph.tool.input;

import pantograph.geometry.Vec;

/** The keys that a gesture or tool may take before they count as shortcuts. */
public enum Key {
    ESCAPE,
    ENTER,
    TAB,
    BACKSPACE,
    DELETE,
    LEFT,
    RIGHT,
    UP,
    DOWN,
    HOME,
    END;

    /** The direction on screen of an arrow key; zero for the others. */
    public Vec direction() {
        return new Vec(this == LEFT ? -1 : this == RIGHT ? 1 : 0, this == UP ? -1 : this == DOWN ? 1 : 0);
    }
}
