package pantograph.tool.input;

import org.jspecify.annotations.Nullable;

/**
 * One state of an interaction that is under way. Each event gives the next state, or null when it is over. A gesture
 * computes every step from the snapshot it began with, previews it, and commits once.
 */
public interface Gesture {
    /** Only gestures that outlast a release see a press. Null passes it on to the tool. */
    default @Nullable Gesture press(Pointer pointer) {
        return this;
    }

    /** Also called when the modifiers or the camera change under a resting pointer. */
    @Nullable
    Gesture move(Pointer pointer);

    @Nullable
    Gesture release(Pointer pointer);

    /** Esc cancels: whatever is still only previewed when a gesture ends is reverted. */
    default @Nullable Gesture key(Key key, Modifiers held) {
        return key == Key.ESCAPE ? null : this;
    }

    /** Undo was asked for. It cancels, unless the gesture has steps of its own to take back. */
    default @Nullable Gesture stepBack() {
        return null;
    }

    /** Something else needs the editor. A gesture that holds work worth keeping commits it now. */
    default void interrupt() {}

    /** Whether the view should scroll when the pointer is dragged to its edge. */
    default boolean scrollsView() {
        return true;
    }

    void show(Overlay overlay);
}
