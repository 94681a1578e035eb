package pantograph.tool.part;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pantograph.model.link.Side;
import pantograph.tool.Workbench;
import pantograph.tool.input.Gesture;
import pantograph.tool.input.Overlay;
import pantograph.tool.input.Pointer;

/** What the mouse and the keys do to the parts of the one selected table or sequence diagram. */
public interface PartEditor {
    static Optional<PartEditor> of(Workbench bench) {
        return TableEditor.of(bench).map(PartEditor.class::cast).or(() -> SequenceEditor.of(bench));
    }

    /** Only while one of its parts is chosen. */
    static Optional<PartEditor> ofChosen(Workbench bench) {
        return bench.editor().selection().part().isEmpty() ? Optional.empty() : of(bench);
    }

    /** For a press on one of the handles that it shows. */
    Optional<Gesture> grab(Pointer press);

    /** For a drag that starts on a part; empty if it should move the whole. */
    Optional<Gesture> drag(String part, Pointer press);

    /** True if the pointer is on one of its handles. */
    boolean show(Overlay overlay, @Nullable Pointer hover);

    /** An arrow key; {@code shifted} says that Shift is held. */
    void step(Side side, boolean shifted);

    /** Puts a new part on that side of the chosen one, and starts on its text. */
    Gesture add(Side side);

    /** Moves the chosen part one place. */
    void move(Side side);

    void delete();
}
