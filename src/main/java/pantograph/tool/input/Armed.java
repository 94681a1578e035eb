package pantograph.tool.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A press that becomes {@code drag} once the pointer has really moved, so that a click does not drag. */
public record Armed(Pointer press, Gesture drag, Consumer<Overlay> meanwhile, Click click) implements Gesture {
    /** What a release without a drag does, and the gesture that follows. */
    public interface Click {
        @Nullable
        Gesture run();
    }

    public Armed(Pointer press, Gesture drag, Consumer<Overlay> meanwhile) {
        this(press, drag, meanwhile, () -> null);
    }

    public Armed onClick(Click action) {
        return new Armed(press, drag, meanwhile, action);
    }

    @Override
    public @Nullable Gesture move(Pointer pointer) {
        return pointer.hasLeft(press) ? drag.move(pointer) : this;
    }

    @Override
    public @Nullable Gesture release(Pointer pointer) {
        return click.run();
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
