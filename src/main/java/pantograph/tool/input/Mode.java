package pantograph.tool.input;

import org.jspecify.annotations.Nullable;

/** A tool while no gesture is under way. */
public interface Mode {
    @Nullable
    Gesture press(Pointer pointer);

    /** Whether it wants this key rather than the shortcut that it usually is. */
    default boolean takes(Key key) {
        return false;
    }

    /** For a key that it {@link #takes}. */
    default @Nullable Gesture key(Key key, Modifiers held) {
        return null;
    }

    /** {@code hover} is null while the pointer is off the canvas. */
    void show(Overlay overlay, @Nullable Pointer hover);
}
