package pantograph.tool.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A press that becomes {@code drag} once the pointer has really moved, so that a click changes nothing. */
public record Armed(Pointer press, Gesture drag, Consumer<Overlay> meanwhile) implements Gesture {
    @Override
    public @Nullable Gesture move(Pointer pointer) {
        return pointer.hasLeft(press) ? drag.move(pointer) : this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        return null;
    }

    @Override
    public boolean scrollsView() {
        return false;
    }

    @Override
    public void show(Overlay overlay) {
        meanwhile.accept(overlay);
    }
}
