package pantograph.tool.draw;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Mode;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;
import pantograph.tool.input.PointerLook;

/** A tool that only waits, with a crosshair, for the press that starts its gesture. */
record DrawingMode(Function<Pointer, Gesture> start, String hint, BiConsumer<Overlay, Pointer> onHover)
        implements Mode {
    DrawingMode(Function<Pointer, Gesture> start, String hint) {
        this(start, hint, (overlay, hover) -> {});
    }

    @Override
    public Gesture press(Pointer pointer) {
        return start.apply(pointer);
    }

    @Override
    public void show(Overlay overlay, @Nullable Pointer hover) {
        overlay.look(PointerLook.Kind.CROSSHAIR);
        overlay.hint(hint);
        if (hover != null) {
            onHover.accept(overlay, hover);
        }
    }
}
